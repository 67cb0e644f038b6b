package lourenco

import "gaplab/core/internal/search"

// descend takes the first improving move until there is none, and then repairs any overload (section 4.2).
// The paper also takes moves that change nothing, which could go on for ever, so it makes at most ties of those.
func (l *localSearch) descend(moves Neighbourhood, ties int) {
	for l.run.Step() {
		if l.makeImprovingMove(Shifts) || moves != Shifts && l.makeImprovingMove(moves) {
			continue
		}
		if ties == 0 || !l.makeLevelMove(moves) {
			break
		}
		ties--
	}
	if !l.Feasible() {
		l.repairBySwaps()
	}
}

// makeImprovingMove makes the first move that lowers the penalised cost, and reports whether there was one.
func (l *localSearch) makeImprovingMove(moves Neighbourhood) bool {
	var first chain
	cutoff := -l.tolerance()
	l.scan(moves, &cutoff, func(c chain) bool {
		first = c
		return false
	})
	if first.change == 0 {
		return false
	}
	l.apply(first)
	if l.run.Recording() {
		l.run.Narrate(l.Solution, "descend", "%s: the first move found that helps. Now %s.",
			l.describe(first), l.describeValue())
	}
	return true
}

// makeLevelMove makes a random move among those that leave the penalised cost as it is, and reports whether there
// was one.
func (l *localSearch) makeLevelMove(moves Neighbourhood) bool {
	var chosen chain
	seen := 0
	cutoff := l.tolerance()
	l.scan(moves, &cutoff, func(c chain) bool {
		seen++
		if l.run.Random.Below(seen) == 0 {
			chosen = c
		}
		return true
	})
	if seen == 0 || l.run.Stopped() {
		return false
	}
	l.apply(chosen)
	if l.run.Recording() {
		l.run.Narrate(l.Solution, "descend", "%s: no move helps, but this one does no harm. Still %s.",
			l.describe(chosen), l.describeValue())
	}
	return true
}

// repairBySwaps lessens the overload and, once there is none, lowers the cost by swaps that fit.
func (l *localSearch) repairBySwaps() {
	relieves := func(x search.Exchange) bool { return l.Permits(x) && l.OverloadChange(x) < -absoluteTolerance }
	for !l.Feasible() && l.run.Step() {
		if !l.makeFirstSwap(relieves, "it lessens the overload") {
			break
		}
	}
	saves := func(x search.Exchange) bool { return l.Admits(x) && l.CostChange(x) < 0 }
	for l.Feasible() && l.run.Step() {
		if !l.makeFirstSwap(saves, "it improves and still fits") {
			break
		}
	}
}

// makeFirstSwap makes the first swap that is wanted, and reports whether there was one.
func (l *localSearch) makeFirstSwap(wanted func(search.Exchange) bool, why string) bool {
	for job, from := range l.Agent {
		if !l.run.Poll(4 * job) {
			return false
		}
		for back, to := range l.Agent[:job] {
			x := search.Exchange{From: from, To: to, Job: job, Back: back}
			if from == to || !wanted(x) {
				continue
			}
			l.Apply(x)
			l.run.Visit(l.Solution)
			if l.run.Recording() {
				l.run.Narrate(l.Solution, "repair", "%s: %s. Now %s.", l.Describe(x), why, l.describeValue())
			}
			return true
		}
	}
	return false
}
