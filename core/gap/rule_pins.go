package gap

import (
	"fmt"
	"slices"
)

// PinsRule keeps jobs with given agents. Its values are [Instance.Pinned].
var PinsRule Rule = pins{}

type pins struct{}

var pinnedField = &Field{
	Key:      "pinned",
	Title:    "Pinned to",
	Words:    []string{"pinned", "pin"},
	Scope:    ByJob,
	Kind:     AgentValue,
	NoneText: "none",
	Help:     `Type the agent that the job must go to, or "none".`,
	storage:  wholeNumbers(func(in *Instance) *[]int { return &in.Pinned }, None),
}

// Pin returns the agent that job j is pinned to, or None.
func (in *Instance) Pin(j int) int {
	if in.Pinned == nil {
		return None
	}
	return in.Pinned[j]
}

// TogglePin pins job j to agent i, or frees it if it is pinned there.
func (in *Instance) TogglePin(i, j int) {
	if in.Pin(j) == i {
		pinnedField.Set(in, i, j, Value{})
	} else {
		pinnedField.Set(in, i, j, WholeValue(i))
	}
}

func (pins) Name() string { return "pins" }

func (pins) Field() *Field { return pinnedField }

func (pins) Summary(in *Instance) string { return countIfAny(pinnedField.Count(in), "pin") }

// Where a job's row asks for one agent, excluding the others is enough.
func (pins) Linear(in *Instance) Linear {
	return Linear{
		Excludes: func(i, j int) bool { return in.Pin(j) != None && in.Pin(j) != i && in.Need(j) == 1 },
		Requires: func(j int) int {
			if in.Need(j) == 1 {
				return None
			}
			return in.Pin(j)
		},
	}
}

func (pins) Notation(*Instance) Notation {
	return Notation{Constraints: []Formula{{Symbols: "x_ij = 1", Meaning: "for each pin"}}}
}

func (pins) validate(in *Instance) error {
	last := len(in.Agents) - 1
	for j, agent := range in.Pinned {
		if agent < None || agent > last {
			return fmt.Errorf("%s is pinned to agent %d, but agents count from 0 to %d", in.JobName(j), agent, last)
		}
	}
	return nil
}

func (pins) check(in *Instance, teams Teams, e *Evaluation) {
	for j, agent := range in.Pinned {
		if agent != None && !slices.Contains(teams[j], agent) {
			e.violate("%s is pinned to %s", in.JobName(j), in.AgentName(agent))
		}
	}
}
