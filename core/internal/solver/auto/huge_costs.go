package auto

import (
	"slices"

	"gaplab/core/internal/search"
)

// hugeCosts describes the costs that dwarf all others, as when 99999 stands for "never".
type hugeCosts struct {
	model *search.Model
	// The huge costs lie from least to most.
	least, most int64
	// ordinary is the largest magnitude of the other costs, and at least 1.
	ordinary int64
	// ordinaryTotal is a sum that an assignment's other costs cannot exceed.
	ordinaryTotal int64
	// forced counts the jobs that have no other cost.
	forced int64
}

// findHugeCosts returns nil if the model has none.
func findHugeCosts(m *search.Model) *hugeCosts {
	h := &hugeCosts{model: m, ordinary: 1}
	for _, cost := range m.Cost {
		if cost != search.Forbidden {
			h.most = max(h.most, cost)
		}
	}
	h.least = h.most
	for j := range m.Jobs {
		h.addJob(j)
	}
	if h.least/hugeRatio < h.ordinary {
		return nil
	}
	return h
}

func (h *hugeCosts) isHuge(cost int64) bool { return cost != search.Forbidden && cost > h.most/2 }

func (h *hugeCosts) addJob(j int) {
	var dearest int64
	forced := true
	for _, cost := range h.model.Costs(j) {
		if h.isHuge(cost) {
			h.least = min(h.least, cost)
		} else if cost != search.Forbidden {
			forced = false
			dearest = max(dearest, cost)
			h.ordinary = max(h.ordinary, cost, -cost)
		}
	}
	h.ordinaryTotal += dearest
	if forced {
		h.forced++
	}
}

// count returns how many huge costs an assignment pays.
func (h *hugeCosts) count(agents []int) int64 {
	var count int64
	for j, i := range agents {
		if h.isHuge(h.model.PairCost(i, j)) {
			count++
		}
	}
	return count
}

// leastCount returns how many huge costs an assignment must pay to cost as much as the bound.
func (h *hugeCosts) leastCount(bound int64) int64 {
	if bound <= h.ordinaryTotal {
		return 0
	}
	return (bound-h.ordinaryTotal-1)/h.most + 1
}

// discounted returns the model with the discount taken off each huge cost.
func (h *hugeCosts) discounted(discount int64) *search.Model {
	costs := slices.Clone(h.model.Cost)
	for pair, cost := range costs {
		if h.isHuge(cost) {
			costs[pair] -= discount
		}
	}
	return h.model.WithCosts(costs)
}
