package gap

import (
	"fmt"
	"slices"
)

// Evaluation is what an assignment comes to, worked out from the instance alone.
type Evaluation struct {
	// Objective is the total cost or profit, or the largest load. Fuzzy costs count by their weighted mean.
	Objective Amount
	// Total is the total cost or profit as a triangle, with the prices of jobs left out.
	Total Triangle
	// Load holds the sum of each agent's costs.
	Load []Amount
	// Used holds, per resource, how much each agent uses.
	Used [][]Amount
	// Jobs holds each agent's jobs.
	Jobs [][]int
	// Violations says in plain words which rules are broken.
	Violations []string
}

// Feasible reports whether the assignment keeps every rule.
func (e *Evaluation) Feasible() bool { return len(e.Violations) == 0 }

// Check evaluates an assignment of a valid instance from scratch; it shares no code with the searches.
// It fails only if the assignment has the wrong length or names an agent that does not exist.
func Check(in *Instance, assignment Assignment) (*Evaluation, error) {
	if err := listShape("the assignment", assignment, len(in.Jobs), "job", true); err != nil {
		return nil, err
	}
	e := &Evaluation{Load: make([]Amount, len(in.Agents)), Jobs: make([][]int, len(in.Agents))}
	for j, i := range assignment {
		if i < None || i >= len(in.Agents) {
			return nil, fmt.Errorf("%s is given to agent %d, but agents count from 0 to %d",
				in.JobName(j), i, len(in.Agents)-1)
		}
		e.place(in, j, i)
	}
	e.addDemands(in)
	for _, rule := range in.Rules() {
		rule.check(in, assignment, e)
	}
	e.addCosts(in)
	return e, nil
}

func (e *Evaluation) violate(format string, args ...any) {
	e.Violations = append(e.Violations, fmt.Sprintf(format, args...))
}

func (e *Evaluation) place(in *Instance, j, i int) {
	switch {
	case i != None:
		e.Jobs[i] = append(e.Jobs[i], j)
	case !in.Optional(j) && in.Pin(j) == None:
		// The pins' own check speaks for a pinned job.
		e.violate("%s has no agent", in.JobName(j))
	}
}

func (e *Evaluation) addCosts(in *Instance) {
	crisp := func(t Triangle) Amount {
		if in.Fuzzy != nil {
			return t.Mean()
		}
		return t[1]
	}
	for i, jobs := range e.Jobs {
		var load Triangle
		for _, j := range jobs {
			if in.Allows(i, j) {
				load.add(in.CostTriangle(i, j))
			}
		}
		e.Load[i] = crisp(load)
		e.Total.add(load)
	}
	e.Objective = crisp(e.Total)
	if in.Objective == MinMaxLoad {
		e.Objective = slices.Max(e.Load)
	}
}

func (e *Evaluation) addDemands(in *Instance) {
	for k, resource := range in.Resources {
		used := make([]Amount, len(in.Agents))
		for i, jobs := range e.Jobs {
			for _, j := range jobs {
				used[i] = AddCapped(used[i], resource.Demand[i][j])
			}
			if capacity := in.Capacity(k, i); used[i] > capacity {
				e.violate("%s uses %s of %s but has %s",
					in.AgentName(i), used[i].Grouped(), in.ResourceName(k), capacity.Grouped())
			}
		}
		e.Used = append(e.Used, used)
	}
}
