package search

import (
	"math"
	"slices"
)

// AlwaysOpen is the opening cost of an agent that cannot close. Like Forbidden, it stands for no cost at all.
const AlwaysOpen = Forbidden

// Rules holds what a model asks beyond the plain problem. Only the default solver reads it.
//
// The agents of a solution are then listed by place, job after job. A job's places hold different agents, except that
// several may hold Outside.
type Rules struct {
	// FirstPlace holds where each job's places begin, and at the end their count.
	FirstPlace []int
	// Minimum is the least that an open agent must use. It is indexed like Capacity.
	Minimum []int64
	// Opening holds what each agent costs if it has any job, or AlwaysOpen.
	Opening []int64
	// Apart lists the groups of jobs of which no agent but Outside takes two.
	Apart [][]int
}

// Need returns the number of job j's places.
func (m *Model) Need(j int) int {
	if m.Rules == nil {
		return 1
	}
	return m.Rules.FirstPlace[j+1] - m.Rules.FirstPlace[j]
}

// PlaceCount returns the length of a solution's list of agents.
func (m *Model) PlaceCount() int {
	if m.Rules == nil {
		return m.Jobs
	}
	return m.Rules.FirstPlace[m.Jobs]
}

// Team returns job j's part of a list of agents by place.
func (m *Model) Team(agents []int, j int) []int {
	if m.Rules == nil {
		return agents[j : j+1]
	}
	return agents[m.Rules.FirstPlace[j]:m.Rules.FirstPlace[j+1]]
}

// MayStayOut reports whether job j may leave places empty.
func (m *Model) MayStayOut(j int) bool { return m.Outside != Nobody && m.Allows(m.Outside, j) }

// MayClose reports whether agent i is closed while it has no job.
func (m *Model) MayClose(i int) bool { return m.Rules != nil && m.Rules.Opening[i] != AlwaysOpen }

// Minimums returns agent i's minimum of each resource. The model must have Rules.
func (m *Model) Minimums(i int) []int64 { return m.Rules.Minimum[i*m.Resources : (i+1)*m.Resources] }

// GroupsByJob lists for each job the groups of Apart that it is in. The model must have Rules.
func (m *Model) GroupsByJob() [][]int {
	groups := make([][]int, m.Jobs)
	for g, group := range m.Rules.Apart {
		for _, j := range group {
			groups[j] = append(groups[j], g)
		}
	}
	return groups
}

// HasHomelessJob reports whether some job has fewer agents than it needs. The solvers may assume that none has.
func (m *Model) HasHomelessJob() bool {
	for j := range m.Jobs {
		missing := m.Need(j)
		for i := 0; i < m.Agents && missing > 0; i++ {
			if m.Allows(i, j) {
				missing--
			}
		}
		if missing > 0 && !m.MayStayOut(j) {
			return true
		}
	}
	return false
}

// loads returns each agent's sum of costs, with its opening cost if it has a job.
func (m *Model) loads(agents []int) []int64 {
	loads := make([]int64, m.Agents)
	open := make([]bool, m.Agents)
	for j := range m.Jobs {
		for _, i := range m.Team(agents, j) {
			loads[i] += m.PairCost(i, j)
			if !open[i] && m.MayClose(i) {
				loads[i] += m.Rules.Opening[i]
			}
			open[i] = true
		}
	}
	return loads
}

// CostRange returns totals that no solution lies outside. No job may be homeless, and the model must have Rules.
func (m *Model) CostRange() (least, most int64) {
	for j := range m.Jobs {
		var dearest int64 = math.MinInt64
		for _, cost := range m.Costs(j) {
			if cost != Forbidden {
				dearest = max(dearest, cost)
			}
		}
		least += int64(m.Need(j)) * slices.Min(m.Costs(j))
		most += int64(m.Need(j)) * dearest
	}
	for _, cost := range m.Rules.Opening {
		if cost != AlwaysOpen {
			least += min(cost, 0)
			most += max(cost, 0)
		}
	}
	return least, most
}

// WithOpenAgents returns the model in which only the listed agents exist, and none of them closes or costs anything
// to open. It is plain if no other rule is left. The model must have Rules.
func (m *Model) WithOpenAgents(agents []int) *Model {
	part := &Model{Agents: len(agents), Jobs: m.Jobs, Resources: m.Resources, Outside: slices.Index(agents, m.Outside)}
	part.Cost = make([]int64, 0, (m.Jobs+1)*len(agents))
	part.Demand = make([]int64, 0, cap(part.Cost)*m.Resources)
	for j := range m.Jobs + 1 {
		for _, i := range agents {
			part.Cost = append(part.Cost, m.PairCost(i, j))
			part.Demand = append(part.Demand, m.Demands(i, j)...)
		}
	}
	rules := &Rules{FirstPlace: m.Rules.FirstPlace, Apart: m.Rules.Apart}
	for _, i := range agents {
		part.Capacity = append(part.Capacity, m.Capacities(i)...)
		rules.Minimum = append(rules.Minimum, m.Minimums(i)...)
		rules.Opening = append(rules.Opening, AlwaysOpen)
	}
	hasMinimum := slices.ContainsFunc(rules.Minimum, func(least int64) bool { return least > 0 })
	if hasMinimum || rules.Apart != nil || m.PlaceCount() > m.Jobs {
		part.Rules = rules
	}
	part.MeasureDemands()
	return part
}
