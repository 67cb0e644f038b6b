package lagrange

import "math"

// side says what a branch does with its pair.
type side int

const (
	assigned side = iota
	removed
	sides
	noSide side = -1
)

// pseudoCosts learns what share of a node's gap one side of a branch on each job closes.
type pseudoCosts struct {
	byJob   []tally
	overall tally
}

type tally struct{ sum, count float64 }

func (t *tally) add(share float64) {
	t.sum += share
	t.count++
}

// mean counts the guess as one more observation.
func (t *tally) mean(guess float64) float64 { return (t.sum + guess) / (t.count + 1) }

func newPseudoCosts(jobs int) pseudoCosts { return pseudoCosts{byJob: make([]tally, jobs)} }

// expected returns a job's mean share. One that has seldom been tried is taken to be like the rest.
func (p *pseudoCosts) expected(j int) float64 {
	return p.byJob[j].mean(p.overall.mean(firstClosedShare))
}

// learnFromNode credits the branch that led to the current node with the share of the gap that it closed.
func (t *Tree) learnFromNode(open bool) {
	if t.side == noSide {
		return
	}
	share := 1.0
	if open {
		share = max(0, 1-t.gap/(t.entered.gap+tiny))
	}
	p := &t.pseudoCosts[t.side]
	p.byJob[t.entered.job].add(share)
	p.overall.add(share)
}

// chooseBranch picks a job that the knapsacks disagree on, and the agent that took it most often.
// Large jobs with large multipliers and few pairs left go first, and so do those whose branches have closed most of
// the gap. That keeps the search on the few agents that make an instance hard.
func (t *Tree) chooseBranch() branch {
	best := branch{mark: len(t.trail), gap: t.gap}
	bestScore := math.Inf(-1)
	for _, job := range t.freeJobs() {
		j := int(job)
		agent, disagreement := t.favourite(j)
		score := (disagreement + branchingFloor) * (t.multipliers[j] + branchingFloor) / float64(t.livePairs[j])
		score *= t.model.Size(t.model.Demands(agent, j)) + branchingFloor
		// Removing a pair closes less than assigning it, so that side decides the size of the tree and counts twice.
		onRemoval := t.pseudoCosts[removed].expected(j)
		score *= t.pseudoCosts[assigned].expected(j) * onRemoval * onRemoval
		if score > bestScore {
			best.agent, best.job = agent, j
			bestScore = score
		}
	}
	t.run.Poll(branchingWork(t.free, len(t.agents)))
	return best
}

// favourite returns the agent whose knapsack took a job most often, and the share of the times that others took it.
func (t *Tree) favourite(j int) (agent int, disagreement float64) {
	highest := float32(-1)
	total := float32(leastFrequency)
	for i := range t.agents {
		if it := t.item(i, j); it != nil {
			total += it.Frequency
			if it.Frequency > highest {
				agent, highest = i, it.Frequency
			}
		}
	}
	return agent, float64(1 - highest/total)
}
