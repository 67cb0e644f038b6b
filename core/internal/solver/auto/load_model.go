package auto

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// loadModel asks whether some assignment has no load above a target, as a model of total cost.
// Its cost is a weighted sum of the loads, and its last resource is the load, with the target for capacity.
type loadModel struct {
	*search.Model
	target int64
	// weights convert each agent's load to cost.
	weights     []float64
	totalWeight float64
	// loadIsResource is false if some cost is negative. An assignment of the model may then exceed the target.
	loadIsResource bool
}

// newLoadModel builds a model with some of the resources of m, and no costs until it is weighed.
func newLoadModel(m *search.Model, resources []int, loadIsResource bool, target int64) *loadModel {
	l := &loadModel{
		Model:          &search.Model{Agents: m.Agents, Jobs: m.Jobs, Outside: search.Nobody},
		loadIsResource: loadIsResource,
	}
	l.Cost = make([]int64, len(m.Cost))
	for pair, cost := range m.Cost {
		if cost == search.Forbidden {
			l.Cost[pair] = cost
		}
	}
	l.copyResources(m, resources)
	l.setTarget(target)
	l.MeasureDemands()
	return l
}

// loadWeights returns the dual values of the agents' loads, which add up to about 1, scaled to a mean of 1.
func loadWeights(count int, price func(i int) float64) []float64 {
	weights := make([]float64, count)
	agents := float64(len(weights))
	total := 0.0
	for i := range weights {
		// Rounding gives alike agents the very same weight, so that they stay alike.
		weights[i] = 1 + math.Round(price(i)*agents/leastWeight)
		total += weights[i]
	}
	for i := range weights {
		weights[i] *= agents / total
	}
	return weights
}

// weigh gives the model costs: those of m times the agents' weights, whose mean is 1, scaled and rounded down.
func (l *loadModel) weigh(m *search.Model, weights []float64) {
	stats := m.CostStats()
	largestCost := max(-float64(stats.Least), float64(stats.Most), 1)
	scale := min(max(1, meanWeightedCost/stats.MeanSize), largestTotal/(largestCost*float64(m.Jobs*m.Agents)))
	for _, weight := range weights {
		scaled := float64(weight * scale)
		l.weights = append(l.weights, scaled)
		l.totalWeight += scaled
	}
	l.Cost = slices.Clone(m.Cost)
	for pair, cost := range m.Cost {
		if cost != search.Forbidden && cost != 0 {
			weighted := float64(l.weights[pair%m.Agents] * float64(cost))
			l.Cost[pair] = int64(math.Floor(weighted - float64(productRoundoff*math.Abs(weighted))))
		}
	}
}

// copyResources takes over the kept resources of m, and adds the load if it is one.
func (l *loadModel) copyResources(m *search.Model, kept []int) {
	l.Resources = len(kept)
	if l.loadIsResource {
		l.Resources++
	}
	l.Demand = make([]int64, len(m.Cost)*l.Resources)
	l.Capacity = make([]int64, m.Agents*l.Resources)
	for pair, cost := range m.Cost {
		for at, k := range kept {
			l.Demand[pair*l.Resources+at] = m.Demand[pair*m.Resources+k]
		}
		if l.loadIsResource && cost != search.Forbidden {
			l.Demand[pair*l.Resources+l.loadResource()] = cost
		}
	}
	for i := range m.Agents {
		for at, k := range kept {
			l.Capacities(i)[at] = m.Capacities(i)[k]
		}
	}
}

// bindingResources lists the resources but for those that loads up to highest keep within capacity anyway.
func bindingResources(m *search.Model, highest int64) []int {
	negative := m.CostStats().Least < 0
	var resources []int
	for k := range m.Resources {
		if negative || canBind(m, k, highest) {
			resources = append(resources, k)
		}
	}
	return resources
}

// canBind reports whether some agent might exceed its capacity of a resource with a load of at most highest.
// It cannot if every job takes a smaller share of that capacity than of the load.
func canBind(m *search.Model, resource int, highest int64) bool {
	for j := range m.Jobs {
		for i, cost := range m.Costs(j) {
			if cost == search.Forbidden {
				continue
			}
			demand, capacity := float64(m.Demands(i, j)[resource]), float64(m.Capacities(i)[resource])
			if demand*(float64(highest)+1)*(1+roundoff) > capacity*float64(cost) {
				return true
			}
		}
	}
	return false
}

// clone returns the model with capacities of its own.
func (l *loadModel) clone() *loadModel {
	model := *l.Model
	model.Capacity = slices.Clone(l.Capacity)
	other := *l
	other.Model = &model
	return &other
}

func (l *loadModel) loadResource() int { return l.Resources - 1 }

func (l *loadModel) setTarget(target int64) {
	l.target = target
	if !l.loadIsResource {
		return
	}
	for i := range l.Agents {
		l.Capacities(i)[l.loadResource()] = target
	}
}

// cutoff returns the most that an assignment with no load above target can cost.
func (l *loadModel) cutoff(target int64) int64 {
	cost := float64(l.totalWeight * float64(target))
	roundedUp := math.Ceil(cost + float64(roundoff*math.Abs(cost)))
	return int64(max(-largestCutoff, min(roundedUp, largestCutoff)))
}

// loadBound turns a lower bound on the cost into one on the largest load.
func (l *loadModel) loadBound(cost int64) int64 {
	load := float64(cost) / l.totalWeight
	return int64(math.Ceil(load - float64(roundoff*math.Abs(load))))
}
