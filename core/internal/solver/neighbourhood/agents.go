package neighbourhood

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// chooser picks the agents and jobs of a neighbourhood.
type chooser struct {
	run        *search.Run
	duals      *lagrange.Duals
	candidates [][]int
	solution   *search.Solution
	// score holds how unwilling each job is to move.
	score []float64
}

func newChooser(run *search.Run, duals *lagrange.Duals, candidates [][]int) chooser {
	m := duals.Model()
	return chooser{
		run:        run,
		duals:      duals,
		candidates: candidates,
		solution:   search.NewSolution(m),
		score:      make([]float64, m.Jobs),
	}
}

// setScore scores a job by its regret, with noise. least is added so that the noise also orders regrets of zero.
func (n *chooser) setScore(j int, regret, least float64) {
	n.score[j] = float64((regret + least) * (leastNoise + n.run.Random.Float()))
}

func (n *chooser) sortByScore(jobs []int) {
	slices.SortFunc(jobs, func(a, b int) int { return cmp.Or(cmp.Compare(n.score[a], n.score[b]), a-b) })
	n.run.Poll(sortWork(len(jobs)))
}

// alternative returns job j's first candidate that is not excluded, and its regret:
// what moving there adds to the reduced cost.
func (n *chooser) alternative(j int, excluded ...int) (agent int, regret float64) {
	for _, i := range n.candidates[j] {
		if !slices.Contains(excluded, i) {
			return i, n.duals.ReducedCost(i, j) - n.duals.ReducedCost(n.solution.Agent[j], j)
		}
	}
	return search.Nobody, math.Inf(1)
}

// worstAgent returns, of a few random agents, the one with the largest part of the duality gap.
func (n *chooser) worstAgent() int {
	s := n.solution
	worst, worstGap := 0, math.Inf(-1)
	for range tournamentSize {
		i := n.run.Random.Below(s.Agents)
		gap := n.duals.Loss(s, i)
		n.run.Poll(pricingWork(len(s.Members[i]), 1))
		if gap > worstGap {
			worst, worstGap = i, gap
		}
	}
	return worst
}

// addRelatedAgents grows a set of agents to count, by agents that are good alternatives for the set's jobs.
func (n *chooser) addRelatedAgents(agents []int, count int) []int {
	s := n.solution
	random := n.run.Random
	for tries := 0; len(agents) < min(count, s.Agents); tries++ {
		next, least := random.Below(s.Agents), math.Inf(1)
		if len(agents) > 0 && tries < triesPerAgent*count {
			members := s.Members[agents[random.Below(len(agents))]]
			for range min(tournamentSize, len(members)) {
				j := members[random.Below(len(members))]
				if i, regret := n.alternative(j, agents...); regret < least {
					next, least = i, regret
				}
			}
		}
		if !slices.Contains(agents, next) {
			agents = append(agents, next)
		}
	}
	return agents
}
