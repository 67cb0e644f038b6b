// Package branch is branch and bound for the programmes of package programme, and the heuristics that build on it.
//
// # One bound
//
// Give each row a price y(r), and each variable the reduced cost d = c − Σ y(r) a(r). Whatever the prices, no solution
// costs less than
//
//	Σr y(r) × limit(r) + Σi min(0, f(i) + K(i))
//
// where limit(r) is the low one for a positive price and the high one for a negative, and K(i) is the least that
// agent i's pairs can add up to in reduced costs. An agent that cannot close has no min, and the limits of one that can
// count within it. Two methods supply the prices:
//
//   - [Linear] takes them from the linear relaxation, by the dual simplex method. K(i) is the sum of the negative
//     reduced costs.
//   - [Lagrangian] finds them by subgradient steps. K(i) is then a knapsack that keeps one of the agent's limits, and
//     the openers are chosen by a knapsack too, which gives them room for all jobs. For a minimum, the knapsack chooses
//     the jobs to leave out.
//
// The bound is always worked out afresh from the prices, with a margin for rounding, so neither method need be trusted.
// The same sum without costs, if positive, proves that there is no solution. A variable is fixed if its other value
// would lift the bound past the cutoff. What that leaves at the root is the core, which is all that a search looks at.
//
// # Searches
//
// A [Root] holds the prices of the whole programme. All else starts from it:
//
//   - A [Prover] asks for a solution within a target that rises from the bound. Its tree goes depth first, and branches
//     by pseudo-costs, on openers first. With the linear method it probes a variable that it knows too little of.
//   - [Openings] branches on the openers alone, and leaves each complete choice of agents to its caller.
//   - A [Diver] fixes what the relaxation is surest of until a tree can search the rest.
//   - An [Improver] fixes most of the best solution, and has a tree search the rest.
package branch
