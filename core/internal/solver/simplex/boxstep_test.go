package simplex

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

// problem is a programme with all its columns listed, which the oracle hands over one at a time.
type problem struct {
	*Boxstep
	all    [][]*Column
	limits []float64
}

// newProblem returns a problem in which the first columns of all sets fit together. Small whole numbers make it tie.
func newProblem(seed uint64) *problem {
	r := random.New(seed)
	p := &problem{all: make([][]*Column, r.Between(1, 20)), limits: make([]float64, r.Between(1, 12))}
	largestCost := []int{1, 20, 100_000}[seed%3]
	for s := range p.all {
		for range r.Between(1, 8) {
			c := &Column{Cost: float64(r.Between(0, largestCost))}
			for _, row := range r.Permutation(len(p.limits))[:r.Between(0, min(3, len(p.limits)))] {
				c.Entries = append(c.Entries, Entry{Row: row, Value: float64(r.Between(-2, 4))})
			}
			p.all[s] = append(p.all[s], c)
		}
		for _, e := range p.all[s][0].Entries {
			p.limits[e.Row] += e.Value
		}
	}
	p.Boxstep = NewBoxstep(New(testkit.NewRun(testkit.Tiny(0), 0), p.limits, len(p.all)), p.price)
	return p
}

func (p *problem) price(prices []float64) float64 {
	total := 0.0
	for row, limit := range p.limits {
		total -= prices[row] * limit
	}
	for s, columns := range p.all {
		best := columns[0]
		for _, c := range columns {
			if !c.Banned && p.Value(c) < p.Value(best) {
				best = c
			}
		}
		total += p.Value(best)
		if p.Value(best) < p.Threshold(s) && !slices.Contains(p.Columns(s), best) {
			p.Add(s, best)
		}
	}
	return total
}

// mustBeOptimal solves the problem, and checks the proof: a solution that fits, and costs what the prices bound.
func (p *problem) mustBeOptimal(t *testing.T, seed uint64) {
	t.Helper()
	p.Begin(make([]float64, len(p.limits)), 1)
	for p.Round() {
		p.Prune(2)
	}
	left := slices.Clone(p.limits)
	cost := 0.0
	for s := range p.all {
		total := 0.0
		for _, c := range p.Columns(s) {
			if c.Weight < -1e-7 || c.Banned && c.Weight > 1e-7 {
				t.Fatalf("seed %d: set %d has the column %+v", seed, s, c)
			}
			total += c.Weight
			cost += c.Weight * c.Cost
			for _, e := range c.Entries {
				left[e.Row] -= c.Weight * e.Value
			}
		}
		if math.Abs(total-1) > 1e-7 {
			t.Fatalf("seed %d: the weights of set %d add up to %v", seed, s, total)
		}
	}
	// The loosened limits are worth this much.
	margin := 1e-6
	for _, price := range p.Prices {
		margin += 3 * loosening * price
	}
	if slices.Min(left) < -3*loosening || math.Abs(cost-p.Best) > margin {
		t.Fatalf("seed %d: the cost is %v and the bound %v, with %v left", seed, cost, p.Best, left)
	}
}

func TestSolutionAndPricesProveEachOther(t *testing.T) {
	for seed := range uint64(1500) {
		p := newProblem(seed)
		p.mustBeOptimal(t, seed)
		for s, columns := range p.all {
			heaviest := p.Heaviest(s)
			heaviest.Banned = s%2 == 0 && heaviest != columns[0]
		}
		p.mustBeOptimal(t, seed)
	}
}

func TestASpoiltBasisIsBuiltAnew(t *testing.T) {
	for seed := range uint64(100) {
		p := newProblem(seed)
		p.mustBeOptimal(t, seed)
		if c := p.basic[0]; len(c.Entries) > 0 {
			c.Weight = math.NaN()
			clear(p.inverse)
		}
		p.mustBeOptimal(t, seed)
	}
}
