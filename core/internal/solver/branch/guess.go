package branch

import (
	"slices"

	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/solver/programme"
)

// guessPrices gives a large programme prices to start from, and the values that go with them.
func (r *Root) guessPrices(f *dualFunction) {
	r.guessCapacityPrices(f)
	r.guessJobPrices(f)
	r.record(Linear, f.evaluate(1))
	r.reducedCosts = slices.Clone(f.reduced)
	for _, v := range f.chosen {
		r.values[v] = 1
	}
}

// guessCapacityPrices takes those of the plain problem, which are quick to find. Teams shrink its capacities.
// An opening cost is spread over the agent's capacities.
func (r *Root) guessCapacityPrices(f *dualFunction) {
	plain := *r.run.Model
	plain.Rules = nil
	plain.Capacity = slices.Clone(plain.Capacity)
	share := float64(plain.Jobs) / float64(r.run.PlaceCount())
	for at, capacity := range plain.Capacity {
		plain.Capacity[at] = int64(float64(capacity) * share)
	}
	duals := lagrange.NewDuals(&plain)
	if duals.ImproveLinear(r.run); duals.Bound > duals.MaxCost() {
		return
	}
	for _, at := range f.live {
		if row := &f.Rows[at]; row.Kind == programme.LimitRow {
			f.prices[at] = -duals.Prices(int(row.Agent))[row.Resource]
			if f.mayClose(row.Agent) && row.High < f.Sums[at].Most {
				opening := max(0, f.Variables[f.Opener(row)].Cost)
				f.prices[at] -= float64(opening) / float64(max(1, row.High)) / float64(plain.Resources)
			}
		}
	}
}

// guessJobPrices gives each job a price at which it attracts just the agents that it needs.
func (r *Root) guessJobPrices(f *dualFunction) {
	var costs []float64
	for _, at := range f.live {
		row := &f.Rows[at]
		if row.Kind != programme.JobRow {
			continue
		}
		costs = costs[:0]
		for _, term := range row.Terms {
			costs = append(costs, f.reducedCost(term.Index, 1))
		}
		slices.Sort(costs)
		need, last := int(row.High), len(costs)-1
		f.prices[at] = (costs[min(need-1, last)] + costs[min(need, last)]) / 2
		if row.Low < row.High {
			f.prices[at] = min(0, f.prices[at])
		}
	}
	r.run.Poll(setUpWork * f.Size)
}
