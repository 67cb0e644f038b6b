package bektur

import "gaplab/core/internal/search"

// tabuList holds the latest moves, first in, first out.
type tabuList struct {
	m *search.Model
	// length is the paper's MTLS.
	length    int64
	iteration int64
	// shiftUntil holds, by pair, the last iteration in which the job may not be shifted back to the agent.
	shiftUntil []int64
	// swaps is a ring of the latest swaps. A table by pair of jobs would be too large.
	swaps []tabuSwap
	// swapUntil holds, by job, when its last swap expires. It spares most searches of the ring.
	swapUntil []int64
}

type tabuSwap struct {
	jobs  [2]int
	until int64
}

func newTabuList(m *search.Model, length int) tabuList {
	return tabuList{
		m:          m,
		length:     int64(length),
		shiftUntil: make([]int64, len(m.Cost)),
		swaps:      make([]tabuSwap, length+1),
		swapUntil:  make([]int64, m.Jobs),
	}
}

func swappedJobs(x search.Exchange) [2]int { return [2]int{min(x.Job, x.Back), max(x.Job, x.Back)} }

func (l *tabuList) forbids(x search.Exchange) bool {
	if x.Back == l.m.NoJob() {
		return l.iteration <= l.shiftUntil[l.m.Pair(x.To, x.Job)]
	}
	if l.iteration > min(l.swapUntil[x.Job], l.swapUntil[x.Back]) {
		return false
	}
	jobs := swappedJobs(x)
	for _, swap := range l.swaps {
		if swap.jobs == jobs && l.iteration <= swap.until {
			return true
		}
	}
	return false
}

func (l *tabuList) record(x search.Exchange) {
	until := l.iteration + l.length
	if x.Back == l.m.NoJob() {
		l.shiftUntil[l.m.Pair(x.From, x.Job)] = until
		return
	}
	l.swaps[l.iteration%int64(len(l.swaps))] = tabuSwap{jobs: swappedJobs(x), until: until}
	l.swapUntil[x.Job] = until
	l.swapUntil[x.Back] = until
}

// expire ends the tabu on every move.
func (l *tabuList) expire() { l.iteration += l.length }

func (l *tabuList) table(s *search.Solution) *search.Table {
	return s.NewTable("Iterations until the job may return to the agent, or swap back", func(i, j int) float64 {
		until := l.shiftUntil[s.Pair(i, j)]
		if s.Agent[j] == i {
			until = l.swapUntil[j]
		}
		return float64(max(0, until-l.iteration))
	})
}
