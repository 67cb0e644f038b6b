package replay

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// foundBest returns the mark of the step at which a run found its result, or the first if it has none.
func (l lane) foundBest() solve.Mark {
	end := l.End()
	found := func(m solve.Mark) bool { return m.Improvements == end.Improvements }
	return l.Outline()[slices.IndexFunc(l.Outline(), found)]
}

// outcome says who won a race and why, by the runs' checked answers. The winner is −1 if there is none.
func outcome(in *gap.Instance, lanes []lane) (winner int, why string) {
	a, b := lanes[0].Answer, lanes[1].Answer
	switch {
	case a.Objective == nil && b.Objective == nil:
		return -1, "No winner: neither found an assignment that keeps every rule."
	case a.Objective == nil || b.Objective == nil:
		if a.Objective == nil {
			winner = 1
		}
		return winner, lanes[winner].name + " wins: the other found no assignment."
	case in.IsMaxMin() && *a.Payoff != *b.Payoff:
		return -1, "No winner: each measures λ against the best and worst that it saw, and those differ."
	case *a.Objective != *b.Objective:
		if *b.Objective > *a.Objective == in.Maximises() {
			winner = 1
		}
		return winner, fmt.Sprintf("%s wins, with %s against %s.", lanes[winner].name,
			lanes[winner].Answer.Objective.Grouped(), lanes[1-winner].Answer.Objective.Grouped())
	}
	work := []int64{lanes[0].foundBest().Work, lanes[1].foundBest().Work}
	if work[0] == work[1] {
		return -1, "A dead heat: both reach " + a.Objective.Grouped() + " with the same work."
	}
	if work[1] < work[0] {
		winner = 1
	}
	return winner, fmt.Sprintf("%s wins: both reach %s, but it needs %s units of work against %s.",
		lanes[winner].name, a.Objective.Grouped(), grouped(work[winner]), grouped(work[1-winner]))
}
