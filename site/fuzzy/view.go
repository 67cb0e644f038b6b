package fuzzy

import (
	"fmt"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/loads"
)

// View returns the parts for a run with an assignment, or nothing if its instance is not fuzzy.
func (p *Panel) View(r *run.Run) *Node {
	if r.Answer.FuzzyCost == nil {
		return nil
	}
	return El("div", payoffView(r.Answer.Result), El("div.pair", p.triangleView(r), p.sweepView(r)))
}

func (p *Panel) triangleView(r *run.Run) *Node {
	total, name := *r.Answer.FuzzyCost, format.ValueName(r.Instance())
	low, mode, high := total[0], total[1], total[2]
	plot := chart.Plot{
		X: chart.Axis{Name: name}, Y: chart.FromZero("Possibility", 1), NoLegend: true,
		Series: []chart.Series{{
			Name: "Possibility", Colour: r.Colour, Style: chart.Filled,
			Points: [][2]float64{{low.Float(), 0}, {mode.Float(), 1}, {high.Float(), 0}},
		}},
	}
	rows := [][]string{
		{"Case", name}, {"Lowest", low.Grouped()}, {"Most likely", mode.Grouped()}, {"Highest", high.Grouped()},
	}
	note := fmt.Sprintf("Most likely %s, and somewhere from %s to %s.", mode.Grouped(), low.Grouped(), high.Grouped())
	return p.figures.Chart(figure.Figure{
		ID:      "triangle",
		Title:   "How uncertain the total is",
		Version: fmt.Sprint(total, name, r.Colour),
		Options: plot.Options,
		Rows:    func() [][]string { return rows },
	}).With(Hint(note))
}

var goalNames = []string{"Room below", "Most likely", "Room above"}

func payoffView(result *solve.Result) *Node {
	payoff := result.Payoff
	if payoff == nil {
		return nil
	}
	row := func(name string, values [3]gap.Amount) []string {
		return []string{name, values[0].Grouped(), values[1].Grouped(), values[2].Grouped()}
	}
	rows := [][]string{append([]string{"Plan"}, goalNames...)}
	for at, goal := range goalNames {
		rows = append(rows, row("Best for "+strings.ToLower(goal), payoff.Rows[at]))
	}
	rows = append(rows,
		row("Fully satisfied at", payoff.Best),
		row("Not satisfied at", payoff.Worst),
		row("This plan", gap.Goals(*result.FuzzyCost)))
	const provisional = "The first three rows are the best found and are not proved, so λ may change with them."
	return El("div.pair",
		El("div.part", Subheading("The three goals (payoff table)"),
			Table("Payoff table", rows).With(A("class", "tight")),
			Hint("The goals are the most likely total, and how far below and above it the real total could turn out."),
			If(result.Bound == nil, Hint(provisional))),
		membershipsView(result))
}

func membershipsView(result *solve.Result) *Node {
	meters := Each(goalNames, func(at int, goal string) *Node {
		membership := result.Memberships[at]
		isLeast := membership == *result.Objective
		amount := fmt.Sprintf("%.3f", membership.Float())
		if isLeast {
			amount = "λ = " + amount
		}
		track := El("span.track",
			El("span.room.capped", Style("width:100%%")),
			El("span.fill", Style("width:%.2f%%", loads.Percent(membership, 1))))
		return El("div.bar", A("role", "listitem"), Class("bottleneck", isLeast),
			El("span.who", goal), track, El("span.amount", amount))
	})
	return El("div.part", Subheading("How well each goal is met"),
		El("div.board.thin", El("div.bars", A("role", "list"), meters)),
		Hint("Each goal's satisfaction runs from 0 at its worst value in the table to 1 at its best. "+
			"λ is the lowest of the three, and this model makes it as high as it can."))
}

var statusWords = map[solve.Status]string{
	solve.Optimal:    "Optimal",
	solve.Feasible:   "Best found",
	solve.Infeasible: "No plan fits",
	solve.Unknown:    "None found",
}

func (p *Panel) sweepView(r *run.Run) *Node {
	const title = "The price of caution"
	s := p.sweep.Get()
	if r.Revision != p.workspace.Current() || s == nil {
		s = &sweep{}
	}
	if !s.complete() && !p.task.Busy() {
		return El("div.part", Subheading(title), Alert(s.fault),
			Button("Solve at every level of caution", p.startSweep))
	}
	name := "Weighted mean " + strings.ToLower(format.ValueName(r.Instance()))
	series := chart.Series{Name: name, Colour: r.Colour, Style: chart.Marked}
	rows := [][]string{{"α", name, "Status"}}
	note := "The higher α is, the less capacity the plan counts on. The upright line is your α."
	for step, answer := range s.answers {
		value := "none"
		if answer.Objective != nil {
			value = answer.Objective.Grouped()
			series.Points = append(series.Points, [2]float64{alphaAt(step).Float(), answer.Objective.Float()})
		} else {
			note = "The higher α is, the less capacity the plan counts on. Where the line ends, no plan was found."
		}
		rows = append(rows, []string{alphaAt(step).String(), value, statusWords[answer.Status]})
	}
	plot := chart.Plot{
		X: chart.FromZero("Caution α", 1), Y: chart.Axis{Name: name}, NoLegend: true,
		Cursor: new(r.Instance().Fuzzy.Alpha.Float()), Series: []chart.Series{series},
	}
	return p.figures.Chart(figure.Figure{
		ID:      "caution",
		Title:   title,
		Version: fmt.Sprint(r.Version, len(s.answers)),
		Options: plot.Options,
		Rows:    func() [][]string { return rows },
	}).With(Hint(note))
}
