package simplex

import (
	"math"
	"slices"
)

// basis is the working basis: the basic columns that are not keys, each less its key.
type basis struct {
	basic []*Column
	// inverse is stored by columns: the entry for place k and row r is at r × rows + k.
	inverse []float64
	// direction is how fast each place's weight falls as the entering column's rises, and moving lists those that do.
	direction []float64
	moving    []rate
	// scratch has a number for each row.
	scratch []float64
}

type rate struct {
	place int
	value float64
}

// restart makes each set's heaviest column its key, and fills the working basis with slacks and excesses.
func (p *Programme) restart() {
	rows := len(p.limits)
	if p.inverse == nil {
		p.basic = make([]*Column, rows)
		p.inverse = make([]float64, rows*rows)
		p.direction = make([]float64, rows)
		p.scratch = make([]float64, rows)
	}
	for at := range p.sets {
		s := &p.sets[at]
		for _, c := range s.columns {
			if c.Weight > s.key.Weight {
				s.key = c
			}
		}
		for _, c := range s.columns {
			c.basic, c.Weight = false, 0
		}
		s.key.basic, s.key.Weight = true, 1
	}
	for at := range p.slacks {
		p.slacks[at].basic, p.slacks[at].Weight = false, 0
	}
	clear(p.basic)
	clear(p.inverse)
	for r, left := range p.residuals() {
		c := &p.slacks[2*r]
		if left < 0 {
			c = &p.slacks[2*r+1]
		}
		c.basic, c.Weight = true, math.Abs(left)
		p.basic[r] = c
		p.inverse[r*rows+r] = c.Entries[0].Value
	}
}

// residuals returns what the solution leaves of each limit, in scratch.
func (p *Programme) residuals() []float64 {
	left := p.scratch
	copy(left, p.limits)
	subtract := func(c *Column) {
		for _, e := range c.Entries {
			left[e.Row] -= float64(c.Weight * e.Value)
		}
	}
	for at := range p.sets {
		subtract(p.sets[at].key)
	}
	for _, c := range p.basic {
		if c != nil {
			subtract(c)
		}
	}
	return left
}

// drifted reports whether rounding has spoilt the solution, and so the inverse that it was worked out with.
func (p *Programme) drifted() bool {
	return slices.ContainsFunc(p.residuals(), func(left float64) bool { return !(math.Abs(left) < largestResidual) })
}

// reprice works out the prices at which every basic column has a reduced cost of zero.
func (p *Programme) reprice() {
	rows := len(p.basic)
	p.moving = p.moving[:0]
	for place, c := range p.basic {
		cost := p.cost(c)
		if c.set != noSet {
			cost -= p.cost(p.sets[c.set].key)
		}
		if cost != 0 {
			p.moving = append(p.moving, rate{place: place, value: cost})
		}
	}
	for r := range p.Prices {
		line := p.inverse[r*rows : (r+1)*rows]
		price := 0.0
		for _, m := range p.moving {
			price -= float64(m.value * line[m.place])
		}
		p.Prices[r] = price
	}
	p.run.Poll(denseWork(rows*len(p.moving)) + len(p.sets))
}

// findDirection sets direction and moving for an entering column.
func (p *Programme) findDirection(entering *Column) {
	clear(p.direction)
	p.accumulate(entering, 1)
	if entering.set != noSet {
		p.accumulate(p.sets[entering.set].key, -1)
	}
	p.listMoving()
}

func (p *Programme) accumulate(c *Column, sign float64) {
	direction := p.direction
	rows := len(direction)
	for _, e := range c.Entries {
		factor := sign * e.Value
		for place, value := range p.inverse[e.Row*rows:][:rows] {
			direction[place] += float64(factor * value)
		}
	}
	p.run.Poll(denseWork(rows * len(c.Entries)))
}

func (p *Programme) listMoving() {
	p.moving = p.moving[:0]
	for place, value := range p.direction {
		if value > negligible || value < -negligible {
			p.moving = append(p.moving, rate{place: place, value: value})
		}
	}
}

// exchangeKey has the column at a place change roles with its set's key. keyRate is how fast that key's weight falls.
func (p *Programme) exchangeKey(place int, keyRate float64) {
	rows := len(p.basic)
	owner := p.basic[place].set
	for other, c := range p.basic {
		if c.set == owner && other != place {
			for at := 0; at < len(p.inverse); at += rows {
				p.inverse[at+place] += p.inverse[at+other]
			}
			p.run.Poll(denseWork(rows))
		}
	}
	for at := place; at < len(p.inverse); at += rows {
		p.inverse[at] = -p.inverse[at]
	}
	s := &p.sets[owner]
	s.key, p.basic[place] = p.basic[place], s.key
	p.direction[place] = keyRate
	p.listMoving()
}

// replace puts the entering column at a place, and updates the inverse and the prices.
func (p *Programme) replace(place int, entering *Column, reducedCost float64) {
	rows := len(p.basic)
	pivot := p.direction[place]
	moving := p.moving
	updated := 0
	for r := range p.Prices {
		line := p.inverse[r*rows:][:rows]
		if line[place] < negligible && line[place] > -negligible {
			line[place] = 0
			continue
		}
		factor := line[place] / pivot
		for _, m := range moving {
			line[m.place] -= float64(factor * m.value)
		}
		line[place] = factor
		p.Prices[r] -= float64(reducedCost * factor)
		updated++
	}
	p.basic[place] = entering
	p.run.Poll(denseWork(updated*len(moving)) + rows)
}
