// Package bektur holds the methods of Bektur (2020), IJOCTA 10(1), which minimise the largest load.
package bektur

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// tabuSearch moves jobs out of the busiest agent. Its list holds the latest moves, first in, first out.
type tabuSearch struct {
	run *search.Run
	s   *search.Solution
	// length is the paper's MTLS.
	length, iteration int64
	// shiftUntil is by pair. Swaps are few, so their list is searched only for moves that would be chosen.
	shiftUntil []int64
	swaps      []tabuSwap
	// swapUntil holds, per job, when its last swap expires.
	swapUntil []int64
	best      []int
	byLoad    [2]int
}

type tabuSwap struct {
	jobs  [2]int
	until int64
}

func newTabuSearch(run *search.Run, length int) *tabuSearch {
	return &tabuSearch{
		run: run, s: search.NewSolution(run.Model), length: int64(length),
		shiftUntil: make([]int64, len(run.Cost)), swaps: make([]tabuSwap, length+1), swapUntil: make([]int64, run.Jobs),
	}
}

func (t *tabuSearch) forbids(x search.Exchange) bool {
	if x.Back == t.s.NoJob() {
		return t.iteration <= t.shiftUntil[t.s.Pair(x.To, x.Job)]
	}
	if t.iteration > min(t.swapUntil[x.Job], t.swapUntil[x.Back]) {
		return false
	}
	jobs := [2]int{min(x.Job, x.Back), max(x.Job, x.Back)}
	for _, swap := range t.swaps {
		if swap.jobs == jobs && t.iteration <= swap.until {
			return true
		}
	}
	return false
}

func (t *tabuSearch) record(x search.Exchange) {
	until := t.iteration + t.length
	if x.Back == t.s.NoJob() {
		t.shiftUntil[t.s.Pair(x.From, x.Job)] = until
		return
	}
	t.swaps[t.iteration%int64(len(t.swaps))] = tabuSwap{[2]int{min(x.Job, x.Back), max(x.Job, x.Back)}, until}
	t.swapUntil[x.Job], t.swapUntil[x.Back] = until, until
}

// rankOthers notes the two busiest agents after the busiest, so that a move's effect on the largest load takes no search.
func (t *tabuSearch) rankOthers(busiest int) {
	loads := t.s.Load
	t.byLoad = [2]int{search.Nobody, search.Nobody}
	for i, load := range loads {
		switch first, second := t.byLoad[0], t.byLoad[1]; {
		case i == busiest:
		case first == search.Nobody || load > loads[first]:
			t.byLoad = [2]int{i, first}
		case second == search.Nobody || load > loads[second]:
			t.byLoad[1] = i
		}
	}
}

// rest returns the largest load among the agents that a move to this one leaves alone.
func (t *tabuSearch) rest(to int) int64 {
	for _, i := range t.byLoad {
		if i != to && i != search.Nobody {
			return t.s.Load[i]
		}
	}
	return math.MinInt64
}

// choose returns the feasible shift or swap out of the busiest agent that leaves the smallest largest load, and that load.
// A tabu move counts only if it beats record.
func (t *tabuSearch) choose(record int64) (best search.Exchange, bestValue int64) {
	s, from := t.s, t.s.Busiest()
	t.rankOthers(from)
	bestValue = search.NoSolution
	cost, agents := s.Cost, s.Agents
	for to, members := range s.Members {
		rest := t.rest(to)
		for at := -1; at < len(members) && to != from && rest < bestValue; at++ {
			back := s.NoJob()
			if at >= 0 {
				back = members[at]
			}
			if cost[back*agents+from] == search.Forbidden {
				continue
			}
			loadFrom, loadTo := s.Load[from]+cost[back*agents+from], s.Load[to]-cost[back*agents+to]
			for _, job := range s.Members[from] {
				left, there := loadFrom-cost[job*agents+from], cost[job*agents+to]
				if left >= bestValue || there == search.Forbidden || loadTo+there >= bestValue {
					continue
				}
				x, value := search.Exchange{From: from, To: to, Job: job, Back: back}, max(left, loadTo+there, rest)
				if value < bestValue && (value < record || !t.forbids(x)) && s.Admits(x) {
					best, bestValue = x, value
				}
			}
		}
	}
	t.run.Poll(len(s.Members[from])*s.Jobs/4 + s.Agents)
	return best, bestValue
}

