package solve

import (
	"cmp"
	"errors"
	"fmt"

	"gaplab/core/gap"
	"gaplab/core/internal/explain"
)

// A Remedy is an instance whose optimum shows the cheapest way round an instance that has no solution.
//
// Solve its Instance until [Remedy.Continue] is false, and hand the last result to [Remedy.Cure].
type Remedy struct {
	// Instance is the one to solve.
	Instance *gap.Instance

	original *gap.Instance
	// apply changes a copy of the original so that a plan keeps its rules, and says how. Nothing to say is "".
	apply func(*gap.Instance, gap.Teams) (string, error)
	// failure begins the sentence about a remedy that has no solution either.
	failure string
	// utmost, if set, is the original with all that the remedy could give. It explains a failure in the user's terms.
	utmost *gap.Instance
	// trials is set for the remedy that takes several runs.
	trials *trials
}

// Cure is a remedy's answer.
type Cure struct {
	// Summary says what must give, in the instance's own names.
	Summary string
	// Instance is the original with that change, so that it has a solution.
	Instance *gap.Instance
}

// Continue reads the result of solving the remedy's instance, and reports whether that is now another one to solve.
// Only [DropGroups] ever needs more than one run.
func (r *Remedy) Continue(result *Result) bool {
	if r.trials == nil || !r.trials.advance(result) {
		return false
	}
	r.Instance = r.trials.instance()
	return true
}

// Cure reads the last result of solving the remedy's instance.
func (r *Remedy) Cure(result *Result) (*Cure, error) {
	least := result.Status == Optimal
	if r.trials != nil {
		least = r.trials.settled()
		result = cmp.Or(r.trials.best, result)
	}
	switch {
	case result.Status == Infeasible:
		reason := result.Reason
		if r.utmost != nil {
			reason = cmp.Or(explain.Infeasible(r.utmost), explain.General(r.utmost))
		}
		return nil, fmt.Errorf("%s, because %s", r.failure, reason)
	case result.Assignment == nil:
		return nil, errors.New("no way on was found in the time allowed")
	}
	in := r.original.Clone()
	summary, err := r.apply(in, teamsOf(result)[:len(in.Jobs)])
	switch {
	case err != nil:
		return nil, err
	case summary == "":
		summary = "Change nothing: there is a plan as it is."
	case !least:
		summary += " That is the least found; less may do."
	}
	return &Cure{Summary: summary, Instance: in}, nil
}

// teamsOf returns a result's plan as teams, also where no job needs several agents.
func teamsOf(result *Result) gap.Teams {
	if result.Teams != nil {
		return result.Teams
	}
	teams := make(gap.Teams, len(result.Assignment))
	for j, i := range result.Assignment {
		if i != gap.None {
			teams[j] = []int{i}
		}
	}
	return teams
}

// withoutCosts returns the instance with crisp capacities, in which nothing costs anything.
func withoutCosts(in *gap.Instance) *gap.Instance {
	out := in.Clone()
	out.Objective = gap.MinCost
	out.Fuzzy = nil
	out.Cost = gap.NewMatrix(len(in.Agents), len(in.Jobs))
	out.CostLow, out.CostHigh = nil, nil
	for k := range out.Resources {
		r := &out.Resources[k]
		for i := range r.Capacity {
			r.Capacity[i] = in.Capacity(k, i)
		}
		r.CapacityLow, r.CapacityHigh = nil, nil
	}
	out.UnassignedCost = make([]*gap.Amount, len(in.Jobs))
	for j := range in.Jobs {
		if in.Optional(j) {
			out.UnassignedCost[j] = new(gap.Amount)
		}
	}
	for _, price := range out.OpenCost {
		if price != nil {
			*price = 0
		}
	}
	return out
}
