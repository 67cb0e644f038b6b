package auto

import (
	"slices"

	"gaplab/core/internal/search"
)

// loadRange holds the least and the most that each agent's load can be, whatever the capacities.
type loadRange struct {
	model       *search.Model
	least, most []int64
}

func newLoadRange(m *search.Model) loadRange {
	r := loadRange{model: m, least: make([]int64, m.Agents), most: make([]int64, m.Agents)}
	for pair, cost := range m.Cost {
		if cost != search.Forbidden {
			r.least[pair%m.Agents] += min(cost, 0)
			r.most[pair%m.Agents] += max(cost, 0)
		}
	}
	return r
}

// boundByJobs uses that some agent must take each job, and at best also takes every job of negative cost.
func (r loadRange) boundByJobs() int64 {
	bound := slices.Max(r.least)
	highest := slices.Max(r.most)
	for j := range r.model.Jobs {
		least := highest
		for i, cost := range r.model.Costs(j) {
			if cost != search.Forbidden {
				least = min(least, r.least[i]+max(cost, 0))
			}
		}
		bound = max(bound, least)
	}
	return bound
}
