package lourenco

import (
	"math"

	"gaplab/core/internal/search"
)

// trails is the pheromone of the MAX-MIN ant system of section 3.3.
type trails struct {
	m *search.Model
	// level holds τ by pair, and least and most are τmin and τmax.
	level       []float64
	least, most float64
	// persistence is ρ, and greed is p0.
	persistence, greed float64
}

// newTrails starts each trail at 1 over the pair's cost, or at its profit.
func newTrails(m *search.Model, persistence, greed float64) *trails {
	t := &trails{
		m:           m,
		level:       make([]float64, m.Agents*m.Jobs),
		least:       math.Inf(1),
		persistence: persistence,
		greed:       greed * max(0, float64(m.Jobs-m.Agents)/float64(m.Jobs)),
	}
	stats := m.CostStats()
	lowest := min(float64(stats.Least*m.Sign()), float64(stats.Most*m.Sign()))
	offset := 0.0
	if lowest <= 0 {
		offset = stats.Range()/shiftDivisor - lowest
	}
	for pair := range t.level {
		if m.Cost[pair] == search.Forbidden {
			continue
		}
		level := float64(m.Cost[pair]*m.Sign()) + offset
		if m.Sign() > 0 {
			level = 1 / level
		}
		t.level[pair] = level
		t.least = min(t.least, level)
		t.most = max(t.most, level)
	}
	t.least *= leastTrailShare
	t.most *= float64(m.Jobs)
	return t
}

// update lets every trail fade, and strengthens those of an assignment.
func (t *trails) update(agents []int, feasible bool) {
	deposit := t.most * infeasibleDeposit
	if feasible {
		deposit = t.most * feasibleDeposit
	}
	for j, chosen := range agents {
		for i := range t.m.Agents {
			level := float64(t.level[t.m.Pair(i, j)] * t.persistence)
			if i == chosen {
				level += float64(deposit)
			}
			t.level[t.m.Pair(i, j)] = max(t.least, min(level, t.most))
		}
	}
}

// percent returns the pair's trail in % of τmax.
func (t *trails) percent(i, j int) float64 { return 100 * t.level[t.m.Pair(i, j)] / t.most }
