package auto

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// regrouper chooses the part of a solution that a dive shares out afresh: a large neighbourhood.
type regrouper struct {
	run        *search.Run
	prices     *lagrange.Duals
	favourites [][]int
	s          *search.Solution
	kept       []int
	ease       []float64
	order      []int
}

func newRegrouper(run *search.Run, m *search.Model, prices *lagrange.Duals, favourites [][]int) *regrouper {
	return &regrouper{run: run, prices: prices, favourites: favourites, s: search.NewSolution(m), ease: make([]float64, m.Jobs), order: run.Random.Permutation(m.Jobs)}
}

// loosen returns the assignment without some jobs, from about as many as given to several times that.
// The jobs of the listed agents are among them.
func (g *regrouper) loosen(assignment []int, jobs float64, agents []int) []int {
	s, random := g.s, g.run.Random
	s.Set(assignment)
	g.kept = append(g.kept[:0], assignment...)
	jobs *= 1 + float64(4*random.Float()*random.Float())
	if random.Float() < 0.2 {
		g.freeRestless(min(s.Jobs, int(jobs)))
	} else {
		if agents == nil {
			agents = []int{g.wasteful()}
		}
		agents = g.neighbours(agents, max(2, int(jobs*float64(s.Agents)/float64(s.Jobs)+random.Float())))
	}
	for _, i := range agents {
		for _, j := range s.Members[i] {
			g.kept[j] = search.Nobody
		}
	}
	return g.kept
}

// move returns job j's favourite agent outside a set, and what going there adds to the reduced cost.
func (g *regrouper) move(j int, outside ...int) (agent int, change float64) {
	for _, i := range g.favourites[j] {
		if !slices.Contains(outside, i) {
			return i, g.prices.ReducedCost(i, j) - g.prices.ReducedCost(g.s.Agent[j], j)
		}
	}
	return search.Nobody, math.Inf(1)
}

// wasteful returns, of a few random agents, the one that is furthest from what the prices would have it do.
func (g *regrouper) wasteful() (agent int) {
	s, most := g.s, math.Inf(-1)
	for range 3 {
		i, waste := g.run.Random.Below(s.Agents), 0.0
		for at := i * s.Resources; at < (i+1)*s.Resources; at++ {
			waste += float64(g.prices.Capacity[at] * float64(s.Slack[at]))
		}
		for _, j := range s.Members[i] {
			waste += g.prices.ReducedCost(i, j)
		}
		if waste > most {
			agent, most = i, waste
		}
	}
	return agent
}

// freeRestless frees jobs that would lose little, or gain, by moving.
func (g *regrouper) freeRestless(count int) {
	for j, i := range g.s.Agent {
		_, change := g.move(j, i)
		g.ease[j] = float64((change + 1) * (0.1 + g.run.Random.Float()))
	}
	slices.SortFunc(g.order, func(a, b int) int { return cmp.Or(cmp.Compare(g.ease[a], g.ease[b]), a-b) })
	g.run.Poll(30 * len(g.order))
	for _, j := range g.order[:count] {
		g.kept[j] = search.Nobody
	}
}

// neighbours grows a set of agents that want each other's jobs.
func (g *regrouper) neighbours(agents []int, count int) []int {
	s, random := g.s, g.run.Random
	for tries := 0; len(agents) < min(count, s.Agents); tries++ {
		next, least := random.Below(s.Agents), math.Inf(1)
		if len(agents) > 0 && tries < 20*count {
			members := s.Members[agents[random.Below(len(agents))]]
			for range min(3, len(members)) {
				if i, change := g.move(members[random.Below(len(members))], agents...); change < least {
					next, least = i, change
				}
			}
		}
		if !slices.Contains(agents, next) {
			agents = append(agents, next)
		}
	}
	return agents
}
