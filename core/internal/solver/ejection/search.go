package ejection

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// Search is the state between rounds.
type Search struct {
	*search.Solution
	// Found receives each feasible solution that a chain or a round ends at.
	Found func(*search.Solution)

	run       *search.Run
	maxLength int
	// tolerance is the least gain that counts.
	tolerance float64
	// candidates lists agents for each job, and entrants the same pairs by agent.
	candidates [][]int
	entrants   [][]entrant

	// duals, weights and floors are indexed like the capacities.
	duals, weights, floors []float64
	// penalty holds each agent's weighted excess.
	penalty []float64
	// cost holds each job's cost where it is, and usage the dual value of the capacity that it takes there.
	cost, usage []float64
	// infeasibleOptima counts the local optima since the last feasible one.
	infeasibleOptima int

	// queue holds the jobs that chains should start from.
	queue jobQueue
	chain chain
}

// entrant is a job that has the agent on its candidate list, with the pair's cost and the index of its demands.
type entrant struct {
	cost           float64
	job, demandsAt int32
}

// New starts from each job's first candidate. The model may differ from the run's; it is then not narrated.
func New(run *search.Run, m *search.Model, duals *lagrange.Duals, settings Settings) *Search {
	s := &Search{
		Solution:   search.NewSolution(m),
		run:        run,
		maxLength:  settings.Length,
		candidates: duals.Candidates(settings.Candidates),
		entrants:   make([][]entrant, m.Agents),
		duals:      duals.Capacity,
		penalty:    make([]float64, m.Agents),
		cost:       make([]float64, m.Jobs),
		usage:      make([]float64, m.Jobs),
		queue:      jobQueue{waiting: make([]bool, m.Jobs)},
		chain:      chain{visited: make([]bool, m.Agents)},
	}
	run.Poll(setUpWork(len(m.Demand)))
	regret := 0.0
	for j, list := range s.candidates {
		for _, i := range list {
			e := entrant{cost: float64(m.PairCost(i, j)), job: int32(j), demandsAt: int32(m.DemandIndex(i, j))}
			s.entrants[i] = append(s.entrants[i], e)
		}
		if len(list) > 1 {
			regret += duals.ReducedCost(list[1], j) - duals.ReducedCost(list[0], j)
		}
	}
	regret = max(regret/float64(m.Jobs), leastRegret)
	s.tolerance = regretTolerance * regret
	s.startWeights(regret)
	for _, j := range run.Random.Permutation(m.Jobs) {
		s.move(j, s.candidates[j][0])
		s.queue.push(j)
	}
	return s
}

// Adopt continues from another assignment. The jobs that it gives to Nobody stay where they are.
func (s *Search) Adopt(agents []int) {
	for j, i := range agents {
		if i != search.Nobody && i != s.Agent[j] {
			s.move(j, i)
			s.queue.push(j)
		}
	}
}

// SetCapacity changes one resource's capacity for every agent, in the model too.
func (s *Search) SetCapacity(resource int, capacity int64) {
	for i := range s.Agents {
		s.Resize(i, resource, capacity)
		s.updatePenalty(i)
	}
}

// Round descends towards a local optimum, and if it gets there adapts the weights. It reports whether it did.
func (s *Search) Round() bool {
	if !s.descend() {
		return false
	}
	feasible := s.Feasible()
	if feasible {
		s.Found(s.Solution)
	}
	s.adaptWeights()
	if s.narrating() {
		how := "agents are overloaded, so their penalties rise"
		if feasible {
			how = "everything fits, so the penalties fall and one job moves at random"
		}
		s.run.Narrate(s.Solution, "adapt", "No chain helps, and %s.", how)
	}
	return true
}

// descend starts chains from the queued jobs, and reports whether it emptied the queue within a round's work.
func (s *Search) descend() bool {
	end := s.run.Work + roundWork
	for !s.queue.empty() && s.run.Work <= end && !s.run.Stopped() {
		if s.improveFrom(s.queue.pop()) && s.Feasible() {
			s.Found(s.Solution)
		}
	}
	s.queue.compact()
	return s.queue.empty()
}

// move gives job j to an agent, and keeps the cached costs and penalties true.
func (s *Search) move(j, to int) {
	from := s.Agent[j]
	s.Move(j, to)
	s.cost[j] = float64(s.PairCost(to, j))
	s.usage[j] = 0
	for k, demand := range s.Demands(to, j) {
		s.usage[j] += float64(s.duals[to*s.Resources+k] * float64(demand))
	}
	s.updatePenalty(to)
	if from != search.Nobody {
		s.updatePenalty(from)
	}
}

func (s *Search) updatePenalty(i int) {
	none := s.NoJob()
	s.penalty[i] = s.WeightedExcessAfter(s.weights, i, none, none)
}

func (s *Search) narrating() bool { return s.run.Recording() && s.Model == s.run.Model }

// State describes the penalties.
func (s *Search) State() search.State {
	total := 0.0
	for _, penalty := range s.penalty {
		total += penalty
	}
	return search.State{Gauges: []search.Gauge{
		{Name: "Overload penalty", Value: total * s.Unit()},
		{Name: "Overload, in mean jobs", Value: s.TotalOverload()},
	}}
}
