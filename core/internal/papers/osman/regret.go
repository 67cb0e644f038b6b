// Package osman holds the methods of Osman (1995), OR Spektrum 17. All of them visit feasible solutions only.
package osman

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Measure is what Martello and Toth's construction prefers in an agent.
type Measure string

// The four measures of section 2.2.
const (
	ByCost     Measure = "cost"
	ByYield    Measure = "yield"
	ByDemand   Measure = "demand"
	ByCapacity Measure = "share"
)

// Measures lists all four.
var Measures = []Measure{ByCost, ByYield, ByDemand, ByCapacity}

func (measure Measure) describe() string {
	return map[Measure]string{
		ByCost: "the best value", ByYield: "the most gain per unit of resource",
		ByDemand: "the least resource", ByCapacity: "the least share of capacity",
	}[measure]
}

// MTH runs the construction once per measure.
func MTH(run *search.Run, measures []Measure) {
	c := newConstructor(run)
	for _, measure := range measures {
		if !run.Step() {
			return
		}
		c.construct(measure)
	}
}

type constructor struct {
	run *search.Run
	s   *search.Solution
	// penalty is added to each pair's cost by the long-term strategy.
	penalty []float64
	// dislike holds the current measure for each pair: lower is better.
	dislike []float64
	// first and second hold each unplaced job's two most liked agents that still have room.
	first, second []int
}

func newConstructor(run *search.Run) *constructor {
	return &constructor{
		run: run, s: search.NewSolution(run.Model),
		penalty: make([]float64, run.Agents*run.Jobs), dislike: make([]float64, run.Agents*run.Jobs),
		first: make([]int, run.Jobs), second: make([]int, run.Jobs),
	}
}

func (c *constructor) cost(i, j int) float64 {
	return float64(c.s.Costs(j)[i]) + c.penalty[c.s.Pair(i, j)]
}

// best leaves the best of the four constructions, by penalised cost, in the solution and reports whether any was feasible.
func (c *constructor) best() bool {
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
			best, bestCost = slices.Clone(c.s.Agent), cost
		}
	}
	c.s.Set(best)
	return best != nil
}

func (c *constructor) construct(measure Measure) bool {
	run, s := c.run, c.s
	if !run.Poll(4 * len(c.dislike)) {
		return false
	}
	s.Clear()
	c.measure(measure)
	for j := range s.Jobs {
		c.rank(j)
	}
	outer := run.Inspect
	defer func() { run.Inspect = outer }()
	run.Inspect = func() search.State { return c.state(measure) }
	if run.Recording() {
		run.Narrate(s, "measure", "Build from nothing, preferring for each job the agent with %s.", measure.describe())
	}
	for c.placeMostUrgent(measure) && run.Poll(s.Jobs) {
	}
	if run.Stopped() || !run.Repair(s) {
		return false
	}
	run.Visit(s)
	c.shiftToCheapest()
	if run.Recording() {
		run.Narrate(s, "keep", "This construction comes to %s. The best so far is %s.", s.Amount(s.Total).Grouped(), s.Amount(run.Best.Cost).Grouped())
	}
	return true
}

func (c *constructor) measure(measure Measure) {
	s, worst := c.s, math.Inf(-1)
	for pair, cost := range s.Cost[:len(c.penalty)] {
		if cost != search.Forbidden {
			worst = max(worst, float64(cost)+c.penalty[pair])
		}
	}
	for j := range s.Jobs {
		for i := range s.Agents {
			dislike := &c.dislike[s.Pair(i, j)]
			switch measure {
			case ByCost:
				*dislike = c.cost(i, j)
			case ByYield:
				*dislike = (c.cost(i, j) - worst) / max(s.Size(s.Demands(i, j)), 1e-9)
			case ByDemand:
				*dislike = s.Size(s.Demands(i, j))
			case ByCapacity:
				*dislike = s.CapacityShare(i, j)
			}
			// Leaving a job out needs no resource, and must not look attractive for that.
			if i == s.Outside && measure != ByCost {
				*dislike = math.MaxFloat32
			}
		}
	}
}

func (c *constructor) rank(j int) {
	s, first, second := c.s, search.Nobody, search.Nobody
	dislikes := c.dislike[s.Pair(0, j):]
	for i := range s.Agents {
		switch {
		case !s.CanTake(i, j):
		case first == search.Nobody || dislikes[i] < dislikes[first]:
			first, second = i, first
		case second == search.Nobody || dislikes[i] < dislikes[second]:
			second = i
		}
	}
	c.first[j], c.second[j] = first, second
}

func (c *constructor) regret(j int) float64 {
	if c.second[j] == search.Nobody {
		return math.Inf(1)
	}
	return c.dislike[c.s.Pair(c.second[j], j)] - c.dislike[c.s.Pair(c.first[j], j)]
}

func (c *constructor) placeable(j int) bool {
	return c.s.Agent[j] == search.Nobody && c.first[j] != search.Nobody
}

// placeMostUrgent places the job with the largest regret, and reports whether there was one that still fits somewhere.
func (c *constructor) placeMostUrgent(measure Measure) bool {
	s, job, largest := c.s, -1, -1.0
	for j := range s.Jobs {
		if c.placeable(j) && c.regret(j) > largest {
			job, largest = j, c.regret(j)
		}
	}
	if job < 0 {
		return false
	}
	agent := c.first[job]
	s.Move(job, agent)
	for j := range s.Jobs {
		if s.Agent[j] == search.Nobody && (c.first[j] == agent || c.second[j] == agent) && !s.CanTake(agent, j) {
			c.rank(j)
		}
	}
	if c.run.Recording() {
		c.narratePlacing(job, measure)
	}
	return true
}

// shownRegret is the regret in the instance's units, or 0 where the job has no other agent.
func (c *constructor) shownRegret(j int, measure Measure) float64 {
	regret := c.regret(j)
	switch {
	case regret > 1e30:
		return 0
	case measure == ByCost || measure == ByYield:
		return regret * c.s.Unit()
	}
	return regret
}

func (c *constructor) narratePlacing(j int, measure Measure) {
	s := c.s
	if c.regret(j) > 1e30 {
		c.run.Narrate(s, "place", "Give %s to %s: no other agent has room for it.", s.JobName(j), s.AgentName(s.Agent[j]))
		return
	}
	c.run.Narrate(s, "place", "Give %s to %s: it has the largest regret, since its second choice, %s, is worse by %s.",
		s.JobName(j), s.AgentName(s.Agent[j]), s.AgentName(c.second[j]), search.Figure(c.shownRegret(j, measure)))
}

func (c *constructor) state(measure Measure) search.State {
	return search.State{Table: c.s.NewTable("Regret of each waiting job, at its first choice", func(i, j int) float64 {
		if !c.placeable(j) || c.first[j] != i {
			return 0
		}
		return c.shownRegret(j, measure)
	})}
}

// shiftToCheapest is the heuristic's second phase: one pass that moves each job to its cheapest agent with room.
func (c *constructor) shiftToCheapest() {
	s := c.s
	for j, from := range s.Agent {
		to := from
		for i := range s.Agents {
			if s.CanTake(i, j) && c.cost(i, j) < c.cost(to, j) {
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
