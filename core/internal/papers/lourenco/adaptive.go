// Package lourenco holds the methods of Lourenço and Serra: a randomised construction, then a local search
// that may overload agents at a price, repeated.
package lourenco

import (
	"fmt"

	"gaplab/core/internal/search"
)

// Construction is the first step of each round.
type Construction string

// The constructions of sections 3.2 and 3.3.
const (
	Greedy Construction = "greedy"
	Ants   Construction = "ants"
)

// Neighbourhood is the set of moves that a search looks at.
type Neighbourhood string

// The neighbourhoods of sections 4.1 and 4.3.
const (
	Skip   Neighbourhood = "none"
	Shifts Neighbourhood = "shift"
	Chains Neighbourhood = "chain"
	// Candidates are the chains that save cost or relieve an overloaded agent.
	Candidates Neighbourhood = "candidates"
)

// Method is one way to fill in the paper's framework.
type Method struct {
	Construction  Construction
	Descent, Tabu Neighbourhood
	Rounds        int
	// Ties is how many moves that change nothing one descent may make.
	Ties int
	// TabuIterations and Tenure are the paper's NITB and STL.
	TabuIterations, Tenure int
	// Penalty is α, for data like the paper's: see [search.Model.PenaltyScale].
	Penalty float64
	// Persistence is ρ, and Greed × (n − m)/n is p0.
	Persistence, Greed float64
}

// walker is a solution with the price of its overload.
type walker struct {
	*search.Solution
	run *search.Run
	// price is the cost of one mean demand of overload.
	price float64
	// order lists the agents, most overloaded first.
	order []int
	// During a scan, overload and owed cache each agent's overload and penalty, and firstPrice is that of a unit of the first resource.
	overload, owed []float64
	firstPrice     float64
	// onward and saving hold, during a scan, lower bounds on what moving each job adds with its penalty and without.
	onward, saving []float64
}

func newWalker(run *search.Run, penalty float64) *walker {
	return &walker{
		Solution: search.NewSolution(run.Model), run: run, price: penalty * run.PenaltyScale(),
		order: run.Random.Permutation(run.Agents), overload: make([]float64, run.Agents), owed: make([]float64, run.Agents),
	}
}

func (w *walker) penalised() float64 { return float64(w.Total) + float64(w.price*w.TotalOverload()) }

// standing describes the solution's value and overload for a sentence.
func (w *walker) standing() string {
	if w.Feasible() {
		return w.Amount(w.Total).Grouped() + " with no overload"
	}
	return fmt.Sprintf("%s with an overload penalty of %s", w.Amount(w.Total).Grouped(), search.Figure(w.price*w.TotalOverload()*w.Unit()))
}

// Run repeats construction, descent, tabu search and the update of the trails.
func (method Method) Run(run *search.Run) {
	w := newWalker(run, method.Penalty)
	memory := &tabuSearch{walker: w, tenure: int64(method.Tenure), until: make([]int64, len(run.Cost))}
	var colony *trails
	if method.Construction == Ants {
		colony = newTrails(run.Model, method.Persistence, method.Greed)
	}
	round := 0
	run.Inspect = func() search.State { return method.state(w, colony, memory, round) }
	for round = 1; (round <= method.Rounds || run.OpenEnded) && run.Step(); round++ {
		if run.TakeStart(w.Solution) {
			w.Complete()
		} else {
			w.construct(colony, round)
		}
		run.Visit(w.Solution)
		if method.Descent != Skip {
			w.descend(method.Descent, method.Ties)
		}
		if method.Tabu != Skip {
			memory.search(method.Tabu, method.TabuIterations)
		}
		if colony != nil && !run.Stopped() {
			colony.update(w.Agent, w.Feasible())
			if run.Recording() {
				run.Narrate(w.Solution, "trails", "The trails fade, and those of this round's solution (%s) are strengthened.", w.standing())
			}
		}
		// Section 3.1 lets α grow to drive the search to feasibility. Where it has worked once, it stays.
		if run.Best.Agents == nil && w.price < 1e30 {
			w.price *= 2
		}
	}
}

func (method Method) state(w *walker, colony *trails, memory *tabuSearch, round int) search.State {
	state := search.State{Gauges: []search.Gauge{
		{Name: "Overload penalty", Value: w.price * w.TotalOverload() * w.Unit()},
		{Name: "Overload, in mean jobs", Value: w.TotalOverload()},
		{Name: "Round", Value: float64(round)},
	}}
	switch {
	case colony != nil:
		state.Table = w.NewTable("Pheromone trail, in % of its upper limit", func(i, j int) float64 { return 100 * colony.level[w.Pair(i, j)] / colony.most })
	case method.Tabu != Skip:
		state.Table = w.NewTable("Iterations until the job may return to the agent", func(i, j int) float64 {
			return float64(max(0, memory.until[w.Pair(i, j)]-memory.iteration))
		})
	}
	return state
}
