// Package grid edits the instance as tables.
package grid

import (
	"strings"

	"gaplab/core/gap"
	"gaplab/site/platform"
	"gaplab/site/ui"
	"gaplab/site/workspace"
)

// The ids of the element that scrolls, and of the one text box.
const (
	scrollerID = "grid"
	cellBoxID  = "cell"
)

// The sizes of a cell in pixels, which the style sheet has too, and how many are drawn.
const (
	cellWidth    = 96
	cellHeight   = 32
	drawnRows    = 10
	drawnColumns = 14
	// leastColumns stay in view however far the grid is scrolled.
	leastColumns = 2
)

// Grid is the state of the table editor. It draws only the cells in view, and scrolls by whole cells under fixed names.
type Grid struct {
	workspace *workspace.Workspace
	screen    platform.Screen
	shown     bool
	// wanted is where the user went last. The instance may have shrunk since: see [Grid.place].
	wanted position
	// draft is what has been typed into the current cell.
	draft *workspace.Derived[string]
	fault *workspace.Derived[error]
}

// position is a sheet, counted from 0, its current cell, and how many rows and columns are scrolled out of view.
type position struct {
	sheet    int
	cursor   cell
	scrolled cell
}

// New returns a grid that is not shown.
func New(w *workspace.Workspace, screen platform.Screen) *Grid {
	return &Grid{
		workspace: w,
		screen:    screen,
		draft:     workspace.NewDerived[string](w),
		fault:     workspace.NewDerived[error](w),
	}
}

// Shown reports whether the grid is open.
func (g *Grid) Shown() bool { return g.shown }

// Close puts the grid away, once a cell that is being typed has been taken.
func (g *Grid) Close() {
	g.Commit()
	g.shown = false
}

// place returns the open sheet of an instance, and the position brought within it.
func (g *Grid) place(in *gap.Instance) (sheet, position) {
	sheets := sheetsOf(in)
	at := g.wanted
	at.sheet = clamp(at.sheet, len(sheets)-1)
	s := sheets[at.sheet]
	at.cursor = cell{row: clamp(at.cursor.row, s.rows()-1), column: clamp(at.cursor.column, s.columns()-1)}
	at.scrolled.row = clamp(at.scrolled.row, s.rows()-drawnRows)
	at.scrolled.column = clamp(at.scrolled.column, s.columns()-leastColumns)
	return s, at
}

func clamp(value, most int) int { return max(0, min(value, most)) }

// edit changes the open sheet, and reports whether that worked.
func (g *Grid) edit(change func(s sheet, cursor cell) error) bool {
	err := g.workspace.Edit(func(in *gap.Instance) error {
		s, at := g.place(in)
		err := change(s, at.cursor)
		s.settle()
		return err
	})
	g.fault.Set(inGridWords(err))
	if err == nil {
		g.draft.Clear()
	}
	return err == nil
}

// Commit stores what was typed into the current cell, and reports whether that worked.
func (g *Grid) Commit() bool {
	draft := g.draft.Get()
	if draft == nil {
		return true
	}
	if s, at := g.place(g.workspace.Current().Instance()); s.holds(at.cursor, *draft) {
		g.cancel()
		return true
	}
	return g.edit(func(s sheet, cursor cell) error { return s.set(cursor, *draft) })
}

func (g *Grid) cancel() {
	g.draft.Clear()
	g.fault.Clear()
}

// moveTo commits the draft, makes a cell the current one, and scrolls it into view.
func (g *Grid) moveTo(target cell) {
	g.screen.Focus(cellBoxID)
	if !g.Commit() {
		return
	}
	g.fault.Clear()
	g.wanted.cursor = target
	_, at := g.place(g.workspace.Current().Instance())
	columnsInView := max(leastColumns, min(drawnColumns, g.screen.Width(scrollerID)/cellWidth))
	at.scrolled.row = scrolledFor(at.cursor.row, at.scrolled.row, drawnRows)
	at.scrolled.column = scrolledFor(at.cursor.column, at.scrolled.column, columnsInView)
	g.wanted = at
	g.screen.ScrollTo(scrollerID, at.scrolled.column*cellWidth, at.scrolled.row*cellHeight)
}

// turnTo opens a sheet. The place is kept between matrices, whose cells are about the same pairs.
func (g *Grid) turnTo(number int) {
	in := g.workspace.Current().Instance()
	from, _ := g.place(in)
	g.wanted.sheet = number
	g.fault.Clear()
	if to, _ := g.place(in); from.pairs == nil || to.pairs == nil {
		g.wanted = position{sheet: number}
		g.screen.ScrollTo(scrollerID, 0, 0)
	}
}

// choose answers a click: it goes to the cell, and if that is a group's, ticks or unticks it.
func (g *Grid) choose(target cell) {
	g.moveTo(target)
	if s, at := g.place(g.workspace.Current().Instance()); at.cursor == target && s.isTick(target) {
		g.toggle()
	}
}

func (g *Grid) toggle() {
	g.edit(func(s sheet, cursor cell) error {
		s.toggle(cursor)
		return nil
	})
	g.screen.Focus(cellBoxID)
}

// scrolledFor returns the least scrolling that brings a row or column into view. The first always is.
func scrolledFor(current, scrolled, inView int) int {
	if current == 0 {
		return scrolled
	}
	return max(min(scrolled, current-1), current-inView+1)
}

// step returns where a key leads from a cell, if it is one that moves.
func (g *Grid) step(key string, from cell, s sheet) (to cell, moves bool) {
	to = from
	// While a draft is open, these keys move within its text.
	sideways := g.draft.Get() == nil
	switch {
	case key == "ArrowUp":
		to.row--
	case key == "ArrowDown" || key == "Enter":
		to.row++
	case key == "PageUp":
		to.row -= drawnRows - 1
	case key == "PageDown":
		to.row += drawnRows - 1
	case key == "ArrowLeft" && sideways:
		to.column--
	case key == "ArrowRight" && sideways:
		to.column++
	case key == "Home" && sideways:
		to.column = 0
	case key == "End" && sideways:
		to.column = s.columns() - 1
	default:
		return from, false
	}
	return to, true
}

func (g *Grid) onKey(e *ui.Event, s sheet, cursor cell) {
	drafting := g.draft.Get() != nil
	switch target, moves := g.step(e.Key, cursor, s); {
	case moves && !e.Ctrl:
		g.moveTo(target)
	case e.Key == " " && !drafting && s.isTick(cursor):
		g.toggle()
	case e.Key == "F2" && !drafting:
		g.draft.Set(s.text(cursor))
	case e.Key == "Escape" && drafting:
		g.cancel()
		g.screen.Focus(cellBoxID)
	case e.Ctrl && !drafting && g.workspace.OnUndoKey(e.Key, e.Shift):
		g.screen.Focus(cellBoxID)
	default:
		return
	}
	e.Handled = true
}

// onPaste takes a block of cells. Plain text is left to the text box.
func (g *Grid) onPaste(e *ui.Event) {
	if !strings.ContainsAny(e.Value, "\t\r\n") {
		return
	}
	e.Handled = true
	g.draft.Clear()
	g.edit(func(s sheet, cursor cell) error { return s.paste(cursor, splitCells(e.Value)) })
	g.screen.Focus(cellBoxID)
}
