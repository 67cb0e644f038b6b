package branch

import (
	"cmp"
	"slices"

	"gaplab/core/internal/solver/programme"
)

// Diver goes from the root towards a solution, again and again. It fixes the variables that the relaxation is surest
// of, a few at a time and for good, until so few are left that a tree can search them.
type Diver struct {
	root *Root
	// Stuck receives the agents by place, some of them Nobody, at which a dive has ended without a better solution.
	Stuck func(agents []int)

	// dive holds the fixings, and ending is the search of what they leave.
	dive, ending *tree
	method       Method
	triedEnding  bool
	workLeft     int64
	// costBefore is that of the best solution when the dive began.
	costBefore int64
	// treeVariables is how many free variables a tree gets. It grows while trees cope, and shrinks when they do not.
	treeVariables float64
	dives         int
}

// NewDiver returns a diver for a root whose prices are ready. The caller sets Stuck.
func NewDiver(root *Root) *Diver { return &Diver{root: root, treeVariables: firstTreeVariables} }

// Advance fixes more variables or works on one node, and reports whether that ends a dive.
func (d *Diver) Advance() (ended bool) {
	switch {
	case d.ending != nil:
		d.advanceEnding()
	case d.dive != nil:
		d.descend()
	default:
		d.begin()
	}
	return d.dive == nil
}

func (d *Diver) begin() {
	root := d.root
	d.method = root.Leader()
	if d.dives++; d.dives%otherMethodOdds == 0 && root.Offers(Lagrangian) && root.solvedLinear() {
		d.method = methods - 1 - d.method
	}
	d.triedEnding = false
	d.costBefore = root.run.Best.Cost
	if t := root.newTree(d.shortlisted(), d.method, root.cutoff()); !t.done && t.propagate() {
		d.dive = t
	}
}

// shortlisted returns the core without each job's pairs of high reduced cost, or nil if that has no solution.
func (d *Diver) shortlisted() *programme.Programme {
	root := d.root
	p := root.core(root.cutoff())
	if p == nil || slices.ContainsFunc(p.Blocks, func(b programme.Block) bool { return b.Opener != programme.None }) {
		return p
	}
	domain := programme.NewDomain(p)
	reduced := func(term programme.Term) float64 { return root.reducedCosts[p.Variables[term.Index].Source] }
	length := root.run.Random.Between(leastShortlist, mostShortlist)
	for _, row := range p.Rows {
		if kept := int(row.High) + length; row.Kind == programme.JobRow && len(row.Terms) > kept {
			terms := slices.Clone(row.Terms)
			// Ties are broken afresh for each dive.
			for at, from := range root.run.Random.Permutation(len(terms)) {
				terms[at] = row.Terms[from]
			}
			slices.SortStableFunc(terms, func(a, b programme.Term) int { return cmp.Compare(reduced(a), reduced(b)) })
			for _, term := range terms[kept:] {
				domain.Fix(term.Index, 0)
			}
		}
	}
	root.run.Poll(setUpWork * p.Size)
	if !domain.Propagate() {
		return p
	}
	return domain.Restrict()
}

func (d *Diver) descend() {
	t := d.dive
	t.cutoff = d.root.cutoff()
	sound := t.Mark()
	if !t.processNode() {
		if !d.triedEnding {
			// Too much was fixed before a tree could choose.
			d.treeVariables *= treeGrowth
		}
		t.Undo(sound)
		d.end()
		return
	}
	if float64(t.FreeCount()) <= d.treeVariables && !d.triedEnding {
		d.triedEnding = true
		d.workLeft = endingWork
		d.ending = d.restricted()
		return
	}
	if !d.fixSurest() {
		d.end()
	} else if restrictRatio*t.FreeCount() < len(t.Variables) {
		// Passes over a smaller programme are quicker.
		d.dive = d.restricted()
	}
}

// restricted returns a tree on the variables that the dive has left free, at the dive's prices.
func (d *Diver) restricted() *tree {
	t := d.root.newTree(d.dive.Restrict(), d.method, d.dive.cutoff)
	t.takePrices(d.dive.pricesBySource(len(d.root.domain.Rows)))
	return t
}

func (d *Diver) end() {
	if d.root.run.Best.Cost == d.costBefore {
		d.Stuck(d.dive.Partial(d.dive.Ones(nil)))
	}
	d.dive = nil
}

// advanceEnding works on one node. If the tree has run out of work, the dive goes back to fixing.
func (d *Diver) advanceEnding() {
	run := d.root.run
	before := run.Work
	d.ending.advance()
	d.workLeft -= run.Work - before
	switch {
	case d.ending.done:
		d.treeVariables *= treeGrowth
		d.ending = nil
		d.end()
	case d.workLeft < 0:
		d.treeVariables = max(leastTreeVariables, d.treeVariables/treeGrowth)
		d.ending = nil
	}
}

// fixSurest settles some openers, or if none is left some pairs. It reports whether there may still be a solution.
func (d *Diver) fixSurest() bool {
	t := d.dive
	d.rank()
	for _, c := range t.candidates {
		if t.Value[c.variable] != programme.Free {
			continue
		}
		value := int8(1)
		if t.Variables[c.variable].Job == programme.None && t.values[c.variable] < closingValue {
			value = 0
		}
		mark := t.Mark()
		if t.Fix(c.variable, value); t.propagate() {
			continue
		}
		t.Undo(mark)
		if t.Fix(c.variable, 1-value); !t.propagate() {
			t.Undo(mark)
			return false
		}
	}
	return true
}

// rank lists the variables to fix next.
func (d *Diver) rank() {
	t := d.dive
	count := 1
	if d.scoreOpeners(); len(t.candidates) == 0 {
		count += int(d.scorePairs() / fixedDivisor)
	}
	t.run.Poll(scoreWork * len(t.candidates) / 2)
	sortBestFirst(t.candidates)
	// Fixing a variable that is whole already changes little, so the list goes on to one that is not.
	goesOn := d.method == Linear || len(t.openers.free) > 0
	for goesOn && count < len(t.candidates) && !isFraction(t.values[t.candidates[count-1].variable]) {
		count++
	}
	t.candidates = t.candidates[:min(count, len(t.candidates))]
}

func (d *Diver) scoreOpeners() {
	t := d.dive
	t.candidates = t.candidates[:0]
	for _, v := range t.openers.free {
		if t.Value[v] == programme.Free {
			t.candidates = append(t.candidates, candidate{v, t.values[v] + float64(openerNoise*t.run.Random.Float())})
		}
	}
}

// scorePairs returns how many places the relaxation fills with the free pairs. No opener may be free.
func (d *Diver) scorePairs() (places float64) {
	t := d.dive
	m := t.Model
	for v, value := range t.values {
		if pair := &t.Variables[v]; t.Value[v] == programme.Free {
			size := m.Size(m.Demands(int(pair.Agent), int(pair.Job))) / float64(m.Resources)
			bonus := float64(sizePriority*size) + float64(pairNoise*t.run.Random.Float())
			t.candidates = append(t.candidates, candidate{int32(v), value * (1 + bonus)})
			places += value
		}
	}
	return places
}
