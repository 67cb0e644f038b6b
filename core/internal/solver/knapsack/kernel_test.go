package knapsack

import (
	"slices"
	"testing"

	"gaplab/core/internal/random"
)

func TestKernelEqualsItsScalarTwin(t *testing.T) {
	const source, target, cells = 40, 160, 260
	r := random.New(1)
	for range 3000 {
		count := r.Between(1, 70)
		step := rowStep{
			source:   source,
			target:   target,
			count:    count,
			back:     r.Between(0, 30),
			skip:     r.Between(0, count),
			profit:   int32(r.Between(-50, 1000)),
			flatFrom: r.Between(source+1, source+count),
			flatTo:   source + count,
		}
		ours := make([]int32, cells)
		for at := range ours {
			ours[at] = int32(r.Below(5000))
		}
		twin := slices.Clone(ours)
		addItem(ours, &step)
		addItemScalar(twin, &step)
		sameSource := slices.Equal(ours[:step.flatTo], twin[:step.flatTo])
		sameTarget := slices.Equal(ours[target:target+count], twin[target:target+count])
		if !sameSource || !sameTarget {
			t.Fatalf("%+v: the rows differ", step)
		}
	}
}
