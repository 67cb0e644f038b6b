// Package result is the result's card. It shows the latest run, or an attempt by hand.
package result

import (
	"strings"

	"gaplab/core/solve"
	"gaplab/site/attempt"
	"gaplab/site/change"
	"gaplab/site/chart"
	"gaplab/site/companions"
	"gaplab/site/curve"
	"gaplab/site/display"
	"gaplab/site/fuzzy"
	"gaplab/site/plan"
	"gaplab/site/remedy"
	"gaplab/site/replay"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// Past unfoldedAgents agents the bars are folded away under the plan.
const unfoldedAgents = 12

// Needs is what the card works with, and the parts that it gives a place to.
type Needs struct {
	Display    *display.Display
	Figures    *figure.Figures
	Runner     *run.Runner
	Replay     *replay.Player
	Attempt    *attempt.Board
	Remedy     *remedy.Panel
	Fuzzy      *fuzzy.Panel
	Curve      *curve.Panel
	Plan       *plan.Panel
	Changes    *change.Tracker
	Companions *companions.Group
}

// Card holds how the user has chosen to see results.
type Card struct {
	needs Needs
	// scale is nil until the user has chosen one.
	scale         *chart.Scale
	showsManyBars bool
}

// New returns the card.
func New(needs Needs) *Card { return &Card{needs: needs} }

func (c *Card) openReplay() {
	c.needs.Attempt.Close()
	c.needs.Replay.Open()
}

func (c *Card) toggleAttempt() {
	if c.needs.Attempt.Shown() {
		c.needs.Attempt.Close()
		return
	}
	c.needs.Attempt.Open()
}

// curveToggle opens and closes the curve. An attempt hides it while it lasts.
func (c *Card) curveToggle() *Node {
	panel := c.needs.Curve
	shown := panel.Shown() && !c.needs.Attempt.Shown()
	toggle := func() {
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
		If(player.Available(), Button("Replay", c.openReplay, A("id", "open-replay"))),
		If(board.Available() && shows(display.Attempt), Toggle("Try it yourself", board.Shown(), c.toggleAttempt)))
	verdict := El("div.verdict", A("id", "result"), A("role", "status"), Label("Result"),
		State("aria-busy", runner.Busy()), c.verdict())
	card := El("section.card.result", A("id", "outcome"), heading, verdict, Alert(runner.Fault()))
	var caveat, sent, changes *Node
	if current := runner.Current(); current != nil && !board.Shown() {
		caveat = Caveat(strings.TrimSpace(current.Caveat() + " " + readingCaveat(current)))
		sent, changes = sentView(current, runner.Confirming()), c.needs.Changes.Report(current).View()
	}
	card.With(caveat, sent, El("div.news", A("aria-live", "polite"), changes))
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
	var bars, assignment, foldedBars, uncertainty *Node
	// Drawing a large assignment would make the page stutter during the run, so it waits for the end.
	if r.Answer.Evaluation != nil && (r.Revision.IsSmall() || !c.needs.Runner.Busy()) {
		uncertainty = c.needs.Fuzzy.View(r)
		if shows(display.Assignment) {
			assignment = c.needs.Plan.View(r)
		}
		if shows(display.Loads) {
			bars, foldedBars = c.barsView(r)
		}
	}
	isNarrow := assignment != nil && convergence != nil && c.needs.Plan.IsNarrow(r)
	return El("div.findings", Key("result"), Class("stale", stale), Flag("inert", stale), remedies, tally, bars,
		El("div.plan-and-chart", Class("abreast", isNarrow), assignment, convergence), foldedBars, uncertainty)
}

// barsView returns the bars to put above the plan, or else those to put below it.
func (c *Card) barsView(r *run.Run) (above, below *Node) {
	const title = "How full the agents are"
	in := r.Instance()
	bars := func() *Node { return loads.View(in, r.Answer.ByPlace(in), r.Answer.Evaluation, nil) }
	if len(in.Agents) <= unfoldedAgents {
		return El("div.part", El("h3.unseen", title), bars()), nil
	}
	toggle := func() { c.showsManyBars = !c.showsManyBars }
	below = El("div.part", Button(title, toggle, State("aria-expanded", c.showsManyBars)))
	if c.showsManyBars {
		below.With(bars())
	}
	return nil, below
}

func (c *Card) methodView(r *run.Run) *Node {
	if !c.needs.Display.Shows(display.Model) {
		return nil
	}
	algorithm := form.Algorithm(r.Options.Algorithm)
	method := notation.Pseudocode(algorithm, "")
	return El("div.part", Fold("The method and the model",
		El("div.pair", method, notation.Model(r.Instance())), Hint("Source: "+algorithm.Source+".")))
}
