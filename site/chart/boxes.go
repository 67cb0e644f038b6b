package chart

// boxAlpha is the opacity of a box's fill, a fifth, as the last two digits of a hexadecimal colour.
const boxAlpha = "33"

// Box is a row of a box plot.
type Box struct {
	Name   string
	Colour int
	// Values holds the least value, three quartiles and the greatest, or nothing.
	Values []float64
}

// Boxes returns a box plot.
func Boxes(look Look, axis string, boxes []Box) string {
	names := make([]string, len(boxes))
	list := make([]object, len(boxes))
	for at, box := range boxes {
		names[at] = box.Name
		colour := look.Colour(box.Colour)
		style := object{"color": colour + boxAlpha, "borderColor": colour, "borderWidth": thinLineWidth}
		list[at] = object{"value": append([]float64{}, box.Values...), "itemStyle": style}
	}
	series := object{"type": "boxplot", "name": axis, "data": list}
	return encode(look.frame(Axis{Name: axis}, Axis{Categories: names}, nil, "axis", series))
}
