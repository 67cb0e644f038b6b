package explain

import (
	"fmt"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// shortageBudget limits the groups tried times the size of the model, to a few milliseconds' work.
const shortageBudget = 5_000_000

// group is a set of the model's agents, with a byte for each that is 1 for a member. As a string it can key a map.
type group string

func newGroup(agents int, isMember func(i int) bool) group {
	members := make([]byte, agents)
	for i := range members {
		if isMember(i) {
			members[i] = 1
		}
	}
	return group(members)
}

func (g group) has(i int) bool { return g[i] == 1 }

func (g group) contains(other group) bool {
	for i := range len(g) {
		if other[i] > g[i] {
			return false
		}
	}
	return true
}

// groupShortage looks for a group of agents whose capacities fall short of the jobs that nobody else can take.
// It tries the agents of single jobs, as many as the budget allows, and then all agents.
func groupShortage(m *search.Model, limits []gap.Limit) string {
	candidates := make([]group, m.Jobs)
	for j := range candidates {
		candidates[j] = newGroup(m.Agents, func(i int) bool { return m.Allows(i, j) })
	}
	everyone := newGroup(m.Agents, func(i int) bool { return i != m.Outside })
	tried := map[group]bool{everyone: true}
	for _, g := range candidates {
		if len(tried)*len(m.Demand) > shortageBudget {
			break
		}
		if tried[g] || !everyone.contains(g) {
			continue
		}
		tried[g] = true
		if reason := newSubproblem(m, g, candidates).shortage(limits); reason != "" {
			return reason
		}
	}
	return newSubproblem(m, everyone, candidates).shortage(limits)
}

// subproblem is a group of agents with the jobs that only they can take.
type subproblem struct {
	model        *search.Model
	agents, jobs []int
}

func newSubproblem(m *search.Model, g group, candidates []group) subproblem {
	s := subproblem{model: m}
	for i := range m.Agents {
		if g.has(i) {
			s.agents = append(s.agents, i)
		}
	}
	for j, own := range candidates {
		if g.contains(own) {
			s.jobs = append(s.jobs, j)
		}
	}
	return s
}

func (s subproblem) shortage(limits []gap.Limit) string {
	in := s.model.Instance
	for _, limit := range limits {
		var have gap.Amount
		for _, i := range s.agents {
			have = gap.AddCapped(have, limit.Capacity(i))
		}
		switch need := s.leastNeed(limit); {
		case need <= have:
		case len(s.jobs) == len(in.Jobs) && len(s.agents) == len(in.Agents):
			return fmt.Sprintf("the %s need at least %s, and the agents have %s in all",
				gap.Count(len(s.jobs), "job"), limit.Words(need), have.Grouped())
		default:
			return fmt.Sprintf("%s need at least %s, and those who can take them (%s) have %s",
				listNames(s.jobs, in.JobName), limit.Words(need), listNames(s.agents, in.AgentName), have.Grouped())
		}
	}
	return ""
}

// leastNeed adds up each job's least demand.
func (s subproblem) leastNeed(limit gap.Limit) gap.Amount {
	var need gap.Amount
	for _, j := range s.jobs {
		least := gap.MaxAmount
		for _, i := range s.agents {
			if s.model.Allows(i, j) {
				least = min(least, limit.Demand(i, j))
			}
		}
		need = gap.AddCapped(need, least)
	}
	return need
}
