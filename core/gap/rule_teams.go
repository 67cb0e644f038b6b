package gap

import (
	"fmt"
	"slices"
)

// TeamsRule gives jobs several agents, each at the full cost and demand. Its values are [Instance.AgentsPerJob].
var TeamsRule Rule = teamSizes{}

type teamSizes struct{}

var agentsPerJobField = &Field{
	Key:      "agentsPerJob",
	Title:    "Agents per job",
	Words:    []string{"agentsperjob"},
	Scope:    ByJob,
	Kind:     CountValue,
	NoneText: "1",
	Usual:    WholeValue(1),
	Help:     "Type how many different agents the job needs.",
	storage:  wholeNumbers(func(in *Instance) *[]int { return &in.AgentsPerJob }, 1),
}

// Need returns how many different agents job j needs.
func (in *Instance) Need(j int) int {
	if in.AgentsPerJob == nil {
		return 1
	}
	return in.AgentsPerJob[j]
}

// HasTeams reports whether some job needs several agents.
func (in *Instance) HasTeams() bool {
	return slices.ContainsFunc(in.AgentsPerJob, func(need int) bool { return need > 1 })
}

func (teamSizes) Name() string { return "several agents per job" }

func (teamSizes) Field() *Field { return agentsPerJobField }

func (rule teamSizes) Summary(in *Instance) string {
	if !in.HasTeams() {
		return ""
	}
	if most := slices.Max(in.AgentsPerJob); most == slices.Min(in.AgentsPerJob) {
		return Count(most, "agent") + " per job"
	}
	return rule.Name()
}

func (teamSizes) Linear(in *Instance) Linear { return Linear{Needs: in.AgentsPerJob} }

func (teamSizes) Notation(*Instance) Notation {
	return Notation{JobNeed: "r_j", JobNeedMeaning: "each job gets as many different agents as it needs"}
}

func (rule teamSizes) validate(in *Instance) error {
	for j, need := range in.AgentsPerJob {
		if need < 0 || need > MaxAgents {
			return fmt.Errorf("agentsPerJob of %s is %d, but must lie between 0 and %s",
				in.JobName(j), need, Whole(MaxAgents).Grouped())
		}
	}
	return refuseMaxMin(in, rule)
}

// The checker counts every job's agents, whether or not the instance has this rule.
func (teamSizes) check(*Instance, Teams, *Evaluation) {}
