package gap

import "fmt"

// JobMinimumsRule makes each open agent take at least so many jobs. Its values are [Instance.MinJobs].
var JobMinimumsRule Rule = jobMinimums{}

type jobMinimums struct{}

var minJobsField = &Field{
	Key:      "minJobs",
	Title:    "Min jobs",
	Words:    []string{"minjob", "mintask"},
	JobWords: []string{"min", "minimum"},
	Scope:    ByAgent,
	Kind:     CountValue,
	NoneText: "0",
	Usual:    WholeValue(0),
	Help:     "Type the fewest jobs that the agent must take.",
	storage:  wholeNumbers(func(in *Instance) *[]int { return &in.MinJobs }, 0),
}

func (jobMinimums) Name() string { return "job minimums" }

func (jobMinimums) Field() *Field { return minJobsField }

func (rule jobMinimums) Summary(in *Instance) string { return nameIfUsed(in, rule) }

// Both rules on the number of jobs share one limit, which the job limits supply if they are there.
func (jobMinimums) Linear(in *Instance) Linear {
	if in.MaxJobs != nil || minJobsField.Count(in) == 0 {
		return Linear{}
	}
	return Linear{Limits: []Limit{in.JobCount()}}
}

func (jobMinimums) Notation(in *Instance) Notation {
	return minimumNotation(in, "∑_j x_ij ≥ p_i", "takes its least number of jobs")
}

func (rule jobMinimums) validate(in *Instance) error {
	for i, least := range in.MinJobs {
		if least < 0 || least > MaxJobs {
			return fmt.Errorf("minJobs of %s is %d, but must lie between 0 and %s",
				in.AgentName(i), least, Whole(MaxJobs).Grouped())
		}
	}
	return refuseMaxMin(in, rule)
}

func (jobMinimums) check(in *Instance, _ Teams, e *Evaluation) {
	for i, least := range in.MinJobs {
		if taken := len(e.Jobs[i]); taken < least && !e.IsClosed(in, i) {
			e.violate("%s has %s but needs at least %d%s", in.AgentName(i), Count(taken, "job"), least, orNone(in, i))
		}
	}
}

// minimumNotation returns a minimum's line, which holds only for open agents if agents can close.
func minimumNotation(in *Instance, symbols, meaning string) Notation {
	line := Formula{Symbols: symbols, Meaning: "each agent " + meaning}
	if openCostField.Present(in) {
		line = Formula{Symbols: symbols + " z_i", Meaning: "each open agent " + meaning}
	}
	return Notation{Constraints: []Formula{line}}
}

// orNone ends the sentence about a missed minimum of an agent that could close instead.
func orNone(in *Instance, i int) string {
	if in.MayClose(i) {
		return ", or no job at all"
	}
	return ""
}
