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

// Optional reports whether job j may leave a place empty. A pinned job may only if it has another.
func (in *Instance) Optional(j int) bool {
	return in.UnassignedCost != nil && in.UnassignedCost[j] != nil && (in.Pin(j) == None || in.Need(j) > 1)
}

// LeftOutValue returns what an empty place of an optional job adds to the total: its price, or minus that for a profit.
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
	meaning := ", or is left out at price u"
	if in.HasTeams() {
		meaning = ", or pays u for each empty place"
	}
	return Notation{ObjectiveTerm: priceSign(in) + " ∑_j u_j y_j", JobTerm: "+ y_j", JobMeaning: meaning}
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

func (optionalJobs) check(in *Instance, teams Teams, e *Evaluation) {
	for j, team := range teams {
		if empty := in.Need(j) - len(team); empty > 0 && in.Optional(j) {
			e.Total.add(Crisp(Amount(empty) * in.LeftOutValue(j)))
		}
	}
}
