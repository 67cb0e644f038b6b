package bektur

import "gaplab/core/internal/search"

// tabuSearch moves jobs out of the busiest agent.
type tabuSearch struct {
	run  *search.Run
	s    *search.Solution
	list tabuList
	// best is the best assignment of the current search.
	best []int
}

func newTabuSearch(run *search.Run, listLength int) *tabuSearch {
	return &tabuSearch{run: run, s: search.NewSolution(run.Model), list: newTabuList(run.Model, listLength)}
}

// choose returns the feasible shift or swap out of the busiest agent that leaves the least largest load, and that
// load, or NoSolution if there is no such move. A tabu move counts only if it leaves less than aspiration.
func (t *tabuSearch) choose(aspiration int64) (best search.Exchange, bestValue int64) {
	s := t.s
	from := s.Busiest()
	ranking := s.RankLoads(from)
	bestValue = search.NoSolution
	for to, members := range s.Members {
		if to == from {
			continue
		}
		others := ranking.LargestWithout(to)
		// The shifts come first, and then the swaps with each member.
		for at := -1; at < len(members) && others < bestValue; at++ {
			back := s.NoJob()
			if at >= 0 {
				back = members[at]
			}
			if !s.Allows(from, back) {
				continue
			}
			forecast := s.Forecast(from, to, back)
			for jobs := s.Members[from]; len(jobs) > 0; {
				place, larger := s.FirstBelow(forecast, jobs, bestValue)
				if place < 0 {
					break
				}
				x := search.Exchange{From: from, To: to, Job: jobs[place], Back: back}
				value := max(larger, others)
				if value < bestValue && (value < aspiration || !t.list.forbids(x)) && s.Admits(x) {
					best = x
					bestValue = value
				}
				jobs = jobs[place+1:]
			}
		}
	}
	t.run.Poll(len(s.Members[from])*s.Jobs/4 + s.Agents)
	return best, bestValue
}

// search makes the given number of iterations, and ends on the best solution it saw.
func (t *tabuSearch) search(iterations int64) {
	run, s := t.run, t.s
	bestValue := s.Value()
	t.best = append(t.best[:0], s.Agent...)
	for ; iterations > 0 && run.Step(); iterations-- {
		t.list.iteration++
		x, value := t.choose(bestValue)
		if value == search.NoSolution {
			continue
		}
		aspired := value < bestValue && t.list.forbids(x)
		s.Apply(x)
		t.list.record(x)
		run.Visit(s)
		if value < bestValue {
			bestValue = value
			copy(t.best, s.Agent)
		}
		if run.Recording() {
			t.narrate(x, aspired)
		}
	}
	t.list.expire()
	s.Set(t.best)
}

func (t *tabuSearch) narrate(x search.Exchange, aspired bool) {
	s := t.s
	step := "tabu"
	why := "the best move out of the busiest agent that is not tabu"
	if aspired {
		step = "aspire"
		why = "tabu, but allowed because it beats this search's best"
	}
	t.run.Narrate(s, step, "%s: %s. The largest load is %s.", s.Describe(x), why, s.Amount(s.Value()).Grouped())
}
