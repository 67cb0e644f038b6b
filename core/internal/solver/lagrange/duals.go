// Package lagrange bounds and solves the problem by Lagrangian relaxation: without the rule "each job once",
// what is left is one knapsack per agent.
package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// roundoff bounds the error of a floating-point sum, relative to the size of its terms. Bounds give this much away.
const roundoff = 1e-11

// Duals are dual values of the linear relaxation.
type Duals struct {
	m *search.Model
	// Capacity holds the price of a unit of each agent's resources, indexed like the model's capacities.
	Capacity []float64
	// Job holds what each job costs at its best agent, capacity included, above its cheapest pair.
	Job []float64
	// Bound is the lower bound that the prices prove.
	Bound int64

	everyone    []int
	cheapest    []int64
	least, most int64
}

// NewDuals returns the prices that ignore capacities. Every job must have an agent that may take it.
func NewDuals(m *search.Model) *Duals {
	p := &Duals{m: m, Capacity: make([]float64, len(m.Capacity)), Job: make([]float64, m.Jobs), cheapest: make([]int64, m.Jobs)}
	for j := range m.Jobs {
		p.cheapest[j] = slices.Min(m.Costs(j))
		dearest := p.cheapest[j]
		for _, cost := range m.Costs(j) {
			if cost != search.Forbidden {
				dearest = max(dearest, cost)
			}
		}
		p.least += p.cheapest[j]
		p.most += dearest
	}
	for i := range m.Agents {
		p.everyone = append(p.everyone, i)
	}
	p.Bound = p.least
	return p
}

// For returns a copy of the prices for a model that differs only in its capacities.
func (p *Duals) For(m *search.Model) *Duals {
	other := *p
	other.m, other.Job, other.Bound = m, slices.Clone(p.Job), p.least
	return &other
}

// Surcharge adds to the price of each agent's last resource, and lets the jobs' prices follow.
func (p *Duals) Surcharge(extra []float64) {
	m := p.m
	for j := range m.Jobs {
		before, after := math.Inf(1), math.Inf(1)
		for i, price := range extra {
			if m.Allows(i, j) {
				reduced := p.Reduced(i, j)
				before, after = min(before, reduced), min(after, reduced+float64(price*float64(m.Demands(i, j)[m.Resources-1])))
			}
		}
		p.Job[j] += after - before
	}
	p.Capacity = slices.Clone(p.Capacity)
	for i, price := range extra {
		p.Capacity[(i+1)*m.Resources-1] += price
	}
}

// Most returns a cost that no assignment exceeds.
func (p *Duals) Most() int64 { return p.most }

// Reduced returns how much dearer an allowed pair is than the job's best, capacity included.
func (p *Duals) Reduced(i, j int) float64 {
	m := p.m
	cost := float64(m.Cost[m.Pair(i, j)]-p.cheapest[j]) - p.Job[j]
	for k, demand := range m.Demands(i, j) {
		cost += float64(p.Capacity[i*m.Resources+k] * float64(demand))
	}
	return cost
}

// Favourites returns up to count agents for each job, by rising reduced cost.
func (p *Duals) Favourites(count int) [][]int {
	m := p.m
	count = min(count, m.Agents)
	lists, all, costs := make([][]int, m.Jobs), make([]int, m.Jobs*count), make([]float64, count)
	for j := range lists {
		list := all[j*count : j*count : (j+1)*count]
		for turn := range m.Agents {
			// Each job starts at another agent, so that ties do not all go to the same few.
			i := (turn + j) % m.Agents
			if !m.Allows(i, j) {
				continue
			}
			cost := p.Reduced(i, j)
			if len(list) < count {
				list = append(list, i)
			} else if cost >= costs[count-1] {
				continue
			}
			at := len(list) - 1
			for ; at > 0 && costs[at-1] > cost; at-- {
				list[at], costs[at] = list[at-1], costs[at-1]
			}
			list[at], costs[at] = i, cost
		}
		lists[j] = list
	}
	return lists
}

// boundFrom turns a lower bound on the cost above the cheapest pairs into a whole one on the cost.
func (p *Duals) boundFrom(value float64) int64 {
	switch {
	case !(value > 0):
		return p.least
	case value > float64(p.most-p.least)*(1+roundoff):
		return search.NoSolution
	}
	return p.least + min(int64(math.Ceil(value)), p.most-p.least)
}
