// Package baselines holds the methods that Osman, and Lourenço and Serra, compare theirs with.
package baselines

import (
	"fmt"

	"gaplab/core/internal/search"
)

// Stepwise is Cattrysse's annealing as Osman (1995, section 2.2) describes it, without the fixing step.
// That description gives the moves and the form of the schedule, but none of its numbers.
type Stepwise struct {
	// SwapShare is the share of moves that are swaps.
	SwapShare float64
	// Cooling multiplies the temperature after each stage of StageLength moves.
	Cooling     float64
	StageLength int
	// Penalty is the price of a unit of overload: see [search.Model.PenaltyScale].
	Penalty float64
}

// Run cools from the range of the costs to a hundredth of it. While nothing is feasible it tries again at a higher penalty.
func (a Stepwise) Run(run *search.Run) {
	s := search.NewSolution(run.Model)
	hottest, price := run.CostStats().Range(), a.Penalty*run.PenaltyScale()
	temperature := hottest
	run.Inspect = func() search.State {
		return search.State{Gauges: []search.Gauge{
			{Name: "Temperature", Value: temperature * run.Unit()},
			{Name: "Overload penalty", Value: price * s.TotalOverload() * run.Unit()},
		}}
	}
	const attempts = 6
	for attempt := 0; !run.Stopped() && (run.OpenEnded || run.Best.Agents == nil && attempt < attempts); attempt++ {
		if !run.TakeStart(s) {
			run.PlaceRandomly(s)
		}
		s.Complete()
		run.Visit(s)
		if run.Recording() {
			run.Narrate(s, "start", "Start at %s.", s.Amount(s.Total).Grouped())
		}
		for temperature = hottest; temperature > hottest/100 && !run.Stopped(); temperature *= a.Cooling {
			a.stage(run, s, temperature, price)
		}
		if run.Best.Agents == nil && price < 1e30 {
			price *= 4
		}
	}
}

func (a Stepwise) stage(run *search.Run, s *search.Solution, temperature, price float64) {
	for left := a.StageLength; left > 0 && run.Step(); left-- {
		x, permitted := s.RandomExchange(run.Random, a.SwapShare)
		if !permitted {
			continue
		}
		cost, penalty := s.CostChange(x), float64(price*s.OverloadChange(x))
		if change := float64(cost) + penalty; run.Accepts(change, temperature) {
			s.Apply(x)
			run.Visit(s)
			if run.Recording() {
				move := s.Describe(x) + ": " + s.Signed(cost)
				if penalty != 0 {
					move += fmt.Sprintf(" and %+g in overload penalty", search.Rounded(penalty*run.Unit()))
				}
				run.NarrateAccepted(s, move, change*run.Unit(), temperature*run.Unit())
			}
		}
	}
	if run.Recording() {
		run.Narrate(s, "cool", "The stage is over: the temperature falls to %s.", search.Figure(temperature*a.Cooling*run.Unit()))
	}
}
