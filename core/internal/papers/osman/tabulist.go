package osman

import (
	"slices"

	"gaplab/core/internal/search"
)

// tabuList is the paper's TABL and ASP. Like the paper it treats "no job" as a job, so a shift has two attributes too.
type tabuList struct {
	Tabu
	m         *search.Model
	iteration int64
	// until holds, by pair, the last iteration in which the job may not return to the agent.
	until []int64
	// recorded holds, by job, the cost just after its last move.
	recorded []int64
}

func (t Tabu) newList(m *search.Model) *tabuList {
	return &tabuList{
		Tabu:     t,
		m:        m,
		until:    make([]int64, len(m.Cost)),
		recorded: slices.Repeat([]int64{search.NoSolution}, m.Jobs+1),
	}
}

func (l *tabuList) forbids(x search.Exchange) bool {
	jobReturns := l.iteration <= l.until[l.m.Pair(x.To, x.Job)]
	backReturns := l.iteration <= l.until[l.m.Pair(x.From, x.Back)]
	if l.Restriction == BothReturn {
		return jobReturns && backReturns
	}
	return jobReturns || backReturns
}

// aspires reports whether a tabu move that leads to the given cost is allowed after all.
func (l *tabuList) aspires(x search.Exchange, cost, best int64) bool {
	switch l.Aspiration {
	case BeatsBest:
		return cost < best
	case BeatsRecorded:
		return cost < min(l.recorded[x.Job], l.recorded[x.Back])
	default:
		return false
	}
}

// record notes a move that has led to a solution of the given cost.
func (l *tabuList) record(x search.Exchange, cost int64) {
	until := l.iteration + int64(l.Tenure)
	l.until[l.m.Pair(x.From, x.Job)] = until
	l.until[l.m.Pair(x.To, x.Back)] = until
	l.recorded[x.Job] = cost
	l.recorded[x.Back] = cost
}

func (l *tabuList) iterationsLeft(i, j int) float64 {
	return float64(max(0, l.until[l.m.Pair(i, j)]-l.iteration))
}
