// Package figure draws charts with their downloads and data, and tables too long to draw whole.
package figure

import (
	"fmt"
	"strconv"

	"gaplab/site/chart"
	"gaplab/site/display"
	"gaplab/site/platform"
	. "gaplab/site/ui"
)

// Browser is what figures need of the platform.
type Browser interface {
	platform.Files
	platform.Screen
}

// Figures remembers, by id, which charts show their data and how far each long table is scrolled.
type Figures struct {
	display   *display.Display
	browser   Browser
	showsData map[string]bool
	scrolled  map[string]int
	// openMenu is the id of the chart whose menu is open, or "".
	openMenu string
}

// New returns figures with nothing opened or scrolled.
func New(d *display.Display, browser Browser) *Figures {
	return &Figures{display: d, browser: browser, showsData: map[string]bool{}, scrolled: map[string]int{}}
}

// Figure describes a chart.
type Figure struct {
	ID, Title string
	// Version changes whenever Options would give something else.
	Version string
	Options func(chart.Look) string
	// Rows gives a header and the same numbers as a table.
	Rows func() [][]string
	// Tools stand in the chart's menu, above its data and downloads. A click on one closes the menu.
	Tools []*Node
}

// Chart returns a chart with its title and its menu.
func (f *Figures) Chart(c Figure) *Node {
	return El("div.part", Key(c.ID), Subheading(c.Title, f.Menu(c)), f.Plot(c))
}

// Plot is Chart without the heading, for a caller that puts [Figures.Menu] into its own.
func (f *Figures) Plot(c Figure) []*Node {
	look := f.display.Look()
	drawing := &Chart{Version: fmt.Sprint(c.Version, look), Options: func() string { return c.Options(look) }}
	var table *Node
	if f.showsData[c.ID] {
		rows := c.Rows()
		table = f.Table(LongTable{
			ID:     c.ID + "-data",
			Name:   c.Title + " in figures",
			Header: rows[0],
			Count:  len(rows) - 1,
			Row:    func(at int) *Node { return Row(rows[at+1]...) },
		})
	}
	return []*Node{El("div.chart", A("id", c.ID), A("role", "img"), Label(c.Title+" chart"), drawing), table}
}

// Number writes a chart's number for its table.
func Number(value float64) string { return strconv.FormatFloat(value, 'g', 6, 64) }
