package auto

import (
	"slices"

	"gaplab/core/internal/papers/bektur"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/columns"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/solver/neighbourhood"
)

// bottleneckSolver solves for the least largest load, through load models with one target after another.
type bottleneckSolver struct {
	schedule
	// The largest load lies between minLoad and maxLoad, and no load is further from zero than magnitude.
	minLoad, maxLoad int64
	magnitude        float64
	// weights are the dual values of the loads in the linear relaxation, scaled to a mean of 1.
	weights []float64
	// Each task has a copy of model, for a target of its own.
	model      *loadModel
	duals      *lagrange.Duals
	candidates [][]int
	// incumbent is for looking at the best solution's loads. It is brought up to date before each use.
	incumbent *search.Solution
}

func newBottleneckSolver(run *search.Run, heuristics bool) *bottleneckSolver {
	s := &bottleneckSolver{schedule: schedule{run: run}, incumbent: search.NewSolution(run.Model)}
	s.addStep(s.boundByJobs)
	s.addStep(s.searchByTabu)
	s.addStep(s.boundLinear)
	s.addStep(s.boundByWeights)
	if run.Worker == 0 {
		s.addStep(s.addProvers)
	}
	if heuristics {
		s.addStep(s.addHeuristics)
	}
	return s
}

func (s *bottleneckSolver) boundByJobs() {
	loads := newLoadRange(s.run.Model)
	s.maxLoad = slices.Max(loads.most)
	s.minLoad = slices.Max(loads.least)
	s.magnitude = float64(s.maxLoad) - float64(slices.Min(loads.least))
	s.run.Raise(loads.boundByJobs())
}

func (s *bottleneckSolver) searchByTabu() { bektur.ShortSearch(s.run) }

// boundLinear solves the linear relaxation, without the capacities if they would make that slow.
func (s *bottleneckSolver) boundLinear() {
	run := s.run
	resources := bindingResources(run.Model, s.highestTarget())
	if run.Agents*(len(resources)+1) > mostBalanceRows {
		resources = nil
	}
	model := newLoadModel(run.Model, resources, true, s.highestTarget())
	duals := lagrange.NewDuals(model.Model)
	bound := duals.Balance(run, s.minLoad, s.magnitude)
	if bound > s.maxLoad {
		bound = search.NoSolution
	}
	run.Raise(bound)
	s.weights = loadWeights(run.Agents, func(i int) float64 { return duals.Prices(i)[model.loadResource()] })
}

// boundByWeights builds the load model, and bounds the largest load by that model's cost.
func (s *bottleneckSolver) boundByWeights() {
	run := s.run
	highest := s.highestTarget()
	s.model = newLoadModel(run.Model, bindingResources(run.Model, highest), run.CostStats().Least >= 0, highest)
	s.model.weigh(run.Model, s.weights)
	s.duals = lagrange.NewDuals(s.model.Model)
	s.duals.ImproveLinear(run)
	s.candidates = s.duals.Candidates(diveCandidates)
	s.duals.ImproveLagrangian(run, s.candidates, min(mostBoundSteps, run.Jobs), s.model.cutoff(highest))
	if s.duals.Bound == search.NoSolution {
		run.Raise(search.NoSolution)
	} else {
		run.Raise(s.model.loadBound(s.duals.Bound))
	}
	narrateLoad(run, "price", "Weights on the agents' loads prove that nothing beats %s.", run.Best.Bound)
}

// highestTarget returns the largest load that would improve on the incumbent.
func (s *bottleneckSolver) highestTarget() int64 { return min(s.run.Best.Cost-1, s.maxLoad) }

// dualsFor returns the dual values for a copy of the model, with those of the loads raised.
func (s *bottleneckSolver) dualsFor(model *loadModel) *lagrange.Duals {
	duals := s.duals.For(model.Model)
	if model.loadIsResource {
		extra := slices.Clone(model.weights)
		for i := range extra {
			extra[i] *= loadDualFactor
		}
		duals.RaiseLastResource(extra)
	}
	return duals
}

// narrateLoad records the incumbent with a sentence about a load.
func narrateLoad(run *search.Run, step, format string, load int64) {
	if run.Recording() && load != search.NoSolution {
		run.NarrateBest(step, format, run.Amount(load).Grouped())
	}
}

// offer takes an assignment of a load model, and judges it by its largest load and not by that model's cost.
func (s *bottleneckSolver) offer(agents []int, _ int64) {
	run := s.run
	run.Poll(run.Jobs)
	run.Current = run.Objective(agents)
	if run.Current <= s.highestTarget() {
		run.Offer(agents, run.Current)
		narrateLoad(run, "found", "An assignment with a largest load of %s is found.", run.Current)
	}
}

