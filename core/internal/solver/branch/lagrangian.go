package branch

import (
	"slices"

	"gaplab/core/internal/portable"
)

// lagrangian finds prices by subgradient steps, for a function that keeps knapsacks.
type lagrangian struct {
	*dualFunction
	// These go by row. scales make the rows' weights about 1.
	scales, sums, subgradient, direction, start, best []float64
	isOpen                                            []bool
	// solves means that the latest choice keeps every row, and that no price is wasted on it.
	solves bool
	// overshoot is how far past the cutoff the steps aim. Aiming at it would only ever approach it.
	overshoot float64
	// reach is the furthest that they aim, where the cutoff is further than they can hope to rise.
	reach float64
	saved [][]float64
}

func newLagrangian(f *dualFunction, reach float64) *lagrangian {
	rows := len(f.Rows)
	g := &lagrangian{
		dualFunction: f,
		reach:        reach,
		scales:       make([]float64, rows),
		sums:         make([]float64, rows),
		subgradient:  make([]float64, rows),
		direction:    make([]float64, rows),
		start:        make([]float64, rows),
		best:         make([]float64, rows),
		isOpen:       make([]bool, len(f.Blocks)),
	}
	for r := range g.scales {
		g.scales[r] = 1 / float64(max(1, f.Rows[r].Heaviest))
	}
	f.run.Poll(f.Size)
	return g
}

// observe evaluates the function and its subgradient, and adds weight to the values of the variables chosen.
func (g *lagrangian) observe(values []float64, weight float64) float64 {
	value := g.evaluate(1)
	for _, r := range g.live {
		g.sums[r] = 0
	}
	clear(g.isOpen)
	for _, v := range g.chosen {
		values[v] += weight
		g.isOpen[g.Variables[v].Agent] = true
		for _, term := range g.Columns[v] {
			g.sums[term.Index] += float64(term.Weight)
		}
	}
	g.solves = true
	for _, r := range g.live {
		slope := 0.0
		if i := g.Rows[r].Agent; !g.mayClose(i) || g.isOpen[i] {
			slope = g.slope(r)
		}
		g.subgradient[r] = slope * g.scales[r]
		g.solves = g.solves && slope == 0
	}
	g.run.Poll(2*len(g.live) + 2*len(g.chosen))
	return value
}

func (g *lagrangian) slope(r int32) float64 {
	row, taken := &g.Rows[r], g.Sums[r].Taken
	short, over := float64(row.Low-taken)-g.sums[r], g.sums[r]-float64(row.High-taken)
	switch price := g.prices[r]; {
	case price > 0 || price == 0 && short > 0:
		return short
	case price < 0 || over > 0:
		return -over
	}
	return 0
}

// step takes Polyak's step for the given rise. Unless it is the first, the subgradient is deflected by the last
// direction, as by Camerini, Fratta and Maffioli (1975).
func (g *lagrangian) step(rise float64, first bool) {
	var product, lastNorm, kept, norm float64
	for _, r := range g.live {
		product += float64(g.subgradient[r] * g.direction[r])
		lastNorm += float64(g.direction[r] * g.direction[r])
	}
	if !first && product < 0 {
		kept = -deflection * product / lastNorm
	}
	for _, r := range g.live {
		g.direction[r] = g.subgradient[r] + float64(kept*g.direction[r])
		norm += float64(g.direction[r] * g.direction[r])
	}
	length := rise / portable.Max(norm, leastNorm)
	for _, r := range g.live {
		old := g.prices[r]
		price := old + float64(length*g.direction[r]*g.scales[r])
		// The function has a kink where a price changes its sign, unless the row is an equation.
		if row := &g.Rows[r]; row.Low < row.High && (old*price < 0 || old == 0 && g.subgradient[r]*price <= 0) {
			price = 0
		}
		g.prices[r] = price
	}
	g.run.Poll(2 * len(g.live))
}

// bound implements relaxation.
func (g *lagrangian) bound(cutoff int64, values []float64) float64 {
	clear(values)
	first := g.observe(values, stepWeight(0))
	if g.solves || g.gap(first, cutoff) < 0 {
		return g.settle(first, values)
	}
	copy(g.start, g.prices)
	narrowed := g.narrow()
	best, atBest := g.climb(first, cutoff, values)
	g.adaptReach(best - first)
	if atBest && !narrowed {
		return g.settle(best, values)
	}
	copy(g.prices, g.best)
	if narrowed {
		g.prepare()
	}
	if best = g.evaluate(1); best >= first {
		return best
	}
	copy(g.prices, g.start)
	return g.evaluate(1)
}

// stepWeight is a step's part in the variables' values. The later count more.
func stepWeight(step int) float64 { return float64(step+1) / (stepsPerNode * (stepsPerNode + 1) / 2) }

// settle makes the values those of the latest choice if that solves the node.
func (g *lagrangian) settle(value float64, values []float64) float64 {
	if g.solves {
		clear(values)
		for _, v := range g.chosen {
			values[v] = 1
		}
	}
	return value
}

// climb takes steps from prices at which the function has been observed. It leaves the best prices in best, and
// returns the value there and whether they are the latest.
func (g *lagrangian) climb(value float64, cutoff int64, values []float64) (best float64, atBest bool) {
	best, atBest = value, true
	copy(g.best, g.prices)
	if g.overshoot == 0 {
		g.overshoot = max(leastReach, overshootShare*min(g.gap(value, cutoff), g.reach))
	}
	factor := polyakFactor
	for step := 1; step < stepsPerNode && !g.solves && !g.run.Stopped(); step++ {
		gap := g.gap(value, cutoff)
		if gap < 0 {
			break
		}
		g.step(factor*portable.Min(gap+g.overshoot, best-value+g.reach), step == 1)
		value = g.observe(values, stepWeight(step))
		if atBest = value > best || g.solves; atBest {
			best = value
			copy(g.best, g.prices)
		} else {
			factor *= polyakDecay
		}
	}
	return best, atBest
}

func (g *lagrangian) adaptReach(gain float64) {
	if gain > reachedShare*g.reach {
		g.reach *= aimGrowth
	} else {
		g.reach = max(leastReach, g.reach/aimGrowth)
	}
}

// probe implements relaxation. An ascent is too slow and too rough for it.
func (g *lagrangian) probe(int32, int64) (rises [2]float64, known bool) { return rises, false }

// save implements relaxation.
func (g *lagrangian) save(depth int) {
	if depth == len(g.saved) && depth*len(g.prices) < mostSaved {
		g.saved = append(g.saved, make([]float64, len(g.prices)))
	}
	if depth < len(g.saved) {
		copy(g.saved[depth], g.prices)
	}
}

// restore implements relaxation.
func (g *lagrangian) restore(depth int) {
	if depth < len(g.saved) {
		copy(g.prices, g.saved[depth])
	}
}

// keep implements relaxation.
func (g *lagrangian) keep() (resume func()) {
	prices := slices.Clone(g.prices)
	return func() { copy(g.prices, prices) }
}
