package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/gap"
)

// margins tells the lists at the edges of a document's tables from their agents and jobs.
type margins struct {
	// shared counts the tables of costs, profits or demands that have each name, and anywhere all tables.
	shared, anywhere map[string]int
	// written means that the project wrote the tables, and marked only the names that [heading.Label] would mistake.
	written bool
	// mapped means that the user has given roles.
	mapped bool
}

func (m margins) count(p *assemble.Piece) {
	isTitled := p.Rows > 1 && p.Columns > 1 && p.Role != heading.Unknown && p.Role.MayBeMain()
	for _, name := range sortedUnion(p.RowNames, p.ColumnNames) {
		m.anywhere[name]++
		if isTitled {
			m.shared[name]++
		}
	}
}

// split takes lists such as a capacity column and a size row off a table, and returns all its pieces.
// With plainNames, only the mapping makes a list of a row or column.
func (m margins) split(p *assemble.Piece, plainNames bool) []*assemble.Piece {
	turned := p.Transposed()
	rows, rowLists := m.sortColumns(turned, plainNames)
	columns, columnLists := m.sortColumns(p, plainNames)
	lists := slices.Concat(m.lists(p, rows, columnLists), m.lists(turned, columns, rowLists))
	if len(rows) == 0 || len(columns) == 0 {
		return lists
	}
	body := p.Select(rows, columns)
	// Over a table with margins, a title such as "Team capacity planning" is only a title.
	if len(lists) > 0 && !body.Sure && !body.Role.IsCostOrProfit() {
		body.Meaning = heading.Meaning{}
	}
	// A single column or row with a title of its own is what a question should be about.
	switch isOpen := body.Role == heading.Unknown && !body.Fixed && !plainNames; {
	case isOpen && body.Columns == 1 && body.ColumnNames != nil && !body.ColumnSource(0).Given:
		body.Source = body.ColumnSource(0)
	case isOpen && body.Rows == 1 && body.RowNames != nil && body.ColumnNames == nil && !body.RowSource(0).Given:
		body.Source = body.RowSource(0)
	}
	if !m.written && !plainNames && body.Role.MayBeMain() {
		body.Suspects = m.suspects(body, lists)
	}
	return append(body.Lists(), lists...)
}

// sortColumns parts the columns of agents or jobs from those that are lists: by the mapping, and otherwise by taking
// those whose names have a role off both ends.
func (m margins) sortColumns(p *assemble.Piece, plainNames bool) (body, lists []int) {
	isGiven := func(c int) bool { return m.mapped && p.ColumnSource(c).Given }
	isList := func(c int) bool {
		if isGiven(c) {
			return p.ColumnSource(c).Role != mapping.Grid
		}
		if p.ColumnNames == nil || plainNames {
			return false
		}
		label := m.label(p.ColumnNames[c], p.ColumnNames)
		// A name such as "Time" that several tables share is an agent's or job's.
		mayBeName := label.Role.MayBeMain() || label.Unreserved || m.written && label.Role.IsRule()
		// A table of costs has no second list of them, so a name such as "Precio" is a name there.
		if label.Unreserved && label.Hint == heading.NoHint && label.Role.IsCostOrProfit() && p.Role.IsCostOrProfit() {
			return false
		}
		return label.Role != heading.Unknown && (m.shared[p.ColumnNames[c]] < 2 || !mayBeName)
	}
	from, to := 0, p.Columns
	for to > 0 && isList(to-1) {
		to--
	}
	for from < to && isList(from) {
		from++
	}
	for c := range p.Columns {
		if c < from || c >= to || isGiven(c) && isList(c) {
			lists = append(lists, c)
		} else {
			body = append(body, c)
		}
	}
	return body, lists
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

// lists returns some columns as lists over some rows.
func (m margins) lists(p *assemble.Piece, rows, columns []int) []*assemble.Piece {
	if len(rows) == 0 || len(columns) == 0 {
		return nil
	}
	p = p.Select(rows, assemble.Span(0, p.Columns))
	var lists []*assemble.Piece
	for _, c := range columns {
		var label heading.Meaning
		if p.ColumnNames != nil {
			label = m.label(p.ColumnNames[c], p.ColumnNames)
		}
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
