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

// Assignment converts the model's agents to the instance's.
func (m *Model) Assignment(agents []int) gap.Assignment {
	assignment := slices.Clone(agents)
	for j, i := range assignment {
		if i == m.Outside {
			assignment[j] = gap.None
		}
	}
	return assignment
}

// Adopt converts an assignment to the model's agents. A job whose pair the model forbids goes to Nobody.
func (m *Model) Adopt(assignment gap.Assignment) []int {
	agents := slices.Clone(assignment)
	for j, i := range agents {
		if i == gap.None {
			i = m.Outside
		}
		if i != Nobody && !m.Allows(i, j) {
			i = Nobody
		}
		agents[j] = i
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
func (m *Model) JobName(j int) string { return m.Instance.JobName(j) }
