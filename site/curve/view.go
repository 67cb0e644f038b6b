package curve

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/chart"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

// Title names the curve wherever it appears.
const Title = "Cost against fairness"

// View returns the chart with its controls, or what stands for it. The picked plan may be nil.
func (b *Board) View(picked *Plan, tools ...*Node) *Node {
	status := El("p.hint.status", A("role", "status"), Label("Curve"), State("aria-busy", b.task.Busy()), b.status())
	frame := func(menu, content *Node) *Node {
		heading := Subheading(Title, append(slices.Clone(tools), menu)...)
		return El("div.curve", Key(b.id), heading, status, Alert(b.fault), content)
	}
	if !b.hasPoints() {
		// The room for the chart and its buttons keeps what follows from jumping.
		return frame(nil, If(b.task.Busy(), El("div", Key("waiting"), El("div.chart"), El("div.stepper"))))
	}
	drawn := b.curve
	onPick := func(e *Event) {
		if at, err := strconv.Atoi(e.Value); err == nil {
			b.choose(at)
		}
	}
	front := figure.Figure{
		ID:      b.id,
		Title:   Title,
		Version: fmt.Sprint(b.version, picked.place()),
		Options: b.front(picked).Options,
		Rows:    func() [][]string { return drawn.Rows(drawn.Measure) },
	}
	plans := El("div.plans", A("role", "group"), Label("Plans on the curve"), A("tabindex", "0"),
		On("pick", onPick), On("keydown", func(e *Event) { b.onKey(e, picked) }))
	return frame(b.figures.Menu(front), plans.With(b.figures.Plot(front), b.stepper(picked)))
}

func (b *Board) status() string {
	isUnproved := func(p tradeoff.Point) bool { return p.Status != solve.Optimal }
	switch {
	case b.curve != nil && b.curve.Stop != "" && slices.ContainsFunc(b.curve.Points, isUnproved):
		return Sentence(b.curve.Verdict()) + " At a hollow point, a better plan may exist."
	case b.curve != nil:
		return Sentence(b.curve.Verdict())
	case b.task.Busy():
		return "Finding the curve…"
	}
	return ""
}

// place returns where a plan lies in the chart, or nothing for no plan.
func (p *Plan) place() [][2]float64 {
	if p == nil {
		return nil
	}
	return [][2]float64{{p.Load.Float(), p.Objective.Float()}}
}

func (b *Board) front(picked *Plan) chart.Front {
	measure := b.curve.Measure
	front := chart.Front{
		X:      chart.Axis{Name: measure.Title(), Whole: true},
		Y:      chart.Axis{Name: measure.ObjectiveName()},
		Picked: picked.place(),
	}
	for _, point := range b.curve.Points {
		front.X.Whole = front.X.Whole && point.Load%gap.One == 0
		front.Corners = append(front.Corners, chart.Corner{
			At:     [2]float64{point.Load.Float(), point.Objective.Float()},
			Name:   "With " + limit(measure, point.Load),
			Proved: point.Status == solve.Optimal,
		})
	}
	return front
}

func (b *Board) onKey(e *Event, picked *Plan) {
	if e.Typing || e.Ctrl || !b.hasPoints() {
		return
	}
	switch left, right := b.neighbours(picked); e.Key {
	case "ArrowLeft":
		b.choose(left)
	case "ArrowRight":
		b.choose(right)
	case "Home":
		b.choose(0)
	case "End":
		b.choose(tradeoff.MaxPoints)
	default:
		return
	}
	e.Handled = true
}

// stepper returns the buttons that go along the curve, and what the picked plan pays for its fairness.
func (b *Board) stepper(picked *Plan) *Node {
	left, right := b.neighbours(picked)
	// A button that is disabled outright would lose the focus.
	step := func(name string, to int) *Node {
		return Button(name, func() { b.choose(to) }, State("aria-disabled", to < 0 || to >= len(b.curve.Points)))
	}
	return El("div.row.stepper", step("Fairer", left), step("Less fair", right), El("span.grow", b.reading(picked)))
}

func (b *Board) reading(picked *Plan) string {
	if picked == nil {
		return "Each point is a plan: further left is fairer. Click one to see it."
	}
	measure, last := b.curve.Measure, b.curve.Points[len(b.curve.Points)-1]
	name := strings.ToLower(measure.ObjectiveName())
	text := fmt.Sprintf("With %s: %s %s", limit(measure, picked.Load), name, picked.Objective.Grouped())
	switch price := *picked.Objective - *last.Objective; {
	case price > 0:
		text += ", or " + price.Grouped() + " more than the least fair plan"
	case price < 0:
		text += ", or " + (-price).Grouped() + " less than the least fair plan"
	}
	return text + "."
}
