package chart

// keyHeight is the height in pixels of the sample beside a name in the legend.
const keyHeight = 10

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
	if axis.Whole {
		options["minInterval"] = 1
	}
	return options
}

func (l Look) xAxis(x Axis) object {
	options := l.axis(x)
	options["nameLocation"] = "middle"
	options["splitLine"] = object{"show": false}
	options["axisLine"] = object{"show": true, "onZero": false, "lineStyle": object{"color": l.theme().text}}
	return options
}

func (l Look) yAxis(y Axis) object {
	options := l.axis(y)
	options["inverse"] = y.Categories != nil
	options["splitLine"] = object{"show": y.Categories == nil, "lineStyle": object{"color": l.theme().grid}}
	options["axisLine"] = object{"show": false, "lineStyle": object{"color": l.theme().text}}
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
