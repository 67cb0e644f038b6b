package branch

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// Prover raises the run's bound by searching for a solution within a target just past it, again and again.
// A low target fixes most variables at the root, and so leaves a small programme.
type Prover struct {
	root    *Root
	method  Method
	tree    *Tree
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
		p.tree.Advance()
	}
	p.targets.Work += run.Work - before
	if !p.tree.done || run.Stopped() {
		return
	}
	if Debug {
		println("prover", p.method, "target", p.tree.cutoff, "nodes", p.tree.Nodes, "work", p.targets.Work/1000, "at", run.Work/1000)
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
	if Debug && !p.tree.done {
		println("  start", p.method, "target", target, "vars", len(p.tree.Variables), "rows", len(p.tree.Rows))
	}
	p.tree.narrates = true
	p.narrate("target", "Is there an assignment as good as %s?", target)
}

func (p *Prover) narrate(step, format string, cost int64) {
	if run := p.root.run; run.Recording() && cost != search.NoSolution {
		run.NarrateBest(step, format, run.Amount(cost).Grouped())
	}
}
