package search

import (
	"math"
	"slices"
)

// Complete gives each unplaced job to the agent it overloads least, and among those to the cheapest.
func (s *Solution) Complete() {
	for j, current := range s.Agent {
		if current != Nobody {
			continue
		}
		best, bestHarm := Nobody, math.Inf(1)
		for i, cost := range s.Costs(j) {
			if cost == Forbidden {
				continue
			}
			harm := s.OverloadAfter(i, j, s.NoJob()) - s.Overload(i)
			if harm < bestHarm || harm == bestHarm && cost < s.Costs(j)[best] {
				best, bestHarm = i, harm
			}
		}
		s.Move(j, best)
	}
}

// Repair completes the solution and tries to remove its overload by shifts and swaps, whatever they cost.
// An agent that stays overloaded weighs more each round, which pushes its surplus on to others.
func (r *Run) Repair(s *Solution) bool {
	s.Complete()
	weights := slices.Repeat([]float64{1}, s.Agents)
	for rounds := 200 + 2*s.Jobs; rounds > 0 && !s.Feasible(); rounds-- {
		for i := range s.Agents {
			if s.Overload(i) == 0 {
				continue
			}
			x, found := r.bestRelief(s, i, weights)
			if r.Stopped() {
				return false
			}
			if !found {
				weights[i] += 0.5 + r.Random.Float()
				continue
			}
			s.Apply(x)
			if r.Recording() {
				r.Narrate(s, "repair", "%s, to relieve the overloaded %s.", s.Describe(x), s.AgentName(i))
			}
		}
	}
	return s.Feasible()
}

// bestRelief finds the exchange out of agent i that lowers the weighted overload most.
func (r *Run) bestRelief(s *Solution, i int, weights []float64) (best Exchange, found bool) {
	bestGain, before := 1e-12, s.Overload(i)
	for to, members := range s.Members {
		if to == i {
			continue
		}
		beforeTo := s.Overload(to)
		for _, job := range s.Members[i] {
			if !r.Poll(2*len(members) + 2) {
				return best, false
			}
			for at := -1; at < len(members) && s.Allows(to, job); at++ {
				x := Exchange{From: i, To: to, Job: job, Back: s.NoJob()}
				if at >= 0 {
					x.Back = members[at]
				}
				gain := float64(weights[i]*(before-s.OverloadAfter(i, x.Back, job))) +
					float64(weights[to]*(beforeTo-s.OverloadAfter(to, job, x.Back)))
				if gain > bestGain && s.Permits(x) {
					best, bestGain, found = x, gain, true
				}
			}
		}
	}
	return best, found
}

// Scatter gives each job, in random order, to a random agent with room for it. Jobs that fit nowhere stay unplaced.
func (r *Run) Scatter(s *Solution) {
	s.Clear()
	for _, j := range r.Random.Permutation(s.Jobs) {
		chosen, seen := Nobody, 0
		for i := range s.Agents {
			if s.CanTake(i, j) {
				if seen++; r.Random.Below(seen) == 0 {
					chosen = i
				}
			}
		}
		s.Move(j, chosen)
	}
	r.Poll(s.Jobs * s.Agents)
}

// RandomAgent returns one of the agents that may take job j, with or without room.
func (r *Run) RandomAgent(j int) int {
	for {
		if i := r.Random.Below(r.Agents); r.Allows(i, j) {
			return i
		}
	}
}
