package lourenco

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// scanner goes through the shifts and chains from a solution. There are O(n²m) chains, so it rules out most by lower
// bounds on their change, which never alters the moves it finds.
type scanner struct {
	*search.Solution
	run     *search.Run
	penalty search.PenaltyScan
	// order lists the agents, most overloaded first.
	order []int
	// leastOnward and leastCost hold, by job, lower bounds on what moving it to another agent adds to the cost: the
	// first with the penalty at that agent, and the second without.
	leastOnward, leastCost []float64

	// The scan in progress offers visit the moves whose change is below *cutoff.
	moves  Neighbourhood
	cutoff *float64
	visit  func(chain) bool
}

func newScanner(run *search.Run, s *search.Solution) *scanner {
	return &scanner{
		Solution:    s,
		run:         run,
		penalty:     s.NewPenaltyScan(),
		order:       run.Random.Permutation(s.Agents),
		leastOnward: make([]float64, s.Jobs),
		leastCost:   make([]float64, s.Jobs),
	}
}

// scan offers visit every move of the neighbourhood whose change is below *cutoff, which visit may lower,
// starting with the jobs of the most overloaded agent. It ends early when visit returns false.
func (l *localSearch) scan(moves Neighbourhood, cutoff *float64, visit func(chain) bool) {
	s := l.scanner
	s.moves = moves
	s.cutoff = cutoff
	s.visit = visit
	s.penalty.Reset(l.penalty.Price)
	slices.SortStableFunc(s.order, func(a, b int) int {
		return cmp.Compare(s.penalty.Overload(b), s.penalty.Overload(a))
	})
	if moves != Shifts {
		s.boundOnwardMoves()
	}
	for _, from := range s.order {
		for _, job := range s.Members[from] {
			if !s.run.Poll(4*s.Agents+s.Jobs) || !s.scanJob(job, from) {
				return
			}
		}
	}
}

func (s *scanner) boundOnwardMoves() {
	m := s.Model
	for j, from := range s.Agent {
		leastOnward := math.Inf(1)
		var leastCost int64
		for i := range m.Agents {
			if i == from || !m.Allows(i, j) {
				continue
			}
			cost := m.ShiftCost(j, from, i)
			leastCost = min(leastCost, cost)
			if change := float64(cost) + s.penalty.LeastAdded(i, j); change < leastOnward {
				leastOnward = change
			}
		}
		s.leastOnward[j] = leastOnward
		s.leastCost[j] = float64(leastCost)
	}
	s.run.Poll(2 * m.Jobs * m.Agents)
}

// shift is the first step of a chain.
type shift struct {
	job, from, to int
	// cost is what the step adds to the total cost, and relief what the job's leaving adds to the penalty at from.
	cost, relief float64
}

// scanJob goes through the moves that begin with one job. Like the methods below, it reports whether to go on.
func (s *scanner) scanJob(job, from int) bool {
	none := s.NoJob()
	first := shift{job: job, from: from, relief: s.penalty.Change(from, none, job)}
	for _, to := range slices.Backward(s.order) {
		if to == from || !s.Allows(to, job) {
			continue
		}
		first.to = to
		first.cost = float64(s.ShiftCost(job, from, to))
		if first.cost+first.relief+s.penalty.LeastAdded(to, job) < *s.cutoff {
			change := first.cost + s.penalty.Change(to, job, none) + first.relief
			if !s.offer(&first, none, from, change) {
				return false
			}
		}
		if s.moves != Shifts && !s.scanEjections(&first) {
			return false
		}
	}
	return true
}

// scanEjections goes through the chains that begin with a shift.
func (s *scanner) scanEjections(first *shift) bool {
	job, from, to := first.job, first.from, first.to
	candidatesOnly := s.moves == Candidates
	relievesNobody := s.penalty.Overload(from) == 0
	for _, ejected := range s.Members[to] {
		// A chain that relieves nobody, or overloads its second agent, is a candidate only if it saves cost.
		cannotSave := candidatesOnly && first.cost+s.leastCost[ejected] >= 0
		if cannotSave && relievesNobody {
			continue
		}
		leastPenalty := s.penalty.LeastChange(to, job, ejected)
		mustSave := candidatesOnly && (relievesNobody || s.penalty.SurelyOverloaded(to, leastPenalty))
		if cannotSave && mustSave {
			continue
		}
		least := first.cost + leastPenalty
		if least+first.relief+s.leastOnward[ejected] >= *s.cutoff {
			// No third agent will do, but the swap may: there the ejected job has the room that the first one left.
			leastSwap := least + float64(s.ShiftCost(ejected, to, from)) + s.penalty.LeastChange(from, ejected, job)
			if leastSwap >= *s.cutoff {
				continue
			}
		}
		if !s.scanOnward(first, ejected, mustSave) {
			return false
		}
	}
	return true
}

// scanOnward goes through the agents for an ejected job: back to the first, and then every third one.
func (s *scanner) scanOnward(first *shift, ejected int, mustSave bool) bool {
	m := s.Model
	job, from, to := first.job, first.from, first.to
	partial := first.cost + s.penalty.Change(to, job, ejected)
	if m.Allows(from, ejected) {
		cost := float64(m.ShiftCost(ejected, to, from))
		if !mustSave || first.cost+cost < 0 {
			back := cost + s.penalty.Change(from, ejected, job)
			if !s.offer(first, ejected, from, partial+back) {
				return false
			}
		}
	}
	partial += first.relief
	least := partial + s.leastOnward[ejected]
	for onward := 0; onward < m.Agents && least < *s.cutoff; onward++ {
		if onward == from || onward == to || !m.Allows(onward, ejected) {
			continue
		}
		cost := float64(m.ShiftCost(ejected, to, onward))
		if mustSave && first.cost+cost >= 0 {
			continue
		}
		if partial+cost+s.penalty.LeastAdded(onward, ejected) >= *s.cutoff {
			continue
		}
		arrival := cost + s.penalty.Change(onward, ejected, m.NoJob())
		if !s.offer(first, ejected, onward, partial+arrival) {
			return false
		}
	}
	return true
}

// offer hands a chain to visit, if it is below the cutoff and in the neighbourhood.
func (s *scanner) offer(first *shift, ejected, onward int, change float64) bool {
	if change >= *s.cutoff {
		return true
	}
	c := chain{job: first.job, from: first.from, to: first.to, ejected: ejected, onward: onward, change: change}
	if s.moves == Candidates && !s.isCandidate(c) {
		return true
	}
	return s.visit(c)
}

// isCandidate is the candidate list of section 4.3: a move must lower the cost,
// or take a job from an overloaded agent without overloading another.
func (s *scanner) isCandidate(c chain) bool {
	if s.ShiftCost(c.job, c.from, c.to)+s.ShiftCost(c.ejected, c.to, c.onward) < 0 {
		return true
	}
	if s.penalty.Overload(c.from) == 0 || !s.Fits(c.to, c.job, c.ejected) {
		return false
	}
	switch {
	case c.ejected == s.NoJob():
		return true
	case c.onward == c.from:
		return s.Fits(c.from, c.ejected, c.job)
	}
	return s.Fits(c.onward, c.ejected, s.NoJob())
}
