package generate

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/portable"
	"gaplab/core/internal/random"
)

// tightness is an agent's capacity as a share of its total demand ÷ agents, in types C to E and osman.
const tightness = gap.One * 8 / 10

// The ranges of the draws in types A to C. Type osman has the same demands.
const (
	minDemand = 5
	maxDemand = 25
	minCost   = 10
	maxCost   = 50
)

func typeA(r Recipe, source *random.Source) *gap.Instance { return looseInstance(r, source, 10) }

func typeB(r Recipe, source *random.Source) *gap.Instance { return looseInstance(r, source, 7) }

// looseInstance gives every agent a capacity of tenths/10 × (9n/m + 0.4R), for n jobs and m agents.
// R is the largest load when each job takes its cheapest agent.
func looseInstance(r Recipe, source *random.Source, tenths int) *gap.Instance {
	in := gap.New(r.Agents, r.Jobs)
	demand := r.uniform(source, minDemand, maxDemand)
	in.Cost = r.uniform(source, minCost, maxCost)
	loads := make([]int, r.Agents)
	for j := range r.Jobs {
		cheapest := 0
		for i := range r.Agents {
			if in.Cost[i][j] < in.Cost[cheapest][j] {
				cheapest = i
			}
		}
		loads[cheapest] += int(demand[cheapest][j] / gap.One)
	}
	capacity := tenths * (90*r.Jobs + 4*slices.Max(loads)*r.Agents) / (100 * r.Agents)
	capacities := slices.Repeat([]gap.Amount{gap.Whole(capacity)}, r.Agents)
	in.Resources = []gap.Resource{{Demand: demand, Capacity: capacities}}
	return in
}

// tightInstance draws the first resource's demands, then the costs. Each further resource takes
// three quarters of the first demand and a quarter of a fresh draw, so that the resources agree but not fully.
func tightInstance(r Recipe, demand func() int, cost func(demand int) int) *gap.Instance {
	in := gap.New(r.Agents, r.Jobs)
	first := r.draw(func(int, int) gap.Amount { return gap.Whole(demand()) })
	in.Cost = r.draw(func(i, j int) gap.Amount { return gap.Whole(cost(int(first[i][j] / gap.One))) })
	in.Resources = []gap.Resource{shareOf(first, tightness, gap.One)}
	for range r.Resources - 1 {
		other := r.draw(func(i, j int) gap.Amount {
			// Adding 2 rounds to the nearest.
			return gap.Whole((3*int(first[i][j]/gap.One) + demand() + 2) / 4)
		})
		in.Resources = append(in.Resources, shareOf(other, tightness, gap.One))
	}
	return in
}

// typeC draws demands and costs independently.
func typeC(r Recipe, source *random.Source) *gap.Instance {
	demand := func() int { return source.Between(minDemand, maxDemand) }
	cost := func(int) int { return source.Between(minCost, maxCost) }
	return tightInstance(r, demand, cost)
}

// typeD has demands a from 1 to 100, and costs 111 − a + e with e from −10 to 10.
func typeD(r Recipe, source *random.Source) *gap.Instance {
	demand := func() int { return source.Between(1, 100) }
	cost := func(demand int) int { return 111 - demand + source.Between(-10, 10) }
	return tightInstance(r, demand, cost)
}

// typeE has demands a = 1 − 10 ln u and costs 1000/a − 10v, with u and v uniform between 0 and 1.
// Every agent has room for its largest job.
func typeE(r Recipe, source *random.Source) *gap.Instance {
	demand := func() int { return int(1 - portable.Mul(10, portable.Log(1-source.Float()))) }
	cost := func(demand int) int { return max(0, int(1000/float64(demand)-portable.Mul(10, source.Float()))) }
	in := tightInstance(r, demand, cost)
	for _, resource := range in.Resources {
		for i, row := range resource.Demand {
			resource.Capacity[i] = max(resource.Capacity[i], slices.Max(row))
		}
	}
	return in
}

// typeOsman is type C with profits from 15 to 25.
func typeOsman(r Recipe, source *random.Source) *gap.Instance {
	demand := func() int { return source.Between(minDemand, maxDemand) }
	profit := func(int) int { return source.Between(15, 25) }
	in := tightInstance(r, demand, profit)
	in.Objective = gap.MaxProfit
	return in
}
