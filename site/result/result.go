// Package result is the result's card. It shows the latest run, its replay, or an attempt by hand.
package result

import (
	"fmt"
	"strconv"
	"strings"

	"gaplab/core/solve"
	"gaplab/site/attempt"
	"gaplab/site/chart"
	"gaplab/site/curve"
	"gaplab/site/display"
	"gaplab/site/fuzzy"
	"gaplab/site/remedy"
	"gaplab/site/replay"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// A run of less than briefSeconds is mostly start-up, so its chart goes by iterations unless the user chooses time.
const briefSeconds = 0.25

// Needs is what the card works with, and the parts that it gives a place to.
type Needs struct {
	Display *display.Display
	Figures *figure.Figures
	Runner  *run.Runner
	Replay  *replay.Player
	Attempt *attempt.Board
	Remedy  *remedy.Panel
	Fuzzy   *fuzzy.Panel
	Curve   *curve.Panel
}

// Card holds how the user has chosen to see results.
type Card struct {
	needs Needs
	scale chart.Scale
	// axisChosen means that the user has picked time or iterations.
	axisChosen bool
	layout     layout
}

// New returns the card.
func New(needs Needs) *Card { return &Card{needs: needs, layout: byJob} }

func (c *Card) toggleReplay() {
	if c.needs.Replay.Shown() {
		c.needs.Replay.Close()
		return
	}
	c.needs.Attempt.Close()
	c.needs.Replay.Open()
}

func (c *Card) toggleAttempt() {
	if c.needs.Attempt.Shown() {
		c.needs.Attempt.Close()
		return
	}
	c.needs.Replay.Close()
	c.needs.Attempt.Open()
}

// curveToggle opens and closes the curve. A replay or an attempt hides it while it lasts.
func (c *Card) curveToggle() *Node {
	panel := c.needs.Curve
	shown := panel.Shown() && !c.needs.Replay.Shown() && !c.needs.Attempt.Shown()
	toggle := func() {
		c.needs.Replay.Close()
		c.needs.Attempt.Close()
		if shown {
			panel.Close()
		} else if !panel.Shown() {
			panel.Open()
		}
	}
	return If(panel.Available() && c.needs.Display.Shows(display.Curve), Toggle(curve.Title, shown, toggle))
}

// View returns the card.
func (c *Card) View() *Node {
	runner, player, board, shows := c.needs.Runner, c.needs.Replay, c.needs.Attempt, c.needs.Display.Shows
	heading := Heading("Result",
		If(!shows(display.Algorithm), runner.Buttons()),
		c.curveToggle(),
		If(player.Available(), Toggle("Replay", player.Shown(), c.toggleReplay)),
		If(board.Available() && shows(display.Attempt), Toggle("Try it yourself", board.Shown(), c.toggleAttempt)))
	verdict := El("div.verdict", A("id", "result"), A("role", "status"), Label("Result"),
		State("aria-busy", runner.Busy()), c.verdict())
	card := El("section.card.result", A("id", "outcome"), heading, verdict, Alert(runner.Fault()))
	var caveat *Node
	if current := runner.Current(); current != nil && !board.Shown() {
		caveat = Caveat(strings.TrimSpace(current.Caveat() + " " + readingCaveat(current)))
	}
	card.With(caveat)
	switch latest := runner.Latest(); {
	case board.Shown():
		return card.With(board.View().With(Key("attempt")))
	case latest == nil || latest.Answer == nil:
		return card.With(c.needs.Curve.View(), El("div.waiting", Class("busy", runner.Busy())))
	default:
		return card.With(c.needs.Curve.View(), c.runView(latest), c.methodView(latest))
	}
}

// runView shows a run that has an answer. One on an earlier instance is greyed out, and cannot be used.
func (c *Card) runView(r *run.Run) *Node {
	stale, shows := r != c.needs.Runner.Current(), c.needs.Display.Shows
	var remedies, tally, convergence *Node
	if r.Answer.Evaluation != nil {
		tally = tallyView(r.Revision.Entry(), r.Answer.Evaluation)
	}
	if !stale && r.Answer.Status == solve.Infeasible {
		remedies = c.needs.Remedy.View()
	}
	if shows(display.Chart) && len(r.Answer.Trace) > 0 {
		convergence = c.convergenceView(r)
	}
	view := El("div", Key("result"), Class("stale", stale), Flag("inert", stale), remedies, tally, convergence)
	// Drawing a large assignment would make the page stutter during the run, so it waits for the end.
	if r.Answer.Evaluation == nil || c.needs.Runner.Busy() && !r.Revision.IsSmall() {
		return view
	}
	var bars, assignment *Node
	if shows(display.Loads) {
		bars = El("div.part", Subheading("How full the agents are"),
			loads.View(r.Instance(), r.Answer.ByPlace(r.Instance()), r.Answer.Evaluation, nil))
	}
	if shows(display.Assignment) {
		assignment = c.assignmentView(r)
	}
	return view.With(bars, c.needs.Fuzzy.View(r), assignment)
}

func (c *Card) methodView(r *run.Run) *Node {
	if !c.needs.Display.Shows(display.Model) {
		return nil
	}
	method := notation.Pseudocode(form.Algorithm(r.Options.Algorithm), "")
	return El("div.part", Fold("The method and the model", El("div.pair", method, notation.Model(r.Instance()))))
}

func (c *Card) convergenceView(latest *run.Run) *Node {
	runs, scale := c.needs.Runner.Runs(), c.scale
	if !c.axisChosen && !c.needs.Runner.Busy() && len(runs) == 1 && latest.Answer.Seconds < briefSeconds {
		scale.Iterations = true
	}
	chooseAxis := func(value string) {
		c.scale.Iterations = value == "true"
		c.axisChosen = true
	}
	axes := Options("false", "Time", "true", "Iterations")
	return c.needs.Figures.Chart(figure.Figure{
		ID:      "convergence",
		Title:   "Convergence",
		Version: fmt.Sprint(latest.Version, scale),
		Options: func(look chart.Look) string { return run.Convergence(runs, scale).Options(look) },
		Rows:    latest.Answer.TraceRows,
		Tools: []*Node{
			Segments("Horizontal axis", strconv.FormatBool(scale.Iterations), axes, chooseAxis),
			Toggle("Log", scale.Log, func() { c.scale.Log = !scale.Log }),
			Toggle("Zoom", !scale.Whole, func() { c.scale.Whole = !scale.Whole }),
		},
	})
}
