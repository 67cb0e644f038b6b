package osman

import (
	"math"

	"gaplab/core/internal/search"
)

// Measure is what Martello and Toth's construction prefers in an agent.
type Measure string

// The four measures of section 2.2.
const (
	ByCost     Measure = "cost"
	ByYield    Measure = "yield"
	ByDemand   Measure = "demand"
	ByCapacity Measure = "share"
)

// Measures lists all four.
var Measures = []Measure{ByCost, ByYield, ByDemand, ByCapacity}

func (measure Measure) describe() string {
	switch measure {
	case ByCost:
		return "the best value"
	case ByYield:
		return "the most gain per unit of resource"
	case ByDemand:
		return "the least resource"
	default:
		return "the least share of capacity"
	}
}

// scorePairs works out the measure of every pair.
func (c *constructor) scorePairs(measure Measure) {
	s := c.s
	worstCost := math.Inf(-1)
	for pair, cost := range s.Cost[:len(c.penalty)] {
		if cost != search.Forbidden {
			worstCost = max(worstCost, float64(cost)+c.penalty[pair])
		}
	}
	for j := range s.Jobs {
		for i := range s.Agents {
			score := &c.score[s.Pair(i, j)]
			switch {
			case measure == ByCost:
				*score = c.cost(i, j)
			case i == s.Outside:
				*score = lastResort
			case measure == ByYield:
				*score = (c.cost(i, j) - worstCost) / max(s.Size(s.Demands(i, j)), leastSize)
			case measure == ByDemand:
				*score = s.Size(s.Demands(i, j))
			default:
				*score = s.CapacityShare(i, j)
			}
		}
	}
}
