package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
)

// suspects returns the first or last columns and rows of a table that look like lists under titles that are not known.
// The lists are those that have been taken off the table.
func (m margins) suspects(body *assemble.Piece, lists []*assemble.Piece) []*assemble.Piece {
	if body.Rows < 2 || body.Columns < 2 {
		return nil
	}
	var found []*assemble.Piece
	for _, p := range []*assemble.Piece{body, body.Transposed()} {
		for _, c := range []int{p.Columns - 1, 0} {
			if p.ColumnNames == nil || m.anywhere[p.ColumnNames[c]] > 1 || p.ColumnSource(c).Given {
				continue
			}
			isRemark := p == body && heading.IsRemark(p.ColumnNames[c]) && !isWord(p.ColumnNames[c], "email", "phone")
			if isRemark || breaksPattern(p.ColumnNames, c) || meetsEmptyCorner(p, c) || lacksListValue(p, c, lists) {
				found = append(found, p.Column(c, heading.Meaning{}))
			}
		}
	}
	return found
}

// isWord reports whether a name is one of some words, in any case.
func isWord(name string, words ...string) bool { return slices.Contains(words, strings.ToLower(name)) }

// breaksPattern reports whether all names but one are the same word with a number, as in "Order 1" to "Order 6".
func breaksPattern(names []string, odd int) bool {
	const fewest = 3
	stem := func(name string) string { return strings.TrimRight(name, "0123456789") }
	usual := names[len(names)/2]
	if len(names) <= fewest || stem(usual) == usual || stem(names[odd]) != names[odd] {
		return false
	}
	isUsual := func(name string) bool { return name != stem(name) && stem(name) == stem(usual) }
	return countIf(names, isUsual) >= len(names)-2
}

// meetsEmptyCorner reports whether a column is full but for the table's corner, and the row there is full too.
// That is how a column of capacities meets a row of sizes.
func meetsEmptyCorner(p *assemble.Piece, c int) bool {
	for _, r := range []int{p.Rows - 1, 0} {
		if p.RowNames != nil && onlyEmpty(p, c) == r && onlyEmpty(p.Transposed(), r) == c {
			return true
		}
	}
	return false
}

// onlyEmpty returns the row of a column's only empty cell, or none.
func onlyEmpty(p *assemble.Piece, c int) int {
	found := none
	for r := range p.Rows {
		switch {
		case p.Text(r, c) != "":
		case found != none:
			return none
		default:
			found = r
		}
	}
	return found
}

// lacksListValue reports whether a column is the only one for which a list of sizes or capacities has no value.
func lacksListValue(p *assemble.Piece, c int, lists []*assemble.Piece) bool {
	return slices.ContainsFunc(lists, func(list *assemble.Piece) bool {
		isNeeded := list.Role == heading.Demand || list.Role == heading.Capacity
		return isNeeded && slices.Equal(list.RowNames, p.ColumnNames) && onlyEmpty(list, 0) == c
	})
}
