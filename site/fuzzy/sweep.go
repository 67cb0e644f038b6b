// Package fuzzy shows what a fuzzy instance adds to a result, and solves it again at each level of caution.
package fuzzy

import (
	"maps"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/ui/figure"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

const (
	// The sweep goes from α = 0 to 1 in sweepSteps steps, and gives each stepSeconds at most.
	sweepSteps  = 10
	stepSeconds = 0.5
	// A run of less than quickSeconds is followed by a sweep unasked.
	quickSeconds = 0.2
)

// Panel holds the sweep of α.
type Panel struct {
	workspace *workspace.Workspace
	figures   *figure.Figures
	task      *worker.Task
	sweep     *workspace.Derived[sweep]
}

type sweep struct {
	// answers has one for each step so far.
	answers []*worker.Answer
	fault   error
}

func (s *sweep) complete() bool { return len(s.answers) > sweepSteps }

// New returns a panel that follows the runner's runs.
func New(w *workspace.Workspace, runner *run.Runner, figures *figure.Figures) *Panel {
	p := &Panel{workspace: w, figures: figures, task: w.NewTask(), sweep: workspace.NewDerived[sweep](w)}
	runner.OnAnswer(func(r *run.Run) {
		isQuick := r.Answer.Seconds < quickSeconds && r.Revision.IsSmall()
		if r == runner.Current() && r.Instance().Fuzzy != nil && isQuick && p.sweep.Get() == nil {
			p.startSweep()
		}
	})
	return p
}

func (p *Panel) startSweep() { p.solveStep(p.workspace.Current(), p.sweep.Set(sweep{})) }

// solveStep solves the weighted mean at the next α.
func (p *Panel) solveStep(revision *workspace.Revision, s *sweep) {
	model := gap.Fuzzy{Model: gap.WeightedMean, Alpha: alphaAt(len(s.answers))}
	job := revision.Job(request.Options{Seed: 1, Seconds: stepSeconds, Workers: 1})
	answers := format.Answers{}
	maps.Copy(answers, job.Options.Answers)
	answers["fuzzy"] = string(model.Model)
	answers["alpha"] = model.Alpha.String()
	job.Options.Answers = answers
	job.Instance = new(*job.Instance)
	job.Instance.Fuzzy = &model
	p.task.Start(job, nil, func(answer *worker.Answer, err error) {
		if err != nil {
			s.fault = err
			return
		}
		s.answers = append(s.answers, answer)
		if !s.complete() {
			p.solveStep(revision, s)
		}
	})
}

func alphaAt(step int) gap.Amount { return gap.Whole(step) / sweepSteps }
