package goals

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// The goals, in the order of [gap.Goals].
const (
	LowerSpread = iota
	Mode
	UpperSpread
	// Count is the number of goals.
	Count
)

// Totals holds each goal's total cost.
type Totals [Count]int64

// Goals holds a run's three goals and its payoff table.
type Goals struct {
	run *search.Run
	// models are the run's model with the costs of each goal.
	models [Count]*search.Model
	// table is nil until Tabulate is called, and provisional stands in for it until then.
	table       *table
	provisional provisional
}

// New returns the goals of a run on a max-min instance.
func New(run *search.Run) *Goals {
	g := &Goals{run: run}
	for goal := range g.models {
		g.models[goal] = run.WithCosts(slices.Clone(run.Cost))
	}
	for j := range run.Jobs {
		for i := range run.Agents {
			if !run.Allows(i, j) {
				continue
			}
			for goal, value := range g.values(i, j) {
				g.models[goal].Costs(j)[i] = int64(value) * g.sign(goal)
			}
		}
	}
	return g
}

// values returns what the pair adds to each goal, in the instance's own sense.
func (g *Goals) values(i, j int) [Count]gap.Amount {
	run := g.run
	var total gap.Triangle
	for _, origin := range run.OriginsOf(j) {
		var cost gap.Triangle
		if i == run.Outside {
			cost = gap.Crisp(run.Instance.LeftOutValue(origin))
		} else {
			cost = run.Instance.CostTriangle(i, origin)
		}
		for corner := range total {
			total[corner] += cost[corner]
		}
	}
	return gap.Goals(total)
}

// sign converts between a goal's value and its cost. Of a cost's spreads, a wide one below the mode is good.
func (g *Goals) sign(goal int) int64 {
	if goal == LowerSpread {
		return -g.run.Sign()
	}
	return g.run.Sign()
}

// Model returns the run's model with one goal's costs. It must not be changed.
func (g *Goals) Model(goal int) *search.Model { return g.models[goal] }

// Totals returns the totals of a complete assignment.
func (g *Goals) Totals(agents []int) Totals {
	var totals Totals
	for goal, m := range g.models {
		totals[goal] = m.Objective(agents)
	}
	return totals
}

// After returns the totals once the exchange is made.
func (g *Goals) After(x search.Exchange, totals Totals) Totals {
	for goal := range totals {
		totals[goal] += g.models[goal].CostChange(x)
	}
	return totals
}
