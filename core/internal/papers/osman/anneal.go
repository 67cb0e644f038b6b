package osman

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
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

// schedule is the cooling schedule. Temperatures are in the model's cost unit.
type schedule struct {
	start, final, alpha, gamma float64
	current, reset, found      float64
	k                          float64
}

func newSchedule(start, final, alpha, gamma float64) *schedule {
	return &schedule{start: start, final: final, alpha: alpha, gamma: gamma, current: start, reset: start}
}

func (c *schedule) cool() {
	c.k++
	beta := (c.start - c.final) / ((c.alpha + portable.Mul(c.gamma, math.Sqrt(c.k))) * c.start * c.final)
	c.current /= 1 + portable.Mul(beta, c.current)
}

func (c *schedule) reheat() {
	c.reset = max(c.reset/2, c.found)
	c.current = c.reset
}

// survey scans the neighbourhood once for the schedule's parameters. It returns nil if no move is feasible.
func (a Annealing) survey(moves *neighbourhood) *schedule {
	largest, smallest, feasible := 1.0, math.Inf(1), 0.0
	moves.beginLap()
	for x, ok := moves.next(); ok; x, ok = moves.next() {
		feasible++
		if change := math.Abs(float64(moves.s.CostChange(x))); change > 0 {
			largest, smallest = max(largest, change), min(smallest, change)
		}
	}
	if feasible == 0 {
		return nil
	}
	// With equal ends β would be zero, and the search would never cool.
	jobs := float64(moves.s.Jobs)
	return newSchedule(largest, min(smallest, largest/2), a.Slowness*jobs*feasible, jobs)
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
			f.begin("Run again from the first solution, with other random numbers")
		}
		cooling := a.survey(moves)
		if cooling == nil {
			return
		}
		a.anneal(f, moves, cooling)
	}
}

func (a Annealing) anneal(f *framework, moves *neighbourhood, cooling *schedule) {
	run, s, resets := f.run, f.s, 0
	run.Inspect = func() search.State {
		return search.State{Gauges: []search.Gauge{
			{Name: "Temperature", Value: cooling.current * run.Unit()},
			{Name: "Resets since the best solution", Value: float64(resets)},
			{Name: "Run", Value: float64(f.restarts + 1)},
		}}
	}
	moves.beginLap()
	for run.Step() {
		x, ok := moves.next()
		if !ok {
			if resets++; resets > a.Resets {
				return
			}
			cooling.reheat()
			moves.beginLap()
			if run.Recording() {
				run.Narrate(s, "reset", "A whole round changed nothing, so the temperature is reset to %s.", search.Figure(cooling.current*run.Unit()))
			}
			continue
		}
		if change := s.CostChange(x); run.Accepts(float64(change), cooling.current) {
			s.Apply(x)
			if f.visit() {
				cooling.found, resets = cooling.current, 0
			}
			// Moves of no cost are always accepted; counting them would put off the reset for ever.
			if change != 0 {
				moves.beginLap()
			}
			if run.Recording() {
				run.NarrateAccepted(s, s.Describe(x)+": "+s.Signed(change), float64(change)*run.Unit(), cooling.current*run.Unit())
			}
		}
		cooling.cool()
	}
}
