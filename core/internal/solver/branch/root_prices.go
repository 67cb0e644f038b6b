package branch

import (
	"math"
	"slices"

	"gaplab/core/internal/solver/dual"
	"gaplab/core/internal/solver/programme"
)

// rootLinear is the linear relaxation of the whole programme, while it is being solved.
type rootLinear struct {
	*linear
	// bestPrices are those of the best bound so far. Sleeping columns keep that from rising steadily.
	bestPrices []float64
	workLeft   int64
}

// AdvanceLinear works on the linear relaxation for a while, and reports whether it is finished or given up.
func (r *Root) AdvanceLinear() (done bool) {
	if r.linear == nil {
		if r.linear = r.beginLinear(); r.linear == nil {
			return true
		}
	}
	l := r.linear
	before := r.run.Work
	value, outcome := l.advance(math.Inf(1), rootPivots)
	if value > r.bounds[Linear] || outcome == dual.Optimal {
		r.record(Linear, value)
		copy(l.bestPrices, l.prices)
	}
	if l.workLeft -= r.run.Work - before; outcome == dual.Unfinished && l.workLeft > 0 {
		return false
	}
	if outcome != dual.Unfinished {
		r.warm = l.warmStart()
	}
	copy(r.values, l.simplex.Values)
	copy(l.prices, l.bestPrices)
	l.evaluate(1)
	r.reducedCosts = slices.Clone(l.reduced)
	r.linear = nil
	return true
}

// beginLinear returns nil where subgradient steps get further than the simplex method would, and sooner.
func (r *Root) beginLinear() *rootLinear {
	f := r.functions[Linear]
	f.prepare()
	work := int64(mostLinearWork)
	if r.IsLarge() {
		r.guessPrices(f)
		switch knapsacks := r.hasKnapsacks(); {
		case len(f.openers.free) > 0 || knapsacks && r.run.Jobs > mostLinearJobs:
			return nil
		case !knapsacks:
			work = largeLinearWork
		}
	}
	l := &rootLinear{linear: newLinear(f), bestPrices: slices.Clone(f.prices), workLeft: work}
	l.setBounds()
	return l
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
		r.reach = max(leastReach, r.ascent.aim*firstTargetShare)
	}
	done = r.ascent.advance()
	r.record(Lagrangian, r.ascent.bound)
	if !done {
		return false
	}
	f.prices = r.ascent.boundPrices
	if r.Leader() == Lagrangian {
		r.values = r.ascent.values
	}
	if !r.solvedLinear() {
		f.evaluate(1)
		f.chargeForSize()
		r.reducedCosts = slices.Clone(f.reduced)
	}
	r.ascent = nil
	return true
}

// IsLarge reports whether the programme is so large that a proof is a long way off.
func (r *Root) IsLarge() bool { return r.domain.Size > largeProgramme }

func (r *Root) solvedLinear() bool { return r.warm != nil }

// hasKnapsacks reports whether the Lagrangian bound can be better than the linear.
func (r *Root) hasKnapsacks() bool {
	isKnapsack := func(row programme.Row) bool { return row.Kind == programme.LimitRow && row.Heaviest > 1 }
	return slices.ContainsFunc(r.domain.Rows, isKnapsack)
}

// Offers reports whether a method is worth using, once the linear relaxation has been tried.
func (r *Root) Offers(method Method) bool {
	if method == Linear {
		return r.solvedLinear() || !r.hasKnapsacks()
	}
	return r.hasKnapsacks() || !r.solvedLinear()
}

// lift returns what the knapsacks add to the bound at the root.
func (r *Root) lift() float64 { return r.bounds[Lagrangian] - r.bounds[Linear] }

// Leader returns the method with the better bound at the root. Where they are level, that is the linear one.
func (r *Root) Leader() Method {
	if r.lift() > leastLead || !r.solvedLinear() {
		return Lagrangian
	}
	return Linear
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
	for v, value := range r.values {
		if value > 0.5 {
			ones = append(ones, int32(v))
		}
	}
	return r.domain.Partial(ones)
}
