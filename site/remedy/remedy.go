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

// searchSeconds limits each run in the search for the least remedy.
const searchSeconds = 5

// Panel is the search for a remedy.
type Panel struct {
	workspace *workspace.Workspace
	runner    *run.Runner
	task      *worker.Task
	// ways belong to the latest run that found no assignment to exist.
	ways    []solve.Way
	outcome *workspace.Derived[outcome]
}

type outcome struct {
	cure  *solve.Cure
	fault error
}

// New returns a panel that has looked for nothing yet.
func New(w *workspace.Workspace, runner *run.Runner) *Panel {
	p := &Panel{
		workspace: w,
		runner:    runner,
		task:      w.NewTask(),
		outcome:   workspace.NewDerived[outcome](w),
	}
	// Finding the ways is too much work to repeat for each view.
	runner.OnAnswer(func(r *run.Run) {
		if r.Answer.Status == solve.Infeasible {
			p.ways = solve.WaysFor(r.Instance())
		}
	})
	return p
}

func (p *Panel) seek(remedy *solve.Remedy, err error) {
	p.task.Abandon()
	found := p.outcome.Set(outcome{fault: err})
	if err == nil {
		p.try(remedy, found)
	}
}

// try solves a remedy's instance, and then the next for as long as the remedy has one.
func (p *Panel) try(remedy *solve.Remedy, found *outcome) {
	job := worker.Job{
		Text:     format.Snapshot(remedy.Instance),
		Options:  request.Options{Seed: 1, Seconds: searchSeconds},
		Instance: remedy.Instance,
	}
	p.task.Start(job, nil, func(answer *worker.Answer, err error) {
		switch {
		case err != nil:
			found.fault = err
		case remedy.Continue(answer.Result):
			p.try(remedy, found)
		default:
			found.cure, found.fault = remedy.Cure(answer.Result)
		}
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
	ways := El("div.row")
	for _, way := range p.ways {
		ways.With(Button(way.Label, func() { p.seek(way.Remedy(in)) }))
	}
	return El("div.part", Subheading("How to make it fit"), ways, answer)
}
