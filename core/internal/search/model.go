package search

import (
	"math"
	"slices"

	"gaplab/core/gap"
)

const (
	// Forbidden is the cost of a pair that may not be used.
	Forbidden = math.MaxInt64
	// NoSolution is the cost of the best solution before there is one. As a bound, it proves that there is none.
	NoSolution = math.MaxInt64
	// NoBound is the bound before any is known.
	NoBound = math.MinInt64
	// Nobody is the agent of a job that is not placed yet.
	Nobody = -1
)

// Model is an instance reduced to whole numbers, minimisation and mandatory jobs. Package reduce makes it.
//
// Its tables have one more job than Jobs. That one, [Model.NoJob], costs and needs nothing,
// so that a shift is a swap with it and move formulas need no special case.
type Model struct {
	Agents, Jobs, Resources int
	// Cost is indexed by [Model.Pair].
	Cost []int64
	// Demand is indexed by pair × Resources + resource.
	Demand []int64
	// Capacity is indexed by agent × Resources + resource.
	Capacity []int64
	// PerDemand is 1 over each resource's mean demand. It makes resources comparable.
	PerDemand []float64
	// Bottleneck means that the objective is the largest of the agents' cost sums, not their total.
	Bottleneck bool
	// Outside is the agent that stands for leaving a job out, or Nobody.
	Outside int
	// Rules is nil for the plain problem.
	Rules *Rules

	// Origins holds the instance's jobs that each job stands for, or is nil if the jobs are the instance's own.
	Origins [][]int
	// Instance gives names and units to what is reported.
	Instance *gap.Instance
	// CostDivisor is one step of Cost, in millionths, or in quarters of a millionth if the instance is fuzzy.
	CostDivisor int64
}

// Pair returns the index of agent i with job j.
func (m *Model) Pair(i, j int) int { return j*m.Agents + i }

// NoJob returns the job that costs and needs nothing.
func (m *Model) NoJob() int { return m.Jobs }

// Allows reports whether agent i may take job j.
func (m *Model) Allows(i, j int) bool { return m.Cost[j*m.Agents+i] != Forbidden }

// PairCost returns the cost of giving job j to agent i, or Forbidden.
func (m *Model) PairCost(i, j int) int64 { return m.Cost[j*m.Agents+i] }

// Costs returns job j's cost with each agent.
func (m *Model) Costs(j int) []int64 { return m.Cost[j*m.Agents : (j+1)*m.Agents] }

// DemandIndex returns where the pair's demands begin in Demand.
func (m *Model) DemandIndex(i, j int) int { return (j*m.Agents + i) * m.Resources }

// Demands returns the pair's demand of each resource.
func (m *Model) Demands(i, j int) []int64 {
	at := (j*m.Agents + i) * m.Resources
	return m.Demand[at : at+m.Resources]
}

// Capacities returns agent i's capacity of each resource.
func (m *Model) Capacities(i int) []int64 { return m.Capacity[i*m.Resources : (i+1)*m.Resources] }

// Size returns amounts of the resources as one number, in mean demands.
func (m *Model) Size(amounts []int64) float64 {
	size := 0.0
	for k, amount := range amounts {
		size += float64(float64(amount) * m.PerDemand[k])
	}
	return size
}

// CapacityShare returns the shares of agent i's capacities that job j takes, added up.
func (m *Model) CapacityShare(i, j int) float64 {
	share := 0.0
	for k, demand := range m.Demands(i, j) {
		share += float64(demand) / float64(max(1, m.Capacities(i)[k]))
	}
	return share
}

// CostStats describes the costs of the allowed pairs.
type CostStats struct {
	Least, Most int64
	// MeanSize is the mean absolute cost.
	MeanSize float64
}

// Range returns the distance between the extreme costs, or 1 if all are equal.
func (s CostStats) Range() float64 { return max(1, float64(s.Most)-float64(s.Least)) }

// CostStats scans the costs.
func (m *Model) CostStats() CostStats {
	stats := CostStats{Least: math.MaxInt64, Most: math.MinInt64}
	count := 0.0
	for _, cost := range m.Cost[:m.Jobs*m.Agents] {
		if cost != Forbidden {
			stats.Least = min(stats.Least, cost)
			stats.Most = max(stats.Most, cost)
			stats.MeanSize += math.Abs(float64(cost))
			count++
		}
	}
	stats.MeanSize = max(1, stats.MeanSize/count)
	return stats
}

// Objective returns the value of a complete assignment of allowed pairs.
func (m *Model) Objective(agents []int) int64 {
	if m.Bottleneck {
		return slices.Max(m.loads(agents))
	}
	var total int64
	if m.Rules != nil {
		for _, load := range m.loads(agents) {
			total += load
		}
		return total
	}
	for j, i := range agents {
		total += m.PairCost(i, j)
	}
	return total
}

// WithCosts returns the model with other costs, which must forbid at least the same pairs.
func (m *Model) WithCosts(costs []int64) *Model {
	other := *m
	other.Cost = costs
	return &other
}

// MeasureDemands sets PerDemand.
func (m *Model) MeasureDemands() {
	m.PerDemand = make([]float64, m.Resources)
	for k := range m.Resources {
		total, count := 0.0, 0.0
		for at := k; at < len(m.Demand); at += m.Resources {
			if m.Demand[at] != 0 {
				total += math.Abs(float64(m.Demand[at]))
				count++
			}
		}
		m.PerDemand[k] = max(1, count) / max(1, total)
	}
}

// PenaltyScale converts a price per unit of overload, chosen for OR-Library's small instances,
// to this model's price per mean demand.
func (m *Model) PenaltyScale() float64 {
	return m.CostStats().MeanSize / referenceCost * referenceDemand
}
