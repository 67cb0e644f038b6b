package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
)

// findPairColumns looks in the header for a column of agents and one of jobs.
func (b *block) findPairColumns() {
	b.agentColumn = none
	b.jobColumn = none
	for _, c := range b.columns {
		switch label := heading.Label(b.heading(c)); {
		case label.Role != heading.Unknown, heading.LimitsPeople(b.heading(c)):
		case label.Axis == heading.Agents && b.agentColumn == none:
			b.agentColumn = c
		case label.Axis == heading.Jobs && b.jobColumn == none:
			b.jobColumn = c
		}
	}
	b.ofPairs = b.agentColumn != none && b.jobColumn != none
}

// findPairs settles whether the block has a row per pair: by the mapping, else by its header, else by its values.
func (l *layout) findPairs(around *surroundings) {
	isFree := func(c int) bool {
		part := l.columnPart(c)
		return slices.Contains(l.open, c) && (!part.Given || part.Role.IsKey())
	}
	given := l.givenKeys()
	byTitles := l.ofPairs && isFree(l.agentColumn) && isFree(l.jobColumn) && !l.countsAgents() && !l.isList(around)
	isOther := func(c int) bool { return c != l.agentColumn && c != l.jobColumn }
	switch {
	case l.choices != nil:
		l.ofPairs = false
	case len(given) > 1:
		l.agentColumn, l.jobColumn = given[0], given[1]
		first, second := l.columnPart(given[0]).Role, l.columnPart(given[1]).Role
		l.ofPairs = first != second || first == mapping.Names
		// With one role for both, the user may be halfway through swapping them.
		byTitles = false
	case byTitles && !slices.ContainsFunc(given, isOther):
	default:
		byTitles = false
		isTaken := func(c int) bool { return !isFree(c) }
		l.ofPairs = !around.written && l.findPairsAmong(slices.DeleteFunc(l.keyColumns(), isTaken))
	}
	if l.ofPairs {
		l.orientPairs(byTitles)
	}
}

// orientPairs puts the agents in the agents' column, if it can be told which they are.
func (l *layout) orientPairs(byTitles bool) {
	guess := func(c int) heading.Axis {
		if strings.Contains(l.sheet.cell(l.rows[0], c), "@") {
			return heading.Agents
		}
		return heading.Interpret(l.heading(c)).Axis
	}
	axis := l.columnPart(l.agentColumn).FixedAxis()
	if axis == heading.NoAxis {
		axis = l.columnPart(l.jobColumn).FixedAxis().Other()
	}
	switch first, second := guess(l.agentColumn), guess(l.jobColumn); {
	case axis != heading.NoAxis:
	case byTitles:
		axis = heading.Agents
	case first == second:
	case first != heading.NoAxis:
		axis = first
	default:
		axis = second.Other()
	}
	if axis == heading.Jobs {
		l.agentColumn, l.jobColumn = l.jobColumn, l.agentColumn
		axis = heading.Agents
	}
	l.take(l.agentColumn, mapping.Naming(axis))
	l.take(l.jobColumn, mapping.Naming(axis.Other()))
}

// countsAgents reports whether what looks like a list of pairs has a number of agents for each job,
// as one headed "Paper, Reviewers" does.
func (b *block) countsAgents() bool {
	isNoNumber := func(r int) bool { return !cell.IsNumber(b.sheet.cell(r, b.agentColumn)) }
	if b.jobColumn != b.columns[0] || !heading.IsPlural(b.heading(b.agentColumn)) ||
		heading.IsPlural(b.heading(b.jobColumn)) || slices.ContainsFunc(b.rows, isNoNumber) {
		return false
	}
	jobs, _ := b.distinct(b.jobColumn)
	return len(jobs) == len(b.rows)
}

