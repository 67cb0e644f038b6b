package worker

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// ErrFailedCheck marks a result that does not hold for the page's instance.
var ErrFailedCheck = errors.New("the solver's answer is not shown, because it fails the check")

// Answer is a result that has passed the checker.
type Answer struct {
	*solve.Result
	// Evaluation is nil without an assignment.
	Evaluation *gap.Evaluation
}

func check(job Job, result *solve.Result) (*Answer, error) {
	if err := checkExcerpt(job.Instance, result.Excerpt); err != nil {
		return nil, failedCheck(err)
	}
	claimsAssignment := result.Objective != nil || result.Status == solve.Optimal || result.Status == solve.Feasible
	if result.Assignment == nil && result.Teams == nil && !claimsAssignment {
		return &Answer{Result: result}, nil
	}
	evaluation, err := evaluate(job.Instance, result)
	if err != nil {
		return nil, failedCheck(err)
	}
	return &Answer{Result: result, Evaluation: evaluation}, nil
}

func failedCheck(cause error) error {
	return fmt.Errorf("%w: %w. This is a fault in GAP Lab, not in your data", ErrFailedCheck, cause)
}

// evaluate holds the result's assignment, objective and bound to the instance.
func evaluate(in *gap.Instance, result *solve.Result) (*gap.Evaluation, error) {
	evaluation, err := result.Check(in)
	switch {
	case err != nil:
		return nil, err
	case !evaluation.Feasible():
		return nil, errors.New(evaluation.Violations[0])
	case !slices.Equal(result.Assignment, evaluation.Teams.First()):
		return nil, errors.New("its assignment does not hold the first agent of each team")
	case result.Objective == nil, in.IsMaxMin() && result.Payoff == nil:
		return nil, errors.New("it has no value")
	}
	objective := evaluation.Objective
	if in.IsMaxMin() {
		memberships := result.Payoff.Memberships(evaluation.Total)
		objective = slices.Min(memberships[:])
	}
	if objective != *result.Objective {
		return nil, fmt.Errorf("it claims %s, and comes to %s", result.Objective.Grouped(), objective.Grouped())
	}
	if bound := result.Bound; bound != nil && objective != *bound && objective > *bound == in.Maximises() {
		return nil, fmt.Errorf("it comes to %s, which beats its own bound of %s", objective.Grouped(), bound.Grouped())
	}
	return evaluation, nil
}

// checkExcerpt makes sure that a replay's steps are about this instance. They may break its rules, as a search does.
func checkExcerpt(in *gap.Instance, excerpt *solve.Excerpt) error {
	if excerpt == nil || excerpt.Moments == nil {
		return nil
	}
	misfit := errors.New("its replay does not fit the instance")
	if len(excerpt.Before) != in.PlaceCount() {
		return misfit
	}
	isOutside := func(change [2]int) bool { return change[0] < 0 || change[0] >= len(excerpt.Before) }
	isRagged := func(row []float64) bool { return len(row) != len(in.Jobs) }
	for _, moment := range excerpt.Moments {
		table := moment.State.Table
		if table != nil && (len(table.Rows) != len(in.Agents) || slices.ContainsFunc(table.Rows, isRagged)) ||
			slices.ContainsFunc(moment.Changes, isOutside) {
			return misfit
		}
	}
	return nil
}
