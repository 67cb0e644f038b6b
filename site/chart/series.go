package chart

import (
	"math"
	"slices"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Style is how a series is drawn.
type Style int

// The styles.
const (
	Steps Style = iota
	DashedSteps
	Faint
	Marked
	Filled
	Dots
	Smooth
	// Band is the area between Points and Upper.
	Band
)

// Series is one line. Series of the same name share an entry of the legend.
type Series struct {
	Name          string
	Colour        int
	Style         Style
	Points, Upper [][2]float64
}

// Sizes in pixels.
const (
	lineWidth      = 2.25
	thinLineWidth  = 1.5
	faintLineWidth = 1
	markerSize     = 7
	dotSize        = 11
)

const (
	faintOpacity = 0.4
	fillOpacity  = 0.15
	bandOpacity  = 0.13
)

// lineData returns the points whose Y is finite, since JSON has no other numbers.
func lineData(points [][2]float64) []opts.LineData {
	list := make([]opts.LineData, 0, len(points))
	for _, p := range points {
		if !math.IsInf(p[1], 0) && !math.IsNaN(p[1]) {
			list = append(list, opts.LineData{Value: p})
		}
	}
	return list
}

func (s Series) data() []opts.LineData {
	points := lineData(s.Points)
	if s.Style != Band {
		return points
	}
	// Out along one edge and back along the other: the fill covers only what lies between.
	upper := lineData(s.Upper)
	slices.Reverse(upper)
	return append(points, upper...)
}

// hasNoWidth reports whether the series starts and ends at one X, so that only a marker can show it.
func (s Series) hasNoWidth() bool {
	return len(s.Points) > 0 && s.Points[0][0] == s.Points[len(s.Points)-1][0]
}

func (s Series) addTo(line *charts.Line, look Look) {
	colour := look.Colour(s.Colour)
	shape := opts.LineChart{ShowSymbol: opts.Bool(s.hasNoWidth()), Symbol: "circle", SymbolSize: markerSize}
	stroke := opts.LineStyle{Color: colour, Width: lineWidth}
	fill := opts.AreaStyle{Color: colour, Opacity: opts.Float(0)}
	if s.Colour >= Colours {
		stroke.Type = "dotted"
	}
	switch s.Style {
	case Steps:
		shape.Step = "end"
	case DashedSteps:
		shape.Step = "end"
		stroke.Type = "dashed"
		stroke.Width = thinLineWidth
	case Faint:
		stroke.Width = faintLineWidth
		stroke.Opacity = opts.Float(faintOpacity)
	case Marked:
		shape.ShowSymbol = opts.Bool(true)
	case Filled:
		shape.ShowSymbol = opts.Bool(true)
		fill.Opacity = opts.Float(fillOpacity)
	case Dots:
		shape.ShowSymbol = opts.Bool(true)
		shape.SymbolSize = dotSize
		stroke.Opacity = opts.Float(0)
	case Band:
		shape.Symbol = "none"
		stroke.Opacity = opts.Float(0)
		fill.Opacity = opts.Float(bandOpacity)
	case Smooth:
	}
	line.AddSeries(s.Name, s.data(),
		charts.WithLineChartOpts(shape),
		charts.WithLineStyleOpts(stroke),
		charts.WithAreaStyleOpts(fill),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: colour}),
	)
}
