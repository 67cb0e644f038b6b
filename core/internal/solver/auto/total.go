package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/solver/neighbourhood"
)

// totalSolver solves for the least total cost.
type totalSolver struct {
	schedule
	duals      *lagrange.Duals
	candidates [][]int
	prover     *lagrange.Prover
	chains     *ejection.Search
	// chainsBest is the cost of the best solution that the chains know of.
	chainsBest int64
}

func newTotalSolver(run *search.Run, heuristics bool) *totalSolver {
	s := &totalSolver{schedule: schedule{run: run}, chainsBest: search.NoSolution}
	proves := run.Worker == 0
	s.addStep(func() { offerGreedy(run) })
	if len(run.Cost) > largeModel {
		// The linear relaxation may take long, and a run that ends first should still have a bound.
		s.addStep(func() { run.Raise(lagrange.NewDuals(run.Model).Bound) })
	}
	s.addStep(s.boundLinear)
	if proves && len(run.Cost) <= smallModel {
		s.addStep(s.prepareQuickProof)
		s.addStage(s.tryQuickProof)
	}
	s.addStage(s.firstAnswer())
	if heuristics && len(run.Cost) > largeModel {
		s.addStage(s.firstDive())
		s.addStage(s.firstAnswer())
	}
	s.addStep(func() { s.boundLagrangian(min(mostBoundSteps, run.Jobs*run.Jobs/boundStepsDivisor+leastBoundSteps)) })
	if proves {
		s.addTask(s.proverShare, func() { s.prover.Advance() })
		s.addStep(s.addBranchAndPrice)
		s.addStep(s.addPooledProof)
		s.addStep(s.addDiscountProof)
	}
	if heuristics {
		s.addStep(s.addHeuristics)
	}
	return s
}

func (s *totalSolver) boundLinear() {
	s.duals = lagrange.NewDuals(s.run.Model)
	s.duals.ImproveLinear(s.run)
	s.duals.AddSurcharge()
	s.candidates = s.duals.Candidates(diveCandidates)
	s.raiseTo(s.duals.Bound, "price", "Prices on the capacities")
}

// boundLagrangian also sets up branch and bound, which starts from the multipliers that it finds.
func (s *totalSolver) boundLagrangian(steps int) {
	run := s.run
	s.duals.ImproveLagrangian(run, s.candidates, steps, run.Best.Cost)
	s.raiseTo(s.duals.Bound, "price", "Prices on the jobs, with one knapsack per agent,")
	if run.Worker == 0 {
		s.prover = lagrange.NewProver(run, s.duals, s.candidates)
		run.Inspect = func() search.State { return proofState(run, s.prover.Depth()) }
	}
}

func proofState(run *search.Run, depth int) search.State {
	if run.Best.Bound == search.NoSolution {
		return search.State{}
	}
	return search.State{Gauges: []search.Gauge{
		{Name: "Bound", Value: run.Amount(run.Best.Bound).Float()},
		{Name: "Open branches", Value: float64(depth)},
	}}
}

func (s *totalSolver) prepareQuickProof() {
	s.boundLagrangian(quickBoundSteps)
	s.prover.Hasten()
}

func (s *totalSolver) tryQuickProof() (done bool) {
	s.prover.Advance()
	return s.run.Work > quickProofWork
}

// firstAnswer follows chains until they have a feasible solution and a local optimum, or have had their chance.
func (s *totalSolver) firstAnswer() stage {
	optima := 0
	return func() bool {
		if s.chains == nil {
			s.startChains(ejection.Defaults())
		}
		if s.chains.Round() {
			optima++
		}
		return optima > 0 && s.chainsBest != search.NoSolution || optima > firstAnswerOptima
	}
}

// firstDive gives a good answer early where chains do badly, as when costs vary with the inverse of demands.
func (s *totalSolver) firstDive() stage {
	var d *diver
	return func() bool {
		if d == nil {
			d = s.newDiver()
			d.TreeWork = firstDiveWork
		}
		return s.diveFromRoot(d) != lagrange.Diving
	}
}

