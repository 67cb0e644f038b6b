package walk

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Walk is the search. It offers its feasible local optima to the run.
type Walk struct {
	plan
	// FeasibleOptima counts those that it has been at.
	FeasibleOptima int

	run *search.Run
	// prices are what a unit of use is worth in a relaxation, or 0 until there is one. They are indexed like Capacity.
	prices []float64
	guided bool
	// favourites lists each job's best agents at those prices, and floors holds the least that it adds to any.
	favourites [][]int
	floors     []float64
	// sizes holds each job's size with its first favourite.
	sizes []float64
	// wanting lists a few agents that were short of a minimum at the last local optimum.
	wanting []int
	drawn   []int
	// unit is a typical difference in cost between a job's agents, and tolerance the least gain of a move.
	unit, tolerance float64

	// queue holds the places to look at, from next on.
	queue  []int
	next   int
	queued []bool
	// failures counts the infeasible local optima in a row.
	failures int
	// strict means that the weights put the rules before the costs, for the sake of a first solution.
	strict bool
	// hurried means that they rise quickly, since the walk has not been feasible since they were reset.
	hurried bool
	// known is the cost of the best solution that the walk has been at.
	known int64
	episode
	work int
}

// New returns a walk from the run's start, which it completes. The model must have rules, and no homeless job.
func New(run *search.Run) *Walk {
	w := &Walk{plan: newPlan(run.Model), run: run, queued: make([]bool, run.PlaceCount()), known: search.NoSolution}
	w.barred = make([]bool, w.Agents)
	w.prices = make([]float64, len(w.Capacity))
	w.rankAgents()
	w.setUnit()
	w.setStrictWeights()
	w.adopt(run.Start)
	if run.Start == nil && w.isOverloaded() {
		w.preferSmallDemands()
		w.adopt(nil)
	}
	w.beginEpisode()
	if w.feasible() {
		w.offer()
	}
	return w
}

// preferSmallDemands sets prices at which a job's size counts for more than its cost.
func (w *Walk) preferSmallDemands() {
	dearest := w.CostStats().Range()
	for at := range w.prices {
		w.prices[at] = sizeFirstFactor * dearest * w.PerDemand[at%w.Resources]
	}
	w.rankAgents()
}

// Guide tells the walk what a unit of each agent's resources is worth in a relaxation, indexed like Capacity.
// It goes on from that relaxation's solution, rounded.
func (w *Walk) Guide(prices []float64, rounded []int) {
	w.prices = prices
	w.guided = true
	w.rankAgents()
	w.setUnit()
	w.Repair(rounded)
}

// Repair goes on from a list of agents by place that may be partial or break rules.
func (w *Walk) Repair(agents []int) {
	w.known = w.run.Best.Cost
	if w.hasClosableAgents() {
		w.barUnused(agents)
		w.beginEpisode()
	}
	if w.resetWeights(); len(w.agents) > thoroughPlaces {
		// Each local optimum takes too long for the weights to rise by degrees.
		w.setStrictWeights()
	}
	w.adopt(agents)
	if !w.hasRoom() {
		clear(w.barred)
		w.rankAgents()
	}
}

func (w *Walk) setUnit() {
	w.unit = w.typicalRegret()
	w.tolerance = w.unit * regretTolerance
	w.clashUnit = w.unit / firstGroupWeight
}

// rankAgents sets the favourites and floors, among the agents that are not barred.
func (w *Walk) rankAgents() {
	w.favourites = make([][]int, w.Jobs)
	w.floors = make([]float64, w.Jobs)
	w.sizes = make([]float64, w.Jobs)
	values := make([]float64, w.Agents)
	for j := range w.Jobs {
		count := favouriteCount + w.Need(j)
		list := make([]int, 0, count+1)
		// Starting at random spreads the jobs among agents that tie.
		first := w.run.Random.Below(w.Agents)
		for turn := range w.Agents {
			i := (first + turn) % w.Agents
			if w.barred[i] || !w.Allows(i, j) {
				continue
			}
			values[i] = w.pricedCost(i, j)
			at := len(list)
			for at > 0 && values[list[at-1]] > values[i] {
				at--
			}
			if at < count {
				list = slices.Insert(list, at, i)
				list = list[:min(len(list), count)]
			}
		}
		w.favourites[j] = list
		w.floors[j] = math.Inf(1)
		if len(list) > 0 {
			w.floors[j] = values[list[0]]
			w.sizes[j] = w.Size(w.Demands(list[0], j))
		}
	}
	w.run.Poll(2 * len(w.Demand))
}

