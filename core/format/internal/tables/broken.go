package tables

import (
	"slices"

	"gaplab/core/format/internal/heading"
)

// joinBroken mends blocks of bare numbers that empty rows have cut up. What follows a titled block with no title of its
// own could also be another table, so it is joined only if that gives a count of rows that another titled block has.
func joinBroken(blocks []*block) []*block {
	// runs holds each titled block with those that could go on with it.
	var runs [][]*block
	for _, b := range blocks {
		if last := len(runs) - 1; last >= 0 && runs[last][0].mayGoOnIn(b) {
			runs[last] = append(runs[last], b)
		} else {
			runs = append(runs, []*block{b})
		}
	}
	if len(runs) == len(blocks) || len(runs) > maxBlocks {
		return blocks
	}
	var joined []*block
	for _, run := range runs {
		agrees := func(other []*block) bool {
			rows := countRows(other)
			return other[0] != run[0] && roleOf(other[0].title) != heading.Unknown &&
				(rows == countRows(run) || rows == 1 && len(other[0].columns) == countRows(run))
		}
		if !slices.ContainsFunc(runs, agrees) {
			joined = append(joined, run...)
			continue
		}
		for _, b := range run[1:] {
			run[0].rows = append(run[0].rows, b.rows...)
		}
		joined = append(joined, run[0])
	}
	return joined
}

func (b *block) mayGoOnIn(next *block) bool {
	isBare := next.title == "" && !next.hasHeader() && !b.hasHeader() && next.sheet == b.sheet
	return isBare && slices.Equal(b.columns, next.columns) && roleOf(b.title) != heading.Unknown
}

func countRows(run []*block) int {
	rows := 0
	for _, b := range run {
		rows += len(b.rows)
	}
	return rows
}
