package osman

import (
	"slices"

	"gaplab/core/internal/search"
)

// Annealing is the simulated annealing with non-monotonic cooling of section 3.2.
type Annealing struct {
	// Resets is NR: how many times the temperature is reset after the best solution was found.
	Resets int
	// Runs is how many times the annealing runs from the same start, with different random numbers.
	Runs int
	// Slowness multiplies the paper's α = n × Nfeas.
	Slowness float64
}

// Run anneals Runs times from Martello and Toth's solution.
func (a Annealing) Run(run *search.Run) {
	f := newFramework(run, 0)
	if !f.start() {
		return
	}
	start := slices.Clone(f.s.Agent)
	for ; (f.restarts < a.Runs || run.OpenEnded) && run.Step(); f.restarts++ {
		moves := newNeighbourhood(run, f.s)
		if f.restarts > 0 {
			f.s.Set(start)
			f.beginSearch()
			f.narrateStart("Run again from the first solution, with other random numbers")
		}
		cooling := calibrate(moves, a.Slowness)
		if cooling == nil {
			return
		}
		a.anneal(f, moves, cooling)
	}
}

func (a Annealing) anneal(f *framework, moves *neighbourhood, cooling *schedule) {
	run, s := f.run, f.s
	resets := 0
	run.Inspect = func() search.State { return annealingState(f, cooling, resets) }
	moves.beginPass()
	for run.Step() {
		x, ok := moves.next()
		if !ok {
			resets++
			if resets > a.Resets {
				return
			}
			cooling.reheat()
			moves.beginPass()
			if run.Recording() {
				run.Narrate(s, "reset", "A whole round changed nothing, so the temperature is reset to %s.",
					search.Figure(cooling.current*run.Unit()))
			}
			continue
		}
		change := s.CostChange(x)
		if run.Accepts(float64(change), cooling.current) {
			s.Apply(x)
			if f.visit() {
				cooling.found = cooling.current
				resets = 0
			}
			// Moves of no cost are always accepted; counting them would put off the reset for ever.
			if change != 0 {
				moves.beginPass()
			}
			if run.Recording() {
				text := s.Describe(x) + ": " + s.Signed(change)
				run.NarrateAccepted(s, text, float64(change)*run.Unit(), cooling.current*run.Unit())
			}
		}
		cooling.cool()
	}
}

func annealingState(f *framework, cooling *schedule, resets int) search.State {
	return search.State{Gauges: []search.Gauge{
		{Name: "Temperature", Value: cooling.current * f.s.Unit()},
		{Name: "Resets since the best solution", Value: float64(resets)},
		{Name: "Run", Value: float64(f.restarts + 1)},
	}}
}
