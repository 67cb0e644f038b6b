package dual

import (
	"cmp"
	"slices"
)

// sleeper is a column that is asleep, with what a unit of it would gain.
type sleeper struct {
	variable int32
	gain     float64
}

// Wake lets a column take part in pivots. Until then it stays at its lower bound.
func (s *Solver) Wake(v int) {
	if !s.asleep[v] {
		return
	}
	s.asleep[v] = false
	s.awake = append(s.awake, int32(v))
	s.upper[v] = s.trueUpper[v]
	for _, term := range s.columns[v] {
		s.rows[term.Index] = append(s.rows[term.Index], Term{Index: int32(v), Weight: term.Weight})
	}
}

// Sift wakes the columns that would change the outcome of the latest solve most, and reports whether there were any.
// If there are none, that outcome holds for all columns.
func (s *Solver) Sift(outcome Outcome) bool {
	s.sleepers = s.sleepers[:0]
	for v, asleep := range s.asleep {
		if !asleep || s.trueUpper[v] == 0 {
			continue
		}
		gain := -s.trueCost[v]
		if outcome == Infeasible {
			gain = 0
		}
		for _, term := range s.columns[v] {
			gain += float64(term.Weight * s.Prices[term.Index])
		}
		if gain > dualTolerance {
			s.sleepers = append(s.sleepers, sleeper{variable: int32(v), gain: gain})
		}
		s.work += 1 + len(s.columns[v])
	}
	if most := leastWoken + len(s.rows)/2; len(s.sleepers) > most {
		slices.SortFunc(s.sleepers, func(a, b sleeper) int {
			return cmp.Or(cmp.Compare(b.gain, a.gain), cmp.Compare(s.cost[a.variable], s.cost[b.variable]))
		})
		s.work += sortWork * len(s.sleepers)
		s.sleepers = s.sleepers[:most]
	}
	for _, woken := range s.sleepers {
		s.Wake(int(woken.variable))
	}
	s.work += len(s.asleep)
	s.charge()
	return len(s.sleepers) > 0
}
