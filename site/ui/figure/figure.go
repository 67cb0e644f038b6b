// Package figure draws charts with their downloads and data, and tables too long to draw whole.
package figure

import (
	"fmt"
	"strconv"
	"strings"

	"gaplab/site/chart"
	"gaplab/site/display"
	"gaplab/site/platform"
	. "gaplab/site/ui"
)

// Figures remembers, by id, which charts show their data and how far each long table is scrolled.
type Figures struct {
	display   *display.Display
	files     platform.Files
	showsData map[string]bool
	scrolled  map[string]int
}

// New returns figures with nothing opened or scrolled.
func New(d *display.Display, files platform.Files) *Figures {
	return &Figures{display: d, files: files, showsData: map[string]bool{}, scrolled: map[string]int{}}
}

// Figure describes a chart.
type Figure struct {
	ID, Title string
	// Version changes whenever Options would give something else.
	Version string
	Options func(chart.Look) string
	// Rows gives a header and the same numbers as a table.
	Rows  func() [][]string
	Tools []*Node
}

// Chart returns a chart with its title, its downloads and its data.
func (f *Figures) Chart(c Figure) *Node {
	return El("div.part", Key(c.ID), Subheading(c.Title, c.Tools...), f.Plot(c))
}

// Plot is Chart without the title and tools, for a caller that has its own heading.
func (f *Figures) Plot(c Figure) []*Node {
	look := f.display.Look()
	drawing := &Chart{Version: fmt.Sprint(c.Version, look), Options: func() string { return c.Options(look) }}
	showsData := f.showsData[c.ID]
	dataToggle := Toggle("Data", showsData, func() { f.showsData[c.ID] = !showsData }).With(Label(c.Title + " data"))
	var table *Node
	if showsData {
		rows := c.Rows()
		table = f.Table(LongTable{
			ID:     c.ID + "-data",
			Name:   c.Title + " in figures",
			Header: rows[0],
			Count:  len(rows) - 1,
			Row:    func(at int) *Node { return Row(rows[at+1]...) },
		})
	}
	return []*Node{
		El("div.chart", A("id", c.ID), A("role", "img"), Label(c.Title+" chart"), drawing),
		El("div.under", dataToggle, f.saveButton(c, "png"), f.saveButton(c, "svg")),
		table,
	}
}

func (f *Figures) saveButton(c Figure, kind string) *Node {
	name := strings.ToUpper(kind)
	return Button(name, func() { f.files.SaveChart(c.ID, "gaplab-"+c.ID, kind) }, Label(c.Title+" as "+name))
}

// Number writes a chart's number for its table.
func Number(value float64) string { return strconv.FormatFloat(value, 'g', 6, 64) }