func (s *totalSolver) addHeuristics() {
	run := s.run
	fromRoot := s.newDiver()
	fromIncumbent := s.newDiver()
	large := neighbourhood.NewDestroyer(run, s.duals, s.candidates)
	fromIncumbent.TreeWork = neighbourhoodWork
	fromIncumbent.start = func() []int { return large.Destroy(run.Best.Agents, fromIncumbent.TreeJobs(), nil) }
	s.addTask(s.chainShare, s.advanceChains)
	s.addTask(always(evenShare), func() { s.diveFromRoot(fromRoot) })
	s.addTask(always(evenShare), func() {
		if run.Best.Agents == nil {
			s.chains.Round()
		} else {
			fromIncumbent.advance(run.Best.Cost - 1)
		}
	})
	s.addRepacking()
}

// addRepacking adds a walk that starts again from the incumbent whenever another search improves that.
func (s *totalSolver) addRepacking() {
	run := s.run
	walk := neighbourhood.NewRepacker(run, s.duals, s.candidates)
	known := int64(search.NoSolution)
	offer := s.offerFrom("repack", "Repacking a few agents gives an assignment worth %s.")
	walk.Found = func(solution *search.Solution) {
		offer(solution.Agent, solution.Total)
		known = run.Best.Cost
	}
	share := float64(unlikeRepackShare)
	if run.HasOneSizePerJob() {
		share = repackShare
	}
	s.addTask(always(share), func() {
		if run.Best.Cost < known {
			known = run.Best.Cost
			walk.Adopt(run.Best.Agents)
		}
		for end := run.Work + repackTurnWork; run.Work < end && !run.Stopped() && !run.Best.Proved(); {
			walk.Try(float64(run.Best.Cost) - float64(run.Best.Bound))
		}
	})
}

func (s *totalSolver) startChains(settings ejection.Settings) {
	run := s.run
	s.chains = ejection.New(run, run.Model, s.duals, settings)
	s.chains.Found = func(solution *search.Solution) {
		run.Visit(solution)
		s.chainsBest = run.Best.Cost
	}
	s.chains.Adopt(s.duals.Rounded)
	s.chains.Adopt(run.Start)
	if run.Inspect == nil {
		run.Inspect = s.chains.State
	}
}

// advanceChains makes one round, from the incumbent if another search has improved that.
func (s *totalSolver) advanceChains() {
	if best := s.run.Best; best.Cost < s.chainsBest {
		s.chains.Adopt(best.Agents)
		s.chainsBest = best.Cost
	}
	s.chains.Round()
}

// diveFromRoot advances a dive, and leaves it to the chains to repair if it gets stuck.
func (s *totalSolver) diveFromRoot(d *diver) lagrange.Outcome {
	outcome := d.advance(s.run.Best.Cost - 1)
	if outcome == lagrange.Stuck {
		s.chains.Adopt(d.Partial())
	}
	return outcome
}

// offerFrom returns a function that offers assignments to the run, and tells the replay of those that improve.
func (s *totalSolver) offerFrom(step, format string) func(agents []int, cost int64) {
	run := s.run
	return func(agents []int, cost int64) {
		if run.Offer(agents, cost) && run.Recording() {
			run.NarrateAgents(agents, step, format, run.Amount(cost).Grouped())
		}
	}
}

func (s *totalSolver) newDiver() *diver {
	return newDiver(s.run, s.duals, s.candidates, s.offerFrom("chain", "A dive finds an assignment worth %s."))
}

func (s *totalSolver) chainShare() float64 {
	if s.run.Best.Agents == nil {
		return chainShareAtFirst
	}
	return chainShare
}

func (s *totalSolver) proverShare() float64 {
	switch {
	case s.run.Best.Agents == nil:
		return evenShare
	case s.proofIsFarOff():
		return farProofShare
	case s.run.Jobs > slowProofJobs:
		return slowProofShare
	}
	return proofShare
}

func (s *totalSolver) proofIsFarOff() bool {
	run := s.run
	work := s.prover.Targets.Work
	searches := s.prover.Targets.SearchesLeft(run.Best.Cost - run.Best.Bound)
	return len(run.Cost) > largeModel && searches > farSearchesIfLarge ||
		run.Jobs > manyJobs && work > farWorkIfManyJobs ||
		work > farWork && searches > farSearches
}
