package branch

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/dual"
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
	// reducedCosts are those of the linear relaxation.
	reducedCosts []float64
	warm         *warmStart

	// reach is shared by the Lagrangian relaxations.
	reach float64

	// These are in use until each method's prices are ready.
	linear       *linear
	linearPrices []float64
	linearWork   int64
	ascent       *ascent
}

// NewRoot writes the run's model as a programme. It must have rules, and no homeless job.
func NewRoot(run *search.Run) *Root {
	p := programme.New(run.Model)
	r := &Root{run: run, domain: programme.NewDomain(p), values: make([]float64, len(p.Variables))}
	r.least, r.most = run.CostRange()
	run.Poll(setUpWork * p.Size)
	if !r.domain.Propagate() {
		run.Raise(search.NoSolution)
		return r
	}
	for method := range methods {
		r.functions[method] = newDualFunction(run, r.domain)
		r.bounds[method] = math.Inf(-1)
		r.histories[method].byVariable = make([][2]tally, len(p.Variables))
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

// AdvanceLinear works on the linear relaxation for a while, and reports whether it is finished or given up.
func (r *Root) AdvanceLinear() (done bool) {
	f := r.functions[Linear]
	before := r.run.Work
	if r.linear == nil {
		f.prepare()
		if r.IsLarge() {
			r.guessPrices(f)
			if r.HasKnapsacks() && r.run.Jobs > mostLinearJobs || len(f.openers.free) > 0 {
				// Subgradient steps get further than the simplex method would, and sooner.
				return true
			}
			if !r.HasKnapsacks() {
				r.linearWork = -largeLinearWork
			}
		}
		r.linear = newLinear(f)
		r.linear.setBounds()
		r.linearPrices = slices.Clone(f.prices)
	}
	value, outcome := r.linear.advance(math.Inf(1), rootPivots)
	if value > r.bounds[Linear] || outcome == dual.Optimal {
		r.record(Linear, value)
		copy(r.linearPrices, f.prices)
	}
	if r.linearWork += r.run.Work - before; outcome == dual.Unfinished && r.linearWork < mostLinearWork {
		return false
	}
	if Debug {
		println("root lp", int64(r.bounds[Linear])+r.domain.Cost, "pivots", r.linear.simplex.Pivots, "at", r.run.Work/1000)
	}
	if outcome != dual.Unfinished {
		r.warm = r.linear.warmStart(len(r.values))
	}
	copy(r.values, r.linear.simplex.Values)
	f.prices = r.linearPrices
	f.evaluate(1)
	r.reducedCosts = slices.Clone(f.reduced)
	r.linear = nil
	return true
}

// AdvanceLagrangian goes on from the linear relaxation's prices by subgradient steps, where those can gain anything.
// It reports whether it is finished.
func (r *Root) AdvanceLagrangian() (done bool) {
	if !r.Offers(Lagrangian) {
		return true
	}
	f := r.functions[Lagrangian]
	if r.ascent == nil {
		copy(f.prices, r.functions[Linear].prices)
		f.keepRows()
		r.ascent = newAscent(f, min(typicalCost(f.Variables), f.gap(r.bounds[Linear], r.cutoff())+1))
		if r.IsLarge() && len(f.openers.free) == 0 {
			// Without openers the guess is close already.
			r.ascent.stepsLeft = largeAscentSteps
		}
		r.reach = r.ascent.aim * firstTargetShare
	}
	done = r.ascent.advance()
	r.record(Lagrangian, r.ascent.bound)
	if !done {
		return false
	}
	if Debug {
		println("root lagr", int64(r.ascent.bound)+r.domain.Cost, "left", r.ascent.stepsLeft, "at", r.run.Work/1000)
	}
	f.prices = r.ascent.boundPrices
	if r.Leader() == Lagrangian {
		r.values = r.ascent.values
	}
	if !r.SolvedLinear() {
		f.evaluate(1)
		f.chargeForSize()
		r.reducedCosts = slices.Clone(f.reduced)
	}
	r.ascent = nil
	return true
}

// IsLarge reports whether the programme is so large that a proof is a long way off.
func (r *Root) IsLarge() bool { return r.domain.Size > largeProgramme }

// SolvedLinear reports whether the linear relaxation was small enough to be solved.
func (r *Root) SolvedLinear() bool { return r.warm != nil }

// Offers reports whether a method is worth using once the linear relaxation has been tried.
func (r *Root) Offers(method Method) bool {
	if method == Linear {
		return r.SolvedLinear() || !r.HasKnapsacks()
	}
	return r.HasKnapsacks() || !r.SolvedLinear()
}

// lift returns what the knapsacks add to the bound at the root.
func (r *Root) lift() float64 { return r.bounds[Lagrangian] - r.bounds[Linear] }

// Leader returns the method whose bound at the root is clearly the better.
func (r *Root) Leader() Method {
	if r.lift() > leastLead || !r.SolvedLinear() {
		return Lagrangian
	}
	return Linear
}

// HasKnapsacks reports whether the Lagrangian bound can be better than the linear.
func (r *Root) HasKnapsacks() bool {
	isKnapsack := func(row programme.Row) bool { return row.Kind == programme.LimitRow && row.Heaviest > 1 }
	return slices.ContainsFunc(r.domain.Rows, isKnapsack)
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
	r.run.Poll(d.Work)
	d.Work = 0
	return p
}

// newTree returns a search of a restriction of the programme. If that is nil, the search is over at once.
func (r *Root) newTree(p *programme.Programme, method Method, cutoff int64) *Tree {
	t := &Tree{root: r, history: &r.histories[method], cutoff: cutoff, done: p == nil}
	if t.done {
		return t
	}
	t.dualFunction = newDualFunction(r.run, programme.NewDomain(p))
	t.values = make([]float64, len(p.Variables))
	t.takePrices(r.functions[Linear].prices)
	if method == Linear {
		l := newLinear(t.dualFunction)
		if r.SolvedLinear() {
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

// narrateBranch records a decision of a search for a proof, with the pairs that are fixed so far.
func (r *Root) narrateBranch(t *Tree, d decision) {
	run := r.run
	if !run.Recording() || !t.narrates {
		return
	}
	variable := t.Variables[d.variable]
	agent := run.AgentName(int(variable.Agent))
	choice := [2]string{"close ", "open "}[d.value] + agent
	if variable.Job != programme.None {
		job := run.JobName(int(variable.Job))
		choice = [2]string{"keep " + job + " from ", "give " + job + " to "}[d.value] + agent
	}
	shown := t.Agents(t.Ones(nil))
	if d.isSecond {
		run.NarrateAgents(shown, "back", "That leads to nothing within the target, so %s.", choice)
	} else {
		run.NarrateAgents(shown, "branch", "The bound leaves room, so try this: %s.", choice)
	}
}

// ResourcePrices returns what the linear relaxation charges for a unit of each agent's resources, indexed like the
// model's Capacity. A minimum makes that negative.
func (r *Root) ResourcePrices() []float64 {
	prices := make([]float64, len(r.run.Capacity))
	for at, row := range r.domain.Rows {
		if row.Kind == programme.LimitRow {
			prices[int(row.Agent)*r.run.Resources+int(row.Resource)] = -r.functions[Linear].prices[at]
		}
	}
	return prices
}

// Rounded returns the pairs that the relaxation has more than half of, as agents by place with some Nobody.
func (r *Root) Rounded() []int {
	var ones []int32
	counts := make([]int, r.run.Jobs)
	for v, variable := range r.domain.Variables {
		if j := int(variable.Job); j != programme.None && r.values[v] > 0.5 && counts[j] < r.run.Need(j) {
			counts[j]++
			ones = append(ones, int32(v))
		}
	}
	return r.domain.Partial(ones)
}
