package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/flow"
)

// Solver works on a run a little at a time, so that the caller can share time among several.
type Solver interface {
	// Advance does one iteration.
	Advance()
}

// New returns the default solver.
func New(run *search.Run) Solver { return choose(run, true) }

// NewExact returns branch and bound, with no more of the heuristics than it takes to find a first answer.
func NewExact(run *search.Run) Solver { return choose(run, false) }

// NewChains returns the ejection chains alone, for the total cost.
func NewChains(run *search.Run, settings ejection.Settings) Solver {
	s := &totalSolver{schedule: schedule{run: run}, chainsBest: search.NoSolution}
	s.addStep(s.boundLinear)
	s.addStep(func() { s.startChains(settings) })
	s.addTask(always(evenShare), s.advanceChains)
	return s
}

func choose(run *search.Run, heuristics bool) Solver {
	switch limits := flow.JobLimits(run.Model); {
	case limits != nil:
		return newFlowSolver(run, limits)
	case run.Rules != nil && run.Bottleneck:
		return newRuledLoadSolver(run, heuristics)
	case run.Rules != nil:
		return newRuledSolver(run, heuristics)
	case run.Bottleneck:
		return newBottleneckSolver(run, heuristics)
	}
	return newTotalSolver(run, heuristics)
}

func newFlowSolver(run *search.Run, limits []flow.Limit) Solver {
	s := &schedule{run: run}
	if run.Rules == nil {
		s.addStep(func() { offerGreedy(run) })
	}
	s.addStep(func() { flow.Solve(run, limits) })
	return s
}

// offerGreedy completes the caller's start, if any, which gives an answer at once where capacities are loose.
func offerGreedy(run *search.Run) {
	s := search.NewSolution(run.Model)
	s.Set(run.Start)
	s.Complete()
	run.Poll(greedyWork(len(run.Demand)))
	if s.Feasible() {
		run.Visit(s)
	}
}
