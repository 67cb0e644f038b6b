// Package maxmin is the default solver for the max-min fuzzy model. Package goals states the model, which is
// equation 9 of Haddad, Mohammadi and Pooladkhan (2012): to maximise λ is to minimise the worst of three regrets.
//
// Each goal alone is an ordinary assignment problem, and solving the three gives the payoff table. For λ, take weights
// w(g) ≥ 0 that add up to 1. For every assignment x,
//
//	1 − λ(x) = max regret(g, x) ≥ Σ w(g) regret(g, x),   both over g, wherever 0 < λ(x) < 1
//
// The right side, the weighted sum, is linear in x, so it too is an ordinary assignment problem. Its solutions are
// candidates, and a lower bound on it is an upper bound on λ. The weights then shift towards the goals of most regret.
//
// No weighted sum need be least where λ is greatest. So branch and bound enumerates every assignment whose weighted
// sum leaves room for a better λ, which proves the optimum if it ends, and an annealing works on λ itself.
//
// All this repeats in rounds of doubling effort, so that there is an answer early and a proof if time allows.
// A bound on λ means nothing under another table, so none is claimed until the table is proved.
package maxmin
