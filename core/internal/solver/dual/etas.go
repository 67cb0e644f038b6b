package dual

// Term is a column in a row, or a row in a column.
type Term struct {
	Index  int32
	Weight float64
}

// eta is an identity matrix but for one column. Its other terms lie from first up to end in the file's.
type eta struct {
	row, first, end int32
	pivot           float64
}

// etaFile is a product of elementary matrices.
type etaFile struct {
	etas  []eta
	terms []Term
}

func (f *etaFile) truncate(etas int) {
	f.etas = f.etas[:etas]
	f.terms = f.terms[:0]
	if etas > 0 {
		f.terms = f.terms[:f.etas[etas-1].end]
	}
}

// finish makes a matrix of the terms that were appended since the last one. It leaves out an identity.
func (f *etaFile) finish(row int32, pivot float64) {
	e := eta{row: row, pivot: pivot, end: int32(len(f.terms))}
	if len(f.etas) > 0 {
		e.first = f.etas[len(f.etas)-1].end
	}
	if e.first < e.end || pivot != 1 {
		f.etas = append(f.etas, e)
	}
}

// addColumn adds the matrix of a column that has a term in the given row.
func (f *etaFile) addColumn(column []Term, row int32) {
	var pivot float64
	for _, term := range column {
		if term.Index == row {
			pivot = term.Weight
		} else {
			f.terms = append(f.terms, term)
		}
	}
	f.finish(row, pivot)
}

// solve replaces b by the x with B x = b.
func (f *etaFile) solve(b []float64) {
	for at := range f.etas {
		e := &f.etas[at]
		value := b[e.row]
		if value < negligible && value > -negligible {
			continue
		}
		value /= e.pivot
		b[e.row] = value
		for _, term := range f.terms[e.first:e.end] {
			b[term.Index] -= float64(term.Weight * value)
		}
	}
}

// solveTransposed replaces c by the y with y B = c.
func (f *etaFile) solveTransposed(c []float64) {
	for at := len(f.etas) - 1; at >= 0; at-- {
		e := &f.etas[at]
		value := c[e.row]
		for _, term := range f.terms[e.first:e.end] {
			value -= float64(term.Weight * c[term.Index])
		}
		if value != 0 {
			value /= e.pivot
		}
		c[e.row] = value
	}
}
