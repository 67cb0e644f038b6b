package ejection

import (
	"math"

	"gaplab/core/internal/search"
)

// ending is a way to finish a chain: after length pulls, the first job goes to agent.
type ending struct {
	change        float64
	length, agent int
	last          int
}

// improveFrom takes job first from its agent, fills the hole with another agent's job, that hole with the next, and so on.
// The chain may end anywhere by placing first in the latest hole, or at the agent that would take it most cheaply.
// It applies the best ending if that lowers the penalised cost, and reports whether it did.
func (s *Search) improveFrom(first int) bool {
	none, home := s.NoJob(), s.Agent[first]
	refuge, refugeChange := s.findRefuge(first)
	best := ending{change: -s.tolerance - float64(1e-12*(math.Abs(s.held[first])+s.penalty[home])), agent: search.Nobody}
	if change := refugeChange - s.held[first] + s.penaltyAfter(home, none, first) - s.penalty[home]; change < best.change {
		best = ending{change: change, agent: refuge}
	}
	s.chain = append(s.chain[:0], first)
	change := -s.held[first]
	for len(s.chain) < s.length {
		lost := s.chain[len(s.chain)-1]
		hole := s.Agent[lost]
		if s.inChain[hole] = true; hole == refuge {
			refugeChange = math.Inf(1)
		}
		next, nextChange := s.pull(hole, lost, change, refuge, refugeChange, &best)
		if next == none {
			break
		}
		s.chain, change = append(s.chain, next), nextChange
	}
	for _, j := range s.chain {
		s.inChain[s.Agent[j]] = false
	}
	if best.agent == search.Nobody {
		return false
	}
	s.apply(best)
	return true
}

func (s *Search) findRefuge(j int) (refuge int, change float64) {
	refuge, change = search.Nobody, math.Inf(1)
	costs := s.Costs(j)
	try := func(i int) {
		if i != s.Agent[j] && costs[i] != search.Forbidden {
			if c := float64(costs[i]) + s.penaltyAfter(i, j, s.NoJob()) - s.penalty[i]; c < change {
				refuge, change = i, c
			}
		}
	}
	// Only a job of an overloaded agent is worth offering to everyone.
	if s.penalty[s.Agent[j]] > 0 {
		for i := range costs {
			try(i)
		}
		s.run.Poll(len(costs) * s.Resources)
		return refuge, change
	}
	for _, i := range s.favourites[j] {
		try(i)
	}
	return refuge, change
}

// pull tries each suitor in the hole that lost has left, noting any better ending.
// It returns the suitor to go on with, which is the cheapest once the room it frees is valued at its price.
func (s *Search) pull(hole, lost int, before float64, refuge int, refugeChange float64, best *ending) (next int, nextChange float64) {
	first, none, r := s.chain[0], s.NoJob(), s.Resources
	next, before = none, before-s.penalty[hole]
	nextScore, costs := math.Inf(1), s.Costs(first)
	slack, weights, freed := s.Slack[hole*r:hole*r+r], s.weights[hole*r:hole*r+r], s.Demands(hole, lost)
	room, weight, demand, agent := slack[0]+freed[0], weights[0], s.Demand, s.Agent
	for _, suitor := range s.suitors[hole] {
		j := int(suitor.job)
		from := agent[j]
		if s.inChain[from] {
			continue
		}
		change := before + suitor.cost - s.held[j]
		if excess := demand[suitor.demands] - room; excess > 0 {
			change += float64(float64(excess) * weight)
		}
		for k := 1; k < r; k++ {
			if excess := demand[int(suitor.demands)+k] - freed[k] - slack[k]; excess > 0 {
				change += float64(float64(excess) * weights[k])
			}
		}
		relieved := change - s.penalty[from]
		if score := relieved - s.worth[j]; score < nextScore {
			next, nextChange, nextScore = j, change, score
		}
		// No penalty is negative, so most endings fail before theirs is worked out.
		if cost := costs[from]; relieved+float64(cost) < best.change && cost != search.Forbidden {
			if total := relieved + float64(cost) + s.penaltyAfter(from, first, j); total < best.change {
				*best = ending{total, len(s.chain), from, j}
			}
		}
		if relieved+refugeChange < best.change && from != refuge {
			if total := relieved + refugeChange + s.penaltyAfter(from, none, j); total < best.change {
				*best = ending{total, len(s.chain), refuge, j}
			}
		}
	}
	s.run.Poll(8 + len(s.suitors[hole])*(1+r)/2)
	return next, nextChange
}

func (s *Search) apply(e ending) {
	chain := s.chain[:1]
	if e.length > 0 {
		chain = append(s.chain[:e.length], e.last)
	}
	to := e.agent
	for _, j := range chain {
		from := s.Agent[j]
		s.move(j, to)
		s.wakeAgent(to)
		to = from
	}
	s.wakeAgent(to)
	if s.run.Recording() && s.Model == s.run.Model {
		s.run.Narrate(s.Solution, "chain", "A chain from %s moves %d of the jobs and lowers the penalised cost by %s.",
			s.JobName(chain[0]), len(chain), search.Figure(-e.change*s.Unit()))
	}
}
