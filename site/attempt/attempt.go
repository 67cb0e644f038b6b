// Package attempt is "Try it yourself": an assignment made by hand.
package attempt

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/settings"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

const (
	// Past these sizes, nobody would assign by hand.
	mostAgents = 20
	mostJobs   = 100
	// optimumSeconds is how long the optimum is looked for.
	optimumSeconds = 3
)

// Board is the state of the exercise.
type Board struct {
	workspace *workspace.Workspace
	settings  *settings.Form
	runner    *run.Runner
	screen    platform.Screen
	task      *worker.Task
	attempt   *workspace.Derived[attempt]
}

// attempt is the work on one revision.
type attempt struct {
	in         *gap.Instance
	assignment gap.Assignment
	// held is the job in hand, or None.
	held int
	// open counts only while runBefore is the latest run, so that solving puts the exercise away.
	open      bool
	runBefore *run.Run
	optimum   *worker.Answer
	fault     error
}

// New returns a board with no attempt.
func New(w *workspace.Workspace, form *settings.Form, runner *run.Runner, screen platform.Screen) *Board {
	return &Board{
		workspace: w,
		settings:  form,
		runner:    runner,
		screen:    screen,
		task:      w.NewTask(),
		attempt:   workspace.NewDerived[attempt](w),
	}
}

// Available reports whether the instance suits the exercise.
func (b *Board) Available() bool {
	in := b.workspace.Current().Instance()
	return in != nil && !in.IsMaxMin() && len(in.Jobs) <= mostJobs && len(in.Agents) <= mostAgents
}

// Shown reports whether the exercise is open.
func (b *Board) Shown() bool {
	a := b.attempt.Get()
	return a != nil && a.open && a.runBefore == b.runner.Latest()
}

// Open shows the attempt on this instance, or begins one.
func (b *Board) Open() {
	if !b.Available() {
		return
	}
	a := b.attempt.Get()
	if a == nil {
		a = b.attempt.Set(attempt{in: b.workspace.Current().Instance()})
		a.clear()
	}
	a.open = true
	a.runBefore = b.runner.Latest()
	a.held = gap.None
}

// Close puts the exercise away, and keeps the attempt.
func (b *Board) Close() {
	if a := b.attempt.Get(); a != nil {
		a.open = false
	}
}

func (a *attempt) clear() {
	a.assignment = slices.Repeat(gap.Assignment{gap.None}, len(a.in.Jobs))
	a.held = gap.None
}

// accepts reports whether there is a job in hand, and it may go to agent i. With None, it goes back to those waiting.
func (a *attempt) accepts(i int) bool {
	return a.held != gap.None && (i == gap.None || a.in.Allows(i, a.held))
}

// give puts the job in hand with an agent, and moves the focus on to the next job that waits.
func (b *Board) give(a *attempt, i int) {
	if !a.accepts(i) {
		return
	}
	a.assignment[a.held] = i
	next := slices.Index(a.assignment, gap.None)
	if next < 0 || i == gap.None {
		next = a.held
	}
	a.held = gap.None
	b.screen.Focus(jobID(next))
}

func jobID(j int) string { return fmt.Sprint("job-", j) }

func (b *Board) findOptimum(a *attempt) {
	job := b.workspace.Current().Job(request.Options{Seed: 1, Seconds: optimumSeconds})
	b.task.Start(job, nil, func(answer *worker.Answer, err error) {
		a.optimum = answer
		a.fault = err
	})
}

// improver returns the algorithm that goes on from the attempt: the chosen one, if it is a search that takes a start.
func (b *Board) improver(in *gap.Instance) string {
	switch chosen := b.settings.Algorithm(); {
	case chosen.Family != solve.DefaultFamily && chosen.ID != "mth" && chosen.WhyNot(in) == "":
		return chosen.ID
	case in.Objective == gap.MinMaxLoad:
		return "bottleneck-ts"
	}
	return "ts1"
}

func (b *Board) improve(a *attempt) {
	if id := b.improver(a.in); id != b.settings.Get().Algorithm {
		b.settings.Choose(id)
	}
	b.runner.SolveFrom(a.assignment)
}
