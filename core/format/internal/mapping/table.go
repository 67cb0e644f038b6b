package mapping

import (
	"iter"
	"strconv"
)

// A table keeps so many of its first and last rows and columns for showing. Lists stand at its edges.
const (
	firstRows, lastRows       = 30, 20
	firstColumns, lastColumns = 40, 20
)

// Table is one of the user's tables, with a role for each of its parts.
type Table struct {
	// Number counts from 1. Place says where the table begins.
	Number int
	Place  string
	// Values is nil if the table has no grid, FirstRow if the format settles it, and RowsAre if there are names.
	Values, FirstRow, RowsAre *Part
	RowCount, ColumnCount     int
	// Columns and Rows are those to show.
	Columns []*Part
	Rows    []ShownRow
	// HasGrid means that the rows can have roles of their own. Otherwise they can only be left aside.
	HasGrid bool

	mapping       *Mapping
	columns, rows map[int]*Part
}

// ShownRow is a row with a cell for each of the table's Columns.
type ShownRow struct {
	*Part
	Cells []string
}

// AddTable begins the next table.
func (m *Mapping) AddTable(place string) *Table {
	t := &Table{Number: len(m.Tables) + 1, Place: place, mapping: m, columns: map[int]*Part{}, rows: map[int]*Part{}}
	m.Tables = append(m.Tables, t)
	return t
}

// NewPart returns a part of which a table has one, with the role that the user has given it.
func (t *Table) NewPart(kind Kind, title string) *Part {
	p := &Part{Kind: kind, Address: "T" + strconv.Itoa(t.Number), Title: title}
	switch kind {
	case RowsAre:
		p.Address += ".rows"
		p.Role = Names
	case FirstRow:
		p.Address += ".header"
	}
	t.mapping.lookUp(p)
	return p
}

// Column returns the part for a column, counted from 0.
func (t *Table) Column(at int, title string, isCorner bool) *Part {
	return t.line(t.columns, "C", Part{Kind: Column, Index: at, Title: title, isCorner: isCorner})
}

// Row returns the part for a row under the header, counted from 0.
func (t *Table) Row(at int, title string) *Part {
	return t.line(t.rows, "R", Part{Kind: Row, Index: at, Title: title})
}

func (t *Table) line(made map[int]*Part, letter string, part Part) *Part {
	if made[part.Index] == nil {
		p := new(part)
		p.Address, p.Role = "T"+strconv.Itoa(t.Number)+letter+strconv.Itoa(p.Index+1), Grid
		t.mapping.lookUp(p)
		made[p.Index] = p
	}
	return made[part.Index]
}

// Show keeps the cells at the table's edges.
func (t *Table) Show(column, row func(at int) *Part, text func(r, c int) string) {
	for c := range edges(t.ColumnCount, firstColumns, lastColumns) {
		t.Columns = append(t.Columns, column(c))
	}
	for r := range edges(t.RowCount, firstRows, lastRows) {
		shown := ShownRow{Part: row(r)}
		for _, part := range t.Columns {
			shown.Cells = append(shown.Cells, shorten(text(r, part.Index)))
		}
		t.Rows = append(t.Rows, shown)
	}
}

// edges yields the first and the last of count places.
func edges(count, first, last int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for at := 0; at < count; at++ {
			if at == first {
				at = max(at, count-last)
			}
			if !yield(at) {
				return
			}
		}
	}
}

// Parts yields the parts that are shown.
func (t *Table) Parts() iter.Seq[*Part] {
	return func(yield func(*Part) bool) {
		parts := append([]*Part{t.Values, t.FirstRow, t.RowsAre}, t.Columns...)
		for _, row := range t.Rows {
			parts = append(parts, row.Part)
		}
		for _, part := range parts {
			if part != nil && !yield(part) {
				return
			}
		}
	}
}
