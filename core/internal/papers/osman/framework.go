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
	starts     map[uint64]bool
	restarts   int
}

func newFramework(run *search.Run, penalty float64) *framework {
	return &framework{constructor: newConstructor(run), increment: penalty * run.CostStats().Range() / 10, starts: map[uint64]bool{}}
}

// repeat calls improve on one start after another.
func (f *framework) repeat(fruitless int, improve func()) {
	for failures := 0; !f.run.Stopped(); f.restarts++ {
		before := f.run.Best.Cost
		if f.start() {
			improve()
		}
		if failures++; f.run.Best.Cost < before {
			failures = 0
		}
		if fruitless == 0 || failures >= fruitless && !f.run.OpenEnded || !f.run.Step() {
			return
		}
	}
}

// start puts a feasible solution in place: the caller's, or else a construction on penalised costs, or else a random one.
func (f *framework) start() bool {
	run, s := f.run, f.s
	if run.TakeStart(s) && run.Repair(s) {
		return f.begin("")
	}
	// The constructions are a method of their own; a replay of a search skips to their result.
	recorder := run.Recorder
	run.Recorder = nil
	sentence := "Start from the best of Martello and Toth's four constructions"
	if f.restarts > 0 {
		sentence = "Restart from a construction that avoids the pairs of earlier good solutions"
	}
	feasible := f.best() && f.isNewStart()
	if !feasible && !run.Stopped() {
		sentence = "The construction gives nothing new, so start from a random solution"
		run.PlaceRandomly(s)
		feasible = run.Repair(s)
	}
	run.Recorder = recorder
	return feasible && f.begin(sentence)
}

func (f *framework) begin(sentence string) bool {
	f.searchBest = search.NoSolution
	f.visit()
	if f.run.Recording() && sentence != "" {
		step := "start"
		if f.restarts > 0 {
			step = "restart"
		}
		f.run.Narrate(f.s, step, "%s: %s.", sentence, f.s.Amount(f.s.Total).Grouped())
	}
	return true
}

func (f *framework) isNewStart() bool {
	hash := fnv.New64a()
	for _, i := range f.s.Agent {
		_, _ = hash.Write([]byte{byte(i), byte(i >> 8)})
	}
	if len(f.starts) > 10_000 {
		clear(f.starts)
	}
	seen := f.starts[hash.Sum64()]
	f.starts[hash.Sum64()] = true
	return !seen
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
