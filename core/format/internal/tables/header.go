package tables

import (
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/gap"
)

// row is a row that may be a header.
type row struct {
	cells []string
	// opening means that no values stand right above it.
	opening bool
	// nextLabel is the first cell of the next row.
	nextLabel string
	// next returns the cells of that row. It is nil if there is none.
	next func() []string
}

// corner returns what the row's first cell says.
func (r row) corner() heading.Meaning {
	// Rows of values are many, and one that begins with a digit or a sign need not be interpreted.
	if first := r.cells[0]; !r.opening && first != "" && first[0] <= '9' {
		return heading.Meaning{}
	}
	return heading.Label(r.cells[0])
}

// marksHeader reports whether a first cell could be a header's: it is empty, or names a role or an axis.
func marksHeader(text string, corner heading.Meaning) bool {
	return text == "" || corner.Role != heading.Unknown || corner.Axis != heading.NoAxis
}

// isHeader decides whether a row holds the names of columns, which may be numbers.
func (c *cutter) isHeader(r row) bool {
	if len(r.cells) < 2 || !r.opening && c.open.ofPairs {
		return false
	}
	// Under lines of text, the header of a table needs no empty row before it.
	r.opening = r.opening || c.open.wordy
	corner := r.corner()
	marked := marksHeader(r.cells[0], corner)
	if !r.opening && !marked || c.expectsNames(corner) {
		return false
	}
	names := r.cells[1:]
	texts := countIf(names, cell.IsText)
	if c.awaitsValues() {
		texts -= countIf(names, isValueWord)
	}
	numbers := len(names) - texts - countIf(names, cell.IsMarker)
	if measures := countIf(names, cell.IsMeasure); measures > 0 && r.headsPlainNumbers() {
		texts += measures
		numbers -= measures
	}
	if !marked && numbers > 0 && r.next != nil && sameKinds(r.cells, r.next()) {
		// A list with no header may have more text than numbers.
		texts = 0
	}
	if texts <= numbers && (texts == 0 || !namesAxisOnly(corner)) {
		return c.isNumberedHeader(r, corner)
	}
	if !c.awaitsValues() || marked {
		return true
	}
	// Right under a header, a few words among numbers are mistyped values.
	return numbers == 0 && (texts > 1 || len(r.cells) > len(c.open.columns))
}

// isValueWord reports whether a cell has a word in place of a number, such as "unlimited".
func isValueWord(text string) bool {
	isOpen := strings.EqualFold(text, gap.OpeningCostsRule.Field().NoneText)
	return isOpen || (cell.IsUnlimited(text) || cell.SaysNever(text)) && cell.IsText(text)
}

// headsPlainNumbers reports whether the row opens a table and the next has numbers, but no durations or percentages.
// Those in this row are then names, such as the times of shifts.
func (r row) headsPlainNumbers() bool {
	if !r.opening || r.next == nil || roleOf(r.nextLabel) != heading.Unknown {
		return false
	}
	next := r.next()
	for at, text := range r.cells[1:] {
		if text != "" && !cell.IsMeasure(text) && cell.IsNumber(text) ||
			cell.IsMeasure(text) && cell.IsMeasure(next[at+1]) {
			return false
		}
	}
	return countIf(next[1:], cell.IsNumber) > 0
}

// sameKinds reports whether two rows have their texts in the same columns.
func sameKinds(a, b []string) bool {
	return slices.EqualFunc(a, b, func(x, y string) bool { return cell.IsText(x) == cell.IsText(y) })
}

// expectsNames reports whether a row's values are names, so that text in it is no sign of a header.
func (c *cutter) expectsNames(corner heading.Meaning) bool {
	if corner.Role.HoldsNames() {
		return true
	}
	holdsNames := func(column int) bool { return roleOf(c.open.heading(column)).HoldsNames() }
	return c.awaitsValues() && (c.open.ofPairs || slices.ContainsFunc(c.open.columns, holdsNames))
}

// isNumberedHeader decides whether a row of mostly numbers names its columns by them.
func (c *cutter) isNumberedHeader(r row, corner heading.Meaning) bool {
	first := r.cells[0]
	names := r.cells[1:]
	marked := marksHeader(first, corner)
	key := signature(names)
	switch {
	case !marked && c.awaitsValues() && len(r.cells) <= len(c.open.columns):
		return false
	case key == "" && len(names) > 1, r.nextLabel == "":
		return false
	case c.headers[key] > 1:
		// Numbers that open several tables are names.
		return marked || r.opening && cell.IsText(first) && ascending(names)
	case !r.opening || !marked:
		return false
	case corner.Role == heading.Unknown:
		return first != "" || cell.IsText(r.nextLabel) || ascending(names)
	case roleOf(r.nextLabel) != heading.Unknown:
		return false
	case corner.Role == heading.Demand, corner.Hint == heading.Opening:
		// Otherwise it is a row of sizes or of opening costs.
		return c.open == nil || c.labels[r.nextLabel]
	}
	return corner.Role.IsCostOrProfit()
}

// ascending reports whether each number among the cells follows the cell before it, as whole numbers sort.
func ascending(cells []string) bool {
	for at := 1; at < len(cells); at++ {
		before, text := cells[at-1], cells[at]
		if cell.IsNumber(text) && (len(before) > len(text) || len(before) == len(text) && before >= text) {
			return false
		}
	}
	return true
}

// signature is the same for the same names in any order. It is empty if a name repeats, or there are fewer than two.
func signature(names []string) string {
	names = filled(names)
	count := len(names)
	slices.Sort(names)
	if count < 2 || len(slices.Compact(names)) < count {
		return ""
	}
	return strings.Join(names, "\x00")
}

// countHeaders counts the names in each band's first row, or in its second if the first is a title.
func (c *cutter) countHeaders(sheet *Sheet, bands []band) {
	for _, b := range bands {
		for _, r := range b.rows[:min(2, len(b.rows))] {
			if cells := sheet.cells(r, b.columns); len(filled(cells)) > 1 {
				c.headers[signature(cells[1:])]++
				break
			}
		}
	}
	delete(c.headers, "")
}
