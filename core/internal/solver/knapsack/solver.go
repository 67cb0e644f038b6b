package knapsack

import (
	"math"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
)

// valuedItem is an item with its profit at the current multipliers and its surrogate size.
type valuedItem struct {
	profit, size float64
	// index is its place among the agent's items.
	index int
}

// Solver is the [Subproblem] of an agent with capacities. It serves one agent after another, in the same memory.
type Solver struct {
	run   *search.Run
	model *search.Model
	// coreLimit is the most items of a core.
	coreLimit int
	// work counts what has not yet been charged to the run.
	work   int
	result Packing

	agent *Agent
	// capacity is the agent's room as a surrogate size.
	capacity float64

	// The linear relaxation takes the items before split, which beat the critical ratio of profit to size.
	items       []valuedItem
	split       int
	ratio       float64
	linearBound float64

	core []valuedItem
	// taken lists the indices of the packed items: first those outside the core, and in the end the core's too.
	taken []int
	// The packed items outside the core earn fixedProfit, and leave coreRoom.
	fixedProfit float64
	// nearestOutside is the least distance of an item outside the core.
	nearestOutside float64
	coreRoom       float64

	table   table
	packing packingSearch
}

// NewSolver returns a solver for the model's agents that charges its work to the run.
func NewSolver(run *search.Run, m *search.Model) *Solver {
	return &Solver{run: run, model: m, coreLimit: largestCore, items: make([]valuedItem, m.Jobs)}
}

// Solve implements [Subproblem].
func (k *Solver) Solve(a *Agent, multipliers []float64) *Packing {
	a.Bound = k.solve(a, multipliers)
	return k.report()
}

func (k *Solver) report() *Packing {
	k.result.Taken = k.taken
	k.result.Magnitude = k.linearBound
	k.chargeWork()
	return &k.result
}

func (k *Solver) chargeWork() {
	k.run.Poll(k.work)
	k.work = 0
}

// solve leaves a good packing in taken, and returns a profit that no packing exceeds.
func (k *Solver) solve(a *Agent, multipliers []float64) float64 {
	size, profit := k.collect(a, multipliers, 0)
	if size <= k.capacity && k.takeAll() {
		return profit
	}
	radius := math.Inf(1)
	count := len(k.items)
	if a.sizeMargin != 0 || count > largestCore || float64(count)*(size-k.capacity) > smallTable {
		k.solveLinear()
		radius = a.meanGap * firstRadius
	}
	for {
		complete := k.findCore(radius, k.coreLimit)
		packed, bound := k.packCore()
		// outside bounds the packings that differ from the linear relaxation's outside the core.
		outside := k.linearBound - k.nearestOutside
		if bound >= outside || !complete || k.nearestOutside > math.MaxFloat64 {
			if bound < outside {
				bound = outside
			}
			if bound > k.linearBound {
				bound = k.linearBound
			}
			a.meanGap += float64(gapAveraging * (k.linearBound - bound - a.meanGap))
			return bound
		}
		// The core was too small. A radius of the gap to the packing just found is sure to be enough.
		radius = portable.Max(k.nearestOutside, portable.Min(k.linearBound-packed, radiusGrowth*k.nearestOutside))
	}
}

// collect lists the agent's items with a profit above floor, the profitable ones first.
// It returns the total size and profit of those.
func (k *Solver) collect(a *Agent, multipliers []float64, floor float64) (size, profit float64) {
	k.agent = a
	k.capacity = a.surrogate(a.Room) * (1 + a.sizeMargin)
	list := k.items[:a.Live]
	r := k.model.Resources
	var count, profitable int
	for at := range a.Items[:a.Live] {
		it := &a.Items[at]
		v := valuedItem{profit: multipliers[it.Job] - it.Cost, size: it.Size, index: at}
		if v.profit <= floor {
			continue
		}
		if r > 1 {
			v.size = a.surrogate(k.model.Demand[it.DemandsAt : int(it.DemandsAt)+r])
		}
		place := count
		if v.profit > 0 {
			if profitable < count {
				list[count] = list[profitable]
			}
			place = profitable
			profitable++
			size += v.size
			profit += v.profit
		}
		list[place] = v
		count++
	}
	k.items = list[:count]
	// This is the linear relaxation's solution if all the profitable items fit.
	k.split = profitable
	k.ratio = 0
	k.linearBound = profit
	k.work += collectWork(a.Live, count, r)
	return size, profit
}

// takeAll packs every collected item, and reports whether their true demands fit.
func (k *Solver) takeAll() bool {
	k.taken = k.taken[:0]
	for at := range k.items {
		k.taken = append(k.taken, k.items[at].index)
	}
	return k.agent.sizeMargin == 0 || k.packing.begin(k)
}

// packCore adds the core's best items to taken.
// It returns the profit reached and an upper bound, both with the items outside the core as they are.
func (k *Solver) packCore() (packed, bound float64) {
	if k.agent.sizeMargin != 0 && !k.packing.begin(k) {
		k.taken = k.taken[:0]
		return math.Inf(-1), math.Inf(-1)
	}
	k.buildTable()
	t := &k.table
	bound = k.fixedProfit + float64(t.best(0, t.room))/t.profitScale
	if !t.exact {
		found, complete := k.packing.search(k)
		if complete {
			bound = k.fixedProfit + found + t.roundingError()
		}
		return k.fixedProfit + found, bound
	}
	room := t.room
	best := t.best(0, room)
	for at := range k.core {
		if t.best(at+1, room) != best {
			room -= t.rows[at].size
			best = t.best(at+1, room)
			k.taken = append(k.taken, k.core[at].index)
		}
	}
	return bound - t.roundingError(), bound
}

func (k *Solver) buildTable() {
	margin := k.agent.sizeMargin
	room := k.coreRoom + float64(margin*k.capacity)
	cells := k.table.build(k.core, portable.Max(0, room), margin == 0)
	k.work += tableWork(len(k.core), cells)
}

// SetPenalties implements [Subproblem].
func (k *Solver) SetPenalties(a *Agent, multipliers []float64, gap float64) {
	if size, _ := k.collect(a, multipliers, math.Inf(-1)); size > k.capacity {
		k.solveLinear()
	}
	for at, v := range k.items {
		it := &a.Items[v.index]
		penalty := portable.Max(0, a.Bound-k.linearBound+k.distance(at))
		if at < k.split {
			it.PenaltyIn, it.PenaltyOut = 0, penalty
		} else {
			it.PenaltyIn, it.PenaltyOut = penalty, 0
		}
	}
	k.findCore(k.linearBound-a.Bound+gap, largestPenaltyCore)
	k.buildTable()
	outside := k.linearBound - k.nearestOutside
	k.table.forEachItem(func(at int, without, with float64) {
		it := &a.Items[k.core[at].index]
		it.PenaltyOut = portable.Max(it.PenaltyOut, a.Bound-portable.Max(outside, k.fixedProfit+without))
		it.PenaltyIn = portable.Max(it.PenaltyIn, a.Bound-portable.Max(outside, k.fixedProfit+with))
	})
	middle := &k.table.rows[len(k.core)/2]
	k.work += penaltyWork(len(k.items), len(k.core), middle.high-middle.low)
	k.chargeWork()
}
