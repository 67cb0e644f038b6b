package walk

import (
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// noPlace stands for the second place of a move that has only one.
const noPlace = -1

// move gives a place to an agent, and one of that agent's places, if any, to the next.
type move struct {
	to, pushed, next int
	change           float64
}

// mayGo reports whether job j may join agent i in this episode.
func (w *Walk) mayGo(i, j int) bool { return !w.barred[i] && w.accepts(i, j) }

// improve makes a move that begins with the place and lowers the penalised cost, if there is one.
// That is the best shift, or else the best move through the first destination that has any.
func (w *Walk) improve(place int) {
	j, from := w.jobs[place], w.agents[place]
	leaving := w.change(from, w.NoJob(), j)
	least := w.tolerance + float64(roundoff*(math.Abs(float64(w.PairCost(from, j)))+math.Abs(w.burdens[from])))
	best := move{to: search.Nobody, change: -least}
	destinations := slices.DeleteFunc(w.destinations(j), func(to int) bool { return to == from || !w.mayGo(to, j) })
	for _, to := range destinations {
		if change := leaving + w.change(to, j, w.NoJob()); change < best.change {
			best = move{to: to, pushed: noPlace, change: change}
		}
	}
	promise := w.pricedCost(from, j) + w.waste(from)
	if w.isClashing(place) {
		promise += float64(float64(w.clashes[w.Pair(from, j)]) * w.clashUnit)
	}
	for _, to := range destinations {
		// A swap that gains does so for one of its jobs at least, and can be found from that one.
		if best.to == search.Nobody && w.pricedCost(to, j) < promise+float64(wasteShare*w.waste(to)) {
			w.tryPushing(place, to, leaving, &best)
		}
	}
	w.run.Poll(w.work + changeWork(2*len(destinations)+1, w.Resources))
	w.work = 0
	if best.to == search.Nobody {
		return
	}
	w.shift(place, best.to)
	if best.pushed != noPlace {
		w.shift(best.pushed, best.next)
	}
}

// waste returns the most that moves could gain at agent i beyond their priced costs: its penalties, its opening cost
// if one job is all that it has, and what the prices make of the distance to its limits.
func (w *Walk) waste(i int) float64 {
	waste := w.burdens[i]
	if w.MayClose(i) && len(w.members[i]) > 1 {
		waste -= float64(w.Rules.Opening[i])
	}
	for at := i * w.Resources; at < (i+1)*w.Resources; at++ {
		limit := w.Capacity[at]
		if w.prices[at] < 0 {
			limit = w.Rules.Minimum[at]
		}
		waste += float64(w.prices[at] * float64(limit-w.used[at]))
	}
	return portable.Max(0, waste)
}

// destinations lists job j's favourite agents and a few others, which are not the same each time.
func (w *Walk) destinations(j int) []int {
	w.drawn = append(w.drawn[:0], w.favourites[j]...)
	if len(w.drawn) < w.Agents {
		for range strangers {
			w.drawn = append(w.drawn, w.run.Random.Below(w.Agents))
		}
		w.drawn = append(w.drawn, w.wanting...)
	}
	return w.drawn
}

// tryPushing looks at the moves in which the place goes to an agent and pushes one of its members out.
// leaving is what the place's own agent gains or loses by its going.
func (w *Walk) tryPushing(place, to int, leaving float64, best *move) {
	j, from := w.jobs[place], w.agents[place]
	members := w.members[to]
	if len(members) > mostPushed {
		members = members[w.run.Random.Below(len(members)-mostPushed+1):][:mostPushed]
	}
	for _, pushed := range members {
		other := w.jobs[pushed]
		if other == j {
			continue
		}
		entering := w.change(to, j, other)
		if w.mayGo(from, other) {
			if change := entering + w.change(from, other, j); change < best.change {
				*best = move{to: to, pushed: pushed, next: from, change: change}
			}
		}
		if partial := leaving + entering; partial+w.floors[other] < best.change {
			w.tryThirdAgents(move{to: to, pushed: pushed, change: partial}, from, best)
		}
	}
	w.work += changeWork(2*len(members)+1, w.Resources)
}

// tryThirdAgents completes a move in each way that sends its pushed job to one of its favourites.
func (w *Walk) tryThirdAgents(partial move, from int, best *move) {
	j := w.jobs[partial.pushed]
	for _, next := range w.favourites[j] {
		if next == from || next == partial.to || !w.mayGo(next, j) {
			continue
		}
		if change := partial.change + w.change(next, j, w.NoJob()); change < best.change {
			*best = move{to: partial.to, pushed: partial.pushed, next: next, change: change}
		}
	}
	w.work += changeWork(len(w.favourites[j]), w.Resources)
}

// shift moves a place, and queues those of the two agents. In a large plan, that is only if they break a limit.
func (w *Walk) shift(place, to int) {
	from := w.agents[place]
	w.move(place, to)
	for _, i := range [...]int{from, to} {
		if len(w.agents) <= thoroughPlaces || w.breaksAny(i) {
			w.enqueueMembers(i)
		}
	}
	w.enqueue(place)
}

func (w *Walk) enqueueMembers(i int) {
	for _, place := range w.members[i] {
		w.enqueue(place)
	}
	w.work += len(w.members[i])
}

func (w *Walk) enqueue(place int) {
	if !w.queued[place] {
		w.queued[place] = true
		w.queue = append(w.queue, place)
	}
}

// placeBest gives a place with no agent to the one where it adds least. It takes a barred one only if it must.
func (w *Walk) placeBest(place int) {
	j := w.jobs[place]
	best, least := search.Nobody, 0.0
	for i := range w.Agents {
		if !w.accepts(i, j) {
			continue
		}
		change := w.change(i, j, w.NoJob())
		if w.MayClose(i) && len(w.members[i]) == 0 {
			// Its first job would bear the whole shortfall, and so no agent with a minimum would ever open.
			change = float64(w.PairCost(i, j)) + float64(w.Rules.Opening[i])
		}
		change += w.pricedCost(i, j) - float64(w.PairCost(i, j))
		if best == search.Nobody || w.barred[best] && !w.barred[i] || w.barred[best] == w.barred[i] && change < least {
			best, least = i, change
		}
	}
	w.barred[best] = false
	w.move(place, best)
	w.enqueue(place)
	w.run.Poll(changeWork(w.Agents, w.Resources))
}
