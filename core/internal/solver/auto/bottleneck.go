package auto

import (
	"slices"

	"gaplab/core/internal/papers/bektur"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/lagrange"
)

// balancer solves for the least largest load, through capped models with one target after another.
type balancer struct {
	schedule
	// heaviest is a load that no agent can exceed.
	heaviest   int64
	capped     *capped
	prices     *lagrange.Duals
	favourites [][]int
	// loads holds the best solution, or is empty.
	loads *search.Solution
}

func newBalancer(run *search.Run, heuristics bool) *balancer {
	b := &balancer{schedule: schedule{run: run}, loads: search.NewSolution(run.Model)}
	b.stages = []stage{once(b.boundSimply), once(func() { bektur.ShortSearch(run) }), once(b.price)}
	if run.Worker == 0 {
		b.stages = append(b.stages, once(b.addProver))
	}
	if heuristics {
		b.stages = append(b.stages, once(b.addHeuristics))
	}
	return b
}

// boundSimply uses that someone must take each job, and at best also every job of negative cost.
func (b *balancer) boundSimply() {
	run := b.run
	relief, burden := make([]int64, run.Agents), make([]int64, run.Agents)
	for pair, cost := range run.Cost {
		if cost != search.Forbidden {
			relief[pair%run.Agents] += min(cost, 0)
			burden[pair%run.Agents] += max(cost, 0)
		}
	}
	b.heaviest = slices.Max(burden)
	bound := slices.Max(relief)
	for j := range run.Jobs {
		least := b.heaviest
		for i, cost := range run.Costs(j) {
			if cost != search.Forbidden {
				least = min(least, relief[i]+max(cost, 0))
			}
		}
		bound = max(bound, least)
	}
	run.Raise(bound)
}

// wanted returns the largest load that would still be news.
func (b *balancer) wanted() int64 { return min(b.run.Best.Cost-1, b.heaviest) }

func (b *balancer) price() {
	run := b.run
	b.capped = newCapped(run.Model, balanceWeights(run), b.wanted())
	b.prices = lagrange.NewDuals(b.capped.Model)
	b.prices.ImproveLinear(run)
	b.favourites = b.prices.Candidates(favouriteAgents)
	b.prices.ImproveLagrangian(run, b.favourites, min(300, run.Jobs), b.capped.ceiling(b.wanted()))
	if b.prices.Bound == search.NoSolution {
		run.Raise(search.NoSolution)
	} else {
		run.Raise(b.capped.boundFrom(b.prices.Bound))
	}
	b.narrate("price", "Weights on the agents' loads prove that nothing beats %s.", run.Best.Bound)
}

// pricesFor charges for the load resource several times what the load costs. At the best prices it would be free,
// and the knapsacks would not mind leaving room unused, though near the optimum there is none to spare.
func (b *balancer) pricesFor(model *capped) *lagrange.Duals {
	prices := b.prices.For(model.Model)
	if model.hasLoad {
		extra := slices.Clone(model.weights)
		for i := range extra {
			extra[i] *= 4
		}
		prices.RaiseLastResource(extra)
	}
	return prices
}

func (b *balancer) narrate(step, format string, load int64) {
	if run := b.run; run.Recording() && load != search.NoSolution {
		b.loads.Set(run.Best.Agents)
		run.Narrate(b.loads, step, format, run.Amount(load).Grouped())
	}
}

func (b *balancer) offer(agents []int, _ int64) {
	b.run.Poll(b.run.Jobs)
	if b.run.Current = b.run.Objective(agents); b.run.Current > b.wanted() {
		return
	}
	b.run.Offer(agents, b.run.Current)
	b.narrate("found", "An assignment with a largest load of %s is found.", b.run.Current)
}

// addProver asks for an assignment within a target that rises from the bound.
func (b *balancer) addProver() {
	run, model := b.run, b.capped.twin()
	tree := lagrange.NewTree(run, b.pricesFor(model), nil)
	tree.Found = b.offer
	var (
		pace   lagrange.TargetSchedule
		target int64
	)
	b.tasks = append(b.tasks, &task{share: fixed(1), do: func() {
		if tree.Done() || target > b.wanted() && model.hasLoad {
			if !tree.Done() {
				// The optimum lies below this target, so the steps were too long.
				pace = lagrange.TargetSchedule{}
			}
			// Without the load as a resource, a low target rules out too little to be worth a search of its own.
			if target = b.wanted(); model.hasLoad {
				target = pace.Next(run.Best.Bound, target, 4)
			}
			model.setTarget(target)
			tree.Restart(model.ceiling(target))
			b.narrate("target", "Is there an assignment with no load above %s?", target)
		}
		target = min(target, b.wanted())
		tree.Target = min(tree.Target, model.ceiling(target))
		before := run.Work
		tree.Advance()
		if pace.Work += run.Work - before; !tree.Done() {
			return
		}
		if target == b.heaviest {
			run.Raise(search.NoSolution)
		}
		run.Raise(target + 1)
		b.narrate("raise", "Nothing better is within the target, so the bound moves to %s.", run.Best.Bound)
	}})
}

func (b *balancer) addHeuristics() {
	if !b.capped.hasLoad {
		b.tasks = append(b.tasks, &task{share: fixed(0.03), do: func() { bektur.ShortSearch(b.run) }})
		return
	}
	b.tasks = append(b.tasks, b.chainTask(), b.diveTask(false), b.diveTask(true))
}

func (b *balancer) chainTask() *task {
	run, model := b.run, b.capped.twin()
	chains := ejection.New(run, model.Model, b.prices, ejection.Defaults())
	chains.Found = func(s *search.Solution) { b.offer(s.Agent, 0) }
	target := int64(search.NoSolution)
	return &task{share: fixed(1), do: func() {
		if target != b.wanted() {
			target = b.wanted()
			chains.Adopt(run.Best.Agents)
			chains.SetCapacity(model.Resources-1, target)
		}
		chains.Round()
	}}
}

// diveTask dives afresh for a target well below the best, or else regroups the busiest agents for any gain at all.
func (b *balancer) diveTask(partial bool) *task {
	run, model := b.run, b.capped.twin()
	prices := b.pricesFor(model)
	d, regroup := newDiver(run, prices, b.favourites, b.offer), newRegrouper(run, model.Model, prices, b.favourites)
	if d.AimAtCutoff = true; partial {
		d.TreeWork = regroupEffort
	}
	var target int64
	return &task{share: fixed(1), do: func() {
		if d.busy = d.busy && target <= b.wanted(); !d.busy {
			target = b.wanted()
			if !partial && run.Best.Agents != nil {
				target -= int64(0.2 * run.Random.Float() * float64(target-run.Best.Bound))
			}
			model.setTarget(target)
		}
		d.advance(model.ceiling(target), func() []int {
			if !partial || run.Best.Agents == nil {
				return nil
			}
			b.loads.Set(run.Best.Agents)
			var busiest []int
			for i, load := range b.loads.Load {
				if load > target {
					busiest = append(busiest, i)
				}
			}
			return regroup.loosen(run.Best.Agents, d.TreeJobs(), busiest)
		})
	}}
}
