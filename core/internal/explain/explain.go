// Package explain finds simple proofs that an instance has no solution, and puts them in the user's own names and
// numbers: a job that fits nobody, pins that overload an agent, or a group of agents that is short of capacity.
package explain

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Packing is the reason when only a search could show that nothing fits.
const Packing = "each job fits somewhere on its own, but every way of sharing them all out overloads at least one agent"

// Infeasible returns a reason why the model has no solution, or "" if it sees none.
// If it returns "", every job has an agent that may take it.
func Infeasible(m *search.Model) string {
	linear := m.Instance.Linear()
	for j := range m.Jobs {
		if slices.Min(m.Costs(j)) == search.Forbidden {
			return whyNoAgent(m.Instance, linear, j)
		}
	}
	if reason := overloadByPins(m.Instance, linear.Limits); reason != "" {
		return reason
	}
	return groupShortage(m, linear.Limits)
}

// whyNoAgent explains a job that no agent can take, by the agent who comes nearest.
func whyNoAgent(in *gap.Instance, linear gap.Linear, j int) string {
	nearest := ""
	leastShortfall := gap.MaxTotal
	for i := range in.Agents {
		for _, limit := range linear.Limits {
			shortfall := limit.Demand(i, j) - limit.Capacity(i)
			if linear.Permits(i, j) && 0 < shortfall && shortfall < leastShortfall {
				leastShortfall = shortfall
				nearest = fmt.Sprintf("needs %s of %s, who has %s",
					limit.Words(limit.Demand(i, j)), in.AgentName(i), limit.Capacity(i).Grouped())
			}
		}
	}
	job := in.JobName(j)
	switch pin := in.Pin(j); {
	case nearest == "" && pin != gap.None:
		return fmt.Sprintf("%s is pinned to %s, who may not take it", job, in.AgentName(pin))
	case nearest == "":
		return "no agent may take " + job
	case pin != gap.None:
		return fmt.Sprintf("%s is pinned and %s", job, nearest)
	}
	return fmt.Sprintf("%s fits nobody: at best it %s", job, nearest)
}

func overloadByPins(in *gap.Instance, limits []gap.Limit) string {
	pinned := make([][]int, len(in.Agents))
	for j := range in.Jobs {
		if i := in.Pin(j); i != gap.None {
			pinned[i] = append(pinned[i], j)
		}
	}
	for _, limit := range limits {
		for i, jobs := range pinned {
			if need := limit.Use(i, jobs); need > limit.Capacity(i) {
				agent := in.AgentName(i)
				return fmt.Sprintf("the pins overload %s: %s need %s, and %s has %s",
					agent, listNames(jobs, in.JobName), limit.Words(need), agent, limit.Capacity(i).Grouped())
			}
		}
	}
	return ""
}

// listNames lists a few names, as in "Ada, Ben and 3 more".
func listNames(indices []int, name func(int) string) string {
	const shown = 6
	var list []string
	for _, index := range indices[:min(len(indices), shown)] {
		list = append(list, name(index))
	}
	if len(indices) > shown {
		list = append(list, gap.Whole(len(indices)-shown).Grouped()+" more")
	}
	last := len(list) - 1
	if last == 0 {
		return list[0]
	}
	return strings.Join(list[:last], ", ") + " and " + list[last]
}
