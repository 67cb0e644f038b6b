package tradeoff

import (
	"math"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// Here loads and caps count in steps of the measure, and a profit is a negative cost.
const (
	noCap = math.MaxInt64
	// noPlan is the cost where nothing fits, and noBound the bound where none is known.
	noPlan  gap.Amount = math.MaxInt64
	noBound gap.Amount = math.MinInt64
)

// plan is one that no other found so far beats.
type plan struct {
	load   int64
	cost   gap.Amount
	result *solve.Result
	// misses counts the probes that found nothing between the plan and the one before it.
	misses int
	// tied means that the plan took the place of one with the same cost, so that more such may follow.
	tied bool
}

// floor is a proof that no plan within a cap costs less than the bound.
type floor struct {
	limit int64
	bound gap.Amount
}

// front is all that is known of the curve.
type front struct {
	// plans go by rising load and falling cost.
	plans  []*plan
	floors []floor
}

// addPlan keeps a plan unless another is as good in both ways, drops those that it beats, and reports whether it did.
func (f *front) addPlan(p *plan) bool {
	if f.cost(p.load) <= p.cost {
		return false
	}
	f.plans = slices.DeleteFunc(f.plans, func(other *plan) bool {
		p.tied = p.tied || other.cost == p.cost
		return other.load >= p.load && other.cost >= p.cost
	})
	at := f.countWithin(p.load)
	if at < len(f.plans) {
		f.plans[at].misses = 0
	}
	f.plans = slices.Insert(f.plans, at, p)
	return true
}

// addFloor keeps a bound unless it follows from the others, and reports whether it did.
func (f *front) addFloor(limit int64, bound gap.Amount) bool {
	if bound <= f.bound(limit) {
		return false
	}
	f.floors = slices.DeleteFunc(f.floors, func(old floor) bool { return old.limit <= limit && old.bound <= bound })
	f.floors = append(f.floors, floor{limit: limit, bound: bound})
	return true
}

func (f *front) countWithin(limit int64) int {
	count := 0
	for count < len(f.plans) && f.plans[count].load <= limit {
		count++
	}
	return count
}

// within returns the cheapest plan that keeps to a cap, or nil.
func (f *front) within(limit int64) *plan {
	if count := f.countWithin(limit); count > 0 {
		return f.plans[count-1]
	}
	return nil
}

// cost returns the least that is known within a cap.
func (f *front) cost(limit int64) gap.Amount {
	if best := f.within(limit); best != nil {
		return best.cost
	}
	return noPlan
}

// bound returns a cost that no plan within a cap can beat.
func (f *front) bound(limit int64) gap.Amount {
	if limit < 0 {
		return noPlan
	}
	best := noBound
	for _, known := range f.floors {
		if known.limit >= limit {
			best = max(best, known.bound)
		}
	}
	return best
}

// isSettled reports whether a probe at a cap is proved to have nothing more to find.
func (f *front) isSettled(limit int64) bool { return f.bound(limit) >= f.cost(limit) }

// isCorner reports whether it is proved that no plan beats this one.
func (f *front) isCorner(p *plan) bool {
	return f.bound(p.load) >= p.cost && f.bound(p.load-1) > p.cost
}

// isProved reports whether the plans, of which there must be some, are corners that reach both ends of the curve.
func (f *front) isProved(plans []*plan) bool {
	inDoubt := func(p *plan) bool { return !f.isCorner(p) }
	return f.isSettled(noCap) && f.isSettled(plans[0].load-1) && !slices.ContainsFunc(plans, inDoubt)
}

// isWhole reports whether it is proved that nothing lies between the plans.
func (f *front) isWhole() bool {
	return !slices.ContainsFunc(f.plans, func(p *plan) bool { return !f.isSettled(p.load - 1) })
}

// length measures a piece of the curve, whose whole width and whole height each count as 1. It needs two plans.
func (f *front) length(width int64, height gap.Amount) float64 {
	first, last := f.plans[0], f.plans[len(f.plans)-1]
	return float64(width)/float64(last.load-first.load) + float64(height)/float64(first.cost-last.cost)
}

func (f *front) distance(left, right *plan) float64 {
	return f.length(right.load-left.load, left.cost-right.cost)
}

// shown returns at most MaxPoints plans with both ends. It drops one of the closest two until there are so few.
func (f *front) shown() []*plan {
	plans := slices.Clone(f.plans)
	for len(plans) > MaxPoints {
		closest := 0
		for at := range len(plans) - 1 {
			if f.distance(plans[at], plans[at+1]) < f.distance(plans[closest], plans[closest+1]) {
				closest = at
			}
		}
		spare := f.spareOfPair(plans, closest)
		plans = slices.Delete(plans, spare, spare+1)
	}
	return plans
}

// spareOfPair returns which of a plan and the next is less missed.
// A corner stays, or proving it would bring up a neighbour to prove in its place, and so on along the curve.
func (f *front) spareOfPair(plans []*plan, left int) int {
	right := left + 1
	switch keepLeft, keepRight := f.isCorner(plans[left]), f.isCorner(plans[right]); {
	case left == 0:
		return right
	case right == len(plans)-1, keepRight && !keepLeft:
		return left
	case keepLeft && !keepRight, f.distance(plans[left], plans[right+1]) < f.distance(plans[left-1], plans[right]):
		return right
	}
	return left
}

// leavesRoom reports whether the bound at a cap inside the curve allows a plan that would change the curve's shape.
func (f *front) leavesRoom(limit int64) bool {
	left := f.countWithin(limit) - 1
	if left < 0 || left == len(f.plans)-1 {
		return false
	}
	return f.length(0, f.plans[left].cost-max(f.bound(limit), f.plans[left+1].cost)) > muchRoom
}

// startWithin returns the plan that a probe should begin from, or nil.
// A far one is no help: the solver does better from nothing than from a poor plan.
func (f *front) startWithin(limit int64) *plan {
	start, next := f.within(limit), f.countWithin(limit)
	if start != nil && start.load < limit && next < len(f.plans) && f.distance(start, f.plans[next]) > longStretch {
		return nil
	}
	return start
}
