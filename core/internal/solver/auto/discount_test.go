package auto

import (
	"math"
	"testing"

	"gaplab/core/internal/random"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

// setHugeCosts gives about half of the allowed pairs a huge cost, and the rest a small one of either sign.
func setHugeCosts(m *search.Model, r *random.Source) {
	huge := []int{1000, 99_999, 1e15}[r.Below(3)]
	spread := []int{0, 0, 9, 400}[r.Below(4)]
	lowest := -9 * r.Below(2)
	for pair, cost := range m.Cost[:m.Jobs*m.Agents] {
		switch {
		case cost == search.Forbidden:
		case r.Below(2) == 0:
			m.Cost[pair] = int64(huge + r.Between(0, spread))
		default:
			m.Cost[pair] = int64(r.Between(lowest, 9))
		}
	}
}

// poorAssignment pays few huge costs, and the dearest of the others.
func poorAssignment(run *search.Run) []int {
	costs := make([]int64, len(run.Cost))
	for pair, cost := range run.Cost {
		costs[pair] = cost
		if cost < 10 {
			costs[pair] = -cost
		}
	}
	sub := run.Sub(run.WithCosts(costs))
	for solver := newTotalSolver(sub, false); sub.Step(); {
		solver.Advance()
	}
	return sub.Best.Agents
}

// On small instances branch and bound proves the optimum before this task has a turn, so it is tried alone.
func TestTheDiscountedModelAloneNeverPassesTheOptimum(t *testing.T) {
	proofs := 0
	for seed := range uint64(6000) {
		run := testkit.NewRun(testkit.Awkward(seed), seed)
		if run.Bottleneck || run.HasHomelessJob() {
			continue
		}
		r := random.New(seed)
		setHugeCosts(run.Model, r)
		optimum := testkit.ModelOptimum(run.Model)
		s := &totalSolver{schedule: schedule{run: run}}
		s.boundLinear()
		s.addDiscountProof()
		if optimum == search.NoSolution || len(s.tasks) == 0 {
			continue
		}
		agents := poorAssignment(run)
		run.Offer(agents, run.Objective(agents))
		run.Raise(optimum - int64(r.Between(1, 1200)))
		task := s.tasks[0]
		for turn := 0; turn < 2000 && !math.IsInf(task.used, 1) && run.Step(); turn++ {
			task.advance()
		}
		if run.Best.Bound > optimum || run.Best.Cost != run.Objective(run.Best.Agents) {
			t.Fatalf("seed %d: %+v, but the optimum is %d", seed, run.Best, optimum)
		}
		if run.Best.Proved() && task.share() == discountShare {
			proofs++
		}
	}
	if proofs < 250 {
		t.Errorf("it proved only %d instances", proofs)
	}
}
