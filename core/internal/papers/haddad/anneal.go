package haddad

import (
	"gaplab/core/gap"
	"gaplab/core/internal/goals"
	"gaplab/core/internal/search"
)

// startAttempts is how many random solutions are built and repaired before a start is given up.
const startAttempts = 10

// goalNames are for the replay.
var goalNames = [goals.Count]string{
	goals.LowerSpread: "the spread below the mode",
	goals.Mode:        "the mode",
	goals.UpperSpread: "the spread above the mode",
}

// Annealing is the paper's simulated annealing.
type Annealing struct {
	// Schedule has its temperatures in the unit of the instance's costs.
	Schedule search.Schedule
}

// Run anneals the weighted mean, or the max-min model's goals and then its λ.
func (a Annealing) Run(run *search.Run) {
	s := search.NewSolution(run.Model)
	if run.Instance.IsMaxMin() {
		a.runMaxMin(run, s)
	} else {
		a.runWeightedMean(run, s)
	}
}

func (a Annealing) runWeightedMean(run *search.Run, s *search.Solution) {
	unit := s.Unit()
	cost := search.Energy{
		Change: func(x search.Exchange) float64 { return float64(s.CostChange(x)) * unit },
		Visit:  func(search.Exchange) { run.Visit(s) },
	}
	for run.Step() {
		if start(run, s) {
			run.Anneal(s, a.Schedule, cost)
		}
		if !run.OpenEnded {
			return
		}
	}
}

func (a Annealing) runMaxMin(run *search.Run, s *search.Solution) {
	g := goals.New(run)
	var solutions [goals.Count][]int
	for goal := range solutions {
		if !start(run, s) {
			if goal == 0 || run.Stopped() {
				return
			}
			// No random start could be repaired, but the goal before has left a feasible plan.
			s.Set(solutions[goal-1])
		}
		if run.Recording() {
			run.Narrate(s, "goal", "Anneal goal %d of 3 alone: %s.", goal+1, goalNames[goal])
		}
		solutions[goal] = a.annealGoal(run, s, g, goal)
	}
	g.Tabulate(solutions)
	for run.Step() {
		s.Set(run.Best.Agents)
		if run.Recording() {
			run.Narrate(s, "goal", "The payoff table is complete. Now anneal λ, the least satisfaction.")
		}
		run.Anneal(s, a.Schedule, g.RegretEnergy(s, g.Widest()/float64(gap.One)))
		if !run.OpenEnded {
			return
		}
	}
}

// annealGoal anneals one goal alone, and returns the best assignment for it.
func (a Annealing) annealGoal(run *search.Run, s *search.Solution, g *goals.Goals, goal int) []int {
	model := g.Model(goal)
	totals := g.Totals(s.Agent)
	best := make([]int, s.Jobs)
	bestCost := int64(search.NoSolution)
	run.Anneal(s, a.Schedule, search.Energy{
		Change: func(x search.Exchange) float64 { return gap.Amount(model.CostChange(x)).Float() },
		Visit: func(x search.Exchange) {
			totals = g.After(x, totals)
			g.Observe(s.Agent, totals)
			if totals[goal] < bestCost {
				bestCost = totals[goal]
				copy(best, s.Agent)
			}
		},
	})
	return best
}

// start puts a feasible solution in place, the caller's or a random one, and reports whether it could.
func start(run *search.Run, s *search.Solution) bool {
	for attempt := 0; attempt < startAttempts && !run.Stopped(); attempt++ {
		if !run.TakeStart(s) {
			run.PlaceRandomly(s)
		}
		if !run.Repair(s) {
			continue
		}
		if run.Recording() {
			run.Narrate(s, "start", "Start from a solution that fits.")
		}
		return true
	}
	return false
}
