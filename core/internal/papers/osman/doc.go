// Package osman holds the methods of Osman (1995), OR Spektrum 17. All of them visit feasible solutions only.
//
// The start is Martello and Toth's construction (section 2.2). A measure f(i,j) says how badly agent i suits job j.
// Among the agents with room for a job, its regret is the second least f less the least, and the job of largest
// regret is placed next.
//
// A λ-interchange between two agents trades up to λ jobs of one for up to λ jobs of the other (section 3). With Δ for
// what a move adds to the cost, three searches use it:
//
//   - [Descent] makes moves with Δ < 0 until there is none (section 3.1).
//   - [Annealing] also makes one with Δ > 0, with probability exp(−Δ/T) (section 3.2).
//   - [Tabu] always moves, and for a while forbids the jobs to go back (section 3.3).
//
// The annealing's temperature runs from Ts, the largest |Δ| around the start, towards Tf, the least that is not 0.
// After the k-th move looked at,
//
//	T ← T / (1 + β T),   β = (Ts − Tf) / ((α + γ √k) Ts Tf)
//
// and after a pass through the whole neighbourhood that changes nothing,
//
//	T ← Treset ← max(Treset / 2, the temperature at which the best solution was found)
//
// The long-term strategy (Figure 1) restarts a search from a construction on the costs c(i,j) + δ × F(i,j), where F
// counts how often the pair was part of a search's best solution.
package osman
