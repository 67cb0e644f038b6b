package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/branch"
	"gaplab/core/internal/solver/programme"
	"gaplab/core/internal/solver/walk"
)

// ruledSolver solves for the least total cost under [search.Rules].
type ruledSolver struct {
	schedule
	heuristics bool
	walk       *walk.Walk
	root       *branch.Root
	// announced is the bound that the replay has been told of.
	announced int64
}

func newRuledSolver(run *search.Run, heuristics bool) *ruledSolver {
	s := &ruledSolver{schedule: schedule{run: run}, heuristics: heuristics, announced: search.NoBound}
	s.addStep(func() {
		least, _ := run.CostRange()
		run.Raise(least)
		s.walk = walk.New(run)
	})
	s.addStage(s.firstAnswer())
	if programme.SizeOf(run.Model) > largestProgramme {
		s.addTask(always(evenShare), func() { s.walk.Advance() })
		return s
	}
	s.addStep(func() { s.root = branch.NewRoot(run) })
	s.addStage(s.besideWalk(func() bool { return s.root.AdvanceLinear() }))
	s.addStep(func() {
		s.announce("Prices from the linear relaxation")
		s.walk.Guide(s.root.ResourcePrices(), s.root.Rounded())
	})
	s.addStage(s.firstAnswer())
	s.addStage(s.besideWalk(func() bool { return s.root.AdvanceLagrangian() }))
	s.addStep(func() { s.announce("Prices, with one knapsack per agent,") })
	s.addStep(s.addTasks)
	return s
}

// firstAnswer walks until it has been at a few feasible local optima, or has had its chance.
func (s *ruledSolver) firstAnswer() stage {
	var work int64
	var optima int
	return func() bool {
		workBefore, optimaBefore := s.run.Work, s.walk.FeasibleOptima
		s.walk.Advance()
		work += s.run.Work - workBefore
		optima += s.walk.FeasibleOptima - optimaBefore
		return optima >= firstWalkOptima || work > int64(firstWalkWorkPerPlace*s.run.PlaceCount())
	}
}

// besideWalk returns a stage that gives the walk some turns once it takes long, as it does on a large model.
func (s *ruledSolver) besideWalk(advance stage) stage {
	var own, walked int64
	return func() (done bool) {
		before := s.run.Work
		if own > longStageWork+walkDivisor*walked {
			s.walk.Advance()
			walked += s.run.Work - before
			return false
		}
		done = advance()
		own += s.run.Work - before
		return done
	}
}

func (s *ruledSolver) announce(reason string) {
	run := s.run
	if run.Recording() && run.Best.Bound > s.announced && run.Best.Bound != search.NoSolution {
		s.announced = run.Best.Bound
		run.NarrateBest("price", "%s prove that nothing beats %s.", reason, run.Amount(s.announced).Grouped())
	}
}

func (s *ruledSolver) addTasks() {
	run := s.run
	searchesOpenings := s.root.Offers(branch.Lagrangian) && suitsOpeningSearch(run.Model)
	switch {
	case searchesOpenings:
		s.addTask(always(openingShare), newOpeningSearch(run, s.root, s.heuristics).advance)
	case run.Worker == 0 || !s.heuristics:
		s.addProver(branch.Linear)
		s.addProver(branch.Lagrangian)
	}
	if !s.heuristics {
		return
	}
	diver := branch.NewDiver(s.root)
	diver.Stuck = s.walk.Repair
	if s.root.IsLarge() && !searchesOpenings {
		s.addStage(diver.Advance)
		s.addStage(s.firstAnswer())
	}
	s.addHeuristics(diver)
}

func (s *ruledSolver) addHeuristics(diver *branch.Diver) {
	s.addTask(always(walkShare), s.walk.Advance)
	s.addTask(always(ruledDiveShare), func() { diver.Advance() })
	improver := branch.NewImprover(s.root)
	s.addTask(always(improverShare), func() {
		if s.run.Best.Agents == nil {
			s.walk.Advance()
		} else {
			improver.Advance()
		}
	})
}

func (s *ruledSolver) addProver(method branch.Method) {
	run := s.run
	if !s.root.Offers(method) {
		return
	}
	prover := branch.NewProver(s.root, method)
	if method != s.root.Leader() {
		s.addTask(always(laggingProverShare), prover.Advance)
		return
	}
	s.addTask(always(leadingProverShare), prover.Advance)
	run.Inspect = func() search.State { return proofState(run, prover.Depth()) }
}
