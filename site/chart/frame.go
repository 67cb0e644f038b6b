package chart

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
	options["nameLocation"], options["nameGap"] = "middle", 28
	options["splitLine"] = object{"show": false}
	options["axisLine"] = object{"show": true, "onZero": false, "lineStyle": object{"color": l.theme().text}}
	return options
}

func (l Look) yAxis(y Axis) object {
	options := l.axis(y)
	options["splitNumber"], options["inverse"] = 5, y.Categories != nil
	options["splitLine"] = object{"show": y.Categories == nil, "lineStyle": object{"color": l.theme().grid}}
	options["axisLine"] = object{"show": false, "lineStyle": object{"color": l.theme().text}}
	return options
}

func (l Look) legend(names []string) object {
	return object{
		"show": len(names) > 0, "data": names, "type": "scroll",
		"top": "0", "left": "4", "itemWidth": 20, "itemHeight": 8,
		"textStyle": object{"color": l.theme().text, "fontSize": l.fontSize()},
	}
}

// frame returns the options of a chart of some series. The trigger is that of the tooltip: "axis" or "item".
func (l Look) frame(x, y Axis, legend []string, trigger string, series ...object) object {
	margins := object{"left": "12", "right": "30", "top": "32", "bottom": "26", "containLabel": true}
	if len(legend) > 0 {
		margins["top"] = "58"
	}
	return object{
		"animation": false,
		"grid":      []object{margins},
		"tooltip":   object{"show": true, "trigger": trigger},
		"legend":    l.legend(legend),
		"xAxis":     []object{l.xAxis(x)},
		"yAxis":     []object{l.yAxis(y)},
		"series":    series,
	}
}
