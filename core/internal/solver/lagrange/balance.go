package lagrange

import (
	"math"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/simplex"
)

// Balance solves the linear relaxation of the least largest load T, and returns a lower bound on T.
//
// The model has no costs. Its last resource is the load, with the same capacity for every agent: the highest T of
// interest. lowest is a value that T cannot be below, and so is minus magnitude for any agent's load.
// The dual values of the loads then add up to 1, unless T is at one of its ends.
func (d *Duals) Balance(run *search.Run, lowest int64, magnitude float64) int64 {
	m := d.model
	last := m.Resources - 1
	highest := m.Capacities(0)[last]
	span := float64(highest - lowest)
	// T is one more set, which mixes its two ends. At the lower one it takes the span off every capacity.
	lower := &simplex.Column{}
	for i := range m.Agents {
		d.Prices(i)[last] = 1 / float64(m.Agents)
		lower.Entries = append(lower.Entries, simplex.Entry{Row: i*m.Resources + last, Value: span * m.PerDemand[last]})
	}
	l := newLinearOracle(run, d, m.Jobs+1)
	l.programme.Add(m.Jobs, &simplex.Column{Cost: span})
	l.programme.Add(m.Jobs, lower)
	price := func(prices []float64) float64 {
		value := l.price(prices)
		weight := 0.0
		for i := range m.Agents {
			weight += d.Prices(i)[last]
		}
		return value + float64(span*min(1, weight)) - float64(roundoff*(1+weight)*(span+magnitude))
	}
	best, _ := l.solve(price, balanceWidth/(float64(m.Agents)*m.PerDemand[last]), span+1)
	d.linearValue()
	if best > span {
		return highest + 1
	}
	return lowest + int64(math.Ceil(max(0, best)))
}
