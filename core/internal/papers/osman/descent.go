package osman

import "gaplab/core/internal/search"

// Descent is the λ-interchange descent of section 3.1.
type Descent struct {
	// Lambda is 1 or 2. With 2, a 1-interchange descent comes first, as in the paper's LS2FA.
	Lambda    int
	Selection Selection
	Restarts  Restarts
}

// Run descends from each start to a local optimum.
func (d Descent) Run(run *search.Run) {
	f := newFramework(run, d.Restarts.Penalty)
	moves := newNeighbourhood(run, f.s)
	run.Inspect = func() search.State { return d.state(f) }
	f.repeat(d.Restarts.Fruitless, func() { d.descend(f, moves) })
}

func (d Descent) descend(f *framework, moves *neighbourhood) {
	run := f.run
	for run.Step() {
		if !d.improveByExchange(f, moves) {
			break
		}
	}
	for d.Lambda == 2 && run.Step() {
		if !d.improveByDoubleExchange(f, moves.order) {
			break
		}
	}
	if run.Recording() && !run.Stopped() {
		cost := run.Amount(f.s.Total).Grouped()
		run.Narrate(f.s, "optimum", "No exchange improves on %s: this is a local optimum.", cost)
	}
}

// improveByExchange makes an improving 1-interchange, and reports whether there was one.
func (d Descent) improveByExchange(f *framework, moves *neighbourhood) bool {
	s := f.s
	m, found := moves.choose(d.Selection, nil)
	if !found || m.change >= 0 {
		return false
	}
	s.Apply(m.Exchange)
	f.visit()
	if f.run.Recording() {
		f.run.Narrate(s, "move", "%s: %s, %s.", s.Describe(m.Exchange), s.Signed(m.change), d.Selection.describe())
	}
	return true
}

// improveByDoubleExchange makes an improving 2-interchange, and reports whether there was one.
func (d Descent) improveByDoubleExchange(f *framework, order []int) bool {
	s := f.s
	x := chooseDoubleExchange(f.run, s, order, d.Selection)
	if x.change() == 0 || f.run.Stopped() {
		return false
	}
	x.apply(s)
	f.visit()
	if f.run.Recording() {
		f.run.Narrate(s, "double", "Trade %s for %s: %s.",
			x.out.describe(s, x.from), x.back.describe(s, x.to), s.Signed(x.change()))
	}
	return true
}

func (d Descent) state(f *framework) search.State {
	state := search.State{Gauges: []search.Gauge{{Name: "Restarts", Value: float64(f.restarts)}}}
	if d.Restarts.Fruitless > 0 {
		state.Table = f.s.NewTable("Long-term penalty", func(i, j int) float64 {
			return f.penalty[f.s.Pair(i, j)] * f.s.Unit()
		})
	}
	return state
}
