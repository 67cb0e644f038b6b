// Package ejection is a local search by ejection chains, after Yagiura, Ibaraki and Glover (2004).
//
// It assigns every job but may exceed capacities, and minimises the penalised cost
//
//	Σj c(agent(j), j) + Σik w(i,k) × excess(i,k)
//
// with a weight w(i,k) > 0 for each agent i and resource k. [search.Evaluator] defines the excess and computes the
// penalties.
//
// # Chains
//
// A chain ejects a job from its agent, moves another agent's job into the vacancy, a third job into that one's vacancy,
// and so on. It visits no agent twice. After any move it can be closed by giving the first job either to the last
// vacancy, or to the agent that would take it most cheaply. The best of these closings is applied if it lowers the
// penalised cost. Shifts and swaps are the shortest chains.
//
// Two things keep the search small, and both come from the dual values π of package lagrange. A job fills vacancies
// only at its candidates: the few agents where its reduced cost is least. And a chain goes on with only one job: the
// one whose move is cheapest once the capacity that it frees is valued at π.
//
// # Weights
//
// The weights start somewhat above π. At a local optimum those of the exceeded capacities rise. If there are none, all
// weights fall and a random job moves. So the search oscillates across the boundary of the feasible region.
package ejection
