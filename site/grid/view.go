package grid

import (
	"slices"
	"strconv"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// Toggle returns the button that opens and closes the grid.
func (g *Grid) Toggle() *Node { return Toggle("Grid", g.shown, func() { g.shown = !g.shown }) }

// View returns the grid, or nothing if it is closed.
func (g *Grid) View() *Node {
	if !g.shown {
		return nil
	}
	in := g.workspace.Current().Instance()
	if in == nil {
		return El("div.gridbox", Hint("The grid shows the instance once the text can be read."))
	}
	s, at := g.place(in)
	var fault error
	if last := g.fault.Get(); last != nil {
		fault = *last
	}
	extent := Style("width:%dpx;height:%dpx", (s.columns()+1)*cellWidth, s.rows()*cellHeight)
	return El("div.gridbox", Key("grid"),
		g.tabs(in, at),
		El("div.grid", A("id", scrollerID), On("scroll", g.onScroll),
			El("div", extent, El("div.window", g.cells(s, at), g.cellBox(s, at)))),
		Alert(fault), g.tools(s, at), Hint(advice(s, at.cursor)))
}

// advice explains the keys, and what the current cell takes.
func advice(s sheet, cursor cell) string {
	help := "Choose a cell to see what its rule takes."
	switch {
	case s.groups != nil:
		return s.groupAdvice(cursor)
	case s.isList(cursor):
		help = s.list(cursor.column).help
	case s.pairs != nil:
		help = gap.ForbiddenPairsRule.Field().Help + " " + fuzzyHelp
	}
	return help + " Arrow keys move, and Enter keeps what you typed. You can paste cells from a spreadsheet."
}

func (g *Grid) onScroll(e *Event) {
	g.wanted.scrolled = cell{row: (e.Top + cellHeight/2) / cellHeight, column: (e.Left + cellWidth/2) / cellWidth}
}

func (g *Grid) tabs(in *gap.Instance, at position) *Node {
	var tabs []Option
	for number, s := range sheetsOf(in) {
		tabs = append(tabs, Option{Value: strconv.Itoa(number), Label: s.name})
	}
	return Segments("Table", strconv.Itoa(at.sheet), tabs, func(value string) {
		if g.Commit() {
			number, _ := strconv.Atoi(value)
			g.turnTo(number)
		}
	})
}

// inView lists the fixed first row or column, and those that follow the scrolled ones.
func inView(scrolled, count, drawn int) []int {
	shown := []int{0}
	for at := scrolled + 1; at < min(count, scrolled+drawn); at++ {
		shown = append(shown, at)
	}
	return shown
}

func (at position) rowsInView(s sheet) []int { return inView(at.scrolled.row, s.rows(), drawnRows) }

func (at position) columnsInView(s sheet) []int {
	return inView(at.scrolled.column, s.columns(), drawnColumns)
}

func (g *Grid) cells(s sheet, at position) *Node {
	columns := at.columnsInView(s)
	rows := Each(at.rowsInView(s), func(_, row int) *Node {
		return El("tr", Each(columns, func(_, column int) *Node {
			return g.cellView(s, cell{row: row, column: column})
		}))
	})
	return El("table", Label(s.name+" grid"), Style("width:%dpx", len(columns)*cellWidth), El("tbody", rows))
}

func (g *Grid) cellView(s sheet, c cell) *Node {
	tag := "td"
	if c.row == 0 || c.column == 0 {
		tag = "th"
	}
	i, j := s.subject(c)
	isPair := i != gap.None && j != gap.None
	return El(tag, Class("limit", s.isList(c) && !s.isTick(c)),
		Class("tick", s.groups != nil && c.column > 0), Class("chosen", s.isTick(c) && s.text(c) == tick),
		Class("forbidden", isPair && !s.in.Allows(i, j)), Class("pinned", isPair && s.in.Pin(j) == i),
		s.text(c), On("click", func(*Event) { g.choose(c) }))
}

// cellBox is the grid's one text box. It lies over the current cell, and keeps the focus while the cells change.
func (g *Grid) cellBox(s sheet, at position) *Node {
	row := slices.Index(at.rowsInView(s), at.cursor.row)
	column := slices.Index(at.columnsInView(s), at.cursor.column)
	text := s.text(at.cursor)
	if draft := g.draft.Get(); draft != nil {
		text = *draft
	}
	box := Input(text, func(value string) { g.draft.Set(value) },
		A("id", cellBoxID), Label(s.describe(at.cursor)), Class("away", row < 0 || column < 0),
		Style("left:%dpx;top:%dpx", max(0, column)*cellWidth, max(0, row)*cellHeight),
		On("keydown", func(e *Event) { g.onKey(e, s, at.cursor) }),
		On("paste", g.onPaste),
		On("focusout", func(*Event) { g.Commit() }))
	if s.isTick(at.cursor) {
		// A tap should tick, and not bring up a phone's keyboard.
		box.With(A("class", "tick"), A("inputmode", "none"), On("click", func(*Event) { g.choose(at.cursor) }))
	}
	return box
}
