package tables

import (
	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
)

// splitMargins takes lists such as a capacity column and a size row off a table, and returns all its pieces.
// shared counts the tables that have each name.
func splitMargins(p *assemble.Piece, shared map[string]int) []*assemble.Piece {
	top, bottom := bodyRange(p.RowNames, p.Rows, shared)
	left, right := bodyRange(p.ColumnNames, p.Columns, shared)
	margins := marginColumns(p.Part(top, bottom, 0, p.Columns), left, right)
	margins = append(margins, marginColumns(p.Part(0, p.Rows, left, right).Transposed(), top, bottom)...)
	if top == bottom || left == right {
		return margins
	}
	body := p.Part(top, bottom, left, right)
	// Over a table with margins, a title such as "Team capacity planning" is only a title.
	if len(margins) > 0 && !body.Sure && !body.Role.IsCostOrProfit() {
		body.Meaning = heading.Meaning{}
	}
	return append(body.Lists(), margins...)
}

// bodyRange returns the range of names that is left when those with a role are taken off both ends.
func bodyRange(names []string, count int, shared map[string]int) (from, to int) {
	if names == nil {
		return 0, count
	}
	isMargin := func(name string) bool {
		role := roleOf(name)
		// A name such as "Time" that several tables share is an agent's or job's.
		return role != heading.Unknown && (shared[name] < 2 || !role.MayBeMain())
	}
	to = count
	for to > 0 && isMargin(names[to-1]) {
		to--
	}
	for from < to && isMargin(names[from]) {
		from++
	}
	return from, to
}

// marginColumns returns the columns outside a range as lists.
func marginColumns(p *assemble.Piece, from, to int) []*assemble.Piece {
	if p.Rows == 0 {
		return nil
	}
	var lists []*assemble.Piece
	for c, name := range p.ColumnNames {
		if from <= c && c < to {
			continue
		}
		label := heading.Label(name)
		// In a table of capacities, "Hours" is one of them.
		if p.Role == heading.Capacity && p.Sure && label.Role == heading.Demand {
			label.Role = heading.Capacity
		}
		if p.Hint == heading.Least && p.Sure && label.Role == heading.Demand {
			label.Hint = heading.Least
		}
		lists = append(lists, p.Column(c, label))
	}
	return lists
}
