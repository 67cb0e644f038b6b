package neighbourhood

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// Destroyer is the destroy step of a large neighbourhood search. A dive is the repair step.
type Destroyer struct {
	chooser
	// partial is what is left of the solution.
	partial []int
	// order lists the jobs by rising score.
	order []int
}

// NewDestroyer prepares to destroy assignments of the duals' model.
func NewDestroyer(run *search.Run, duals *lagrange.Duals, candidates [][]int) *Destroyer {
	return &Destroyer{chooser: newChooser(run, duals, candidates), order: run.Random.Permutation(duals.Model().Jobs)}
}

// Destroy returns the assignment with some jobs set free: from about as many as given to several times that.
// The jobs of the listed agents are among them. The result holds until the next call.
func (n *Destroyer) Destroy(assignment []int, jobs float64, agents []int) []int {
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

func (n *Destroyer) free(jobs []int) {
	for _, j := range jobs {
		n.partial[j] = search.Nobody
	}
}

// leastRegretJobs returns count jobs that would lose little, or gain, by moving.
func (n *Destroyer) leastRegretJobs(count int) []int {
	for j, i := range n.solution.Agent {
		_, regret := n.alternative(j, i)
		n.setScore(j, regret, 1)
	}
	n.sortByScore(n.order)
	return n.order[:count]
}