// isList reports whether what looks like a list of pairs has capacities by its first column, and the second only as
// a remark, as one headed "Project, Teacher, Places" does.
func (b *block) isList(around *surroundings) bool {
	isCapacity := func(c int) bool {
		label := heading.Label(b.heading(c))
		return label.Role.ListAxis() == heading.Agents || label.Form == heading.Places
	}
	isCosts := func(c int) bool { return heading.Interpret(b.heading(c)).Role.IsCostOrProfit() }
	if len(around.blocks) == 1 || !slices.ContainsFunc(b.columns, isCapacity) ||
		slices.ContainsFunc(b.columns, isCosts) {
		return false
	}
	names, _ := b.distinct(min(b.agentColumn, b.jobColumn))
	return len(names) == len(b.rows)
}

// keyColumns returns the first columns whose titles and cells could be those of agents or jobs.
// Those titled as names come last, since an id beside them is what other tables refer to.
func (b *block) keyColumns() []int {
	columns := slices.DeleteFunc(slices.Clone(b.columns[:min(len(b.columns), maxKeyColumns)]), func(c int) bool {
		return heading.Interpret(b.heading(c)).Role != heading.Unknown || heading.IsMoment(b.heading(c)) ||
			!b.isKeyLike(c)
	})
	isNamed := func(c int) bool { return heading.IsName(b.heading(c)) }
	named := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !isNamed(c) })
	return append(slices.DeleteFunc(columns, isNamed), named...)
}

// findPairsByValues looks for two columns that together tell the rows apart, while each repeats itself.
func (b *block) findPairsByValues() bool { return b.findPairsAmong(b.keyColumns()) }

func (b *block) findPairsAmong(columns []int) bool {
	const fewestRows = 4
	if len(b.rows) < fewestRows || len(columns) < 2 {
		return false
	}
	var keys []keyColumn
	for _, c := range columns {
		names, placeOf := b.distinct(c)
		// People share a first or a last name too, but not so often.
		if len(names) < 2 || 4*len(names) > 3*len(b.rows) {
			// Beside names that tell the rows apart, what repeats is values.
			if len(names) == len(b.rows) && !b.holdsIDs(c) {
				return false
			}
			continue
		}
		key := keyColumn{column: c, count: len(names), placeOf: placeOf}
		for _, other := range keys {
			if b.arePairs(other, key) {
				b.agentColumn, b.jobColumn = other.column, c
				return true
			}
		}
		keys = append(keys, key)
	}
	return false
}

// keyColumn is a column with the number of its different cells, and each row's place among them.
type keyColumn struct {
	column, count int
	placeOf       []int
}

func (b *block) arePairs(first, second keyColumn) bool {
	isBare := func(key keyColumn) bool {
		title := b.heading(key.column)
		return !b.anyIn(key.column, cell.IsText) && !heading.IsIdentifier(title) && !namesAxisOnly(heading.Label(title))
	}
	// Bare numbers may be a matrix of small costs. As ids they stand first, in order, and cover most pairs.
	if isBare(first) || isBare(second) {
		const fewestRows = 6
		isGrouped := slices.IsSorted(first.placeOf) || slices.IsSorted(second.placeOf)
		if second.column != b.columns[1] || len(b.rows) < fewestRows || len(b.columns) < 3 || !isGrouped ||
			2*first.count*second.count > 3*len(b.rows) {
			return false
		}
	}
	seen := map[[2]int]bool{}
	for at := range b.rows {
		pair := [2]int{first.placeOf[at], second.placeOf[at]}
		if seen[pair] {
			return false
		}
		seen[pair] = true
	}
	return true
}

// keyThatSettles returns the one of a block's two keys for which a column always has the same text, or none.
func (b *block) keyThatSettles(c int) int {
	for _, key := range []int{b.agentColumn, b.jobColumn} {
		texts := map[string]string{}
		differs := func(r int) bool {
			id, text := b.sheet.cell(r, key), b.sheet.cell(r, c)
			before, seen := texts[id]
			texts[id] = text
			return seen && before != text
		}
		if !slices.ContainsFunc(b.rows, differs) {
			return key
		}
	}
	return none
}
