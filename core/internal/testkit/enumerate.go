package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Enumerate visits every feasible assignment, as the checker sees it.
func Enumerate(in *gap.Instance, visit func(*gap.Evaluation)) {
	teams := make(gap.Teams, len(in.Jobs))
	// extend tries every way to go on from job j, whose further agents are first or later ones.
	var extend func(j, first int)
	extend = func(j, first int) {
		if j == len(teams) {
			if checked, _ := gap.CheckTeams(in, teams); checked.Feasible() {
				checked.Teams = slices.Clone(teams)
				visit(checked)
			}
			return
		}
		team := teams[j]
		if len(team) == in.Need(j) || in.Optional(j) {
			extend(j+1, 0)
		}
		for i := first; i < len(in.Agents) && len(team) < in.Need(j); i++ {
			teams[j] = append(slices.Clip(team), i)
			if in.Allows(i, j) && fitsSoFar(in, teams, i) {
				extend(j, i+1)
			}
		}
		teams[j] = team
	}
	extend(0, 0)
}

func fitsSoFar(in *gap.Instance, teams gap.Teams, agent int) bool {
	for k, resource := range in.Resources {
		room := in.Capacity(k, agent)
		for j, team := range teams {
			if slices.Contains(team, agent) {
				room -= resource.Demand[agent][j]
			}
		}
		if room < 0 {
			return false
		}
	}
	return true
}

// Optimum returns the best objective by enumeration, or nil if nothing is feasible.
func Optimum(in *gap.Instance) (best *gap.Amount) {
	Enumerate(in, func(checked *gap.Evaluation) {
		if best == nil || isBetter(in, checked.Objective, *best) {
			best = &checked.Objective
		}
	})
	return best
}

func isBetter(in *gap.Instance, a, b gap.Amount) bool {
	if in.Maximises() {
		return a > b
	}
	return a < b
}

// ModelOptimum returns a small model's best objective by enumeration, or [search.NoSolution].
func ModelOptimum(m *search.Model) int64 {
	s := search.NewSolution(m)
	best := int64(search.NoSolution)
	var place func(j int)
	place = func(j int) {
		if j == m.Jobs {
			best = min(best, s.Value())
			return
		}
		for i := range m.Agents {
			if s.CanTake(i, j) {
				s.Move(j, i)
				place(j + 1)
				s.Move(j, search.Nobody)
			}
		}
	}
	place(0)
	return best
}
