package tables

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// matrix returns the block's values, with its names and what its corner or title says of them.
func (l *layout) matrix() *assemble.Piece {
	p := l.values()
	if array := l.sheet.array; array != nil {
		p.Meaning, p.List, p.RowAxis = array.Meaning, array.List, array.RowAxis
	} else {
		p.Meaning = heading.Interpret(l.title)
		if l.hasHeader() && l.key != none {
			takeCorner(p, l.heading(l.key))
		}
		l.takeQuestion(p)
	}
	if p.Role == heading.Unknown && l.ranksInWords() {
		p.Role, p.Form = heading.Cost, heading.Ranks
	}
	p.TakeGivenRole()
	return p
}

// values returns the columns that hold values, as a piece with no meaning yet.
func (l *layout) values() *assemble.Piece {
	columns := l.open
	p := &assemble.Piece{Title: l.title, Rows: len(l.rows), Columns: len(columns)}
	if l.hasHeader() {
		p.ColumnNames = make([]string, len(columns))
		for at, c := range columns {
			p.ColumnNames[at] = l.heading(c)
		}
	}
	p.Source, p.RowKey = l.table.Values, l.table.RowsAre
	if l.key != none {
		p.RowNames, p.RowKey = l.column(l.key), l.columnPart(l.key)
	}
	p.RowSource = func(r int) *mapping.Part { return l.rowPart(l.rows[r]) }
	p.ColumnSource = func(c int) *mapping.Part { return l.columnPart(columns[c]) }
	p.Text = func(r, c int) string { return l.sheet.cell(l.rows[r], columns[c]) }
	p.Place = func(r, c int) string { return l.sheet.place(l.rows[r], columns[c]) }
	return p
}

// ranksInWords reports whether the first row's values are the likes of "2nd choice".
func (l *layout) ranksInWords() bool {
	return slices.ContainsFunc(l.open[:min(len(l.open), maxKeyColumns)], l.holdsRankWords)
}

// takeQuestion reads the header of a form's grid, which repeats one question, as in "Rank the clubs [Choir]".
// The question becomes the title, and the rest the columns' names.
func (l *layout) takeQuestion(p *assemble.Piece) {
	if l.question == "" {
		return
	}
	for at, name := range p.ColumnNames {
		if question, option := cutQuestion(name); question == l.question {
			p.ColumnNames[at] = option
		}
	}
	if meaning := heading.Interpret(l.question); meaning.Role != heading.Unknown || p.Role == heading.Unknown {
		p.Meaning, p.Title = meaning, l.question
	}
}

// takeCorner reads what the cell over the rows' names says.
func takeCorner(p *assemble.Piece, text string) {
	last := len(p.ColumnNames) - 1
	// A header typed without a corner is one cell short.
	reachesEnd := func(r int) bool { return p.Text(r, last) != "" && roleOf(p.RowNames[r]) != heading.Total }
	if p.ColumnNames[last] == "" && text != "" && !heading.Label(text).Sure &&
		slices.ContainsFunc(assemble.Span(0, p.Rows), reachesEnd) {
		p.ColumnNames = append([]string{text}, p.ColumnNames[:last]...)
		return
	}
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
	if !b.anyIn(b.columns[1], cell.IsMeasure) {
		texts += countIf(names, cell.IsMeasure)
	}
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

// checkRows refuses a value beyond the last heading, as a stray separator makes one.
// Between spaces no cell can be empty, so it also refuses bare numbers in lines of different lengths.
func (l *layout) checkRows(p *assemble.Piece) error {
	if l.sheet.separator == ' ' && p.RowNames == nil && p.ColumnNames == nil && p.Role == heading.Unknown {
		first := l.rows[0]
		for _, r := range l.rows {
			if count, wanted := len(l.sheet.Rows[r]), len(l.sheet.Rows[first]); count != wanted {
				return fmt.Errorf("line %d has %s, but line %d has %d: this is not a table, "+
					"and its count of numbers fits no benchmark's layout",
					l.sheet.lines[r], gap.Count(count, "number"), l.sheet.lines[first], wanted)
			}
		}
	}
	for c, name := range p.ColumnNames {
		if name != "" || p.Columns <= 1 || p.ColumnSource(c).Given {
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
