package lagrange

import (
	"testing"

	"gaplab/core/internal/testkit"
)

func TestTheLinearBoundReachesAPlantedOptimum(t *testing.T) {
	for _, p := range []testkit.Planted{
		{Agents: 5, Jobs: 40, Resources: 1, MaxDemand: 20, MaxReducedCost: 10},
		{Agents: 8, Jobs: 60, Resources: 3, MaxDemand: 100, MaxReducedCost: 30},
		{Agents: 12, Jobs: 100, Resources: 2, MaxDemand: 16, OneSize: true},
		{Agents: manyAgents + 16, Jobs: 250, Resources: 1, MaxDemand: 12, MaxReducedCost: 1, OneSize: true},
		{Agents: 4, Jobs: 30, Resources: 1, MaxDemand: 1e6, MaxReducedCost: 1e4},
	} {
		for seed := range uint64(8) {
			in, planted := p.TotalCost(seed)
			if seed%2 == 1 {
				// Huge costs off the planted assignment leave it optimal.
				for j, i := range planted {
					in.Cost[(i+1)%p.Agents][j] += 1e15
				}
			}
			run := testkit.NewRun(in, seed)
			duals := NewDuals(run.Model)
			duals.ImproveLinear(run)
			if optimum := run.Objective(planted); duals.Bound != optimum {
				t.Errorf("%+v, seed %d: the bound is %d, want %d", p, seed, duals.Bound, optimum)
			}
		}
	}
}

func TestSubgradientStepsStayBelowAPlantedOptimum(t *testing.T) {
	for seed := range uint64(10) {
		p := testkit.Planted{Agents: 30, Jobs: 120, Resources: 2, MaxDemand: 20, MaxReducedCost: 40}
		in, planted := p.TotalCost(seed)
		run := testkit.NewRun(in, seed)
		duals := NewDuals(run.Model)
		duals.ascendOnCandidates(run, 1)
		bound, optimum := duals.BoundFrom(duals.linearValue()), run.Objective(planted)
		if bound > optimum || bound < (optimum+duals.minCost)/2 {
			t.Errorf("seed %d: the bound rises from %d to %d, for the optimum %d", seed, duals.minCost, bound, optimum)
		}
	}
}
