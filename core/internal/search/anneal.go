package search

import "gaplab/core/internal/portable"

// Accepts is the Metropolis rule: a change for the worse passes with probability exp(−change/temperature).
func (r *Run) Accepts(change, temperature float64) bool {
	if change <= 0 {
		return true
	}
	return change < hopelessChange*temperature && r.Random.Float() < portable.Exp(-change/temperature)
}

// NarrateAccepted records a move that Accepts let pass. The temperature is in the unit that people see.
func (r *Run) NarrateAccepted(s *Solution, move string, change, temperature float64) {
	if change <= 0 {
		r.Narrate(s, "move", "%s, accepted because it is no worse.", move)
		return
	}
	r.Narrate(s, "chance", "%s, accepted with probability %s at T = %s.",
		move, Figure(portable.Exp(-change/temperature)), Figure(temperature))
}

// Schedule is geometric cooling: from First, the temperature is multiplied by Cooling after every StageLength
// iterations, for as long as it is above Last.
type Schedule struct {
	First, Last, Cooling float64
	StageLength          int
}

// Energy is what an annealing minimises, in the unit of its temperatures.
type Energy struct {
	// Change returns what an exchange would add.
	Change func(Exchange) float64
	// Visit is told of each exchange once it is made, and of the start as an exchange of no jobs.
	Visit func(Exchange)
}

// Anneal walks from a feasible solution by random shifts and swaps that keep it feasible.
func (r *Run) Anneal(s *Solution, schedule Schedule, energy Energy) {
	temperature := schedule.First
	r.Inspect = func() State {
		return State{Gauges: []Gauge{{Name: "Temperature", Value: temperature}}}
	}
	energy.Visit(Exchange{Job: s.NoJob(), Back: s.NoJob()})
	for ; temperature > schedule.Last && !r.Stopped(); temperature *= schedule.Cooling {
		for left := schedule.StageLength; left > 0 && r.Step(); left-- {
			x, found := r.drawFeasibleExchange(s)
			if !found {
				continue
			}
			change := energy.Change(x)
			if !r.Accepts(change, temperature) {
				continue
			}
			s.Apply(x)
			energy.Visit(x)
			if r.Recording() {
				r.NarrateAccepted(s, s.Describe(x)+": "+describeChange(change), change, temperature)
			}
		}
	}
}

func (r *Run) drawFeasibleExchange(s *Solution) (Exchange, bool) {
	for draws := 0; draws < annealDraws && r.Poll(workPerDraw); draws++ {
		x, permitted := s.RandomExchange(r.Random, annealSwapShare)
		if permitted && s.Fits(x.To, x.Job, x.Back) && s.Fits(x.From, x.Back, x.Job) {
			return x, true
		}
	}
	return Exchange{}, false
}

func describeChange(change float64) string {
	if change > 0 {
		return "worse by " + Figure(change)
	}
	// Negating a change of 0 would print "-0".
	return "better by " + Figure(0-change)
}
