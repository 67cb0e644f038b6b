package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// loadProver is [lagrange.Prover] for the largest load: it asks for an assignment within a target that rises from the
// bound.
type loadProver struct {
	solver  *bottleneckSolver
	model   *loadModel
	tree    targetSearch
	targets lagrange.TargetSchedule
	// target is the load that the current search will rule out. It falls below the model's if the incumbent does.
	target int64
}

// targetSearch is an exact search for the assignments within a target cost: [lagrange.Tree] or [columns.Tree].
type targetSearch interface {
	Restart(target int64)
	Lower(target int64)
	Advance() (branched bool)
	Done() bool
}

// advance works on one node, and raises the run's bound if that finishes a search.
func (p *loadProver) advance() {
	s := p.solver
	run := s.run
	if p.tree.Done() || p.target < run.Best.Bound {
		p.startNextSearch()
	} else if p.target > s.highestTarget() && p.model.loadIsResource {
		// The optimum lies below this target, so the steps were too long.
		p.targets = lagrange.TargetSchedule{}
		p.startNextSearch()
	}
	p.target = min(p.target, s.highestTarget())
	p.tree.Lower(p.model.cutoff(p.target))
	before := run.Work
	p.tree.Advance()
	p.targets.Work += run.Work - before
	if !p.tree.Done() {
		return
	}
	if p.target == s.maxLoad {
		run.Raise(search.NoSolution)
	}
	run.Raise(p.target + 1)
	narrateLoad(s.run, "raise", "Nothing better is within the target, so the bound moves to %s.", run.Best.Bound)
}

func (p *loadProver) startNextSearch() {
	s := p.solver
	p.target = s.highestTarget()
	// Without the load as a resource, a lower target rules out too little to be worth a search of its own.
	if p.model.loadIsResource {
		p.target = p.targets.Next(s.run.Best.Bound, p.target, firstLoadStep)
	}
	p.model.setTarget(p.target)
	p.tree.Restart(p.model.cutoff(p.target))
	narrateLoad(s.run, "target", "Is there an assignment with no load above %s?", p.target)
}
