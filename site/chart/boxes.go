package chart

// boxAlpha is the opacity of a box's fill, a fifth, as the last two digits of a hexadecimal colour.
const boxAlpha = "33"

// Boxes returns a box plot with one row per name. Each box is the least value, three quartiles and the greatest.
func Boxes(look Look, axis string, names []string, boxes [][]float64) string {
	list := make([]object, len(boxes))
	for at, box := range boxes {
		colour := look.Colour(at)
		style := object{"color": colour + boxAlpha, "borderColor": colour, "borderWidth": thinLineWidth}
		list[at] = object{"value": box, "itemStyle": style}
	}
	series := object{"type": "boxplot", "name": axis, "data": list}
	return encode(look.frame(Axis{Name: axis}, Axis{Categories: names}, nil, "item", series))
}
