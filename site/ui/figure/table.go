package figure

import (
	"strconv"

	. "gaplab/site/ui"
)

const (
	// WholeTableRows is the most rows that are all drawn. Past it, a window of windowRows is,
	// which begins marginRows above the first in view.
	WholeTableRows = 120
	windowRows     = 30
	marginRows     = 8
	// The heights of a row in pixels, which the style sheet has too.
	rowHeight      = 34
	largeRowHeight = 46
)

// LongTable describes a table whose rows are built only when they are drawn.
type LongTable struct {
	ID, Name string
	// Header holds the columns' titles. Columns, if set, holds the header's cells in its place.
	Header  []string
	Columns []*Node
	Count   int
	Row     func(at int) *Node
}

// Table returns a table that scrolls under its header.
func (f *Figures) Table(t LongTable) *Node {
	height := rowHeight
	if f.display.Look().Large {
		height = largeRowHeight
	}
	from, to := 0, t.Count
	if t.Count > WholeTableRows {
		from = max(0, min(f.scrolled[t.ID]/height-marginRows, t.Count-windowRows))
		to = from + windowRows
	}
	spacer := func(rows int) *Node {
		cell := El("td", A("colspan", strconv.Itoa(max(len(t.Header), len(t.Columns)))))
		return If(rows > 0, El("tr", A("aria-hidden", "true"), Style("height:%dpx", rows*height), cell))
	}
	body := El("tbody", spacer(from))
	for at := from; at < to; at++ {
		// The index counts from 1, and the header has the first.
		body.With(t.Row(at).With(A("aria-rowindex", strconv.Itoa(at+2))))
	}
	body.With(spacer(t.Count - to))
	head := Head(t.Header)
	if t.Columns != nil {
		head = El("thead", El("tr", t.Columns))
	}
	table := El("table", Label(t.Name), A("aria-rowcount", strconv.Itoa(t.Count+1)), head, body)
	return Scroller(Key(t.ID), A("class", "long"), table, On("scroll", func(e *Event) { f.scrolled[t.ID] = e.Top }))
}
