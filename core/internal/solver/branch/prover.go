package branch

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/solver/programme"
)

// Prover raises the run's bound by searching for a solution within a target just past it, again and again.
// A low target fixes most variables at the root, and so leaves a small programme.
type Prover struct {
	root    *Root
	method  Method
	tree    *tree
	targets lagrange.TargetSchedule
}

// NewProver returns a prover for a root whose prices for the method are ready.
func NewProver(root *Root, method Method) *Prover { return &Prover{root: root, method: method} }

// Depth returns the number of decisions that lead to the current node.
func (p *Prover) Depth() int {
	if p.tree == nil {
		return 0
	}
	return len(p.tree.path)
}

// Advance works on one node, and raises the run's bound if that finishes a search.
func (p *Prover) Advance() {
	run := p.root.run
	before := run.Work
	if p.tree == nil || p.tree.done || p.tree.cutoff < run.Best.Bound {
		p.startNextSearch()
	}
	if !p.tree.done {
		p.tree.advance()
	}
	p.targets.Work += run.Work - before
	if !p.tree.done || run.Stopped() {
		return
	}
	p.root.raise(p.tree.cutoff + 1)
	p.narrate("raise", "Nothing better is within the target, so the bound moves to %s.", run.Best.Bound)
}

func (p *Prover) startNextSearch() {
	root := p.root
	low, high := max(root.run.Best.Bound, root.least), root.cutoff()
	target := high
	// A run with a cutoff but no solution only asks whether there is one.
	if best := root.run.Best; low < high && (best.Agents != nil || best.Cost == search.NoSolution) {
		target = p.targets.Next(low, high, firstTargetShare*typicalCost(root.domain.Variables))
	}
	p.tree = root.newTree(root.core(target), p.method, target)
	p.tree.narrates = true
	p.narrate("target", "Is there an assignment as good as %s?", target)
}

func (p *Prover) narrate(step, format string, cost int64) {
	if run := p.root.run; run.Recording() && cost != search.NoSolution {
		run.NarrateBest(step, format, run.Amount(cost).Grouped())
	}
}

// narrateBranch records a decision of a search for a proof, with the pairs that are fixed so far.
func (t *tree) narrate(d decision) {
	run := t.run
	if !run.Recording() || !t.narrates {
		return
	}
	variable := t.Variables[d.variable]
	agent := run.AgentName(int(variable.Agent))
	choice := [2]string{"close ", "open "}[d.value] + agent
	if variable.Job != programme.None {
		job := run.JobName(int(variable.Job))
		choice = [2]string{"keep " + job + " from ", "give " + job + " to "}[d.value] + agent
	}
	shown := t.Agents(t.Ones(nil))
	if d.isSecond {
		run.NarrateAgents(shown, "back", "That leads to nothing within the target, so %s.", choice)
	} else {
		run.NarrateAgents(shown, "branch", "The bound leaves room, so try this: %s.", choice)
	}
}
