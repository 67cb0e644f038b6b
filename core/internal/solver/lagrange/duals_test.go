package lagrange

import (
	"math"
	"testing"

	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

func TestTheAgentsLossesAddUpToTheGap(t *testing.T) {
	const tolerance = 1e-6
	shape := testkit.Planted{Agents: 5, Jobs: 30, Resources: 1, MaxDemand: 20, MaxReducedCost: 30}
	for seed := range uint64(20) {
		in, planted := shape.TotalCost(seed)
		for i := range in.Agents {
			// With more room the planted assignment is no longer optimal.
			in.Resources[0].Capacity[i] += in.Resources[0].Capacity[i] / 5
		}
		run := testkit.NewRun(in, seed)
		solution := search.NewSolution(run.Model)
		solution.Set(planted)
		duals := NewDuals(run.Model)
		check := func(bound string) {
			total := 0.0
			for i := range run.Agents {
				loss := duals.Loss(solution, i)
				if loss < -tolerance {
					t.Errorf("seed %d, %s bound: agent %d loses %v", seed, bound, i, loss)
				}
				total += loss
			}
			// The bound is rounded up.
			if gap := float64(solution.Total - duals.Bound); gap != math.Floor(total+tolerance) {
				t.Errorf("seed %d, %s bound: the losses add up to %v, and the gap is %v", seed, bound, total, gap)
			}
		}
		duals.ImproveLinear(run)
		check("linear")
		duals.ImproveLagrangian(run, duals.Candidates(run.Agents), 50, search.NoSolution)
		check("Lagrangian")
	}
}
