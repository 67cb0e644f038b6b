package lagrange

import (
	"math"

	"gaplab/core/internal/search"
)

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
}

// branch is a job that was given to an agent. The other side, where the pair is removed, is still to come.
type branch struct {
	agent, job int
	// mark is the domain's before the branching.
	mark int
}

// NewTree prepares a search over each job's candidates, or over all pairs if candidates is nil.
// It counts as done until [Tree.Restart].
func NewTree(run *search.Run, duals *Duals, candidates [][]int) *Tree {
	return &Tree{
		relaxation:      newRelaxation(run, duals, candidates),
		totalPenaltyOut: make([]float64, duals.model.Jobs),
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
	if t.processNode() {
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
	t.undo(last.mark)
	t.remove(last.agent, last.job)
}

// chooseBranch picks a job that the knapsacks disagree on, and the agent that took it most often.
// Jobs with large multipliers and few pairs left go first.
func (t *Tree) chooseBranch() branch {
	best := branch{mark: len(t.trail)}
	bestScore := math.Inf(-1)
	for _, job := range t.freeJobs() {
		j := int(job)
		agent, highest := 0, float32(-1)
		total := float32(leastFrequency)
		for i := range t.agents {
			if it := t.item(i, j); it != nil {
				total += it.Frequency
				if it.Frequency > highest {
					agent, highest = i, it.Frequency
				}
			}
		}
		disagreement := float64(1 - highest/total)
		score := (disagreement + branchingFloor) * (t.multipliers[j] + branchingFloor) / float64(t.livePairs[j])
		if score > bestScore {
			best.agent, best.job = agent, j
			bestScore = score
		}
	}
	t.run.Poll(branchingWork(t.free, len(t.agents)))
	return best
}
