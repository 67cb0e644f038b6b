package search

import (
	"cmp"
	"slices"
)

// Pools groups the agents that differ only in their capacities: a job costs and needs the same with each of them that
// has room for it. A pool's first agent may take every job that another may. An agent like no other is a pool of one.
func (m *Model) Pools() [][]int {
	largestFirst := func(a, b int) int { return cmp.Compare(m.Size(m.Capacities(b)), m.Size(m.Capacities(a))) }
	var pools [][]int
	for _, i := range sorted(m.Agents, largestFirst) {
		if at := slices.IndexFunc(pools, func(pool []int) bool { return m.covers(pool[0], i) }); at >= 0 {
			pools[at] = append(pools[at], i)
		} else {
			pools = append(pools, []int{i})
		}
	}
	return pools
}

// covers reports whether agent i is the same as agent first, but for the jobs that it has no room for.
func (m *Model) covers(first, i int) bool {
	for j := range m.Jobs {
		same := m.PairCost(first, j) == m.PairCost(i, j) && slices.Equal(m.Demands(first, j), m.Demands(i, j))
		if !same && (m.Allows(i, j) || m.hasCapacityFor(i, m.Demands(first, j))) {
			return false
		}
	}
	return true
}

func (m *Model) hasCapacityFor(i int, demands []int64) bool {
	for k, demand := range demands {
		if demand > m.Capacities(i)[k] {
			return false
		}
	}
	return true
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
			p.Costs(j)[at] = m.PairCost(pool[0], j)
			for k, demand := range m.Demands(pool[0], j) {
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
