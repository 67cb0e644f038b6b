package haddad

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// Annealing is the paper's simulated annealing. Temperatures are in the unit of the instance's costs.
type Annealing struct {
	First, Last, Cooling float64
	StageLength          int
}

// landscape is what an annealing walks on.
type landscape struct {
	// change returns what a move adds to the value.
	change func(search.Exchange) float64
	// visit hears of the start, as a move of no job, and of each accepted move.
	visit func(search.Exchange)
}

// Run anneals the weighted mean, or the max-min model's goals and then its λ.
func (a Annealing) Run(run *search.Run) {
	s := search.NewSolution(run.Model)
	if run.Instance.IsMaxMin() {
		a.runMaxMin(run, s)
		return
	}
	for again := true; again && run.Step(); again = run.OpenEnded {
		if start(run, s) {
			a.anneal(run, s, landscape{
				func(x search.Exchange) float64 { return float64(s.CostChange(x)) * s.Unit() },
				func(search.Exchange) { run.Visit(s) },
			})
		}
	}
}

func start(run *search.Run, s *search.Solution) bool {
	for tries := 0; tries < 10 && !run.Stopped(); tries++ {
		if !run.TakeStart(s) {
			run.Scatter(s)
		}
		if run.Repair(s) {
			if run.Recording() {
				run.Narrate(s, "start", "Start from a solution that fits.")
			}
			return true
		}
	}
	return false
}

func (a Annealing) anneal(run *search.Run, s *search.Solution, on landscape) {
	temperature := a.First
	run.Inspect = func() search.State {
		return search.State{Gauges: []search.Gauge{{Name: "Temperature", Value: temperature}}}
	}
	on.visit(search.Exchange{Job: s.NoJob(), Back: s.NoJob()})
	for ; temperature > a.Last && !run.Stopped(); temperature *= a.Cooling {
		for left := a.StageLength; left > 0 && run.Step(); left-- {
			x, found := drawMove(run, s)
			if !found {
				continue
			}
			if change := on.change(x); run.Accepts(change, temperature) {
				s.Apply(x)
				on.visit(x)
				if run.Recording() {
					run.NarrateAccepted(s, s.Describe(x)+": "+describeChange(change), change, temperature)
				}
			}
		}
	}
}

func describeChange(change float64) string {
	if change > 0 {
		return "worse by " + search.Figure(change)
	}
	return "better by " + search.Figure(0-change)
}

// drawMove draws until a move fits, within reason.
func drawMove(run *search.Run, s *search.Solution) (search.Exchange, bool) {
	for tries := 0; tries < 50 && run.Poll(4); tries++ {
		if x, permitted := s.RandomExchange(run.Random, 0.5); permitted && s.Admits(x) {
			return x, true
		}
	}
	return search.Exchange{}, false
}

func (a Annealing) runMaxMin(run *search.Run, s *search.Solution) {
	g := newGoals(run)
	var solutions [3][]int
	for goal := range solutions {
		if !start(run, s) {
			return
		}
		if run.Recording() {
			run.Narrate(s, "goal", "Anneal goal %d of 3 alone: %s.", goal+1, []string{"the spread below the mode", "the mode", "the spread above the mode"}[goal])
		}
		total, best := g.total(s.Agent), int64(search.NoSolution)
		a.anneal(run, s, landscape{
			func(x search.Exchange) float64 { return gap.Amount(g.after(x, sums{})[goal]).Float() },
			func(x search.Exchange) {
				if total = g.after(x, total); total[goal] < best {
					best, solutions[goal] = total[goal], slices.Clone(s.Agent)
				}
			},
		})
	}
	g.tabulate(solutions)
	for again := true; again && run.Step(); again = run.OpenEnded {
		if s.Set(run.Best.Agents); run.Recording() {
			run.Narrate(s, "goal", "The payoff table is complete. Now anneal λ, the least satisfaction.")
		}
		// λ lies between 0 and 1, so it is scaled to the widest goal to suit the temperatures.
		a.anneal(run, s, g.satisfaction(s, max(g.width(0), g.width(1), g.width(2))/float64(gap.One)))
	}
}

// satisfaction is the landscape of λ, times scale.
func (g *goals) satisfaction(s *search.Solution, scale float64) landscape {
	total := g.total(s.Agent)
	return landscape{
		func(x search.Exchange) float64 {
			return scale * (g.worstRegret(g.after(x, total)) - g.worstRegret(total))
		},
		func(x search.Exchange) {
			total = g.after(x, total)
			g.offer(s.Agent, total)
		},
	}
}
