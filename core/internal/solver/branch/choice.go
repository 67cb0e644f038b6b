package branch

import (
	"cmp"
	"slices"

	"gaplab/core/internal/solver/programme"
)

// Choice is a choice of the agents that open, with a cost that no solution with just those open is below.
type Choice struct {
	// States holds 1 for each agent that is open or cannot close, 0 for each that is closed, or programme.Free.
	States []int8
	Bound  int64

	// resume, if set, returns the relaxation to where it was at the parent, as long as the count of trees is the same.
	resume    func()
	treeCount int
	// branch is the opener that was last branched on, or has no Source. At the parent it had the value share, and the
	// relaxation parentValue.
	branch             programme.Variable
	share, parentValue float64
}

// choiceOf returns the choice that a domain has made, with the run's bound.
func (r *Root) choiceOf(d *programme.Domain) *Choice {
	c := &Choice{
		States: make([]int8, len(d.Blocks)),
		Bound:  max(r.run.Best.Bound, r.least),
		branch: programme.Variable{Source: programme.None},
	}
	return c.read(d)
}

// read brings a choice up to date with a domain, and returns it.
func (c *Choice) read(d *programme.Domain) *Choice {
	for i, block := range d.Blocks {
		switch {
		case block.Opener != programme.None:
			c.States[i] = d.Value[block.Opener]
		case block.Closed:
			c.States[i] = 0
		default:
			c.States[i] = 1
		}
	}
	return c
}

// keepOrder settles what follows if, of agents that are alike, the earlier open first.
// It reports whether the choice allows that.
func (c *Choice) keepOrder(alike [][]int) bool {
	for _, kind := range alike {
		firstClosed := slices.IndexFunc(kind, func(i int) bool { return c.States[i] == 0 })
		laterOpen := false
		for at, i := range slices.Backward(kind) {
			laterOpen = laterOpen || c.States[i] == 1
			earlierClosed := firstClosed >= 0 && firstClosed <= at
			switch {
			case laterOpen && earlierClosed:
				return false
			case laterOpen:
				c.States[i] = 1
			case earlierClosed:
				c.States[i] = 0
			}
		}
	}
	return true
}

// GuessChoice returns a complete choice from the root's relaxation alone. It closes as many agents as that does in all,
// or as the rows allow, beginning with those that it has least of.
func (r *Root) GuessChoice() *Choice {
	d := r.domain
	defer d.Undo(d.Mark())
	var openers []int32
	closable := 0.0
	for _, block := range d.Blocks {
		if block.Opener != programme.None {
			openers = append(openers, block.Opener)
			closable += 1 - r.values[block.Opener]
		}
	}
	slices.SortStableFunc(openers, func(a, b int32) int { return cmp.Compare(r.values[a], r.values[b]) })
	for _, v := range openers {
		if mark := d.Mark(); d.Value[v] == programme.Free && closable >= 0.5 {
			if d.Fix(v, 0); !d.Propagate() {
				d.Undo(mark)
			}
		}
		if d.Value[v] == 0 {
			closable--
		}
	}
	r.run.Poll(2 * d.TakeWork())
	c := r.choiceOf(d)
	for i, state := range c.States {
		if state == programme.Free {
			c.States[i] = 1
		}
	}
	return c
}
