// Package goals holds the max-min fuzzy model as its solvers see it. The model is that of Haddad, Mohammadi and
// Pooladkhan (2012), Management Science Letters 2.
//
// An assignment's cost is a triangle (low, mode, high), from which come three goals (their equation 5):
//
//	maximise z1 = mode − low,   minimise z2 = mode,   minimise z3 = high − mode
//
// or the reverse for profits. Here each is turned into costs to minimise, in millionths. The payoff table has a row
// for each goal: the three totals of the best assignment for that goal alone. With best and worst taken over its rows,
//
//	regret(g)     = (z(g) − best(g)) / (worst(g) − best(g)),   or 0 if best(g) = worst(g)
//	membership(g) = 1 − regret(g), kept within 0 to 1          (equation 8)
//	λ             = the least membership                       (equation 9)
//
// λ is to be maximised, so a run's cost is −λ in millionths. A run that stops before each goal has had its turn
// reports λ under a provisional table, whose rows are the best assignments seen for each goal.
package goals
