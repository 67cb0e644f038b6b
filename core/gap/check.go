package gap

import (
	"fmt"
	"slices"
)

// Evaluation is what an assignment comes to, worked out from the instance alone.
type Evaluation struct {
	// Objective is the total cost or profit, or the largest load. Fuzzy costs count by their weighted mean.
	Objective Amount
	// Total is the total cost or profit as a triangle, with the prices of jobs left out and of open agents.
	Total Triangle
	// Load holds the sum of each agent's costs.
	Load []Amount
	// Used holds, per resource, how much each agent uses.
	Used [][]Amount
	// Jobs holds each agent's jobs.
	Jobs [][]int
	// Teams holds each job's agents.
	Teams Teams
	// Violations says in plain words which rules are broken.
	Violations []string
}

// Feasible reports whether the assignment keeps every rule.
func (e *Evaluation) Feasible() bool { return len(e.Violations) == 0 }

// Check evaluates an assignment of a valid instance, by job or by place: see [Instance.Places].
// It fails only if the assignment has the wrong length, or as [CheckTeams] does.
func Check(in *Instance, assignment Assignment) (*Evaluation, error) {
	teams, err := in.TeamsOf(assignment)
	if err != nil {
		return nil, err
	}
	return CheckTeams(in, teams)
}

// CheckTeams evaluates each job's agents from scratch; it shares no code with the searches.
// It fails only if there is not one team per job, or a team names an agent twice or one that does not exist.
func CheckTeams(in *Instance, teams Teams) (*Evaluation, error) {
	if err := listShape("teams", teams, len(in.Jobs), "job", true); err != nil {
		return nil, err
	}
	e := &Evaluation{Teams: teams, Load: make([]Amount, len(in.Agents)), Jobs: make([][]int, len(in.Agents))}
	for j, team := range teams {
		if err := in.checkTeam(j, team); err != nil {
			return nil, err
		}
		e.place(in, j, team)
	}
	e.addDemands(in)
	for _, rule := range in.Rules() {
		rule.check(in, teams, e)
	}
	e.addCosts(in)
	return e, nil
}

func (e *Evaluation) violate(format string, args ...any) {
	e.Violations = append(e.Violations, fmt.Sprintf(format, args...))
}

func (e *Evaluation) place(in *Instance, j int, team []int) {
	for _, i := range team {
		e.Jobs[i] = append(e.Jobs[i], j)
	}
	switch need := in.Need(j); {
	case len(team) == need || len(team) < need && in.Optional(j):
	case len(team) > 0 || need > 1:
		e.violate("%s has %s but needs %d", in.JobName(j), Count(len(team), "agent"), need)
	case in.Pin(j) == None:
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
