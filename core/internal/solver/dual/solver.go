package dual

import (
	"slices"

	"gaplab/core/internal/search"
)

// Outcome says why a solve ended.
type Outcome int

// The outcomes.
const (
	Optimal Outcome = iota
	// Infeasible comes with prices along which the dual objective rises without end.
	Infeasible
	CutOff
	Unfinished
)

// Solver is a linear programme with its basis. Its variables are the columns and then the rows' slacks.
type Solver struct {
	// Values, Prices and Objective are those of the latest solve. Prices has one for each row, and is positive where
	// the row is held at its low limit.
	Values, Prices []float64
	Objective      float64
	// Pivots counts those of all solves.
	Pivots int

	run *search.Run
	// rows have only the terms of the columns that are awake.
	rows, columns        [][]Term
	cost, lower, upper   []float64
	reduced, edgeWeights []float64
	isBasic              []bool
	// trueCost is cost without most of its noise.
	trueCost []float64
	// head holds the basic variable of each row.
	head []int32

	// awake lists the slacks and the columns that are not asleep. Those that are have their upper bound in trueUpper.
	awake     []int32
	asleep    []bool
	trueUpper []float64
	sleepers  []sleeper

	basis etaFile
	// The first factorEtas, with factorTerms, are the factors. The generation counts the factorisations.
	factorEtas, factorTerms, generation int
	factoriser                          factoriser
	// stale means that rows have been added since.
	stale bool

	pivotSpace
	// work counts the terms that have not been charged to the run yet.
	work int
}

// New returns a programme with no rows, whose variables lie from 0 to 1 and are all asleep.
// Ties would make the method stall, so each cost rises by one to two times noise. The prices are nearly free of that.
func New(run *search.Run, costs []float64, noise float64) *Solver {
	count := len(costs)
	s := &Solver{
		Values:      make([]float64, count),
		run:         run,
		columns:     make([][]Term, count),
		cost:        make([]float64, count),
		trueCost:    make([]float64, count),
		lower:       make([]float64, count),
		upper:       make([]float64, count),
		trueUpper:   slices.Repeat([]float64{1}, count),
		asleep:      slices.Repeat([]bool{true}, count),
		reduced:     make([]float64, count),
		edgeWeights: make([]float64, count),
		isBasic:     make([]bool, count),
		stale:       true,
	}
	for v, cost := range costs {
		rise := float64(noise * (1 + run.Random.Float()))
		s.cost[v] = cost + rise
		s.trueCost[v] = cost + float64(noiseLeft*rise)
	}
	s.factoriser.Solver = s
	return s
}

func (s *Solver) slack(r int) int32 { return int32(len(s.columns) + r) }

// AddRow adds a row whose slack joins the basis.
func (s *Solver) AddRow(terms []Term, low, high float64) {
	r := len(s.rows)
	var awake []Term
	for _, term := range terms {
		if !s.asleep[term.Index] {
			awake = append(awake, term)
		}
		s.columns[term.Index] = append(s.columns[term.Index], Term{Index: int32(r), Weight: term.Weight})
	}
	s.rows = append(s.rows, awake)
	s.awake = append(s.awake, s.slack(r))
	s.head = append(s.head, s.slack(r))
	s.Values = append(s.Values, 0)
	s.cost = append(s.cost, 0)
	s.lower = append(s.lower, -high)
	s.upper = append(s.upper, -low)
	s.reduced = append(s.reduced, 0)
	s.edgeWeights = append(s.edgeWeights, 1)
	s.isBasic = append(s.isBasic, true)
	s.stale = true
}

// IsBasic reports whether a column is in the basis.
func (s *Solver) IsBasic(v int) bool { return s.isBasic[v] }

// Suggest proposes a basis before the first solve: some columns, in place of the slacks of some rows.
// Their numbers need not match.
func (s *Solver) Suggest(columns, tightRows []int) {
	for _, v := range columns {
		s.Wake(v)
		s.isBasic[v] = true
		s.edgeWeights[v] = 1
	}
	for _, r := range tightRows {
		s.isBasic[s.slack(r)] = false
	}
}

// SetBounds changes a column's bounds.
func (s *Solver) SetBounds(v int, lower, upper float64) {
	s.trueUpper[v] = upper
	if lower > 0 {
		s.Wake(v)
	}
	if !s.asleep[v] {
		s.lower[v], s.upper[v] = lower, upper
	}
}

// Solve pivots on the columns that are awake until the optimum, until the objective passes cutoff,
// or at most so many times.
func (s *Solver) Solve(cutoff float64, pivots int) Outcome {
	s.refresh(s.stale)
	outcome := Unfinished
	for ; outcome == Unfinished && pivots > 0 && s.charge(); pivots-- {
		outcome = s.step(cutoff)
	}
	s.setPrices(outcome)
	s.charge()
	return outcome
}

