package curve

import (
	"cmp"
	"errors"

	"gaplab/core/tradeoff"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/settings"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

// Needs is what the panel works with.
type Needs struct {
	Workers   platform.Workers
	Workspace *workspace.Workspace
	Settings  *settings.Form
	Runner    *run.Runner
	Figures   *figure.Figures
}

// Panel is the curve of the instance under Solve. A picked plan becomes the runner's latest run.
type Panel struct {
	needs Needs
	board *Board
	// revision is what the curve is of, or nil while the panel is closed.
	revision *workspace.Revision
	// by is the id of the measure that the user chose last.
	by string
	// picked is on show for as long as its run is the latest.
	picked    *Plan
	pickedRun *run.Run
}

// New returns a closed panel. While it is open, the curve of a small instance is renewed whenever its result is.
func New(needs Needs) *Panel {
	p := &Panel{needs: needs}
	p.board = NewBoard("curve", needs.Figures, worker.NewTask(needs.Workers), p.show)
	// The points so far are still wanted: they are shown as out of date, and count again after an undo.
	needs.Workspace.OnChange(p.Stop)
	needs.Runner.OnAnswer(func(r *run.Run) {
		if p.Shown() && p.isStale() && r == needs.Runner.Current() && r.Revision.IsSmall() {
			p.Open()
		}
	})
	return p
}

// Shown reports whether the panel is open.
func (p *Panel) Shown() bool { return p.revision != nil }

// Available reports whether the panel is open, or there is an instance to open it on.
func (p *Panel) Available() bool { return p.Shown() || p.needs.Workspace.Current().Instance() != nil }

// Close drops the curve.
func (p *Panel) Close() {
	p.board.Clear()
	p.revision = nil
}

// Stop ends the search, and keeps what it has found.
func (p *Panel) Stop() { p.board.Stop() }

// Open finds the curve of the instance as it stands, with the form's seed and time limit.
func (p *Panel) Open() {
	p.board.Clear()
	p.revision = p.needs.Workspace.Read()
	p.picked = nil
	form, err := p.needs.Settings.Options()
	in := p.revision.Instance()
	switch {
	case in == nil:
		p.board.fault = workspace.ErrUnreadable
	case tradeoff.WhyNot(in) != "":
		p.board.fault = errors.New(tradeoff.WhyNot(in))
	case err != nil:
		p.board.fault = err
	default:
		if _, err := tradeoff.FindMeasure(in, p.by); err != nil {
			p.by = ""
		}
		p.board.Start(p.revision.Job(request.Options{By: p.by, Seed: form.Seed, Seconds: form.Seconds}))
	}
}

func (p *Panel) isStale() bool { return p.revision != p.needs.Workspace.Current() }

func (p *Panel) show(plan *Plan) {
	if !p.isStale() {
		p.picked = plan
		p.pickedRun = p.needs.Runner.Show(plan.Answer, plan.Standing())
	}
}

// View returns the panel, or nothing if it is closed.
func (p *Panel) View() *Node {
	if !p.Shown() {
		return nil
	}
	if p.isStale() {
		return El("div.part", Key("stale-curve"),
			El("div.row", Button("Find the curve again", p.Open), Hint("It is out of date: the instance has changed.")),
			El("div.stale", Flag("inert", true), p.board.View(nil)))
	}
	var picked *Plan
	if p.pickedRun == p.needs.Runner.Latest() {
		picked = p.picked
	}
	// One button in both roles keeps the focus.
	action := Button("Find again", p.Open)
	if p.board.task.Busy() {
		action = Button("Stop", p.Stop, Label("Stop the curve"), A("aria-keyshortcuts", "Escape"))
	}
	return El("div.part", Key("curve"), p.board.View(picked, p.measureList(), action))
}

// measureList lets the user choose what a load is, if there is a choice.
func (p *Panel) measureList() *Node {
	in := p.revision.Instance()
	if in == nil || len(in.Resources) == 0 {
		return nil
	}
	var options []Option
	for _, measure := range tradeoff.Measures(in) {
		options = append(options, Option{Value: measure.ID(), Label: "By " + measure.Name()})
	}
	choose := func(id string) {
		p.by = id
		p.Open()
	}
	return Select(cmp.Or(p.by, options[0].Value), options, choose, Label("Measure of load"))
}
