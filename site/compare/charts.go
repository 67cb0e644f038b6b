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
			l.plotView("curves", "Median convergence, with quartiles", version, b.convergence),
			l.boxesView(b, version)),
		El("div.pair",
			l.plotView("targets", "Time to target", version+" "+l.target, timeToTarget, targetChoice),
			l.plotView("quality", "Quality against time", version, b.quality)))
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
	plot := chart.Plot{X: axis, Y: chart.Axis{Name: deviationAxis, Min: 0}}
	worst := 0.0
	for at, row := range b.summary.Rows {
		median := chart.Series{Name: row.Variant.String(), Colour: at, Style: chart.Smooth}
		band := chart.Series{Name: row.Variant.String(), Colour: at, Style: chart.Band}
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
	plot.Y.Max = math.Ceil(max(1, curveCeiling*worst))
	return plot
}

func (l *Lab) boxesView(b *batch, version string) *Node {
	var boxes []chart.Box
	rows := [][]string{{"Algorithm", "Least", "Lower quartile", "Median", "Upper quartile", "Greatest"}}
	for at, row := range b.summary.Rows {
		box, cells := chart.Box{Name: row.Variant.String(), Colour: at}, []string{row.Variant.String()}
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
	share := "Share of runs within " + figure.Number(deviation) + "% of the reference (%)"
	plot := chart.Plot{X: axis, Y: chart.Axis{Name: share, Min: 0, Max: 100}}
	for at, row := range b.summary.Rows {
		series := chart.Series{Name: row.Variant.String(), Colour: at}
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
		X: chart.Axis{Name: "Median seconds a run", Log: true},
		Y: chart.Axis{Name: "Mean deviation (%)", Min: 0},
	}
	for at, row := range b.summary.Rows {
		if len(row.Deviations) > 0 {
			point := [2]float64{max(row.Seconds, shortestSeconds), rounded(row.Mean(), 3)}
			plot.Series = append(plot.Series, chart.Series{
				Name: row.Variant.String(), Colour: at, Style: chart.Dots, Points: [][2]float64{point},
			})
		}
	}
	return plot
}

// effectsChart draws each parameter's ratios side by side.
func (l *Lab) effectsChart(s *study, rows [][]string) *Node {
	options := func(look chart.Look) string {
		plot := chart.Plot{X: chart.Axis{Name: "Level"}, Y: chart.Axis{Name: "Signal-to-noise ratio (dB)"}}
		for at, effect := range s.effects {
			series := chart.Series{Name: effect.Name, Colour: at, Style: chart.Marked}
			for level, ratio := range effect.Ratios {
				series.Points = append(series.Points, [2]float64{float64(len(plot.X.Categories)), rounded(ratio, 5)})
				plot.X.Categories = append(plot.X.Categories, effect.Levels[level])
			}
			plot.Series = append(plot.Series, series)
		}
		return plot.Options(look)
	}
	return l.needs.Figures.Chart(figure.Figure{
		ID:      "effects",
		Title:   "Main effects",
		Version: strconv.Itoa(s.trials.version),
		Options: options,
		Rows:    func() [][]string { return rows },
	})
}
