package walk

import (
	"slices"

	"gaplab/core/internal/search"
)

// episode is a stretch of the walk with one set of agents.
type episode struct {
	// barred marks the agents that stay closed.
	barred []bool
	// workLeft counts down from length, which grows from one episode to the next.
	workLeft, length int64
}

func (w *Walk) hasClosableAgents() bool {
	return slices.ContainsFunc(w.Rules.Opening, func(cost int64) bool { return cost != search.AlwaysOpen })
}

func (w *Walk) episodeIsOver() bool { return w.workLeft <= 0 && w.hasClosableAgents() }

// noteSuccess ends an episode where nothing is left to gain but from other agents, and otherwise prolongs it.
func (w *Walk) noteSuccess() {
	w.workLeft = w.length
	if w.unit == leastRegret {
		w.workLeft = 0
	}
}

// beginEpisode is for when the barred agents have been chosen.
func (w *Walk) beginEpisode() {
	w.length = max(w.length+w.length/episodeGrowthDivisor, int64(episodeWorkPerPlace*len(w.agents)))
	w.workLeft = w.length
	w.rankAgents()
}

// barUnused bars the agents that may close and have no place in a list, and returns how many places each has.
func (w *Walk) barUnused(agents []int) (counts []int) {
	counts = make([]int, w.Agents)
	for _, i := range agents {
		if i != search.Nobody {
			counts[i]++
		}
	}
	for i, count := range counts {
		w.barred[i] = count == 0 && w.MayClose(i)
	}
	return counts
}

// chooseAgents bars the agents that are closed in the solution, and then bars one more, or admits one, or both.
func (w *Walk) chooseAgents(best []int) {
	random := w.run.Random
	counts := w.barUnused(best)
	var open, closed []int
	for i := range counts {
		if w.barred[i] {
			closed = append(closed, i)
		} else if w.MayClose(i) {
			open = append(open, i)
		}
	}
	if len(open) > 0 && random.Below(keepOdds) > 0 {
		a, b := open[random.Below(len(open))], open[random.Below(len(open))]
		if counts[b] < counts[a] {
			a = b
		}
		w.barred[a] = true
		if w.hasRoom() && random.Below(swapOdds) > 0 {
			return
		}
		// It may be drawn again, which leaves all as it was.
		closed = append(closed, a)
	}
	for _, at := range random.Permutation(len(closed)) {
		if w.barred[closed[at]] = false; w.hasRoom() {
			return
		}
	}
}

// hasRoom reports whether the agents that are not barred have as much of each resource as the plan now uses.
func (w *Walk) hasRoom() bool {
	for k := range w.Resources {
		spare := 0.0
		for i, barred := range w.barred {
			spare -= float64(w.used[i*w.Resources+k])
			if !barred {
				spare += float64(w.Capacities(i)[k])
			}
		}
		if spare < 0 {
			return false
		}
	}
	return true
}
