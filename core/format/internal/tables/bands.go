package tables

import (
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// band is a run of rows between empty ones, cut down to the columns that one table uses.
type band struct{ rows, columns []int }

// bands cuts a sheet at its empty rows, and at empty columns that have a table of its own to their right.
func (s *Sheet) bands(from int) []band {
	var bands []band
	var rows []int
	for r := from; r <= len(s.Rows); r++ {
		if r < len(s.Rows) && len(s.Rows[r]) > 0 {
			rows = append(rows, r)
		} else if rows != nil {
			bands = append(bands, s.sideBySide(rows)...)
			rows = nil
		}
	}
	return bands
}

func (s *Sheet) sideBySide(rows []int) []band {
	var bands []band
	used := s.usedColumns(rows)
	for c := range used {
		if !used[c] {
			continue
		}
		if bands == nil || !used[c-1] && len(bands[len(bands)-1].columns) > 1 && s.startsTable(rows, c) {
			bands = append(bands, band{})
		}
		last := &bands[len(bands)-1]
		last.columns = append(last.columns, c)
	}
	for at := range bands {
		b := &bands[at]
		for _, r := range rows {
			if slices.ContainsFunc(b.columns, func(c int) bool { return s.cell(r, c) != "" }) {
				b.rows = append(b.rows, r)
			}
		}
	}
	return bands
}

func (s *Sheet) usedColumns(rows []int) []bool {
	var used []bool
	for _, r := range rows {
		used = append(used, make([]bool, max(0, len(s.Rows[r])-len(used)))...)
		for c, text := range s.Rows[r] {
			used[c] = used[c] || text != ""
		}
	}
	return used
}

// startsTable reports whether a column holds names of its own, or a title over more columns.
func (s *Sheet) startsTable(rows []int, c int) bool {
	names := 0
	hasNeighbour := false
	for _, r := range rows[1:] {
		if cell.IsText(s.cell(r, c)) {
			names++
		}
		hasNeighbour = hasNeighbour || s.cell(r, c+1) != ""
	}
	top := heading.Label(s.cell(rows[0], c))
	switch {
	case !hasNeighbour:
		return false
	case names <= 1 && top.Hint.Axis() == heading.Agents:
		return false
	case names > 1 || top.Role.IsCostOrProfit() || namesAxisOnly(top):
		return true
	}
	return top.Role == heading.Demand && roleOf(s.cell(rows[0], c+1)) == heading.Unknown
}
