package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// ImproveLinear raises the linear bound D(π) by an ascent on the capacities' dual values.
func (d *Duals) ImproveLinear(run *search.Run) {
	m := d.model
	step := float64(d.maxCost-d.minCost+1) / float64(m.Jobs) / linearStepDivisor
	if m.Agents <= manyAgents {
		d.ascend(run, min(linearSteps, m.Jobs), step, nil)
	} else {
		d.ascendWithManyAgents(run, step)
	}
	d.Bound = max(d.Bound, d.boundFrom(d.linearValue()))
}

// ascendWithManyAgents finds the common level of the dual values first, which subgradient steps would be slow to
// reach, and then takes most steps on candidate lists.
func (d *Duals) ascendWithManyAgents(run *search.Run, step float64) {
	uniform := d.setUniform(run, linearStepDivisor*step)
	step = max(uniform/uniformStepDivisor, step/leastStepDivisor)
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

// setUniform gives all capacities the one dual value per mean demand at which they are about filled in total,
// and returns it.
func (d *Duals) setUniform(run *search.Run, guess float64) float64 {
	m := d.model
	subgradient := make([]float64, len(d.Capacity))
	low, high := guess/uniformBelow, guess*uniformAbove
	for range uniformBisections {
		middle := math.Sqrt(low * high)
		for at := range d.Capacity {
			d.Capacity[at] = middle * m.PerDemand[at%m.Resources]
		}
		if !run.Poll(linearPassWork(len(m.Demand))) {
			break
		}
		d.evaluate(d.Capacity, subgradient, nil)
		excess := 0.0
		for at, amount := range subgradient {
			excess += float64(amount * m.PerDemand[at%m.Resources])
		}
		if excess > 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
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
	for ; steps > 0 && step > leastStep && d.boundFrom(best) != search.NoSolution; steps-- {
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

// linearValue returns D at the current dual values, and sets the jobs' multipliers to match them.
func (d *Duals) linearValue() float64 {
	return d.evaluate(d.Capacity, make([]float64, len(d.Capacity)), nil)
}

// evaluate returns D(pi), and sets its subgradient and the jobs' multipliers.
// Only each job's candidates count. If they are nil all agents do, and only then is the value a bound.
func (d *Duals) evaluate(pi, subgradient []float64, candidates [][]int) float64 {
	m := d.model
	r := m.Resources
	var value, magnitude float64
	for at, capacity := range m.Capacity {
		subgradient[at] = -float64(capacity)
		value -= float64(pi[at] * float64(capacity))
		magnitude += math.Abs(float64(pi[at] * float64(capacity)))
	}
	for j := range m.Jobs {
		agents := d.allAgents
		if candidates != nil {
			agents = candidates[j]
		}
		costs := m.Costs(j)
		cheapest := d.cheapest[j]
		demands := m.Demand[j*m.Agents*r : (j+1)*m.Agents*r]
		best, least := 0, math.Inf(1)
		for _, i := range agents {
			if costs[i] == search.Forbidden {
				continue
			}
			cost := float64(costs[i]-cheapest) + float64(pi[i*r]*float64(demands[i*r]))
			for at := i*r + 1; at < i*r+r; at++ {
				cost += float64(pi[at] * float64(demands[at]))
			}
			if cost < least {
				best, least = i, cost
			}
		}
		for at := best * r; at < best*r+r; at++ {
			subgradient[at] += float64(demands[at])
		}
		d.Job[j] = least
		value += least
		magnitude += math.Abs(least)
	}
	return value - float64(roundoff*magnitude)
}
