package baselines

import "gaplab/core/internal/search"

// Genetic is the steady-state genetic algorithm of Chu and Beasley (1997).
type Genetic struct {
	Population int
	// Patience is how many children may be born without a better solution.
	Patience int
}

// breeder is one run of Genetic.
type breeder struct {
	run        *search.Run
	population population
	// s is the child being made.
	s *search.Solution
	// spare is the memory for its genes, left by the last individual that was dropped.
	spare []int16
	// idle counts the children since the best solution.
	idle int
}

// Run breeds one child per iteration.
func (g Genetic) Run(run *search.Run) {
	b := &breeder{run: run, s: search.NewSolution(run.Model), spare: make([]int16, run.Jobs)}
	run.Inspect = b.state
	if !b.populate(g.Population) {
		return
	}
	for (b.idle < g.Patience || run.OpenEnded) && run.Step() {
		b.breed()
		b.repair()
		b.improve()
		improved := run.Visit(b.s)
		if improved {
			b.idle = 0
		}
		b.replace()
		run.Poll(run.Jobs*(run.Agents+8) + len(b.population))
		if !improved {
			b.idle++
		}
	}
}

// populate draws the first members, and reports whether the run goes on.
func (b *breeder) populate(size int) bool {
	run, s := b.run, b.s
	for range size {
		if !run.TakeStart(s) {
			for j := range s.Jobs {
				s.Move(j, run.RandomAgent(j))
			}
		}
		s.Complete()
		run.Visit(s)
		b.population = append(b.population, newIndividual(s, make([]int16, s.Jobs)))
		if !run.Poll(8 * s.Jobs) {
			return false
		}
	}
	if run.Recording() {
		run.Narrate(s, "start", "Draw %d random solutions. This is the last of them.", size)
	}
	return true
}

// breed makes a child by one-point crossover, and mutates it by swapping two jobs' agents.
func (b *breeder) breed() {
	run, s := b.run, b.s
	mother := b.population.tournament(run.Random)
	father := b.population.tournament(run.Random)
	cut := run.Random.Below(run.Jobs)
	for j, i := range mother.genes[:cut] {
		s.Move(j, int(i))
	}
	for j := cut; j < len(father.genes); j++ {
		s.Move(j, int(father.genes[j]))
	}
	if x, permitted := s.RandomExchange(run.Random, 1); permitted {
		s.Apply(x)
	}
	if run.Recording() {
		run.Narrate(s, "breed",
			"A child takes the first %d jobs from a parent worth %s and the rest from one worth %s, and mutates.",
			cut, run.Amount(mother.cost).Grouped(), run.Amount(father.cost).Grouped())
	}
}

// repair moves one random job of each overloaded agent to the next agent with room. Overload may remain.
func (b *breeder) repair() {
	s := b.s
	for i := range s.Agents {
		if !s.Overloaded(i) {
			continue
		}
		j := s.Members[i][b.run.Random.Below(len(s.Members[i]))]
		for step := 1; step < s.Agents; step++ {
			if to := (i + step) % s.Agents; s.CanTake(to, j) {
				s.Move(j, to)
				break
			}
		}
	}
}

// improve moves each job to the cheapest agent that is cheaper and has room.
func (b *breeder) improve() {
	s := b.s
	for j, to := range s.Agent {
		costs := s.Costs(j)
		least := costs[to]
		for i, cost := range costs {
			if cost < least && s.Fits(i, j, s.NoJob()) {
				to = i
				least = cost
			}
		}
		s.Move(j, to)
	}
}

// replace puts the child in the place of the worst member, unless it duplicates a member.
func (b *breeder) replace() {
	run := b.run
	child := newIndividual(b.s, b.spare)
	place := b.population.placeFor(child)
	if place == nil {
		if run.Recording() {
			run.Narrate(b.s, "replace", "Repaired and improved, the child is a twin of a member, so it is dropped.")
		}
		return
	}
	which := "the worst member"
	if place.unfitness > 0 {
		which = "the most overloaded member"
	}
	b.spare = place.genes
	*place = child
	if run.Recording() {
		run.Narrate(b.s, "replace", "Repaired and improved to %s, the child replaces %s.",
			run.Amount(child.cost).Grouped(), which)
	}
}

func (b *breeder) state() search.State {
	return search.State{
		Gauges: []search.Gauge{
			{Name: "Members with no overload", Value: b.population.countFeasible()},
			{Name: "Children since the best solution", Value: float64(b.idle)},
		},
		Table: b.run.NewTable("Members that use the pair", b.population.countUsing),
	}
}
