package chart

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
	var corners []object
	for _, corner := range f.Corners {
		symbol := "emptyCircle"
		if corner.Proved {
			symbol = "circle"
		}
		corners = append(corners, object{"name": corner.Name, "value": corner.At, "symbol": symbol, "symbolSize": size})
	}
	staircase := object{
		"type": "line", "name": f.Y.Name, "data": corners, "showSymbol": true, "step": "end",
		"lineStyle": object{"color": look.Colour(0), "width": thinLineWidth},
		"itemStyle": object{"color": look.Colour(0)},
	}
	mark := object{
		"type": "line", "name": f.Y.Name + " of the plan on show", "data": lineData(f.Picked),
		"showSymbol": true, "symbol": "diamond", "symbolSize": pickedSize,
		"itemStyle": object{"color": look.Colour(1)},
	}
	options := look.frame(f.X, f.Y, nil, "item", staircase, mark)
	options["pickable"] = true
	return encode(options)
}
