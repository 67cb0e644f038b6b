package solve

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

func hasCapacities(in *gap.Instance) bool {
	return slices.ContainsFunc(in.Limits(), func(limit gap.Limit) bool { return hasCapacity(in, limit) })
}

// LeastExtraCapacity returns the remedy that adds as little capacity as it can, summed over agents and limits.
//
// Each agent gets ample capacity, filled up by jobs of sizes 1, 2, 4 and so on that only it may take.
// Leaving one of those out costs its size, and is the same as buying that much capacity.
func LeastExtraCapacity(in *gap.Instance) (*Remedy, error) {
	f := newFilling(in)
	if err := f.closeByJobs(); err != nil {
		return nil, err
	}
	for k, limit := range f.ceilings {
		for i := range in.Agents {
			for _, size := range fillerSizes(in, limit, i, limit.Capacity(i), mostOverload(in, limit, i)) {
				capacity := &f.Resources[k].Capacity[i]
				job, err := f.addFiller(i, size)
				if err != nil || *capacity+size > gap.MaxAmount {
					return nil, errTooLarge
				}
				f.Resources[k].Demand[i][job] = size
				*capacity += size
			}
		}
	}
	return &Remedy{
		Instance: f.Instance,
		original: in,
		apply:    raiseLimits,
		failure:  "no extra capacity would do",
		utmost:   withoutCapacities(in),
	}, f.Validate()
}

// mostOverload returns by how much agent i would pass its capacity with every job.
func mostOverload(in *gap.Instance, limit gap.Limit, i int) gap.Amount {
	overload := -limit.Capacity(i)
	for j := range in.Jobs {
		// An overload past MaxAmount is refused anyway, and the sum must not overflow.
		if in.Allows(i, j) && overload < gap.MaxAmount {
			overload += limit.Demand(i, j)
		}
	}
	return overload
}

// closeByJobs replaces the opening costs, under which fillers would keep every agent open.
// An agent that may close gets a job that meets all of its minimums, and leaves no room for any real job.
func (f *filling) closeByJobs() error {
	in := f.original
	f.OpenCost = nil
	var closable []int
	for i := range in.Agents {
		if in.MayClose(i) && owesAny(f.floors, i) {
			closable = append(closable, i)
		}
	}
	if closable == nil {
		return nil
	}
	gate, room := len(f.Resources), gap.Whole(len(in.Jobs))
	f.addResource(in.JobCount().Demand, func(int) gap.Amount { return room })
	for _, i := range closable {
		job, err := f.addFiller(i, 0)
		if err != nil {
			return err
		}
		f.Resources[gate].Demand[i][job] = room
		for k, limit := range f.floors {
			f.floor(k).Demand[i][job] = limit.Minimum(i)
		}
	}
	return nil
}

func withoutCapacities(in *gap.Instance) *gap.Instance {
	out := new(*in)
	out.MaxJobs, out.Resources = nil, slices.Clone(in.Resources)
	for k := range out.Resources {
		r := &out.Resources[k]
		r.Capacity = slices.Repeat([]gap.Amount{gap.Unlimited}, len(in.Agents))
		r.CapacityLow, r.CapacityHigh = nil, nil
	}
	return out
}

func raiseLimits(in *gap.Instance, teams gap.Teams) (string, error) {
	limits := in.Limits()
	excess := func(limit gap.Limit, i int, jobs []int) gap.Amount {
		return max(0, limit.Use(i, jobs)-limit.Capacity(i))
	}
	jobsOf := evenLoads(withoutCapacities(in), limits, teams, excess)
	var sentences []string
	for k, limit := range limits {
		extras := changes{noun: "agent", total: len(in.Agents)}
		for i, jobs := range jobsOf {
			if extra := excess(limit, i, jobs); extra > 0 {
				limit.Raise(i, extra)
				extras.add(in.AgentName(i), "by "+extra.Grouped())
			}
		}
		name := "jobs"
		if k < len(in.Resources) {
			name = limit.Name
		}
		if sentence := extras.sentence("Raise the limit on " + name + " for"); sentence != "" {
			sentences = append(sentences, sentence)
		}
	}
	return strings.Join(sentences, " "), nil
}
