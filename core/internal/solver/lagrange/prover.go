package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// ImproveLagrangian improves the job prices on the knapsack relaxation, raises the bound.
// It climbs on each job's favourite agents only, and then values the prices on all pairs.
func (p *Duals) ImproveLagrangian(run *search.Run, favourites [][]int, steps int, ceiling int64) {
	core := newRelaxation(run, p, favourites)
	enough := float64(min(ceiling, p.most) - p.least)
	core.climb(steps, p.stride(favourites), enough)
	full := core
	if p.m.Agents > len(slices.MaxFunc(favourites, func(a, b []int) int { return len(a) - len(b) })) {
		full = newRelaxation(run, p, nil)
	}
	copy(full.multipliers, core.multipliers)
	if run.Stopped() {
		return
	}
	value, _ := full.evaluate()
	if bound := p.boundFrom(value); bound >= p.Bound {
		p.Bound = bound
		copy(p.Job, core.multipliers)
	}
}

// stride guesses how far the job prices are from their best: a part of the usual step from first choice to second.
func (p *Duals) stride(favourites [][]int) float64 {
	var steps []float64
	for j, list := range favourites {
		if len(list) > 1 {
			steps = append(steps, p.Reduced(list[1], j)-p.Reduced(list[0], j))
		}
	}
	if steps == nil {
		return 1
	}
	slices.Sort(steps)
	return math.Max(steps[len(steps)/2]/8, 0.01)
}

// Prover closes the gap from below. It asks the tree for an assignment within a target, and raises the target each time there is none.
// Low targets rule out most pairs, so all these searches together cost less than one from the best known solution.
type Prover struct {
	*Tree
	Pace      Pace
	firstStep float64
}

// NewProver prepares to prove the run's optimum.
func NewProver(run *search.Run, p *Duals, favourites [][]int) *Prover {
	prover := &Prover{Tree: NewTree(run, p, nil), firstStep: p.stride(favourites)}
	if p.m.Jobs > 60 {
		prover.steps *= 2
	}
	prover.Found = func(agents []int, cost int64) {
		run.Offer(agents, cost)
		if prover.Target = min(prover.Target, cost-1); run.Recording() {
			run.NarrateAgents(agents, "found", "The knapsacks agree on an assignment worth %s. Now only a better one is of interest.", run.Amount(cost).Grouped())
		}
	}
	prover.Branched = func(i, j int) {
		if run.Recording() {
			run.NarrateAgents(prover.owner, "branch", "The knapsacks disagree on %s, so try it with %s. The target settles %d of the jobs.", run.JobName(j), run.AgentName(i), run.Jobs-prover.free)
		}
	}
	return prover
}

// Advance works on one node, and reports whether that finished a search.
func (p *Prover) Advance() bool {
	run := p.run
	if p.done {
		p.Restart(p.Pace.Next(max(run.Best.Bound, p.prices.least), min(run.Best.Cost-1, p.prices.most), p.firstStep))
		if run.Recording() {
			run.NarrateAgents(p.owner, "target", "Is there an assignment as good as %s?", run.Amount(p.Target).Grouped())
		}
	}
	p.Target = min(p.Target, run.Best.Cost-1)
	before := run.Work
	branched := p.Tree.Advance()
	p.Pace.Spent += run.Work - before
	if !p.done {
		if !branched && run.Recording() && !run.Stopped() {
			run.NarrateAgents(p.owner, "back", "The bound passes the target here, so undo the last try and rule it out.")
		}
		return false
	}
	if p.Target == p.prices.most {
		run.Raise(search.NoSolution)
	}
	if run.Raise(p.Target + 1); run.Recording() {
		p.narrateRaise()
	}
	return true
}

func (p *Prover) narrateRaise() {
	switch run := p.run; {
	case !run.Best.Proved():
		run.NarrateAgents(p.owner, "raise", "There is none, so the bound moves to %s.", run.Amount(run.Best.Bound).Grouped())
	case run.Best.Agents != nil:
		run.NarrateAgents(run.Best.Agents, "raise", "There is nothing better, so the bound meets the best: %s is optimal.", run.Amount(run.Best.Cost).Grouped())
	}
}

// Pace raises a target so that each search costs a few times the one before, whatever the scale of the costs.
type Pace struct {
	// Spent is the work of the latest search, for the caller to count.
	Spent             int64
	step, spentBefore int64
}

// Next returns a target from low to high. first is a guess at the first step.
func (p *Pace) Next(low, high int64, first float64) int64 {
	switch {
	case p.step == 0:
		p.step = int64(max(1, min(first, float64(high-low)/16)))
	case p.Spent < 2*p.spentBefore || p.spentBefore == 0:
		p.step = 2 * min(p.step, math.MaxInt64/4)
	case p.Spent > 8*p.spentBefore:
		p.step = max(1, p.step/2)
	}
	p.Spent, p.spentBefore = 0, p.Spent
	return low + min(high-low, p.step-1)
}

// Remaining estimates how many more searches a gap will take.
func (p *Pace) Remaining(gap int64) int64 { return gap / max(1, p.step) }
