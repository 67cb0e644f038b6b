package branch

import (
	"math"
	"slices"

	"gaplab/core/internal/solver/dual"
	"gaplab/core/internal/solver/programme"
)

// source is a row of the programme, or None and the pair that is tied to its opener.
type source struct {
	row, tied int32
	// sign is that of the row's price when this part of it is tight, or 0 if it stands for both limits.
	sign float64
}

// linear finds prices by solving the linear relaxation.
type linear struct {
	*dualFunction
	simplex *dual.Solver
	// costUnit is the cost that the simplex method sees as 1.
	costUnit float64
	// sources says what each of the simplex method's rows stands for.
	sources []source
	// Rows for jobs kept apart, and those that tie a pair to its opener, are added when a solution breaks them.
	hasRow, hasTie []bool
	sums           []float64
	touched        []int32
	// bases holds one for each depth of the tree, and probed the one that probes return to.
	bases  []dual.Basis
	probed dual.Basis
}

// newLinear starts with the rows that the function has prices for, besides those that are always there.
func newLinear(f *dualFunction) *linear {
	l := &linear{
		dualFunction: f,
		costUnit:     typicalCost(f.Variables),
		hasRow:       make([]bool, len(f.Rows)),
		hasTie:       make([]bool, len(f.Variables)),
		sums:         make([]float64, len(f.Rows)),
	}
	costs := make([]float64, len(f.Variables))
	for v := range costs {
		costs[v] = float64(f.Variables[v].Cost) / l.costUnit
	}
	l.simplex = dual.New(f.run, costs, max(costNoise/l.costUnit, leastCostNoise))
	for r := range f.Rows {
		if f.Rows[r].Kind != programme.ApartRow || f.prices[r] != 0 {
			l.addRow(int32(r))
		}
	}
	l.wakeFavourites()
	f.run.Poll(setUpWork * f.Size)
	return l
}

// wakeFavourites wakes the openers, and each job's pairs of least reduced cost at the function's prices.
func (l *linear) wakeFavourites() {
	for _, block := range l.Blocks {
		if block.Opener != programme.None {
			l.simplex.Wake(int(block.Opener))
		}
	}
	var best []candidate
	for r := range l.Rows {
		row := &l.Rows[r]
		if row.Kind != programme.JobRow {
			continue
		}
		count := int(row.High) + wokenPerJob
		best = best[:0]
		for _, term := range row.Terms {
			next := candidate{term.Index, l.reducedCost(term.Index, 1) + float64(costNoise*l.run.Random.Float())}
			at := len(best)
			for at > 0 && best[at-1].score > next.score {
				at--
			}
			if at < count {
				best = slices.Insert(best[:min(len(best), count-1)], at, next)
			}
		}
		for _, c := range best {
			l.simplex.Wake(int(c.variable))
		}
	}
}

// typicalCost returns the median magnitude of a sample of the costs other than 0, which huge costs do not distort.
func typicalCost(variables []programme.Variable) float64 {
	sample := []int64{}
	for v := 0; v < len(variables); v += 1 + len(variables)/costSample {
		if cost := variables[v].Cost; cost != 0 {
			sample = append(sample, max(cost, -cost))
		}
	}
	if len(sample) == 0 {
		return 1
	}
	slices.Sort(sample)
	return float64(sample[len(sample)/2])
}

// scaledTerms returns a row's terms with weights of at most 1, and what they were multiplied by.
func scaledTerms(row *programme.Row) (terms []dual.Term, scale float64) {
	scale = 1 / float64(max(1, row.Heaviest))
	terms = make([]dual.Term, len(row.Terms))
	for at, term := range row.Terms {
		terms[at] = dual.Term{Index: term.Index, Weight: scale * float64(term.Weight)}
	}
	return terms, scale
}

// addRow passes a row to the simplex method. With an opener, each limit that can bind needs a row of its own.
func (l *linear) addRow(r int32) {
	row := &l.Rows[r]
	l.hasRow[r] = true
	terms, scale := scaledTerms(row)
	var least, most float64
	for _, term := range terms {
		least += min(term.Weight, 0)
		most += max(term.Weight, 0)
	}
	low, high := float64(scale*float64(row.Low)), float64(scale*float64(row.High))
	opener := l.Opener(row)
	if opener == programme.None {
		l.add(source{row: r}, terms, low, high)
		return
	}
	if high < most {
		terms := append(slices.Clip(terms), dual.Term{Index: opener, Weight: -high})
		l.add(source{row: r, sign: -1}, terms, least-high, 0)
	}
	if low > least {
		l.add(source{row: r, sign: 1}, append(terms, dual.Term{Index: opener, Weight: -low}), 0, most)
	}
}

func (l *linear) addTie(v, opener int32) {
	l.hasTie[v] = true
	l.add(source{row: programme.None, tied: v}, []dual.Term{{Index: v, Weight: 1}, {Index: opener, Weight: -1}}, -1, 0)
}

