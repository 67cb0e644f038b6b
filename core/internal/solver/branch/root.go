package branch

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/programme"
)

// Method is a way to find the prices that bound a node.
type Method int

// The methods.
const (
	Linear Method = iota
	Lagrangian
	methods
)

// Root holds what all trees on one run share: the whole programme, its prices, and what branching has learnt.
type Root struct {
	run    *search.Run
	domain *programme.Domain
	// No solution costs less than least or more than most.
	least, most int64
	// functions holds each method's, at its best prices so far, and bounds the value of each.
	functions [methods]*dualFunction
	bounds    [methods]float64
	histories [methods]pseudoCosts
	// values holds how far each variable is 1 in the relaxation with the best bound.
	values []float64
	// reducedCosts say how unlikely each pair is.
	reducedCosts []float64
	// warm is nil unless the linear relaxation has been solved.
	warm *warmStart
	// reach is what each Lagrangian relaxation starts with.
	reach float64

	// These are in use until each method's prices are ready.
	linear *rootLinear
	ascent *ascent
}

// NewRoot writes the run's model as a programme. It must have rules, and no homeless job.
// If that alone shows that there is no solution, the run's bound says so and the root is of no further use.
func NewRoot(run *search.Run) *Root {
	r := &Root{run: run}
	r.least, r.most = run.CostRange()
	whole := programme.New(run.Model)
	run.Poll(setUpWork * whole.Size)
	if r.domain = programme.Presolve(whole); r.domain == nil {
		run.Raise(search.NoSolution)
		return r
	}
	variables := len(r.domain.Variables)
	r.values = make([]float64, variables)
	for method := range methods {
		r.functions[method] = newDualFunction(run, r.domain)
		r.bounds[method] = math.Inf(-1)
		r.histories[method].byVariable = make([][2]tally, variables)
	}
	return r
}

// cutoff returns the most that a solution may cost to be of use.
func (r *Root) cutoff() int64 { return max(r.least-1, min(r.run.Best.Cost-1, r.most)) }

// raise passes a bound to the run. One past every cost proves that there is no solution.
func (r *Root) raise(bound int64) {
	if bound > r.most {
		bound = search.NoSolution
	}
	r.run.Raise(bound)
}

// record notes the value of a method's function, and raises the run's bound to it.
func (r *Root) record(method Method, value float64) {
	r.bounds[method] = value
	r.run.Raise(r.wholeBound(r.domain.Cost, value))
}

// wholeBound returns the least whole cost that a value of a dual function leaves, given the cost of what is fixed.
func (r *Root) wholeBound(fixed int64, value float64) int64 {
	room := float64(r.most - fixed)
	switch {
	case value > room+float64(roundoff*math.Abs(room)):
		return search.NoSolution
	case value > float64(r.least-fixed):
		return fixed + int64(math.Ceil(value))
	}
	return r.least
}

// core returns the programme without the variables that the root's prices fix under a cutoff,
// or nil if they leave no solution.
func (r *Root) core(cutoff int64) *programme.Programme {
	d := r.domain
	defer d.Undo(d.Mark())
	for method, f := range r.functions {
		if math.IsInf(r.bounds[method], -1) {
			continue
		}
		// Rows that are settled only under this cutoff lose their prices.
		prices := slices.Clone(f.prices)
		f.prepare()
		gap := f.gap(f.evaluate(1), cutoff)
		if gap >= 0 {
			f.fixVariables(gap)
		}
		f.prices = prices
		if gap < 0 || !d.Propagate() {
			return nil
		}
	}
	p := d.Restrict()
	r.run.Poll(d.TakeWork())
	return p
}

// newTree returns a search of a restriction of the programme. If that is nil, the search is over at once.
func (r *Root) newTree(p *programme.Programme, method Method, cutoff int64) *tree {
	t := &tree{root: r, history: &r.histories[method], cutoff: cutoff, done: p == nil}
	if t.done {
		return t
	}
	t.dualFunction = newDualFunction(r.run, programme.NewDomain(p))
	t.values = make([]float64, len(p.Variables))
	t.takePrices(r.functions[Linear].prices)
	if method == Linear {
		l := newLinear(t.dualFunction)
		if r.solvedLinear() {
			l.startFrom(r.warm)
		}
		t.relaxation = l
		return t
	}
	t.keepRows()
	t.takePrices(r.functions[Lagrangian].prices)
	t.relaxation = newLagrangian(t.dualFunction, r.reach)
	return t
}

func (r *Root) offer(agents []int) {
	run := r.run
	run.Poll(len(agents) + run.Agents)
	if run.Offer(agents, run.Objective(agents)) && run.Recording() {
		run.NarrateAgents(agents, "found", "An assignment worth %s is found.", run.Amount(run.Best.Cost).Grouped())
	}
}
