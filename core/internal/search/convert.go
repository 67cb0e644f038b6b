package search

import (
	"slices"

	"gaplab/core/gap"
)

// Sign returns −1 if the costs are negated profits, and otherwise 1.
func (m *Model) Sign() int64 {
	if m.Instance.Objective == gap.MaxProfit {
		return -1
	}
	return 1
}

// Amount converts a cost to the instance's own sense and unit.
func (m *Model) Amount(cost int64) gap.Amount {
	amount := gap.Amount(cost * m.CostDivisor * m.Sign())
	if m.Instance.Fuzzy != nil {
		return gap.Quarter(amount)
	}
	return amount
}

// Unit returns the size of one step of cost in the instance's own unit.
func (m *Model) Unit() float64 {
	if m.Instance.Fuzzy != nil {
		return gap.Amount(m.CostDivisor).Float() / 4
	}
	return gap.Amount(m.CostDivisor).Float()
}

// OriginsOf returns the instance's jobs that job j stands for.
func (m *Model) OriginsOf(j int) []int {
	if m.Origins == nil {
		return []int{j}
	}
	return m.Origins[j]
}

// Teams converts the model's agents to each job's agents in the instance, in rising order.
func (m *Model) Teams(agents []int) gap.Teams {
	teams := make(gap.Teams, len(m.Instance.Jobs))
	for j := range m.Jobs {
		for _, i := range m.Team(agents, j) {
			if i == m.Outside || i == Nobody {
				continue
			}
			for _, origin := range m.OriginsOf(j) {
				teams[origin] = append(teams[origin], i)
			}
		}
	}
	for _, team := range teams {
		slices.Sort(team)
	}
	return teams
}

// Assignment converts the model's agents to the instance's assignment by place.
func (m *Model) Assignment(agents []int) gap.Assignment {
	if m.Origins != nil || m.Instance.HasTeams() {
		return m.Instance.ByPlace(m.Teams(agents))
	}
	assignment := slices.Clone(agents)
	for j, i := range assignment {
		if i == m.Outside {
			assignment[j] = gap.None
		}
	}
	return assignment
}

// Adopt converts each job's agents in the instance to the model's. A pair that the model forbids is dropped.
// An empty place goes to Outside if the job may stay out and lost no agent so, and otherwise to Nobody.
func (m *Model) Adopt(teams gap.Teams) []int {
	agents := slices.Repeat([]int{Nobody}, m.PlaceCount())
	for j := range m.Jobs {
		var given []int
		if origins := m.OriginsOf(j); len(origins) > 0 {
			given = teams[origins[0]]
		}
		places := m.Team(agents, j)
		filled := 0
		for _, i := range given {
			if filled < len(places) && m.Allows(i, j) {
				places[filled] = i
				filled++
			}
		}
		// The agent of a pin within a team has a job of its own in the model, and so is not lost.
		if m.MayStayOut(j) && (filled == len(given) || m.Origins != nil) {
			for at := filled; at < len(places); at++ {
				places[at] = m.Outside
			}
		}
	}
	return agents
}

// AgentName returns what people call agent i.
func (m *Model) AgentName(i int) string {
	if i == m.Outside {
		return "nobody"
	}
	return m.Instance.AgentName(i)
}

// JobName returns what people call job j.
func (m *Model) JobName(j int) string {
	origins := m.OriginsOf(j)
	switch len(origins) {
	case 0:
		return "the places that cannot be filled"
	case 1:
		return m.Instance.JobName(origins[0])
	}
	return "the group of " + m.Instance.JobName(origins[0])
}
