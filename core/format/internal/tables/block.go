package tables

import (
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// none stands for a row or column that is not there.
const none = -1

// block is a rectangle of a sheet: rows of values, perhaps under a title and a header.
type block struct {
	sheet *Sheet
	title string
	// header is the row that names the columns, or none.
	header  int
	rows    []int
	columns []int
	// ofPairs means that the block has one row per pair, which agentColumn and jobColumn name.
	ofPairs                bool
	agentColumn, jobColumn int
	// wordy means that its rows hold text beyond their names, as the answers to a form do.
	wordy bool
	// repeats means that two of its rows begin alike.
	repeats bool
	// choiceTitle keeps what hasChoiceTitle has found.
	choiceTitle *bool
}

// roleOf returns the role that a row's or column's name gives it.
func roleOf(name string) heading.Role { return heading.Label(name).Role }

// namesAxisOnly reports whether a label is one such as "Worker" or "Job".
func namesAxisOnly(label heading.Meaning) bool {
	return label.Axis != heading.NoAxis && label.Role == heading.Unknown
}

func (b *block) hasHeader() bool { return b.header != none }

// heading returns the header's cell in a column of the sheet, or "" if there is no header.
func (b *block) heading(c int) string {
	if !b.hasHeader() {
		return ""
	}
	return b.sheet.cell(b.header, c)
}

// corner returns the header's first cell.
func (b *block) corner() string { return b.heading(b.columns[0]) }

// headerPiece returns the header as a piece with names and no values.
func (b *block) headerPiece() *assemble.Piece {
	return &assemble.Piece{
		Title:       b.corner(),
		ColumnNames: b.sheet.cells(b.header, b.columns),
		Place:       func(int, int) string { return b.sheet.place(b.header, b.columns[0]) },
	}
}

// column returns the cells under the header in a column of the sheet.
func (b *block) column(c int) []string {
	cells := make([]string, len(b.rows))
	for at, r := range b.rows {
		cells[at] = b.sheet.cell(r, c)
	}
	return cells
}

func (b *block) firstColumn() []string { return b.column(b.columns[0]) }

// anyIn reports whether a cell under the header in a column passes a test.
func (b *block) anyIn(c int, test func(string) bool) bool {
	return slices.ContainsFunc(b.rows, func(r int) bool { return test(b.sheet.cell(r, c)) })
}

func (b *block) hasNumber() bool {
	return slices.ContainsFunc(b.columns, func(c int) bool { return b.anyIn(c, cell.IsNumber) })
}

// dropUnusedColumns narrows a block that shares its band with wider ones.
func (b *block) dropUnusedColumns() {
	b.columns = slices.DeleteFunc(slices.Clone(b.columns), func(c int) bool {
		reaches := func(r int) bool { return r != none && len(b.sheet.Rows[r]) > c }
		return !reaches(b.header) && !slices.ContainsFunc(b.rows, reaches)
	})
}

// isFiller reports whether a row is only a line of dashes under a header, or the total under a list of pairs.
func (b *block) isFiller(cells []string) bool {
	if b.ofPairs && roleOf(cells[0]) == heading.Total {
		return true
	}
	if !b.hasHeader() || cells[0] != "" {
		return false
	}
	isAlwaysFilled := b.corner() == "" || heading.Label(b.corner()).Sure || heading.IsMoment(b.corner())
	return isAlwaysFilled && countIf(cells, cell.IsMarker) == len(cells)
}
