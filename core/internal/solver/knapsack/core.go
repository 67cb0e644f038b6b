package knapsack

import "math"

// solveLinear solves the knapsack's linear relaxation.
// It partitions the profitable items around the critical one, as quickselect does.
func (k *Solver) solveLinear() {
	list := k.items
	room := k.capacity
	low, high := 0, k.split
	for low < high {
		middle := (low + high) / 2
		list[middle], list[high-1] = list[high-1], list[middle]
		pivot := list[high-1]
		// The items from low to end beat the pivot, and have this size.
		end := low
		size := 0.0
		for at := low; at < high-1; at++ {
			ours, theirs := list[at].profit*pivot.size, pivot.profit*list[at].size
			// Ties alternate sides, or equal ratios would take quadratic time.
			if ours > theirs || ours == theirs && at%2 == 0 {
				size += list[at].size
				list[at], list[end] = list[end], list[at]
				end++
			}
		}
		list[end], list[high-1] = pivot, list[end]
		k.work += high - low
		if size+pivot.size <= room {
			low = end + 1
			room = room - size - pivot.size
			continue
		}
		high = end
		if pivot.size > 0 {
			k.ratio = pivot.profit / pivot.size
		}
		if size <= room {
			break
		}
	}
	k.split = high
	k.linearBound = float64(k.ratio * k.capacity)
	for at := range list {
		if reduced := list[at].profit - float64(k.ratio*list[at].size); reduced > 0 {
			k.linearBound += reduced
		}
	}
}

// distance returns what the linear bound loses if an item takes the other value than it has in the linear relaxation.
func (k *Solver) distance(at int) float64 {
	reduced := k.items[at].profit - float64(k.ratio*k.items[at].size)
	if at >= k.split {
		return -reduced
	}
	return reduced
}

// findCore makes a core of the items whose distance is within radius, and fixes the others.
// If they are more than largest it takes some of the nearest, and reports false.
func (k *Solver) findCore(radius float64, largest int) (complete bool) {
	for retries := 0; ; retries++ {
		k.core = k.core[:0]
		k.taken = k.taken[:0]
		k.fixedProfit = 0
		k.nearestOutside = math.Inf(1)
		k.coreRoom = k.capacity
		within := 0
		totalDistance := 0.0
		for at := range k.items {
			v := &k.items[at]
			distance := k.distance(at)
			if distance <= radius {
				totalDistance += distance
				within++
				if within <= largest {
					k.core = append(k.core, *v)
					continue
				}
			}
			if distance < k.nearestOutside {
				k.nearestOutside = distance
			}
			if at < k.split {
				k.taken = append(k.taken, v.index)
				k.fixedProfit += v.profit
				k.coreRoom -= v.size
			}
		}
		k.work += len(k.items)
		if within <= largest || retries == radiusRetries {
			return retries == 0
		}
		radius = radiusPerMean * totalDistance / float64(within) * float64(largest) / float64(within)
	}
}
