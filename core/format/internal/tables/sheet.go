package tables

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/reading"
)

// Sheet is one file's or worksheet's cells.
type Sheet struct {
	// Name may say what the sheet holds, and is used to name places when there are several.
	Name string
	Rows [][]string
	// lines holds each row's line in the text, or is nil for a worksheet.
	lines     []int
	separator rune
	// array is set if the sheet is one value of a program or a model, and needs no cutting.
	array *cut.Array
}

// FromCut returns a table of a program or a model as a sheet.
func FromCut(table cut.Table) *Sheet {
	return &Sheet{Name: table.Name, Rows: table.Rows, lines: table.Lines, separator: ofCode, array: table.Array}
}

// ofCode stands for the separator of cells that came from code, where only their lines are known.
const ofCode = -1

// UsesSemicolons reports whether the text had semicolons between its cells.
func (s *Sheet) UsesSemicolons() bool { return s.separator == ';' }

// trim trims every cell and drops the empty ones at the end of each row.
func (s *Sheet) trim() {
	for r, row := range s.Rows {
		for c, text := range row {
			row[c] = cell.Trim(text)
		}
		for len(row) > 0 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		s.Rows[r] = row
	}
}

func (s *Sheet) cell(r, c int) string {
	if c < len(s.Rows[r]) {
		return s.Rows[r][c]
	}
	return ""
}

// cells returns a row's cells in the given columns, which ascend. The result must not be changed.
func (s *Sheet) cells(r int, columns []int) []string {
	first := columns[0]
	last := columns[len(columns)-1]
	if last-first+1 == len(columns) && last < len(s.Rows[r]) {
		return s.Rows[r][first : last+1]
	}
	cells := make([]string, len(columns))
	for at, c := range columns {
		cells[at] = s.cell(r, c)
	}
	return cells
}

// place names a cell as its owner would look for it.
func (s *Sheet) place(r, c int) string {
	if s.lines == nil {
		return fmt.Sprintf("sheet %s, cell %s%d", reading.Quote(s.Name), columnLetters(c), r+1)
	}
	if s.separator == ofCode {
		return fmt.Sprintf("line %d", s.lines[r])
	}
	place := fmt.Sprintf("line %d, column %d", s.lines[r], c+1)
	if s.Name != "" {
		return s.Name + ", " + place
	}
	return place
}

// columnLetters names a column as spreadsheets do: A to Z, then AA.
func columnLetters(c int) string {
	const alphabet = 26
	letter := string(rune('A' + c%alphabet))
	if c < alphabet {
		return letter
	}
	return columnLetters(c/alphabet-1) + letter
}

// filled returns a copy of the cells that are not empty.
func filled(cells []string) []string {
	return slices.DeleteFunc(slices.Clone(cells), isEmpty)
}

func isEmpty(text string) bool { return text == "" }

// countIf counts the cells that pass a test.
func countIf(cells []string, test func(string) bool) int {
	count := 0
	for _, text := range cells {
		if test(text) {
			count++
		}
	}
	return count
}
