package lourenco

import "slices"

// construct places the jobs in random order: by the trails if there are any, and otherwise by capacity over demand.
// An agent drops out only once it is overloaded, so the result can be infeasible.
func (l *localSearch) construct(colony *trails, round int) {
	run := l.run
	l.Clear()
	weights := make([]float64, l.Agents)
	for _, j := range run.Random.Permutation(l.Jobs) {
		anyOpen := l.weighAgents(weights, j, colony)
		switch {
		case !anyOpen:
			l.Move(j, run.RandomAgent(j))
		case colony != nil && run.Random.Float() < colony.greed:
			l.Move(j, slices.Index(weights, slices.Max(weights)))
		default:
			l.Move(j, run.Random.Weighted(weights))
		}
	}
	run.Poll(4 * l.Jobs * l.Agents)
	if run.Recording() {
		how := "agents with much capacity for the job's demand are likelier"
		if colony != nil {
			how = "an ant follows the strongest trails, most of the time"
		}
		run.Narrate(l.Solution, "construct", "Round %d places every job afresh; %s. That comes to %s.",
			round, how, l.describeValue())
	}
}

// weighAgents sets how likely each agent is to get job j, and reports whether any is still open to it.
func (l *localSearch) weighAgents(weights []float64, j int, colony *trails) bool {
	// A job of no demand would otherwise weigh infinitely much.
	leastShare := 1 / float64(l.Jobs*l.Jobs)
	anyOpen := false
	for i := range weights {
		if !l.Allows(i, j) || l.Overloaded(i) {
			weights[i] = 0
			continue
		}
		anyOpen = true
		switch {
		case colony != nil:
			weights[i] = colony.level[l.Pair(i, j)]
		case i == l.Outside:
			// Leaving the job out weighs as much as an agent that it would fill.
			weights[i] = 1
		default:
			weights[i] = 1 / max(l.CapacityShare(i, j), leastShare)
		}
	}
	return anyOpen
}
