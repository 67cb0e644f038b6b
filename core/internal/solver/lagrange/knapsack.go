package lagrange

import (
	"math"

	"gaplab/core/internal/search"
)

// candidate is an item as one knapsack sees it at the current prices.
type candidate struct {
	profit, size float64
	// item is its place in the agent's list.
	item int
}

// knapsack solves one agent's problem. Several resources are blended into one size, which relaxes them;
// a short search with the true demands then takes most of that back.
//
// Only the core goes into the table: the items so near the critical rate of profit per size that they could change sides.
type knapsack struct {
	m *search.Model
	// work counts what has been done since it was last cleared.
	work int

	agent *agent
	limit float64
	// The candidates before split beat the critical rate, and upper is the bound of the linear relaxation.
	candidates  []candidate
	split       int
	rate, upper float64

	core []candidate
	// The candidates outside the core keep their sides: taken lists those that are in, with profit.
	// Moving any across would lose at least nearest from upper.
	taken           []int
	profit, nearest float64
	coreRoom        float64
	table           table
	packer          packer
}

const (
	largestCore       = 60
	largestPricedCore = 200
	// Up to smallTable cells, finding the core costs more than it saves.
	smallTable = 1500
)

// gather lists the items with a profit above floor, and returns the size and profit of those with a positive one.
func (k *knapsack) gather(a *agent, prices []float64, floor float64) (size, profit float64) {
	k.agent, k.limit = a, a.blend(a.room)*(1+a.inexact)
	list, positive, r := k.candidates[:a.live], 0, k.m.Resources
	count := 0
	for at := range a.items[:a.live] {
		it := &a.items[at]
		c := candidate{prices[it.job] - it.cost, it.size, at}
		if c.profit <= floor {
			continue
		}
		if r > 1 {
			c.size = a.blend(k.m.Demand[it.demands : int(it.demands)+r])
		}
		list[count] = c
		if c.profit > 0 {
			list[count], list[positive] = list[positive], c
			positive++
			size += c.size
			profit += c.profit
		}
		count++
	}
	k.candidates, k.split, k.rate, k.upper = list[:count], positive, 0, profit
	k.work += 6 + a.live/2 + count*r
	return size, profit
}

// findRate partitions the profitable candidates around the critical one, as quickselect does.
func (k *knapsack) findRate() {
	list, room := k.candidates, k.limit
	low, high := 0, k.split
	for low < high {
		middle := (low + high) / 2
		list[middle], list[high-1] = list[high-1], list[middle]
		pivot, end, size := list[high-1], low, 0.0
		for at := low; at < high-1; at++ {
			// Ties alternate sides, or equal rates would take quadratic time.
			if ours, theirs := list[at].profit*pivot.size, pivot.profit*list[at].size; ours > theirs || ours == theirs && at%2 == 0 {
				size += list[at].size
				list[at], list[end] = list[end], list[at]
				end++
			}
		}
		list[end], list[high-1] = pivot, list[end]
		k.work += high - low
		if size+pivot.size <= room {
			low, room = end+1, room-size-pivot.size
			continue
		}
		if high = end; pivot.size > 0 {
			k.rate = pivot.profit / pivot.size
		}
		if size <= room {
			break
		}
	}
	k.split, k.upper = high, float64(k.rate*k.limit)
	for at := range list {
		if surplus := list[at].profit - float64(k.rate*list[at].size); surplus > 0 {
			k.upper += surplus
		}
	}
}

// flip returns what upper loses when the candidate changes sides.
func (k *knapsack) flip(at int) float64 {
	surplus := k.candidates[at].profit - float64(k.rate*k.candidates[at].size)
	if at >= k.split {
		return -surplus
	}
	return surplus
}

