package auto

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// balancingWeights returns weights on the agents, with mean 1, at which giving each job to its cheapest agent about
// evens the loads. They are dual values of the linear relaxation without capacities, found by multiplicative updates.
func balancingWeights(run *search.Run) []float64 {
	weights := slices.Repeat([]float64{1}, run.Agents)
	loads := make([]float64, run.Agents)
	best, bestValue := slices.Clone(weights), math.Inf(-1)
	rate := firstWeightRate
	agents := float64(run.Agents)
	for range min(mostWeightSteps, run.Jobs, max(leastWeightSteps, weightPairs/len(run.Cost))) {
		value, magnitude := assignByWeights(run.Model, weights, loads)
		if value > bestValue {
			bestValue = value
			copy(best, weights)
		} else {
			rate *= weightRateDecay
		}
		total := 0.0
		for i, load := range loads {
			imbalance := max(-1, min(1, (float64(load*agents)-value)/magnitude))
			weights[i] = max(leastWeight, weights[i]*portable.Exp(rate*imbalance))
			total += weights[i]
		}
		for i := range weights {
			weights[i] *= agents / total
		}
		if !run.Poll(weightStepWork(len(run.Cost))) {
			break
		}
	}
	return best
}

// assignByWeights sets the loads that come of giving each job to the agent of least weighted cost.
// It returns the sum of those costs, and that of their absolute values.
func assignByWeights(m *search.Model, weights, loads []float64) (value, magnitude float64) {
	clear(loads)
	magnitude = tiny
	for j := range m.Jobs {
		cheapest, least := 0, math.Inf(1)
		for i, cost := range m.Costs(j) {
			if weighted := weights[i] * float64(cost); cost != search.Forbidden && weighted < least {
				cheapest, least = i, weighted
			}
		}
		loads[cheapest] += float64(m.PairCost(cheapest, j))
		value += float64(least)
		magnitude += math.Abs(least)
	}
	return value, magnitude
}
