// Package reduce turns an instance into the plain model that every algorithm searches.
//
// It knows the rules only as parts of an integer programme (see [gap.Linear]):
//   - profits become negative costs, and triangular costs four times their weighted means;
//   - a pair is forbidden if a rule fixes x_ij at 0, or if a demand is past a capacity on its own;
//   - the variables y_j, which leave jobs out, become one more agent with room for all;
//   - each limit of a rule becomes one more resource;
//   - the costs, and each resource, are divided by their greatest common divisor.
//
// The methods of [search.Model] convert costs and assignments back.
package reduce

import (
	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Rules returns the rules that the plain model holds in full. An algorithm that solves the model handles them.
func Rules() []gap.Rule {
	return []gap.Rule{gap.ForbiddenPairsRule, gap.PinsRule, gap.JobLimitsRule, gap.OptionalJobsRule}
}

// Model returns the plain model of a valid instance.
func Model(in *gap.Instance) *search.Model {
	linear := in.Linear()
	m := &search.Model{
		Agents: len(in.Agents),
		Jobs:   len(in.Jobs),
		// With no limit there is still a resource, which nothing uses.
		Resources:  max(1, len(linear.Limits)),
		Bottleneck: in.Objective == gap.MinMaxLoad,
		Outside:    search.Nobody,
		Instance:   in,
	}
	if linear.LeaveOut != nil {
		m.Outside = m.Agents
		m.Agents++
	}
	m.Cost = make([]int64, (m.Jobs+1)*m.Agents)
	m.Demand = make([]int64, len(m.Cost)*m.Resources)
	m.Capacity = make([]int64, m.Agents*m.Resources)
	for i := range in.Agents {
		for k, limit := range linear.Limits {
			m.Capacities(i)[k] = int64(limit.Capacity(i))
		}
	}
	for j := range m.Jobs {
		addCosts(m, j, linear.Excludes)
		addDemands(m, j, linear.Limits)
	}
	if linear.LeaveOut != nil {
		addOutside(m, linear.LeaveOut)
	}
	m.CostDivisor = DivideCosts(m.Cost)
	for k := range m.Resources {
		divideResource(m, k)
	}
	m.MeasureDemands()
	return m
}

func addCosts(m *search.Model, j int, excludes func(i, j int) bool) {
	in := m.Instance
	sign := m.Sign()
	costs := m.Costs(j)[:len(in.Agents)]
	for i := range costs {
		switch {
		case excludes != nil && excludes(i, j):
			costs[i] = search.Forbidden
		case in.Fuzzy != nil:
			costs[i] = sign * quarters(in.CostTriangle(i, j))
		default:
			costs[i] = sign * int64(in.PairCost(i, j))
		}
	}
}

// quarters returns the weighted mean with no rounding. A valid instance's fuzzy costs leave room for that.
func quarters(t gap.Triangle) int64 { return int64(t[0] + 2*t[1] + t[2]) }

// addDemands sets job j's demands, and forbids the pairs that cannot fit. A forbidden pair needs nothing.
func addDemands(m *search.Model, j int, limits []gap.Limit) {
	costs := m.Costs(j)[:len(m.Instance.Agents)]
	for k := range limits {
		demandOf := limits[k].Demand
		for i, cost := range costs {
			if cost == search.Forbidden {
				continue
			}
			demand := int64(demandOf(i, j))
			if demand <= m.Capacity[i*m.Resources+k] {
				m.Demand[m.DemandIndex(i, j)+k] = demand
			} else {
				costs[i] = search.Forbidden
				clear(m.Demands(i, j))
			}
		}
	}
}

func addOutside(m *search.Model, leaveOut func(j int) (gap.Amount, bool)) {
	for j := range m.Jobs {
		cost := &m.Cost[m.Pair(m.Outside, j)]
		value, optional := leaveOut(j)
		switch {
		case !optional:
			*cost = search.Forbidden
		case m.Instance.Fuzzy != nil:
			*cost = m.Sign() * quarters(gap.Crisp(value))
		default:
			*cost = m.Sign() * int64(value)
		}
	}
}
