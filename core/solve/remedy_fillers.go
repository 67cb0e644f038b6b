package solve

import (
	"errors"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/reduce"
)

var errTooLarge = errors.New("this instance is too large to work out the least such change")

// filling is an instance without costs that takes fillers: jobs that stand for a change in one agent's limit.
// Its resources are the original's capacities and then its minimums, so that a filler can count for one alone.
type filling struct {
	*gap.Instance
	original         *gap.Instance
	ceilings, floors []gap.Limit
}

func newFilling(in *gap.Instance) *filling {
	f := &filling{Instance: withoutCosts(in), original: in}
	f.Resources, f.MaxJobs, f.MinJobs = nil, nil, nil
	for _, limit := range in.Limits() {
		if hasCapacity(in, limit) {
			f.ceilings = append(f.ceilings, limit)
			f.addResource(limit.Demand, limit.Capacity)
		}
		if hasMinimum(in, limit) {
			f.floors = append(f.floors, limit)
		}
	}
	for k, limit := range f.floors {
		// More than the minimum is of no use, and could take a total past its limit.
		demand := func(i, j int) gap.Amount { return min(limit.Demand(i, j), limit.Minimum(i)) }
		f.addResource(demand, func(int) gap.Amount { return gap.Unlimited })
		for i := range in.Agents {
			f.floor(k).Minimum[i] = limit.Minimum(i)
		}
	}
	return f
}

// floor returns the resource that holds the minimums of floors[k].
func (f *filling) floor(k int) *gap.Resource { return &f.Resources[len(f.ceilings)+k] }

// addResource must come before the first filler.
func (f *filling) addResource(demand func(i, j int) gap.Amount, capacity func(i int) gap.Amount) {
	resource := gap.Resource{Demand: gap.NewMatrix(len(f.Agents), len(f.Jobs))}
	for i, row := range resource.Demand {
		for j := range row {
			row[j] = demand(i, j)
		}
		resource.Capacity = append(resource.Capacity, capacity(i))
	}
	// Only a resource with minimums may be unlimited.
	if slices.Contains(resource.Capacity, gap.Unlimited) {
		resource.Minimum = make([]gap.Amount, len(f.Agents))
	}
	f.Resources = append(f.Resources, resource)
}

// addFiller adds a job that only one agent may take, that needs nothing so far, and that may stay out at a price.
func (f *filling) addFiller(agent int, price gap.Amount) (job int, err error) {
	job = len(f.Jobs)
	if gap.CheckSize(len(f.Agents), job+1, len(f.Resources)) != nil {
		return 0, errTooLarge
	}
	f.AddJob()
	for _, rule := range f.Rules() {
		if field := rule.Field(); field.Scope != gap.ByGroup {
			field.ClearJob(f.Instance, job)
		}
	}
	for i := range f.Agents {
		f.Cost[i][job] = 0
		for _, r := range f.Resources {
			r.Demand[i][job] = 0
		}
		if i != agent {
			f.Forbid(i, job)
		}
	}
	f.UnassignedCost[job] = &price
	return job, nil
}

// fillerSizes returns sizes of which some add up to any distance, up to a reach, between agent i's use and a bound.
func fillerSizes(in *gap.Instance, limit gap.Limit, i int, bound, reach gap.Amount) []gap.Amount {
	step := bound
	for j := range in.Jobs {
		if in.Allows(i, j) {
			step = reduce.GCD(step, limit.Demand(i, j))
		}
	}
	var sizes []gap.Amount
	for size := step; reach > 0; size *= 2 {
		sizes = append(sizes, size)
		reach -= size
	}
	return sizes
}

func hasCapacity(in *gap.Instance, limit gap.Limit) bool {
	return anyAgent(in, func(i int) bool { return limit.Capacity(i) < gap.Unlimited })
}

func hasMinimum(in *gap.Instance, limit gap.Limit) bool {
	return anyAgent(in, func(i int) bool { return limit.Minimum(i) > 0 })
}

// owesAny reports whether agent i has a minimum in one of the limits.
func owesAny(limits []gap.Limit, i int) bool {
	return slices.ContainsFunc(limits, func(limit gap.Limit) bool { return limit.Minimum(i) > 0 })
}

func anyAgent(in *gap.Instance, holds func(i int) bool) bool {
	for i := range in.Agents {
		if holds(i) {
			return true
		}
	}
	return false
}