// addProvers adds branch and bound, and branch and price if its master programme is small enough.
func (s *bottleneckSolver) addProvers() {
	model := s.model.clone()
	tree := lagrange.NewTree(s.run, s.dualsFor(model), nil)
	tree.Found = s.offer
	s.addTask(always(evenShare), (&loadProver{solver: s, model: model, tree: tree}).advance)
	if !model.loadIsResource {
		return
	}
	if layout := columns.NewLayout(s.run, model.Model); layout != nil {
		model := s.model.clone()
		tree := columns.NewTree(s.run, s.dualsFor(model), s.candidates, layout)
		tree.Found = s.offer
		s.addTask(always(evenShare), (&loadProver{solver: s, model: model, tree: tree}).advance)
	}
}

func (s *bottleneckSolver) addHeuristics() {
	if !s.model.loadIsResource {
		s.addTask(always(tabuShare), s.searchByTabu)
		return
	}
	s.addChains()
	s.addRepacking()
	s.addRootDives()
	s.addNeighbourhoodSearch()
}

// addChains adds ejection chains that treat any load which is no improvement as an overload.
func (s *bottleneckSolver) addChains() {
	run := s.run
	model := s.model.clone()
	chains := ejection.New(run, model.Model, s.duals, ejection.Defaults())
	chains.Found = func(solution *search.Solution) { s.offer(solution.Agent, solution.Total) }
	target := int64(search.NoSolution)
	s.addTask(always(evenShare), func() {
		if target != s.highestTarget() {
			target = s.highestTarget()
			chains.Adopt(run.Best.Agents)
			chains.SetCapacity(model.loadResource(), target)
		}
		chains.Round()
	})
}

// addRepacking adds a walk that, like the chains, treats any load which is no improvement as an overload.
func (s *bottleneckSolver) addRepacking() {
	run := s.run
	model := s.model.clone()
	walk := neighbourhood.NewRepacker(run, s.dualsFor(model), s.candidates)
	walk.Found = func(solution *search.Solution) { s.offer(solution.Agent, solution.Total) }
	target := int64(search.NoSolution)
	s.addTask(always(evenShare), func() {
		for end := run.Work + repackTurnWork; run.Work < end && !run.Stopped() && !run.Best.Proved(); {
			if target != s.highestTarget() {
				target = s.highestTarget()
				walk.Adopt(run.Best.Agents)
				walk.SetCapacity(model.loadResource(), target)
			}
			walk.Try(model.totalWeight * (float64(run.Best.Cost) - float64(run.Best.Bound)))
		}
	})
}

// addRootDives adds dives for a target well below the incumbent.
func (s *bottleneckSolver) addRootDives() {
	run := s.run
	model := s.model.clone()
	d := newDiver(run, s.dualsFor(model), s.candidates, s.offer)
	s.addDives(d, model, func() int64 {
		target := s.highestTarget()
		if run.Best.Agents != nil {
			target -= int64(diveAmbition * run.Random.Float() * float64(target-run.Best.Bound))
		}
		return target
	})
}

// addNeighbourhoodSearch adds dives for any improvement, from the incumbent with its busiest agents' jobs set free.
func (s *bottleneckSolver) addNeighbourhoodSearch() {
	run := s.run
	model := s.model.clone()
	duals := s.dualsFor(model)
	d := newDiver(run, duals, s.candidates, s.offer)
	large := neighbourhood.NewDestroyer(run, duals, s.candidates)
	d.TreeWork = neighbourhoodWork
	d.start = func() []int {
		if run.Best.Agents == nil {
			return nil
		}
		return large.Destroy(run.Best.Agents, d.TreeJobs(), s.agentsAbove(model.target))
	}
	s.addDives(d, model, s.highestTarget)
}

// addDives adds a task that gives each dive a target, and abandons a dive whose target the incumbent has reached.
func (s *bottleneckSolver) addDives(d *diver, model *loadModel, nextTarget func() int64) {
	d.AimAtCutoff = true
	s.addTask(always(evenShare), func() {
		if model.target > s.highestTarget() {
			d.diving = false
		}
		if !d.diving {
			model.setTarget(nextTarget())
		}
		d.advance(model.cutoff(model.target))
	})
}

// agentsAbove lists the agents whose load in the incumbent exceeds target.
func (s *bottleneckSolver) agentsAbove(target int64) []int {
	s.incumbent.Set(s.run.Best.Agents)
	var agents []int
	for i, load := range s.incumbent.Load {
		if load > target {
			agents = append(agents, i)
		}
	}
	return agents
}
