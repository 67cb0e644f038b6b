package knapsack

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
)

// table is the dynamic programme over a knapsack's core. Row k holds, by room, the best profit of the items from k on:
//
//	f(k, room) = max(f(k+1, room), f(k+1, room − size(k)) + profit(k))
//
// It never underestimates: profits are rounded up, and sizes that are too fine for a table are rounded down.
type table struct {
	cells []int32
	// rows has one for each item, and a last one for no items.
	rows []row
	// profitScale and sizeScale convert to the table's whole numbers.
	profitScale, sizeScale float64
	room                   int
	// widest, if it is more than widestExactTable, is the row up to which sizes stay exact.
	widest float64
	// exact means that no size was rounded.
	exact bool
	// forward is one row of the opposite recursion: the best profit of the items before k that leaves each room of
	// row k's band.
	forward []int32
}

// row keeps only the band of rooms, from low to high, that the earlier items can leave and the later ones can fill.
type row struct {
	// origin is where the cell for no room would be.
	origin    int
	low, high int
	// The band is followed by its last value, for the higher rooms that the row made from this one reads.
	// omitted counts the rooms between the two bands. They have no cells, since an item may be far larger than a band.
	omitted int
	// size and profit are the item's, scaled.
	size   int
	profit int32
}

// build fills the table and returns the number of its cells.
// whole means that sizes and room are whole numbers.
func (t *table) build(core []valuedItem, room float64, whole bool) int {
	var profits, sizes float64
	for at := range core {
		profits += math.Abs(core[at].profit)
		sizes += core[at].size
	}
	room = portable.Min(room, sizes)
	width := portable.Min(room, sizes-room)
	t.exact = whole && width <= portable.Max(widestExactTable, t.widest) && sizes < tableRange
	t.profitScale = tableRange / portable.Max(profits, tiny)
	t.sizeScale = 1
	shrink := 1.0
	if !t.exact {
		t.sizeScale = float64(cellsPerItem*len(core)) / max(width, sizes*leastWidth, tiny)
		shrink = 1 - Roundoff
	}
	t.rows = slices.Grow(t.rows[:0], len(core)+1)[:len(core)+1]
	totalSize := 0
	for at := range core {
		row := &t.rows[at]
		row.size = int(core[at].size * t.sizeScale * shrink)
		row.profit = int32(core[at].profit*t.profitScale) + 1
		totalSize += row.size
	}
	t.room = min(int(room*t.sizeScale), totalSize)
	cells := t.layOut(totalSize)
	t.fill()
	return cells
}

// layOut gives each row its band and its cells, and returns the number of those.
func (t *table) layOut(totalSize int) int {
	rows := t.rows
	room := t.room
	var used, laterSize int
	// The band of the next row to lay out.
	var low, high int
	for k := len(rows) - 1; k >= 0; k-- {
		row := &rows[k]
		row.low, row.high = low, high
		row.origin = used - low
		if k > 0 {
			laterSize += rows[k-1].size
		}
		low, high = max(0, room-(totalSize-laterSize)), min(room, laterSize)
		row.omitted = max(0, low-row.high-1)
		used += high - row.low + 1 - row.omitted + rowPadding
	}
	if used > len(t.cells) {
		t.cells = make([]int32, 2*used)
	}
	return used
}

// fill works out the rows, from the last to the first.
func (t *table) fill() {
	rows := t.rows
	t.cells[0] = 0
	var step rowStep
	for k := len(rows) - 2; k >= 0; k-- {
		row, source := &rows[k], &rows[k+1]
		step.count = row.high - row.low + 1
		step.source = source.origin + row.low - source.omitted
		step.target = row.origin + row.low
		step.flatFrom = source.origin + source.high + 1
		step.flatTo = step.source + step.count
		step.skip = min(max(0, row.size-row.low), step.count)
		step.back = row.size - source.omitted
		step.profit = row.profit
		addItem(t.cells, &step)
	}
}

// best returns f(k, room), or the nearest entry in row k's band.
func (t *table) best(k, room int) int32 {
	row := &t.rows[k]
	return t.cells[row.origin+max(row.low, min(room, row.high))]
}

// scaleRoom converts a room to the table's unit.
func (t *table) scaleRoom(room float64) int {
	if scaled := room * t.sizeScale; scaled < float64(t.room) {
		return int(scaled)
	}
	return t.room
}

// roundingError bounds what rounding has added to any profit.
func (t *table) roundingError() float64 { return float64(2*len(t.rows)) / t.profitScale }

// forEachItem reports, item by item, the best profit without it and with it.
func (t *table) forEachItem(report func(k int, without, with float64)) {
	t.forward = append(t.forward[:0], 0)
	for k := range len(t.rows) - 1 {
		row, next := &t.rows[k], &t.rows[k+1]
		earlier := t.forward[:row.high-row.low+1]
		later := t.cells[next.origin+row.low-next.omitted:][:len(earlier)]
		without := int32(math.MinInt32)
		for at, profit := range earlier {
			without = max(without, profit+later[at])
		}
		// Half the range is left, so that adding the item's own profit cannot overflow.
		with := int32(math.MinInt32 / 2)
		if skip := max(0, row.size-row.low); skip < len(earlier) {
			later = t.cells[next.origin+row.low+skip-row.size:][:len(earlier)-skip]
			for at, profit := range earlier[skip:] {
				with = max(with, profit+later[at])
			}
		}
		report(k, float64(without)/t.profitScale, float64(with+row.profit)/t.profitScale)
		t.advanceForward(row, next)
	}
}

// advanceForward takes the forward row past one item.
func (t *table) advanceForward(row, next *row) {
	width, nextWidth := row.high-row.low+1, next.high-next.low+1
	t.forward = slices.Grow(t.forward[:width], nextWidth)[:width+nextWidth]
	before, after := t.forward[:width], t.forward[width:]
	offset, size, profit := next.low-row.low, row.size, row.profit
	for at := range after {
		best := before[max(0, at+offset)]
		if from := at + offset + size; from < width {
			best = max(best, before[max(0, from)]+profit)
		}
		after[at] = best
	}
	copy(t.forward, after)
}
