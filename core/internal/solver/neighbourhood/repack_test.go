package neighbourhood

import (
	"testing"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/testkit"
)

func TestRepackingNeverAddsOverloadAndMostlyFindsTheOptimum(t *testing.T) {
	var feasible, found int
	for seed := range uint64(800) {
		run := testkit.NewRun(testkit.Awkward(seed), seed)
		if run.Bottleneck || run.HasHomelessJob() {
			continue
		}
		duals := lagrange.NewDuals(run.Model)
		duals.ImproveLinear(run)
		r := NewRepacker(run, duals, duals.Candidates(8))
		r.Found = func(s *search.Solution) { run.Visit(s) }
		for range 200 {
			before := r.solution.TotalOverload()
			r.Try(1)
			if after := r.solution.TotalOverload(); after > before+1e-6 || !r.solution.IsComplete() {
				t.Fatalf("seed %d: the overload goes from %v to %v in %v", seed, before, after, r.solution.Agent)
			}
		}
		if optimum := testkit.ModelOptimum(run.Model); optimum != search.NoSolution {
			feasible++
			if run.Best.Cost == optimum {
				found++
			}
		}
	}
	if feasible < 200 || 10*found < 9*feasible {
		t.Errorf("repacking finds %d of %d optima", found, feasible)
	}
}
