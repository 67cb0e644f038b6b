// Package run starts and stops the runs of Solve, and keeps the latest few on one instance.
package run

import (
	"errors"
	"slices"

	"gaplab/core/gap"
	"gaplab/site/link"
	"gaplab/site/notice"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/settings"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

// previewSeconds is the longest that an instance is solved for merely because it was opened.
// It counts the solver's own time, since a slow device may take as long to start a worker.
const previewSeconds = 2

// Run is one solve: what it was asked, and how it stands.
type Run struct {
	Revision *workspace.Revision
	Settings link.Settings
	Options  request.Options
	// Name and Colour tell it from the other runs in a chart.
	Name   string
	Colour int
	// Answer is nil until the first progress, and after one that failed the check.
	Answer *worker.Answer
	// Version is another number for each answer of any run.
	Version int
	// Standing is set only on a plan that was found elsewhere, and says what it is the best of: see [Runner.Show].
	Standing string
	// Sent is set only on a plan that came in a link.
	Sent *Sent

	isPreview bool
	// linked is the zero value unless a link set the run up.
	linked linked
}

// Instance returns what the run solves.
func (r *Run) Instance() *gap.Instance { return r.Revision.Instance() }

// Needs is what a runner works with.
type Needs struct {
	Workers   platform.Workers
	Clock     platform.Clock
	Screen    platform.Screen
	Workspace *workspace.Workspace
	Settings  *settings.Form
	Notices   *notice.Board
}

// Runner holds the latest run, and the earlier ones on the same instance.
type Runner struct {
	screen    platform.Screen
	workspace *workspace.Workspace
	settings  *settings.Form
	notices   *notice.Board
	task      *worker.Task
	// confirmation looks into the claims of a link whose plan is on show.
	confirmation *worker.Task
	deadline     *platform.Timer

	runs      []*Run
	answers   int
	fault     *workspace.Derived[fault]
	linked    *workspace.Derived[linked]
	listeners []func(*Run)
}

// fault is why a run could not be made, which holds until the settings change.
type fault struct {
	err              error
	settingsRevision int
}

// New returns a runner with no runs.
func New(needs Needs) *Runner {
	r := &Runner{
		screen:       needs.Screen,
		workspace:    needs.Workspace,
		settings:     needs.Settings,
		notices:      needs.Notices,
		task:         worker.NewTask(needs.Workers),
		confirmation: needs.Workspace.NewTask(),
		deadline:     platform.NewTimer(needs.Clock),
		fault:        workspace.NewDerived[fault](needs.Workspace),
		linked:       workspace.NewDerived[linked](needs.Workspace),
	}
	// The run's best so far is still wanted: it is shown as out of date, and counts again after an undo.
	needs.Workspace.OnChange(r.Stop)
	return r
}

// OnAnswer has a function called whenever a run ends with an answer.
func (r *Runner) OnAnswer(listener func(*Run)) { r.listeners = append(r.listeners, listener) }

// Runs returns the runs on the latest run's instance, oldest first.
func (r *Runner) Runs() []*Run { return r.runs }

// Latest returns the last run that was started, or nil.
func (r *Runner) Latest() *Run {
	if len(r.runs) == 0 {
		return nil
	}
	return r.runs[len(r.runs)-1]
}

// Current returns the latest run if it is on the instance as it stands, and otherwise nil.
func (r *Runner) Current() *Run {
	if run := r.Latest(); run != nil && run.Revision == r.workspace.Current() {
		return run
	}
	return nil
}

// Finished returns the current run if it has ended with an answer of its own, and otherwise nil.
func (r *Runner) Finished() *Run {
	if run := r.Current(); run != nil && run.Answer != nil && run.Standing == "" && !run.IsSent() && !r.Busy() {
		return run
	}
	return nil
}

// LacksInstance reports whether the text has been read, and holds nothing to solve.
func (r *Runner) LacksInstance() bool {
	reading := r.workspace.Current().Reading()
	return reading != nil && reading.Entry == nil && !reading.IsWaiting()
}

// Busy reports whether a run is under way.
func (r *Runner) Busy() bool { return r.task.Busy() }

// Fault returns why the instance as it stands could not be solved with these settings, or nil.
func (r *Runner) Fault() error {
	if f := r.fault.Get(); f != nil && f.settingsRevision == r.settings.Revision() {
		return f.err
	}
	return nil
}

func (r *Runner) fail(err error) {
	r.fault.Set(fault{err: err, settingsRevision: r.settings.Revision()})
}

// Solve runs the settings on the instance.
func (r *Runner) Solve() {
	if !r.workspace.PutOff(r.Solve) {
		r.start(nil)
	}
}

// SolveAndReveal is Solve for the user's own click or key, after which the result should be in view.
func (r *Runner) SolveAndReveal() {
	r.Solve()
	r.screen.Reveal("result")
}

// SolveFrom runs the settings from a given assignment.
func (r *Runner) SolveFrom(start gap.Assignment) { r.start(slices.Clone(start)) }

// Preview solves an instance that has just been opened, briefly and only if it is small.
func (r *Runner) Preview() {
	if !r.workspace.PutOff(r.Preview) && r.workspace.Read().IsSmall() && r.start(nil) {
		r.Latest().isPreview = true
	}
}

// TogglePin pins job j to agent i or frees it, and solves again.
func (r *Runner) TogglePin(i, j int) {
	before := r.Current()
	err := r.workspace.Edit(func(in *gap.Instance) error {
		in.TogglePin(i, j)
		return nil
	})
	if err != nil {
		r.fail(err)
		return
	}
	// From the plan at hand, the default solver moves no job merely to reach another plan that is as good.
	var start gap.Assignment
	if before != nil && before.Answer != nil && before.Answer.Evaluation != nil && r.hasDefaultFamily() {
		start = before.Answer.ByPlace(before.Instance())
		if evaluation, err := gap.Check(r.workspace.Current().Instance(), start); err != nil || !evaluation.Feasible() {
			start = nil
		}
	}
	r.start(start)
}

// Show makes a plan for the instance as it stands the latest run. No settings repeat it, so it has no replay.
func (r *Runner) Show(answer *worker.Answer, standing string) *Run {
	r.deadline.Stop()
	r.task.Abandon()
	r.confirmation.Abandon()
	r.fault.Clear()
	run := r.add(r.workspace.Current(), request.Options{Algorithm: answer.Algorithm})
	run.Standing = standing
	r.update(run, answer)
	return run
}

// Stop ends the run, which then reports its best so far.
func (r *Runner) Stop() {
	r.deadline.Stop()
	r.task.Stop()
	r.confirmation.Stop()
}

// start begins a run, and reports whether it could.
func (r *Runner) start(from gap.Assignment) bool {
	revision := r.workspace.Read()
	options, err := r.options()
	if revision.Instance() == nil {
		err = workspace.ErrUnreadable
	}
	if err != nil {
		r.fail(err)
		return false
	}
	if from != nil {
		options.Start = from
	}
	r.fault.Clear()
	r.deadline.Stop()
	r.confirmation.Abandon()
	run := r.add(revision, options)
	if from == nil {
		run.linked = r.following()
	}
	progress := func(answer *worker.Answer) {
		r.update(run, answer)
		if run.isPreview && answer.Seconds >= previewSeconds {
			r.Stop()
		}
	}
	done := func(answer *worker.Answer, err error) { r.finish(run, answer, err) }
	r.task.Start(revision.Job(options), progress, done)
	return true
}

func (r *Runner) update(run *Run, answer *worker.Answer) {
	r.answers++
	run.Answer = answer
	run.Version = r.answers
}

func (r *Runner) finish(run *Run, answer *worker.Answer, err error) {
	r.deadline.Stop()
	if errors.Is(err, worker.ErrFailedCheck) {
		// What such a solver said earlier is not to be trusted either.
		r.update(run, nil)
	}
	if err != nil {
		if run == r.Current() {
			r.fail(err)
		}
		return
	}
	r.update(run, answer)
	r.announce(run)
}

func (r *Runner) announce(run *Run) {
	for _, listener := range r.listeners {
		listener(run)
	}
}
