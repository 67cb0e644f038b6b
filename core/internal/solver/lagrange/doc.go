// Package lagrange bounds and solves the generalized assignment problem by Lagrangian relaxation.
//
// With agents i, jobs j and resources k, the problem is
//
//	minimise    Σij c(i,j) x(i,j)
//	subject to  Σi x(i,j) = 1                  for each job j
//	            Σj a(i,j,k) x(i,j) ≤ b(i,k)    for each agent i and resource k
//	            x(i,j) ∈ {0, 1}
//
// Each job's least cost is first taken off its costs, so that c ≥ 0, and is added back to every bound.
//
// # The linear bound
//
// Dual values π(i,k) ≥ 0 on the capacities leave each job free to choose its agent:
//
//	u(j) = min over i of c(i,j) + Σk π(i,k) a(i,j,k)
//	D(π) = Σj u(j) − Σik π(i,k) b(i,k)
//
// Every D(π) is a lower bound, and the greatest equals the linear relaxation's. The reduced cost of a pair is
// c(i,j) + Σk π(i,k) a(i,j,k) − u(j). [Duals.ImproveLinear] has package simplex find the best π, and then works out
// D(π) itself. [Duals.Balance] does the same for the largest load.
//
// The simplex method gives up past 2,048 capacities, or after a budget of work that models with hundreds of them
// can exceed. Steps along the subgradient, each capacity's use minus b, then take over. They stall where costs
// tie, and may end well below the linear relaxation.
//
// # The Lagrangian bound
//
// Lagrange multipliers u(j) on the rule "each job once" leave a 0-1 knapsack problem for each agent, which
// package knapsack solves:
//
//	K(i,u) = max Σj (u(j) − c(i,j)) x(i,j)  subject to agent i's capacities
//	L(u)   = Σj u(j) − Σi K(i,u)
//
// Every L(u) is a lower bound, and the greatest is at least the linear one. A subgradient is g(j) = 1 − Σi x(i,j).
// Where g = 0 the knapsacks form an assignment. The multipliers start from the u of the linear bound, with a small
// surcharge on π. See [Duals.ImproveLagrangian].
//
// # Variable fixing
//
// Let in(i,j) and out(i,j) be penalties: what K(i,u) loses at least if job j must be in, or out of, the knapsack.
// An assignment with x(i,j) = 1 costs at least
//
//	L(u) + in(i,j) + Σ over the other agents h of out(h,j)
//
// so the pair is removed if that exceeds the target. A job with one pair left is assigned.
//
// # The searches
//
// [Tree] is branch and bound for the assignments within a target. [Prover] runs it with rising targets until bound and
// incumbent meet. [Dive] is a heuristic that fixes jobs without going back, and ends with a short tree search.
package lagrange
