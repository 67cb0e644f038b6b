package replay

import (
	"fmt"
	"math"
	"slices"

	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/display"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

const (
	// A run that is logScaleRatio times as long as it took to find its result is charted on a logarithmic scale.
	logScaleRatio = 50
	// boundColour is the palette's grey.
	boundColour = chart.Colours - 1
	// raceMargin is the room above and below a race's lines, as a share of their range.
	raceMargin = 0.08
)

// byStep returns a value at each mark that has one, by the number of its step.
func byStep(marks []solve.Mark, value func(solve.Mark) *float64) (points [][2]float64) {
	for _, mark := range marks {
		if v := value(mark); v != nil {
			points = append(points, [2]float64{float64(mark.Step + 1), *v})
		}
	}
	return points
}

// stepPlot returns a chart of a whole run by step, with a cursor at the one on show.
func (l lane) stepPlot(series ...chart.Series) chart.Plot {
	return chart.Plot{
		X:      chart.Axis{Name: "Step", Whole: true, Min: 0, Max: l.End().Step + 1},
		Cursor: new(float64(l.At().Step + 1)),
		Series: slices.DeleteFunc(series, func(s chart.Series) bool { return s.Points == nil }),
	}
}

// figure draws a plot, which is asked for only when the stage has moved. Its data are a row for each point.
func (p *Player) figure(r *replay, id, title string, plot func() chart.Plot) (menu, picture *Node) {
	version := fmt.Sprint(r.run.Version, r.rival.value, title, r.line.Work, r.lanes[0].At(), len(r.lanes))
	rows := func() [][]string {
		drawn := plot()
		rows := [][]string{{"Line", drawn.X.Name, "Value"}}
		for _, series := range drawn.Series {
			for _, point := range series.Points {
				rows = append(rows, []string{series.Name, plain(point[0]), plain(point[1])})
			}
		}
		return rows
	}
	options := func(look chart.Look) string { return plot().Options(look) }
	drawing := figure.Figure{ID: id, Title: title, Version: version, Options: options, Rows: rows}
	return p.needs.Figures.Menu(drawing), El("div.picture", Key(id), p.needs.Figures.Plot(drawing))
}

func (p *Player) convergenceView(r *replay) *Node {
	if !p.shows(display.Chart) {
		return nil
	}
	hasValues := func(l lane) bool {
		return slices.ContainsFunc(l.Outline(), func(m solve.Mark) bool { return m.Best != nil || m.Current != nil })
	}
	var menu, picture *Node
	switch {
	case !r.line.Outlined():
		picture = Hint("The chart comes once the steps are counted.")
	case !slices.ContainsFunc(r.lanes, hasValues):
		picture = Hint("There is nothing to chart, since no assignment was found.")
	case r.line.IsRace():
		menu, picture = p.figure(r, "convergence", "Convergence", r.racePlot)
	default:
		menu, picture = p.figure(r, "convergence", "Convergence", r.lanes[0].convergencePlot)
	}
	value := El("p.standing", r.run.ObjectiveName())
	return region("Convergence", "convergence", caption("Convergence", value, menu), picture)
}

func (l lane) convergencePlot() chart.Plot {
	marks := l.Outline()
	best := byStep(marks, func(m solve.Mark) *float64 { return m.Best })
	current := byStep(marks, func(m solve.Mark) *float64 { return m.Current })
	bound := byStep(marks, func(m solve.Mark) *float64 { return m.Bound })
	plot := l.stepPlot(
		chart.Series{Name: "Best so far", Colour: l.colour, Points: best},
		chart.Series{Name: "Now", Colour: l.colour, Style: chart.Faint, Points: current},
		chart.Series{Name: "Bound", Colour: boundColour, Style: chart.DashedSteps, Points: bound})
	if l.End().Step > logScaleRatio*(l.foundBest().Step+1) {
		plot.X = chart.Axis{Name: "Step (logarithmic)", Log: true, Min: 1, Max: plot.X.Max}
	}
	return plot
}

// racePlot draws each run's best up to the time on the clock, between axes that hold the whole race.
func (r *replay) racePlot() chart.Plot {
	first, last := r.line.Span()
	plot := chart.Plot{
		X:      chart.Axis{Name: "Work (logarithmic)", Log: true, Min: first, Max: last},
		Cursor: new(float64(max(first, r.line.Work))),
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, l := range r.lanes {
		series := chart.Series{Name: l.name, Colour: l.colour}
		add := func(work int64, best float64) {
			series.Points = append(series.Points, [2]float64{float64(max(first, work)), best})
		}
		for _, mark := range l.Outline() {
			if mark.Best == nil {
				continue
			}
			low, high = min(low, *mark.Best), max(high, *mark.Best)
			if mark.Improved && mark.Step < l.At().Step {
				add(mark.Work, *mark.Best)
			}
		}
		if l.Scene != nil && l.Scene.At.Best != nil {
			add(l.At().Work, *l.Scene.At.Best)
			add(min(r.line.Work, l.End().Work), *l.Scene.At.Best)
		}
		plot.Series = append(plot.Series, series)
	}
	if margin := raceMargin * (high - low); margin > 0 {
		plot.Y = chart.Axis{Min: low - margin, Max: high + margin}
	}
	return plot
}
