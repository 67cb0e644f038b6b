// Package auto holds the default solver, which shares one run among the bounds and searches of packages lagrange,
// columns, neighbourhood, ejection, flow, branch and walk. They pass on solutions through the run's incumbent.
//
// A solver first goes through its stages in order. Then its tasks take turns for as long as the run lasts: the next
// turn goes to the task with the least Σ work/share so far. The task that last improved the incumbent has a share
// of at least 3 until the run's work has doubled. Work is counted and not timed, so runs repeat.
// The numbers below are named in tuning.go. Pairs count as the model stores them: agents × (jobs + 1).
//
// # Total cost
//
// If capacities only count jobs, a greedy answer is followed by a minimum-cost flow, and that is all. Otherwise the
// stages are a greedy answer, the linear relaxation, and then:
//
//	up to 1,000 pairs     a short try at a proof, chains until a first answer, the Lagrangian bound
//	up to 20,000 pairs    chains until a first answer, the Lagrangian bound
//	beyond                chains until a first answer, one dive, chains again, the Lagrangian bound
//
// The tasks, with their shares, are:
//
//	branch and bound              1 with no incumbent; then 4, or 1.5 past 200 jobs, or 0.3 while a proof is far off
//	branch and price              12 while its bound leads, else 0.3; only up to 130 kinds of job and 100,000 pairs
//	the pooled relaxation         0.3; only if pooling alike agents halves their number
//	the discounted model          4; only once the bound shows that the incumbent pays the fewest huge costs
//	ejection chains               2 with no incumbent; then 0.1
//	dives from the root           1
//	large neighbourhood search    1: dives from the incumbent with some of its jobs set free
//	repacking                     0.7 where a job has one size for all agents, else 0.1
//
// In the pooled relaxation alike agents are one, with their capacities added up. [NewExact] solves it, for its bound.
//
// # Huge costs
//
// Where capacities force some uses of a cost such as 99999, a relaxation gains more from a fraction of one than all
// other costs add up to, and its bound cannot tell good assignments from bad. But a bound also gives a least number k
// of huge costs. With a discount D ≥ 0 taken off each, every assignment has
//
//	cost ≥ discounted cost + k D
//
// So [NewExact] solves the discounted model for a bound. If its optimum pays just k huge costs, that is the optimum.
// If it pays more, the discount shrinks.
//
// # Largest load
//
// Take weights λ(i) > 0 on the agents. An assignment in which no load exceeds T has
//
//	Σi λ(i) load(i) ≤ T Σi λ(i)
//
// So "is there one within T?" becomes a problem of total cost: the costs are λ(i) c(i,j), the target is T Σ λ(i), and
// the load is one more resource, of capacity T. The stages are a simple bound, a short tabu search, the linear
// relaxation, whose dual values are the weights, and the Lagrangian bound of that model. The tasks above, but for the
// pooled and the discounted model, then have equal shares. The two trees raise T from the bound, and the others ask for
// a T below the incumbent.
//
// A knapsack cannot hold a negative size. So if any cost is negative the load is no resource: branch and bound
// enumerates the assignments within the weighted target, and tabu search takes the place of the other tasks.
//
// # Teams, minimums, opening costs and jobs kept apart
//
// Where limits only count jobs, no agent closes and no jobs stay apart, the flow solves these too. Any other model with
// [search.Rules] goes to packages walk and branch. The stages are a walk to a first answer, the linear relaxation, a
// walk from its solution, and the Lagrangian bound. The tasks, with their shares, are:
//
//	a prover for each method      2 for the one with the better bound at the root, and 0.4 for the other
//	the choices of open agents    20, in place of the provers, where agents may close and knapsacks count
//	dives from the root           1.5
//	large neighbourhood search    0.7
//	the walk                      0.3; it also repairs the dives that get stuck
//
// Each choice of open agents is a model in which none closes. It is often plain, and has a solver of its own until its
// bound passes the incumbent. A programme with more than 3 million variables, rows and terms gets the walk alone.
//
// For the largest load, two tasks each ask about one target T after another, with a solver of their own for each:
// one from the bound up, and one from the incumbent down.
//
// # Variants
//
// [NewExact] leaves out the first dive and every task that proves nothing. Of several workers, only the first runs
// those that do. [NewChains] runs the linear relaxation and then the chains alone.
package auto
