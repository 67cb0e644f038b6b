// Package companions runs a few published heuristics on a small instance whose optimum has just been proved.
// A proof that takes an instant is one dot in a chart. Their lines show what a search for it looks like.
package companions

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/display"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/ui/form"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

const (
	mostCompanions = 3
	// mostSeconds is the longest that a companion runs.
	mostSeconds = 0.5
	// A proof of more than briefProof iterations makes a chart of its own. Time would depend on the device.
	briefProof = 100
)

// candidates are of different families, best known first. The first few that apply are run.
var candidates = []string{"rssa", "ts1", "grasp", "mits", "bottleneck-ts"}

// Group is the heuristics' lines for the instance as it stands.
type Group struct {
	runner *run.Runner
	task   *worker.Task
	lines  *workspace.Derived[[]chart.Run]
}

// New returns a group that sets to work after each quick proof, unless the chart is hidden.
func New(w *workspace.Workspace, runner *run.Runner, d *display.Display) *Group {
	g := &Group{runner: runner, task: w.NewTask(), lines: workspace.NewDerived[[]chart.Run](w)}
	runner.OnAnswer(func(r *run.Run) {
		if d.Shows(display.Chart) && g.lines.Get() == nil && g.Accompanies(r) {
			g.runNext(r, g.lines.Set(nil), applicable(r.Instance()))
		}
	})
	return g
}

func applicable(in *gap.Instance) []string {
	refuses := func(id string) bool { return form.Algorithm(id).WhyNot(in) != "" }
	ids := slices.DeleteFunc(slices.Clone(candidates), refuses)
	return ids[:min(len(ids), mostCompanions)]
}

// Accompanies reports whether a run is a quick proof, alone in its chart, on an instance that heuristics apply to.
// Under the max-min model each run measures λ on a scale of its own, so the lines would not compare.
func (g *Group) Accompanies(r *run.Run) bool {
	return r == g.runner.Finished() && len(g.runner.Runs()) == 1 && r.Revision.IsSmall() &&
		r.Answer.Status == solve.Optimal && r.Answer.Iterations <= briefProof && !r.Instance().IsMaxMin() &&
		form.Algorithm(r.Options.Algorithm).Family == solve.DefaultFamily && len(applicable(r.Instance())) > 0
}

// runNext runs the first of the ids, and then goes on to the rest.
func (g *Group) runNext(proof *run.Run, lines *[]chart.Run, ids []string) {
	if len(ids) == 0 {
		return
	}
	progress := func(answer *worker.Answer) {
		// A time limit would replace the paper's own rule, which mostly ends the run sooner.
		if answer.Seconds >= mostSeconds {
			g.task.Stop()
		}
	}
	options := request.Options{Algorithm: ids[0], Seed: 1, Workers: 1}
	g.task.Start(proof.Revision.Job(options), progress, func(answer *worker.Answer, err error) {
		// Nobody asked for these runs, so one that fails is merely left out.
		if err == nil && answer.Objective != nil {
			name := form.VariantName(ids[0], nil)
			*lines = append(*lines, chart.Run{Name: name, Colour: proof.Colour + 1 + len(*lines), Trace: answer.Trace})
		}
		g.runNext(proof, lines, ids[1:])
	})
}

// Lines returns the lines to draw beside a run. There are none once the user has runs of their own to compare.
func (g *Group) Lines(r *run.Run) []chart.Run {
	if lines := g.lines.Get(); lines != nil && g.Accompanies(r) {
		return *lines
	}
	return nil
}
