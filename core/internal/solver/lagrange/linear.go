package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// evaluate gives each job to its best agent at the prices, and returns the dual value and each capacity's excess.
// Only the listed agents of each job count. If lists is nil all do, and only then is the value a bound.
func (p *Duals) evaluate(prices, excess []float64, lists [][]int) float64 {
	m, r := p.m, p.m.Resources
	value, size := 0.0, 0.0
	for at, capacity := range m.Capacity {
		excess[at] = -float64(capacity)
		value -= float64(prices[at] * float64(capacity))
		size += math.Abs(float64(prices[at] * float64(capacity)))
	}
	for j := range m.Jobs {
		best, least, cheapest, agents := 0, math.Inf(1), p.cheapest[j], p.everyone
		costs, demands := m.Costs(j), m.Demand[j*m.Agents*r:(j+1)*m.Agents*r]
		if lists != nil {
			agents = lists[j]
		}
		for _, i := range agents {
			if costs[i] == search.Forbidden {
				continue
			}
			priced := float64(costs[i]-cheapest) + float64(prices[i*r]*float64(demands[i*r]))
			for at := i*r + 1; at < i*r+r; at++ {
				priced += float64(prices[at] * float64(demands[at]))
			}
			if priced < least {
				best, least = i, priced
			}
		}
		for at := best * r; at < best*r+r; at++ {
			excess[at] += float64(demands[at])
		}
		p.Job[j] = least
		value += least
		size += math.Abs(least)
	}
	return value - float64(roundoff*size)
}

// ImproveLinear raises the bound by better prices on the capacities.
//
// With many agents, steps on all pairs are slow and find the common level of the prices only after many turns.
// So that level is found first, and most steps look only at each job's favourite agents.
func (p *Duals) ImproveLinear(run *search.Run) {
	const shortList = 12
	m, excess := p.m, make([]float64, len(p.Capacity))
	// A stride is in cost per mean demand.
	stride := float64(p.most-p.least+1) / float64(m.Jobs) / 8
	if m.Agents <= 2*shortList {
		p.climb(run, min(300, m.Jobs), stride, nil)
	} else {
		stride = max(p.level(run, 8*stride)/20, stride/100)
		stride = p.climb(run, 15, stride, nil)
		for round := 0; round < 2 && run.Poll(2*len(m.Demand)); round++ {
			before, prices := p.evaluate(p.Capacity, excess, nil), slices.Clone(p.Capacity)
			if stride = p.climb(run, 120, stride, p.Favourites(shortList)); p.evaluate(p.Capacity, excess, nil) < before {
				p.Capacity = prices
				stride = p.climb(run, 40, stride, nil)
			}
			stride *= 4
		}
	}
	p.Bound = max(p.Bound, p.boundFrom(p.evaluate(p.Capacity, excess, nil)))
}

// level gives all capacities the one price at which they are about filled in total, and returns it.
func (p *Duals) level(run *search.Run, guess float64) float64 {
	m, excess := p.m, make([]float64, len(p.Capacity))
	low, high := guess/1024, guess*64
	for range 11 {
		middle, total := math.Sqrt(low*high), 0.0
		for at := range p.Capacity {
			p.Capacity[at] = middle * m.PerDemand[at%m.Resources]
		}
		if !run.Poll(len(m.Demand) / 2) {
			break
		}
		p.evaluate(p.Capacity, excess, nil)
		for at, amount := range excess {
			total += float64(amount * m.PerDemand[at%m.Resources])
		}
		if total > 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// climb is the volume algorithm of Barahona and Anbil (2000). It returns the stride that it ended with.
func (p *Duals) climb(run *search.Run, steps int, stride float64, lists [][]int) float64 {
	trial, excess := make([]float64, len(p.Capacity)), make([]float64, len(p.Capacity))
	best, work := p.evaluate(p.Capacity, excess, lists), len(p.m.Demand)/2+20
	if lists != nil {
		work = p.m.Jobs * p.m.Resources * cap(lists[0])
	}
	direction := slices.Clone(excess)
	for shortest := stride * 1e-7; steps > 0 && stride > shortest && p.boundFrom(best) != search.NoSolution; steps-- {
		if !run.Poll(work) || !p.move(trial, direction, stride) {
			break
		}
		value := p.evaluate(trial, excess, lists)
		for at := range direction {
			direction[at] += float64(0.15 * (excess[at] - direction[at]))
		}
		if value > best {
			best, stride = value, stride*1.4
			copy(p.Capacity, trial)
		} else {
			stride *= 0.93
		}
	}
	return stride
}

// move sets trial one stride from the prices, and reports whether the direction leads anywhere.
func (p *Duals) move(trial, direction []float64, stride float64) bool {
	m, norm := p.m, 0.0
	for at, slope := range direction {
		if slope *= m.PerDemand[at%m.Resources]; slope > 0 || p.Capacity[at] > 0 {
			norm += float64(slope * slope)
		}
	}
	if norm < 1e-18 {
		return false
	}
	stride /= math.Sqrt(norm)
	for at, slope := range direction {
		unit := m.PerDemand[at%m.Resources]
		trial[at] = max(0, p.Capacity[at]+float64(stride*slope*unit*unit))
	}
	return true
}
