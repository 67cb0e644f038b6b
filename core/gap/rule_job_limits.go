package gap

import (
	"fmt"
	"math"
)

// JobLimitsRule limits how many jobs each agent takes. Its values are [Instance.MaxJobs].
var JobLimitsRule Rule = jobLimits{}

// NoJobLimit in [Instance.MaxJobs] lets an agent take any number of jobs, however many are added later.
const NoJobLimit = math.MaxInt32

type jobLimits struct{}

var maxJobsField = &Field{
	Key:      "maxJobs",
	Title:    "Max jobs",
	Words:    []string{"maxjob", "maxtask"},
	JobWords: []string{"max", "maximum", "limit", "limits"},
	Scope:    ByAgent,
	Kind:     CountValue,
	NoneText: "any",
	Help:     `Type the most jobs that the agent may take, or "any".`,
	storage:  wholeNumbers(func(in *Instance) *[]int { return &in.MaxJobs }, NoJobLimit),
}

func (jobLimits) Name() string { return "job limits" }

func (jobLimits) Field() *Field { return maxJobsField }

func (rule jobLimits) Summary(in *Instance) string { return nameIfUsed(in, rule) }

func (jobLimits) Linear(in *Instance) Linear { return Linear{Limits: []Limit{in.JobCount()}} }

func (jobLimits) Notation(*Instance) Notation {
	limit := Formula{Symbols: "∑_j x_ij ≤ q_i", Meaning: "each agent keeps to its job limit"}
	return Notation{Constraints: []Formula{limit}}
}

func (jobLimits) validate(in *Instance) error {
	for i, limit := range in.MaxJobs {
		if limit < 0 {
			return fmt.Errorf("maxJobs of %s is %d, but cannot be negative", in.AgentName(i), limit)
		}
	}
	return nil
}

func (jobLimits) check(in *Instance, _ Teams, e *Evaluation) {
	for i, limit := range in.MaxJobs {
		if taken := len(e.Jobs[i]); taken > limit {
			e.violate("%s has %s but may take %d", in.AgentName(i), Count(taken, "job"), limit)
		}
	}
}
