package auto

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// capped turns "is there an assignment with no load above T?" into an ordinary model: the load becomes a resource with capacity T,
// and the cost is a weighted sum of the loads. The weights add up to a constant, so such an assignment costs at most ceiling(T).
type capped struct {
	*search.Model
	// weights convert each agent's load to cost, and weight is their sum.
	weight  float64
	weights []float64
	// hasLoad is false if some cost is negative. Knapsacks cannot hold that, so whoever finds an assignment must check its loads.
	hasLoad bool
}

// balanceWeights returns weights on the agents, with mean 1, at which giving each job to its cheapest agent about evens the loads.
// They are the dual values of the linear relaxation without capacities, found by multiplicative updates.
func balanceWeights(run *search.Run) []float64 {
	weights, loads := slices.Repeat([]float64{1}, run.Agents), make([]float64, run.Agents)
	best, bestValue, rate := slices.Clone(weights), math.Inf(-1), 0.1
	for range min(300, run.Jobs, max(40, 150_000_000/len(run.Cost))) {
		clear(loads)
		value, size := 0.0, 1e-9
		for j := range run.Jobs {
			cheapest, least := 0, math.Inf(1)
			for i, cost := range run.Costs(j) {
				if weighted := weights[i] * float64(cost); cost != search.Forbidden && weighted < least {
					cheapest, least = i, weighted
				}
			}
			loads[cheapest] += float64(run.Costs(j)[cheapest])
			value, size = value+float64(least), size+math.Abs(least)
		}
		if value > bestValue {
			bestValue = value
			copy(best, weights)
		} else {
			rate *= 0.96
		}
		total, agents := 0.0, float64(run.Agents)
		for i, load := range loads {
			weights[i] = max(1e-6, weights[i]*portable.Exp(rate*max(-1, min(1, (float64(load*agents)-value)/size))))
			total += weights[i]
		}
		for i := range weights {
			weights[i] *= agents / total
		}
		if !run.Poll(len(run.Cost) / 2) {
			break
		}
	}
	return best
}

// newCapped builds the model for targets up to most. It leaves out the resources that such a target keeps within capacity anyway.
func newCapped(m *search.Model, weights []float64, most int64) *capped {
	stats := m.CostStats()
	c := &capped{hasLoad: stats.Least >= 0}
	var kept []int
	for k := range m.Resources {
		if !c.hasLoad || canBind(m, k, most) {
			kept = append(kept, k)
		}
	}
	r := len(kept)
	if c.hasLoad {
		r++
	}
	c.Model = &search.Model{
		Agents: m.Agents, Jobs: m.Jobs, Resources: r, Outside: search.Nobody,
		Cost: make([]int64, len(m.Cost)), Demand: make([]int64, 0, len(m.Cost)*r), Capacity: make([]int64, 0, m.Agents*r),
	}
	// Costs are rounded down, so they are first made fine enough for that to lose little.
	scale := min(max(1, 1e5/stats.MeanSize), 1e18/(max(-float64(stats.Least), float64(stats.Most), 1)*float64(m.Jobs*m.Agents)))
	for pair, cost := range m.Cost {
		if c.Cost[pair] = cost; cost != search.Forbidden && cost != 0 {
			weighted := float64(weights[pair%m.Agents] * scale * float64(cost))
			c.Cost[pair] = int64(math.Floor(weighted - float64(1e-14*math.Abs(weighted))))
		}
		for _, k := range kept {
			c.Demand = append(c.Demand, m.Demand[pair*m.Resources+k])
		}
		if c.hasLoad {
			c.Demand = append(c.Demand, cost%search.Forbidden)
		}
	}
	for i, weight := range weights {
		for _, k := range kept {
			c.Capacity = append(c.Capacity, m.Capacities(i)[k])
		}
		c.weights = append(c.weights, weight*scale)
		if c.weight += float64(weight * scale); c.hasLoad {
			c.Capacity = append(c.Capacity, most)
		}
	}
	c.MeasureDemands()
	return c
}

// canBind reports whether some agent could pass its capacity of a resource with a load of at most most.
func canBind(m *search.Model, resource int, most int64) bool {
	for j := range m.Jobs {
		for i, cost := range m.Costs(j) {
			if cost != search.Forbidden && float64(m.Demands(i, j)[resource])*(float64(most)+1)*(1+1e-12) > float64(m.Capacities(i)[resource])*float64(cost) {
				return true
			}
		}
	}
	return false
}

// twin returns the model with capacities of its own.
func (c *capped) twin() *capped {
	model, other := *c.Model, *c
	model.Capacity, other.Model = slices.Clone(c.Capacity), &model
	return &other
}

func (c *capped) setTarget(target int64) {
	for i := 0; i < c.Agents && c.hasLoad; i++ {
		c.Capacities(i)[c.Resources-1] = target
	}
}

func (c *capped) ceiling(target int64) int64 {
	cost := float64(c.weight * float64(target))
	return int64(max(-2e18, min(math.Ceil(cost+float64(1e-12*math.Abs(cost))), 2e18)))
}

// boundFrom turns a bound on the cost into one on the largest load.
func (c *capped) boundFrom(cost int64) int64 {
	load := float64(cost) / c.weight
	return int64(math.Ceil(load - float64(1e-12*math.Abs(load))))
}
