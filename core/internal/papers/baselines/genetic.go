package baselines

import (
	"slices"

	"gaplab/core/internal/search"
)

// Genetic is the steady-state genetic algorithm of Chu and Beasley (1997).
type Genetic struct {
	Population int
	// Patience is how many children may be born without a better solution.
	Patience int
}

type individual struct {
	agents []int16
	cost   int64
	// unfitness is the total overload.
	unfitness float64
	hash      uint64
}

type population struct {
	run     *search.Run
	s       *search.Solution
	members []individual
	// genes is the child being made.
	genes []int
}

// Run breeds one child per iteration.
func (g Genetic) Run(run *search.Run) {
	p := &population{run: run, s: search.NewSolution(run.Model), genes: make([]int, run.Jobs)}
	idle := 0
	run.Inspect = func() search.State { return p.state(idle) }
	for range g.Population {
		if !run.TakeStart(p.s) {
			for j := range p.genes {
				p.s.Move(j, run.RandomAgent(j))
			}
		}
		p.s.Complete()
		run.Visit(p.s)
		p.members = append(p.members, p.capture(make([]int16, run.Jobs)))
		if !run.Poll(8 * run.Jobs) {
			return
		}
	}
	if run.Recording() {
		run.Narrate(p.s, "start", "Draw %d random solutions. This is the last of them.", g.Population)
	}
	spare := make([]int16, run.Jobs)
	for ; (idle < g.Patience || run.OpenEnded) && run.Step(); idle++ {
		p.breed()
		p.relieve()
		p.cheapen()
		if run.Visit(p.s) {
			idle = -1
		}
		spare = p.admit(p.capture(spare))
		run.Poll(run.Jobs*(run.Agents+8) + len(p.members))
	}
}

func (p *population) capture(agents []int16) individual {
	child := individual{agents: agents, cost: p.s.Total, unfitness: p.s.TotalOverload()}
	for j, i := range p.s.Agent {
		agents[j] = int16(i)
		child.hash = child.hash*0x100000001b3 + uint64(i)
	}
	return child
}

// tournament returns the cheaper of two random members; overload plays no part in it.
func (p *population) tournament() *individual {
	a, b := &p.members[p.run.Random.Below(len(p.members))], &p.members[p.run.Random.Below(len(p.members))]
	if b.cost < a.cost {
		return b
	}
	return a
}

// breed makes a child by one-point crossover, and mutates it by swapping two jobs' agents.
func (p *population) breed() {
	run, mother, father := p.run, p.tournament(), p.tournament()
	cut := run.Random.Below(run.Jobs)
	for j := range p.genes {
		p.genes[j] = int(mother.agents[j])
		if j >= cut {
			p.genes[j] = int(father.agents[j])
		}
	}
	p.s.Set(p.genes)
	if x, permitted := p.s.RandomExchange(run.Random, 1); permitted {
		p.s.Apply(x)
	}
	if run.Recording() {
		run.Narrate(p.s, "breed", "A child takes the first %d jobs from a parent worth %s and the rest from one worth %s, and mutates.",
			cut, run.Amount(mother.cost).Grouped(), run.Amount(father.cost).Grouped())
	}
}

// relieve moves one random job of each overloaded agent to the next agent with room.
func (p *population) relieve() {
	s := p.s
	for i := range s.Agents {
		if s.Overload(i) == 0 {
			continue
		}
		j := s.Members[i][p.run.Random.Below(len(s.Members[i]))]
		for step := 1; step < s.Agents; step++ {
			if to := (i + step) % s.Agents; s.CanTake(to, j) {
				s.Move(j, to)
				break
			}
		}
	}
}

// cheapen moves each job to the cheapest agent that is cheaper and has room.
func (p *population) cheapen() {
	s := p.s
	for j, to := range s.Agent {
		costs := s.Costs(j)
		least := costs[to]
		for i, cost := range costs {
			if cost < least && s.Fits(i, j, s.NoJob()) {
				to, least = i, cost
			}
		}
		s.Move(j, to)
	}
}

// admit lets the child replace the most overloaded member, or else the dearest, unless it has a twin.
// It returns the genes that are no longer needed.
func (p *population) admit(child individual) []int16 {
	worst := &p.members[0]
	for at := range p.members {
		member := &p.members[at]
		if member.hash == child.hash && slices.Equal(member.agents, child.agents) {
			if p.run.Recording() {
				p.run.Narrate(p.s, "replace", "Repaired and improved, the child is a twin of a member, so it is dropped.")
			}
			return child.agents
		}
		if member.unfitness > worst.unfitness || member.unfitness == worst.unfitness && member.cost > worst.cost {
			worst = member
		}
	}
	replaced := *worst
	*worst = child
	if p.run.Recording() {
		which := "the worst member"
		if replaced.unfitness > 0 {
			which = "the most overloaded member"
		}
		p.run.Narrate(p.s, "replace", "Repaired and improved to %s, the child replaces %s.", p.run.Amount(child.cost).Grouped(), which)
	}
	return replaced.agents
}

func (p *population) state(idle int) search.State {
	feasible := 0.0
	for _, member := range p.members {
		if member.unfitness == 0 {
			feasible++
		}
	}
	return search.State{
		Gauges: []search.Gauge{{Name: "Members with no overload", Value: feasible}, {Name: "Children since the best solution", Value: float64(max(0, idle))}},
		Table: p.run.NewTable("Members that use the pair", func(i, j int) float64 {
			count := 0.0
			for _, member := range p.members {
				if int(member.agents[j]) == i {
					count++
				}
			}
			return count
		}),
	}
}
