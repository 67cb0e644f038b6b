package lourenco

import "gaplab/core/internal/search"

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
	Construction Construction
	// Descent and Tabu are the moves of the two local searches, which run in that order.
	Descent, Tabu Neighbourhood
	// Rounds is how many solutions are built and improved.
	Rounds int
	// Ties is how many moves that change nothing one descent may make.
	Ties int
	// TabuIterations and Tenure are the paper's NITB and STL.
	TabuIterations, Tenure int
	// Penalty is α, for data like the paper's: see [search.Model.PenaltyScale].
	Penalty float64
	// Persistence is ρ, and Greed × (n − m)/n is p0.
	Persistence, Greed float64
}

// Run repeats construction, descent, tabu search and the update of the trails.
func (method Method) Run(run *search.Run) {
	l := newLocalSearch(run, method.Penalty)
	tabu := newTabuSearch(l, method.Tenure)
	var colony *trails
	if method.Construction == Ants {
		colony = newTrails(run.Model, method.Persistence, method.Greed)
	}
	round := 1
	run.Inspect = func() search.State { return method.state(tabu, colony, round) }
	for ; (round <= method.Rounds || run.OpenEnded) && run.Step(); round++ {
		if run.TakeStart(l.Solution) {
			l.Complete()
		} else {
			l.construct(colony, round)
		}
		run.Visit(l.Solution)
		if method.Descent != Skip {
			l.descend(method.Descent, method.Ties)
		}
		if method.Tabu != Skip {
			tabu.search(method.Tabu, method.TabuIterations)
		}
		if colony != nil && !run.Stopped() {
			colony.update(l.Agent, l.Feasible())
			if run.Recording() {
				run.Narrate(l.Solution, "trails",
					"The trails fade, and those of this round's solution (%s) are strengthened.", l.describeValue())
			}
		}
		// Section 3.1 lets α grow to drive the search to feasibility. Where it has worked once, it stays.
		if run.Best.Agents == nil && l.penalty.Price < mostPrice {
			l.penalty.Price *= priceGrowth
		}
	}
}

func (method Method) state(t *tabuSearch, colony *trails, round int) search.State {
	state := search.State{Gauges: []search.Gauge{
		{Name: "Overload penalty", Value: t.penalty.Amount() * t.Unit()},
		{Name: "Overload, in mean jobs", Value: t.TotalOverload()},
		{Name: "Round", Value: float64(round)},
	}}
	switch {
	case colony != nil:
		state.Table = t.NewTable("Pheromone trail, in % of its upper limit", colony.percent)
	case method.Tabu != Skip:
		state.Table = t.NewTable("Iterations until the job may return to the agent", t.iterationsLeft)
	}
	return state
}
