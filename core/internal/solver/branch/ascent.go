package branch

import (
	"math"
	"slices"
)

// ascent climbs towards the function's maximum with no estimate of it. It aims a little above the best value so far,
// and lowers that aim whenever it has gone a while without a gain.
type ascent struct {
	*lagrangian
	// level is the best value so far, at the prices in best. While the function is narrowed, it is no bound.
	level    float64
	narrowed bool
	// bound is the best value that is one, at boundPrices.
	bound       float64
	boundPrices []float64

	aim, leastAim       float64
	failures, stepsLeft int
	workLeft            int64
	// values holds a running mean of the choices.
	values []float64
}

func newAscent(f *dualFunction, aim float64) *ascent {
	f.prepare()
	return &ascent{
		lagrangian:  newLagrangian(f, aim),
		level:       math.Inf(-1),
		bound:       math.Inf(-1),
		boundPrices: slices.Clone(f.prices),
		aim:         aim,
		leastAim:    aim / aimRange,
		stepsLeft:   mostAscentSteps,
		workLeft:    min(leastAscentWork+ascentWorkPerSize*int64(f.Size), mostAscentWork),
		values:      make([]float64, len(f.Variables)),
	}
}

// advance takes a few steps, and reports whether the ascent is over.
func (a *ascent) advance() (done bool) {
	before := a.run.Work
	for v := range a.values {
		a.values[v] *= 1 - valueAveraging
	}
	for turn := 0; turn < ascentStepsPerTurn && !done; turn++ {
		value := a.observe(a.values, valueAveraging/ascentStepsPerTurn)
		a.adaptAim(value)
		if !a.narrowed {
			a.noteBound(value)
			a.narrowed = turn == 0 && a.narrow()
		}
		a.stepsLeft--
		done = a.solves && !a.narrowed || a.aim < a.leastAim || a.stepsLeft <= 0
		a.step(a.level+a.aim-value, false)
	}
	if a.narrowed {
		a.narrowed = false
		copy(a.prices, a.best)
		a.prepare()
		a.level = a.evaluate(1)
		if a.noteBound(a.level); a.level < a.bound {
			// The steps went beyond what the pairs left could tell.
			copy(a.prices, a.boundPrices)
			copy(a.best, a.boundPrices)
			a.level = a.bound
			a.aim /= 2
		}
	}
	a.workLeft -= a.run.Work - before
	return done || a.workLeft < 0
}

func (a *ascent) noteBound(value float64) {
	if value > a.bound {
		a.bound = value
		copy(a.boundPrices, a.prices)
	}
}

func (a *ascent) adaptAim(value float64) {
	gain := value - a.level
	if gain > 0 {
		a.level = value
		copy(a.best, a.prices)
	}
	if a.failures++; gain > leastGainShare*a.aim && a.level > a.bound {
		a.failures = 0
	}
	if gain > greatGainShare*a.aim {
		a.aim *= aimGrowth
	} else if a.failures > ascentPatience {
		a.failures = 0
		a.aim /= 2
	}
}
