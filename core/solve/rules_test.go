package solve_test

import (
	"testing"

	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

func TestProofsAgreeWithEnumerationUnderEveryMixOfRules(t *testing.T) {
	var infeasible uint64
	count := seeds(6_000)
	for seed := range count {
		in := testkit.Ruled(seed)
		optimum := testkit.Optimum(in)
		mustProve(t, in, optimum)
		if optimum == nil {
			infeasible++
		}
		holdTo(t, in, run(t, in, solve.Options{Iterations: int64(1 + seed%12), Record: true}), optimum)
		if seed%8 == 0 {
			holdTo(t, in, run(t, in, solve.Options{Iterations: 25, Team: secondWorker}), optimum)
		}
	}
	if infeasible < count/10 || infeasible > count*6/10 {
		t.Errorf("%d of %d instances are infeasible: the mix tests too little of one kind", infeasible, count)
	}
}
