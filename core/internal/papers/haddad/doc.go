// Package haddad holds the simulated annealing of Haddad, Mohammadi and Pooladkhan (2012), Management Science
// Letters 2, for costs that are triangles (low, mode, high).
//
// It draws shifts and swaps that fit, and takes one that is worse by Δ with probability exp(−Δ/T). After each stage
// of a few moves, T is multiplied by a constant (section 3.2.1).
//
// Under the weighted mean it minimises Σ (low + 2 mode + high)/4, which is the model's own cost (equation 6).
//
// Under max-min it anneals each of the three goals of package goals alone, which gives the payoff table
// (section 3.2.2). The paper hands the last step, the largest λ, to a MILP solver. Here a fourth annealing minimises
// 1 − λ, times the widest goal's range so that the same temperatures suit it.
package haddad
