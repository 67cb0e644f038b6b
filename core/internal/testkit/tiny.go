package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// The largest tiny instance.
const (
	tinyAgents = 4
	tinyJobs   = 7
)

// Tiny returns an instance that can be enumerated, of any objective, with any rule, and numbers of every awkward kind.
func Tiny(seed uint64) *gap.Instance {
	r := random.New(seed)
	in := gap.New(r.Between(1, tinyAgents), r.Between(1, tinyJobs))
	in.Objective = oneOf(r, gap.MinCost, gap.MinCost, gap.MaxProfit, gap.MinMaxLoad)
	signed := oneIn(r, 3)
	in.Cost = fill(in, numbers(r, signed))
	for range oneOf(r, 0, 1, 1, 1, 1, 2, 3) {
		in.Resources = append(in.Resources, tightResource(r, in))
	}
	if in.Objective == gap.MinMaxLoad && len(in.Resources) > 0 && oneIn(r, 2) {
		in.Cost = nil
	}
	addRules(r, in)
	return in
}

// oneOf draws a choice. One that is listed twice is twice as likely.
func oneOf[T any](r *random.Source, choices ...T) T { return choices[r.Below(len(choices))] }

// oneIn is true with a probability of 1/n.
func oneIn(r *random.Source, n int) bool { return r.Below(n) == 0 }

// tightResource returns a resource whose capacities some jobs meet exactly, or miss by the least amount.
func tightResource(r *random.Source, in *gap.Instance) gap.Resource {
	resource := gap.Resource{Demand: fill(in, numbers(r, false))}
	for _, row := range resource.Demand {
		var capacity gap.Amount
		for _, demand := range row {
			if r.Below(len(in.Agents)+1) < 2 {
				capacity += demand
			}
		}
		capacity -= gap.Amount(r.Below(2))
		resource.Capacity = append(resource.Capacity, min(gap.MaxAmount/2, max(0, capacity)))
	}
	return resource
}

// numbers chooses a kind of number, and returns a function that draws numbers of that kind.
func numbers(r *random.Source, signed bool) func() gap.Amount {
	const (
		one   = int(gap.One)
		kinds = 8
	)
	kind := r.Below(kinds)
	return func() gap.Amount {
		byKind := [kinds]int{
			r.Below(3) * one,                  // many ties and zeros
			r.Between(1, 20) * one,            // small and whole
			r.Between(0, 100) * one,           // whole
			r.Between(1, 50) * one / 10,       // tenths
			r.Between(0, 20*one),              // every decimal place
			r.Between(0, 100_000_000_000*one), // huge
			50_000_000_000*one + r.Below(9),   // huge, and apart only in the last place
			r.Between(1, 9) * one * max(1, 10_000_000_000*(r.Below(6)/5)), // small, with a few huge
		}
		value := gap.Amount(byKind[kind])
		if signed && oneIn(r, 2) {
			return -value
		}
		return value
	}
}

func fill(in *gap.Instance, draw func() gap.Amount) gap.Matrix {
	matrix := gap.NewMatrix(len(in.Agents), len(in.Jobs))
	for _, row := range matrix {
		for j := range row {
			row[j] = draw()
		}
	}
	return matrix
}

func addRules(r *random.Source, in *gap.Instance) {
	agents := len(in.Agents)
	jobs := len(in.Jobs)
	for range r.Below(2) * r.Below(agents*jobs/2+1) {
		in.Forbid(r.Below(agents), r.Below(jobs))
	}
	if oneIn(r, 5) {
		in.Pinned = slices.Repeat([]int{gap.None}, jobs)
		in.Pinned[r.Below(jobs)] = r.Below(agents)
	}
	if oneIn(r, 4) {
		for range agents {
			in.MaxJobs = append(in.MaxJobs, r.Between(0, 4))
		}
	}
	if oneIn(r, 4) && in.Objective != gap.MinMaxLoad {
		in.UnassignedCost = make([]*gap.Amount, jobs)
		draw := numbers(r, true)
		for range jobs {
			in.UnassignedCost[r.Below(jobs)] = new(draw())
		}
	}
}

// TinyFuzzy returns a tiny instance with triangular costs and capacities.
func TinyFuzzy(seed uint64, model gap.FuzzyModel) *gap.Instance {
	in := Tiny(seed)
	r := random.New(^seed)
	if in.Objective == gap.MinMaxLoad && model == gap.MaxMin {
		in.Objective = gap.MinCost
	}
	in.Fuzzy = &gap.Fuzzy{Model: model, Alpha: gap.Whole(r.Below(11)) / 10}
	in.Cost = fill(in, func() gap.Amount { return gap.Whole(r.Between(-5, 40)) / 2 })
	in.CostLow = in.Clone().Cost
	in.CostHigh = in.Clone().Cost
	widest := oneOf(r, 1, 3, 30)
	for i, row := range in.Cost {
		for j := range row {
			in.CostLow[i][j] -= gap.Whole(r.Below(widest))
			in.CostHigh[i][j] += gap.Whole(r.Below(widest))
		}
	}
	for j, cost := range in.UnassignedCost {
		if cost != nil {
			in.UnassignedCost[j] = new(gap.Whole(r.Below(30)))
		}
	}
	for k := range in.Resources {
		resource := &in.Resources[k]
		for _, mode := range resource.Capacity {
			resource.CapacityLow = append(resource.CapacityLow, mode/2)
			resource.CapacityHigh = append(resource.CapacityHigh, mode+mode/3)
		}
	}
	return in
}
