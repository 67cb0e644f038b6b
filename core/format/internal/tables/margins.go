package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// margins tells the lists at the edges of a document's tables from their agents and jobs.
type margins struct {
	// shared counts the tables that have each name.
	shared map[string]int
	// written means that the project wrote the tables, and marked only the names that [heading.Label] would mistake.
	written bool
}

// split takes lists such as a capacity column and a size row off a table, and returns all its pieces.
func (m margins) split(p *assemble.Piece) []*assemble.Piece {
	top, bottom := m.bodyRange(p.RowNames, p.Rows)
	left, right := m.bodyRange(p.ColumnNames, p.Columns)
	lists := m.columns(p.Part(top, bottom, 0, p.Columns), left, right)
	lists = append(lists, m.columns(p.Part(0, p.Rows, left, right).Transposed(), top, bottom)...)
	if top == bottom || left == right {
		return lists
	}
	body := p.Part(top, bottom, left, right)
	// Over a table with margins, a title such as "Team capacity planning" is only a title.
	if len(lists) > 0 && !body.Sure && !body.Role.IsCostOrProfit() {
		body.Meaning = heading.Meaning{}
	}
	return append(body.Lists(), lists...)
}

// bodyRange returns the range of names that is left when those with a role are taken off both ends.
func (m margins) bodyRange(names []string, count int) (from, to int) {
	if names == nil {
		return 0, count
	}
	isMargin := func(name string) bool {
		role := m.label(name, names).Role
		// A name such as "Time" that several tables share is an agent's or job's.
		mayBeName := role.MayBeMain() || m.written && role.IsRule()
		return role != heading.Unknown && (m.shared[name] < 2 || !mayBeName)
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

// label returns the meaning of a name at the edge of a table. Beside what [heading.Label] knows, it takes
// "Min students" for a minimum, and "Min Seats" with "Max Seats" for a range. "Min Lee" stays a name.
func (m margins) label(name string, names []string) heading.Meaning {
	label := heading.Label(name)
	first, rest, _ := strings.Cut(name, " ")
	first = strings.TrimSuffix(strings.ToLower(first), ".")
	isBound := slices.Contains([]string{"min", "minimum", "max", "maximum"}, first)
	if m.written || label.Role != heading.Unknown || !isBound {
		return label
	}
	twin := heading.Twin(name)
	reach := min(len(names), 2*gap.MaxResources)
	edges := slices.Concat(names[:reach], names[len(names)-reach:])
	hasTwin := slices.ContainsFunc(edges, func(other string) bool { return strings.EqualFold(other, twin) })
	switch {
	case hasTwin && strings.HasPrefix(first, "max"):
		return heading.Meaning{Role: heading.Capacity, Resource: rest}
	case hasTwin, first == "min" && heading.IsPlural(rest) && rest == strings.ToLower(rest):
		return heading.Meaning{Role: heading.Demand, Hint: heading.Least, Resource: rest}
	}
	return label
}

// columns returns the columns outside a range as lists.
func (m margins) columns(p *assemble.Piece, from, to int) []*assemble.Piece {
	if p.Rows == 0 {
		return nil
	}
	var lists []*assemble.Piece
	for c, name := range p.ColumnNames {
		if from <= c && c < to {
			continue
		}
		label := m.label(name, p.ColumnNames)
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
