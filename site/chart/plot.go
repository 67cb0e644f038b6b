package chart

import (
	"math"
)

// Plot is a chart of lines.
type Plot struct {
	X, Y   Axis
	Series []Series
	// Cursor, if set, marks a place on the X axis.
	Cursor *float64
	// NoLegend is for charts whose axes say it all.
	NoLegend bool
}

func (p *Plot) add(s Series) { p.Series = append(p.Series, s) }

// Level carries every line on at its last value, to where the longest ends.
func (p *Plot) Level() {
	end := math.Inf(-1)
	for _, s := range p.Series {
		for _, point := range s.Points {
			end = max(end, point[0])
		}
	}
	for at, s := range p.Series {
		if len(s.Points) > 0 {
			p.Series[at].Points = append(s.Points, [2]float64{end, s.Points[len(s.Points)-1][1]})
		}
	}
}

// Options returns the chart as JSON for ECharts.
func (p Plot) Options(look Look) string {
	var series []object
	trigger := "axis"
	var legend []object
	named := map[string]bool{}
	for _, s := range p.Series {
		if s.Style != Band && !p.NoLegend && !named[s.Name] {
			named[s.Name] = true
			legend = append(legend, s.legendEntry())
		}
		if s.Style == Dots || p.Y.Categories != nil {
			trigger = "item"
		}
		series = append(series, s.options(look))
	}
	if p.Cursor != nil {
		series = append(series, cursor(look, *p.Cursor))
	}
	return encode(look.frame(p.X, p.Y, legend, trigger, series...))
}

// cursor draws a vertical line, as the mark of an empty series.
func cursor(look Look, x float64) object {
	return object{"type": "line", "markLine": object{
		"data":      []object{{"xAxis": x}},
		"symbol":    []string{"none", "none"},
		"label":     object{"show": false},
		"lineStyle": object{"color": look.theme().text, "width": thinLineWidth, "type": "solid"},
	}}
}
