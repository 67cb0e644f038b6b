// Package bektur holds the methods of Bektur (2020), IJOCTA 10(1), which minimise the largest load
//
//	z = max over agents i of Σ c(i,j) over the jobs j of i
//
// within every capacity. They visit feasible solutions only.
//
// A start is greedy or random (section 3.1). Only a move out of the busiest agent can lower z, so the tabu search
// looks at the shifts and swaps of that agent's jobs, and makes the one that leaves the least z (section 3.2).
// Undoing any of the last MTLS moves is tabu, unless that beats the best z of the search.
//
// MITS iterates that search (section 3.4). From a local optimum of value z* it makes random moves, each of which must
// satisfy
//
//	z − z* ≤ γ |z*|
//
// where γ starts at λ and grows by λ after each move made, and after every maxTry refused in a row (section 3.3).
// It then searches again, and goes on from the better of the two local optima.
package bektur
