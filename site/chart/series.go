package chart

import (
	"math"
	"slices"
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

// Each time that the colours come round again, lines take the next dash and points the next symbol.
var (
	dashes  = [...]string{"solid", "dotted", "dashed"}
	symbols = [len(dashes)]string{"circle", "diamond", "triangle"}
)

func lap(colour int) int { return colour / Colours % len(dashes) }

// Symbol names the shape of the points of a series with a colour.
func Symbol(colour int) string { return symbols[lap(colour)] }

// point is one of a series' data. It is a struct because a chart may have thousands.
type point struct {
	Value [2]float64 `json:"value"`
}

// lineData returns the points that are finite, since JSON has no other numbers.
func lineData(points [][2]float64) []point {
	list := make([]point, 0, len(points))
	for _, p := range points {
		if sum := p[0] + p[1]; !math.IsInf(sum, 0) && !math.IsNaN(sum) {
			list = append(list, point{Value: p})
		}
	}
	return list
}

func (s Series) data() []point {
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

// legendEntry shows a marker only for a series that has them, since it would hide the line's dash.
func (s Series) legendEntry() object {
	entry := object{"name": s.Name}
	if s.Style != Marked && s.Style != Filled && s.Style != Dots {
		entry["itemStyle"] = object{"opacity": 0}
	}
	return entry
}

func (s Series) options(look Look) object {
	colour := look.Colour(s.Colour)
	stroke := object{"color": colour, "width": lineWidth, "type": dashes[lap(s.Colour)]}
	fill := object{"color": colour, "opacity": 0}
	line := object{
		"type": "line", "name": s.Name, "data": s.data(),
		"showSymbol": s.hasNoWidth(), "symbol": Symbol(s.Colour), "symbolSize": markerSize,
		"lineStyle": stroke, "areaStyle": fill, "itemStyle": object{"color": colour},
	}
	switch s.Style {
	case Steps:
		line["step"] = "end"
	case DashedSteps:
		line["step"] = "end"
		stroke["type"], stroke["width"] = "dashed", thinLineWidth
	case Faint:
		stroke["width"], stroke["opacity"] = faintLineWidth, faintOpacity
	case Marked:
		line["showSymbol"] = true
	case Filled:
		line["showSymbol"] = true
		fill["opacity"] = fillOpacity
	case Dots:
		line["showSymbol"], line["symbolSize"] = true, dotSize
		stroke["opacity"] = 0
	case Band:
		line["symbol"], line["tooltip"] = "none", object{"show": false}
		stroke["opacity"] = 0
		fill["opacity"] = bandOpacity
	case Smooth:
	}
	return line
}
