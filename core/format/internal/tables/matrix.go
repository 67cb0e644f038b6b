package tables

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// sortColumns brings a column of names to the front, and takes out one of remarks, which it returns as a piece to
// leave aside.
func (b *block) sortColumns() (remarks []*assemble.Piece) {
	if !b.hasHeader() || len(b.rows) < 2 || len(b.columns) < 3 || b.mayHoldWords() {
		return nil
	}
	wordy := slices.DeleteFunc(slices.Clone(b.columns), func(c int) bool {
		return c != b.columns[0] && roleOf(b.heading(c)).HoldsGroups() || !b.holdsOnlyText(c)
	})
	if len(wordy) == 0 || len(wordy) > 2 {
		return nil
	}
	hasNames := wordy[0] == b.columns[0]
	for _, c := range wordy {
		title := b.heading(c)
		label := heading.Label(title)
		at := slices.Index(b.columns, c)
		switch {
		case at == 0 || !label.Role.MayBeMain() || label.Hint != heading.NoHint:
		case !hasNames && (title == "" || label.Sure):
			b.columns = slices.Insert(slices.Delete(b.columns, at, at+1), 0, c)
			hasNames = true
		case title != "" && label.Role == heading.Unknown:
			b.columns = slices.Delete(b.columns, at, at+1)
			remarks = append(remarks, &assemble.Piece{
				Meaning: heading.Meaning{Role: heading.Total},
				Title:   title,
				Place:   func(int, int) string { return b.sheet.place(b.header, c) },
			})
		}
	}
	return remarks
}

// mayHoldWords reports whether words are no stranger than numbers as the block's values, such as "yes" or a name.
func (b *block) mayHoldWords() bool {
	role := heading.Interpret(b.title).Role
	return role.IsRule() || role == heading.Total || roleOf(b.corner()).Holds(gap.FlagValue)
}

func (b *block) holdsOnlyText(c int) bool {
	found := false
	for _, r := range b.rows {
		text := b.sheet.cell(r, c)
		if text == "" {
			continue
		}
		if !cell.IsText(text) {
			return false
		}
		found = true
	}
	return found
}

// matrix returns the block's values, with its names and what its corner or title says of them.
// firstColumns counts the blocks by the signature of their first column.
func (b *block) matrix(firstColumns map[string]int) *assemble.Piece {
	p := &assemble.Piece{Meaning: heading.Interpret(b.title), Title: b.title}
	columns := b.columns
	if b.hasHeader() {
		p.ColumnNames = b.sheet.cells(b.header, columns)
	}
	if b.hasRowNames(firstColumns) {
		p.RowNames = b.firstColumn()
		columns = columns[1:]
		if b.hasHeader() {
			takeCorner(p)
		}
	}
	p.Rows = len(b.rows)
	p.Columns = len(columns)
	p.Text = func(r, c int) string { return b.sheet.cell(b.rows[r], columns[c]) }
	p.Place = func(r, c int) string { return b.sheet.place(b.rows[r], columns[c]) }
	return p
}

// takeCorner takes the cell over the rows' names off the columns' names, and reads what it says.
func takeCorner(p *assemble.Piece) {
	text := p.ColumnNames[0]
	last := len(p.ColumnNames) - 1
	// A header typed without a corner is one cell short.
	if p.ColumnNames[last] == "" && text != "" && !heading.Label(text).Sure {
		p.ColumnNames = p.ColumnNames[:last]
		return
	}
	p.ColumnNames = p.ColumnNames[1:]
	p.Corner = text
	corner := heading.Interpret(text)
	if corner.Role == heading.Unknown || !strings.ContainsAny(text, ":(") {
		p.RowAxis = corner.Axis
	}
	switch {
	case corner.Role != heading.Unknown:
		p.Meaning = corner
		p.Title = text
	case !corner.Sure && text != "" && p.Role == heading.Unknown:
		p.Title = text
	}
}

// hasRowNames reports whether the first column holds names.
// Numbers are names under a corner, or where other blocks have the same.
func (b *block) hasRowNames(firstColumns map[string]int) bool {
	if len(b.columns) < 2 {
		return false
	}
	names := b.firstColumn()
	texts := countIf(names, cell.IsText)
	if 2*texts >= len(names) && (texts > 1 || len(names) == 1 || b.hasHeader()) {
		return true
	}
	shared := firstColumns[signature(names)] > 1
	if !b.hasHeader() {
		return shared && len(b.columns) == 2
	}
	corner := b.corner()
	meaning := heading.Interpret(corner)
	namesBothSides := strings.ContainsAny(corner, `/\`)
	return shared || corner == "" || meaning.Sure || meaning.Role != heading.Unknown || namesBothSides
}

// checkHeadings refuses a value beyond the last heading, as a stray separator makes one.
func checkHeadings(p *assemble.Piece) error {
	for c, name := range p.ColumnNames {
		if name != "" || p.Columns <= 1 {
			continue
		}
		for r := range p.Rows {
			if text := p.Text(r, c); text != "" {
				return fmt.Errorf("%s: %s is in a column without a heading: is there a separator too many in its row?",
					p.Place(r, c), reading.Quote(text))
			}
		}
	}
	return nil
}
