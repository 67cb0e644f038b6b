package osman

import (
	"fmt"
	"strings"

	"gaplab/core/internal/search"
)

// doubleExchange is a 2-interchange: the jobs of out go from one agent to the other, and those of back the other way.
type doubleExchange struct {
	from, to  int
	out, back subset
}

// subset is up to two jobs of one agent, padded with NoJob, and what they add to the cost by changing sides.
type subset struct {
	jobs   [2]int
	change int64
}

func (x doubleExchange) change() int64 { return x.out.change + x.back.change }

func (x doubleExchange) apply(s *search.Solution) {
	for at := range x.out.jobs {
		s.Apply(search.Exchange{From: x.from, To: x.to, Job: x.out.jobs[at], Back: x.back.jobs[at]})
	}
}

// chooseDoubleExchange returns a feasible 2-interchange that improves, or else one with a change of 0.
func chooseDoubleExchange(run *search.Run, s *search.Solution, order []int, selection Selection) doubleExchange {
	var best doubleExchange
	for at, from := range order {
		for _, to := range order[at+1:] {
			if !scanDoubleExchanges(run, s, from, to, selection, &best) {
				return best
			}
		}
	}
	return best
}

// scanDoubleExchanges improves on best between two agents, and reports whether the search should go on.
func scanDoubleExchanges(run *search.Run, s *search.Solution, from, to int, by Selection, best *doubleExchange) bool {
	backs := len(s.Members[to])
	return eachSubset(s, from, to, func(out subset) bool {
		if !run.Poll(backs*backs + 1) {
			return false
		}
		return eachSubset(s, to, from, func(back subset) bool {
			if out.change+back.change >= best.change() {
				return true
			}
			if !s.FitsTwo(from, back.jobs, out.jobs) || !s.FitsTwo(to, out.jobs, back.jobs) {
				return true
			}
			*best = doubleExchange{from: from, to: to, out: out, back: back}
			return by == BestAdmissible
		})
	})
}

// eachSubset visits the subsets of one agent's jobs that the other agent may take, until visit returns false.
// It reports whether it got through them all.
func eachSubset(s *search.Solution, from, to int, visit func(subset) bool) bool {
	none := s.NoJob()
	jobs := s.Members[from]
	for at, first := range jobs {
		if !s.Allows(to, first) {
			continue
		}
		change := s.ShiftCost(first, from, to)
		if !visit(subset{jobs: [2]int{first, none}, change: change}) {
			return false
		}
		for _, second := range jobs[:at] {
			if !s.Allows(to, second) {
				continue
			}
			if !visit(subset{jobs: [2]int{first, second}, change: change + s.ShiftCost(second, from, to)}) {
				return false
			}
		}
	}
	return visit(subset{jobs: [2]int{none, none}})
}

func (set subset) describe(s *search.Solution, owner int) string {
	var names []string
	for _, j := range set.jobs {
		if j != s.NoJob() {
			names = append(names, s.JobName(j))
		}
	}
	if names == nil {
		names = []string{"nothing"}
	}
	return fmt.Sprintf("%s (%s)", strings.Join(names, " and "), s.AgentName(owner))
}
