package branch

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/programme"
)

// Openings is branch and bound on the openers alone. It hands on each complete choice that may hold a better solution.
// From the waiting choice with the least bound it goes straight down to a complete one.
type Openings struct {
	root *Root
	// tree bounds the choices. Its programme is the core for its cutoff.
	tree  *tree
	trees int
	// knapsacks works on the tree's domain, unless the tree's own relaxation is Lagrangian. It fills values.
	knapsacks *lagrangian
	values    []float64
	// next is the choice to go on with, if any, and waiting holds the others by falling bound.
	next    *Choice
	waiting []*Choice
	// alike lists the sets of agents that differ in nothing. Of those, the earlier open first.
	alike [][]int
	// builtGap is the run's gap when the tree was built.
	builtGap float64
}

// NewOpenings returns the search for a root whose prices are ready.
func NewOpenings(root *Root) *Openings {
	run := root.run
	first := root.choiceOf(root.domain)
	run.Poll(len(run.Demand))
	return &Openings{root: root, next: first, alike: run.AgentKinds()}
}

// Bound returns a cost that no choice still to be handed on is below.
func (o *Openings) Bound() int64 {
	bound := int64(search.NoSolution)
	if o.next != nil {
		bound = o.next.Bound
	}
	if len(o.waiting) > 0 {
		bound = min(bound, o.waiting[len(o.waiting)-1].Bound)
	}
	return bound
}

// Advance bounds one choice, and returns it if that makes it complete.
func (o *Openings) Advance() (complete *Choice) {
	c := o.take()
	if c == nil || o.tree.done {
		return nil
	}
	t := o.tree
	defer t.Undo(t.Mark())
	if !o.enter(c) {
		return nil
	}
	t.prepare()
	value := t.relaxation.bound(t.cutoff, t.values)
	t.nodeGap = t.gap(value, t.cutoff)
	if c.branch.Source != programme.None {
		rise := float64(min(o.root.wholeBound(t.Cost, value), t.cutoff)) - c.parentValue
		t.history.add(&c.branch, c.States[c.branch.Agent], c.share, rise)
	}
	if t.nodeGap < 0 {
		return nil
	}
	c.parentValue = float64(t.Cost) + value
	if t.isWhole() {
		t.offerRounded()
	}
	bounds := o.strengthen(c, value)
	if c.Bound > t.cutoff || !t.propagate() || !o.enter(c.read(t.Domain)) {
		return nil
	}
	return o.split(c.read(t.Domain), bounds)
}

// take returns the choice to work on, or nil, with the tree ready for it.
func (o *Openings) take() *Choice {
	root := o.root
	cutoff := root.cutoff()
	if gap := float64(cutoff) - float64(root.run.Best.Bound); o.tree == nil || gap < coreShrinkage*o.builtGap {
		o.builtGap = gap
		o.buildTree(cutoff)
	}
	o.tree.cutoff = cutoff
	c := o.next
	o.next = nil
	if c != nil && c.Bound <= cutoff {
		return c
	}
	if o.Bound() > cutoff {
		o.waiting = nil
		return nil
	}
	c, o.waiting = o.waiting[len(o.waiting)-1], o.waiting[:len(o.waiting)-1]
	if c.resume != nil && c.treeCount == o.trees {
		c.resume()
	}
	return c
}

func (o *Openings) buildTree(cutoff int64) {
	o.trees++
	method := Linear
	if !o.root.solvedLinear() {
		method = Lagrangian
	}
	t := o.root.newTree(o.root.core(cutoff), method, cutoff)
	o.tree = t
	if t.done = t.done || !t.propagate(); t.done || method == Lagrangian {
		return
	}
	knapsacks := newDualFunction(t.run, t.Domain)
	copy(knapsacks.prices, t.prices)
	knapsacks.keepRows()
	o.knapsacks = newLagrangian(knapsacks, max(o.root.reach, o.root.lift()))
	o.values = make([]float64, len(t.Variables))
}

