package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// ImproveLagrangian raises the bound by an ascent on the jobs' multipliers, which ends early if it passes cutoff.
// The ascent sees only each job's candidates. The bound comes from evaluating its result on all pairs.
func (d *Duals) ImproveLagrangian(run *search.Run, candidates [][]int, steps int, cutoff int64) {
	restricted := newRelaxation(run, d, candidates)
	restricted.ascendByVolume(steps, d.firstStep(candidates), float64(min(cutoff, d.maxCost)-d.minCost))
	full := restricted
	listsAllAgents := func(list []int) bool { return len(list) == d.model.Agents }
	if !slices.ContainsFunc(candidates, listsAllAgents) {
		full = newRelaxation(run, d, nil)
		copy(full.multipliers, restricted.multipliers)
	}
	if run.Stopped() {
		return
	}
	value, _ := full.evaluate(0)
	if bound := d.BoundFrom(value); bound >= d.Bound {
		d.Bound = bound
		copy(d.Job, restricted.multipliers)
		d.profits = make([]float64, len(full.agents))
		for i := range full.agents {
			d.profits[i] = full.agents[i].Bound
		}
	}
}

// firstStep guesses how far the multipliers are from their best.
func (d *Duals) firstStep(candidates [][]int) float64 {
	return max(d.Regret(candidates)/regretStepDivisor, leastFirstStep)
}

// ascendByVolume improves the multipliers by the volume algorithm, which needs no estimate of the optimum.
// It ends early if L passes cutoff. It returns the best L, the step length that it ended with,
// and whether the knapsacks took each job once.
func (r *relaxation) ascendByVolume(steps int, step, cutoff float64) (best, lastStep float64, solved bool) {
	growth := volumeGrowth
	if steps > longAscent {
		growth = longVolumeGrowth
	}
	r.clearFrequencies()
	// The evaluations weigh 1, 1, 3, 5 and so on, which add up to about steps².
	totalWeight := float32(steps * steps)
	best, norm := r.evaluate(1 / totalWeight)
	copy(r.bestMultipliers, r.multipliers)
	copy(r.direction, r.subgradient)
	leastStep := step / leastStepDivisor
	for done := 0; done < steps && step > leastStep && norm > 0 && best <= cutoff && !r.run.Stopped(); done++ {
		r.stepFromBest(step)
		var value float64
		value, norm = r.evaluate(float32(2*done+1) / totalWeight)
		averaging := portable.Max(leastAveraging, 1/float64(done+2))
		for _, j := range r.freeJobs() {
			r.direction[j] += float64(averaging * (r.subgradient[j] - r.direction[j]))
		}
		if value > best || norm == 0 {
			best = value
			step *= 1 + growth
			copy(r.bestMultipliers, r.multipliers)
		} else {
			step *= 1 - float64(growth/failuresPerGrowth)
		}
	}
	copy(r.multipliers, r.bestMultipliers)
	return best, step, norm == 0
}

// stepFromBest sets the multipliers one step along the direction from the best ones.
func (r *relaxation) stepFromBest(step float64) {
	free := r.freeJobs()
	norm := tiny
	for _, j := range free {
		norm += float64(r.direction[j] * r.direction[j])
	}
	scale := step * math.Sqrt(float64(len(free))/norm)
	for _, j := range free {
		r.multipliers[j] = r.bestMultipliers[j] + float64(scale*r.direction[j])
	}
}

// stepByPolyak takes Polyak's step for the given rise of L. Unless it is the first, the subgradient is deflected by
// the last direction, as by Camerini, Fratta and Maffioli (1975).
func (r *relaxation) stepByPolyak(rise float64, first bool) {
	free := r.freeJobs()
	var product, lastNorm float64
	for _, j := range free {
		product += float64(r.subgradient[j] * r.direction[j])
		lastNorm += float64(r.direction[j] * r.direction[j])
	}
	kept := 0.0
	if !first && product < 0 {
		kept = -deflection * product / lastNorm
	}
	norm := 0.0
	for _, j := range free {
		r.direction[j] = r.subgradient[j] + float64(kept*r.direction[j])
		norm += float64(r.direction[j] * r.direction[j])
	}
	scale := rise / portable.Max(norm, leastNorm)
	for _, j := range free {
		r.multipliers[j] += float64(scale * r.direction[j])
	}
}
