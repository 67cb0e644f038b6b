package lagrange

import (
	"math"

	"gaplab/core/internal/portable"
)

// processNode bounds the current node and fixes the variables that it can. It reports whether the node stays open.
func (t *Tree) processNode() bool {
	if !t.propagate() || t.Target < t.fixedCost {
		return false
	}
	for t.free > 0 {
		value := t.ascendToTarget()
		gap := t.cutoff() - value
		if gap < 0 || t.run.Stopped() {
			return false
		}
		freeBefore := t.free
		t.fixVariables(gap)
		if !t.propagate() || t.Target < t.fixedCost {
			return false
		}
		if reboundRatio*t.free > freeBefore {
			t.gap = gap
			return true
		}
	}
	t.Found(t.agentOf, t.fixedCost)
	return false
}

// cutoff returns the value of L above which the node holds nothing within the target, rounded up.
func (t *Tree) cutoff() float64 {
	if t.Target < t.fixedCost {
		return math.Inf(-1)
	}
	return float64(float64(t.Target-t.fixedCost) * (1 + roundoff))
}

// ascendToTarget tries to push L past the cutoff by subgradient steps.
// It returns L at the multipliers that it leaves, and the agents' bounds belong to those too.
func (t *Tree) ascendToTarget() float64 {
	t.clearFrequencies()
	best := math.Inf(-1)
	atBest := false
	factor := float64(t.steps)/polyakStepsPerUnit + polyakBase
	for step := range t.steps {
		value, norm := t.evaluate(float32(step + 1))
		if norm == 0 {
			t.reportRelaxed()
			return value
		}
		atBest = value > best
		if atBest {
			best = value
			copy(t.bestMultipliers, t.multipliers)
		} else {
			factor *= polyakDecay
		}
		cutoff := t.cutoff()
		if value > cutoff || t.run.Stopped() {
			return value
		}
		if t.overshoot == 0 {
			t.overshoot = max(1, overshootShare*(cutoff-value))
		}
		if step < t.steps-1 {
			t.stepByPolyak(factor*(cutoff-value+t.overshoot), step == 0)
		}
	}
	if !atBest {
		copy(t.multipliers, t.bestMultipliers)
		best, _ = t.evaluate(float32(t.steps))
	}
	return best
}

// reportRelaxed reports the knapsacks' packings, which take each job once, if they are within the target.
func (t *Tree) reportRelaxed() {
	t.solution = append(t.solution[:0], t.agentOf...)
	cost := t.fixedCost
	for _, j := range t.freeJobs() {
		i := t.takenBy[j]
		t.solution[j] = i
		cost += t.model.Costs(int(j))[i] - t.duals.cheapest[j]
	}
	if cost <= t.Target {
		t.Found(t.solution, cost)
	}
}

// fixVariables removes the pairs whose penalties exceed the gap between L and the cutoff.
func (t *Tree) fixVariables(gap float64) {
	clear(t.totalPenaltyOut)
	for i := range t.agents {
		a := &t.agents[i]
		if a.Live == 0 {
			continue
		}
		t.subproblems[i].SetPenalties(&a.Agent, t.multipliers, gap)
		for at := range a.Items[:a.Live] {
			it := &a.Items[at]
			// Any value past the gap has the same effect, and a huge one would swamp the others in the sum.
			it.PenaltyOut = portable.Min(it.PenaltyOut, 2*gap+1)
			t.totalPenaltyOut[it.Job] += it.PenaltyOut
		}
	}
	limit := float64(gap*(1+fixingMargin)) + fixingMargin
	for i := range t.agents {
		a := &t.agents[i]
		for at := a.Live - 1; at >= 0; at-- {
			it := &a.Items[at]
			othersOut := t.totalPenaltyOut[it.Job] - it.PenaltyOut
			if it.PenaltyIn+othersOut > limit {
				t.remove(i, int(it.Job))
			}
		}
	}
}
