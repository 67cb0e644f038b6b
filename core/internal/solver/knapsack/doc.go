// Package knapsack solves an agent's subproblem: which jobs to take, once each has a multiplier u(j).
//
//	K(i,u) = max Σj (u(j) − c(i,j)) x(i,j)  subject to agent i's capacities
//
// The searches see it only as a [Subproblem], so that an agent with further rules can have another.
//
// [Solver] is built for speed. The linear relaxation gives the critical ratio of profit to size. The items far from
// that ratio keep the values that they have in it, and dynamic programming decides the rest: the core. Several
// resources are added up with weights into one surrogate constraint, and a short depth-first search with the true
// demands tightens the result. [Exact] goes further where that leaves a gap.
//
// K is never underestimated: profits are rounded up, sizes are rounded down, and floating-point sums give away a
// margin. So a bound is valid whatever the multipliers, however they were found.
package knapsack
