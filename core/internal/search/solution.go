package search

import "slices"

// Solution is an assignment under change. It may be partial or overloaded, and never uses a forbidden pair.
type Solution struct {
	// Evaluator judges the assignment and the moves from it.
	Evaluator
	// Agent holds each job's agent, or Nobody.
	Agent []int
	// Members holds each agent's jobs, in no fixed order.
	Members [][]int

	// position holds each placed job's index in its agent's Members.
	position []int
	unplaced int
}

// NewSolution returns a solution with no job placed.
func NewSolution(m *Model) *Solution {
	return &Solution{
		Evaluator: newEvaluator(m),
		Agent:     slices.Repeat([]int{Nobody}, m.Jobs),
		Members:   make([][]int, m.Agents),
		position:  make([]int, m.Jobs),
		unplaced:  m.Jobs,
	}
}

// IsComplete reports whether every job is placed.
func (s *Solution) IsComplete() bool { return s.unplaced == 0 }

// Feasible reports whether every job is placed and no capacity is exceeded.
func (s *Solution) Feasible() bool { return s.unplaced == 0 && s.violations == 0 }

// Clear takes every job away.
func (s *Solution) Clear() {
	for j := range s.Agent {
		s.Move(j, Nobody)
	}
}

// Set gives every job to the listed agent.
func (s *Solution) Set(agents []int) {
	for j, i := range agents {
		s.Move(j, i)
	}
}

// Move gives job j to an agent, or to Nobody. Moving NoJob does nothing.
func (s *Solution) Move(j, to int) {
	if j == s.NoJob() || s.Agent[j] == to {
		return
	}
	if from := s.Agent[j]; from == Nobody {
		s.unplaced--
	} else {
		members := s.Members[from]
		last := members[len(members)-1]
		place := s.position[j]
		members[place] = last
		s.position[last] = place
		s.Members[from] = members[:len(members)-1]
		s.book(from, j, -1)
	}
	s.Agent[j] = to
	if to == Nobody {
		s.unplaced++
		return
	}
	s.position[j] = len(s.Members[to])
	s.Members[to] = append(s.Members[to], j)
	s.book(to, j, 1)
}

// Apply makes the exchange.
func (s *Solution) Apply(x Exchange) {
	s.Move(x.Job, x.To)
	s.Move(x.Back, x.From)
}
