package gap

import (
	"errors"
	"fmt"
)

// OptionalJobsRule lets jobs stay out, at a price. Its values are [Instance.UnassignedCost].
var OptionalJobsRule Rule = optionalJobs{}

type optionalJobs struct{}

var unassignedCostField = &Field{
	Key:      "unassignedCost",
	Title:    "Unassigned cost",
	Words:    []string{"unassigned"},
	Scope:    ByJob,
	Kind:     AmountValue,
	NoneText: "x",
	Help:     "Type the price of leaving the job out, or x if it must be assigned.",
	storage:  optionalAmounts(func(in *Instance) *[]*Amount { return &in.UnassignedCost }),
}

// Optional reports whether job j may be left out. A pinned job may not.
func (in *Instance) Optional(j int) bool {
	return in.UnassignedCost != nil && in.UnassignedCost[j] != nil && in.Pin(j) == None
}

// LeftOutValue returns what leaving an optional job out adds to the total: its price, or minus that for a profit.
func (in *Instance) LeftOutValue(j int) Amount {
	if in.Objective == MaxProfit {
		return -*in.UnassignedCost[j]
	}
	return *in.UnassignedCost[j]
}

func (optionalJobs) Name() string { return "optional jobs" }

func (optionalJobs) Field() *Field { return unassignedCostField }

func (optionalJobs) Summary(in *Instance) string {
	count := 0
	for j := range in.Jobs {
		if in.Optional(j) {
			count++
		}
	}
	return countIfAny(count, "optional job")
}

func (optionalJobs) Linear(in *Instance) Linear {
	return Linear{LeaveOut: func(j int) (Amount, bool) {
		if !in.Optional(j) {
			return 0, false
		}
		return in.LeftOutValue(j), true
	}}
}

func (optionalJobs) Notation(in *Instance) Notation {
	sign := "+"
	if in.Objective == MaxProfit {
		sign = "−"
	}
	return Notation{ObjectiveTerm: sign + " ∑_j u_j y_j", JobTerm: "+ y_j", JobMeaning: ", or is left out at price u"}
}

func (optionalJobs) validate(in *Instance) error {
	if in.Objective == MinMaxLoad {
		return errors.New("unassignedCost cannot be used with min-max-load: every job must be assigned there")
	}
	for j, price := range in.UnassignedCost {
		if price != nil && (*price < -MaxAmount || *price > MaxAmount) {
			return fmt.Errorf("unassignedCost of %s %w", in.JobName(j), ErrTooLarge)
		}
	}
	return nil
}

func (optionalJobs) check(in *Instance, assignment Assignment, e *Evaluation) {
	for j, i := range assignment {
		if i == None && in.Optional(j) {
			e.Total.add(Crisp(in.LeftOutValue(j)))
		}
	}
}
