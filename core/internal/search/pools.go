package search

import "slices"

// Pools groups the agents that differ only in their capacities: a job costs and needs the same with each of them that
// has room for it. An agent that is like no other is a pool of one.
func (m *Model) Pools() [][]int {
	var pools [][]int
	for i := range m.Agents {
		at := slices.IndexFunc(pools, func(pool []int) bool {
			return !slices.ContainsFunc(pool, func(other int) bool { return !m.alike(i, other) })
		})
		if at < 0 {
			pools = append(pools, []int{i})
		} else {
			pools[at] = append(pools[at], i)
		}
	}
	return pools
}

func (m *Model) alike(a, b int) bool {
	for j := range m.Jobs {
		same := m.PairCost(a, j) == m.PairCost(b, j) && slices.Equal(m.Demands(a, j), m.Demands(b, j))
		if !same && !m.isTooLargeFor(a, b, j) && !m.isTooLargeFor(b, a, j) {
			return false
		}
	}
	return true
}

// isTooLargeFor reports whether agent i may not take job j, and would have no room for what it needs with the other.
func (m *Model) isTooLargeFor(i, other, j int) bool {
	if m.Allows(i, j) {
		return false
	}
	for k, demand := range m.Demands(other, j) {
		if demand > m.Capacities(i)[k] {
			return true
		}
	}
	return false
}

// Pooled returns the model in which each of the pools is one agent, with the capacities of its members added up.
// If the pools are those of [Model.Pools], that is a relaxation.
func (m *Model) Pooled(pools [][]int) *Model {
	p := &Model{Agents: len(pools), Jobs: m.Jobs, Resources: m.Resources, PerDemand: m.PerDemand, Outside: Nobody}
	p.Cost = make([]int64, (p.Jobs+1)*p.Agents)
	p.Demand = make([]int64, len(p.Cost)*p.Resources)
	p.Capacity = make([]int64, p.Agents*p.Resources)
	totals := make([]int64, p.Resources)
	for at, pool := range pools {
		clear(totals)
		for j := range m.Jobs {
			i := pool[max(0, slices.IndexFunc(pool, func(i int) bool { return m.Allows(i, j) }))]
			p.Costs(j)[at] = m.PairCost(i, j)
			for k, demand := range m.Demands(i, j) {
				p.Demands(at, j)[k] = demand
				totals[k] += demand
			}
		}
		for _, i := range pool {
			for k, capacity := range m.Capacities(i) {
				// Room beyond the total demand is of no use, and the sum might overflow.
				p.Capacities(at)[k] += min(capacity, totals[k]-p.Capacities(at)[k])
			}
		}
	}
	return p
}