// withKnapsacks returns the Lagrangian function, evaluated at the tree's prices or at better ones, and its value.
func (o *Openings) withKnapsacks(value float64) (*dualFunction, float64) {
	t, g := o.tree, o.knapsacks
	if g == nil {
		return t.dualFunction, value
	}
	copy(g.prices, t.prices)
	g.dropKeptPrices()
	g.prepare()
	if t.nodeGap < float64(hopefulLifts*o.root.lift()) {
		return g.dualFunction, g.bound(t.cutoff, o.values)
	}
	return g.dualFunction, g.evaluate(1)
}

// strengthen raises a choice's bound to the value of a function, and fixes the openers that it can.
// It returns the bounds that each agent's closing and opening would have.
func (o *Openings) strengthen(c *Choice, value float64) [][2]int64 {
	f, value := o.withKnapsacks(value)
	cutoff := o.tree.cutoff
	gap := f.gap(value, cutoff)
	c.Bound = max(c.Bound, o.root.wholeBound(f.Cost, value))
	f.setPenalties(&f.openers, max(0, gap))
	bounds := make([][2]int64, len(c.States))
	for _, v := range f.openers.free {
		for state, penalty := range f.penalties[v] {
			lifted := value + float64(penalty*(1-fixingMargin)) - float64(roundoff*f.magnitude)
			bounds[f.Variables[v].Agent][state] = max(c.Bound, o.root.wholeBound(f.Cost, lifted))
		}
	}
	for _, v := range f.openers.free {
		for state, bound := range bounds[f.Variables[v].Agent] {
			if bound > cutoff {
				f.Fix(v, int8(1-state))
			}
		}
	}
	return bounds
}

// enter fixes the openers of a choice, and those that the order among alike agents then settles.
// It reports whether there may still be a solution.
func (o *Openings) enter(c *Choice) bool {
	t := o.tree
	if !c.keepOrder(o.alike) {
		return false
	}
	for i, state := range c.States {
		switch opener := t.Blocks[i].Opener; {
		case state == programme.Free:
		case opener != programme.None:
			t.Fix(opener, state)
		case t.Blocks[i].Closed != (state == 0):
			return false
		}
	}
	return t.propagate()
}

// split branches on an opener that the relaxation has in part. If it has none so, all are fixed as it has them, one
// after another, which makes the choice complete. Each other side waits.
func (o *Openings) split(c *Choice, bounds [][2]int64) (complete *Choice) {
	t := o.tree
	free := slices.DeleteFunc(slices.Clone(t.openers.free), func(v int32) bool { return t.Value[v] != programme.Free })
	var resume func()
	if len(o.waiting)*len(t.Rows) < mostSaved {
		resume = t.relaxation.keep()
	}
	if slices.ContainsFunc(free, func(v int32) bool { return isFraction(t.values[v]) }) {
		free = []int32{t.chooseBranch().variable}
		o.next = c
	}
	// The sides with the highest bounds have the fewest openers fixed, and so cover most.
	otherBound := func(v int32) int64 { return bounds[t.Variables[v].Agent][1-int(math.Round(t.values[v]))] }
	slices.SortFunc(free, func(a, b int32) int { return cmp.Or(cmp.Compare(otherBound(b), otherBound(a)), int(a-b)) })
	for _, v := range free {
		c.branch, c.share = t.Variables[v], t.values[v]
		if o.next == nil {
			c.branch.Source = programme.None
		}
		i := c.branch.Agent
		c.States[i] = int8(math.Round(c.share))
		other := *c
		other.States = slices.Clone(c.States)
		other.States[i] = 1 - c.States[i]
		other.Bound = max(c.Bound, otherBound(v))
		other.resume, other.treeCount = resume, o.trees
		o.wait(&other)
		c.Bound = max(c.Bound, bounds[i][c.States[i]])
	}
	if o.next != nil || !o.enter(c) {
		return nil
	}
	return c
}

func (o *Openings) wait(c *Choice) {
	if c.Bound > o.tree.cutoff {
		return
	}
	at, _ := slices.BinarySearchFunc(o.waiting, c, func(a, b *Choice) int { return cmp.Compare(b.Bound, a.Bound) })
	o.waiting = slices.Insert(o.waiting, at, c)
	o.root.run.Poll(len(c.States) + len(o.waiting)/scoreWork)
}
