package lagrange

import "gaplab/core/internal/search"

// Prover closes the gap from below. It asks the tree for an assignment within a target, and raises the target each
// time there is none. Low targets rule out most pairs, so all these searches together cost less than one that starts
// from the incumbent.
type Prover struct {
	*Tree
	Targets   TargetSchedule
	firstStep float64
}

// NewProver prepares to prove the run's optimum. It searches all pairs: the candidates only set its first step.
func NewProver(run *search.Run, duals *Duals, candidates [][]int) *Prover {
	p := &Prover{Tree: NewTree(run, duals, nil), firstStep: duals.firstStep(candidates)}
	if duals.model.Jobs > longProofJobs {
		p.steps = longProofSteps
	}
	p.Found = p.offer
	p.Branched = p.narrateBranch
	return p
}

// Hasten has it spend less on each node, which suits the proofs that need few.
func (p *Prover) Hasten() { p.steps = quickProofSteps }

// Advance works on one node, and raises the run's bound if that finishes a search.
func (p *Prover) Advance() {
	run := p.run
	if p.done || p.Target < run.Best.Bound {
		p.startNextSearch()
	}
	p.Target = min(p.Target, run.Best.Cost-1)
	before := run.Work
	branched := p.Tree.Advance()
	p.Targets.Work += run.Work - before
	if p.done {
		p.raiseBound()
	} else if !branched && run.Recording() && !run.Stopped() {
		run.NarrateAgents(p.agentOf, "back", "The bound passes the target here, so undo the last try and rule it out.")
	}
}

func (p *Prover) startNextSearch() {
	run := p.run
	low := max(run.Best.Bound, p.duals.minCost)
	high := min(run.Best.Cost-1, p.duals.maxCost)
	p.Restart(p.Targets.Next(low, high, p.firstStep))
	if run.Recording() {
		run.NarrateAgents(p.agentOf, "target", "Is there an assignment as good as %s?", run.Amount(p.Target).Grouped())
	}
}

// raiseBound records that no assignment is within the target.
func (p *Prover) raiseBound() {
	run := p.run
	if p.Target == p.duals.maxCost {
		run.Raise(search.NoSolution)
	}
	run.Raise(p.Target + 1)
	if !run.Recording() {
		return
	}
	switch {
	case !run.Best.Proved():
		run.NarrateAgents(p.agentOf, "raise", "There is none, so the bound moves to %s.",
			run.Amount(run.Best.Bound).Grouped())
	case run.Best.Agents != nil:
		run.NarrateAgents(run.Best.Agents, "raise",
			"There is nothing better, so the bound meets the best: %s is optimal.", run.Amount(run.Best.Cost).Grouped())
	}
}

func (p *Prover) offer(agents []int, cost int64) {
	run := p.run
	run.Offer(agents, cost)
	p.Target = min(p.Target, cost-1)
	if run.Recording() {
		run.NarrateAgents(agents, "found",
			"The knapsacks agree on an assignment worth %s. Now only a better one is of interest.",
			run.Amount(cost).Grouped())
	}
}

func (p *Prover) narrateBranch(i, j int) {
	run := p.run
	if run.Recording() {
		run.NarrateAgents(p.agentOf, "branch",
			"The knapsacks disagree on %s, so try it with %s. The target settles %d of the jobs.",
			run.JobName(j), run.AgentName(i), run.Jobs-p.free)
	}
}
