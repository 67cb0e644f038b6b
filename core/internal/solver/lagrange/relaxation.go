package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/knapsack"
)

// relaxation is the Lagrangian relaxation of what a domain leaves open. Its values exclude the domain's fixed cost.
type relaxation struct {
	*domain
	run *search.Run
	// subproblems has one for each agent.
	subproblems []knapsack.Subproblem

	multipliers     []float64
	bestMultipliers []float64
	// subgradient holds 1 minus the number of knapsacks that took each job, and takenBy one of their agents.
	subgradient []float64
	takenBy     []int
	// direction is where the multipliers move: a mix of the latest subgradients.
	direction []float64
}

func newRelaxation(run *search.Run, duals *Duals, candidates [][]int) *relaxation {
	m := duals.model
	return &relaxation{
		domain:          newDomain(duals, candidates),
		run:             run,
		subproblems:     slices.Repeat([]knapsack.Subproblem{knapsack.NewSolver(run, m)}, m.Agents),
		multipliers:     slices.Clone(duals.Job),
		bestMultipliers: make([]float64, m.Jobs),
		subgradient:     make([]float64, m.Jobs),
		takenBy:         make([]int, m.Jobs),
		direction:       make([]float64, m.Jobs),
	}
}

// evaluate solves every knapsack, and adds weight to the frequency of each item that is taken.
// It returns L at the multipliers and the squared length of the subgradient.
// It goes on after the run has ended, since half an evaluation is no bound.
func (r *relaxation) evaluate(weight float32) (value, norm float64) {
	magnitude := 0.0
	for _, j := range r.freeJobs() {
		r.subgradient[j] = 1
		value += r.multipliers[j]
		magnitude += math.Abs(r.multipliers[j])
	}
	for i := range r.agents {
		a := &r.agents[i]
		if a.Live == 0 {
			a.Bound = 0
			continue
		}
		packing := r.subproblems[i].Solve(&a.Agent, r.multipliers)
		value -= a.Bound
		magnitude += packing.Magnitude
		for _, at := range packing.Taken {
			it := &a.Items[at]
			it.Frequency += weight
			r.subgradient[it.Job]--
			r.takenBy[it.Job] = i
		}
	}
	for _, j := range r.freeJobs() {
		norm += float64(r.subgradient[j] * r.subgradient[j])
	}
	r.run.Poll(subgradientWork(r.free))
	return value - float64(roundoff*magnitude), norm
}

func (r *relaxation) clearFrequencies() {
	for i := range r.agents {
		a := &r.agents[i]
		for at := range a.Items[:a.Live] {
			a.Items[at].Frequency = 0
		}
	}
}
