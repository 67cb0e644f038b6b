package bektur

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// MITS is the multi-start iterated tabu search. Its fields are the paper's eight parameters.
type MITS struct {
	// Starts is maxStart, and RandomShare is q, the probability of a random start.
	Starts      int
	RandomShare float64
	// Rounds is maxiter: how often each start is perturbed and searched again.
	Rounds int
	// TabuIterations is v, and ListLength is MTLS.
	TabuIterations, ListLength int
	// Moves is pertLength. Threshold is λ, and it grows by itself after each accepted move and each Tries (maxTry) refused ones.
	Moves, Tries int
	Threshold    float64
}

// Run iterates tabu search and perturbation from each start.
func (method MITS) Run(run *search.Run) {
	t := newTabuSearch(run, method.ListLength)
	s, start, round := t.s, 0, 0
	run.Inspect = func() search.State {
		return search.State{Table: t.table(), Gauges: []search.Gauge{{Name: "Perturbations", Value: float64(round)}, {Name: "Start", Value: float64(start)}}}
	}
	for start = 1; (start <= method.Starts || run.OpenEnded) && run.Step(); start++ {
		if round = 0; !t.start(method.RandomShare) {
			continue
		}
		t.search(int64(method.TabuIterations))
		kept, keptValue := slices.Clone(s.Agent), s.Value()
		for round = 1; round < method.Rounds && run.Step(); round++ {
			method.perturb(run, s)
			t.search(int64(method.TabuIterations))
			verdict := "is no better, so go back to"
			if s.Value() < keptValue {
				keptValue, verdict = s.Value(), "is better, so go on from"
				copy(kept, s.Agent)
			}
			s.Set(kept)
			if run.Recording() {
				run.Narrate(s, "accept", "This search's result %s %s.", verdict, s.Amount(keptValue).Grouped())
			}
		}
	}
}

// perturb chains random feasible moves, each of which must keep the largest load within a threshold that keeps rising.
func (method MITS) perturb(run *search.Run, s *search.Solution) {
	base, threshold := float64(s.Value()), method.Threshold
	const patience = 200
	for moves, refused := 0, 0; moves < method.Moves && refused < patience*method.Tries && run.Poll(8+s.Agents); {
		x, permitted := s.RandomExchange(run.Random, 0.5)
		if permitted && s.Admits(x) {
			s.Apply(x)
			if float64(s.Value())-base <= threshold*math.Abs(base) {
				run.Visit(s)
				if run.Recording() {
					run.Narrate(s, "perturb", "%s at random: the largest load, %s, is within %s%% of the local optimum.",
						s.Describe(x), s.Amount(s.Value()).Grouped(), search.Figure(100*threshold))
				}
				moves, refused, threshold = moves+1, 0, threshold+method.Threshold
				continue
			}
			s.Apply(search.Exchange{From: x.To, To: x.From, Job: x.Job, Back: x.Back})
		}
		if refused++; refused%method.Tries == 0 {
			threshold += method.Threshold
		}
	}
}
