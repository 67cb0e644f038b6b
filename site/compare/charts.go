package compare

import (
	"math"
	"strconv"

	"gaplab/core/experiment"
	"gaplab/site/chart"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

const (
	deviationAxis = "Deviation (%)"
	// The curves end at curveCeiling times the worst upper quartile, or bad first solutions would flatten their ends.
	curveCeiling = 3
	// targetPoints is about the most points of a time-to-target line.
	targetPoints = 100
	// shortestSeconds stands for a time of 0, which a log scale has no place for.
	shortestSeconds = 1e-4
)

func rounded(value float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(scale*value) / scale
}

func (l *Lab) chartsView(b *batch) *Node {
	version := strconv.Itoa(b.version)
	targets := Options("0", "0%", "0.1", "0.1%", "0.5", "0.5%", "1", "1%", "5", "5%")
	targetChoice := El("div", Hint("Target: a deviation of at most"),
		Segments("Target", l.target, targets, func(value string) { l.target = value }))
	// The target is one of the options.
	target, _ := strconv.ParseFloat(l.target, 64)
	timeToTarget := func() chart.Plot { return b.timeToTarget(target) }
	return El("div",
		El("div.pair",
			l.plotView("curves", "Progress of a typical run", version, b.convergence).
				With(Hint("A line is the median run, and its band holds the middle half of the runs.")),
			l.boxesView(b, version).
				With(Hint("A box holds the middle half of the runs. Its whiskers reach the best and the worst."))),
		El("div.pair",
			l.plotView("targets", "Time to target", version+" "+l.target, timeToTarget, targetChoice).
				With(Hint("How many runs have reached the target by each moment. The chart's menu sets the target.")),
			l.plotView("quality", "Quality against time", version, b.quality).
				With(Hint("Lower is better, and further left is faster."))))
}

// plotView is a figure whose table lists its plot's points.
func (l *Lab) plotView(id, title, version string, plot func() chart.Plot, tools ...*Node) *Node {
	return l.needs.Figures.Chart(figure.Figure{
		ID:      id,
		Title:   title,
		Version: version,
		Options: func(look chart.Look) string { return plot().Options(look) },
		Rows:    func() [][]string { return pointRows(plot()) },
		Tools:   tools,
	})
}

func pointRows(plot chart.Plot) [][]string {
	rows := [][]string{{"Algorithm", plot.X.Name, plot.Y.Name}}
	for _, series := range plot.Series {
		for _, point := range series.Points {
			if series.Style != chart.Band && !math.IsInf(point[1], 0) {
				rows = append(rows, []string{series.Name, figure.Number(point[0]), figure.Number(point[1])})
			}
		}
	}
	return rows
}

func (b *batch) clock() (experiment.Clock, chart.Axis) {
	if b.study.CountIterations {
		return experiment.ByIterations, chart.Axis{Name: "Iterations", Log: true}
	}
	return experiment.BySeconds, chart.Axis{Name: "Seconds", Log: true}
}

func (b *batch) convergence() chart.Plot {
	clock, axis := b.clock()
	plot := chart.Plot{X: axis}
	worst := 0.0
	for at, row := range b.summary.Rows {
		median := chart.Series{Name: row.Variant.Name, Colour: b.colours[at], Style: chart.Smooth}
		band := chart.Series{Name: row.Variant.Name, Colour: b.colours[at], Style: chart.Band}
		for _, q := range b.summary.Convergence(at, clock) {
			median.Points = append(median.Points, [2]float64{q.At, q.Median})
			if !math.IsInf(q.High, 0) {
				band.Points = append(band.Points, [2]float64{q.At, q.Low})
				band.Upper = append(band.Upper, [2]float64{q.At, q.High})
			}
		}
		plot.Series = append(plot.Series, median, band)
		if len(row.Deviations) > 0 {
			worst = max(worst, experiment.Quantile(row.Deviations, 0.75))
		}
	}
	plot.Y = chart.FromZero(deviationAxis, max(1, curveCeiling*worst))
	return plot
}

func (l *Lab) boxesView(b *batch, version string) *Node {
	var boxes []chart.Box
	rows := [][]string{{"Algorithm", "Least", "Lower quartile", "Median", "Upper quartile", "Greatest"}}
	for at, row := range b.summary.Rows {
		box, cells := chart.Box{Name: row.Variant.Name, Colour: b.colours[at]}, []string{row.Variant.Name}
		for _, share := range []float64{0, 0.25, 0.5, 0.75, 1} {
			value := experiment.Quantile(row.Deviations, share)
			cells = append(cells, experiment.Percent(value))
			if !math.IsNaN(value) {
				box.Values = append(box.Values, value)
			}
		}
		boxes = append(boxes, box)
		rows = append(rows, cells)
	}
	return l.needs.Figures.Chart(figure.Figure{
		ID:      "boxes",
		Title:   "Spread of the deviation",
		Version: version,
		Options: func(look chart.Look) string { return chart.Boxes(look, deviationAxis, boxes) },
		Rows:    func() [][]string { return rows },
	})
}

func (b *batch) timeToTarget(deviation float64) chart.Plot {
	clock, axis := b.clock()
	share := "Runs at " + figure.Number(deviation) + "% or better (%)"
	plot := chart.Plot{X: axis, Y: chart.FromZero(share, 100)}
	for at, row := range b.summary.Rows {
		series := chart.Series{Name: row.Variant.Name, Colour: b.colours[at]}
		times := b.summary.TimesToTarget(at, clock, deviation)
		stride := 1 + len(times)/targetPoints
		for count, time := range times {
			if count%stride == 0 || count == len(times)-1 {
				percent := 100 * float64(count+1) / float64(row.Runs)
				series.Points = append(series.Points, [2]float64{time, rounded(percent, 1)})
			}
		}
		plot.Series = append(plot.Series, series)
	}
	plot.Level()
	return plot
}

func (b *batch) quality() chart.Plot {
	plot := chart.Plot{
		X: chart.Axis{Name: "Seconds per run (median)", Log: true},
		Y: chart.Axis{Name: "Mean deviation (%)", Min: 0},
	}
	for at, row := range b.summary.Rows {
		if len(row.Deviations) > 0 {
			point := [2]float64{max(row.Seconds, shortestSeconds), rounded(row.Mean(), 3)}
			plot.Series = append(plot.Series, chart.Series{
				Name: row.Variant.Name, Colour: b.colours[at], Style: chart.Dots, Points: [][2]float64{point},
			})
		}
	}
	return plot
}
