// Package remedy offers ways round an instance that has no solution.
package remedy

import (
	"gaplab/core/format"
	"gaplab/core/solve"
	"gaplab/site/request"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

// searchSeconds is how long the least remedy is looked for.
const searchSeconds = 5

// Panel is the search for a remedy.
type Panel struct {
	workspace *workspace.Workspace
	runner    *run.Runner
	task      *worker.Task
	outcome   *workspace.Derived[outcome]
}

type outcome struct {
	cure  *solve.Cure
	fault error
}

// New returns a panel that has looked for nothing yet.
func New(w *workspace.Workspace, runner *run.Runner) *Panel {
	return &Panel{workspace: w, runner: runner, task: w.NewTask(), outcome: workspace.NewDerived[outcome](w)}
}

func (p *Panel) seek(remedy *solve.Remedy, err error) {
	p.task.Abandon()
	found := p.outcome.Set(outcome{fault: err})
	if err != nil {
		return
	}
	job := worker.Job{
		Text:     format.Snapshot(remedy.Instance),
		Options:  request.Options{Seed: 1, Seconds: searchSeconds},
		Instance: remedy.Instance,
	}
	p.task.Start(job, nil, func(answer *worker.Answer, err error) {
		if err != nil {
			found.fault = err
			return
		}
		found.cure, found.fault = remedy.Cure(answer.Result)
	})
}

// apply opens the cured instance beside the user's own, since a cure may drop jobs.
func (p *Panel) apply(cure *solve.Cure) {
	if err := cure.Instance.Validate(); err != nil {
		p.outcome.Set(outcome{fault: err})
		return
	}
	p.workspace.Branch(cure.Instance)
	p.runner.Solve()
}

// View returns the panel for the current revision, which must have an instance.
func (p *Panel) View() *Node {
	in := p.workspace.Current().Instance()
	answer := El("div", A("aria-live", "polite"), If(p.task.Busy(), Hint("Working it out…")))
	if found := p.outcome.Get(); found != nil {
		answer.With(Alert(found.fault))
		if cure := found.cure; cure != nil {
			apply := Button("Make this change", func() { p.apply(cure) }, A("class", "primary"))
			answer.With(El("p.cure", cure.Summary), apply)
		}
	}
	return El("div.part", Subheading("Two ways on"),
		El("div.row",
			Button("Leave out as few jobs as possible", func() { p.seek(solve.LeaveOutFewest(in), nil) }),
			Button("Show the least extra capacity", func() { p.seek(solve.LeastExtraCapacity(in)) })),
		answer)
}
