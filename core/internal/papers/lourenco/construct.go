package lourenco

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// construct places the jobs in random order: by the trails if there are any, and otherwise by capacity over demand.
// An agent drops out once it is overloaded, so the result can be infeasible.
func (w *walker) construct(colony *trails, round int) {
	run := w.run
	w.Clear()
	weights := make([]float64, w.Agents)
	for _, j := range run.Random.Permutation(w.Jobs) {
		open := false
		for i := range weights {
			switch {
			case !w.Allows(i, j) || w.Overload(i) > 0:
				weights[i] = 0
				continue
			case colony != nil:
				weights[i] = colony.level[w.Pair(i, j)]
			case i == w.Outside:
				weights[i] = 1
			default:
				weights[i] = 1 / max(w.CapacityShare(i, j), 1/float64(w.Jobs*w.Jobs))
			}
			open = true
		}
		switch {
		case !open:
			w.Move(j, run.RandomAgent(j))
		case colony != nil && run.Random.Float() < colony.greed:
			w.Move(j, slices.Index(weights, slices.Max(weights)))
		default:
			w.Move(j, run.Random.Weighted(weights))
		}
	}
	run.Poll(4 * w.Jobs * w.Agents)
	if run.Recording() {
		how := "agents with much capacity for the job's demand are likelier"
		if colony != nil {
			how = "an ant follows the strongest trails, most of the time"
		}
		run.Narrate(w.Solution, "construct", "Round %d places every job afresh; %s. That comes to %s.", round, how, w.standing())
	}
}

// trails is the pheromone of the MAX-MIN ant system, per pair.
type trails struct {
	m                  *search.Model
	level              []float64
	least, most        float64
	persistence, greed float64
}

// The shares of the upper limit that a solution deposits.
const (
	feasibleDeposit   = 0.05
	infeasibleDeposit = 0.01
)

func newTrails(m *search.Model, persistence, greed float64) *trails {
	t := &trails{m: m, level: make([]float64, m.Agents*m.Jobs), least: math.Inf(1), persistence: persistence}
	t.greed = greed * max(0, float64(m.Jobs-m.Agents)/float64(m.Jobs))
	stats := m.CostStats()
	// Trails must be positive, so values that are not are moved up until the least is a tenth of their range.
	lowest, shift := min(float64(stats.Least*m.Sign()), float64(stats.Most*m.Sign())), 0.0
	if lowest <= 0 {
		shift = stats.Range()/10 - lowest
	}
	for pair := range t.level {
		if m.Cost[pair] == search.Forbidden {
			continue
		}
		level := float64(m.Cost[pair]*m.Sign()) + shift
		if m.Sign() > 0 {
			level = 1 / level
		}
		t.level[pair], t.least, t.most = level, min(t.least, level), max(t.most, level)
	}
	t.least *= 0.1
	t.most *= float64(m.Jobs)
	return t
}

func (t *trails) update(agents []int, feasible bool) {
	deposit := t.most * infeasibleDeposit
	if feasible {
		deposit = t.most * feasibleDeposit
	}
	for j, chosen := range agents {
		for i := range t.m.Agents {
			level := float64(t.level[t.m.Pair(i, j)] * t.persistence)
			if i == chosen {
				level += float64(deposit)
			}
			t.level[t.m.Pair(i, j)] = max(t.least, min(level, t.most))
		}
	}
}
