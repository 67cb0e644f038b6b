package chart

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Axis describes one axis. Min and Max are nil to fit the data.
type Axis struct {
	Name       string
	Log, Whole bool
	Min, Max   any
	Categories []string
}

func (a Axis) kind() string {
	switch {
	case a.Categories != nil:
		return "category"
	case a.Log:
		return "log"
	}
	return "value"
}

func (a Axis) minInterval() float64 {
	if a.Whole {
		return 1
	}
	return 0
}

func (l Look) axisLabel(axis Axis) *opts.AxisLabel {
	return &opts.AxisLabel{
		Show:        opts.Bool(true),
		Color:       l.theme().text,
		FontSize:    l.fontSize(),
		HideOverlap: opts.Bool(true),
		// An end that is set by hand is no round number, and would crowd its neighbour.
		ShowMinLabel: opts.Bool(axis.Min == nil || axis.Min == 0),
		ShowMaxLabel: opts.Bool(axis.Max == nil || axis.Min == 0),
	}
}

func (l Look) xAxis(x Axis) opts.XAxis {
	return opts.XAxis{
		Name:         x.Name,
		NameLocation: "middle",
		NameGap:      28,
		Type:         x.kind(),
		Min:          x.Min,
		Max:          x.Max,
		MinInterval:  x.minInterval(),
		Scale:        opts.Bool(true),
		AxisLabel:    l.axisLabel(x),
		SplitLine:    &opts.SplitLine{Show: opts.Bool(false)},
		AxisLine:     &opts.AxisLine{Show: opts.Bool(true), OnZero: opts.Bool(false), LineStyle: l.axisLine()},
	}
}

func (l Look) yAxis(y Axis) opts.YAxis {
	gridLine := &opts.LineStyle{Color: l.theme().grid}
	return opts.YAxis{
		Name:        y.Name,
		Type:        y.kind(),
		Min:         y.Min,
		Max:         y.Max,
		MinInterval: y.minInterval(),
		Scale:       opts.Bool(true),
		SplitNumber: 5,
		Data:        y.Categories,
		Inverse:     opts.Bool(y.Categories != nil),
		AxisLabel:   l.axisLabel(y),
		SplitLine:   &opts.SplitLine{Show: opts.Bool(y.Categories == nil), LineStyle: gridLine},
		AxisLine:    &opts.AxisLine{Show: opts.Bool(false), LineStyle: l.axisLine()},
	}
}

func (l Look) legend(names []string) opts.Legend {
	return opts.Legend{
		Show:       opts.Bool(len(names) > 0),
		Data:       names,
		Type:       "scroll",
		Top:        "0",
		Left:       "4",
		ItemWidth:  20,
		ItemHeight: 8,
		TextStyle:  &opts.TextStyle{Color: l.theme().text, FontSize: l.fontSize()},
	}
}

// frame returns the options of all that surrounds the data. The trigger is that of the tooltip: "axis" or "item".
func (l Look) frame(x, y Axis, legend []string, trigger string) []charts.GlobalOpts {
	margins := opts.Grid{Left: "12", Right: "30", Top: "32", Bottom: "26", ContainLabel: opts.Bool(true)}
	if len(legend) > 0 {
		margins.Top = "58"
	}
	return []charts.GlobalOpts{
		charts.WithAnimation(false),
		charts.WithGridOpts(margins),
		charts.WithTooltipOpts(opts.Tooltip{Show: opts.Bool(true), Trigger: trigger}),
		charts.WithLegendOpts(l.legend(legend)),
		charts.WithXAxisOpts(l.xAxis(x)),
		charts.WithYAxisOpts(l.yAxis(y)),
	}
}
