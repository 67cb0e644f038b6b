package ejection

import (
	"math"

	"gaplab/core/internal/search"
)

// chain is an ejection chain under construction. Its changes are to the penalised cost.
type chain struct {
	// jobs lists the ejected job and then those that fill the vacancies. The solution changes only at the end.
	jobs []int
	// visited marks the agents of those jobs.
	visited []bool
	// change is that of the moves so far, without the first job's new place and the last vacancy's penalty.
	change float64
	// shiftAgent would take the first job most cheaply, for shiftChange. That is infinite once the chain visits it.
	shiftAgent  int
	shiftChange float64
	best        closing
	vacancy     search.Vacancy
}

// closing is a way to end a chain: its first length jobs are followed by job last, and the first job goes to agent.
// A length of 0 stands for the first job alone.
type closing struct {
	change float64
	length int
	last   int
	agent  int
}

// improveFrom builds a chain that ejects job first. It applies the best closing if that lowers the penalised cost,
// and reports whether it did.
func (s *Search) improveFrom(first int) bool {
	c := &s.chain
	home := s.Agent[first]
	c.jobs = append(c.jobs[:0], first)
	c.change = -s.cost[first]
	c.shiftAgent, c.shiftChange = s.bestShift(first)
	leastGain := s.tolerance + float64(roundoff*(math.Abs(s.cost[first])+s.penalty[home]))
	c.best = closing{change: -leastGain, agent: search.Nobody}
	shift := c.shiftChange - s.cost[first] + s.WeightedExcessAfter(s.weights, home, s.NoJob(), first) - s.penalty[home]
	if shift < c.best.change {
		c.best = closing{change: shift, agent: c.shiftAgent}
	}
	for len(c.jobs) < s.maxLength {
		if !s.extend() {
			break
		}
	}
	for _, j := range c.jobs {
		c.visited[s.Agent[j]] = false
	}
	if c.best.agent == search.Nobody {
		return false
	}
	s.apply(c.best)
	return true
}

// bestShift returns the other agent that would take job j most cheaply, and what that adds to its cost and penalty.
func (s *Search) bestShift(j int) (agent int, change float64) {
	agent, change = search.Nobody, math.Inf(1)
	costs := s.Costs(j)
	try := func(i int) {
		if i == s.Agent[j] || costs[i] == search.Forbidden {
			return
		}
		if c := float64(costs[i]) + s.WeightedExcessAfter(s.weights, i, j, s.NoJob()) - s.penalty[i]; c < change {
			agent, change = i, c
		}
	}
	// Only a job of an overloaded agent is worth offering to every agent.
	if s.penalty[s.Agent[j]] > 0 {
		for i := range costs {
			try(i)
		}
		s.run.Poll(len(costs) * s.Resources)
		return agent, change
	}
	for _, i := range s.candidates[j] {
		try(i)
	}
	return agent, change
}

// extend tries each entrant in the vacancy that the chain's last job leaves, and notes any better closing.
// It adds the most promising entrant to the chain, and reports false if there is none.
func (s *Search) extend() bool {
	c := &s.chain
	first, last := c.jobs[0], c.jobs[len(c.jobs)-1]
	vacant := s.Agent[last]
	c.visited[vacant] = true
	if vacant == c.shiftAgent {
		c.shiftChange = math.Inf(1)
	}
	s.Vacate(&c.vacancy, s.weights, vacant, last)
	before := c.change - s.penalty[vacant]
	// This loop takes most of the search's time, and WebAssembly is slow to reach these through their pointers.
	firstCosts := s.Costs(first)
	agentOf := s.Agent
	visited := c.visited
	shiftChange := c.shiftChange
	next, nextScore := s.NoJob(), math.Inf(1)
	for _, e := range s.entrants[vacant] {
		j := int(e.job)
		from := agentOf[j]
		if visited[from] {
			continue
		}
		change := c.vacancy.AddExcess(before+e.cost-s.cost[j], int(e.demandsAt))
		// No penalty is negative, so this bounds both closings, and most fail before theirs is worked out.
		optimistic := change - s.penalty[from]
		if score := optimistic - s.usage[j]; score < nextScore {
			next, nextScore = j, score
			c.change = change
		}
		if cost := firstCosts[from]; optimistic+float64(cost) < c.best.change && cost != search.Forbidden {
			c.consider(optimistic+float64(cost)+s.WeightedExcessAfter(s.weights, from, first, j), j, from)
		}
		if optimistic+shiftChange < c.best.change && from != c.shiftAgent {
			c.consider(optimistic+shiftChange+s.WeightedExcessAfter(s.weights, from, s.NoJob(), j), j, c.shiftAgent)
		}
	}
	s.run.Poll(vacancyWork(len(s.entrants[vacant]), s.Resources))
	if next == s.NoJob() {
		return false
	}
	c.jobs = append(c.jobs, next)
	return true
}

// consider keeps the closing with job last that gives the first job to agent, if it is the best so far.
func (c *chain) consider(change float64, last, agent int) {
	if change < c.best.change {
		c.best = closing{change: change, length: len(c.jobs), last: last, agent: agent}
	}
}

// apply makes the chain's moves, and queues the jobs of every agent that they change.
func (s *Search) apply(end closing) {
	jobs := s.chain.jobs[:1]
	if end.length > 0 {
		jobs = append(s.chain.jobs[:end.length], end.last)
	}
	to := end.agent
	for _, j := range jobs {
		from := s.Agent[j]
		s.move(j, to)
		s.queue.pushAll(s.Members[to])
		to = from
	}
	s.queue.pushAll(s.Members[to])
	if s.narrating() {
		s.run.Narrate(s.Solution, "chain", "A chain from %s moves %d of the jobs and lowers the penalised cost by %s.",
			s.JobName(jobs[0]), len(jobs), search.Figure(-end.change*s.Unit()))
	}
}
