package knapsack

import (
	"slices"

	"gaplab/core/internal/search"
)

// Item is a job as one agent sees it.
type Item struct {
	// Cost is measured from the job's least cost.
	Cost float64
	// Size is the demand of the first resource.
	Size float64
	// PenaltyIn and PenaltyOut are what the profit falls by at least if the item must be in, or out of, the knapsack.
	PenaltyIn, PenaltyOut float64
	// Frequency is the caller's count of how often the knapsack has taken it.
	Frequency float32
	// Job is the index of its multiplier. Equal jobs may share one.
	Job int32
	// DemandsAt is the index of the pair's demands in the model.
	DemandsAt int32
}

// NewItem returns the item of an allowed pair.
func NewItem(m *search.Model, i, j int, cost float64) Item {
	at := m.DemandIndex(i, j)
	return Item{
		Cost:      cost,
		Size:      float64(m.Demand[at]),
		Job:       int32(j),
		DemandsAt: int32(at),
	}
}

// Agent is the data of one knapsack.
type Agent struct {
	// The first Live of the Items are the jobs that the agent may still take.
	Items []Item
	Live  int
	// Room is the capacity that the assigned jobs leave.
	Room []int64
	// Bound is the latest upper bound on the knapsack's profit.
	Bound float64

	// weights add the resources up into one surrogate size.
	weights []float64
	// sizeMargin is the share of the room that covers rounding in sizes. It is 0 where they are exact.
	sizeMargin float64
	// meanGap is the running mean of how far the bound lies below that of the knapsack's linear relaxation.
	meanGap float64
}

// NewAgent returns a knapsack with no items. Its surrogate weights start in proportion to the capacities' prices.
func NewAgent(m *search.Model, capacities []int64, prices []float64) Agent {
	a := Agent{Room: slices.Clone(capacities), weights: []float64{1}}
	if len(capacities) > 1 || capacities[0] > largestExactCapacity {
		a.sizeMargin = Roundoff
	}
	if len(capacities) == 1 {
		return a
	}
	a.weights = slices.Clone(prices)
	total := 0.0
	for k := range a.weights {
		a.weights[k] += float64(tiny * m.PerDemand[k])
		total += a.weights[k] / m.PerDemand[k]
	}
	for k := range a.weights {
		a.weights[k] /= total
	}
	return a
}

// surrogate returns amounts of the resources as one size.
func (a *Agent) surrogate(amounts []int64) float64 {
	size := 0.0
	for k, amount := range amounts {
		size += float64(a.weights[k] * float64(amount))
	}
	return size
}

// shiftWeightTo gives more weight to a resource that the surrogate underrates. It does nothing for noResource.
func (a *Agent) shiftWeightTo(resource int, m *search.Model) {
	if resource == noResource || len(a.weights) == 1 {
		return
	}
	for k := range a.weights {
		a.weights[k] *= 1 - surrogateShift
	}
	a.weights[resource] += float64(surrogateShift * m.PerDemand[resource])
}
