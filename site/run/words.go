package run

import (
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/ui/notation"
)

func isRanked(entry *format.Entry) bool {
	return entry.Ranking != nil && entry.Instance.Objective == gap.MinCost
}

// ValueName says what the number of a pair is: a cost, a profit, a load or a rank.
func ValueName(entry *format.Entry) string {
	switch {
	case !isRanked(entry):
		return format.ValueName(entry.Instance)
	case entry.Ranking.Squared:
		return "Squared rank"
	}
	return "Rank"
}

// ValueName is [ValueName] for the run's instance.
func (r *Run) ValueName() string { return ValueName(r.Revision.Entry()) }

// ObjectiveName says what the run's objective is.
func (r *Run) ObjectiveName() string {
	switch entry := r.Revision.Entry(); {
	case !isRanked(entry):
		return notation.ObjectiveName(entry.Instance)
	case entry.Ranking.Squared:
		return "Sum of squared ranks"
	}
	return "Sum of ranks"
}

// Status says in a few words how good the answer is, which the run must have.
func (r *Run) Status() string {
	switch {
	case r.Standing != "":
		return r.Standing
	case r.Answer.Status == solve.Optimal && r.Answer.Seconds == 0:
		// The run was not timed, as when the page is drawn in advance.
		return "Optimal, proved"
	case r.Sent != nil && r.Answer.Status != solve.Optimal:
		return "The sender's plan"
	}
	return r.Answer.Verdict()
}
