package tradeoff

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// ByJobs is the choice of the number of jobs as the load.
const ByJobs = "jobs"

// Measure is what an agent's load is: its use of one resource, or its number of jobs.
type Measure struct {
	in *gap.Instance
	// resource is gap.None for the number of jobs.
	resource int
}

// Measures returns an instance's resources and then the number of jobs. The first is the default.
func Measures(in *gap.Instance) []Measure {
	var all []Measure
	for k := range in.Resources {
		all = append(all, Measure{in: in, resource: k})
	}
	return append(all, Measure{in: in, resource: gap.None})
}

// FindMeasure returns the measure with an id or a name, in which case does not matter. "" is the default.
func FindMeasure(in *gap.Instance, by string) (Measure, error) {
	all := Measures(in)
	for _, matches := range []func(Measure) bool{
		func(m Measure) bool { return by == "" || by == m.ID() },
		func(m Measure) bool { return by == m.Name() },
		func(m Measure) bool { return strings.EqualFold(strings.TrimSpace(by), strings.TrimSpace(m.Name())) },
	} {
		if at := slices.IndexFunc(all, matches); at >= 0 {
			return all[at], nil
		}
	}
	var names []string
	for _, m := range all {
		names = append(names, strconv.Quote(m.Name()))
	}
	return Measure{}, fmt.Errorf("there is no resource %q to measure loads by: use %s", by, strings.Join(names, " or "))
}

// ID tells the measure from the others whatever their names are: it is [ByJobs], or "#1" for the first resource.
func (m Measure) ID() string {
	if m.resource == gap.None {
		return ByJobs
	}
	return "#" + strconv.Itoa(m.resource+1)
}

// Name returns the resource's name, or [ByJobs].
func (m Measure) Name() string {
	if m.resource == gap.None {
		return ByJobs
	}
	return m.in.ResourceName(m.resource)
}

// Title heads a column or an axis of largest loads.
func (m Measure) Title() string { return "Largest load (" + m.Name() + ")" }

// ObjectiveName names the objective so that it cannot be taken for the load that it is set against.
func (m Measure) ObjectiveName() string {
	switch {
	case m.in.Objective != gap.MinMaxLoad:
		return format.ValueName(m.in)
	case m.in.Cost == nil:
		return "Largest load (all resources)"
	}
	return "Largest load (costs)"
}

// Words puts a load into a sentence, as in "12 (Hours)" and "3 jobs".
func (m Measure) Words(load gap.Amount) string {
	if m.resource == gap.None {
		return gap.Count(int(load/gap.One), "job")
	}
	return load.Grouped() + " (" + m.Name() + ")"
}

// Largest returns the largest load of any agent in a checked plan.
func (m Measure) Largest(plan *gap.Evaluation) gap.Amount {
	if m.resource != gap.None {
		return slices.Max(plan.Used[m.resource])
	}
	most := 0
	for _, jobs := range plan.Jobs {
		most = max(most, len(jobs))
	}
	return gap.Whole(most)
}

// step returns an amount of which every load is a multiple.
func (m Measure) step() gap.Amount {
	if m.resource == gap.None {
		return gap.One
	}
	var divisor gap.Amount
	for i, row := range m.in.Resources[m.resource].Demand {
		for j, demand := range row {
			for demand != 0 && m.in.Allows(i, j) {
				divisor, demand = demand, divisor%demand
			}
		}
	}
	return max(divisor, 1)
}

// capped returns the instance in which no load may exceed a cap. It shares the original's matrices.
func (m Measure) capped(most gap.Amount) *gap.Instance {
	out := new(*m.in)
	if m.resource == gap.None {
		out.MaxJobs = slices.Repeat([]int{int(most / gap.One)}, len(out.Agents))
		for i, limit := range m.in.MaxJobs {
			out.MaxJobs[i] = min(out.MaxJobs[i], limit)
		}
		return out
	}
	out.Resources = slices.Clone(out.Resources)
	resource := &out.Resources[m.resource]
	resource.Capacity = make([]gap.Amount, len(out.Agents))
	// A fuzzy capacity counts as what it comes to at the instance's α.
	resource.CapacityLow, resource.CapacityHigh = nil, nil
	for i := range resource.Capacity {
		resource.Capacity[i] = min(most, m.in.Capacity(m.resource, i))
	}
	return out
}
