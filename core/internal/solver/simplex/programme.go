package simplex

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Entry is a column's coefficient in one row. Coefficients should be of the order of 1.
type Entry struct {
	Row   int
	Value float64
}

// Column is one choice of a set.
type Column struct {
	// Cost is not negative.
	Cost    float64
	Entries []Entry
	// Weight is its x. It is for reading.
	Weight float64
	// Banned takes it out of the solution, provided that its set has a column that is not.
	Banned bool

	// set is noSet for a row's slack or excess.
	set   int
	basic bool
}

const noSet = -1

// set is a generalised upper bound.
type set struct {
	columns []*Column
	key     *Column
	// rate is how fast the key's weight falls as the entering column's rises. It is 0 between pivots.
	rate float64
}

// Programme is a linear programme over the columns added so far, with its basis.
type Programme struct {
	// Prices holds π as of the last solve.
	Prices []float64
	// Deadline is the run's work past which it stops pivoting.
	Deadline int64

	run    *search.Run
	limits []float64
	sets   []set
	// slacks holds each row's slack and then its excess. Their costs are the box.
	slacks []Column
	// columnCount leaves those out.
	columnCount int
	// banCost is added to the cost of a banned column while it is basic.
	banCost float64
	// largestCost and largestNorm are the most that a column costs, and that its coefficients add up to unsigned.
	largestCost, largestNorm float64
	basis
	// nextSet is where the search for an entering column goes on.
	nextSet int
}

// New returns a programme with the limits b and no columns.
func New(run *search.Run, limits []float64, sets int) *Programme {
	p := &Programme{
		Prices:   make([]float64, len(limits)),
		Deadline: math.MaxInt64,
		run:      run,
		limits:   slices.Clone(limits),
		sets:     make([]set, sets),
		slacks:   make([]Column, 2*len(limits)),
	}
	for r := range limits {
		_, spread := math.Modf(float64(float64(r*r+1) * goldenRatio))
		p.limits[r] += float64(loosening * (1 + spread))
		p.slacks[2*r] = Column{Entries: []Entry{{Row: r, Value: 1}}, set: noSet}
		p.slacks[2*r+1] = Column{Entries: []Entry{{Row: r, Value: -1}}, set: noSet}
	}
	return p
}

// Columns returns a set's columns.
func (p *Programme) Columns(s int) []*Column { return p.sets[s].columns }

// Heaviest returns a set's column of most weight that is not banned, or nil if it has none.
func (p *Programme) Heaviest(s int) (heaviest *Column) {
	for _, c := range p.sets[s].columns {
		if !c.Banned && (heaviest == nil || c.Weight > heaviest.Weight) {
			heaviest = c
		}
	}
	return heaviest
}

// Threshold returns the value c + π·a, at the Prices, below which a column of set s would improve the solution.
func (p *Programme) Threshold(s int) float64 {
	key := p.sets[s].key
	if key == nil || key.Banned {
		return math.Inf(1)
	}
	keyValue := p.Value(key)
	// Twice the tolerance, so that a column which is added is sure to be taken.
	return keyValue - 2*p.tolerance(key, keyValue)
}

// Add gives a set another column.
func (p *Programme) Add(s int, column *Column) {
	column.set = s
	p.sets[s].columns = append(p.sets[s].columns, column)
	p.columnCount++
	norm := 0.0
	for _, e := range column.Entries {
		norm += math.Abs(e.Value)
	}
	p.largestCost = max(p.largestCost, column.Cost)
	p.largestNorm = max(p.largestNorm, norm)
	if p.sets[s].key == nil {
		p.sets[s].key = column
		column.basic = true
		column.Weight = 1
	}
}

// Prune drops each set's dearest columns at the Prices, once it has twice as many as it may keep.
func (p *Programme) Prune(keep int) {
	for at := range p.sets {
		s := &p.sets[at]
		if len(s.columns) < 2*keep {
			continue
		}
		slices.SortStableFunc(s.columns, func(a, b *Column) int {
			return cmp.Compare(a.Cost+p.worth(a), b.Cost+p.worth(b))
		})
		p.run.Poll(pruneWork(len(s.columns)))
		basic := slices.DeleteFunc(s.columns[keep:], func(c *Column) bool { return !c.basic })
		p.columnCount -= len(s.columns) - keep - len(basic)
		s.columns = s.columns[:keep+len(basic)]
	}
}

// worth returns π·a.
func (p *Programme) worth(c *Column) float64 {
	worth := 0.0
	for _, e := range c.Entries {
		worth += float64(p.Prices[e.Row] * e.Value)
	}
	return worth
}

func (p *Programme) cost(c *Column) float64 {
	if c.Banned {
		return c.Cost + p.banCost
	}
	return c.Cost
}

// Value returns c + π·a. A column's reduced cost is its value less that of its set's key.
func (p *Programme) Value(c *Column) float64 { return p.cost(c) + p.worth(c) }

// tolerance returns how far below a key's value another's must be for the difference not to be rounding.
func (p *Programme) tolerance(key *Column, value float64) float64 {
	return float64(relativeTolerance*(math.Abs(key.Cost)+math.Abs(value-key.Cost))) + absoluteTolerance
}

// objective returns the cost of the solution, with what it pays and earns for the box.
// It reports whether the box holds the prices back.
func (p *Programme) objective() (total float64, boxed bool) {
	for at := range p.sets {
		key := p.sets[at].key
		total += float64(key.Weight * p.cost(key))
	}
	for _, c := range p.basic {
		total += float64(c.Weight * p.cost(c))
		if c.set == noSet && c.Cost != 0 && c.Weight > leastWeight {
			boxed = true
		}
	}
	return total, boxed
}
