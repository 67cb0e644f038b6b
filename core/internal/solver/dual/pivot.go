package dual

import (
	"math"

	"gaplab/core/internal/portable"
)

// pivotSpace holds the vectors of one pivot.
type pivotSpace struct {
	// inverseRow is the leaving row of the basis's inverse, signed so that the prices move along it.
	inverseRow []float64
	// entering is the entering column, edge the inverse row, and flips the sum of the flipped columns,
	// each solved with the basis.
	entering, edge, flips []float64
	// pivotRow is inverseRow times each variable's column. It is 0 but for those in touched.
	pivotRow    []float64
	touched     []int32
	breakpoints []breakpoint
	flipped     []int32
}

func (s *Solver) resize() {
	if rows := len(s.rows); len(s.pivotRow) < len(s.isBasic) {
		s.inverseRow = zeroed(s.inverseRow, rows)
		s.entering = zeroed(s.entering, rows)
		s.edge = zeroed(s.edge, rows)
		s.flips = zeroed(s.flips, rows)
		s.pivotRow = zeroed(s.pivotRow, len(s.isBasic))
	}
}

// violation returns how far a variable is above its bounds, or below them if negative.
func (s *Solver) violation(v int32) float64 {
	if excess := s.Values[v] - s.upper[v]; excess > 0 {
		return excess
	}
	return portable.Min(0, s.Values[v]-s.lower[v])
}

func (s *Solver) chooseLeaving() int32 {
	best, bestScore := int32(unassigned), 0.0
	for r, v := range s.head {
		violation := s.violation(v)
		if violation <= primalTolerance && violation >= -primalTolerance {
			continue
		}
		if score := violation * violation / s.edgeWeights[v]; score > bestScore {
			best, bestScore = int32(r), score
		}
	}
	return best
}

// pivot takes the head of row r out of the basis, and reports whether any variable could take its place.
func (s *Solver) pivot(r int32) bool {
	leaving := s.head[r]
	violation := s.violation(leaving)
	sign := math.Copysign(1, violation)
	s.computePivotRow(r, sign)
	defer s.clearPivotRow()
	entering, step := s.ratioTest(sign * violation)
	if entering == unassigned {
		return false
	}
	clear(s.entering)
	s.addColumn(s.entering, entering, 1)
	s.basis.solve(s.entering)
	pivot := s.entering[r]
	mismatch := math.Abs(float64(sign*pivot) - s.pivotRow[entering])
	if mismatch > pivotMismatch*math.Abs(pivot) && len(s.basis.etas) > s.factorEtas {
		s.refresh(true)
		return true
	}
	for _, v := range s.touched {
		s.reduced[v] -= float64(step * s.pivotRow[v])
	}
	s.reduced[entering] = 0
	s.reduced[leaving] = -step * sign
	s.flip()
	bound := s.lower[leaving]
	if sign > 0 {
		bound = s.upper[leaving]
	}
	s.exchange(r, entering, (s.Values[leaving]-bound)/pivot, sign)
	s.Values[leaving] = bound
	s.work += 5*len(s.rows) + 2*len(s.basis.terms) + 3*len(s.basis.etas) + 4*len(s.touched)
	return true
}

func (s *Solver) computePivotRow(r int32, sign float64) {
	clear(s.inverseRow)
	s.inverseRow[r] = sign
	s.basis.solveTransposed(s.inverseRow)
	pivotRow, touched := s.pivotRow, s.touched[:0]
	for row, factor := range s.inverseRow {
		if factor < negligible && factor > -negligible {
			continue
		}
		pivotRow[s.slack(row)] = factor
		touched = append(touched, s.slack(row))
		for _, term := range s.rows[row] {
			old := pivotRow[term.Index]
			if old == 0 {
				touched = append(touched, term.Index)
			}
			pivotRow[term.Index] = notZero(old + float64(term.Weight*factor))
		}
		s.work += len(s.rows[row])
	}
	// Only a variable that can move needs its reduced cost.
	s.touched = touched[:0]
	for _, v := range touched {
		if !s.isBasic[v] && s.lower[v] < s.upper[v] {
			s.touched = append(s.touched, v)
		} else {
			pivotRow[v] = 0
		}
	}
	s.work += len(touched)
}

func (s *Solver) clearPivotRow() {
	for _, v := range s.touched {
		s.pivotRow[v] = 0
	}
}

// flip moves the passed variables to their other bounds.
func (s *Solver) flip() {
	if len(s.flipped) == 0 {
		return
	}
	clear(s.flips)
	for _, v := range s.flipped {
		other := s.upper[v]
		if s.Values[v] > s.lower[v] {
			other = s.lower[v]
		}
		s.addColumn(s.flips, v, other-s.Values[v])
		s.Values[v] = other
	}
	s.basis.solve(s.flips)
	for r, change := range s.flips {
		s.Values[s.head[r]] -= change
	}
	s.work += 2*len(s.rows) + len(s.basis.terms)/2
}

// exchange moves the entering variable by distance, and makes it the head of row r.
func (s *Solver) exchange(r, entering int32, distance, sign float64) {
	norm := 0.0
	for row, factor := range s.inverseRow {
		s.edge[row] = sign * factor
		norm += float64(factor * factor)
	}
	s.basis.solve(s.edge)
	pivot := s.entering[r]
	for row, weight := range s.entering {
		if weight < negligible && weight > -negligible || int32(row) == r {
			continue
		}
		v := s.head[row]
		s.Values[v] -= float64(distance * weight)
		ratio := weight / pivot
		change := float64(ratio * (float64(ratio*norm) - float64(2*s.edge[row])))
		s.edgeWeights[v] = portable.Max(leastWeight, s.edgeWeights[v]+change)
		s.basis.terms = append(s.basis.terms, Term{Index: int32(row), Weight: weight})
	}
	s.basis.finish(r, pivot)
	s.Values[entering] += distance
	s.edgeWeights[entering] = portable.Max(leastWeight, norm/(pivot*pivot))
	s.isBasic[s.head[r]] = false
	s.isBasic[entering] = true
	s.head[r] = entering
}
