package lourenco

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// tolerance is the least change of penalised cost that is surely not rounding.
func (w *walker) tolerance() float64 {
	return float64(1e-12*(math.Abs(w.penalised())+w.price)) + 1e-9
}

// descend takes the first improving move until there is none, and then repairs any overload by swaps (section 4.2).
// The paper also takes moves that change nothing, which could go on for ever, so those are limited to ties.
func (w *walker) descend(moves Neighbourhood, ties int) {
	for w.run.Step() {
		if w.improve(Shifts) || moves != Shifts && w.improve(moves) {
			continue
		}
		if ties--; ties < 0 || !w.sidestep(moves) {
			break
		}
	}
	if w.Feasible() {
		return
	}
	relieves := func(x search.Exchange) bool { return w.Permits(x) && w.OverloadChange(x) < -1e-9 }
	for !w.Feasible() && w.run.Step() && w.swapFirst(relieves, "it lessens the overload") {
	}
	saves := func(x search.Exchange) bool { return w.Admits(x) && w.CostChange(x) < 0 }
	for w.Feasible() && w.run.Step() && w.swapFirst(saves, "it improves and still fits") {
	}
}

func (w *walker) improve(moves Neighbourhood) bool {
	var first chain
	cutoff := -w.tolerance()
	w.scan(moves, &cutoff, func(c chain) bool {
		first = c
		return false
	})
	if first.change == 0 {
		return false
	}
	w.apply(first)
	if w.run.Recording() {
		w.run.Narrate(w.Solution, "descend", "%s: the first move found that helps. Now %s.", w.describe(first), w.standing())
	}
	return true
}

// sidestep makes a random move among those that leave the penalised cost as it is.
func (w *walker) sidestep(moves Neighbourhood) bool {
	var chosen chain
	cutoff, seen := w.tolerance(), 0
	w.scan(moves, &cutoff, func(c chain) bool {
		if seen++; w.run.Random.Below(seen) == 0 {
			chosen = c
		}
		return true
	})
	if seen == 0 || w.run.Stopped() {
		return false
	}
	if w.apply(chosen); w.run.Recording() {
		w.run.Narrate(w.Solution, "descend", "%s: no move helps, but this one does no harm. Still %s.", w.describe(chosen), w.standing())
	}
	return true
}

func (w *walker) swapFirst(wanted func(search.Exchange) bool, why string) bool {
	for job, from := range w.Agent {
		if !w.run.Poll(4 * job) {
			return false
		}
		for back, to := range w.Agent[:job] {
			if x := (search.Exchange{From: from, To: to, Job: job, Back: back}); from != to && wanted(x) {
				w.Apply(x)
				w.run.Visit(w.Solution)
				if w.run.Recording() {
					w.run.Narrate(w.Solution, "repair", "%s: %s. Now %s.", w.Describe(x), why, w.standing())
				}
				return true
			}
		}
	}
	return false
}

// tabuSearch is section 4.3: a job may not return to an agent that it left within the tenure.
type tabuSearch struct {
	*walker
	tenure, iteration int64
	until             []int64
}

func (t *tabuSearch) forbids(c chain) bool {
	return t.iteration <= t.until[t.Pair(c.to, c.job)] || c.ejected != t.NoJob() && t.iteration <= t.until[t.Pair(c.onward, c.ejected)]
}

// choose returns the best move that is not tabu, or that adds less than aspiration to the penalised cost.
func (t *tabuSearch) choose(moves Neighbourhood, aspiration float64) (best chain, found bool) {
	cutoff := math.Inf(1)
	t.scan(moves, &cutoff, func(c chain) bool {
		if !t.forbids(c) || c.change < aspiration {
			best, cutoff, found = c, c.change, true
		}
		return true
	})
	return best, found && !t.run.Stopped()
}

// search makes the given number of moves and ends on the best solution it saw, by penalised cost.
func (t *tabuSearch) search(moves Neighbourhood, iterations int) {
	best, bestValue := slices.Clone(t.Agent), t.penalised()
	for ; iterations > 0 && t.run.Step(); iterations-- {
		t.iteration++
		c, found := t.choose(moves, bestValue-t.penalised()-t.tolerance())
		if !found {
			continue
		}
		wasTabu := t.forbids(c)
		t.until[t.Pair(c.from, c.job)], t.until[t.Pair(c.to, c.ejected)] = t.iteration+t.tenure, t.iteration+t.tenure
		t.apply(c)
		if value := t.penalised(); value < bestValue {
			bestValue = value
			copy(best, t.Agent)
		}
		if t.run.Recording() {
			why := "the best move that is not tabu"
			if wasTabu {
				why = "tabu, but allowed because it beats this round's best"
			}
			t.run.Narrate(t.Solution, "tabu", "%s: %s. Now %s.", t.describe(c), why, t.standing())
		}
	}
	t.iteration += t.tenure
	t.Set(best)
}
