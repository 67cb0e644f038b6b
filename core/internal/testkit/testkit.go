// Package testkit holds what the tests of several packages share: tiny random instances, enumeration, and the public benchmarks.
package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/search"
)

// Tiny returns an instance that can be enumerated, of any objective, with any rule, and numbers of every awkward kind.
func Tiny(seed uint64) *gap.Instance {
	r := random.New(seed)
	in := gap.New(r.Between(1, 4), r.Between(1, 7))
	in.Objective = []gap.Objective{gap.MinCost, gap.MinCost, gap.MaxProfit, gap.MinMaxLoad}[r.Below(4)]
	in.Cost = fill(in, numbers(r, r.Below(3) == 0))
	for range []int{0, 1, 1, 1, 1, 2, 3}[r.Below(7)] {
		resource := gap.Resource{Demand: fill(in, numbers(r, false))}
		for _, row := range resource.Demand {
			// The sum of some demands is a capacity that is met exactly.
			var capacity gap.Amount
			for _, demand := range row {
				if r.Below(len(in.Agents)+1) < 2 {
					capacity += demand
				}
			}
			resource.Capacity = append(resource.Capacity, min(gap.MaxAmount/2, max(0, capacity-gap.Amount(r.Below(2)))))
		}
		in.Resources = append(in.Resources, resource)
	}
	if in.Objective == gap.MinMaxLoad && len(in.Resources) > 0 && r.Below(2) == 0 {
		in.Cost = nil
	}
	addRules(r, in)
	return in
}

func numbers(r *random.Source, signed bool) func() gap.Amount {
	const one = int(gap.One)
	kind := r.Below(8)
	return func() gap.Amount {
		value := [...]int{
			r.Below(3) * one, r.Between(1, 20) * one, r.Between(0, 100) * one, r.Between(1, 50) * one / 10, r.Between(0, 20*one),
			r.Between(0, 100_000_000_000*one), 50_000_000_000*one + r.Below(9), r.Between(1, 9) * one * max(1, 10_000_000_000*(r.Below(6)/5)),
		}[kind]
		if signed && r.Below(2) == 0 {
			value = -value
		}
		return gap.Amount(value)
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
	agents, jobs := len(in.Agents), len(in.Jobs)
	for range r.Below(2) * r.Below(agents*jobs/2+1) {
		in.Forbid(r.Below(agents), r.Below(jobs))
	}
	if r.Below(5) == 0 {
		in.Pinned = slices.Repeat([]int{gap.None}, jobs)
		in.Pinned[r.Below(jobs)] = r.Below(agents)
	}
	if r.Below(4) == 0 {
		for range agents {
			in.MaxJobs = append(in.MaxJobs, r.Between(0, 4))
		}
	}
	if r.Below(4) == 0 && in.Objective != gap.MinMaxLoad {
		in.UnassignedCost = make([]*gap.Amount, jobs)
		for draw, left := numbers(r, true), jobs; left > 0; left-- {
			in.UnassignedCost[r.Below(jobs)] = new(draw())
		}
	}
}

// TinyFuzzy returns a tiny instance with triangular costs and capacities.
func TinyFuzzy(seed uint64, model gap.FuzzyModel) *gap.Instance {
	in, r := Tiny(seed), random.New(^seed)
	if in.Objective == gap.MinMaxLoad && model == gap.MaxMin {
		in.Objective = gap.MinCost
	}
	in.Fuzzy = &gap.Fuzzy{Model: model, Alpha: gap.Whole(r.Below(11)) / 10}
	in.Cost = fill(in, func() gap.Amount { return gap.Whole(r.Between(-5, 40)) / 2 })
	in.CostLow, in.CostHigh = in.Clone().Cost, in.Clone().Cost
	widest := []int{1, 3, 30}[r.Below(3)]
	for i, row := range in.Cost {
		for j := range row {
			in.CostLow[i][j] -= gap.Whole(r.Below(widest))
			in.CostHigh[i][j] += gap.Whole(r.Below(widest))
		}
	}
	for j, price := range in.UnassignedCost {
		if price != nil {
			in.UnassignedCost[j] = new(gap.Whole(r.Below(30)))
		}
	}
	for k := range in.Resources {
		resource := &in.Resources[k]
		for _, mode := range resource.Capacity {
			resource.CapacityLow, resource.CapacityHigh = append(resource.CapacityLow, mode/2), append(resource.CapacityHigh, mode+mode/3)
		}
	}
	return in
}

// Enumerate visits every feasible assignment, as the checker sees it.
func Enumerate(in *gap.Instance, visit func(*gap.Evaluation)) {
	assignment := make(gap.Assignment, len(in.Jobs))
	var place func(j int)
	place = func(j int) {
		if j == len(assignment) {
			if checked, _ := gap.Check(in, assignment); checked.Feasible() {
				visit(checked)
			}
			return
		}
		for i := gap.None; i < len(in.Agents); i++ {
			if assignment[j] = i; i == gap.None && in.Optional(j) || i != gap.None && in.Allows(i, j) && fitsSoFar(in, assignment[:j+1], i) {
				place(j + 1)
			}
		}
	}
	place(0)
}

func fitsSoFar(in *gap.Instance, assignment gap.Assignment, agent int) bool {
	for k, resource := range in.Resources {
		room := in.Capacity(k, agent)
		for j, i := range assignment {
			if i == agent {
				room -= resource.Demand[i][j]
			}
		}
		if room < 0 {
			return false
		}
	}
	return true
}

// Optimum returns the best objective by enumeration, or nil if nothing is feasible.
func Optimum(in *gap.Instance) (best *gap.Amount) {
	Enumerate(in, func(checked *gap.Evaluation) {
		if best == nil || checked.Objective != *best && checked.Objective > *best == in.Maximises() {
			best = &checked.Objective
		}
	})
	return best
}

type patientHost struct{}

func (patientHost) Interrupted() bool { return false }
func (patientHost) Exchange()         {}
func (patientHost) Sample()           {}

// NewRun returns a run that nothing interrupts.
func NewRun(in *gap.Instance, seed uint64) *search.Run {
	return search.NewRun(search.Reduce(in), seed, 0, patientHost{})
}
