package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Enumerate visits every feasible assignment, as the checker sees it.
func Enumerate(in *gap.Instance, visit func(*gap.Evaluation)) {
	assignment := make(gap.Assignment, len(in.Jobs))
	var place func(j int)
	place = func(j int) {
		if j == len(assignment) {
			if checked, _ := gap.Check(in, assignment); checked.Feasible() {
				visit(checked)
			}
			return
		}
		if in.Optional(j) {
			assignment[j] = gap.None
			place(j + 1)
		}
		for i := range in.Agents {
			assignment[j] = i
			if in.Allows(i, j) && fitsSoFar(in, assignment[:j+1], i) {
				place(j + 1)
			}
		}
	}
	place(0)
}

func fitsSoFar(in *gap.Instance, assignment gap.Assignment, agent int) bool {
	for k, resource := range in.Resources {
		room := in.Capacity(k, agent)
		for j, i := range assignment {
			if i == agent {
				room -= resource.Demand[i][j]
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

// HasHomelessJob reports whether some job has no agent, which the solvers may assume has been ruled out.
func HasHomelessJob(m *search.Model) bool {
	for j := range m.Jobs {
		if slices.Min(m.Costs(j)) == search.Forbidden {
			return true
		}
	}
	return false
}
