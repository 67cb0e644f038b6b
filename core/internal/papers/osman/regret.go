package osman

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// MTH runs Martello and Toth's construction once per measure.
func MTH(run *search.Run, measures []Measure) {
	c := newConstructor(run)
	for _, measure := range measures {
		if !run.Step() {
			return
		}
		c.construct(measure)
	}
}

// constructor builds solutions by regret.
type constructor struct {
	run *search.Run
	s   *search.Solution
	// penalty is added to each pair's cost by the long-term strategy.
	penalty []float64
	// score holds the current measure for each pair: lower is better.
	score []float64
	// first and second hold each unplaced job's two best agents that still have room, or Nobody.
	first, second []int
}

func newConstructor(run *search.Run) *constructor {
	pairs := run.Agents * run.Jobs
	return &constructor{
		run:     run,
		s:       search.NewSolution(run.Model),
		penalty: make([]float64, pairs),
		score:   make([]float64, pairs),
		first:   make([]int, run.Jobs),
		second:  make([]int, run.Jobs),
	}
}

// cost returns the pair's cost with its long-term penalty.
func (c *constructor) cost(i, j int) float64 {
	return float64(c.s.PairCost(i, j)) + c.penalty[c.s.Pair(i, j)]
}

// constructBest leaves the best of the four constructions, by cost with long-term penalties, in the solution.
// It reports whether any was feasible.
func (c *constructor) constructBest() bool {
	var best []int
	bestCost := math.Inf(1)
	for _, measure := range Measures {
		if !c.construct(measure) {
			continue
		}
		cost := 0.0
		for j, i := range c.s.Agent {
			cost += c.cost(i, j)
		}
		if cost < bestCost {
			best = slices.Clone(c.s.Agent)
			bestCost = cost
		}
	}
	c.s.Set(best)
	return best != nil
}

// construct builds a solution by one measure, and reports whether it is feasible.
func (c *constructor) construct(measure Measure) bool {
	run, s := c.run, c.s
	if !run.Poll(4 * len(c.score)) {
		return false
	}
	s.Clear()
	c.scorePairs(measure)
	for j := range s.Jobs {
		c.rankAgents(j)
	}
	outer := run.Inspect
	defer func() { run.Inspect = outer }()
	run.Inspect = func() search.State { return c.state(measure) }
	if run.Recording() {
		run.Narrate(s, "measure", "Build from nothing, preferring for each job the agent with %s.", measure.describe())
	}
	for c.placeLargestRegret(measure) {
		if !run.Poll(s.Jobs) {
			break
		}
	}
	if run.Stopped() || !run.Repair(s) {
		return false
	}
	run.Visit(s)
	c.shiftToCheapest()
	if run.Recording() {
		run.Narrate(s, "keep", "This construction comes to %s. The best so far is %s.",
			s.Amount(s.Total).Grouped(), s.Amount(run.Best.Cost).Grouped())
	}
	return true
}

// rankAgents finds job j's first and second agents.
func (c *constructor) rankAgents(j int) {
	s := c.s
	first, second := search.Nobody, search.Nobody
	scores := c.score[s.Pair(0, j):]
	for i := range s.Agents {
		if !s.CanTake(i, j) {
			continue
		}
		if first == search.Nobody || scores[i] < scores[first] {
			second = first
			first = i
		} else if second == search.Nobody || scores[i] < scores[second] {
			second = i
		}
	}
	c.first[j] = first
	c.second[j] = second
}

func (c *constructor) regret(j int) float64 {
	if c.second[j] == search.Nobody {
		return math.Inf(1)
	}
	return c.score[c.s.Pair(c.second[j], j)] - c.score[c.s.Pair(c.first[j], j)]
}

func (c *constructor) placeable(j int) bool {
	return c.s.Agent[j] == search.Nobody && c.first[j] != search.Nobody
}

// placeLargestRegret places one job, and reports whether there was any that still fits somewhere.
func (c *constructor) placeLargestRegret(measure Measure) bool {
	s := c.s
	job := -1
	largest := -1.0
	for j := range s.Jobs {
		if !c.placeable(j) {
			continue
		}
		if regret := c.regret(j); regret > largest {
			job = j
			largest = regret
		}
	}
	if job < 0 {
		return false
	}
	agent := c.first[job]
	s.Move(job, agent)
	for j, i := range s.Agent {
		if i == search.Nobody && (c.first[j] == agent || c.second[j] == agent) && !s.CanTake(agent, j) {
			c.rankAgents(j)
		}
	}
	if c.run.Recording() {
		c.narratePlacing(job, measure)
	}
	return true
}

// shiftToCheapest is the heuristic's second phase: one pass that moves each job to its cheapest agent with room.
func (c *constructor) shiftToCheapest() {
	s := c.s
	for j, from := range s.Agent {
		to := from
		for i := range s.Agents {
			if c.cost(i, j) < c.cost(to, j) && s.CanTake(i, j) {
				to = i
			}
		}
		if to == from {
			continue
		}
		x := search.Exchange{From: from, To: to, Job: j, Back: s.NoJob()}
		s.Apply(x)
		if c.run.Recording() {
			c.run.Narrate(s, "shift", "%s: %s, and there is room.", s.Describe(x), s.Signed(s.CostChange(x)))
		}
	}
	c.run.Visit(s)
}

// shownRegret is the regret in the instance's units, or 0 where the job has no other agent.
func (c *constructor) shownRegret(j int, measure Measure) float64 {
	regret := c.regret(j)
	switch {
	case regret > boundlessRegret:
		return 0
	case measure == ByCost || measure == ByYield:
		return regret * c.s.Unit()
	}
	return regret
}

func (c *constructor) narratePlacing(j int, measure Measure) {
	s := c.s
	job, agent := s.JobName(j), s.AgentName(s.Agent[j])
	if c.regret(j) > boundlessRegret {
		c.run.Narrate(s, "place", "Give %s to %s: no other agent has room for it.", job, agent)
		return
	}
	c.run.Narrate(s, "place", "Give %s to %s: it has the largest regret, since its second choice, %s, is worse by %s.",
		job, agent, s.AgentName(c.second[j]), search.Figure(c.shownRegret(j, measure)))
}

func (c *constructor) state(measure Measure) search.State {
	regret := func(i, j int) float64 {
		if !c.placeable(j) || c.first[j] != i {
			return 0
		}
		return c.shownRegret(j, measure)
	}
	return search.State{Table: c.s.NewTable("Regret of each waiting job, at its first choice", regret)}
}
