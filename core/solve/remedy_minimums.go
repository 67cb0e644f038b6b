package solve

import (
	"errors"
	"slices"

	"gaplab/core/gap"
)

func hasMinimums(in *gap.Instance) bool {
	return slices.ContainsFunc(in.Limits(), func(limit gap.Limit) bool { return hasMinimum(in, limit) })
}

// LowerMinimums returns the remedy that takes as little off the minimums as it can, summed over agents and limits.
//
// Each agent gets jobs of sizes 1, 2, 4 and so on that only it may take, and that count only towards one minimum.
// Taking one costs its size, and is the same as lowering that minimum by as much.
func LowerMinimums(in *gap.Instance) (*Remedy, error) {
	f := newFilling(in)
	for k, limit := range f.floors {
		for i := range in.Agents {
			for _, size := range fillerSizes(in, limit, i, limit.Minimum(i), limit.Minimum(i)) {
				job, err := f.addFiller(i, 0)
				if err != nil {
					return nil, err
				}
				f.floor(k).Demand[i][job] = size
				f.Cost[i][job] = size
			}
		}
	}
	return &Remedy{
		Instance: f.Instance,
		original: in,
		apply:    lowerLimits,
		failure:  "no lower minimums would do",
		utmost:   withoutMinimums(in),
	}, f.Validate()
}

func withoutMinimums(in *gap.Instance) *gap.Instance {
	out := new(*in)
	out.MinJobs, out.Resources = nil, slices.Clone(in.Resources)
	for k := range out.Resources {
		out.Resources[k].Minimum = nil
	}
	return out
}

func lowerLimits(in *gap.Instance, teams gap.Teams) (string, error) {
	limits := in.Limits()
	shortfall := func(limit gap.Limit, i int, jobs []int) gap.Amount {
		if len(jobs) == 0 && in.MayClose(i) {
			return 0
		}
		return max(0, limit.Minimum(i)-limit.Use(i, jobs))
	}
	lowered := changes{noun: "agent", total: len(in.Agents)}
	for i, jobs := range evenLoads(withoutMinimums(in), limits, teams, shortfall) {
		for k, limit := range limits {
			less := shortfall(limit, i, jobs)
			if less == 0 {
				continue
			}
			words := gap.Count(len(jobs), "job")
			if k < len(in.Resources) {
				words = limit.Words(limit.Minimum(i) - less)
			}
			lowered.add(in.AgentName(i), "from "+limit.Minimum(i).Grouped()+" to "+words)
			limit.Lower(i, less)
		}
	}
	return lowered.sentence("Lower the minimum of"), nil
}

func canCloseMore(in *gap.Instance) bool {
	limits := in.Limits()
	return in.Objective != gap.MinMaxLoad && anyAgent(in, func(i int) bool { return isHeldOpen(in, limits, i) })
}

// isHeldOpen reports whether agent i has a minimum, and cannot close to be free of it.
func isHeldOpen(in *gap.Instance, limits []gap.Limit, i int) bool {
	return !in.MayClose(i) && owesAny(limits, i)
}

// CloseFewest returns the remedy that lets as few agents as it can take no job, and so be free of their minimums.
// Each agent that had to be open now earns 1 for it.
func CloseFewest(in *gap.Instance) (*Remedy, error) {
	if in.Objective == gap.MinMaxLoad {
		return nil, errors.New("agents cannot close under min-max-load")
	}
	out := withoutCosts(in)
	limits := in.Limits()
	for i := range in.Agents {
		if isHeldOpen(in, limits, i) {
			gap.OpeningCostsRule.Field().Set(out, i, gap.None, gap.WholeValue(-1))
		}
	}
	return &Remedy{Instance: out, original: in, apply: closeIdle, failure: "letting agents close would not do"}, nil
}

func withAllClosable(in *gap.Instance) *gap.Instance {
	out := new(*in)
	out.OpenCost = slices.Repeat([]*gap.Amount{new(gap.Amount)}, len(in.Agents))
	return out
}

func closeIdle(in *gap.Instance, teams gap.Teams) (string, error) {
	limits := in.Limits()
	var names []string
	for i, jobs := range transposed(teams, len(in.Agents)) {
		if len(jobs) == 0 && isHeldOpen(in, limits, i) {
			gap.OpeningCostsRule.Field().Set(in, i, gap.None, gap.WholeValue(0))
			names = append(names, in.AgentName(i))
		}
	}
	return counted("Let %s close", "agent", names), nil
}
