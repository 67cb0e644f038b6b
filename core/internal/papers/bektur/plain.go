package bektur

import (
	"math"

	"gaplab/core/internal/search"
)

// Plain is the tabu search that the paper compares MITS with.
type Plain struct {
	Iterations int
	// ListLength is MTLS.
	ListLength int
	// RandomShare is q, the probability of a random start.
	RandomShare float64
}

// Run searches from one start.
func (p Plain) Run(run *search.Run) {
	t := newTabuSearch(run, p.ListLength)
	run.Inspect = func() search.State { return search.State{Table: t.list.table(t.s)} }
	iterations := int64(p.Iterations)
	if run.OpenEnded {
		iterations = math.MaxInt64
	}
	for attempt := 0; (attempt < startAttempts || run.OpenEnded) && run.Step(); attempt++ {
		if start(run, t.s, p.RandomShare) {
			t.search(iterations)
			return
		}
	}
}

// ShortSearch is one short tabu search from a greedy start, left out of the replay: a first answer for other solvers.
func ShortSearch(run *search.Run) {
	run.Unrecorded(func() {
		t := newTabuSearch(run, shortListLength)
		if start(run, t.s, 0) {
			affordable := 1 + shortExchanges*run.Agents/(run.Jobs*run.Jobs)
			t.search(int64(min(shortMovesPerJob*run.Jobs, affordable)))
		}
	})
}
