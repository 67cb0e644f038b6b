package lagrange

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Dive builds an assignment by fixing, a few at a time, the jobs that the knapsacks agree on most.
// Such a dive goes wrong mostly on its last jobs, so it leaves those to a short tree search.
type Dive struct {
	*Tree
	// Cutoff is the most that an assignment may cost to be of interest.
	Cutoff int64
	// TreeWork is the work that the tree search may take.
	TreeWork int64
	// AimAtCutoff has the tree take the cutoff for its first target, where any assignment within it will do.
	AimAtCutoff bool

	// step is the step length of the next ascent, and firstStep its least value.
	step, firstStep float64
	fixings         []fixing
	// treeJobs is how many free jobs the tree gets. It grows while the tree copes, and shrinks when it does not.
	treeJobs float64
	subtree  subtree
}

// fixing is a pair that a dive may assign. Those with the highest priority go first.
type fixing struct {
	job, agent int
	priority   float64
}

// subtree is the tree search that ends a dive. A dive tries it once.
type subtree struct {
	tried, active bool
	// mark and multipliers restore its root.
	mark        int
	multipliers []float64
	// bound is where its next target starts.
	bound    int64
	targets  TargetSchedule
	workLeft int64
}

// Outcome says how a dive stands.
type Outcome int

const (
	// Diving means that the dive goes on.
	Diving Outcome = iota
	// Finished means that the dive has reported all that it is going to find.
	Finished
	// Stuck means that the jobs fixed so far leave no room for the rest, and a repair may be worth trying.
	Stuck
)

// NewDive prepares dives over each job's candidates. The caller sets Found.
func NewDive(run *search.Run, duals *Duals, candidates [][]int) *Dive {
	return &Dive{
		Tree:      NewTree(run, duals, candidates),
		TreeWork:  defaultTreeWork,
		firstStep: duals.firstStep(candidates),
		treeJobs:  max(firstTreeJobs, treeJobsPerAgent*float64(duals.model.Agents)),
	}
}

// Begin starts a dive from a partial assignment, which may be nil.
func (d *Dive) Begin(partial []int) {
	d.reset()
	copy(d.multipliers, d.duals.Job)
	d.step = d.firstStep
	d.subtree.tried = false
	d.subtree.active = false
	for j, i := range partial {
		if i != search.Nobody {
			d.assign(i, j)
		}
	}
	d.run.Poll(diveStartWork(len(partial), len(d.agents)))
}

// TreeJobs returns how many free jobs the tree search can cope with.
func (d *Dive) TreeJobs() float64 { return d.treeJobs }

// Advance fixes more jobs, or works on one node of the tree.
func (d *Dive) Advance() Outcome {
	if d.subtree.active {
		return d.advanceSubtree()
	}
	if !d.propagate() {
		return Stuck
	}
	d.Target = min(d.Cutoff, d.duals.maxCost)
	value, step, solved := d.ascendByVolume(stepsPerNode, d.step, d.cutoff())
	if solved {
		d.reportRelaxed()
		return Finished
	}
	if value > d.cutoff() {
		if !d.subtree.tried {
			// Too many jobs were fixed before the tree could choose.
			d.growTreeJobs(treeGrowthUnreached)
		}
		if d.Cutoff < d.duals.maxCost {
			return Finished
		}
		return Stuck
	}
	d.step = max(step*diveStepGrowth, d.firstStep)
	if float64(d.free) <= d.treeJobs && !d.subtree.tried {
		d.startSubtree(value)
		return Diving
	}
	return d.fixJobs()
}

func (d *Dive) growTreeJobs(factor float64) {
	d.treeJobs = min(d.treeJobs*factor, float64(d.model.Jobs))
}

// startSubtree hands the free jobs to the tree. value is their Lagrangian bound.
func (d *Dive) startSubtree(value float64) {
	d.subtree = subtree{
		tried:       true,
		active:      true,
		mark:        len(d.trail),
		multipliers: append(d.subtree.multipliers[:0], d.multipliers...),
		bound:       d.fixedCost + int64(math.Ceil(max(0, value))),
		workLeft:    d.TreeWork,
	}
	if d.AimAtCutoff {
		d.subtree.bound = d.Target
	}
	d.done = true
}

// advanceSubtree works on one node. If the tree has run out of work, the dive goes back to fixing jobs.
func (d *Dive) advanceSubtree() Outcome {
	s := &d.subtree
	highest := min(d.Cutoff, d.duals.maxCost)
	if s.bound > highest {
		d.growTreeJobs(treeGrowthFinished)
		return Finished
	}
	if s.workLeft < 0 {
		d.undo(s.mark)
		copy(d.multipliers, s.multipliers)
		d.treeJobs = max(min(d.treeJobs, float64(d.free))*treeDecay, leastTreeJobs)
		s.active = false
		return Diving
	}
	if d.done {
		d.undo(s.mark)
		d.startHere(s.multipliers, s.targets.Next(s.bound, highest, d.firstStep))
	}
	d.Target = min(d.Target, highest)
	before := d.run.Work
	d.Tree.Advance()
	work := d.run.Work - before
	s.workLeft -= work
	s.targets.Work += work
	if d.done {
		s.bound = d.Target + 1
	}
	return Diving
}

// fixJobs assigns the pairs of highest priority. A pair that propagation refutes is removed instead.
func (d *Dive) fixJobs() Outcome {
	d.rankFixings()
	for _, f := range d.fixings[:1+d.free/fixedDivisor] {
		if d.item(f.agent, f.job) == nil {
			continue
		}
		mark := len(d.trail)
		d.assign(f.agent, f.job)
		if d.propagate() {
			continue
		}
		d.undo(mark)
		d.remove(f.agent, f.job)
		if !d.propagate() {
			d.undo(mark)
			return Stuck
		}
	}
	return Diving
}

// rankFixings pairs each free job with the agent that took it most often, and sorts the pairs by falling priority.
func (d *Dive) rankFixings() {
	m := d.model
	d.fixings = d.fixings[:0]
	for _, job := range d.freeJobs() {
		j := int(job)
		agent, highest := 0, -1.0
		total := 0.0
		for i := range d.agents {
			if it := d.item(i, j); it != nil {
				frequency := float64(it.Frequency)
				total += frequency
				if frequency > highest {
					agent, highest = i, frequency
				}
			}
		}
		priority := highest/(total+priorityDamping) + float64(priorityNoise*d.run.Random.Float())
		priority += float64(prioritySize * m.Size(m.Demands(agent, j)) / float64(m.Resources))
		d.fixings = append(d.fixings, fixing{job: j, agent: agent, priority: priority})
	}
	slices.SortFunc(d.fixings, func(a, b fixing) int {
		return cmp.Or(cmp.Compare(b.priority, a.priority), a.job-b.job)
	})
	d.run.Poll(rankingWork(d.free, len(d.agents)))
}
