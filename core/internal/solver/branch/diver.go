package branch

// Diver searches from the root again and again, each time towards a solution and for a limited time.
type Diver struct {
	root *Root
	tree *Tree
	// nodesLeft counts down from the first time that the current tree backtracks.
	nodesLeft int
	dives     int
}

// NewDiver returns a diver for a root whose linear prices are ready.
func NewDiver(root *Root) *Diver { return &Diver{root: root} }

// Advance works on one node, and reports whether that ends a dive.
func (d *Diver) Advance() (ended bool) {
	if d.tree == nil {
		d.begin()
	}
	t := d.tree
	if !t.done {
		t.Advance()
	}
	if t.done && !d.root.run.Stopped() {
		d.root.raise(t.cutoff + 1)
	}
	if !t.done && t.path[len(t.path)-1].isSecond {
		d.nodesLeft--
	}
	if t.done || d.nodesLeft <= 0 {
		if Debug {
			println("dive", t.cutoff, "nodes", t.Nodes, "best", d.root.run.Best.Cost, "at", d.root.run.Work/1000)
		}
		d.tree = nil
	}
	return d.tree == nil
}

// begin aims at any improvement the first time, and then at random between the bound and the best solution.
func (d *Diver) begin() {
	root, run := d.root, d.root.run
	cutoff := root.cutoff()
	if d.dives > 0 && run.Best.Agents != nil {
		cutoff -= int64(run.Random.Float() * float64(run.Best.Cost-max(run.Best.Bound, root.least)))
	}
	d.dives++
	d.nodesLeft = diveBacktracks * d.dives
	d.tree = root.newTree(root.core(cutoff), Linear, cutoff)
	d.tree.diving = true
}
