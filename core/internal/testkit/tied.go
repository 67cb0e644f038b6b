package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// tiedJobs is the most jobs of a tied instance.
const tiedJobs = 8

// Tied returns an instance that can be enumerated and is shaped like planners' data: a job has one size for all
// agents, costs are rates times sizes, some jobs are equal, some agents are alike, and a huge cost may stand for never.
func Tied(seed uint64) *gap.Instance {
	r := random.New(seed)
	in := blank(r.Between(2, tinyAgents), r.Between(3, tiedJobs), oneOf(r, 1, 1, 1, 2, 2, 3))
	in.Objective = oneOf(r, gap.MinCost, gap.MinCost, gap.MaxProfit, gap.MinMaxLoad)
	jobs := originals(r, len(in.Jobs))
	agents := originals(r, len(in.Agents))
	for k := range in.Resources {
		setSizes(r, &in.Resources[k], jobs)
	}
	setRatedCosts(r, in, agents, jobs)
	if in.Objective != gap.MinMaxLoad && oneIn(r, 3) {
		for _, size := range in.Resources[0].Demand[0] {
			in.UnassignedCost = append(in.UnassignedCost, new(size*gap.Amount(seed%7)))
		}
	}
	if oneIn(r, 5) {
		addRules(r, in)
	}
	return in
}

// originals returns, for each of count things, the first one that it is a copy of, which may be itself.
func originals(r *random.Source, count int) []int {
	list := make([]int, count)
	odds := r.Between(1, 4)
	for at := range list {
		list[at] = at
		if at > 0 && oneIn(r, odds) {
			list[at] = list[r.Below(at)]
		}
	}
	return list
}

// setSizes gives each job one size, and the agents about as much room as they need between them.
func setSizes(r *random.Source, resource *gap.Resource, jobs []int) {
	largest := oneOf(r, 3, 9, 9, 40, 30_000)
	sizes := make([]gap.Amount, len(jobs))
	total := 0
	for j, original := range jobs {
		sizes[j] = gap.Whole(r.Between(1, largest))
		sizes[j] = sizes[original]
		total += int(sizes[j] / gap.One)
	}
	spread := oneOf(r, 0, 0, largest/2)
	common := total/len(resource.Capacity) + 1 + r.Below(largest/2+1)
	for i := range resource.Capacity {
		resource.Demand[i] = slices.Clone(sizes)
		resource.Capacity[i] = gap.Whole(common + r.Between(0, spread))
	}
}

// setRatedCosts sets the costs to each agent's rates times the sizes, with a little noise or none.
func setRatedCosts(r *random.Source, in *gap.Instance, agents, jobs []int) {
	noise := oneOf(r, 0, 0, 3, 20)
	never := gap.Whole(oneOf(r, 0, 0, 99_999, 10_000_000_000))
	if in.Maximises() {
		never = -never
	}
	for i, row := range in.Cost {
		for _, resource := range in.Resources {
			rate := gap.Amount(r.Between(0, 4))
			for j, size := range resource.Demand[i] {
				row[j] += rate * size
			}
		}
		for j, original := range jobs {
			row[j] += gap.Whole(r.Between(0, noise))
			if never != 0 && oneIn(r, 3) {
				row[j] = never
			}
			row[j] = row[original]
		}
		copy(row, in.Cost[agents[i]])
	}
}

// Awkward returns Tiny and Tied instances in turn.
func Awkward(seed uint64) *gap.Instance {
	if seed%2 == 0 {
		return Tiny(seed / 2)
	}
	return Tied(seed / 2)
}
