package branch

import (
	"math"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/programme"
)

// dualFunction is the bound that prices on the rows give for a domain. Every bound of this package comes from it.
type dualFunction struct {
	*programme.Domain
	run *search.Run
	// prices has one for each row. It is positive where it pushes the row's sum up.
	prices []float64
	// live lists the rows that are not settled.
	live []int32
	// agents holds each agent's free pairs, and openers the free openers.
	agents  []bundle
	openers bundle
	// busy lists the agents with a free variable.
	busy []int32
	// reduced holds each free variable's reduced cost. An opener's includes what its agent does when open.
	reduced []float64
	// chosen lists the free variables that the latest evaluation set to 1.
	chosen []int32
	// magnitude is the size of the terms that it added up.
	magnitude float64
	// packer is nil if no row is kept as a knapsack.
	packer *packer
	// penalties holds what the bound rises by if a variable is forced to 0 or to 1, and othersOut a sum for each row.
	penalties [][2]float64
	othersOut []float64
	passWork  int
}

func newDualFunction(run *search.Run, d *programme.Domain) *dualFunction {
	f := &dualFunction{
		Domain:    d,
		run:       run,
		prices:    make([]float64, len(d.Rows)),
		agents:    make([]bundle, len(d.Blocks)),
		reduced:   make([]float64, len(d.Variables)),
		penalties: make([][2]float64, len(d.Variables)),
		othersOut: make([]float64, len(d.Rows)),
	}
	f.openers.row = programme.None
	for i := range f.agents {
		f.agents[i].row = programme.None
	}
	return f
}

// prepare takes note of the domain as it stands.
func (f *dualFunction) prepare() {
	f.live = f.live[:0]
	for r := range f.Rows {
		if f.Settled(r) {
			f.prices[r] = 0
		} else {
			f.live = append(f.live, int32(r))
		}
	}
	f.busy = f.busy[:0]
	f.openers.free = f.openers.free[:0]
	f.passWork = len(f.live)
	for i := range f.Blocks {
		block, b := &f.Blocks[i], &f.agents[i]
		b.free = b.free[:0]
		for v := block.First; v < block.End; v++ {
			if f.Value[v] == programme.Free {
				b.free = append(b.free, v)
				f.passWork += 1 + len(f.Columns[v])/2
			}
		}
		if f.mayClose(int32(i)) {
			f.openers.free = append(f.openers.free, block.Opener)
		}
		if len(b.free) > 0 || f.mayClose(int32(i)) {
			f.busy = append(f.busy, int32(i))
			f.packer.prepare(b, f.Domain)
		}
	}
	f.packer.prepare(&f.openers, f.Domain)
	f.run.Poll(len(f.Rows) + len(f.Variables)/2)
}

// mayClose reports whether an agent, which may be None, has a free opener.
func (f *dualFunction) mayClose(i int32) bool {
	if i == programme.None {
		return false
	}
	opener := f.Blocks[i].Opener
	return opener != programme.None && f.Value[opener] == programme.Free
}

// evaluate returns a bound on the cost of the free variables, with the costs multiplied by 1 or 0.
// A positive bound without costs proves that the domain holds no solution.
func (f *dualFunction) evaluate(costFactor float64) float64 {
	f.magnitude = 0
	for _, v := range f.openers.free {
		f.reduced[v] = f.reducedCost(v, costFactor)
	}
	total := f.priceLimits()
	for _, i := range f.busy {
		b := &f.agents[i]
		for _, v := range b.free {
			f.reduced[v] = f.reducedCost(v, costFactor)
		}
		if value := f.choose(b); f.mayClose(i) {
			f.reduced[f.Blocks[i].Opener] += value
		} else {
			total += value
		}
	}
	total += f.choose(&f.openers)
	f.chosen = append(f.chosen[:0], f.openers.taken...)
	for _, v := range f.openers.taken {
		f.chosen = append(f.chosen, f.agents[f.Variables[v].Agent].taken...)
	}
	for _, i := range f.busy {
		if !f.mayClose(i) {
			f.chosen = append(f.chosen, f.agents[i].taken...)
		}
	}
	f.run.Poll(f.passWork)
	if math.IsNaN(total) {
		return math.Inf(-1)
	}
	return total - float64(roundoff*f.magnitude)
}

func (f *dualFunction) reducedCost(v int32, costFactor float64) float64 {
	reduced := float64(costFactor * float64(f.Variables[v].Cost))
	for _, term := range f.Columns[v] {
		reduced -= float64(f.prices[term.Index] * float64(term.Weight))
	}
	return reduced
}

// priceLimits returns what the rows' limits are worth. Those of an agent that may close go to its opener instead.
func (f *dualFunction) priceLimits() (total float64) {
	for _, r := range f.live {
		price := f.prices[r]
		if price == 0 {
			continue
		}
		row, sum := &f.Rows[r], &f.Sums[r]
		limit := row.High
		if price > 0 {
			limit = row.Low
		}
		worth := float64(price * float64(limit-sum.Taken))
		f.magnitude += math.Abs(worth) + float64(math.Abs(price)*(float64(sum.Most)-float64(sum.Least)))
		if f.mayClose(row.Agent) {
			f.reduced[f.Blocks[row.Agent].Opener] += worth
		} else {
			total += worth
		}
	}
	return total
}

// choose sets the bundle's taken to the variables of least total reduced cost, and returns a bound on that total.
func (f *dualFunction) choose(b *bundle) float64 {
	b.taken = b.taken[:0]
	b.side = neitherSide
	value := 0.0
	for _, v := range b.free {
		if reduced := f.reduced[v]; reduced < 0 {
			b.taken = append(b.taken, v)
			value += reduced
		}
	}
	f.magnitude -= value
	if !f.packer.breaksRow(b) {
		return value
	}
	value, magnitude := f.packer.pack(b, f.reduced)
	f.magnitude += magnitude
	return value
}

// gap returns how far a value of the function lies below the cutoff, rounded up.
// If it is negative, the domain holds nothing within the cutoff.
func (f *dualFunction) gap(value float64, cutoff int64) float64 {
	room := float64(cutoff - f.Cost)
	return room + float64(roundoff*math.Abs(room)) - value
}

// pricesBySource returns the prices in a list of the given length that goes by each row's Source.
func (f *dualFunction) pricesBySource(length int) []float64 {
	prices := make([]float64, length)
	for r, price := range f.prices {
		prices[f.Rows[r].Source] = price
	}
	return prices
}

// takePrices sets the prices from a list that goes by each row's Source.
func (f *dualFunction) takePrices(bySource []float64) {
	for r := range f.Rows {
		f.prices[r] = bySource[f.Rows[r].Source]
	}
}
