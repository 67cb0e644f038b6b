package dual

import (
	"cmp"
	"math"
	"slices"
)

// pivot is a basic column with the row that it is solved from.
type pivot struct{ row, column int32 }

// factoriser takes the singletons off a basis, and factorises the rest, the nucleus, column by column.
// The columns and rows that it has not given a pivot yet are open.
type factoriser struct {
	*Solver
	// basic lists the basic columns, and byRow those among them that have a term in each row.
	basic []int32
	byRow [][]int32
	// open counts an open column's terms in open rows, and openInRow the reverse. Both are 0 once it has a pivot.
	open, openInRow []int32
	stack           []int32
	last            []pivot
	upper           etaFile
	// scattered is a column in full, and pattern the rows in which it is not 0.
	scattered []float64
	pattern   []int32
}

// unassigned is the head of a row that has no pivot yet.
const unassigned = -1

// factorise also reorders the basis, so that each variable is the head of its pivot's row.
// A column that depends on the others is dropped, and a row that gets no pivot has its slack.
func (f *factoriser) factorise() {
	f.begin()
	f.takeColumnSingletons()
	f.takeRowSingletons()
	f.takeNucleus()
	for _, p := range slices.Backward(f.last) {
		f.basis.addColumn(f.columns[p.column], p.row)
	}
	for r, v := range f.head {
		if v == unassigned {
			f.assign(pivot{row: int32(r), column: f.slack(r)})
		}
	}
	f.factorEtas = len(f.basis.etas)
	f.factorTerms = len(f.basis.terms)
	f.generation++
	f.work += factorWork * (f.factorTerms + len(f.head))
}

// factorWork is the work counted for each term and row of the factors.
const factorWork = 12

func (f *factoriser) begin() {
	rows := len(f.rows)
	f.basis.truncate(0)
	f.basic = f.basic[:0]
	f.last = f.last[:0]
	f.byRow = append(f.byRow, make([][]int32, rows-len(f.byRow))...)
	f.openInRow = zeroed(f.openInRow, rows)
	f.open = append(f.open, make([]int32, len(f.columns)-len(f.open))...)
	f.scattered = zeroed(f.scattered, rows)
	for _, v := range f.awake {
		if f.isBasic[v] && int(v) < len(f.columns) {
			f.basic = append(f.basic, v)
			f.isBasic[v] = false
		}
	}
	for r := range f.head {
		f.byRow[r] = f.byRow[r][:0]
		f.head[r] = unassigned
		if f.isBasic[f.slack(r)] {
			f.head[r] = f.slack(r)
		}
	}
	for _, v := range f.basic {
		f.open[v] = 0
		for _, term := range f.columns[v] {
			if f.head[term.Index] == unassigned {
				f.open[v]++
				f.openInRow[term.Index]++
				f.byRow[term.Index] = append(f.byRow[term.Index], v)
			}
		}
	}
}

func zeroed[T any](list []T, length int) []T { return append(list[:0], make([]T, length)...) }

func (f *factoriser) assign(p pivot) {
	f.head[p.row] = p.column
	f.isBasic[p.column] = true
}

// takeColumnSingletons finds the columns that are solved for last.
func (f *factoriser) takeColumnSingletons() {
	f.stack = append(f.stack[:0], f.basic...)
	for at := 0; at < len(f.stack); at++ {
		v := f.stack[at]
		if f.open[v] != 1 {
			continue
		}
		only := slices.IndexFunc(f.columns[v], func(term Term) bool { return f.head[term.Index] == unassigned })
		p := pivot{row: f.columns[v][only].Index, column: v}
		f.assign(p)
		f.last = append(f.last, p)
		f.openInRow[p.row] = 0
		for _, other := range f.byRow[p.row] {
			if f.open[other]--; f.open[other] == 1 {
				f.stack = append(f.stack, other)
			}
		}
	}
}

