package lagrange

import "gaplab/core/internal/search"

// Tree is depth-first branch and bound for every assignment that costs at most Target, after Posta, Ferland and
// Michelon (2012). It advances one node at a time, so that other work can go on in between.
type Tree struct {
	*relaxation
	// Target may be lowered at any time.
	Target int64
	// Found receives the assignments, some of them more than once. It should lower Target.
	Found func(agents []int, cost int64)
	// Branched, if set, hears of each branching.
	Branched func(agent, job int)

	// path lists the branches from the root to the current node.
	path []branch
	// saved holds the multipliers at the first branches of the path, one set after another.
	saved []float64
	// totalPenaltyOut sums each job's penaltyOut over the agents.
	totalPenaltyOut []float64
	solution        []int
	done            bool
	// steps is the number of subgradient steps at a node.
	steps int
	// overshoot is how far past the target those steps aim, or 0 before the first of a search.
	overshoot float64
	// gap is how far L fell short of the cutoff at the latest node that stayed open.
	gap         float64
	pseudoCosts [sides]pseudoCosts
	// entered is the branch that led to the current node, and side its side. At a root that is noSide.
	entered branch
	side    side
}

// branch is a job that was given to an agent. The other side, where the pair is removed, is still to come.
type branch struct {
	agent, job int
	// mark is the domain's before the branching.
	mark int
	// gap is that of the node which it splits.
	gap float64
}

// NewTree prepares a search over each job's candidates, or over all pairs if candidates is nil.
// It counts as done until [Tree.Restart].
func NewTree(run *search.Run, duals *Duals, candidates [][]int) *Tree {
	return &Tree{
		relaxation:      newRelaxation(run, duals, candidates),
		totalPenaltyOut: make([]float64, duals.model.Jobs),
		pseudoCosts:     [sides]pseudoCosts{newPseudoCosts(duals.model.Jobs), newPseudoCosts(duals.model.Jobs)},
		done:            true,
		steps:           stepsPerNode,
	}
}

// Restart begins a search of the whole model, with the capacities that it now has.
func (t *Tree) Restart(target int64) {
	t.reset()
	t.startHere(t.duals.Job, target)
}

// startHere begins a search with the domain as it stands for its root.
func (t *Tree) startHere(multipliers []float64, target int64) {
	copy(t.multipliers, multipliers)
	t.Target = min(target, t.duals.maxCost)
	t.path = t.path[:0]
	t.saved = t.saved[:0]
	t.overshoot = 0
	t.side = noSide
	t.done = false
}

// Lower makes the target no higher than the one given.
func (t *Tree) Lower(target int64) { t.Target = min(t.Target, target) }

// Done reports whether the search has seen everything.
func (t *Tree) Done() bool { return t.done }

// Depth returns the number of branches whose other side is still to come.
func (t *Tree) Depth() int { return len(t.path) }

// Partial returns each job's agent at the current node, or Nobody.
func (t *Tree) Partial() []int { return t.agentOf }

// Advance works on one node, and reports whether it had to branch.
func (t *Tree) Advance() bool {
	open := t.processNode()
	t.learnFromNode(open)
	if open {
		t.branch()
		return true
	}
	if t.run.Stopped() {
		return false
	}
	t.done = len(t.path) == 0
	if !t.done {
		t.backtrack()
	}
	return false
}

// branch gives one job to one agent.
func (t *Tree) branch() {
	next := t.chooseBranch()
	if len(t.saved) == len(t.path)*t.model.Jobs && len(t.saved) < maxSavedMultipliers {
		t.saved = append(t.saved, t.multipliers...)
	}
	t.path = append(t.path, next)
	t.entered, t.side = next, assigned
	t.assign(next.agent, next.job)
	if t.Branched != nil {
		t.Branched(next.agent, next.job)
	}
}

// backtrack goes to the other side of the last branch.
func (t *Tree) backtrack() {
	depth := len(t.path) - 1
	last := t.path[depth]
	if start := depth * t.model.Jobs; len(t.saved) > start {
		copy(t.multipliers, t.saved[start:])
		t.saved = t.saved[:start]
	}
	t.path = t.path[:depth]
	t.entered, t.side = last, removed
	t.undo(last.mark)
	t.remove(last.agent, last.job)
}