func (s *Solver) setPrices(outcome Outcome) {
	s.Prices = zeroed(s.Prices, len(s.rows))
	if outcome == Infeasible {
		copy(s.Prices, s.inverseRow)
		return
	}
	for r, v := range s.head {
		if int(v) < len(s.columns) {
			s.Prices[r] = s.trueCost[v]
		}
	}
	s.basis.solveTransposed(s.Prices)
	for r := range s.Prices {
		if s.isBasic[s.slack(r)] {
			s.Prices[r] = 0
		}
	}
	s.work += len(s.rows) + len(s.basis.terms)
}

func (s *Solver) charge() bool {
	work := s.work / termsPerWork
	s.work = 0
	return s.run.Poll(work)
}

func (s *Solver) step(cutoff float64) Outcome {
	if s.Objective > cutoff {
		return CutOff
	}
	r := s.chooseLeaving()
	if r == unassigned {
		return Optimal
	}
	if !s.pivot(r) {
		return Infeasible
	}
	s.Pivots++
	updates := len(s.basis.terms) - s.factorTerms
	if len(s.basis.etas)-s.factorEtas >= mostUpdates || updates > updateGrowth*(s.factorTerms+len(s.rows)) {
		s.refresh(true)
	}
	return Unfinished
}

// refresh works out the reduced costs, the values and the objective from the basis.
func (s *Solver) refresh(factorise bool) {
	if factorise {
		s.factoriser.factorise()
		s.stale = false
	}
	s.resize()
	prices, rest := s.inverseRow, s.flips
	clear(rest)
	for r, v := range s.head {
		prices[r] = s.cost[v]
	}
	s.basis.solveTransposed(prices)
	s.Objective = 0
	for _, v := range s.awake {
		s.reduced[v] = 0
		if !s.isBasic[v] {
			s.placeAtBound(v, prices, rest)
		}
	}
	s.basis.solve(rest)
	for r, v := range s.head {
		s.Values[v] = -rest[r]
		s.Objective -= float64(s.cost[v] * rest[r])
	}
	s.work += 3*len(s.awake) + 2*len(s.basis.terms)
}

// placeAtBound prices a variable that is not basic, and adds its column at the bound that suits to rest.
func (s *Solver) placeAtBound(v int32, prices, rest []float64) {
	value := s.lower[v]
	if r := int(v) - len(s.columns); r >= 0 {
		s.reduced[v] = -prices[r]
	} else if value < s.upper[v] {
		reduced := s.cost[v]
		for _, term := range s.columns[v] {
			reduced -= float64(term.Weight * prices[term.Index])
		}
		s.reduced[v] = reduced
		s.work += len(s.columns[v])
	}
	if reduced := s.reduced[v]; reduced < -dualTolerance || reduced <= dualTolerance && s.Values[v] >= s.upper[v] {
		value = s.upper[v]
	}
	s.Values[v] = value
	if value != 0 {
		s.addColumn(rest, v, value)
		s.Objective += float64(s.cost[v] * value)
	}
}

// addColumn adds a multiple of a variable's column to a vector.
func (s *Solver) addColumn(vector []float64, v int32, factor float64) {
	if r := int(v) - len(s.columns); r >= 0 {
		vector[r] += factor
		return
	}
	for _, term := range s.columns[v] {
		vector[term.Index] += float64(term.Weight * factor)
	}
}

// Basis is a state to return to. The zero value is ready for Save, and keeping one saves allocating again.
type Basis struct {
	head             []int32
	edgeWeights      []float64
	etas, generation int
}

// Save records the basis of the latest solve.
func (s *Solver) Save(b *Basis) {
	b.head = append(b.head[:0], s.head...)
	b.edgeWeights = b.edgeWeights[:0]
	for _, v := range s.head {
		b.edgeWeights = append(b.edgeWeights, s.edgeWeights[v])
	}
	b.etas = len(s.basis.etas)
	b.generation = s.generation
}

// Keep makes a saved basis one that can be restored at any time.
func (b *Basis) Keep() { b.generation = -1 }

// Restore returns to a basis, with the slacks of the rows that were added since.
// Those saved after it are then of no more use, unless they are kept.
func (s *Solver) Restore(b *Basis) {
	for r, v := range s.head {
		s.isBasic[v] = false
		s.head[r] = s.slack(r)
	}
	copy(s.head, b.head)
	for r, v := range s.head {
		s.isBasic[v] = true
		s.edgeWeights[v] = 1
		if r < len(b.head) {
			s.edgeWeights[v] = b.edgeWeights[r]
		}
	}
	if b.generation == s.generation {
		s.basis.truncate(b.etas)
	} else {
		s.stale = true
	}
	s.work += 2 * len(s.head)
}
