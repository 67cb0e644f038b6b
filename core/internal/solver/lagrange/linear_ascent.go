package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// ascendOnCandidates raises D(π) by subgradient steps, most of which look only at candidate lists.
func (d *Duals) ascendOnCandidates(run *search.Run, step float64) {
	step = d.ascend(run, warmUpSteps, step, nil)
	for range candidateRounds {
		if !run.Poll(candidateRoundWork(len(d.model.Demand))) {
			return
		}
		before := d.linearValue()
		saved := slices.Clone(d.Capacity)
		step = d.ascend(run, candidateSteps, step, d.Candidates(linearCandidates))
		if d.linearValue() < before {
			d.Capacity = saved
			step = d.ascend(run, fallbackSteps, step, nil)
		}
		step *= roundStepGrowth
	}
}

// ascend is the volume algorithm of Barahona and Anbil (2000), on the candidates or, if they are nil, on all pairs.
// It returns the step length that it ended with.
func (d *Duals) ascend(run *search.Run, steps int, step float64, candidates [][]int) float64 {
	m := d.model
	work := linearStepWork(len(m.Demand))
	if candidates != nil {
		work = m.Jobs * m.Resources * cap(candidates[0])
	}
	trial := make([]float64, len(d.Capacity))
	subgradient := make([]float64, len(d.Capacity))
	best := d.evaluate(d.Capacity, subgradient, candidates)
	direction := slices.Clone(subgradient)
	leastStep := step * linearLeastStep
	for ; steps > 0 && step > leastStep && d.BoundFrom(best) != search.NoSolution; steps-- {
		if !run.Poll(work) || !d.projectStep(trial, direction, step) {
			break
		}
		value := d.evaluate(trial, subgradient, candidates)
		for at := range direction {
			direction[at] += float64(linearAveraging * (subgradient[at] - direction[at]))
		}
		if value > best {
			best = value
			step *= linearStepGrowth
			copy(d.Capacity, trial)
		} else {
			step *= linearStepDecay
		}
	}
	return step
}

// projectStep sets trial to the dual values one step along the direction, projected onto π ≥ 0.
// It reports false if the projected direction is zero.
func (d *Duals) projectStep(trial, direction []float64, step float64) bool {
	m := d.model
	norm := 0.0
	for at, slope := range direction {
		slope *= m.PerDemand[at%m.Resources]
		if slope > 0 || d.Capacity[at] > 0 {
			norm += float64(slope * slope)
		}
	}
	if norm < linearLeastNorm {
		return false
	}
	step /= math.Sqrt(norm)
	for at, slope := range direction {
		unit := m.PerDemand[at%m.Resources]
		trial[at] = max(0, d.Capacity[at]+float64(step*slope*unit*unit))
	}
	return true
}
