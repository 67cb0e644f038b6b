package walk

import (
	"math"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

// penalisedCost works out from scratch what the walk minimises.
func (w *Walk) penalisedCost() (total, magnitude float64) {
	add := func(term float64) { total, magnitude = total+term, magnitude+math.Abs(term) }
	for i, members := range w.members {
		if w.MayClose(i) && len(members) == 0 {
			continue
		}
		if w.MayClose(i) {
			add(float64(w.Rules.Opening[i]))
		}
		used := make([]int64, w.Resources)
		for _, place := range members {
			add(float64(w.PairCost(i, w.jobs[place])))
			for k, demand := range w.Demands(i, w.jobs[place]) {
				used[k] += demand
			}
		}
		for k, amount := range used {
			off := amount - w.Capacities(i)[k]
			if off <= 0 {
				off = max(0, w.Minimums(i)[k]-amount)
			}
			add(w.weights[i*w.Resources+k] * float64(off))
		}
		for g, group := range w.Rules.Apart {
			held := 0
			for _, j := range group {
				if w.holds[w.Pair(i, j)] {
					held++
				}
			}
			add(w.clashUnit * float64(w.groupWeights[g]) * float64(held*(held-1)/2))
		}
	}
	return total, magnitude
}

func TestPredictionsAndFeasibilityAreTrue(t *testing.T) {
	swaps := 0
	for seed := range uint64(1500) {
		run := testkit.NewRun(testkit.Ruled(seed), seed)
		if run.Rules == nil || run.HasHomelessJob() {
			continue
		}
		w := New(run)
		for range 10 {
			w.raiseWeights()
			a, b := run.Random.Below(len(w.agents)), run.Random.Below(len(w.agents))
			from, to, j, other := w.agents[a], w.agents[b], w.jobs[a], w.jobs[b]
			if from == to || j == other || !w.accepts(to, j) || !w.accepts(from, other) {
				w.perturb()
				continue
			}
			swaps++
			before, magnitude := w.penalisedCost()
			predicted := w.change(to, j, other) + w.change(from, other, j)
			w.move(a, to)
			w.move(b, from)
			after, more := w.penalisedCost()
			if math.Abs(after-before-predicted) > 1e-9*(1+magnitude+more) {
				t.Fatalf("seed %d: a swap adds %g, not the predicted %g", seed, after-before, predicted)
			}
			checked, err := gap.CheckTeams(run.Instance, run.Teams(w.agents))
			if err != nil || checked.Feasible() != w.feasible() {
				t.Fatalf("seed %d: the walk and the checker disagree on %v: %v", seed, w.agents, err)
			}
		}
	}
	if swaps < 500 {
		t.Errorf("only %d swaps were tried", swaps)
	}
}
