package auto

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/branch"
)

// ruledLoadSolver solves for the least largest load under [search.Rules]. It asks whether some assignment has no load
// above a target, as a model of total cost in which the load is one more resource.
type ruledLoadSolver struct {
	schedule
	// No load lies outside these.
	minLoad, maxLoad int64
	// Each question has a copy of model, for a target of its own.
	model *loadModel
}

func newRuledLoadSolver(run *search.Run, heuristics bool) *ruledLoadSolver {
	s := &ruledLoadSolver{schedule: schedule{run: run}}
	s.addStep(s.boundByJobs)
	s.addStep(s.weighLoads)
	if run.Worker == 0 {
		s.addTask(always(evenShare), (&loadQuestion{solver: s, rising: true, heuristics: heuristics}).advance)
	}
	s.addTask(always(evenShare), (&loadQuestion{solver: s, heuristics: true}).advance)
	return s
}

// boundByJobs also uses that the largest load is at least the mean.
func (s *ruledLoadSolver) boundByJobs() {
	run := s.run
	loads := newLoadRange(run.Model)
	s.minLoad, s.maxLoad = slices.Min(loads.least), slices.Max(loads.most)
	least, _ := run.CostRange()
	mean := least / int64(run.Agents)
	if least%int64(run.Agents) > 0 {
		mean++
	}
	run.Raise(max(mean, loads.boundByJobs()))
}

// weighLoads builds the load model, with weights from the linear relaxation.
func (s *ruledLoadSolver) weighLoads() {
	run := s.run
	every := make([]int, run.Resources)
	for k := range every {
		every[k] = k
	}
	// At a target below the bound, some load is sure to be in excess.
	s.model = newLoadModel(run.Model, every, true, max(s.minLoad, run.Best.Bound-1))
	rules := *run.Rules
	rules.Minimum = make([]int64, 0, len(s.model.Capacity))
	for i := range run.Agents {
		rules.Minimum = append(append(rules.Minimum, run.Minimums(i)...), s.minLoad)
	}
	s.model.Rules = &rules
	s.model.Cost = run.Cost
	prices := branch.Balance(run, s.model.Model)
	s.model.weigh(run.Model, loadWeights(run.Agents, func(i int) float64 {
		return prices[i] + leastRuledWeight/float64(run.Agents)
	}))
	run.Poll(greedyWork(len(s.model.Demand)))
}

// loadQuestion asks about one target after another, from the bound up or from the incumbent down.
// Its steps grow while the answers come quickly.
type loadQuestion struct {
	solver             *ruledLoadSolver
	rising, heuristics bool
	target, step       int64
	sub                *search.Run
	subSolver          Solver
	// patience is the work after which a target that is further than one step away is given up.
	patience int64
}

func (q *loadQuestion) advance() {
	run := q.solver.run
	if q.sub == nil || q.target < run.Best.Bound || q.target >= run.Best.Cost {
		q.ask()
	}
	q.subSolver.Advance()
	switch best := q.sub.Best; {
	case run.Stopped():
	case best.Agents != nil:
		run.Current = run.Objective(best.Agents)
		run.Offer(best.Agents, run.Current)
		narrateLoad(run, "found", "An assignment with a largest load of %s is found.", run.Current)
		q.conclude(!q.rising)
	case best.Proved() && q.target == q.solver.maxLoad:
		run.Raise(search.NoSolution)
	case best.Proved():
		run.Raise(q.target + 1)
		narrateLoad(run, "raise", "Nothing better is within the target, so the bound moves to %s.", run.Best.Bound)
		q.conclude(q.rising)
	case q.step > 1 && q.sub.Work > q.patience:
		q.patience += q.patience / patienceGrowthDivisor
		q.conclude(false)
	}
}

// conclude doubles the step after the answer that was hoped for, and otherwise shortens it.
func (q *loadQuestion) conclude(asHoped bool) {
	if asHoped {
		q.step = 2 * min(q.step, math.MaxInt64/4)
	} else {
		q.step = max(1, q.step/stepShrinkage)
	}
	q.sub = nil
}

func (q *loadQuestion) ask() {
	s := q.solver
	run := s.run
	low, high := run.Best.Bound, min(run.Best.Cost-1, s.maxLoad)
	half := max(1, (high-low+1)/2)
	if q.patience == 0 {
		q.patience = int64(firstPatience + patiencePerCell*len(run.Demand))
		q.step = half
		if q.rising {
			q.step = max(1, low/firstStepDivisor)
		}
	}
	q.step = min(q.step, half)
	switch {
	case q.rising:
		q.target = low + q.step - 1
	case run.Best.Agents == nil:
		// Any assignment will do, and there may be none.
		q.target, q.step = high, 1
		q.patience = 0
	default:
		q.target = high - q.step + 1
	}
	model := s.model.clone()
	model.setTarget(q.target)
	q.sub = run.Sub(model.Model)
	q.sub.Start = run.Start
	if run.Best.Agents != nil {
		q.sub.Start = slices.Clone(run.Best.Agents)
	}
	q.sub.Best.Cost = model.cutoff(q.target) + 1
	q.subSolver = newRuledSolver(q.sub, q.heuristics)
	narrateLoad(run, "target", "Is there an assignment with no load above %s?", q.target)
}
