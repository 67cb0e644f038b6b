package lagrange

import (
	"math"

	"gaplab/core/internal/search"
)

// Tree is a depth-first search for every assignment that costs at most Target, after Posta, Ferland and Michelon (2012).
// It advances one node at a time, so that other work can go on in between.
type Tree struct {
	*relaxation
	// Target may be lowered at any time.
	Target int64
	// Found receives the assignments, some of them more than once. It should lower Target.
	Found func(agents []int, cost int64)
	// Branched, if set, hears of each branching.
	Branched func(agent, job int)

	open  []branch
	saved []float64
	// lossOut sums, per job, what its absence from every knapsack would add to the bound.
	lossOut  []float64
	solution []int
	done     bool
	// steps is how often a node adjusts its multipliers. With more of them it can afford bolder ones.
	steps int
	// overshoot is how far past the target the multipliers aim, since aiming at it would only ever approach it.
	overshoot float64
}

// branch is a job that was given to an agent. The other side, where it is not, is still to come.
type branch struct{ mark, agent, job int }

const (
	stepsPerNode = 15
	// maxSavedMultipliers bounds the memory for restoring multipliers on the way back up.
	maxSavedMultipliers = 1 << 21
)

// NewTree prepares a search over the listed agents of each job, or over all if lists is nil.
func NewTree(run *search.Run, p *Duals, lists [][]int) *Tree {
	return &Tree{relaxation: newRelaxation(run, p, lists), lossOut: make([]float64, p.m.Jobs), done: true, steps: stepsPerNode}
}

// Restart begins a search from the top.
func (t *Tree) Restart(target int64) {
	t.reset()
	t.searchBelow(t.prices.Job, target)
}

// searchBelow begins a search of what the domain now allows.
func (t *Tree) searchBelow(multipliers []float64, target int64) {
	copy(t.multipliers, multipliers)
	t.overshoot = 0
	t.Target, t.open, t.saved, t.done = min(target, t.prices.most), t.open[:0], t.saved[:0], false
}

// Done reports whether the search has seen everything.
func (t *Tree) Done() bool { return t.done }

// Depth returns the number of open branches.
func (t *Tree) Depth() int { return len(t.open) }

// Partial returns each job's agent at the current node, or Nobody.
func (t *Tree) Partial() []int { return t.owner }

// Advance works on one node, and reports whether it had to branch.
func (t *Tree) Advance() bool {
	if t.narrow() {
		t.descend()
		return true
	}
	if t.run.Stopped() {
		return false
	}
	if t.done = len(t.open) == 0; t.done {
		return false
	}
	depth, jobs := len(t.open)-1, t.m.Jobs
	last := t.open[depth]
	if len(t.saved) > depth*jobs {
		copy(t.multipliers, t.saved[depth*jobs:])
		t.saved = t.saved[:depth*jobs]
	}
	t.open = t.open[:depth]
	t.undo(last.mark)
	t.drop(last.agent, last.job)
	return false
}

// allowance returns what the free jobs may add to the fixed cost, rounded up.
func (t *Tree) allowance() float64 {
	if t.Target < t.fixed {
		return math.Inf(-1)
	}
	return float64(float64(t.Target-t.fixed) * (1 + roundoff))
}

// narrow bounds the node and drops the pairs that it can. It reports whether the node is still open.
func (t *Tree) narrow() bool {
	if !t.propagate() || t.Target < t.fixed {
		return false
	}
	for t.free > 0 {
		value := t.ascend(t.steps)
		slack := t.allowance() - value
		if slack < 0 || t.run.Stopped() {
			return false
		}
		before := t.free
		t.dropDearPairs(slack)
		if !t.propagate() || t.Target < t.fixed {
			return false
		}
		if 2*t.free > before {
			return true
		}
	}
	t.Found(t.owner, t.fixed)
	return false
}

// ascend tries to push the bound past the target, and leaves the knapsacks at the best multipliers it met.
func (t *Tree) ascend(steps int) float64 {
	t.clearShares()
	best, latest, pace := math.Inf(-1), false, float64(t.steps)/20+0.25
	for step := range steps {
		t.weight = float32(step + 1)
		value, norm := t.evaluate()
		if norm == 0 {
			t.offerRelaxed()
			return value
		}
		if latest = value > best; latest {
			best = value
			copy(t.best, t.multipliers)
		} else {
			pace *= 0.9
		}
		allowance := t.allowance()
		if value > allowance || t.run.Stopped() {
			return value
		}
		if t.overshoot == 0 {
			t.overshoot = max(1, 0.3*(allowance-value))
		}
		if step < steps-1 {
			t.stepTowards(pace*(allowance-value+t.overshoot), step == 0)
		}
	}
	if !latest {
		copy(t.multipliers, t.best)
		best, _ = t.evaluate()
	}
	return best
}

// offerRelaxed reports the knapsacks' packings, which happen to take each job once.
func (t *Tree) offerRelaxed() {
	t.solution = append(t.solution[:0], t.owner...)
	cost := t.fixed
	for _, j := range t.jobs[:t.free] {
		t.solution[j] = t.taker[j]
		cost += t.m.Costs(int(j))[t.taker[j]] - t.prices.cheapest[j]
	}
	if cost <= t.Target {
		t.Found(t.solution, cost)
	}
}

// loss returns what the bound gains if the item's agent, and no other, takes its job.
func (t *Tree) loss(it *item) float64 { return it.lossIn + (t.lossOut[it.job] - it.lossOut) }

func (t *Tree) dropDearPairs(slack float64) {
	clear(t.lossOut)
	for i := range t.agents {
		a := &t.agents[i]
		if a.live == 0 {
			continue
		}
		t.knapsack.price(a, t.multipliers, slack)
		t.spend()
		for at := range a.items[:a.live] {
			it := &a.items[at]
			// Capped, so that an impossible side does not swamp the sum.
			it.lossOut = math.Min(it.lossOut, 2*slack+1)
			t.lossOut[it.job] += it.lossOut
		}
	}
	for i := range t.agents {
		a := &t.agents[i]
		for at := a.live - 1; at >= 0; at-- {
			if t.loss(&a.items[at]) > float64(slack*(1+1e-9))+1e-9 {
				t.drop(i, int(a.items[at].job))
			}
		}
	}
}

// descend gives one job to one agent.
func (t *Tree) descend() {
	next := t.choose()
	if len(t.saved) == len(t.open)*t.m.Jobs && len(t.saved) < maxSavedMultipliers {
		t.saved = append(t.saved, t.multipliers...)
	}
	t.open = append(t.open, next)
	t.assign(next.agent, next.job)
	if t.Branched != nil {
		t.Branched(next.agent, next.job)
	}
}

// choose picks a job that the knapsacks disagree on, and the agent that wanted it most. Dear jobs with few agents left go first.
func (t *Tree) choose() branch {
	best, bestScore := branch{mark: len(t.trail)}, math.Inf(-1)
	for _, free := range t.jobs[:t.free] {
		j := int(free)
		var top, total float32 = -1, 1e-6
		favourite := 0
		for i := range t.agents {
			if it := t.item(i, j); it != nil {
				if total += it.share; it.share > top {
					top, favourite = it.share, i
				}
			}
		}
		score := (float64(1-top/total) + 1e-3) * (t.multipliers[j] + 1e-3) / float64(t.choices[j])
		if score > bestScore {
			best.agent, best.job, bestScore = favourite, j, score
		}
	}
	t.run.Poll(t.free * len(t.agents) / 2)
	return best
}
