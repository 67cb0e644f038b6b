package branch

import (
	"gaplab/core/internal/solver/programme"
)

// relaxation finds prices for the nodes of a tree.
type relaxation interface {
	// bound leaves the dual function evaluated at good prices, and returns its value. It sets values to how far each
	// free variable is 1 in the relaxation.
	bound(cutoff int64, values []float64) float64
	// probe estimates what the bound rises by if a variable is fixed at 0 and at 1.
	probe(v int32, cutoff int64) (rises [2]float64, known bool)
	// save records the state at a depth, and restore returns to it.
	save(depth int)
	restore(depth int)
	// keep returns a function that returns to the present state at any time.
	keep() (resume func())
}

// decision is a branch on the way to the current node.
type decision struct {
	variable int32
	value    int8
	// isSecond means that the other value has been searched.
	isSecond bool
	mark     int
	// gap and share are the parent's gap and the variable's value there.
	gap, share float64
}

// tree is a depth-first search for the solutions of a programme that cost at most a cutoff.
// It offers each to its root, and then asks for a better one.
type tree struct {
	*dualFunction
	root       *Root
	relaxation relaxation
	history    *pseudoCosts
	cutoff     int64
	// narrates makes it tell the replay of its decisions.
	narrates bool
	path     []decision
	values   []float64
	// nodeGap is how far the current node's bound lies below the cutoff.
	nodeGap    float64
	done       bool
	ones       []int32
	candidates []candidate
}

// advance works on one node.
func (t *tree) advance() {
	t.cutoff = min(t.cutoff, t.root.cutoff())
	open := t.processNode()
	if len(t.path) > 0 {
		t.history.learn(t, &t.path[len(t.path)-1], open)
	}
	if open {
		t.branch()
	} else {
		t.backtrack()
	}
}

func (t *tree) propagate() bool {
	consistent := t.Propagate()
	t.run.Poll(t.TakeWork())
	return consistent
}

// processNode bounds the current node and fixes the variables that it can. It reports whether the node stays open.
func (t *tree) processNode() bool {
	if !t.propagate() {
		return false
	}
	for t.FreeCount() > 0 {
		t.prepare()
		value := t.relaxation.bound(t.cutoff, t.values)
		if t.gap(value, t.cutoff) >= 0 && t.isWhole() {
			t.offerRounded()
		}
		if t.nodeGap = t.gap(value, t.cutoff); t.nodeGap < 0 {
			return false
		}
		before := t.FreeCount()
		t.fixVariables(t.nodeGap)
		if !t.propagate() {
			return false
		}
		if reboundRatio*t.FreeCount() > before && (t.FreeCount() == before || !t.isWhole()) {
			return true
		}
	}
	t.offerRounded()
	return false
}

// isWhole reports whether every free variable is 0 or 1 in the relaxation.
func (t *tree) isWhole() bool {
	for v, value := range t.values {
		if isFraction(value) && t.Value[v] == programme.Free {
			return false
		}
	}
	return true
}

func isFraction(value float64) bool { return value > wholeTolerance && value < 1-wholeTolerance }

// offerRounded offers the relaxation's values, rounded, if that is a solution within the cutoff.
func (t *tree) offerRounded() {
	t.ones = t.Ones(t.ones[:0])
	for v, value := range t.values {
		if value > 0.5 && t.Value[v] == programme.Free {
			t.ones = append(t.ones, int32(v))
		}
	}
	t.run.Poll(len(t.values) + len(t.Rows))
	if cost, feasible := t.Evaluate(t.ones); feasible && cost <= t.cutoff {
		t.root.offer(t.Agents(t.ones))
		t.cutoff = min(cost-1, t.root.cutoff())
	}
}

func (t *tree) branch() {
	next := t.chooseBranch()
	next.mark = t.Mark()
	next.gap = t.nodeGap
	next.share = t.values[next.variable]
	t.relaxation.save(len(t.path))
	t.path = append(t.path, next)
	t.Fix(next.variable, next.value)
	t.narrate(next)
}

func (t *tree) backtrack() {
	for len(t.path) > 0 && t.path[len(t.path)-1].isSecond {
		t.path = t.path[:len(t.path)-1]
	}
	if len(t.path) == 0 {
		t.done = true
		return
	}
	last := &t.path[len(t.path)-1]
	last.isSecond = true
	last.value = 1 - last.value
	t.Undo(last.mark)
	t.relaxation.restore(len(t.path) - 1)
	t.Fix(last.variable, last.value)
	t.narrate(*last)
}
