package tables

import (
	"slices"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// takeGroups takes the rows that list groups of jobs out of a sheet, from a row on. They hold only text,
// which the cutter would take for headers. They stand under a title such as "Apart", or each begins with one.
func (s *Sheet) takeGroups(from int) []*assemble.Piece {
	// The rows may be the caller's.
	s.Rows = slices.Clone(s.Rows)
	var pieces []*assemble.Piece
	for r := from; r < len(s.Rows); r++ {
		c := s.firstFilled(r)
		if c == none || s.continuesNumbers(r) {
			continue
		}
		switch title := s.cell(r, c); {
		case !roleOf(title).HoldsGroups():
		case len(s.Rows[r]) == c+1:
			s.Rows[r] = nil
			pieces = s.appendBlock(pieces, title, s.groupRows(r+1, s.firstFilled(r+1) == none))
		case s.listsMembers(r, c):
			p := s.cutOut(title, []int{r}, c+1)
			p.List = true
			pieces = append(pieces, p)
		case s.headsMatrix(r, c):
			pieces = s.appendBlock(pieces, title, append([]int{r}, s.groupRows(r+1, false)...))
		}
	}
	if roleOf(s.Name).HoldsGroups() {
		pieces = s.appendBlock(pieces, s.Name, s.groupRows(from, true))
	}
	return pieces
}

func (s *Sheet) appendBlock(pieces []*assemble.Piece, title string, rows []int) []*assemble.Piece {
	if rows == nil {
		return pieces
	}
	left := s.firstFilled(rows[0])
	for _, r := range rows {
		left = min(left, s.firstFilled(r))
	}
	return append(pieces, s.cutOut(title, rows, left))
}

// firstFilled returns the first column in which a row has text, or none.
func (s *Sheet) firstFilled(r int) int {
	if r >= len(s.Rows) {
		return none
	}
	return slices.IndexFunc(s.Rows[r], func(text string) bool { return text != "" })
}

// continuesNumbers reports whether a row ends in a number, and stands right under another. Most rows do.
func (s *Sheet) continuesNumbers(r int) bool {
	return r > 0 && len(s.Rows[r-1]) > 0 && cell.IsNumber(s.Rows[r][len(s.Rows[r])-1])
}

// beginsOther reports whether a row is the title or header of something else.
func (s *Sheet) beginsOther(r int) bool {
	label := heading.Label(s.cell(r, s.firstFilled(r)))
	return label.Role != heading.Unknown || label.Axis != heading.NoAxis
}

// groupRows returns the rows of a block of groups. It ends at an empty row, unless the sheet is spaced out by those.
func (s *Sheet) groupRows(from int, spaced bool) []int {
	var rows []int
	for r := from; r < len(s.Rows); r++ {
		c := s.firstFilled(r)
		switch {
		case c == none && spaced:
		case c == none:
			return rows
		case rows == nil && roleOf(s.cell(r, c)) == heading.Unknown:
			rows = append(rows, r)
		case s.beginsOther(r) || spaced && s.breaksShape(r, rows[0]):
			return rows
		default:
			rows = append(rows, r)
		}
	}
	return rows
}

// breaksShape reports whether a row begins further right than a block's first, or is one cell under several.
func (s *Sheet) breaksShape(r, first int) bool {
	return s.firstFilled(r) > s.firstFilled(first) || len(filled(s.Rows[r])) == 1 && len(filled(s.Rows[first])) > 1
}

// listsMembers tells a row of jobs after its title in column c from a header, and from a row with a label for each job.
func (s *Sheet) listsMembers(r, c int) bool {
	names := s.Rows[r][c+1:]
	hasGap := slices.Contains(names, "")
	repeats := len(names) > 1 && signature(names) == ""
	return !slices.ContainsFunc(names, isKeyword) && !hasGap && !repeats && !s.hasRowsUnder(r)
}

// headsMatrix reports whether the title in column c of a row is the corner of a table.
func (s *Sheet) headsMatrix(r, c int) bool {
	opens := r == 0 || len(s.Rows[r-1]) == 0
	return opens && s.hasRowsUnder(r) && !slices.ContainsFunc(s.Rows[r][c+1:], isKeyword)
}

func (s *Sheet) hasRowsUnder(r int) bool { return s.firstFilled(r+1) != none && !s.beginsOther(r+1) }

func isKeyword(name string) bool { return heading.Label(name).Sure }

// cutOut empties some rows, and returns their cells from a column on.
func (s *Sheet) cutOut(title string, rows []int, left int) *assemble.Piece {
	p := &assemble.Piece{Meaning: heading.Label(title), Title: title, Rows: len(rows)}
	taken := &Sheet{}
	for _, r := range rows {
		taken.Rows = append(taken.Rows, s.Rows[r])
		p.Columns = max(p.Columns, len(s.Rows[r])-left)
		s.Rows[r] = nil
	}
	p.Text = func(r, c int) string { return taken.cell(r, left+c) }
	p.Place = func(r, c int) string { return s.place(rows[r], left+c) }
	return p
}
