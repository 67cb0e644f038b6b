package knapsack

import (
	"cmp"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// Exact is a [Subproblem] that spends more than [Solver] on closing its bound, as column generation needs.
// Equal jobs must share a multiplier and stand together among the items.
//
// With one resource it allows a larger core. With several it tries each number of each kind of job, depth first,
// and remembers the rooms that it has been to.
type Exact struct {
	*Solver
	kinds []kind
	// prices are those of the surrogate's linear relaxation, and room is what the search has left.
	prices []float64
	room   []int64
	// laterDemands holds, for each kind and resource, the demand of that kind and those after it.
	laterDemands []int64
	bestProfit   float64
	// margin is the least gain that is worth searching for.
	margin    float64
	nodesLeft int
	// visits is a cache by the hash of a kind and a room. Its entries count if they bear the stamp of this search.
	visits []visit
	stamp  uint32
}

// kind is a run of equal items with a positive profit.
type kind struct {
	first, copies int
	demands       []int64
	profit, size  float64
	// laterProfit adds up the profits of this kind and those after it, and laterGain the positive reduced ones.
	laterProfit, laterGain float64
	// count is how many the search has taken, and best how many its best packing has.
	count, best int
}

type visit struct {
	key    uint64
	stamp  uint32
	profit float64
}

// NewExact returns a solver for the model's agents that charges its work to the run.
func NewExact(run *search.Run, m *search.Model) *Exact {
	e := &Exact{Solver: NewSolver(run, m)}
	e.table.widest = widestThoroughTable
	return e
}

// Solve implements [Subproblem].
func (e *Exact) Solve(a *Agent, multipliers []float64) *Packing {
	e.coreLimit = largestCore
	if a.sizeMargin == 0 && a.Room[0] <= widestThoroughTable {
		e.coreLimit = largestExactCore
	}
	if len(a.Room) == 1 || !hasSmallRoom(a) || !e.listKinds(a, multipliers) {
		return e.Solver.Solve(a, multipliers)
	}
	e.collect(a, multipliers, 0)
	e.solveLinear()
	e.prepare(a)
	e.visit(0, 0)
	a.Bound = e.bestProfit + e.margin
	if e.nodesLeft < 0 {
		a.Bound = e.linearBound
	}
	e.taken = e.taken[:0]
	for _, k := range e.kinds {
		for at := range k.best {
			e.taken = append(e.taken, k.first+at)
		}
	}
	e.work += packingWork(exactNodes-e.nodesLeft, 2*len(a.Room))
	return e.report()
}

// hasSmallRoom reports whether the rooms that a packing can leave are few enough to be numbered.
func hasSmallRoom(a *Agent) bool {
	rooms := 1.0
	for _, room := range a.Room {
		rooms *= float64(room + 1)
	}
	return rooms <= mostRooms
}

// listKinds groups the profitable items, largest first. It reports false if there are too many kinds.
func (e *Exact) listKinds(a *Agent, multipliers []float64) bool {
	e.kinds = e.kinds[:0]
	for at, it := range a.Items[:a.Live] {
		profit := multipliers[it.Job] - it.Cost
		switch {
		case profit <= 0:
		case at > 0 && a.Items[at-1].Job == it.Job:
			e.kinds[len(e.kinds)-1].copies++
		case len(e.kinds) == mostKinds:
			return false
		default:
			demands := e.model.Demand[it.DemandsAt:][:len(a.Room)]
			k := kind{first: at, copies: 1, demands: demands, profit: profit, size: a.surrogate(demands)}
			e.kinds = append(e.kinds, k)
		}
	}
	slices.SortStableFunc(e.kinds, func(x, y kind) int { return cmp.Compare(y.size, x.size) })
	e.work += 10 * len(e.kinds)
	return true
}

// prepare sets up the search, and its bounds from the linear relaxation.
func (e *Exact) prepare(a *Agent) {
	r := len(a.Room)
	e.room = append(e.room[:0], a.Room...)
	e.prices = e.prices[:0]
	for _, weight := range a.weights {
		e.prices = append(e.prices, e.ratio*weight)
	}
	e.laterDemands = slices.Grow(e.laterDemands[:0], (len(e.kinds)+1)*r)[:(len(e.kinds)+1)*r]
	clear(e.laterDemands)
	var profit, gain float64
	for at := len(e.kinds) - 1; at >= 0; at-- {
		k := &e.kinds[at]
		copies := float64(k.copies)
		profit += float64(copies * k.profit)
		gain += float64(copies * portable.Max(0, k.profit-float64(e.ratio*k.size)))
		k.laterProfit, k.laterGain = profit, gain
		for resource, demand := range k.demands {
			e.laterDemands[at*r+resource] = e.laterDemands[(at+1)*r+resource] + int64(k.copies)*demand
		}
	}
	e.bestProfit = 0
	e.margin = exactMargin * profit
	e.nodesLeft = exactNodes
	if e.visits == nil {
		e.visits = make([]visit, 1<<visitBits)
	}
	if e.stamp++; e.stamp == 0 {
		clear(e.visits)
		e.stamp++
	}
}

// visit decides on the kinds from at on, with profit earned so far.
func (e *Exact) visit(at int, profit float64) {
	if profit > e.bestProfit {
		e.bestProfit = profit
		for other := range e.kinds {
			e.kinds[other].best = e.kinds[other].count
		}
	}
	if at == len(e.kinds) || !e.isPromising(at, profit) {
		return
	}
	k := &e.kinds[at]
	k.count = k.copies
	for r, demand := range k.demands {
		if demand*int64(k.count) > e.room[r] {
			k.count = int(e.room[r] / demand)
		}
	}
	for r, demand := range k.demands {
		e.room[r] -= int64(k.count) * demand
	}
	for ; k.count > 0; k.count-- {
		e.visit(at+1, profit+float64(float64(k.count)*k.profit))
		for r, demand := range k.demands {
			e.room[r] += demand
		}
	}
	e.visit(at+1, profit)
}

// isPromising reports whether the kinds from at on may lift the profit above the best, and notes the visit.
func (e *Exact) isPromising(at int, profit float64) bool {
	if e.nodesLeft < 0 {
		return false
	}
	e.nodesLeft--
	k := &e.kinds[at]
	gain := k.laterGain
	key := uint64(at)
	for r, room := range e.room {
		// Room that the later kinds cannot fill is worth nothing.
		room = min(room, e.laterDemands[at*len(e.room)+r])
		gain += float64(e.prices[r] * float64(room))
		key = key*uint64(e.agent.Room[r]+1) + uint64(room)
	}
	if profit+portable.Min(gain, k.laterProfit) <= e.bestProfit+float64(e.margin/2) {
		return false
	}
	v := &e.visits[key*hashMultiplier>>(64-visitBits)]
	// A visit may be passed over at each kind, so each gives away only its share of the margin.
	if v.stamp == e.stamp && v.key == key && profit <= v.profit+float64(e.margin/(4*mostKinds)) {
		return false
	}
	*v = visit{key: key, stamp: e.stamp, profit: profit}
	return true
}
