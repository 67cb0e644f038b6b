// Package change says what a pin or an edit did to the plan: which jobs it moved, and what it cost.
package change

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/run"
	"gaplab/site/workspace"
)

// Tracker remembers the last plan, to set the first plan of a changed instance against it.
type Tracker struct {
	// before is the latest run with a plan on an earlier revision.
	before *run.Run
	// report is about the run of. A later run of the same instance differs by its algorithm, not by the change.
	report *Report
	of     *run.Run
}

// Report is the difference between two plans.
type Report struct {
	cause string
	// moves are in the order of the later instance's jobs.
	moves []move
	// after is the later run, and difference its objective less the earlier one's.
	after      *run.Run
	difference gap.Amount
	// proved means that both plans are optimal, so that the difference is all the change's doing.
	proved bool
}

// move is a job of the later instance, with its agents' names before and after.
type move struct {
	job      int
	from, to string
}

// New returns a tracker that has seen no plan.
func New(w *workspace.Workspace, runner *run.Runner) *Tracker {
	t := &Tracker{}
	w.OnChange(func() {
		if latest := runner.Latest(); hasPlan(latest) && latest.Standing == "" {
			t.before = latest
		}
	})
	runner.OnAnswer(func(r *run.Run) {
		if r == runner.Current() && hasPlan(r) && hasPlan(t.before) {
			t.report, t.of, t.before = compare(t.before, r), r, nil
		}
	})
	return t
}

func hasPlan(r *run.Run) bool { return r != nil && r.Answer != nil && r.Answer.Evaluation != nil }

// Report returns what changed on the way to a run, or nil.
func (t *Tracker) Report(r *run.Run) *Report {
	if r != t.of {
		return nil
	}
	return t.report
}

// Moved reports whether job j has other agents than before. A nil report has no moves.
func (r *Report) Moved(j int) bool {
	if r == nil {
		return false
	}
	_, found := slices.BinarySearchFunc(r.moves, j, func(m move, j int) int { return m.job - j })
	return found
}

// compare returns nil unless the later run is on a changed version of the earlier one's instance.
func compare(before, after *run.Run) *Report {
	m, alike := match(before.Instance(), after.Instance())
	if !alike || after.IsSent() {
		return nil
	}
	cause := m.cause()
	if cause == "" {
		return nil
	}
	return &Report{
		cause: cause, moves: m.moves(before.Answer.Evaluation.Teams, after.Answer.Evaluation.Teams),
		after: after, difference: *after.Answer.Objective - *before.Answer.Objective,
		proved: before.Answer.Status == solve.Optimal && after.Answer.Status == solve.Optimal,
	}
}
