package columns

import (
	"container/heap"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// Tree is branch and price for the assignments within a target cost. It advances by one round of column generation at
// a time, so that other work can go on in between.
type Tree struct {
	*master
	// Found receives the assignments within the target, some of them more than once, and of those that differ only in
	// equal jobs or interchangeable agents at least one. It should lower the target.
	Found func(agents []int, cost int64)

	run    *search.Run
	duals  *lagrange.Duals
	layout *Layout
	target int64
	// current is the node at work, or nil. begun says whether the master is set up for it.
	current *node
	begun   bool
	// queue holds the open nodes by their bounds. Once it is full, stack holds those that are searched depth first.
	queue      nodeQueue
	stack      []*node
	queueLimit int
	// width is the box that a node starts with.
	width    float64
	solution []int
	// means holds how many jobs of each kind one holder takes, on average over its columns.
	means []float64
}

// node is a part of the search space.
type node struct {
	last *decision
	// bound and multipliers are its parent's until it is worked on.
	bound       int64
	multipliers []float64
}

// NewTree prepares a search of the duals' model. It counts as done until [Tree.Restart].
// The candidates only set the width of its first box.
func NewTree(run *search.Run, duals *lagrange.Duals, candidates [][]int, layout *Layout) *Tree {
	return &Tree{
		run:        run,
		duals:      duals,
		layout:     layout,
		queueLimit: mostQueuedNodes,
		width:      float64(duals.Regret(candidates)/regretWidthDivisor) + leastWidth,
		solution:   make([]int, duals.Model().Jobs),
		means:      make([]float64, len(layout.kinds)),
	}
}

// Restart begins a search of the whole model, with the capacities that it now has.
func (t *Tree) Restart(target int64) {
	t.master = newMaster(t.run, t.duals, t.layout)
	t.target = min(target, t.duals.MaxCost())
	t.current = &node{bound: t.duals.MinCost(), multipliers: t.firstMultipliers()}
	t.begun = false
	t.queue, t.stack = nil, nil
}

// Lower makes the target no higher than the one given.
func (t *Tree) Lower(target int64) { t.target = min(t.target, target) }

// Done reports whether the search has seen everything.
func (t *Tree) Done() bool { return t.current == nil }

// IsAtRoot reports whether the search has yet to branch.
func (t *Tree) IsAtRoot() bool { return t.current != nil && t.current.last == nil }

// Bound returns a cost that no assignment beats, unless it has been reported.
func (t *Tree) Bound() int64 {
	bound := t.target + 1
	if t.current != nil {
		bound = min(bound, t.current.bound)
	}
	if len(t.queue) > 0 {
		bound = min(bound, t.queue[0].bound)
	}
	// The stack's bounds rise with its depth.
	if len(t.stack) > 0 {
		bound = min(bound, t.stack[0].bound)
	}
	return bound
}

// Advance makes one round of column generation. If that settles the node it branches, and reports so, or goes on to
// the next node.
func (t *Tree) Advance() bool {
	n := t.current
	if n == nil {
		return false
	}
	if n.bound > t.target || !t.begun && !t.restrict(n.last) {
		t.nextNode()
		return false
	}
	improving := true
	if t.begun {
		improving = t.Round()
	} else {
		t.Begin(n.multipliers, t.width)
		t.begun = true
	}
	n.bound = max(n.bound, t.duals.BoundFrom(t.Best))
	if t.run.Stopped() || n.bound <= t.target && improving && !t.isCloseEnough() {
		return false
	}
	if n.bound <= t.target {
		t.roundSolution()
	}
	if n.bound <= t.target && t.branch() {
		return true
	}
	t.nextNode()
	return false
}

// isCloseEnough reports whether more rounds could not close the node, and would hardly raise its bound.
func (t *Tree) isCloseEnough() bool {
	cutoff := float64(t.target - t.duals.MinCost())
	if t.Ceiling >= cutoff {
		return false
	}
	return t.Ceiling-t.Best < closeShare*(cutoff-t.Best) || t.duals.BoundFrom(t.Ceiling) <= t.current.bound
}

// branch splits the current node, and plunges into the side that takes more. It reports false if all is decided.
func (t *Tree) branch() bool {
	n := t.current
	more, found := t.chooseDecision()
	if !found {
		return false
	}
	more.parent = n.last
	fewer := more
	fewer.capped = t.interchangeable(more.holder)
	multipliers := slices.Clone(t.Centre)
	other := &node{last: &fewer, bound: n.bound, multipliers: multipliers}
	if len(t.stack) > 0 || len(t.queue) >= t.queueLimit {
		t.stack = append(t.stack, other)
	} else {
		heap.Push(&t.queue, other)
	}
	t.current = &node{last: &more, bound: n.bound, multipliers: multipliers}
	t.begun = false
	return true
}

func (t *Tree) nextNode() {
	t.current = nil
	t.begun = false
	if last := len(t.stack) - 1; last >= 0 {
		t.current, t.stack = t.stack[last], t.stack[:last]
	} else if len(t.queue) > 0 && t.queue[0].bound <= t.target {
		t.current = heap.Pop(&t.queue).(*node)
	}
}

// nodeQueue is a heap of nodes by their bounds.
type nodeQueue []*node

func (q nodeQueue) Len() int           { return len(q) }
func (q nodeQueue) Less(a, b int) bool { return q[a].bound < q[b].bound }
func (q nodeQueue) Swap(a, b int)      { q[a], q[b] = q[b], q[a] }
func (q *nodeQueue) Push(n any)        { *q = append(*q, n.(*node)) }

func (q *nodeQueue) Pop() any {
	last := len(*q) - 1
	n := (*q)[last]
	*q = (*q)[:last]
	return n
}
