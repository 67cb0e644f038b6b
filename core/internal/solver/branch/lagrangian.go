package branch

import (
	"math"

	"gaplab/core/internal/portable"
)

// lagrangian finds prices by subgradient steps, for a function that keeps knapsacks.
type lagrangian struct {
	*dualFunction
	// These go by row. scales make the rows' weights about 1.
	scales, sums, subgradient, direction, best []float64
	isOpen                                     []bool
	// solves means that the latest choice keeps every row, and that no price is wasted on it.
	solves bool
	// overshoot is how far past the cutoff the steps aim. Aiming at it would only ever approach it.
	overshoot float64
	// reach is the furthest that they aim, where the cutoff is further than they can hope to rise.
	reach float64
	saved [][]float64
}

func newLagrangian(f *dualFunction, reach *float64) *lagrangian {
	rows := len(f.Rows)
	g := &lagrangian{
		dualFunction: f,
		reach:        *reach,
		scales:       make([]float64, rows),
		sums:         make([]float64, rows),
		subgradient:  make([]float64, rows),
		direction:    make([]float64, rows),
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
	steps := tune.Steps
	first, best, atBest := 0.0, math.Inf(-1), false
	factor := tune.Polyak
	totalWeight := float64(steps * (steps + 1) / 2)
	for step := range steps {
		value := g.observe(values, float64(step+1)/totalWeight)
		gap := g.gap(value, cutoff)
		if g.solves {
			clear(values)
			for _, v := range g.chosen {
				values[v] = 1
			}
		}
		if g.solves || gap < 0 || g.run.Stopped() {
			return value
		}
		if atBest = value > best; atBest {
			best = value
			copy(g.best, g.prices)
		} else {
			factor *= polyakDecay
		}
		if step == 0 {
			first = value
		}
		if g.overshoot == 0 {
			g.overshoot = max(tune.LeastOver, tune.Over*min(gap, g.reach))
		}
		if step < steps-1 {
			g.step(factor*portable.Min(gap+g.overshoot, best-value+g.reach), step == 0)
		}
	}
	if best-first > tune.G*g.reach {
		g.reach *= aimGrowth
	} else {
		g.reach = max(tune.LeastOver, g.reach/aimGrowth)
	}
	if atBest {
		return best
	}
	copy(g.prices, g.best)
	return g.evaluate(1)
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

// ascent climbs towards the function's maximum with no estimate of it. It aims a little above the best value so far,
// and lowers that aim whenever it has gone a while without a gain.
type ascent struct {
	*lagrangian
	value, aim float64
	failures   int
	values     []float64
}

func newAscent(g *lagrangian, aim float64) *ascent {
	return &ascent{lagrangian: g, value: math.Inf(-1), aim: aim, values: make([]float64, len(g.Variables))}
}

// advance takes one step, and reports whether more are of any use. The best prices so far are then in best.
func (a *ascent) advance() bool {
	for v := range a.values {
		a.values[v] *= 1 - valueAveraging
	}
	value := a.observe(a.values, valueAveraging)
	a.failures++
	if value > a.value {
		if value > a.value+float64(a.aim*leastGainShare) {
			a.failures = 0
		}
		if value > a.value+float64(a.aim*greatGainShare) {
			a.aim *= aimGrowth
		}
		a.value = value
		copy(a.best, a.prices)
	}
	if a.failures > ascentPatience {
		a.failures = 0
		a.aim /= 2
	}
	if a.solves {
		return false
	}
	a.step(a.value+a.aim-value, false)
	return true
}