// search makes the given number of moves, and ends on the best solution it saw.
func (t *tabuSearch) search(iterations int64) {
	run, s := t.run, t.s
	record := s.Value()
	t.best = append(t.best[:0], s.Agent...)
	for ; iterations > 0 && run.Step(); iterations-- {
		t.iteration++
		x, value := t.choose(record)
		if value == search.NoSolution {
			continue
		}
		step, why := "tabu", "the best move out of the busiest agent that is not tabu"
		if value < record && t.forbids(x) {
			step, why = "aspire", "tabu, but allowed because it beats this search's best"
		}
		s.Apply(x)
		t.record(x)
		if run.Visit(s); value < record {
			record = value
			copy(t.best, s.Agent)
		}
		if run.Recording() {
			run.Narrate(s, step, "%s: %s. The largest load is %s.", s.Describe(x), why, s.Amount(value).Grouped())
		}
	}
	t.iteration += t.length
	s.Set(t.best)
}

func (t *tabuSearch) table() *search.Table {
	left := func(until int64) float64 { return float64(max(0, until-t.iteration)) }
	return t.s.NewTable("Iterations until the job may return to the agent, or swap back", func(i, j int) float64 {
		if t.s.Agent[j] == i {
			return left(t.swapUntil[j])
		}
		return left(t.shiftUntil[t.s.Pair(i, j)])
	})
}

// start builds a feasible solution, at random with the given probability and otherwise greedily, and reports whether it could.
func (t *tabuSearch) start(randomShare float64) bool {
	run, s := t.run, t.s
	how := "the given assignment"
	if !run.TakeStart(s) {
		const attempts = 20
		build := t.buildGreedily
		if how = "a greedy solution, which gives each job to the agent it loads least"; run.Random.Float() < randomShare {
			build, how = func() { run.PlaceRandomly(s) }, "a random solution"
		}
		for attempt := 0; attempt < attempts && !run.Stopped() && (attempt == 0 || slices.Contains(s.Agent, search.Nobody)); attempt++ {
			build()
		}
	}
	if !run.Repair(s) {
		return false
	}
	run.Visit(s)
	if run.Recording() {
		run.Narrate(s, "start", "Start from %s. The largest load is %s.", how, s.Amount(s.Value()).Grouped())
	}
	return true
}

func (t *tabuSearch) buildGreedily() {
	s := t.s
	s.Clear()
	for _, j := range t.run.Random.Permutation(s.Jobs) {
		best := search.Nobody
		for i, cost := range s.Costs(j) {
			if s.CanTake(i, j) && (best == search.Nobody || cost < s.Costs(j)[best]) {
				best = i
			}
		}
		s.Move(j, best)
	}
	t.run.Poll(s.Jobs * s.Agents)
}

// Plain is the tabu search that the paper compares MITS with.
type Plain struct {
	Iterations, ListLength int
	RandomShare            float64
}

// Run searches from one start.
func (p Plain) Run(run *search.Run) {
	t := newTabuSearch(run, p.ListLength)
	run.Inspect = func() search.State { return search.State{Table: t.table()} }
	iterations := int64(p.Iterations)
	if run.OpenEnded {
		iterations = math.MaxInt64
	}
	for tries := 0; (tries < 10 || run.OpenEnded) && run.Step(); tries++ {
		if t.start(p.RandomShare) {
			t.search(iterations)
			return
		}
	}
}

// ShortSearch is one short tabu search from a greedy start: a first answer for other solvers.
func ShortSearch(run *search.Run) {
	recorder := run.Recorder
	defer func() { run.Recorder = recorder }()
	run.Recorder = nil
	if t := newTabuSearch(run, 20); t.start(0) {
		t.search(int64(min(2*run.Jobs, 1+20_000_000*run.Agents/(run.Jobs*run.Jobs))))
	}
}
