package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Duals are the dual values of a model's constraints, and the bound that they prove.
type Duals struct {
	// Capacity holds π, the value of a unit of each agent's resources, indexed like the model's capacities.
	Capacity []float64
	// Job holds u, each job's Lagrange multiplier, measured from the job's least cost.
	Job []float64
	// Bound is a lower bound on the cost, or NoSolution.
	Bound int64
	// Rounded holds the agent with most of each job in the linear relaxation's solution, or is nil if there is none.
	Rounded []int

	model     *search.Model
	allAgents []int
	// cheapest holds each job's least cost.
	cheapest []int64
	// profits holds K(i,u), or is nil if u is not from the Lagrangian bound of this model.
	profits []float64
	// minCost and maxCost are the sums of the jobs' least and greatest costs.
	minCost, maxCost int64
}

// NewDuals returns dual values of zero. Every job must have an agent that may take it.
func NewDuals(m *search.Model) *Duals {
	d := &Duals{
		Capacity: make([]float64, len(m.Capacity)),
		Job:      make([]float64, m.Jobs),
		model:    m,
		cheapest: make([]int64, m.Jobs),
	}
	for j := range m.Jobs {
		d.cheapest[j] = slices.Min(m.Costs(j))
		dearest := d.cheapest[j]
		for _, cost := range m.Costs(j) {
			if cost != search.Forbidden {
				dearest = max(dearest, cost)
			}
		}
		d.minCost += d.cheapest[j]
		d.maxCost += dearest
	}
	for i := range m.Agents {
		d.allAgents = append(d.allAgents, i)
	}
	d.Bound = d.minCost
	return d
}

// For returns a copy of the dual values for a model that differs only in its capacities.
func (d *Duals) For(m *search.Model) *Duals {
	other := *d
	other.model = m
	other.Job = slices.Clone(d.Job)
	other.Bound = d.minCost
	other.profits = nil
	return &other
}

// RaiseLastResource adds extra[i] to the dual value of agent i's last resource.
// Each job's multiplier rises by as much as its least reduced cost would.
func (d *Duals) RaiseLastResource(extra []float64) {
	m := d.model
	last := m.Resources - 1
	for j := range m.Jobs {
		before, after := math.Inf(1), math.Inf(1)
		for i, rise := range extra {
			if m.Allows(i, j) {
				reduced := d.ReducedCost(i, j)
				before = min(before, reduced)
				after = min(after, reduced+float64(rise*float64(m.Demands(i, j)[last])))
			}
		}
		d.Job[j] += after - before
	}
	d.profits = nil
	d.Capacity = slices.Clone(d.Capacity)
	for i, rise := range extra {
		d.Capacity[i*m.Resources+last] += rise
	}
}

// Model returns the model that the dual values are for.
func (d *Duals) Model() *search.Model { return d.model }

// LeastCost returns job j's least cost, from which its multiplier is measured.
func (d *Duals) LeastCost(j int) int64 { return d.cheapest[j] }

// MinCost returns the sum of the jobs' least costs, from which L is measured.
func (d *Duals) MinCost() int64 { return d.minCost }

// MaxCost returns a cost that no assignment exceeds.
func (d *Duals) MaxCost() int64 { return d.maxCost }

// Prices returns the dual values of agent i's capacities.
func (d *Duals) Prices(i int) []float64 { return d.Capacity[i*d.model.Resources:][:d.model.Resources] }

// AddSurcharge raises every capacity's dual value a little, and the jobs' multipliers to match. The bound stays.
// The exact values leave many pairs tied, and make nothing of the room that whole jobs waste. With a surcharge the
// searches prefer the pair that needs less. Where a job has one size there is no such pair, and nothing is added.
func (d *Duals) AddSurcharge() {
	m := d.model
	if m.HasOneSizePerJob() {
		return
	}
	for at := range d.Capacity {
		d.Capacity[at] += surcharge * m.PerDemand[at%m.Resources] / float64(m.Resources)
	}
	d.linearValue()
}

// ReducedCost returns the reduced cost of an allowed pair.
func (d *Duals) ReducedCost(i, j int) float64 { return d.PricedCost(d.Capacity, i, j) - d.Job[j] }

// PricedCost returns an allowed pair's cost, measured from the job's least, plus its demands at the given prices.
func (d *Duals) PricedCost(prices []float64, i, j int) float64 {
	m := d.model
	cost := float64(m.Cost[m.Pair(i, j)] - d.cheapest[j])
	for k, demand := range m.Demands(i, j) {
		cost += float64(prices[i*m.Resources+k] * float64(demand))
	}
	return cost
}

// Loss returns agent i's part of the gap between a solution and the bound: how much more than its jobs a packing
// could earn it. Without the knapsacks, that is the value of its unused capacity plus its jobs' reduced costs.
func (d *Duals) Loss(s *search.Solution, i int) float64 {
	if d.profits == nil {
		loss := s.WeightedSlack(d.Capacity, i)
		for _, j := range s.Members[i] {
			loss += d.ReducedCost(i, j)
		}
		return loss
	}
	loss := d.profits[i]
	for _, j := range s.Members[i] {
		loss -= d.Job[j] - float64(d.model.PairCost(i, j)-d.cheapest[j])
	}
	return loss
}

// Regret returns the median rise in reduced cost from a job's first candidate to its second.
// It is the scale of the costs that matter, which a few huge ones do not change.
func (d *Duals) Regret(candidates [][]int) float64 {
	var regrets []float64
	for j, list := range candidates {
		if len(list) > 1 {
			regrets = append(regrets, d.ReducedCost(list[1], j)-d.ReducedCost(list[0], j))
		}
	}
	if regrets == nil {
		return 0
	}
	slices.Sort(regrets)
	return regrets[len(regrets)/2]
}

// Candidates returns a candidate list for each job: up to count agents, by rising reduced cost.
func (d *Duals) Candidates(count int) [][]int {
	m := d.model
	count = min(count, m.Agents)
	lists := make([][]int, m.Jobs)
	storage := make([]int, m.Jobs*count)
	costs := make([]float64, count)
	for j := range lists {
		list := storage[j*count : j*count : (j+1)*count]
		for turn := range m.Agents {
			// Each job starts at another agent, so that ties do not all go to the same few.
			i := (turn + j) % m.Agents
			if !m.Allows(i, j) {
				continue
			}
			cost := d.ReducedCost(i, j)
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

// BoundFrom turns a value of D or L into a whole bound on the cost, or NoSolution if it exceeds every cost.
func (d *Duals) BoundFrom(value float64) int64 {
	switch {
	case !(value > 0):
		return d.minCost
	case value > float64(d.maxCost-d.minCost)*(1+roundoff):
		return search.NoSolution
	}
	return d.minCost + min(int64(math.Ceil(value)), d.maxCost-d.minCost)
}
