package simplex

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
)

// Oracle returns a lower bound L at the prices. It adds each set's best column there if the programme wants it.
type Oracle func(prices []float64) float64

// Boxstep raises L by column generation, one round at a time.
type Boxstep struct {
	*Programme
	// Best is the highest L so far, and Centre the prices that gave it.
	Best   float64
	Centre []float64
	// Ceiling is a value that L will not exceed, up to rounding. It is infinite while the box holds the prices back.
	Ceiling float64
	// Width is how far a price may move from the centre in one round.
	Width float64

	oracle Oracle
}

// NewBoxstep prepares column generation on a programme.
func NewBoxstep(p *Programme, oracle Oracle) *Boxstep {
	return &Boxstep{Programme: p, Centre: make([]float64, len(p.limits)), oracle: oracle}
}

// Begin starts from the given prices, with the columns and the basis that the programme has.
func (b *Boxstep) Begin(prices []float64, width float64) {
	copy(b.Centre, prices)
	copy(b.Prices, prices)
	b.Width = width
	b.Ceiling = math.Inf(1)
	b.Best = b.oracle(b.Prices)
}

// Round solves the programme within the box, and asks the oracle about its prices.
// It reports false if further rounds would gain nothing.
func (b *Boxstep) Round() bool {
	b.setBox()
	solved := b.solve()
	if b.run.Stopped() {
		return false
	}
	promised, boxed := b.objective()
	for r, price := range b.Prices {
		// Whatever rounding has done, the oracle gets finite prices that are not negative.
		b.Prices[r] = portable.Min(portable.Max(price, 0), b.Centre[r]+b.Width)
	}
	if solved && !boxed {
		b.Ceiling = promised
	}
	columns := b.columnCount
	value := b.oracle(b.Prices)
	exhausted := b.columnCount == columns
	if boxed && (exhausted || value-b.Best > trustedShare*(promised-b.Best)) {
		b.Width *= widthGrowth
	}
	if value > b.Best {
		b.Best = value
		copy(b.Centre, b.Prices)
	}
	return solved && b.run.Work <= b.Deadline && (boxed || !exhausted) && b.Width < widest
}

// setBox prices the slacks and excesses, and makes a ban dearer than any change of column within the box.
func (b *Boxstep) setBox() {
	for r, centre := range b.Centre {
		b.slacks[2*r].Cost = -max(0, centre-b.Width)
		b.slacks[2*r+1].Cost = centre + b.Width
	}
	b.banCost = banFactor * (b.largestCost + float64(b.largestNorm*(slices.Max(b.Centre)+b.Width)))
}
