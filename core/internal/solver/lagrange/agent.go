package lagrange

import (
	"slices"

	"gaplab/core/internal/search"
)

// item is a job as one agent sees it.
type item struct {
	// cost is measured from the job's least cost.
	cost float64
	// size is the demand of the first resource.
	size float64
	// penaltyIn and penaltyOut are what the bound gains if the item must be in, or out of, the agent's knapsack.
	penaltyIn, penaltyOut float64
	// frequency is how often the knapsack has taken it lately: an estimate of x(i,j), up to a common factor.
	frequency float32
	job       int32
	// demandsAt is the index of the pair's demands in the model.
	demandsAt int32
}

// agent is the data of one knapsack.
type agent struct {
	// The first live of the items are the jobs that the agent may still take.
	items []item
	live  int
	// room is the capacity that the assigned jobs leave.
	room []int64
	// weights add the resources up into one surrogate size.
	weights []float64
	// sizeMargin is the share of the room that covers rounding in sizes. It is 0 where they are exact.
	sizeMargin float64
	// bound is the latest upper bound on the knapsack's profit.
	bound float64
	// meanGap is the running mean of how far that lies below the bound of the knapsack's linear relaxation.
	meanGap float64
	// roomChanged means that some live items may have stopped fitting.
	roomChanged bool
}

// newAgent returns agent i with no items. Its surrogate weights start in proportion to the dual values.
func newAgent(duals *Duals, i int) agent {
	m := duals.model
	a := agent{room: slices.Clone(m.Capacities(i)), weights: []float64{1}}
	if m.Resources > 1 || a.room[0] > largestExactCapacity {
		a.sizeMargin = roundoff
	}
	if m.Resources == 1 {
		return a
	}
	a.weights = slices.Clone(duals.Capacity[i*m.Resources : (i+1)*m.Resources])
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
func (a *agent) surrogate(amounts []int64) float64 {
	size := 0.0
	for k, amount := range amounts {
		size += float64(a.weights[k] * float64(amount))
	}
	return size
}

// shiftWeightTo gives more weight to a resource that the surrogate underrates. It does nothing for noResource.
func (a *agent) shiftWeightTo(resource int, m *search.Model) {
	if resource == noResource || len(a.weights) == 1 {
		return
	}
	for k := range a.weights {
		a.weights[k] *= 1 - surrogateShift
	}
	a.weights[resource] += float64(surrogateShift * m.PerDemand[resource])
}
