package testkit_test

import (
	"reflect"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

func TestPlantedAssignmentsAreOptimal(t *testing.T) {
	small := testkit.Planted{Agents: 2, Jobs: 3, Resources: 1, MaxDemand: 9, MaxReducedCost: 3, OneSize: true}
	for seed := range uint64(30) {
		p := testkit.Planted{Agents: 3, Jobs: 7, Resources: int(seed % 3), MaxDemand: 9, MaxReducedCost: int(seed % 5)}
		for _, build := range []func() (*gap.Instance, gap.Assignment){
			func() (*gap.Instance, gap.Assignment) { return p.TotalCost(seed) },
			func() (*gap.Instance, gap.Assignment) { return p.LargestLoad(seed, -30) },
			func() (*gap.Instance, gap.Assignment) {
				in, planted := small.TotalCost(seed)
				return testkit.Repeat(in, planted, 2)
			},
		} {
			in, planted := build()
			checked, err := gap.Check(in, planted)
			if err != nil || !checked.Feasible() || checked.Objective != *testkit.Optimum(in) {
				t.Fatalf("seed %d, %s: %+v is not optimal: %v", seed, in.Objective, checked, err)
			}
		}
	}
}

func TestTwoBlocksHaveTheOptimumOfTheirParts(t *testing.T) {
	for _, b := range []testkit.Blocks{
		{Count: 2, Resources: 2, Objective: gap.MinCost},
		{Count: 2, Resources: 2, Objective: gap.MaxProfit},
		{Count: 2, Resources: 2, Objective: gap.MinMaxLoad},
		{Count: 2, Resources: 2, Objective: gap.MinCost, Infeasible: 1},
	} {
		in, optimum := b.Instance(1)
		if enumerated := testkit.Optimum(in); !reflect.DeepEqual(optimum, enumerated) {
			t.Errorf("%+v: the optimum is %v, and not %v", b, enumerated, optimum)
		}
	}
}