// takeRowSingletons finds the columns that are solved for first.
func (f *factoriser) takeRowSingletons() {
	f.stack = f.stack[:0]
	for r, count := range f.openInRow {
		if count == 1 {
			f.stack = append(f.stack, int32(r))
		}
	}
	for at := 0; at < len(f.stack); at++ {
		r := f.stack[at]
		if f.openInRow[r] != 1 {
			continue
		}
		v := f.byRow[r][slices.IndexFunc(f.byRow[r], func(v int32) bool { return f.open[v] > 0 })]
		f.basis.addColumn(f.columns[v], r)
		f.leaveRows(v)
		f.assign(pivot{row: r, column: v})
	}
}

// leaveRows takes a column out of the counts, and notes the rows that are left with one.
func (f *factoriser) leaveRows(v int32) {
	f.open[v] = 0
	for _, term := range f.columns[v] {
		if r := term.Index; f.head[r] == unassigned {
			if f.openInRow[r]--; f.openInRow[r] == 1 {
				f.stack = append(f.stack, r)
			}
		}
	}
}

// takeNucleus is Gaussian elimination with the shortest columns first.
func (f *factoriser) takeNucleus() {
	nucleus := slices.DeleteFunc(f.basic, func(v int32) bool { return f.open[v] == 0 })
	slices.SortFunc(nucleus, func(a, b int32) int { return cmp.Or(cmp.Compare(f.open[a], f.open[b]), int(a-b)) })
	firstLower := len(f.basis.etas)
	f.upper.truncate(0)
	for _, v := range nucleus {
		f.leaveRows(v)
		f.eliminate(v, f.basis.etas[firstLower:])
		if r := f.choosePivot(); r != unassigned {
			f.split(r)
			f.assign(pivot{row: r, column: v})
		}
		for _, r := range f.pattern {
			f.scattered[r] = 0
		}
	}
	for _, e := range slices.Backward(f.upper.etas) {
		f.basis.terms = append(f.basis.terms, f.upper.terms[e.first:e.end]...)
		f.basis.finish(e.row, e.pivot)
	}
}

// eliminate scatters a column, and applies the lower factor so far to it.
func (f *factoriser) eliminate(v int32, lower []eta) {
	f.pattern = f.pattern[:0]
	for _, term := range f.columns[v] {
		f.scattered[term.Index] = term.Weight
		f.pattern = append(f.pattern, term.Index)
	}
	for at := range lower {
		e := &lower[at]
		value := f.scattered[e.row]
		if value < negligible && value > -negligible {
			continue
		}
		for _, term := range f.basis.terms[e.first:e.end] {
			old := f.scattered[term.Index]
			if old == 0 {
				f.pattern = append(f.pattern, term.Index)
			}
			f.scattered[term.Index] = notZero(old - float64(term.Weight*value))
		}
	}
	f.work += len(lower)
}

// notZero keeps a sum that has cancelled from being listed in a pattern twice.
func notZero(value float64) float64 {
	if value == 0 {
		return negligible * negligible
	}
	return value
}

// choosePivot returns the open row with the fewest terms among those in which the column is large enough.
func (f *factoriser) choosePivot() int32 {
	largest := 0.0
	for _, r := range f.pattern {
		if size := math.Abs(f.scattered[r]); f.head[r] == unassigned && size > largest {
			largest = size
		}
	}
	best := int32(unassigned)
	if largest < pivotTolerance {
		return best
	}
	for _, r := range f.pattern {
		if f.head[r] == unassigned && math.Abs(f.scattered[r]) >= pivotThreshold*largest &&
			(best == unassigned || f.openInRow[r] < f.openInRow[best]) {
			best = r
		}
	}
	return best
}

// split gives the scattered column's terms in open rows to the lower factor, and the others to the upper.
func (f *factoriser) split(row int32) {
	pivot := f.scattered[row]
	for _, r := range f.pattern {
		value := f.scattered[r]
		switch {
		case r == row || math.Abs(value) < negligible:
		case f.head[r] == unassigned:
			f.basis.terms = append(f.basis.terms, Term{Index: r, Weight: value / pivot})
			f.openInRow[r]++
		default:
			f.upper.terms = append(f.upper.terms, Term{Index: r, Weight: value})
		}
	}
	f.basis.finish(row, 1)
	f.upper.finish(row, pivot)
}
