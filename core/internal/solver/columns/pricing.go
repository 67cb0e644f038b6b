package columns

import (
	"math"
	"slices"

	"gaplab/core/internal/solver/knapsack"
	"gaplab/core/internal/solver/simplex"
)

// price is the master's oracle: it solves each holder's knapsack at the multipliers, and returns L.
func (p *master) price(multipliers []float64) float64 {
	var value, magnitude float64
	for row, multiplier := range multipliers {
		worth := float64(multiplier * float64(len(p.kinds[row%len(p.kinds)])))
		if row < len(p.kinds) {
			value += worth
		}
		magnitude += worth
	}
	for h := range p.holders {
		p.setEarnings(h, multipliers)
		profit, terms := p.pack(h)
		value -= profit
		magnitude += terms
		p.offerColumn(h)
	}
	p.run.Poll(oracleWork(len(p.holders) * len(p.kinds)))
	return value - float64(knapsack.Roundoff*magnitude)
}

// setEarnings sets what a holder gets for a job of each kind. A pool pays its members out of that.
func (p *master) setEarnings(h int, multipliers []float64) {
	copy(p.earnings, multipliers[p.coverRow(h):])
	if p.isPool(h) {
		for kind, paid := range multipliers[p.linkRow(h):][:len(p.kinds)] {
			p.earnings[kind] -= paid
		}
	}
}

// pack sets counts to a good packing of a holder.
// It returns a profit that none exceeds, and the size of the terms that this was added up from.
func (p *master) pack(h int) (profit, magnitude float64) {
	copy(p.counts, p.holders[h].least)
	for kind, count := range p.counts {
		if count > 0 {
			profit += float64(float64(count) * (p.earnings[kind] - p.costs[h][kind]))
			magnitude += float64(float64(count) * (math.Abs(p.earnings[kind]) + p.costs[h][kind]))
		}
	}
	a := &p.knapsacks[h]
	if a.Live == 0 {
		return profit, magnitude
	}
	packing := p.subproblem.Solve(a, p.earnings)
	for _, at := range packing.Taken {
		p.counts[a.Items[at].Job]++
	}
	return profit + a.Bound, magnitude + packing.Magnitude
}

// offerColumn adds the packing in counts to a holder's columns, if it would improve the solution.
func (p *master) offerColumn(h int) {
	column := simplex.Column{Entries: p.appendEntries(p.entries[:0], p.coverRow(h), -1)}
	if p.isPool(h) {
		column.Entries = p.appendEntries(column.Entries, p.linkRow(h), 1)
	}
	p.entries = column.Entries
	for kind, count := range p.counts {
		column.Cost += float64(float64(count) * p.costs[h][kind])
	}
	if p.Value(&column) < p.Threshold(h) {
		p.Add(h, &simplex.Column{Cost: column.Cost, Entries: slices.Clone(column.Entries)})
	}
}

func (p *master) appendEntries(entries []simplex.Entry, firstRow int, sign int64) []simplex.Entry {
	for kind, count := range p.counts {
		if count > 0 {
			entries = append(entries, simplex.Entry{Row: firstRow + kind, Value: float64(sign * count)})
		}
	}
	return entries
}
