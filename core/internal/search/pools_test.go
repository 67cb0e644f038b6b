package search_test

import (
	"reflect"
	"testing"

	"gaplab/core/format"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/testkit"
)

func TestKindsAndPools(t *testing.T) {
	// The third agent has no room for the last job, and the fourth differs in one cost.
	document, err := format.ReadText(`{
		"cost": [[1, 2, 1, 3], [1, 2, 1, 3], [1, 2, 1, 3], [1, 5, 1, 3]],
		"resources": [{"demand": [2, 2, 2, 5], "capacity": [6, 6, 4, 6]}]
	}`, nil)
	if err != nil {
		t.Fatal(err)
	}
	m := reduce.Model(document.Entries[0].Instance)
	got := [][][]int{m.JobKinds(), m.AgentKinds(), m.Pools()}
	want := [][][]int{{{0, 2}, {1}, {3}}, {{2}, {0, 1}, {3}}, {{0, 1, 2}, {3}}}
	if !reflect.DeepEqual(got, want) || !m.HasOneSizePerJob() {
		t.Errorf("jobs, agents and pools are %v, want %v", got, want)
	}
	if capacities := m.Pooled(m.Pools()).Capacity; !reflect.DeepEqual(capacities, []int64{11, 6}) {
		t.Errorf("the pooled capacities are %v", capacities)
	}
}

func TestPoolingIsARelaxation(t *testing.T) {
	lower := 0
	for seed := range uint64(3000) {
		m := reduce.Model(testkit.Awkward(seed))
		if m.Bottleneck {
			continue
		}
		pooled, optimum := testkit.ModelOptimum(m.Pooled(m.Pools())), testkit.ModelOptimum(m)
		if pooled > optimum {
			t.Fatalf("seed %d: pooling raises the optimum from %d to %d", seed, optimum, pooled)
		}
		if pooled < optimum {
			lower++
		}
	}
	if lower < 30 {
		t.Errorf("pooling makes a difference to only %d instances", lower)
	}
}
