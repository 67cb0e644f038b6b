package baselines

import (
	"fmt"

	"gaplab/core/internal/search"
)

// Stepwise is Cattrysse's annealing, without the fixing step.
type Stepwise struct {
	// SwapShare is the share of moves that are swaps.
	SwapShare float64
	// Cooling multiplies the temperature after each stage of StageLength moves.
	Cooling     float64
	StageLength int
	// Penalty is the price of a unit of overload: see [search.Model.PenaltyScale].
	Penalty float64
}

// Run anneals from a random solution. While nothing is feasible it tries again at a higher penalty.
func (a Stepwise) Run(run *search.Run) {
	s := search.NewSolution(run.Model)
	penalty := s.NewPenalty(a.Penalty * run.PenaltyScale())
	hottest := run.CostStats().Range()
	temperature := hottest
	run.Inspect = func() search.State {
		return search.State{Gauges: []search.Gauge{
			{Name: "Temperature", Value: temperature * run.Unit()},
			{Name: "Overload penalty", Value: penalty.Amount() * run.Unit()},
		}}
	}
	for attempt := 1; !run.Stopped(); attempt++ {
		if !run.TakeStart(s) {
			run.PlaceRandomly(s)
		}
		s.Complete()
		run.Visit(s)
		if run.Recording() {
			run.Narrate(s, "start", "Start at %s.", s.Amount(s.Total).Grouped())
		}
		for temperature = hottest; temperature > hottest/coolingRange && !run.Stopped(); temperature *= a.Cooling {
			a.stage(run, s, penalty, temperature)
		}
		solved := run.Best.Agents != nil
		if !solved && penalty.Price < mostPrice {
			penalty.Price *= priceGrowth
		}
		if !run.OpenEnded && (solved || attempt == annealAttempts) {
			return
		}
	}
}

// stage tries moves at one temperature.
func (a Stepwise) stage(run *search.Run, s *search.Solution, penalty search.Penalty, temperature float64) {
	for left := a.StageLength; left > 0 && run.Step(); left-- {
		x, permitted := s.RandomExchange(run.Random, a.SwapShare)
		if !permitted {
			continue
		}
		costChange := s.CostChange(x)
		penaltyChange := penalty.Change(x)
		change := float64(costChange) + penaltyChange
		if !run.Accepts(change, temperature) {
			continue
		}
		s.Apply(x)
		run.Visit(s)
		if run.Recording() {
			move := s.Describe(x) + ": " + s.Signed(costChange)
			if penaltyChange != 0 {
				move += fmt.Sprintf(" and %+g in overload penalty", search.Rounded(penaltyChange*run.Unit()))
			}
			run.NarrateAccepted(s, move, change*run.Unit(), temperature*run.Unit())
		}
	}
	if run.Recording() {
		next := search.Figure(temperature * a.Cooling * run.Unit())
		run.Narrate(s, "cool", "The stage is over: the temperature falls to %s.", next)
	}
}
