package tradeoff

import (
	"slices"

	"gaplab/core/gap"
)

const (
	// A stretch is halved until so many probes have found nothing. Most of what lies left of the curve is empty,
	// and a probe there soon shows it.
	missesInside, missesAtEnd = 1, 4
	// longStretch is half as much again as an even share of the curve's length, which is 2.
	longStretch = 1.5 * 2 / MaxPoints
	// muchRoom is the share of the curve's height by which a missed plan would show.
	muchRoom = 0.02
)

// round chooses probes, and asks nothing twice.
type round struct {
	*front
	tried []trial
	// leavesLeftEnd means that the round has no more time to look for a fairer plan.
	leavesLeftEnd bool
}

// trial is a probe that has ended, with the least cost then known within its cap.
type trial struct {
	limit int64
	cost  gap.Amount
}

// newRound returns a round that halves again the stretches where an earlier one may have missed much.
func newRound(f *front) *round {
	for _, p := range f.plans {
		if f.leavesRoom(p.load - 1) {
			p.misses = 0
		}
	}
	return &round{front: f}
}

// next returns the cap to probe, or false if the round is over.
func (r *round) next() (int64, bool) {
	if r.isOpen(noCap) {
		return noCap, true
	}
	if len(r.plans) == 0 {
		return 0, false
	}
	first := r.plans[0]
	if !r.leavesLeftEnd && r.isOpen(first.load-1) {
		return r.capBelow(first, missesAtEnd), true
	}
	if r.isOpen(first.load) {
		return first.load, true
	}
	if p, length := r.longestStretch(); p != nil && (len(r.plans) <= MaxPoints || length > longStretch) {
		return r.capBelow(p, missesInside), true
	}
	return r.nextProof()
}

// isOpen reports whether a cap is worth a probe: neither a proof nor a probe of this round speaks for it.
func (r *round) isOpen(limit int64) bool {
	cost := r.cost(limit)
	covers := func(t trial) bool { return t.limit >= limit && t.cost == cost }
	return !r.isSettled(limit) && !slices.ContainsFunc(r.tried, covers)
}

// emptyUpTo returns the largest cap below a plan that is not expected to give anything new.
func (r *round) emptyUpTo(p *plan) int64 {
	reach, cost := int64(-1), noPlan
	if left := r.within(p.load - 1); left != nil {
		reach, cost = left.load, left.cost
	}
	for _, known := range r.floors {
		if known.bound >= cost {
			reach = max(reach, known.limit)
		}
	}
	for _, t := range r.tried {
		// A trial that a later plan has shown to be wrong does not count.
		if t.limit < p.load && t.cost == cost {
			reach = max(reach, t.limit)
		}
	}
	return reach
}

// capBelow returns the cap to probe in the open stretch that ends at a plan.
func (r *round) capBelow(p *plan, patience int) int64 {
	if p.misses >= patience {
		return p.load - 1
	}
	return p.load - max(1, (p.load-r.emptyUpTo(p))/2)
}

// longestStretch returns the plan at the right end of the longest open stretch, or nil.
func (r *round) longestStretch() (end *plan, longest float64) {
	for at, p := range r.plans[1:] {
		length := r.length(p.load-r.emptyUpTo(p), r.plans[at].cost-p.cost)
		if length > longest && r.isOpen(p.load-1) {
			end, longest = p, length
		}
	}
	return end, longest
}

// nextProof returns a cap that helps to prove a shown plan to be a corner.
func (r *round) nextProof() (int64, bool) {
	for _, p := range r.shown() {
		switch {
		case r.isOpen(p.load):
			return p.load, true
		case !r.isSettled(p.load) || r.isCorner(p) || !r.isOpen(p.load-1), r.leavesLeftEnd && p == r.plans[0]:
		case p.tied:
			return r.capBelow(p, missesInside), true
		default:
			return p.load - 1, true
		}
	}
	return 0, false
}

// note takes down a probe that has ended, and whether it found a plan.
func (r *round) note(limit int64, found bool) {
	r.tried = append(r.tried, trial{limit: limit, cost: r.cost(limit)})
	if above := r.countWithin(limit); !found && above < len(r.plans) {
		r.plans[above].misses++
	}
}
