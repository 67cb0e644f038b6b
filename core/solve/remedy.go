package solve

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/reduce"
)

// A Remedy is an instance whose optimum shows the cheapest way round an instance that has no solution.
type Remedy struct {
	// Instance is the one to solve.
	Instance *gap.Instance

	original *gap.Instance
	// leavesOut tells the remedy that drops jobs from the one that adds capacity.
	leavesOut bool
}

// Cure is a remedy's answer.
type Cure struct {
	// Summary says what must give, in the instance's own names.
	Summary string
	// Instance is the original with that change, so that it has a solution.
	Instance *gap.Instance
}

// Cure reads the result of solving the remedy's instance.
func (r *Remedy) Cure(result *Result) (*Cure, error) {
	switch {
	case result.Status == Infeasible:
		return nil, fmt.Errorf("no extra capacity would do, because %s", result.Reason)
	case result.Assignment == nil:
		return nil, errors.New("no way on was found in the time allowed")
	}
	in := r.original.Clone()
	apply := raiseLimits
	if r.leavesOut {
		apply = dropJobs
	}
	summary, err := apply(in, result.Assignment[:len(in.Jobs)])
	if err != nil {
		return nil, err
	}
	if result.Status != Optimal {
		summary += " That is the least found; less may do."
	}
	return &Cure{Summary: summary, Instance: in}, nil
}

// withoutCosts returns the instance with crisp capacities, in which nothing costs anything.
func withoutCosts(in *gap.Instance) *gap.Instance {
	out := in.Clone()
	out.Objective = gap.MinCost
	out.Fuzzy = nil
	out.Cost = gap.NewMatrix(len(in.Agents), len(in.Jobs))
	out.CostLow, out.CostHigh = nil, nil
	for k := range out.Resources {
		r := &out.Resources[k]
		for i := range r.Capacity {
			r.Capacity[i] = in.Capacity(k, i)
		}
		r.CapacityLow, r.CapacityHigh = nil, nil
	}
	out.UnassignedCost = make([]*gap.Amount, len(in.Jobs))
	for j := range in.Jobs {
		if in.Optional(j) {
			out.UnassignedCost[j] = new(gap.Amount)
		}
	}
	return out
}

// LeaveOutFewest returns the remedy that drops as few jobs as it can.
// A pinned job either goes to its agent or is dropped.
func LeaveOutFewest(in *gap.Instance) *Remedy {
	out := withoutCosts(in)
	// A pinned job cannot be optional, so forbidden pairs take the place of the pins.
	gap.PinsRule.Field().Remove(out)
	linear := in.Linear()
	for j := range in.Jobs {
		for i := range in.Agents {
			if !linear.Permits(i, j) {
				out.Forbid(i, j)
			}
		}
		if !in.Optional(j) {
			out.UnassignedCost[j] = new(gap.One)
		}
	}
	return &Remedy{Instance: out, original: in, leavesOut: true}
}

// dropJobs and raiseLimits change an instance so that an assignment keeps its rules, and say how.
func dropJobs(in *gap.Instance, assignment gap.Assignment) (string, error) {
	// Unnamed jobs keep the numbers that the user knows them by.
	for j := range in.Jobs {
		in.Jobs[j] = in.JobName(j)
	}
	var names []string
	for j, i := range slices.Backward(assignment) {
		if i == gap.None && !in.Optional(j) {
			names = append(names, in.JobName(j))
			in.RemoveJob(j)
		}
	}
	if len(in.Jobs) == 0 {
		return "", errors.New("not one of the jobs can be placed")
	}
	slices.Reverse(names)
	return fmt.Sprintf("Leave out %s: %s.", gap.Count(len(names), "job"), list(names)), nil
}

// LeastExtraCapacity returns the remedy that adds as little capacity as it can, summed over agents and limits.
//
// Each agent gets ample capacity, filled up by jobs of sizes 1, 2, 4 and so on that only it may take.
// Leaving one of those out costs its size, and is the same as buying that much capacity.
func LeastExtraCapacity(in *gap.Instance) (*Remedy, error) {
	out := withoutCosts(in)
	for _, rule := range in.Rules() {
		for _, limit := range rule.Linear(in).Limits {
			out.Resources = append(out.Resources, asResource(in, limit))
			rule.Field().Remove(out)
		}
	}
	for k, limit := range in.Limits() {
		for i := range in.Agents {
			for _, size := range fillerSizes(in, limit, i) {
				if err := addFiller(out, i, k, size); err != nil {
					return nil, err
				}
			}
		}
	}
	return &Remedy{Instance: out, original: in}, out.Validate()
}

// asResource returns a rule's limit as a resource, of which fillers can have demands of their own.
func asResource(in *gap.Instance, limit gap.Limit) gap.Resource {
	resource := gap.Resource{Name: limit.Name, Demand: gap.NewMatrix(len(in.Agents), len(in.Jobs))}
	for i, row := range resource.Demand {
		for j := range row {
			row[j] = limit.Demand(i, j)
		}
		resource.Capacity = append(resource.Capacity, min(limit.Capacity(i), gap.MaxAmount))
	}
	return resource
}

// fillerSizes returns sizes of which some add up to any overload that agent i could have.
func fillerSizes(in *gap.Instance, limit gap.Limit, i int) []gap.Amount {
	step := limit.Capacity(i)
	overload := -limit.Capacity(i)
	for j := range in.Jobs {
		// An overload past MaxAmount is refused anyway, and the sum must not overflow.
		if in.Allows(i, j) && overload < gap.MaxAmount {
			step = reduce.GCD(step, limit.Demand(i, j))
			overload += limit.Demand(i, j)
		}
	}
	var sizes []gap.Amount
	for size := step; overload > 0; size *= 2 {
		sizes = append(sizes, size)
		overload -= size
	}
	return sizes
}

// addFiller adds an optional job that only one agent may take, and as much capacity as it needs.
func addFiller(in *gap.Instance, agent, resource int, size gap.Amount) error {
	job := len(in.Jobs)
	capacity := &in.Resources[resource].Capacity[agent]
	if gap.CheckSize(len(in.Agents), job+1, len(in.Resources)) != nil || *capacity+size > gap.MaxAmount {
		return errors.New("this instance is too large to work out the least extra capacity")
	}
	in.AddJob()
	for i := range in.Agents {
		for _, r := range in.Resources {
			r.Demand[i][job] = 0
		}
	}
	for _, rule := range in.Rules() {
		rule.Field().ClearJob(in, job)
	}
	for i := range in.Agents {
		if i != agent {
			in.Forbid(i, job)
		}
	}
	in.UnassignedCost[job] = &size
	in.Resources[resource].Demand[agent][job] = size
	*capacity += size
	return nil
}

func raiseLimits(in *gap.Instance, assignment gap.Assignment) (string, error) {
	checked, err := gap.Check(in, assignment)
	if err != nil {
		return "", err
	}
	limits := in.Limits()
	var extras []string
	for i, jobs := range checked.Jobs {
		for _, limit := range limits {
			if extra := limit.Use(i, jobs) - limit.Capacity(i); extra > 0 {
				extras = append(extras, in.AgentName(i)+" "+limit.Raise(i, extra))
			}
		}
	}
	return "Give " + list(extras) + ".", nil
}