func (l *linear) add(from source, terms []dual.Term, low, high float64) {
	l.sources = append(l.sources, from)
	l.simplex.AddRow(terms, low, high)
}

// separate adds the rows that the solution breaks, and reports whether there were any.
func (l *linear) separate() bool {
	before := len(l.sources)
	values := l.simplex.Values
	l.touched = l.touched[:0]
	for v := range l.Variables {
		if values[v] < leastViolation {
			continue
		}
		opener := l.Blocks[l.Variables[v].Agent].Opener
		if opener != programme.None && !l.hasTie[v] && values[v] > values[opener]+leastViolation {
			l.addTie(int32(v), opener)
		}
		for _, term := range l.Columns[v] {
			if r := term.Index; !l.hasRow[r] {
				l.sums[r] += values[v]
				l.touched = append(l.touched, r)
			}
		}
	}
	for _, r := range l.touched {
		limit := float64(l.Rows[r].High)
		if opener := l.Opener(&l.Rows[r]); opener != programme.None {
			limit = float64(limit * values[opener])
		}
		if l.sums[r] > limit+leastViolation && !l.hasRow[r] {
			l.addRow(r)
		}
		l.sums[r] = 0
	}
	l.run.Poll(len(l.Variables)/2 + len(l.touched))
	return len(l.sources) > before
}

func (l *linear) setBounds() {
	for v, value := range l.Value {
		if value == programme.Free {
			l.simplex.SetBounds(v, 0, 1)
		} else {
			l.simplex.SetBounds(v, float64(value), float64(value))
		}
	}
}

// scaledCutoff returns the objective of the simplex method past which a bound is likely to pass the cutoff.
func (l *linear) scaledCutoff(cutoff int64) float64 {
	return (float64(cutoff-l.Offset) + cutoffSlack) / l.costUnit
}

// advance pivots for a while, and evaluates the function at the prices reached.
// It returns the function's value, which is infinite if there is no solution, and whether more pivots would not help.
func (l *linear) advance(scaledCutoff float64, pivots int) (value float64, outcome dual.Outcome) {
	end := l.simplex.Pivots + pivots
	outcome = l.simplex.Solve(scaledCutoff, pivots)
	for outcome != dual.Unfinished && (outcome == dual.Optimal && l.separate() || l.simplex.Sift(outcome)) {
		outcome = l.simplex.Solve(scaledCutoff, end-l.simplex.Pivots)
	}
	l.readPrices()
	if outcome == dual.Infeasible && l.evaluate(0) > 0 {
		return math.Inf(1), outcome
	}
	return l.evaluate(1), outcome
}

// readPrices needs none for the rows that tie pairs to openers, which the function keeps whole.
func (l *linear) readPrices() {
	clear(l.prices)
	for at, price := range l.simplex.Prices {
		r := l.sources[at].row
		if r != programme.None && math.Abs(price) < largestPrice && !l.Settled(int(r)) {
			l.prices[r] += price * l.costUnit / float64(max(1, l.Rows[r].Heaviest))
		}
	}
	l.run.Poll(len(l.sources))
}

// bound implements relaxation.
func (l *linear) bound(cutoff int64, values []float64) float64 {
	l.setBounds()
	pivots := leastPivots + pivotsPerRow*len(l.sources)
	value, outcome := l.advance(l.scaledCutoff(cutoff), pivots)
	if outcome == dual.CutOff && l.gap(value, cutoff) >= 0 {
		value, _ = l.advance(math.Inf(1), pivots)
	}
	copy(values, l.simplex.Values)
	return value
}

// probe implements relaxation.
func (l *linear) probe(v int32, cutoff int64) (rises [2]float64, known bool) {
	s := l.simplex
	s.Save(&l.probed)
	s.Solve(math.Inf(1), 0)
	before := s.Objective
	for value := range rises {
		s.SetBounds(int(v), float64(value), float64(value))
		rises[value] = math.Inf(1)
		if s.Solve(l.scaledCutoff(cutoff), probePivots) != dual.Infeasible {
			rises[value] = (s.Objective - before) * l.costUnit
		}
		s.Restore(&l.probed)
	}
	s.SetBounds(int(v), 0, 1)
	return rises, true
}

// save implements relaxation.
func (l *linear) save(depth int) {
	if depth == len(l.bases) && depth*len(l.sources) < mostSaved {
		l.bases = append(l.bases, dual.Basis{})
	}
	if depth < len(l.bases) {
		l.simplex.Save(&l.bases[depth])
	}
}

// restore implements relaxation.
func (l *linear) restore(depth int) {
	if depth < len(l.bases) {
		l.simplex.Restore(&l.bases[depth])
	}
}

// keep implements relaxation.
func (l *linear) keep() (resume func()) {
	basis := &dual.Basis{}
	l.simplex.Save(basis)
	basis.Keep()
	return func() { l.simplex.Restore(basis) }
}
