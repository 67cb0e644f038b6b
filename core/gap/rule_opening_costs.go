package gap

import (
	"errors"
	"fmt"
)

// OpeningCostsRule lets agents close. An agent with no job then pays nothing and has no minimums, and one with a job
// pays its opening cost. Its values are [Instance.OpenCost].
var OpeningCostsRule Rule = openingCosts{}

type openingCosts struct{}

var openCostField = &Field{
	Key:      "openCost",
	Title:    "Opening cost",
	Words:    []string{"opencost", "openingcost"},
	Scope:    ByAgent,
	Kind:     AmountValue,
	NoneText: "open",
	Help:     `Type the cost of using the agent at all, 0 for enough jobs or none, or "open" if it cannot close.`,
	storage:  optionalAmounts(func(in *Instance) *[]*Amount { return &in.OpenCost }),
}

// MayClose reports whether agent i has an opening cost, and so is closed while it has no job.
func (in *Instance) MayClose(i int) bool { return in.OpenCost != nil && in.OpenCost[i] != nil }

// OpeningValue returns what opening an agent that may close adds to the total: its cost, or minus that for a profit.
func (in *Instance) OpeningValue(i int) Amount {
	if in.Objective == MaxProfit {
		return -*in.OpenCost[i]
	}
	return *in.OpenCost[i]
}

// IsClosed reports whether agent i may close and has no job.
func (e *Evaluation) IsClosed(in *Instance, i int) bool { return in.MayClose(i) && len(e.Jobs[i]) == 0 }

func (openingCosts) Name() string { return "opening costs" }

func (openingCosts) Field() *Field { return openCostField }

func (rule openingCosts) Summary(in *Instance) string { return nameIfUsed(in, rule) }

func (openingCosts) Linear(in *Instance) Linear {
	return Linear{Open: func(i int) (Amount, bool) {
		if !in.MayClose(i) {
			return 0, false
		}
		return in.OpeningValue(i), true
	}}
}

func (openingCosts) Notation(in *Instance) Notation {
	return Notation{
		ObjectiveTerm: priceSign(in) + " ∑_i f_i z_i",
		Constraints:   []Formula{{Symbols: "z_i = max_j x_ij", Meaning: "an agent with a job is open, at cost f"}},
	}
}

func (rule openingCosts) validate(in *Instance) error {
	if in.Objective == MinMaxLoad && openCostField.Count(in) > 0 {
		return errors.New("openCost cannot be used with min-max-load, which has no total to add it to")
	}
	for i, price := range in.OpenCost {
		if price != nil && (*price < -MaxAmount || *price > MaxAmount) {
			return fmt.Errorf("openCost of %s %w", in.AgentName(i), ErrTooLarge)
		}
	}
	return refuseMaxMin(in, rule)
}

func (openingCosts) check(in *Instance, _ Teams, e *Evaluation) {
	for i, jobs := range e.Jobs {
		if in.MayClose(i) && len(jobs) > 0 {
			e.Total.add(Crisp(in.OpeningValue(i)))
		}
	}
}
