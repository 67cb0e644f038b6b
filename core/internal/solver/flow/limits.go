package flow

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// JobLimits returns how many jobs each agent can take. It returns nil if [Solve] does not apply: if that number
// depends on which jobs, the objective is the largest load, or the costs are too far apart.
func JobLimits(m *search.Model) []int {
	if m.Bottleneck || m.CostStats().Range()*float64(m.Jobs+m.Agents) > longestPath {
		return nil
	}
	limits := slices.Repeat([]int{m.Jobs}, m.Agents)
	for i := range limits {
		for k, capacity := range m.Capacities(i) {
			least, most, total := demandRange(m, i, k)
			if total <= capacity {
				continue
			}
			if least == 0 || capacity/least != capacity/most {
				return nil
			}
			limits[i] = min(limits[i], int(capacity/most))
		}
	}
	return limits
}

// demandRange describes the demands of resource k among the jobs that agent i may take.
func demandRange(m *search.Model, i, k int) (least, most, total int64) {
	least = math.MaxInt64
	for j := range m.Jobs {
		if m.Allows(i, j) {
			demand := m.Demands(i, j)[k]
			least = min(least, demand)
			most = max(most, demand)
			total += demand
		}
	}
	return least, most, total
}
