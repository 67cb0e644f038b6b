// Package result is the result's card. It shows the latest run, or an attempt by hand.
package result

import (
	"strings"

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
)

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
