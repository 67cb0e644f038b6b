// Package tradeoff finds the curve of cost against fairness: the best objective at each largest load.
//
// Let f(c) be the least cost of a plan in which no agent's load exceeds c. It falls in steps, and the curve's points
// are the corners where it does. A probe at c lowers every agent's limit to c and calls [solve.Solve]. It may give a
// plan, and a bound on f(c), which holds for every smaller cap too. Loads are multiples of the demands' greatest
// common divisor, so "just below a point" is exact. Two neighbouring points have nothing between them once the bound
// just below the right one equals the cost of the left one.
//
// The probes come in rounds. A round takes each answer at its word, proved or not, and asks in this order:
//
//  1. with no cap, for the cheapest plan;
//  2. for the fairest plan, first as a problem of min-max-load and then below the leftmost point;
//  3. in the longest stretch between two points, until none is open, or there are more than [MaxPoints] and no long
//     stretch is left;
//  4. at and just below each point that is shown, to prove that it is a corner.
//
// A stretch is halved for as long as that finds plans, which spreads the points and crosses ties quickly. It is then
// probed just below its right end, which may close it.
//
// The first round gives each probe a small slice of the time, so that the whole shape is soon known. Later rounds ask
// again what is not proved, with longer slices and from the best plans so far.
package tradeoff
