package branch

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/solver/programme"
)

// pseudoCosts learns what fixing a variable at 0 or at 1 raises the bound by, for each unit that it moves.
// It goes by the variables' Source, so that trees can share it.
type pseudoCosts struct {
	byVariable [][2]tally
	// overall has one for the pairs and one for the openers.
	overall [2][2]tally
}

type tally struct{ sum, count float32 }

func (t *tally) add(rise float64) {
	t.sum += float32(rise)
	t.count++
}

func (p *pseudoCosts) overallOf(v *programme.Variable) *[2]tally {
	if v.Job == programme.None {
		return &p.overall[1]
	}
	return &p.overall[0]
}

func distance(share float64, value int8) float64 {
	return portable.Max(leastDistance, math.Abs(float64(value)-share))
}

func (p *pseudoCosts) add(v *programme.Variable, value int8, share, rise float64) {
	rise = portable.Max(0, rise) / distance(share, value)
	p.byVariable[v.Source][value].add(rise)
	p.overallOf(v)[value].add(rise)
}

// learn credits the decision that led to the current node. One that closed the node gets the whole gap.
func (p *pseudoCosts) learn(t *tree, d *decision, open bool) {
	rise := d.gap
	if open {
		rise -= t.nodeGap
	}
	p.add(&t.Variables[d.variable], d.value, d.share, rise)
}

// expected returns the rise to expect. A variable that has not been tried is taken to be like the rest.
func (p *pseudoCosts) expected(v *programme.Variable, value int8, share float64) float64 {
	seen := p.byVariable[v.Source][value]
	if seen.count == 0 {
		seen = p.overallOf(v)[value]
	}
	if seen.count == 0 {
		return distance(share, value)
	}
	return float64(seen.sum/seen.count) * distance(share, value)
}

func (p *pseudoCosts) isReliable(v *programme.Variable) bool {
	seen := &p.byVariable[v.Source]
	return min(seen[0].count, seen[1].count) >= reliableCount
}

type candidate struct {
	variable int32
	score    float64
}

func sortBestFirst(candidates []candidate) {
	slices.SortFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.score, a.score), int(a.variable-b.variable))
	})
}

// chooseBranch returns the variable to fix next, and the value to try first. Openers come before pairs.
func (t *tree) chooseBranch() decision {
	t.candidates = t.candidates[:0]
	for _, v := range t.openers.free {
		t.consider(v)
	}
	if len(t.candidates) == 0 {
		for _, i := range t.busy {
			for _, v := range t.agents[i].free {
				t.consider(v)
			}
		}
	}
	t.run.Poll(t.passWork/2 + scoreWork*len(t.candidates))
	if len(t.candidates) == 0 {
		return t.anyBranch()
	}
	sortBestFirst(t.candidates)
	v := t.bestProbed()
	if t.Variables[v].Job == programme.None && t.values[v] < 0.5 {
		return decision{variable: v, value: 0}
	}
	return decision{variable: v, value: 1}
}

func (t *tree) consider(v int32) {
	share := t.values[v]
	if !isFraction(share) || t.Value[v] != programme.Free {
		return
	}
	variable := &t.Variables[v]
	score := t.score([2]float64{t.history.expected(variable, 0, share), t.history.expected(variable, 1, share)})
	t.candidates = append(t.candidates, candidate{variable: v, score: score})
}

// score is the product of the rises, each of which counts only as far as the cutoff.
func (t *tree) score(rises [2]float64) float64 {
	floor := float64(leastRiseShare*t.nodeGap) + fixingMargin
	return (floor + portable.Min(rises[0], t.nodeGap)) * (floor + portable.Min(rises[1], t.nodeGap))
}

// bestProbed tries out the first candidates of which too little is known, and returns the best.
func (t *tree) bestProbed() int32 {
	best := candidate{score: -1}
	failures := 0
	for _, c := range t.candidates {
		if variable := &t.Variables[c.variable]; !t.history.isReliable(variable) {
			if rises, known := t.relaxation.probe(c.variable, t.cutoff); known {
				for value, rise := range rises {
					rises[value] = portable.Max(0, portable.Min(rise, t.nodeGap))
					t.history.add(variable, int8(value), t.values[c.variable], rises[value])
				}
				c.score = t.score(rises)
			}
		}
		if failures++; c.score > best.score {
			best, failures = c, 0
		}
		if failures >= lookahead {
			break
		}
	}
	return best.variable
}

// anyBranch is for a node whose relaxation is whole, but whose bound is too rough to close it.
func (t *tree) anyBranch() decision {
	best := int32(programme.None)
	for v, value := range t.Value {
		if value == programme.Free && (best == programme.None || t.values[v] > t.values[best]) {
			best = int32(v)
		}
	}
	return decision{variable: best, value: 1}
}
