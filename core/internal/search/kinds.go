package search

import (
	"cmp"
	"slices"
)

// JobKinds groups the jobs that have the same costs and demands with every agent, and so are interchangeable.
func (m *Model) JobKinds() [][]int {
	width := m.Agents * m.Resources
	return group(m.Jobs, func(a, b int) int {
		if order := slices.Compare(m.Costs(a), m.Costs(b)); order != 0 {
			return order
		}
		return slices.Compare(m.Demand[a*width:][:width], m.Demand[b*width:][:width])
	})
}

// AgentKinds groups the agents that have the same limits and opening cost, and the same costs and demands for all jobs.
func (m *Model) AgentKinds() [][]int {
	return group(m.Agents, func(a, b int) int {
		order := slices.Compare(m.Capacities(a), m.Capacities(b))
		if m.Rules != nil {
			// Outside is like no other, since it may take several places of a job.
			if (a == m.Outside) != (b == m.Outside) {
				return a - b
			}
			order = cmp.Or(order, slices.Compare(m.Minimums(a), m.Minimums(b)),
				cmp.Compare(m.Rules.Opening[a], m.Rules.Opening[b]))
		}
		for j := 0; j < m.Jobs && order == 0; j++ {
			if order = cmp.Compare(m.PairCost(a, j), m.PairCost(b, j)); order == 0 {
				order = slices.Compare(m.Demands(a, j), m.Demands(b, j))
			}
		}
		return order
	})
}

// sorted returns the numbers below count in the order of compare.
func sorted(count int, compare func(a, b int) int) []int {
	order := make([]int, count)
	for at := range order {
		order[at] = at
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(compare(a, b), a-b) })
	return order
}

// group splits the numbers below count into the lists of those that compare as equal.
func group(count int, compare func(a, b int) int) [][]int {
	order := sorted(count, compare)
	var groups [][]int
	first := 0
	for at := 1; at <= count; at++ {
		if at == count || compare(order[first], order[at]) != 0 {
			groups = append(groups, order[first:at:at])
			first = at
		}
	}
	return groups
}

// HasOneSizePerJob reports whether each job needs the same with every agent that may take it, Outside apart.
func (m *Model) HasOneSizePerJob() bool {
	for j := range m.Jobs {
		var size []int64
		for i := range m.Agents {
			if i == m.Outside || !m.Allows(i, j) {
				continue
			}
			if size != nil && !slices.Equal(size, m.Demands(i, j)) {
				return false
			}
			size = m.Demands(i, j)
		}
	}
	return true
}
