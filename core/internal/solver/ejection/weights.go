package ejection

// startWeights sets the weights and their floors, from the dual values and the mean regret.
func (s *Search) startWeights(regret float64) {
	s.weights = make([]float64, len(s.duals))
	s.floors = make([]float64, len(s.duals))
	for at, dual := range s.duals {
		unit := float64(regret * s.PerDemand[at%s.Resources])
		s.floors[at] = float64(floorPerDual*dual) + float64(floorUnits*unit)
		s.weights[at] = float64(startPerDual*dual) + unit
	}
}

// adaptWeights leads the search out of a local optimum, towards the other side of the feasible region's boundary.
func (s *Search) adaptWeights() {
	s.run.Poll(adaptWork(len(s.weights)))
	if s.Feasible() {
		s.infeasibleOptima = 0
		s.lowerWeights()
		s.perturb()
		return
	}
	s.infeasibleOptima++
	s.raiseWeights()
	if s.run.Random.Float() < perturbationChance {
		s.perturb()
	}
}

// lowerWeights is for a feasible solution, whose penalties stay at zero.
func (s *Search) lowerWeights() {
	random := s.run.Random
	for at, weight := range s.weights {
		s.weights[at] = max(s.floors[at], weight*(1-random.Float()/decayDivisor))
	}
}

// raiseWeights raises the weight of each exceeded capacity, and queues its agent's jobs.
func (s *Search) raiseWeights() {
	random := s.run.Random
	rise := min(firstRise+float64(s.infeasibleOptima)/optimaPerRise, largestRise)
	for i := range s.Agents {
		for k := range s.Resources {
			if !s.Exceeds(i, k) {
				continue
			}
			at := i*s.Resources + k
			s.weights[at] = min(s.weights[at]*(1+float64(rise*random.Float())), s.floors[at]*ceilingPerFloor)
			s.updatePenalty(i)
			s.queue.pushAll(s.Members[i])
		}
	}
}

// perturb moves a random job to a random agent, mostly one of its candidates.
func (s *Search) perturb() {
	random := s.run.Random
	j := random.Below(s.Jobs)
	from := s.Agent[j]
	to := s.candidates[j][random.Below(len(s.candidates[j]))]
	other := random.Below(s.Agents)
	if random.Below(anyAgentOdds) == 0 && s.Allows(other, j) {
		to = other
	}
	s.move(j, to)
	// The job itself goes last, or the first chain would just put it back.
	s.queue.pushBehind(j, s.Members[to], s.Members[from])
}
