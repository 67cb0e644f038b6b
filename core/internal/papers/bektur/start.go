package bektur

import "gaplab/core/internal/search"

// start puts a feasible solution in place, and reports whether it could. It is the caller's if there is one, and
// otherwise random with the given probability, or else greedy.
func start(run *search.Run, s *search.Solution, randomShare float64) bool {
	var how string
	switch {
	case run.TakeStart(s):
		how = "the given assignment"
	case run.Random.Float() < randomShare:
		how = "a random solution"
		buildComplete(run, s, (*search.Run).PlaceRandomly)
	default:
		how = "a greedy solution, which gives each job to the agent it loads least"
		buildComplete(run, s, placeGreedily)
	}
	if !run.Repair(s) {
		return false
	}
	run.Visit(s)
	if run.Recording() {
		run.Narrate(s, "start", "Start from %s. The largest load is %s.", how, s.Amount(s.Value()).Grouped())
	}
	return true
}

// buildComplete builds solutions until one places every job, or the attempts run out.
func buildComplete(run *search.Run, s *search.Solution, build func(*search.Run, *search.Solution)) {
	for attempt := 0; attempt < buildAttempts && !run.Stopped(); attempt++ {
		build(run, s)
		if s.IsComplete() {
			return
		}
	}
}

// placeGreedily gives each job, in random order, to the agent with room whose load it raises least.
func placeGreedily(run *search.Run, s *search.Solution) {
	s.Clear()
	for _, j := range run.Random.Permutation(s.Jobs) {
		best := search.Nobody
		least := int64(search.Forbidden)
		for i, cost := range s.Costs(j) {
			if cost < least && s.CanTake(i, j) {
				best = i
				least = cost
			}
		}
		s.Move(j, best)
	}
	run.Poll(s.Jobs * s.Agents)
}
