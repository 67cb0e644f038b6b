package chart

import (
	"math"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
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
	line := charts.NewLine()
	trigger := "axis"
	var legend []string
	for _, s := range p.Series {
		if s.Style != Band && !p.NoLegend {
			legend = append(legend, s.Name)
		}
		if s.Style == Dots {
			trigger = "item"
		}
		s.addTo(line, look)
	}
	line.SetGlobalOptions(look.frame(p.X, p.Y, legend, trigger)...)
	if p.Cursor != nil {
		addCursor(line, look, *p.Cursor)
	}
	if p.X.Categories != nil {
		line.SetXAxis(p.X.Categories)
	}
	line.Validate()
	return encode(line.JSON())
}

// addCursor draws a vertical line, as the mark of an empty series.
func addCursor(line *charts.Line, look Look, x float64) {
	line.AddSeries("", nil,
		charts.WithMarkLineNameXAxisItemOpts(opts.MarkLineNameXAxisItem{XAxis: x}),
		charts.WithMarkLineStyleOpts(opts.MarkLineStyle{
			Symbol:    []string{"none", "none"},
			Label:     &opts.Label{Show: opts.Bool(false)},
			LineStyle: &opts.LineStyle{Color: look.theme().text, Width: thinLineWidth, Type: "solid"},
		}),
	)
}
