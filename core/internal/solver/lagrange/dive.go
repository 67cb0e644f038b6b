package lagrange

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Dive builds an assignment by fixing, a few at a time, the jobs that the knapsacks agree on most.
// Nearly all that such a dive loses, it loses on its last jobs, so it leaves those to a short tree search.
type Dive struct {
	*Tree
	// Ceiling is the most that an assignment may cost to be of interest.
	Ceiling int64
	// Effort is the work that a tree search may take.
	Effort int64
	// Direct has the tree aim at the ceiling at once, where any assignment within it is as good as another.
	Direct bool

	stride, firstStride float64
	votes               []vote
	// lastJobs is how many jobs the tree gets. It grows while the tree copes and shrinks when it does not.
	lastJobs float64
	ending   ending
}

type vote struct {
	job, agent int
	strength   float64
}

// ending is the tree search at the foot of a dive, with a target that rises from bound.
type ending struct {
	tried, active bool
	mark          int
	multipliers   []float64
	bound         int64
	pace          Pace
	deadline      int64
}

// NewDive prepares dives over the listed agents of each job. Its Found is for the caller to set.
func NewDive(run *search.Run, p *Duals, favourites [][]int) *Dive {
	return &Dive{Tree: NewTree(run, p, favourites), firstStride: p.stride(favourites), lastJobs: max(60, 1.5*float64(p.m.Agents)), Effort: 2_000_000}
}

// Begin goes back to the top, and fixes the jobs that kept gives an agent. kept may be nil.
func (d *Dive) Begin(kept []int) {
	d.reset()
	copy(d.multipliers, d.prices.Job)
	d.stride, d.ending.tried, d.ending.active = d.firstStride, false, false
	for j, i := range kept {
		if i != search.Nobody {
			d.assign(i, j)
		}
	}
	d.run.Poll(len(kept) * (4 + len(d.agents)/4))
}

// LastJobs returns how many free jobs the tree can cope with.
func (d *Dive) LastJobs() float64 { return d.lastJobs }

// Outcome says how a dive stands.
type Outcome int

// The outcomes.
const (
	Diving Outcome = iota
	// Over means that the dive has reported all that it is going to find.
	Over
	// Stuck means that the jobs fixed so far leave no room for the rest, and a repair may be worth trying.
	Stuck
)

// Advance fixes more jobs, or works on one node of the tree.
func (d *Dive) Advance() Outcome {
	if d.ending.active {
		return d.advanceEnding()
	}
	if !d.propagate() {
		return Stuck
	}
	d.Target = min(d.Ceiling, d.prices.most)
	value, stride, solved := d.climb(stepsPerNode, d.stride, d.allowance())
	if solved {
		d.offerRelaxed()
		return Over
	}
	if value > d.allowance() {
		if !d.ending.tried {
			// The damage was done before the tree had its turn.
			d.lastJobs = min(d.lastJobs*1.1, float64(d.m.Jobs))
		}
		if d.Ceiling < d.prices.most {
			return Over
		}
		return Stuck
	}
	d.stride = max(stride*2, d.firstStride)
	if float64(d.free) <= d.lastJobs && !d.ending.tried {
		d.ending = ending{
			tried: true, active: true, mark: len(d.trail), multipliers: append(d.ending.multipliers[:0], d.multipliers...),
			bound: d.fixed + int64(math.Ceil(max(0, value))), deadline: d.Effort,
		}
		if d.done = true; d.Direct {
			d.ending.bound = d.Target
		}
		return Diving
	}
	return d.fixSome()
}

func (d *Dive) advanceEnding() Outcome {
	e, ceiling := &d.ending, min(d.Ceiling, d.prices.most)
	if e.bound > ceiling {
		d.lastJobs = min(d.lastJobs*1.05, float64(d.m.Jobs))
		return Over
	}
	if e.deadline < 0 {
		d.undo(e.mark)
		copy(d.multipliers, e.multipliers)
		d.lastJobs, e.active = max(min(d.lastJobs, float64(d.free))*0.85, 8), false
		return Diving
	}
	if d.done {
		d.undo(e.mark)
		d.searchBelow(e.multipliers, e.pace.Next(e.bound, ceiling, d.firstStride))
	}
	d.Target = min(d.Target, ceiling)
	before := d.run.Work
	d.Tree.Advance()
	e.deadline -= d.run.Work - before
	if e.pace.Spent += d.run.Work - before; d.done {
		e.bound = d.Target + 1
	}
	return Diving
}

func (d *Dive) fixSome() Outcome {
	d.votes = d.votes[:0]
	for _, free := range d.jobs[:d.free] {
		best, total := vote{job: int(free), strength: -1}, 0.0
		for i := range d.agents {
			if it := d.item(i, best.job); it != nil {
				if total += float64(it.share); float64(it.share) > best.strength {
					best.agent, best.strength = i, float64(it.share)
				}
			}
		}
		// Chance makes each dive differ, and large jobs go first, since small ones fill gaps better.
		best.strength = best.strength/(total+0.05) + float64(0.05*d.run.Random.Float())
		best.strength += float64(0.3 * d.m.Size(d.m.Demands(best.agent, best.job)) / float64(d.m.Resources))
		d.votes = append(d.votes, best)
	}
	slices.SortFunc(d.votes, func(a, b vote) int { return cmp.Or(cmp.Compare(b.strength, a.strength), a.job-b.job) })
	d.run.Poll(d.free * (len(d.agents)/2 + 20))
	for _, v := range d.votes[:1+d.free/10] {
		if d.item(v.agent, v.job) == nil {
			continue
		}
		mark := len(d.trail)
		if d.assign(v.agent, v.job); d.propagate() {
			continue
		}
		d.undo(mark)
		if d.drop(v.agent, v.job); !d.propagate() {
			d.undo(mark)
			return Stuck
		}
	}
	return Diving
}