// findCore takes the candidates within reach of the rate, or the nearest if they are too many. It reports whether it took all.
func (k *knapsack) findCore(reach float64, largest int) bool {
	for attempt := 0; ; attempt++ {
		k.core, k.taken, k.profit, k.nearest, k.coreRoom = k.core[:0], k.taken[:0], 0, math.Inf(1), k.limit
		within, sum := 0, 0.0
		for at := range k.candidates {
			c, flip := &k.candidates[at], k.flip(at)
			if flip <= reach {
				sum += flip
				if within++; within <= largest {
					k.core = append(k.core, *c)
					continue
				}
			}
			if flip < k.nearest {
				k.nearest = flip
			}
			if at < k.split {
				k.taken = append(k.taken, c.item)
				k.profit += c.profit
				k.coreRoom -= c.size
			}
		}
		k.work += len(k.candidates)
		if within <= largest || attempt == 4 {
			return within <= largest && attempt == 0
		}
		reach = 1.7 * sum / float64(within) * float64(largest) / float64(within)
	}
}

func (k *knapsack) buildTable() {
	a := k.agent
	room := k.coreRoom + float64(a.inexact*k.limit)
	k.work += 4*len(k.core) + k.table.build(k.core, math.Max(0, room), a.inexact == 0)/12
}

// solve leaves a good packing in taken, and returns a profit that no packing exceeds.
func (k *knapsack) solve(a *agent, prices []float64) float64 {
	size, profit := k.gather(a, prices, 0)
	if size <= k.limit && k.takeAll() {
		return profit
	}
	reach := math.Inf(1)
	if count := len(k.candidates); a.inexact != 0 || count > largestCore || float64(count)*(size-k.limit) > smallTable {
		k.findRate()
		reach = a.lastLoss * 1.5
	}
	for {
		complete := k.findCore(reach, largestCore)
		packed, bound := k.packCore()
		outside := k.upper - k.nearest
		if bound >= outside || !complete || k.nearest > math.MaxFloat64 {
			if bound < outside {
				bound = outside
			}
			if bound > k.upper {
				bound = k.upper
			}
			a.lastLoss += float64(0.3 * (k.upper - bound - a.lastLoss))
			return bound
		}
		// The guess was too narrow. The packing just found says how wide is enough.
		reach = math.Max(k.nearest, math.Min(k.upper-packed, 3*k.nearest))
	}
}

func (k *knapsack) takeAll() bool {
	k.taken = k.taken[:0]
	for at := range k.candidates {
		k.taken = append(k.taken, k.candidates[at].item)
	}
	return k.agent.inexact == 0 || k.packer.begin(k)
}

// packCore adds the core's best items to taken. It returns the profit reached and a bound, given the items outside the core.
func (k *knapsack) packCore() (packed, bound float64) {
	t := &k.table
	if k.agent.inexact != 0 && !k.packer.begin(k) {
		k.taken = k.taken[:0]
		return math.Inf(-1), math.Inf(-1)
	}
	k.buildTable()
	bound = k.profit + float64(t.gain(0, t.room))/t.perProfit
	if !t.exact {
		found, complete := k.packer.search(k)
		if complete {
			bound = k.profit + found + t.error()
		}
		return k.profit + found, bound
	}
	room := t.room
	for at := range k.core {
		if t.gain(at, room) != t.gain(at+1, room) {
			room -= t.rows[at].weight
			k.taken = append(k.taken, k.core[at].item)
		}
	}
	return bound - t.error(), bound
}

// price sets what each item's absence and presence lose at least from the agent's bound.
// It takes no trouble over losses beyond slack.
func (k *knapsack) price(a *agent, prices []float64, slack float64) {
	if size, _ := k.gather(a, prices, math.Inf(-1)); size > k.limit {
		k.findRate()
	}
	for at, c := range k.candidates {
		it, loss := &a.items[c.item], math.Max(0, a.bound-k.upper+k.flip(at))
		if it.lossOut, it.lossIn = 0, loss; at < k.split {
			it.lossOut, it.lossIn = loss, 0
		}
	}
	k.findCore(k.upper-a.bound+slack, largestPricedCore)
	k.buildTable()
	outside, before := k.upper-k.nearest, len(k.core)
	k.table.eachFlip(func(at int, without, with float64) {
		it := &a.items[k.core[at].item]
		it.lossOut = math.Max(it.lossOut, a.bound-math.Max(outside, k.profit+without))
		it.lossIn = math.Max(it.lossIn, a.bound-math.Max(outside, k.profit+with))
	})
	k.work += 2*len(k.candidates) + before*(8+(k.table.rows[before/2].high-k.table.rows[before/2].low)/2)
}
