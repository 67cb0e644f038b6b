// Package auto holds the project's own solvers, which put the heuristics and the bound together.
package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/flow"
)

// Solver works on a run a little at a time, so that the caller can share time among several.
type Solver interface {
	// Advance does one iteration.
	Advance()
}

// New returns the default solver.
func New(run *search.Run) Solver { return choose(run, true) }

// NewExact returns branch and bound alone.
func NewExact(run *search.Run) Solver { return choose(run, false) }

func choose(run *search.Run, heuristics bool) Solver {
	if run.Bottleneck {
		return newBalancer(run, heuristics)
	}
	if seats := flow.Seats(run.Model); seats != nil {
		return &schedule{run: run, stages: []stage{once(func() { offerGreedy(run) }), once(func() { flow.Solve(run, seats) })}}
	}
	return newMinimiser(run, heuristics)
}

// offerGreedy gives an answer at once where capacities are loose, and takes up the caller's start.
func offerGreedy(run *search.Run) {
	s := search.NewSolution(run.Model)
	if run.Start != nil {
		s.Set(run.Start)
	}
	s.Complete()
	if run.Poll(2 * len(run.Demand)); s.Feasible() {
		run.Visit(s)
	}
}

// stage is a step of preparation. It is repeated until it reports that it is done.
type stage func() (done bool)

func once(do func()) stage {
	return func() bool {
		do()
		return true
	}
}

// task is work that goes on for as long as the run does.
type task struct {
	// share is its part of the work just now.
	share func() float64
	do    func()
	// used is the work done, each part divided by the share it had at the time.
	used float64
}

func fixed(share float64) func() float64 { return func() float64 { return share } }

// schedule runs its stages in order, and then its tasks in turns. Turns go by work and not by the clock, so runs repeat.
type schedule struct {
	run    *search.Run
	stages []stage
	tasks  []*task
}

// Advance implements Solver.
func (s *schedule) Advance() {
	if len(s.stages) > 0 {
		if s.stages[0]() {
			s.stages = s.stages[1:]
		}
		return
	}
	next := s.tasks[0]
	for _, t := range s.tasks {
		if t.used < next.used {
			next = t
		}
	}
	before := s.run.Work
	next.do()
	next.used += float64(s.run.Work-before+20) / next.share()
}
