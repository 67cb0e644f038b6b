package search

// TakeStart puts the caller's starting point into the solution, the first time it is asked.
func (r *Run) TakeStart(s *Solution) bool {
	if r.Start == nil {
		return false
	}
	s.Set(r.Start)
	r.Start = nil
	if r.Recording() {
		r.Narrate(s, "start", "Start from the given assignment.")
	}
	return true
}

// PlaceRandomly gives each job, in random order, to a random agent with room for it.
// Jobs that fit nowhere stay unplaced.
func (r *Run) PlaceRandomly(s *Solution) {
	s.Clear()
	for _, j := range r.Random.Permutation(s.Jobs) {
		chosen := Nobody
		seen := 0
		for i := range s.Agents {
			if !s.CanTake(i, j) {
				continue
			}
			seen++
			if r.Random.Below(seen) == 0 {
				chosen = i
			}
		}
		s.Move(j, chosen)
	}
	r.Poll(s.Jobs * s.Agents)
}

// RandomAgent returns one of the agents that may take job j, with or without room.
func (r *Run) RandomAgent(j int) int {
	for {
		i := r.Random.Below(r.Agents)
		if r.Allows(i, j) {
			return i
		}
	}
}