func (w *Walk) pricedCost(i, j int) float64 {
	cost := float64(w.PairCost(i, j))
	for k := range w.Resources {
		cost += float64(w.prices[i*w.Resources+k] * float64(w.Demands(i, j)[k]))
	}
	return cost
}

// typicalRegret returns the median rise in cost from a job's first favourite to its last, for each step between.
func (w *Walk) typicalRegret() float64 {
	var regrets []float64
	for j, list := range w.favourites {
		if last := len(list) - 1; last > 0 {
			regrets = append(regrets, (w.pricedCost(list[last], j)-w.pricedCost(list[0], j))/float64(last))
		}
	}
	if regrets == nil {
		return 1
	}
	slices.SortFunc(regrets, cmp.Compare)
	return max(leastRegret, regrets[len(regrets)/2])
}

// adopt moves to a list of agents by place, which may be partial or nil, and fills its empty places.
func (w *Walk) adopt(agents []int) {
	for place := range w.agents {
		w.move(place, search.Nobody)
	}
	for place, i := range agents {
		if i != search.Nobody && !w.barred[i] && w.accepts(i, w.jobs[place]) {
			w.move(place, i)
			w.enqueue(place)
		}
	}
	isFilled := func(place int) bool { return w.agents[place] != search.Nobody }
	empty := slices.DeleteFunc(w.run.Random.Permutation(len(w.agents)), isFilled)
	// Small jobs go last, since they fill gaps better.
	slices.SortStableFunc(empty, func(a, b int) int { return cmp.Compare(w.sizes[w.jobs[b]], w.sizes[w.jobs[a]]) })
	for _, place := range empty {
		w.placeBest(place)
	}
	w.run.Poll(changeWork(2*len(w.agents), w.Resources))
}

// Advance walks on for a while. It first goes to the run's best solution if another search has improved that.
func (w *Walk) Advance() {
	run := w.run
	if run.Best.Agents != nil && (run.Best.Cost < w.known || w.episodeIsOver()) {
		w.known = run.Best.Cost
		if w.hasClosableAgents() {
			w.chooseAgents(run.Best.Agents)
			w.beginEpisode()
			w.resetWeights()
		}
		w.adopt(run.Best.Agents)
	}
	if run.Best.Agents == nil && w.episodeIsOver() {
		clear(w.barred)
		w.beginEpisode()
		w.setStrictWeights()
	}
	before := run.Work
	for run.Work < before+turnWork(len(w.Cost)) && !run.Stopped() && !run.Best.Proved() {
		if w.next == len(w.queue) {
			w.queue, w.next = w.queue[:0], 0
			if w.leaveOptimum() {
				break
			}
			continue
		}
		place := w.queue[w.next]
		w.queued[place] = false
		if w.next++; w.next > len(w.agents) {
			w.queue, w.next = append(w.queue[:0], w.queue[w.next:]...), 0
		}
		w.improve(place)
	}
	w.workLeft -= run.Work - before
}

// leaveOptimum offers a local optimum, and changes the weights. It reports whether that was the best so far.
func (w *Walk) leaveOptimum() (improved bool) {
	run := w.run
	run.Poll(optimumWork(len(w.weights), len(w.agents)))
	if !w.feasible() {
		w.failures++
		w.raiseWeights()
		if run.Random.Float() < perturbationChance {
			w.perturb()
		}
		return false
	}
	w.failures = 0
	w.FeasibleOptima++
	if improved = w.offer(); improved {
		w.noteSuccess()
	}
	if w.strict {
		if !w.guided {
			clear(w.prices)
			w.rankAgents()
		}
		w.resetWeights()
	}
	w.hurried = false
	w.lowerWeights()
	w.perturb()
	return improved
}

// offer proposes a feasible plan to the run, and reports whether it is the best so far.
func (w *Walk) offer() bool {
	run := w.run
	if run.Current = w.Objective(w.agents); !run.Offer(w.agents, run.Current) {
		return false
	}
	w.known = run.Current
	if run.Recording() {
		run.NarrateAgents(w.agents, "chain", "Moves lead to an assignment worth %s.", w.Amount(w.known).Grouped())
	}
	return true
}

// perturb moves a random place to one of its destinations.
func (w *Walk) perturb() {
	place := w.run.Random.Below(len(w.agents))
	j, from := w.jobs[place], w.agents[place]
	list := w.destinations(j)
	if len(list) == 0 {
		return
	}
	if to := list[w.run.Random.Below(len(list))]; to != from && w.mayGo(to, j) {
		// The place itself goes last, or the first move would just put it back.
		w.enqueueMembers(to)
		w.shift(place, to)
	}
}
