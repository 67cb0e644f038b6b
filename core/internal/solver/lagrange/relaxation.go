package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// relaxation is a domain with a multiplier for each job. Its values are costs above the domain's fixed cost.
type relaxation struct {
	*domain
	run         *search.Run
	knapsack    *knapsack
	multipliers []float64
	// slope is 1 minus the number of knapsacks that took each job, and taker one of their agents.
	slope, direction, best []float64
	taker                  []int
	// weight is what the next evaluation adds to the share of each item that it takes.
	weight float32
}

func newRelaxation(run *search.Run, p *Duals, lists [][]int) *relaxation {
	jobs := p.m.Jobs
	return &relaxation{
		domain: newDomain(p, lists), run: run, multipliers: slices.Clone(p.Job),
		knapsack: &knapsack{m: p.m, candidates: make([]candidate, jobs)},
		slope:    make([]float64, jobs), direction: make([]float64, jobs), best: make([]float64, jobs), taker: make([]int, jobs),
	}
}

// evaluate solves every knapsack. It returns a valid bound and the squared length of the slope.
func (r *relaxation) evaluate() (value, norm float64) {
	size, k := 0.0, r.knapsack
	for _, j := range r.jobs[:r.free] {
		r.slope[j] = 1
		value += r.multipliers[j]
		size += math.Abs(r.multipliers[j])
	}
	for i := range r.agents {
		a := &r.agents[i]
		if a.bound = 0; a.live == 0 {
			continue
		}
		a.bound = k.solve(a, r.multipliers)
		value -= a.bound
		size += k.upper
		for _, at := range k.taken {
			it := &a.items[at]
			it.share += r.weight
			r.slope[it.job]--
			r.taker[it.job] = i
		}
		if k.work > 5_000 {
			r.spend()
		}
	}
	for _, j := range r.jobs[:r.free] {
		norm += float64(r.slope[j] * r.slope[j])
	}
	k.work += 2 * r.free
	r.spend()
	return value - float64(roundoff*size), norm
}

// spend charges the knapsacks' work to the run. An evaluation goes on after the run has ended, to stay valid.
func (r *relaxation) spend() {
	r.run.Poll(r.knapsack.work)
	r.knapsack.work = 0
}

func (r *relaxation) clearShares() {
	for i := range r.agents {
		a := &r.agents[i]
		for at := range a.items[:a.live] {
			a.items[at].share = 0
		}
	}
}

// stepTowards takes Polyak's step for a rise of the given height, deflected as by Camerini, Fratta and Maffioli (1975).
func (r *relaxation) stepTowards(rise float64, first bool) {
	free := r.jobs[:r.free]
	along, length := 0.0, 0.0
	for _, j := range free {
		along += float64(r.slope[j] * r.direction[j])
		length += float64(r.direction[j] * r.direction[j])
	}
	keep := 0.0
	if !first && along < 0 {
		keep = -1.2 * along / length
	}
	length = 0
	for _, j := range free {
		r.direction[j] = r.slope[j] + float64(keep*r.direction[j])
		length += float64(r.direction[j] * r.direction[j])
	}
	step := rise / math.Max(length, 0.1)
	for _, j := range free {
		r.multipliers[j] += float64(step * r.direction[j])
	}
}

// climb improves the multipliers by the volume algorithm, for want of a target, and returns their value.
// A stride is the mean move of a multiplier. climb also returns the one it ended with, and whether the knapsacks took each job once.
func (r *relaxation) climb(steps int, stride, enough float64) (best, lastStride float64, solved bool) {
	// A long climb adapts its stride more slowly.
	free, haste := r.jobs[:r.free], 0.4
	if steps > 100 {
		haste /= 2
	}
	r.clearShares()
	r.weight = 1 / float32(steps*steps)
	best, norm := r.evaluate()
	copy(r.best, r.multipliers)
	copy(r.direction, r.slope)
	for step, shortest := 0, stride/100; step < steps && stride > shortest && norm > 0 && best <= enough && !r.run.Stopped(); step++ {
		length := 1e-9
		for _, j := range free {
			length += float64(r.direction[j] * r.direction[j])
		}
		length = stride * math.Sqrt(float64(len(free))/length)
		for _, j := range free {
			r.multipliers[j] = r.best[j] + float64(length*r.direction[j])
		}
		var value float64
		r.weight = float32(2*step+1) / float32(steps*steps)
		value, norm = r.evaluate()
		blend := math.Max(0.1, 1/float64(step+2))
		for _, j := range free {
			r.direction[j] += float64(blend * (r.slope[j] - r.direction[j]))
		}
		if value > best || norm == 0 {
			best, stride = value, stride*(1+haste)
			copy(r.best, r.multipliers)
		} else {
			stride *= 1 - float64(haste/4)
		}
	}
	copy(r.multipliers, r.best)
	return best, stride, norm == 0
}
