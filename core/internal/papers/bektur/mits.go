package bektur

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// MITS is the multi-start iterated tabu search. Its fields are the paper's eight parameters.
type MITS struct {
	// Starts is maxStart.
	Starts int
	// RandomShare is q, the probability of a random start.
	RandomShare float64
	// Rounds is maxiter: how many tabu searches each start gets.
	Rounds int
	// TabuIterations is v, the length of each.
	TabuIterations int
	// ListLength is MTLS.
	ListLength int
	// Moves is pertLength, the length of a perturbation.
	Moves int
	// Threshold is λ: the share by which a perturbation may at first raise the largest load, and what that grows by.
	Threshold float64
	// Tries is maxTry: after this many refused moves the threshold grows.
	Tries int
}

// Run iterates tabu search and perturbation from each start.
func (method MITS) Run(run *search.Run) {
	t := newTabuSearch(run, method.ListLength)
	s := t.s
	var starts, round int
	run.Inspect = func() search.State {
		return search.State{
			Table: t.list.table(s),
			Gauges: []search.Gauge{
				{Name: "Perturbations", Value: float64(round)},
				{Name: "Start", Value: float64(starts)},
			},
		}
	}
	for starts = 1; (starts <= method.Starts || run.OpenEnded) && run.Step(); starts++ {
		round = 0
		if !start(run, s, method.RandomShare) {
			continue
		}
		t.search(int64(method.TabuIterations))
		kept := slices.Clone(s.Agent)
		keptValue := s.Value()
		for round = 1; round < method.Rounds && run.Step(); round++ {
			method.perturb(run, s)
			t.search(int64(method.TabuIterations))
			verdict := "is no better, so go back to"
			if s.Value() < keptValue {
				verdict = "is better, so go on from"
				keptValue = s.Value()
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
	base := float64(s.Value())
	threshold := method.Threshold
	var moves, refused int
	for moves < method.Moves && refused < thresholdRises*method.Tries && run.Poll(8+s.Agents) {
		x, moved := tryRandomMove(run, s, base, threshold)
		if !moved {
			refused++
			if refused%method.Tries == 0 {
				threshold += method.Threshold
			}
			continue
		}
		run.Visit(s)
		if run.Recording() {
			run.Narrate(s, "perturb", "%s at random: the largest load, %s, is within %s%% of the local optimum.",
				s.Describe(x), s.Amount(s.Value()).Grouped(), search.Figure(100*threshold))
		}
		moves++
		refused = 0
		threshold += method.Threshold
	}
}

// tryRandomMove draws a move, and makes it if it fits and the largest load stays within a share above base.
func tryRandomMove(run *search.Run, s *search.Solution, base, share float64) (search.Exchange, bool) {
	x, permitted := s.RandomExchange(run.Random, perturbSwapShare)
	if !permitted || !s.Admits(x) {
		return x, false
	}
	// A refused move is made and undone all the same. That reorders the agents' jobs, by which the tabu search breaks
	// ties, so the results of shared links depend on it.
	s.Apply(x)
	if float64(s.Value())-base <= share*math.Abs(base) {
		return x, true
	}
	s.Apply(x.Reverse())
	return x, false
}
