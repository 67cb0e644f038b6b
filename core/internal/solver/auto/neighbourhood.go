package auto

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// neighbourhood is the destroy step of a large neighbourhood search. A dive is the repair step.
type neighbourhood struct {
	run        *search.Run
	duals      *lagrange.Duals
	candidates [][]int
	// solution is the assignment to destroy, and partial what is left of it.
	solution *search.Solution
	partial  []int
	// order lists the jobs by rising score.
	order []int
	score []float64
}

func newNeighbourhood(run *search.Run, m *search.Model, duals *lagrange.Duals, candidates [][]int) *neighbourhood {
	return &neighbourhood{
		run:        run,
		duals:      duals,
		candidates: candidates,
		solution:   search.NewSolution(m),
		order:      run.Random.Permutation(m.Jobs),
		score:      make([]float64, m.Jobs),
	}
}

// destroy returns the assignment with some jobs set free: from about as many as given to several times that.
// The jobs of the listed agents are among them. The result holds until the next call.
func (n *neighbourhood) destroy(assignment []int, jobs float64, agents []int) []int {
	s := n.solution
	random := n.run.Random
	s.Set(assignment)
	n.partial = append(n.partial[:0], assignment...)
	jobs *= 1 + float64(extraJobs*random.Float()*random.Float())
	if random.Float() < looseJobsChance {
		n.free(n.leastRegretJobs(min(s.Jobs, int(jobs))))
	} else {
		if agents == nil {
			agents = []int{n.worstAgent()}
		}
		count := int(jobs*float64(s.Agents)/float64(s.Jobs) + random.Float())
		agents = n.addRelatedAgents(agents, max(leastAgents, count))
	}
	for _, i := range agents {
		n.free(s.Members[i])
	}
	return n.partial
}

func (n *neighbourhood) free(jobs []int) {
	for _, j := range jobs {
		n.partial[j] = search.Nobody
	}
}

// alternative returns job j's first candidate that is not excluded, and its regret:
// what moving there adds to the reduced cost.
func (n *neighbourhood) alternative(j int, excluded ...int) (agent int, regret float64) {
	for _, i := range n.candidates[j] {
		if !slices.Contains(excluded, i) {
			return i, n.duals.ReducedCost(i, j) - n.duals.ReducedCost(n.solution.Agent[j], j)
		}
	}
	return search.Nobody, math.Inf(1)
}

// leastRegretJobs returns count jobs that would lose little, or gain, by moving.
func (n *neighbourhood) leastRegretJobs(count int) []int {
	for j, i := range n.solution.Agent {
		_, regret := n.alternative(j, i)
		// One unit of cost is added, so that the noise also orders regrets of zero.
		n.score[j] = float64((regret + 1) * (leastNoise + n.run.Random.Float()))
	}
	slices.SortFunc(n.order, func(a, b int) int { return cmp.Or(cmp.Compare(n.score[a], n.score[b]), a-b) })
	n.run.Poll(sortWork(len(n.order)))
	return n.order[:count]
}

// worstAgent returns, of a few random agents, the one with the largest part of the duality gap:
// the dual value of its unused capacity plus the reduced costs of its jobs.
func (n *neighbourhood) worstAgent() int {
	s := n.solution
	worst, worstGap := 0, math.Inf(-1)
	for range tournamentSize {
		i := n.run.Random.Below(s.Agents)
		gap := s.WeightedSlack(n.duals.Capacity, i)
		for _, j := range s.Members[i] {
			gap += n.duals.ReducedCost(i, j)
		}
		if gap > worstGap {
			worst, worstGap = i, gap
		}
	}
	return worst
}

// addRelatedAgents grows a set of agents to count, by agents that are good alternatives for the set's jobs.
func (n *neighbourhood) addRelatedAgents(agents []int, count int) []int {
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
