package branch

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/programme"
)

// Choice is a choice of the agents that open, with a cost that no solution with just those open is below.
type Choice struct {
	// States holds 1 for each agent that is open or cannot close, 0 for each that is closed, or programme.Free.
	States []int8
	Bound  int64

	// resume, if set, returns the relaxation to where it was at the parent, as long as the count of trees is the same.
	resume func()
	tree   int
	// branch is the opener that was last branched on, or has no Source. At the parent it had the value share, and the
	// relaxation parentValue.
	branch             programme.Variable
	share, parentValue float64
}

// Openings is branch and bound on the openers alone. It hands on each complete choice that may hold a better solution.
// From the waiting choice with the least bound it goes straight down to a complete one.
type Openings struct {
	root *Root
	// tree bounds the choices. Its programme is the core for its cutoff.
	tree  *Tree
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
	first := &Choice{
		States: make([]int8, run.Agents),
		Bound:  max(run.Best.Bound, root.least),
		branch: programme.Variable{Source: programme.None},
	}
	for i := range first.States {
		first.States[i] = 1
		if run.MayClose(i) {
			first.States[i] = programme.Free
		}
	}
	run.Poll(len(run.Demand))
	return &Openings{root: root, next: first, alike: run.AgentKinds()}
}

// Guess returns a complete choice from the root's relaxation alone. It closes as many agents as that does in all, or
// as the rows allow, beginning with those that it has least of.
func (o *Openings) Guess() *Choice {
	root := o.root
	d := root.domain
	c := &Choice{States: slices.Repeat([]int8{1}, len(d.Blocks)), Bound: max(root.run.Best.Bound, root.least)}
	var openers []int32
	for _, block := range d.Blocks {
		if block.Opener != programme.None {
			openers = append(openers, block.Opener)
		}
	}
	slices.SortStableFunc(openers, func(a, b int32) int { return cmp.Compare(root.values[a], root.values[b]) })
	defer d.Undo(d.Mark())
	closable := 0.0
	for _, v := range openers {
		closable += 1 - root.values[v]
	}
	for _, v := range openers {
		if d.Value[v] == programme.Free && closable >= 0.5 {
			mark := d.Mark()
			if d.Fix(v, 0); !d.Propagate() {
				d.Undo(mark)
			}
		}
		if d.Value[v] == 0 {
			c.States[d.Variables[v].Agent] = 0
			closable--
		}
	}
	root.run.Poll(2 * d.Work)
	d.Work = 0
	return c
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
	if Debug {
		println("  choice", int64(c.parentValue), c.Bound, "free", len(t.openers.free), t.FreeCount(), "waiting", len(o.waiting), "at", t.run.Work/1000)
	}
	if c.Bound > t.cutoff || !t.propagate() || !o.enter(o.read(c)) {
		return nil
	}
	return o.split(o.read(c), bounds)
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
	if c.resume != nil && c.tree == o.trees {
		c.resume()
	}
	return c
}

func (o *Openings) buildTree(cutoff int64) {
	o.trees++
	method := Linear
	if !o.root.SolvedLinear() {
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
	for _, kind := range o.alike {
		for at := 1; at < len(kind); at++ {
			earlier, later := &c.States[kind[at-1]], &c.States[kind[at]]
			if *earlier == 0 && *later == 1 {
				return false
			} else if *earlier == 0 {
				*later = 0
			}
		}
		for at := len(kind) - 1; at > 0; at-- {
			if c.States[kind[at]] == 1 {
				c.States[kind[at-1]] = 1
			}
		}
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

// read brings a choice up to date with the tree's domain, and returns it.
func (o *Openings) read(c *Choice) *Choice {
	t := o.tree
	for i, block := range t.Blocks {
		switch {
		case block.Opener != programme.None:
			c.States[i] = t.Value[block.Opener]
		case block.Closed:
			c.States[i] = 0
		default:
			c.States[i] = 1
		}
	}
	return c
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
		other.resume, other.tree = resume, o.trees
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
