// Package columns is branch and price (Savelsbergh, 1997) for models with few kinds of job.
//
// A packing p of agent i is a set of jobs that fit it. With n(p,j) of the N(j) equal jobs of kind j in it, the master
// programme mixes packings:
//
//	minimise    Σp c(p) x(p)
//	subject to  Σ x(p) over agent i's packings = 1    for each agent i
//	            Σp n(p,j) x(p) ≥ N(j)                 for each kind j
//
// Its value is the best Lagrangian bound of package lagrange, and its prices are the multipliers. Package simplex
// reaches them also where values tie and subgradient steps stall, and its solution shows what to branch on. As there,
// each bound is L at those prices, worked out from the knapsacks. Taking a job twice never pays, since costs are
// measured from each job's least and no demand is negative.
//
// # Branching
//
// A branch says that an agent takes at least so many jobs of a kind, or fewer. So equal jobs are never told apart.
// If other agents are interchangeable with it at that node, they all take fewer: otherwise swapping two would give a
// solution of the first branch. This is orbital branching (Ostrowski, Linderoth, Rossi and Smriglio, 2011).
//
// The search plunges into the first branch, and goes on from the open node of least bound when a plunge ends.
//
// # Pools
//
// Agents that differ only in their capacities can trade jobs at no cost, so a branch on one of them merely moves a
// fraction to the next. Such agents form a pool. It has packings of its own, within their capacities added up, and
// pays for its jobs. Its members' packings cost nothing, and must take the pool's jobs between them:
//
//	Σ n(p,j) x(p) over the members' packings ≥ Σ n(p,j) x(p) over the pool's    for each kind j
//
// The search branches on pools first. For the multiple knapsack problem a pool gives the bound of Pisinger (1999).
// Agents and pools are both called holders here.
package columns
