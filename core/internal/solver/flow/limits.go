package flow

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Limit is how many jobs an agent takes.
type Limit struct{ Fewest, Most int }

// JobLimits returns each agent's limit. It returns nil if [Solve] does not apply: if a limit depends on which jobs,
// agents may close, jobs stay apart, the objective is the largest load, or the costs are too far apart.
func JobLimits(m *search.Model) []Limit {
	if m.Bottleneck || m.CostStats().Range()*float64(m.Jobs+m.Agents) > longestPath {
		return nil
	}
	if m.Rules != nil && m.Rules.Apart != nil {
		return nil
	}
	limits := slices.Repeat([]Limit{{Most: m.PlaceCount()}}, m.Agents)
	for i := range limits {
		if m.MayClose(i) {
			return nil
		}
		for k := range m.Resources {
			if !limits[i].narrow(m, i, k) {
				return nil
			}
		}
	}
	return limits
}

// narrow takes in agent i's limits of resource k, and reports whether those only count jobs.
func (l *Limit) narrow(m *search.Model, i, k int) bool {
	least, most, total := demandRange(m, i, k)
	if capacity := m.Capacities(i)[k]; total > capacity {
		if least == 0 || capacity/least != capacity/most {
			return false
		}
		l.Most = min(l.Most, int(capacity/most))
	}
	if m.Rules == nil || m.Minimums(i)[k] == 0 {
		return true
	}
	// So much is still short of the minimum.
	short := m.Minimums(i)[k] - 1
	if short >= total || least == 0 || short/least != short/most {
		return false
	}
	l.Fewest = max(l.Fewest, int(short/most)+1)
	return true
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
