package columns

import (
	"math"

	"gaplab/core/internal/solver/simplex"
)

// choice is the best decision so far.
type choice struct {
	decision
	score float64
}

func (c *choice) consider(d decision, score float64) {
	if score > c.score {
		*c = choice{decision: d, score: score}
	}
}

// chooseDecision returns a decision that the solution does not yet keep to, on a pool before its members.
// If there is none, any number that may still vary will do. It reports false if nothing may.
func (t *Tree) chooseDecision() (decision, bool) {
	t.run.Poll(oracleWork(3 * len(t.holders) * len(t.kinds)))
	best := choice{score: -1}
	for _, holders := range [][]int{t.outer, t.agents} {
		for _, h := range holders {
			t.considerCounts(h, &best)
		}
		if best.score > 0 {
			break
		}
	}
	return best.decision, best.score >= 0
}

// considerCounts scores asking a holder for the next whole number of each kind. A number that is whole scores 0.
// Large jobs go first, and so do holders whose packings differ in size: where costs follow sizes, nothing else moves
// the bound.
func (t *Tree) considerCounts(h int, best *choice) {
	o := &t.holders[h]
	spread := t.averageColumns(h) + leastSpread
	for kind, mean := range t.means {
		if o.least[kind] == o.most[kind] {
			continue
		}
		count := max(o.least[kind]+1, min(int64(math.Ceil(mean-wholeTolerance)), o.most[kind]))
		fraction := mean - float64(count-1)
		score := 0.0
		if doubt := min(fraction, 1-fraction); doubt > wholeTolerance {
			score = doubt * (t.model.Size(t.demands(h, kind)) + leastSize) * spread
		}
		best.consider(decision{holder: h, kind: kind, count: count}, score)
	}
}

// averageColumns sets means to a holder's mean packing, and returns the mean deviation of its packings' sizes.
func (t *Tree) averageColumns(h int) (spread float64) {
	clear(t.means)
	first := t.coverRow(h)
	meanSize := 0.0
	for _, c := range t.Columns(h) {
		if c.Weight > 0 {
			meanSize += float64(c.Weight * t.size(h, c))
			for _, e := range t.packing(h, c) {
				t.means[e.Row-first] -= float64(c.Weight * e.Value)
			}
		}
	}
	for _, c := range t.Columns(h) {
		if c.Weight > 0 {
			spread += float64(c.Weight * math.Abs(t.size(h, c)-meanSize))
		}
	}
	return spread
}

// size returns what a holder's column needs, in mean demands.
func (t *Tree) size(h int, c *simplex.Column) float64 {
	size := 0.0
	for _, e := range t.packing(h, c) {
		size -= float64(e.Value * t.model.Size(t.demands(h, e.Row-t.coverRow(h))))
	}
	return size
}

// roundSolution gives each agent the jobs of its heaviest column, and reports the assignment if that places them all.
func (t *Tree) roundSolution() {
	placed := t.counts
	clear(placed)
	left := len(t.solution)
	for _, i := range t.agents {
		for _, e := range t.Heaviest(i).Entries {
			kind := e.Row - t.coverRow(i)
			jobs := t.kinds[kind][placed[kind]:]
			jobs = jobs[:min(len(jobs), int(-e.Value))]
			for _, j := range jobs {
				t.solution[j] = i
			}
			placed[kind] += int64(len(jobs))
			left -= len(jobs)
		}
	}
	if left > 0 {
		return
	}
	if cost := t.model.Objective(t.solution); cost <= t.target {
		t.Found(t.solution, cost)
	}
}
