package chart

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// The sizes in pixels of a corner, of one among more than fewCorners, and of the mark on the picked one.
const (
	cornerSize, smallCornerSize, pickedSize = 11, 8, 17
	fewCorners                              = 20
)

// Front is a staircase whose corners can be picked: a click sends the chart's element the event "pick".
type Front struct {
	X, Y    Axis
	Corners []Corner
	// Picked holds the place to mark, if any.
	Picked [][2]float64
}

// Corner is a point of a front. One that is not proved is drawn hollow.
type Corner struct {
	At     [2]float64
	Name   string
	Proved bool
}

// Options returns the chart as JSON for ECharts.
func (f Front) Options(look Look) string {
	size := cornerSize
	if len(f.Corners) > fewCorners {
		size = smallCornerSize
	}
	var corners []opts.LineData
	for _, corner := range f.Corners {
		symbol := "emptyCircle"
		if corner.Proved {
			symbol = "circle"
		}
		corners = append(corners, opts.LineData{Name: corner.Name, Value: corner.At, Symbol: symbol, SymbolSize: size})
	}
	line := charts.NewLine()
	line.AddSeries(f.Y.Name, corners,
		charts.WithLineChartOpts(opts.LineChart{ShowSymbol: opts.Bool(true), Step: "end"}),
		charts.WithLineStyleOpts(opts.LineStyle{Color: look.Colour(0), Width: thinLineWidth}),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: look.Colour(0)}))
	mark := opts.LineChart{ShowSymbol: opts.Bool(true), Symbol: "diamond", SymbolSize: pickedSize}
	line.AddSeries(f.Y.Name+" of the plan on show", lineData(f.Picked),
		charts.WithLineChartOpts(mark),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: look.Colour(1)}))
	line.SetGlobalOptions(look.frame(f.X, f.Y, nil, "item")...)
	line.Validate()
	options := line.JSON()
	options["pickable"] = true
	return encode(options)
}
