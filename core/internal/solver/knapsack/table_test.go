package knapsack

import (
	"math"
	"testing"
)

func TestHugeItemsThatNearlyFitNeedASmallTable(t *testing.T) {
	core := []valuedItem{
		{profit: 8, size: 200_000_001},
		{profit: 7, size: 230_000_000},
		{profit: 6, size: 210_000_003},
		{profit: 9, size: 250_000_000},
	}
	var table table
	table.build(core, 890_000_000, true)
	if !table.exact || len(table.cells) > 1_000 {
		t.Fatalf("the table has %d cells, and is exact: %v", len(table.cells), table.exact)
	}
	// Any three items fit, and all four do not.
	wantWithout := []float64{22, 23, 24, 21}
	wantWith := []float64{24, 24, 23, 24}
	table.forEachItem(func(k int, without, with float64) {
		if math.Abs(without-wantWithout[k]) > 1e-6 || math.Abs(with-wantWith[k]) > 1e-6 {
			t.Errorf("item %d: %v without and %v with, want %v and %v", k, without, with, wantWithout[k], wantWith[k])
		}
	})
}
