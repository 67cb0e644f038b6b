package replay

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"gaplab/core/gap"
	"gaplab/site/chart"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
)

const (
	// gaugePoints is about the most points that a gauge's chart has.
	gaugePoints = 400
	// strongestHeat is the share of colour, in per cent, behind a table's largest number. More would hide the digits.
	strongestHeat = 45
	// From wholeHeat on, a table's numbers are shown without decimals.
	wholeHeat = 10
)

// stateView shows the method's inner state at the current frame.
func (p *Player) stateView(r *replay) *Node {
	state := r.frames[r.at].State
	view := El("div.pair")
	if len(state.Gauges) > 0 {
		gauges := El("dl.gauges")
		for _, gauge := range state.Gauges {
			gauges.With(El("div", El("dt", gauge.Name), El("dd", strconv.FormatFloat(gauge.Value, 'f', -1, 64))))
		}
		view.With(p.gaugeChart(r, state.Gauges[0].Name).With(gauges))
	}
	if table := state.Table; table != nil {
		heat := heatMap(r.run.Instance(), table.Name, table.Rows)
		view.With(El("div.part", Key("heat"), Subheading(table.Name), heat))
	}
	return view
}

// gaugeHistory returns the values of the frames' first gauge, by step, where it has the given name.
func (r *replay) gaugeHistory(name string) [][2]float64 {
	var points [][2]float64
	stride := 1 + len(r.frames)/gaugePoints
	for at := 0; at < len(r.frames); at += stride {
		if gauges := r.frames[at].State.Gauges; len(gauges) > 0 && gauges[0].Name == name {
			points = append(points, [2]float64{float64(at + 1), gauges[0].Value})
		}
	}
	return points
}

func (p *Player) gaugeChart(r *replay, name string) *Node {
	options := func(look chart.Look) string {
		return chart.Plot{
			X:        chart.Axis{Name: "Step", Whole: true, Min: 0, Max: len(r.frames)},
			NoLegend: true,
			Cursor:   new(float64(r.at + 1)),
			Series:   []chart.Series{{Name: name, Colour: r.run.Colour, Points: r.gaugeHistory(name)}},
		}.Options(look)
	}
	rows := func() [][]string {
		rows := [][]string{{"Step", name}}
		for _, point := range r.gaugeHistory(name) {
			rows = append(rows, []string{figure.Number(point[0]), figure.Number(point[1])})
		}
		return rows
	}
	version := fmt.Sprint(r.run.Version, name, r.at)
	return p.figures.Chart(figure.Figure{ID: "gauge", Title: name, Version: version, Options: options, Rows: rows})
}

func heatMap(in *gap.Instance, name string, rows [][]float64) *Node {
	largest := 0.0
	for _, row := range rows {
		largest = max(largest, slices.Max(row))
	}
	header := []string{"Agent"}
	for j, job := range in.Jobs {
		header = append(header, cmp.Or(job, strconv.Itoa(j+1)))
	}
	body := Each(rows, func(i int, row []float64) *Node {
		cells := Each(row, func(_ int, value float64) *Node { return heatCell(value, largest) })
		return Row(in.AgentName(i)).With(cells)
	})
	return Scroller(El("table.heat", Label(name), Head(header), El("tbody", body)))
}

func heatCell(value, largest float64) *Node {
	if value == 0 {
		return El("td", "·")
	}
	heat := 0.0
	if value > 0 {
		heat = strongestHeat * value / largest
	}
	decimals := -1
	if value >= wholeHeat {
		decimals = 0
	}
	return El("td", Style("--heat:%.0f%%", heat), strconv.FormatFloat(value, 'f', decimals, 64))
}
