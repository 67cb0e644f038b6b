package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/columns"
)

// addBranchAndPrice adds that search as a task, if its master programme is small enough.
func (s *totalSolver) addBranchAndPrice() {
	run := s.run
	layout := columns.NewLayout(run, run.Model)
	if layout == nil {
		return
	}
	tree := columns.NewTree(run, s.duals, s.candidates, layout)
	offer := s.offerFrom("mix", "A mix of packings settles on an assignment worth %s.")
	tree.Found = func(agents []int, cost int64) {
		offer(agents, cost)
		tree.Lower(cost - 1)
	}
	tree.Restart(run.Best.Cost - 1)
	// Neither tree is the faster on all instances, so the one whose bound leads gets more of the work.
	share := func() float64 {
		if tree.Bound() >= run.Best.Bound || tree.IsAtRoot() {
			return leadingPriceShare
		}
		return laggingPriceShare
	}
	s.addTask(share, func() {
		tree.Lower(run.Best.Cost - 1)
		tree.Advance()
		s.raiseTo(tree.Bound(), "mix", "Mixes of whole packings")
	})
}

// addPooledProof adds the search of a relaxation in which alike agents share their capacities, if it is much smaller.
func (s *totalSolver) addPooledProof() {
	run := s.run
	pools := run.Pools()
	run.Poll(poolingWork(len(run.Demand)))
	if len(pools) == 1 || leastPooling*len(pools) > run.Agents {
		return
	}
	pooled := run.Sub(run.Pooled(pools))
	solver := newTotalSolver(pooled, false)
	var proof *task
	proof = s.addTask(always(pooledShare), func() {
		solver.Advance()
		s.raiseTo(pooled.Best.Bound, "price", "Alike agents, with their capacities pooled,")
		if pooled.Best.Proved() {
			proof.retire()
		}
	})
}

// raiseTo passes a bound to the run. If it is news, the replay gets a step that says what proves it.
func (s *totalSolver) raiseTo(bound int64, step, reason string) {
	run := s.run
	if bound <= run.Best.Bound || run.Stopped() {
		return
	}
	if bound > s.duals.MaxCost() {
		bound = search.NoSolution
	}
	run.Raise(bound)
	if run.Recording() && run.Best.Bound != search.NoSolution {
		run.NarrateBest(step, "%s prove that nothing beats %s.", reason, run.Amount(run.Best.Bound).Grouped())
	}
}
