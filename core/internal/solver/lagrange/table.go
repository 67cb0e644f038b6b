package lagrange

import (
	"math"
	"slices"
)

// table is the dynamic programme over a knapsack's core. Row k holds the best gain from the items from k on, by room.
//
// It never underestimates: profits are rounded up, and sizes that are too fine for a table are rounded down.
// A row keeps only the band of rooms that the earlier items can leave and the later ones can fill.
type table struct {
	cells []int32
	rows  []row
	// perProfit and perSize convert to the table's whole numbers.
	perProfit, perSize float64
	room               int
	// exact means that no size was rounded.
	exact bool
	// reach is the pricing's one row: the best gain from the items so far that leaves a given room, from the band's low end.
	reach []int32
}

type row struct {
	// origin is where the cell for no room would be.
	origin, low, high int
	weight            int
	gain              int32
}

const (
	widestExactTable = 4096
	cellsPerItem     = 24
)

// build fills the table and returns the number of cells. whole means that sizes and room are whole numbers.
func (t *table) build(core []candidate, room float64, whole bool) int {
	profits, sizes := 0.0, 0.0
	for at := range core {
		profits += math.Abs(core[at].profit)
		sizes += core[at].size
	}
	t.perProfit, t.perSize = 1e9/max(profits, 1e-9), 1
	room = min(room, sizes)
	width := min(room, sizes-room)
	shrink := 1.0
	if t.exact = whole && width <= widestExactTable && sizes < 1e9; !t.exact {
		t.perSize, shrink = float64(cellsPerItem*len(core))/max(width, sizes*1e-3, 1e-9), 1-roundoff
	}
	t.rows = slices.Grow(t.rows[:0], len(core)+1)[:len(core)+1]
	total := 0
	for at := range core {
		t.rows[at].weight, t.rows[at].gain = int(core[at].size*t.perSize*shrink), int32(core[at].profit*t.perProfit)+1
		total += t.rows[at].weight
	}
	t.room = min(int(room*t.perSize), total)
	return t.fill(total)
}

func (t *table) fill(total int) int {
	rows, room := t.rows, t.room
	used, after := 0, 0
	for k := len(rows) - 1; k >= 0; k-- {
		row := &rows[k]
		row.low, row.high = max(0, room-(total-after)), min(room, after)
		row.origin = used - row.low
		if k > 0 {
			after += rows[k-1].weight
		}
		used += min(room, after) - row.low + 1 + rowPadding
	}
	if used > len(t.cells) {
		t.cells = make([]int32, 2*used)
	}
	t.cells[0] = 0
	var step rowStep
	for k := len(rows) - 2; k >= 0; k-- {
		row, prev := &rows[k], &rows[k+1]
		step.flatFrom, step.flatTo = prev.origin+prev.high+1, prev.origin+row.high+1
		step.source, step.target, step.count = prev.origin+row.low, row.origin+row.low, row.high-row.low+1
		step.skip, step.weight, step.gain = min(max(0, row.weight-row.low), step.count), row.weight, row.gain
		addItem(t.cells, &step)
	}
	return used
}

// gain returns row k's entry for a room, or for the nearest in its band.
func (t *table) gain(k, room int) int32 {
	row := &t.rows[k]
	return t.cells[row.origin+max(row.low, min(room, row.high))]
}

// error bounds what rounding has added to any profit.
func (t *table) error() float64 { return float64(2*len(t.rows)) / t.perProfit }

// eachFlip reports, item by item, the most profit without it and with it.
func (t *table) eachFlip(report func(k int, without, with float64)) {
	t.reach = append(t.reach[:0], 0)
	for k := range len(t.rows) - 1 {
		row, next := &t.rows[k], &t.rows[k+1]
		reach := t.reach[:row.high-row.low+1]
		later := t.cells[next.origin+row.low:][:len(reach)]
		without, with := int32(math.MinInt32), int32(math.MinInt32/2)
		for at, gain := range reach {
			without = max(without, gain+later[at])
		}
		skip := min(max(0, row.weight-row.low), len(reach))
		if skip < len(reach) {
			later = t.cells[next.origin+row.low+skip-row.weight:][:len(reach)-skip]
			for at, gain := range reach[skip:] {
				with = max(with, gain+later[at])
			}
		}
		report(k, float64(without)/t.perProfit, float64(with+row.gain)/t.perProfit)
		t.advance(row, next)
	}
}

// advance moves reach past one item.
func (t *table) advance(row, next *row) {
	size, nextSize := row.high-row.low+1, next.high-next.low+1
	t.reach = slices.Grow(t.reach[:size], nextSize)[:size+nextSize]
	before, after := t.reach[:size], t.reach[size:]
	for at := range after {
		room := next.low + at
		best := before[max(0, room-row.low)]
		if from := room + row.weight - row.low; from < size {
			best = max(best, before[max(0, from)]+row.gain)
		}
		after[at] = best
	}
	copy(t.reach, after)
}
