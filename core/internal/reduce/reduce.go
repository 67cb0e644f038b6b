// Package reduce turns an instance into the model that every algorithm searches.
//
// It knows the rules only as parts of an integer programme (see [gap.Linear]):
//   - profits become negative costs, and triangular costs four times their weighted means;
//   - jobs that stay together become one, and a pin within a team becomes a job of its own;
//   - a pair is forbidden if a rule fixes x_ij at 0, or if a demand is past a capacity on its own;
//   - the variables y_j, which leave jobs out, become one more agent with room for all;
//   - each limit of a rule becomes one more resource;
//   - the costs, and each resource, are divided by their greatest common divisor.
//
// What remains of teams, minimums, opening costs and jobs kept apart goes into [search.Rules].
// The methods of [search.Model] convert costs and assignments back.
package reduce

import (
	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Rules returns the rules that the plain model holds in full. An algorithm that solves the model handles them.
func Rules() []gap.Rule {
	return []gap.Rule{gap.ForbiddenPairsRule, gap.PinsRule, gap.JobLimitsRule, gap.OptionalJobsRule, gap.TogetherRule}
}

// FurtherRules returns the rules that need [search.Rules].
func FurtherRules() []gap.Rule {
	return []gap.Rule{
		gap.JobMinimumsRule, gap.ResourceMinimumsRule, gap.TeamsRule, gap.OpeningCostsRule, gap.ApartRule,
	}
}

// Model returns the model of a valid instance.
func Model(in *gap.Instance) *search.Model {
	linear := in.Linear()
	jobs := modelJobs(in, linear)
	m := &search.Model{
		Agents: len(in.Agents),
		Jobs:   len(jobs),
		// With no limit there is still a resource, which nothing uses.
		Resources:  max(1, len(linear.Limits)),
		Bottleneck: in.Objective == gap.MinMaxLoad,
		Outside:    search.Nobody,
		Origins:    origins(jobs, len(in.Jobs)),
		Instance:   in,
	}
	if linear.LeaveOut != nil || len(jobs[0].origins) == 0 {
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
	for j := range jobs {
		addCosts(m, j, &jobs[j], linear.Excludes)
		addDemands(m, j, jobs[j].origins, linear.Limits)
	}
	var opening []int64
	if m.Rules = furtherRules(m, jobs, linear); m.Rules != nil {
		opening = m.Rules.Opening
	}
	m.CostDivisor = DivideCosts(m.Cost, opening)
	for k := range m.Resources {
		divideResource(m, k)
	}
	m.MeasureDemands()
	return m
}

func addCosts(m *search.Model, j int, job *job, excludes func(i, j int) bool) {
	in := m.Instance
	sign := m.Sign()
	costs := m.Costs(j)[:len(in.Agents)]
	for _, origin := range job.origins {
		for i, cost := range costs {
			switch {
			case cost == search.Forbidden || excludes != nil && excludes(i, origin):
				costs[i] = search.Forbidden
			case in.Fuzzy != nil:
				costs[i] += sign * quarters(in.CostTriangle(i, origin))
			default:
				costs[i] += sign * int64(in.PairCost(i, origin))
			}
		}
	}
	for i := 0; job.excludes != nil && i < len(costs); i++ {
		if job.excludes(i) {
			costs[i] = search.Forbidden
		}
	}
	if job.optional {
		m.Costs(j)[m.Outside] = modelCost(m, job.emptyValue)
	} else if m.Outside != search.Nobody {
		m.Costs(j)[m.Outside] = search.Forbidden
	}
}

// modelCost converts a crisp part of the objective.
func modelCost(m *search.Model, value gap.Amount) int64 {
	if m.Instance.Fuzzy != nil {
		return m.Sign() * quarters(gap.Crisp(value))
	}
	return m.Sign() * int64(value)
}

// quarters returns the weighted mean with no rounding. A valid instance's fuzzy costs leave room for that.
func quarters(t gap.Triangle) int64 { return int64(t[0] + 2*t[1] + t[2]) }

// addDemands sets job j's demands, and forbids the pairs that cannot fit. A forbidden pair needs nothing.
func addDemands(m *search.Model, j int, origins []int, limits []gap.Limit) {
	costs := m.Costs(j)[:len(m.Instance.Agents)]
	for k := range limits {
		for i, cost := range costs {
			if cost == search.Forbidden {
				continue
			}
			demand := int64(limits[k].Use(i, origins))
			if demand <= m.Capacity[i*m.Resources+k] {
				m.Demand[m.DemandIndex(i, j)+k] = demand
			} else {
				costs[i] = search.Forbidden
				clear(m.Demands(i, j))
			}
		}
	}
}
