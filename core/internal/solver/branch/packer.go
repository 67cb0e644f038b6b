package branch

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/knapsack"
	"gaplab/core/internal/solver/programme"
)

// side says which limit of a bundle's row shaped its latest choice.
type side int

const (
	neitherSide side = iota
	highSide
	// A knapsack on lowSide chooses the variables to leave out, within the amount by which all exceed the low limit.
	lowSide
)

// bundle is a set of free variables that are chosen together, within at most one row.
type bundle struct {
	free, taken []int32
	// row is the one that is kept, or None. low and high are what is left of its limits, and total is the free weight.
	row              int32
	low, high, total int64
	side             side
	knapsack         knapsack.Agent
}

// packer keeps each bundle within the one limit of its row that a free choice would break. A nil one keeps no row.
type packer struct {
	// sizes holds each variable's weight in its bundle's row.
	sizes  []int64
	solver *knapsack.Solver
	// The items all have the one multiplier 0, so that their costs are their negated profits.
	multipliers []float64
	isLeftOut   []bool
}

// keepRows gives each agent a knapsack for its most valued limit, and the openers one for their cover.
// The prices of those rows start again from 0.
func (f *dualFunction) keepRows() {
	p := &packer{sizes: make([]int64, len(f.Variables)), multipliers: []float64{0}}
	view := &search.Model{Jobs: max(f.Model.Jobs, f.Model.Agents), Resources: 1, Demand: p.sizes}
	p.solver = knapsack.NewSolver(f.run, view)
	f.packer = p
	keep := func(b *bundle, rows []int32) {
		if b.row = f.mostValued(rows); b.row == programme.None {
			return
		}
		var total int64
		for _, term := range f.Rows[b.row].Terms {
			p.sizes[term.Index] = term.Weight
			total += term.Weight
		}
		b.knapsack = knapsack.NewAgent(view, []int64{total}, nil)
	}
	for i := range f.agents {
		keep(&f.agents[i], f.Blocks[i].Rows)
	}
	var covers []int32
	for r := len(f.Rows) - 1; r >= 0 && f.Rows[r].Kind == programme.CoverRow; r-- {
		covers = append(covers, int32(r))
	}
	keep(&f.openers, covers)
	f.dropKeptPrices()
}

func (f *dualFunction) dropKeptPrices() {
	for i := range f.agents {
		if r := f.agents[i].row; r != programme.None {
			f.prices[r] = 0
		}
	}
	if r := f.openers.row; r != programme.None {
		f.prices[r] = 0
	}
}

// chargeForSize adds to the pairs' reduced costs of the latest evaluation what each knapsack charges for their sizes.
// Like those of a linear relaxation, they are then negative only for pairs that are chosen.
func (f *dualFunction) chargeForSize() {
	for _, i := range f.busy {
		if b := &f.agents[i]; b.side != neitherSide {
			f.setPenalties(b, 0)
			for _, v := range b.free {
				f.reduced[v] = f.penalties[v][1] - f.penalties[v][0]
			}
		}
	}
}

// mostValued returns the row that gains most from being a knapsack, or None if none can be one.
// A row that only counts gains nothing in the bound, but still saves a price.
func (f *dualFunction) mostValued(rows []int32) int32 {
	best, bestScore := int32(programme.None), -1.0
	for _, r := range rows {
		row := &f.Rows[r]
		isNegative := func(term programme.Term) bool { return term.Weight < 0 }
		if row.Kind == programme.ApartRow || slices.ContainsFunc(row.Terms, isNegative) {
			continue
		}
		score := 0.0
		if row.Heaviest > 1 {
			score = 1 + float64(math.Abs(f.prices[r])*float64(row.Heaviest))
		}
		if score > bestScore {
			best, bestScore = r, score
		}
	}
	return best
}

func (p *packer) prepare(b *bundle, d *programme.Domain) {
	if b.row == programme.None {
		return
	}
	row, sum := &d.Rows[b.row], &d.Sums[b.row]
	b.low, b.high, b.total = row.Low-sum.Taken, row.High-sum.Taken, 0
	items := b.knapsack.Items[:0]
	for _, v := range b.free {
		b.total += p.sizes[v]
		items = append(items, knapsack.Item{Size: float64(p.sizes[v]), DemandsAt: v})
	}
	b.knapsack.Items = items
	b.knapsack.Live = len(items)
}

// breaksRow reports whether what the bundle has taken is outside its row's limits, and notes on which side.
func (p *packer) breaksRow(b *bundle) bool {
	if b.row == programme.None {
		return false
	}
	var size int64
	for _, v := range b.taken {
		size += p.sizes[v]
	}
	switch {
	case size > b.high:
		b.side = highSide
		b.knapsack.Room[0] = b.high
	case size < b.low && b.low <= b.total:
		b.side = lowSide
		b.knapsack.Room[0] = b.total - b.low
	}
	return b.side != neitherSide
}

// pack chooses again, within the limit on the bundle's side. It returns a bound on the total reduced cost of any such
// choice, and the size of the terms that went into that.
func (p *packer) pack(b *bundle, reduced []float64) (value, magnitude float64) {
	items := b.knapsack.Items
	b.taken = b.taken[:0]
	if b.side == highSide {
		for at, v := range b.free {
			items[at].Cost = reduced[v]
		}
		packing := p.solver.Solve(&b.knapsack, p.multipliers)
		for _, at := range packing.Taken {
			b.taken = append(b.taken, b.free[at])
		}
		return -b.knapsack.Bound, packing.Magnitude
	}
	for at, v := range b.free {
		items[at].Cost = -reduced[v]
		value += reduced[v]
		magnitude += math.Abs(reduced[v])
	}
	packing := p.solver.Solve(&b.knapsack, p.multipliers)
	p.isLeftOut = append(p.isLeftOut[:0], make([]bool, len(items))...)
	for _, at := range packing.Taken {
		p.isLeftOut[at] = true
	}
	for at, v := range b.free {
		if !p.isLeftOut[at] {
			b.taken = append(b.taken, v)
		}
	}
	return value - b.knapsack.Bound, magnitude + packing.Magnitude
}

func (p *packer) setPenalties(b *bundle, penalties [][2]float64, gap float64) {
	if len(b.free) > mostExactPenalties {
		gap = 0
	}
	p.solver.SetPenalties(&b.knapsack, p.multipliers, gap)
	for at, v := range b.free {
		item := &b.knapsack.Items[at]
		if b.side == highSide {
			penalties[v] = [2]float64{item.PenaltyOut, item.PenaltyIn}
		} else {
			penalties[v] = [2]float64{item.PenaltyIn, item.PenaltyOut}
		}
	}
}
