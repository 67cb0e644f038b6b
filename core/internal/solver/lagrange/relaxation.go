package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// relaxation is the Lagrangian relaxation of what a domain leaves open. Its values exclude the domain's fixed cost.
type relaxation struct {
	*domain
	run      *search.Run
	knapsack *knapsack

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
		knapsack:        &knapsack{model: m, items: make([]valuedItem, m.Jobs)},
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
	k := r.knapsack
	magnitude := 0.0
	for _, j := range r.freeJobs() {
		r.subgradient[j] = 1
		value += r.multipliers[j]
		magnitude += math.Abs(r.multipliers[j])
	}
	for i := range r.agents {
		a := &r.agents[i]
		if a.live == 0 {
			a.bound = 0
			continue
		}
		a.bound = k.solve(a, r.multipliers)
		value -= a.bound
		magnitude += k.linearBound
		for _, at := range k.taken {
			it := &a.items[at]
			it.frequency += weight
			r.subgradient[it.job]--
			r.takenBy[it.job] = i
		}
		if k.work > workPerCharge {
			r.chargeWork()
		}
	}
	for _, j := range r.freeJobs() {
		norm += float64(r.subgradient[j] * r.subgradient[j])
	}
	k.work += subgradientWork(r.free)
	r.chargeWork()
	return value - float64(roundoff*magnitude), norm
}

// chargeWork passes the knapsacks' work on to the run.
func (r *relaxation) chargeWork() {
	r.run.Poll(r.knapsack.work)
	r.knapsack.work = 0
}

func (r *relaxation) clearFrequencies() {
	for i := range r.agents {
		a := &r.agents[i]
		for at := range a.items[:a.live] {
			a.items[at].frequency = 0
		}
	}
}
