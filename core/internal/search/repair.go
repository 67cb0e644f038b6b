package search

import (
	"math"
	"slices"
)

// Complete gives each unplaced job to the agent it overloads least, and among those to the cheapest.
func (s *Solution) Complete() {
	for j, current := range s.Agent {
		if current == Nobody {
			s.Move(j, s.leastOverloadedBy(j))
		}
	}
}

func (s *Solution) leastOverloadedBy(j int) int {
	best := Nobody
	leastAdded := math.Inf(1)
	costs := s.Costs(j)
	for i, cost := range costs {
		if cost == Forbidden {
			continue
		}
		added := s.OverloadAfter(i, j, s.NoJob()) - s.Overload(i)
		if added < leastAdded || added == leastAdded && cost < costs[best] {
			best = i
			leastAdded = added
		}
	}
	return best
}

// Repair completes the solution and tries to remove its overload by shifts and swaps, whatever they cost.
// An agent that stays overloaded weighs more each round, which pushes its excess on to others.
// It reports whether the solution is then feasible.
func (r *Run) Repair(s *Solution) bool {
	s.Complete()
	weights := slices.Repeat([]float64{1}, s.Agents)
	for rounds := repairRounds + repairRoundsPerJob*s.Jobs; rounds > 0 && !s.Feasible(); rounds-- {
		for i := range s.Agents {
			if !s.Overloaded(i) {
				continue
			}
			x, found := r.bestRelief(s, i, weights)
			if r.Stopped() {
				return false
			}
			if !found {
				weights[i] += leastWeightRise + r.Random.Float()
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

// bestRelief finds the exchange out of an agent that lowers the weighted overload most.
func (r *Run) bestRelief(s *Solution, from int, weights []float64) (best Exchange, found bool) {
	bestRelief := leastRelief
	fromBefore := s.Overload(from)
	for to, members := range s.Members {
		if to == from {
			continue
		}
		toBefore := s.Overload(to)
		for _, job := range s.Members[from] {
			if !r.Poll(2*len(members) + 2) {
				return best, false
			}
			if !s.Allows(to, job) {
				continue
			}
			// The shift comes first, and then a swap with each member.
			for at := -1; at < len(members); at++ {
				x := Exchange{From: from, To: to, Job: job, Back: s.NoJob()}
				if at >= 0 {
					x.Back = members[at]
				}
				relief := float64(weights[from]*(fromBefore-s.OverloadAfter(from, x.Back, job))) +
					float64(weights[to]*(toBefore-s.OverloadAfter(to, job, x.Back)))
				if relief > bestRelief && s.Permits(x) {
					best = x
					bestRelief = relief
					found = true
				}
			}
		}
	}
	return best, found
}
