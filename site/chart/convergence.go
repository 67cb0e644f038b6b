package chart

import (
	"math"

	"gaplab/core/solve"
)

const (
	// leastSeconds keeps a time of zero on a logarithmic axis.
	leastSeconds = 1e-4
	// boundColour is the palette's grey.
	boundColour = Colours - 1
)

// Run is one line of the convergence chart.
type Run struct {
	Name   string
	Colour int
	Trace  []solve.Point
}

// Scale is how the convergence chart is laid out.
type Scale struct {
	Iterations, Log bool
	// Whole shows every value, however bad the first was.
	Whole bool
}

// At returns a point's place on the X axis.
func (s Scale) At(p solve.Point) float64 {
	switch {
	case s.Iterations && s.Log:
		return float64(max(1, p.Iteration))
	case s.Iterations:
		return float64(p.Iteration)
	case s.Log:
		return max(p.Seconds, leastSeconds)
	}
	return p.Seconds
}

// points returns a trace's values that are not nil. With changesOnly it leaves out repeats, but for the last point.
func (s Scale) points(trace []solve.Point, value func(solve.Point) *float64, changesOnly bool) (points [][2]float64) {
	for at, p := range trace {
		v := value(p)
		if v == nil {
			continue
		}
		repeats := points != nil && *v == points[len(points)-1][1]
		if !changesOnly || !repeats || at == len(trace)-1 {
			points = append(points, [2]float64{s.At(p), *v})
		}
	}
	return points
}

// plot returns a plot with no lines yet, whose Y axis has a name.
func (s Scale) plot(value string) Plot {
	plot := Plot{X: Axis{Name: "Seconds", Log: s.Log, Whole: s.Iterations}, Y: Axis{Name: value}}
	if s.Iterations {
		plot.X.Name = "Iterations"
	}
	if !s.Log {
		plot.X.Min = 0
	}
	return plot
}

// best returns the line of a run's best value so far.
func (s Scale) best(run Run) Series {
	points := s.points(run.Trace, func(p solve.Point) *float64 { return p.Best }, true)
	return Series{Name: run.Name, Colour: run.Colour, Points: points}
}

// ClosingIn plots the best values of some heuristics and of the run that proved the optimum, which is a level line.
func ClosingIn(heuristics []Run, proof Run, optimum float64, scale Scale, value string) Plot {
	plot := scale.plot(value)
	for _, run := range heuristics {
		plot.add(scale.best(run))
	}
	plot.add(scale.best(proof))
	from, to := math.Inf(1), math.Inf(-1)
	for _, series := range plot.Series {
		for _, point := range series.Points {
			from, to = min(from, point[0]), max(to, point[0])
		}
	}
	if scale.Log && to > from {
		// Or the axis would run on to the next power of ten.
		plot.X.Max = to
	}
	level := [][2]float64{{from, optimum}, {to, optimum}}
	plot.add(Series{Name: "optimum", Colour: boundColour, Style: DashedSteps, Points: level})
	if !scale.Whole {
		plot.zoom()
	}
	return plot
}

// Convergence plots the best value of each run, and the current value and bound of the last.
func Convergence(runs []Run, scale Scale, value string) Plot {
	plot := scale.plot(value)
	for at, run := range runs {
		plot.add(scale.best(run))
		if at < len(runs)-1 {
			continue
		}
		current := scale.points(run.Trace, func(p solve.Point) *float64 { return p.Current }, false)
		if len(current) > 1 {
			plot.add(Series{Name: "current", Colour: run.Colour, Style: Faint, Points: current})
		}
		bound := scale.points(run.Trace, func(p solve.Point) *float64 { return p.Bound }, true)
		if bound != nil {
			plot.add(Series{Name: "bound", Colour: boundColour, Style: DashedSteps, Points: bound})
		}
	}
	if !scale.Whole {
		plot.zoom()
	}
	return plot
}
