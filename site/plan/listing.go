package plan

import (
	"cmp"
	"slices"
	"strings"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// numberWidth is how many digits a number within a name is padded to for sorting.
const numberWidth = 12

// listing is a table whose rows are known by their numbers, and built only when they are drawn.
type listing struct {
	columns []column
	count   int
	row     func(at int) *Node
	// names returns those of a row's jobs and agents, which a search looks through.
	names func(at int) []string
	// continues, if set, reports whether a row is about the same job as the one above it.
	continues func(above, at int) bool
}

// column can be sorted if it has one of name and amount, which give a row's value.
type column struct {
	title  string
	name   func(at int) string
	amount func(at int) gap.Amount
}

// order sorts by a column, counted from 1. The zero value keeps the instance's own order.
type order struct {
	column     int
	descending bool
}

// next returns the order after a click on a column: up, down, and then the instance's own.
func (o order) next(column int) order {
	switch {
	case o.column != column:
		return order{column: column}
	case !o.descending:
		return order{column: column, descending: true}
	}
	return order{}
}

// matching returns the rows that have the query within a name, whatever its case.
func (l listing) matching(query string) []int {
	query = strings.ToLower(strings.TrimSpace(query))
	holdsQuery := func(name string) bool { return strings.Contains(strings.ToLower(name), query) }
	rows := make([]int, 0, l.count)
	for at := range l.count {
		if query == "" || slices.ContainsFunc(l.names(at), holdsQuery) {
			rows = append(rows, at)
		}
	}
	return rows
}

// sorted puts rows into an order. Equal ones keep the instance's own.
func (l listing) sorted(rows []int, o order) []int {
	if o.column == 0 || o.column > len(l.columns) {
		return rows
	}
	switch c := l.columns[o.column-1]; {
	case c.amount != nil:
		sortByKey(rows, l.count, c.amount, o.descending)
	case c.name != nil:
		sortByKey(rows, l.count, func(at int) string { return sortKey(c.name(at)) }, o.descending)
	}
	return rows
}

func sortByKey[K cmp.Ordered](rows []int, count int, key func(at int) K, descending bool) {
	keys := make([]K, count)
	for _, at := range rows {
		keys[at] = key(at)
	}
	slices.SortFunc(rows, func(a, b int) int {
		sign := cmp.Compare(keys[a], keys[b])
		if descending {
			sign = -sign
		}
		return cmp.Or(sign, a-b)
	})
}

// sortKey makes a name sort as people expect: whatever its case, and "Job 2" before "Job 10".
func sortKey(name string) string {
	const digits = "0123456789"
	var key strings.Builder
	for rest := strings.ToLower(name); rest != ""; {
		start := strings.IndexAny(rest, digits)
		if start < 0 {
			key.WriteString(rest)
			break
		}
		after := strings.TrimLeft(rest[start:], digits)
		number := rest[start : len(rest)-len(after)]
		key.WriteString(rest[:start])
		key.WriteString(strings.Repeat("0", max(0, numberWidth-len(number))))
		key.WriteString(number)
		rest = after
	}
	return key.String()
}

// head returns the header's cells. Those that can be sorted by are buttons.
func (l listing) head(current order, sortBy func(order)) []*Node {
	return Each(l.columns, func(at int, c column) *Node {
		cell := El("th", A("scope", "col"))
		if c.name == nil && c.amount == nil {
			return cell.With(c.title)
		}
		switch {
		case current.column != at+1:
		case current.descending:
			cell.With(A("aria-sort", "descending"))
		default:
			cell.With(A("aria-sort", "ascending"))
		}
		click := func() { sortBy(current.next(at + 1)) }
		return cell.With(Button(c.title, click, A("class", "sort"), A("title", "Sort by this column")))
	})
}
