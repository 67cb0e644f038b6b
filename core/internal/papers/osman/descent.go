package osman

import (
	"fmt"
	"strings"

	"gaplab/core/internal/search"
)

// Descent is the λ-interchange descent of section 3.1.
type Descent struct {
	// Lambda is 1 or 2. With 2, a 1-interchange descent comes first, as in the paper's LS2FA.
	Lambda    int
	Selection Selection
	Restarts  Restarts
}

// Run descends from each start to a local optimum.
func (d Descent) Run(run *search.Run) {
	f := newFramework(run, d.Restarts.Penalty)
	moves := newNeighbourhood(run, f.s)
	run.Inspect = func() search.State {
		state := search.State{Gauges: []search.Gauge{{Name: "Restarts", Value: float64(f.restarts)}}}
		if d.Restarts.Fruitless > 0 {
			state.Table = run.NewTable("Long-term penalty", func(i, j int) float64 { return f.penalty[run.Pair(i, j)] * run.Unit() })
		}
		return state
	}
	f.repeat(d.Restarts.Fruitless, func() {
		for run.Step() && d.improveSingly(f, moves) {
		}
		for d.Lambda == 2 && run.Step() && d.improveInPairs(f, moves.order) {
		}
		if run.Recording() && !run.Stopped() {
			run.Narrate(f.s, "optimum", "No exchange improves on %s: this is a local optimum.", run.Amount(f.s.Total).Grouped())
		}
	})
}

func (d Descent) improveSingly(f *framework, moves *neighbourhood) bool {
	x, change, found := moves.choose(d.Selection, nil)
	if !found || change >= 0 {
		return false
	}
	f.s.Apply(x)
	f.visit()
	if f.run.Recording() {
		f.run.Narrate(f.s, "move", "%s: %s, %s.", f.s.Describe(x), f.s.Signed(change), d.Selection.describe())
	}
	return true
}

// subset is up to two jobs of one agent, padded with NoJob, and what they add to the cost by changing sides.
type subset struct {
	jobs   [2]int
	change int64
}

// eachSubset visits the subsets of one agent's jobs that the other agent may take, until visit returns false.
func eachSubset(s *search.Solution, from, to int, visit func(subset) bool) bool {
	none, jobs := s.NoJob(), s.Members[from]
	change := func(j int) int64 { return s.Costs(j)[to] - s.Costs(j)[from] }
	for at, first := range jobs {
		if !s.Allows(to, first) {
			continue
		}
		if !visit(subset{[2]int{first, none}, change(first)}) {
			return false
		}
		for _, second := range jobs[:at] {
			if s.Allows(to, second) && !visit(subset{[2]int{first, second}, change(first) + change(second)}) {
				return false
			}
		}
	}
	return visit(subset{jobs: [2]int{none, none}})
}

func fitsSubsets(s *search.Solution, i int, gained, lost subset) bool {
	for k := range s.Resources {
		growth := s.Demands(i, gained.jobs[0])[k] + s.Demands(i, gained.jobs[1])[k] - s.Demands(i, lost.jobs[0])[k] - s.Demands(i, lost.jobs[1])[k]
		if growth > s.Slack[i*s.Resources+k] {
			return false
		}
	}
	return true
}

type doubleExchange struct {
	from, to  int
	out, back subset
}

func (x doubleExchange) change() int64 { return x.out.change + x.back.change }

func (d Descent) chooseInPairs(run *search.Run, s *search.Solution, order []int) (best doubleExchange) {
	for at, from := range order {
		for _, to := range order[at+1:] {
			goOn := eachSubset(s, from, to, func(out subset) bool {
				return run.Poll(len(s.Members[to])*len(s.Members[to])+1) && eachSubset(s, to, from, func(back subset) bool {
					if out.change+back.change >= best.change() || !fitsSubsets(s, from, back, out) || !fitsSubsets(s, to, out, back) {
						return true
					}
					best = doubleExchange{from, to, out, back}
					return d.Selection == BestAdmissible
				})
			})
			if !goOn {
				return best
			}
		}
	}
	return best
}

func (d Descent) improveInPairs(f *framework, order []int) bool {
	s := f.s
	x := d.chooseInPairs(f.run, s, order)
	if x.change() == 0 || f.run.Stopped() {
		return false
	}
	for at := range 2 {
		s.Apply(search.Exchange{From: x.from, To: x.to, Job: x.out.jobs[at], Back: x.back.jobs[at]})
	}
	f.visit()
	if f.run.Recording() {
		f.run.Narrate(s, "double", "Trade %s for %s: %s.", x.out.describe(s, x.from), x.back.describe(s, x.to), s.Signed(x.change()))
	}
	return true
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
