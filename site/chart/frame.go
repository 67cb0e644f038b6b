package chart

import "math"

// Sizes in pixels. A key is the sample beside a name in the legend.
const (
	keyHeight  = 10
	tickLength = 3
)

// Axis describes one axis. Min and Max are nil to fit the data.
type Axis struct {
	Name       string
	Log, Whole bool
	Min, Max   any
	Categories []string
	// step, if set, is the distance between ticks.
	step float64
}

// FromZero returns an axis that ends at a positive value, or at the next round one, in a few equal steps.
func FromZero(name string, end float64) Axis {
	const mostSteps = 4
	unit := math.Pow10(int(math.Floor(math.Log10(end / mostSteps))))
	step := unit
	for _, factor := range []float64{2, 2.5, 5, 10} {
		if mostSteps*step < end {
			step = factor * unit
		}
	}
	return Axis{Name: name, Min: 0, Max: step * math.Ceil(end/step), step: step}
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

// axis returns the options that both axes have.
func (l Look) axis(axis Axis) object {
	options := object{
		"name": axis.Name, "type": axis.kind(), "min": axis.Min, "max": axis.Max, "scale": true,
		"nameTextStyle": l.text(),
		"axisLabel": object{
			"show": true, "color": l.theme().text, "fontSize": l.fontSize(), "hideOverlap": true,
			// An end that is set by hand is no round number, and would crowd its neighbour.
			"showMinLabel": axis.Min == nil || axis.Min == 0,
			"showMaxLabel": axis.Max == nil || axis.Min == 0,
		},
	}
	if axis.Categories != nil {
		options["data"] = axis.Categories
	}
	if axis.step > 0 {
		options["interval"] = axis.step
	}
	if axis.Whole {
		options["minInterval"] = 1
	}
	return options
}

func (l Look) xAxis(x Axis) object {
	options := l.axis(x)
	options["nameLocation"] = "middle"
	options["splitLine"] = object{"show": false}
	options["axisTick"] = object{"length": tickLength}
	options["axisLine"] = object{"show": true, "onZero": false, "lineStyle": object{"color": l.theme().text}}
	return options
}

func (l Look) yAxis(y Axis) object {
	options := l.axis(y)
	options["inverse"] = y.Categories != nil
	options["splitLine"] = object{"show": y.Categories == nil, "lineStyle": object{"color": l.theme().grid}}
	options["axisLine"], options["axisTick"] = object{"show": false}, object{"show": false}
	return options
}

// frame returns the options of a chart of some series. The trigger is that of the tooltip: "axis" or "item".
// What depends on the chart's size is left to assets/js/chart-layout.js.
func (l Look) frame(x, y Axis, legend []object, trigger string, series ...object) object {
	return object{
		"animation": false,
		"textStyle": l.text(),
		"tooltip":   object{"trigger": trigger},
		"legend":    object{"data": append([]object{}, legend...), "itemHeight": keyHeight, "textStyle": l.text()},
		"xAxis":     l.xAxis(x),
		"yAxis":     l.yAxis(y),
		"series":    series,
	}
}

func (l Look) text() object { return object{"color": l.theme().text, "fontSize": l.fontSize()} }
