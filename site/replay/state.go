package replay

import (
	"cmp"
	"slices"

	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/display"
	. "gaplab/site/ui"
)

const (
	// tablePicture is the choice of the table. Any other is a gauge's name.
	tablePicture = "Table"
	// A gauge is charted unasked if it takes at least livelyValues values.
	livelyValues = 6
)

// stateView shows the method's inner state: its gauges, and either a table or one gauge over the whole run.
func (p *Player) stateView(r *replay) *Node {
	own := r.lanes[0]
	if own.Scene == nil {
		return region("State", "state", caption("State"))
	}
	names := own.gaugeNames()
	picture := tablePicture
	charts := own.Answer != nil && p.shows(display.Chart)
	if charts {
		picture = cmp.Or(r.picture, own.firstPicture(names))
	}
	choice := func(name string, parts ...any) *Node {
		if !charts {
			return El("span.gauge", name).With(parts...)
		}
		return Toggle(name, name == picture, func() { r.picture = name }).With(A("class", "gauge")).With(parts...)
	}
	gauges := Each(names, func(_ int, name string) *Node {
		figure := "–"
		if value := gaugeValue(own.Scene.State.Gauges, name); value != nil {
			figure = number(*value)
		}
		return choice(name, " ", El("strong", figure))
	})
	var menu, drawing *Node
	if picture == tablePicture {
		drawing = r.tableView(own.Scene)
	} else {
		menu, drawing = p.figure(r, "gauge", picture, func() chart.Plot { return own.gaugePlot(picture) })
	}
	choices := El("div.gauges", gauges, If(charts && names != nil, choice(tablePicture)))
	return region("State", "state", caption("State", choices, menu), drawing)
}

func (l lane) gaugePlot(name string) chart.Plot {
	plot := l.stepPlot(chart.Series{Name: name, Colour: l.colour, Style: chart.Smooth, Points: l.history(name)})
	plot.NoLegend = true
	return plot
}

func gaugeValue(gauges []solve.Gauge, name string) *float64 {
	if at := slices.IndexFunc(gauges, func(g solve.Gauge) bool { return g.Name == name }); at >= 0 {
		return &gauges[at].Value
	}
	return nil
}

// gaugeNames lists the gauges of the whole run, so that they keep their places while some have no value.
func (l lane) gaugeNames() (names []string) {
	add := func(gauges []solve.Gauge) {
		for _, gauge := range gauges {
			if !slices.Contains(names, gauge.Name) {
				names = append(names, gauge.Name)
			}
		}
	}
	for _, mark := range l.Outline() {
		add(mark.Gauges)
	}
	add(l.Scene.State.Gauges)
	return names
}

func (l lane) history(gauge string) [][2]float64 {
	return byStep(l.Outline(), func(m solve.Mark) *float64 { return gaugeValue(m.Gauges, gauge) })
}

// firstPicture prefers the method's own table, then a gauge that has much to show, and then the instance's table.
func (l lane) firstPicture(gauges []string) string {
	if l.Scene.State.Table != nil {
		return tablePicture
	}
	for _, name := range gauges {
		values := map[float64]bool{}
		for _, point := range l.history(name) {
			values[point[1]] = true
		}
		if len(values) >= livelyValues {
			return name
		}
	}
	return tablePicture
}
