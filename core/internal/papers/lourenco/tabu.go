package lourenco

import (
	"math"
	"slices"
)

// tabuSearch is section 4.3: a job may not return to an agent that it left within the tenure.
type tabuSearch struct {
	*localSearch
	tenure, iteration int64
	// until holds, by pair, the last iteration in which the job may not return to the agent.
	until []int64
}

func newTabuSearch(l *localSearch, tenure int) *tabuSearch {
	return &tabuSearch{localSearch: l, tenure: int64(tenure), until: make([]int64, len(l.Cost))}
}

func (t *tabuSearch) forbids(c chain) bool {
	if t.iteration <= t.until[t.Pair(c.to, c.job)] {
		return true
	}
	return c.ejected != t.NoJob() && t.iteration <= t.until[t.Pair(c.onward, c.ejected)]
}

func (t *tabuSearch) record(c chain) {
	until := t.iteration + t.tenure
	t.until[t.Pair(c.from, c.job)] = until
	t.until[t.Pair(c.to, c.ejected)] = until
}

func (t *tabuSearch) iterationsLeft(i, j int) float64 {
	return float64(max(0, t.until[t.Pair(i, j)]-t.iteration))
}

// choose returns the best move that is not tabu, or that adds less than aspiration to the penalised cost.
func (t *tabuSearch) choose(moves Neighbourhood, aspiration float64) (best chain, found bool) {
	cutoff := math.Inf(1)
	t.scan(moves, &cutoff, func(c chain) bool {
		if !t.forbids(c) || c.change < aspiration {
			best = c
			cutoff = c.change
			found = true
		}
		return true
	})
	return best, found && !t.run.Stopped()
}

// search makes the given number of iterations, and ends on the best solution it saw, by penalised cost.
func (t *tabuSearch) search(moves Neighbourhood, iterations int) {
	best := slices.Clone(t.Agent)
	bestValue := t.penalty.PenalisedCost()
	for ; iterations > 0 && t.run.Step(); iterations-- {
		t.iteration++
		c, found := t.choose(moves, bestValue-t.penalty.PenalisedCost()-t.tolerance())
		if !found {
			continue
		}
		why := "the best move that is not tabu"
		if t.forbids(c) {
			why = "tabu, but allowed because it beats this round's best"
		}
		t.record(c)
		t.apply(c)
		if value := t.penalty.PenalisedCost(); value < bestValue {
			bestValue = value
			copy(best, t.Agent)
		}
		if t.run.Recording() {
			t.run.Narrate(t.Solution, "tabu", "%s: %s. Now %s.", t.describe(c), why, t.describeValue())
		}
	}
	// The next search starts with nothing tabu.
	t.iteration += t.tenure
	t.Set(best)
}
