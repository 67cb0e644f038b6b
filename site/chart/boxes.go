package chart

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// boxAlpha is the opacity of a box's fill, a fifth, as the last two digits of a hexadecimal colour.
const boxAlpha = "33"

// Boxes returns a box plot with one row per name. Each box is the least value, three quartiles and the greatest.
func Boxes(look Look, axis string, names []string, boxes [][]float64) string {
	plot := charts.NewBoxPlot()
	plot.SetGlobalOptions(look.frame(Axis{Name: axis}, Axis{Categories: names}, nil, "item")...)
	list := make([]opts.BoxPlotData, len(boxes))
	for at, box := range boxes {
		colour := look.Colour(at)
		style := &opts.ItemStyle{Color: colour + boxAlpha, BorderColor: colour, BorderWidth: thinLineWidth}
		list[at] = opts.BoxPlotData{Value: box, ItemStyle: style}
	}
	plot.AddSeries(axis, list).Validate()
	return encode(plot.JSON())
}
