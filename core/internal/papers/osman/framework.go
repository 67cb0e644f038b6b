package osman

import (
	"hash/fnv"

	"gaplab/core/internal/search"
)

// Restarts is the long-term strategy of section 3.
type Restarts struct {
	// Fruitless is how many restarts in a row may fail to improve. With 0 the search runs once.
	Fruitless int
	// Penalty is δ, in tenths of the range of the costs: exactly the paper's unit on its instances.
	Penalty float64
}

// framework is the paper's Figure 1: start, improve, and restart elsewhere.
type framework struct {
	*constructor
	// increment is what a pair's penalty grows by each time it is part of a search's best solution.
	increment float64
	// searchBest is the cost of the best solution since the last start.
	searchBest int64
	// starts holds the hashes of the constructions that were started from.
	starts   map[uint64]bool
	restarts int
}

func newFramework(run *search.Run, penalty float64) *framework {
	return &framework{
		constructor: newConstructor(run),
		increment:   penalty * run.CostStats().Range() / penaltySteps,
		starts:      map[uint64]bool{},
	}
}

// repeat calls improve on one start after another.
func (f *framework) repeat(fruitless int, improve func()) {
	run := f.run
	failures := 0
	for !run.Stopped() {
		before := run.Best.Cost
		if f.start() {
			improve()
		}
		if run.Best.Cost < before {
			failures = 0
		} else {
			failures++
		}
		exhausted := failures >= fruitless && !run.OpenEnded
		if fruitless == 0 || exhausted || !run.Step() {
			return
		}
		f.restarts++
	}
}

// start puts a feasible solution in place, and reports whether it could.
func (f *framework) start() bool {
	if f.run.TakeStart(f.s) && f.run.Repair(f.s) {
		f.beginSearch()
		return true
	}
	var sentence string
	var feasible bool
	// The constructions are a method of their own, so a search's replay skips to their result.
	f.run.Unrecorded(func() { sentence, feasible = f.buildStart() })
	if feasible {
		f.beginSearch()
		f.narrateStart(sentence)
	}
	return feasible
}

// buildStart tries a construction, and then a random solution. The sentence says which it used.
func (f *framework) buildStart() (sentence string, feasible bool) {
	if f.constructBest() && f.isNewStart() {
		if f.restarts > 0 {
			return "Restart from a construction that avoids the pairs of earlier good solutions", true
		}
		return "Start from the best of Martello and Toth's four constructions", true
	}
	if f.run.Stopped() {
		return "", false
	}
	f.run.PlaceRandomly(f.s)
	return "The construction gives nothing new, so start from a random solution", f.run.Repair(f.s)
}

// isNewStart remembers the solution, and reports whether it is new.
func (f *framework) isNewStart() bool {
	hash := fnv.New64a()
	for _, i := range f.s.Agent {
		_, _ = hash.Write([]byte{byte(i), byte(i >> 8)})
	}
	if len(f.starts) > rememberedStarts {
		clear(f.starts)
	}
	seen := f.starts[hash.Sum64()]
	f.starts[hash.Sum64()] = true
	return !seen
}

func (f *framework) beginSearch() {
	f.searchBest = search.NoSolution
	f.visit()
}

func (f *framework) narrateStart(sentence string) {
	if !f.run.Recording() {
		return
	}
	step := "start"
	if f.restarts > 0 {
		step = "restart"
	}
	f.run.Narrate(f.s, step, "%s: %s.", sentence, f.s.Amount(f.s.Total).Grouped())
}

// visit reports whether the solution is the best since the last start, and if so adds it to the long-term memory.
func (f *framework) visit() bool {
	f.run.Visit(f.s)
	if f.s.Total >= f.searchBest {
		return false
	}
	f.searchBest = f.s.Total
	for j, i := range f.s.Agent {
		f.penalty[f.s.Pair(i, j)] += f.increment
	}
	f.run.Poll(f.s.Jobs)
	return true
}
