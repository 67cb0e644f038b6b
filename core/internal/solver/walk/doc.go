// Package walk is a local search for models with [search.Rules].
//
// It fills every place, never with the same agent twice for one job, but may break the other rules. It minimises
//
//	cost + Σik w(i,k) × (excess(i,k) + shortfall(i,k)) + ΣG w(G) × clashes(G)
//
// where the cost includes the opening costs, a closed agent has no shortfall, and a clash is two jobs of a group apart
// with one agent. A move shifts a job, swaps two, or shifts one and pushes another on to a third agent.
//
// At a local optimum the weights of the broken rules rise. If none is broken, all weights fall and a random job moves.
//
// No such move closes an agent with many jobs. So where agents may close, the walk goes in episodes. Each starts from
// the best solution, closes an agent or opens one or both, and keeps all other closed agents closed.
package walk
