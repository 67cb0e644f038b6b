package simplex

import (
	"math"
	"slices"
)

// solve pivots until no column improves the solution, and reports whether it got there.
func (p *Programme) solve() bool {
	if p.inverse == nil || p.drifted() {
		p.restart()
	}
	p.reprice()
	for pivots := range pivotsPerRow*len(p.limits) + pivotsPerSet*len(p.sets) {
		entering, reducedCost := p.chooseEntering()
		if entering == nil {
			return true
		}
		if p.run.Stopped() || p.run.Work > p.Deadline || !p.pivot(entering, reducedCost) {
			break
		}
		if pivots%repriceInterval == repriceInterval-1 {
			p.reprice()
		}
	}
	p.restart()
	p.reprice()
	return false
}

// chooseEntering returns the column of least reduced cost among the next few sets that have a negative one, or nil.
func (p *Programme) chooseEntering() (best *Column, least float64) {
	for at := range p.slacks {
		c := &p.slacks[at]
		reduced := c.Cost + float64(p.Prices[at/2]*c.Entries[0].Value)
		if reduced < least && !c.basic && reduced < -p.tolerance(c, reduced) {
			best, least = c, reduced
		}
	}
	enough := max(leastPriced, pricedPerRow*len(p.limits))
	priced := 0
	for range p.sets {
		if best != nil && priced >= enough {
			break
		}
		s := &p.sets[p.nextSet]
		if p.nextSet++; p.nextSet == len(p.sets) {
			p.nextSet = 0
		}
		priced += len(s.columns)
		if len(s.columns) == 1 {
			continue
		}
		keyValue := p.Value(s.key)
		for _, c := range s.columns {
			if c.basic || c.Banned {
				continue
			}
			reduced := c.Cost + p.worth(c) - keyValue
			if reduced < least && reduced < -p.tolerance(s.key, keyValue) {
				best, least = c, reduced
			}
		}
	}
	p.run.Poll(pricingWork(priced, len(p.sets[p.nextSet].key.Entries), len(p.limits)))
	return best, least
}

// leaving is the basic column whose weight reaches zero first.
type leaving struct {
	column *Column
	// step is the entering column's weight by then, and rate how fast this one's falls.
	step, rate float64
}

// consider takes a column that reaches zero sooner. Of two that nearly tie, the faster makes the steadier pivot.
func (l *leaving) consider(c *Column, rate float64) {
	if rate < leastPivot {
		return
	}
	step := c.Weight / rate
	if step < l.step-stepTolerance || step < l.step+stepTolerance && rate > l.rate {
		*l = leaving{column: c, step: step, rate: rate}
	}
}

// pivot brings a column into the basis. It reports false if nothing stops its rise, which only rounding can cause.
func (p *Programme) pivot(entering *Column, reducedCost float64) bool {
	p.findDirection(entering)
	out := p.chooseLeaving(entering)
	p.shiftWeights(entering, max(0, out.step))
	if out.column == nil {
		return false
	}
	out.column.basic, out.column.Weight = false, 0
	entering.basic = true
	place := slices.Index(p.basic, out.column)
	if place < 0 {
		place = p.heaviestPlace(out.column.set)
		if place < 0 {
			// The set only changes its key, and the working basis stays as it is.
			p.sets[entering.set].key = entering
			return true
		}
		p.exchangeKey(place, out.rate)
	}
	p.replace(place, entering, reducedCost)
	return true
}

// chooseLeaving is the ratio test. It leaves the sets' rates for shiftWeights.
func (p *Programme) chooseLeaving(entering *Column) leaving {
	out := leaving{step: math.MaxFloat32}
	for _, m := range p.moving {
		c := p.basic[m.place]
		out.consider(c, m.value)
		if c.set != noSet {
			p.sets[c.set].rate -= m.value
		}
	}
	if entering.set != noSet {
		s := &p.sets[entering.set]
		s.rate++
		out.consider(s.key, s.rate)
	}
	for _, m := range p.moving {
		if c := p.basic[m.place]; c.set != noSet {
			out.consider(p.sets[c.set].key, p.sets[c.set].rate)
		}
	}
	return out
}

func (p *Programme) shiftWeights(entering *Column, step float64) {
	entering.Weight = step
	p.shiftKey(entering.set, step)
	for _, m := range p.moving {
		c := p.basic[m.place]
		c.Weight -= float64(step * m.value)
		p.shiftKey(c.set, step)
	}
	p.run.Poll(ratioWork(len(p.moving), len(p.basic)))
}

func (p *Programme) shiftKey(owner int, step float64) {
	if owner != noSet {
		s := &p.sets[owner]
		s.key.Weight -= float64(step * s.rate)
		s.rate = 0
	}
}

// heaviestPlace returns the place of a set's heaviest column in the working basis, or −1 if it has none there.
func (p *Programme) heaviestPlace(owner int) int {
	best := -1
	for place, c := range p.basic {
		if c.set == owner && (best < 0 || c.Weight > p.basic[best].Weight) {
			best = place
		}
	}
	return best
}
