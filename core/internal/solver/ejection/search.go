// Package ejection is a local search by ejection chains that crosses infeasible ground, with a penalty on each capacity
// that adapts. It follows the ideas of Yagiura, Ibaraki and Glover (2004).
package ejection

import (
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
)

// Settings are the search's parameters.
type Settings struct {
	// Favourites is how many agents each job may be pulled to: those with the least reduced costs.
	Favourites int
	// Length is the most jobs that one chain moves.
	Length int
}

// Defaults suit all kinds of instance that were tried.
func Defaults() Settings { return Settings{Favourites: 4, Length: 6} }

// suitor is a job that an agent may pull in, with the pair's cost and the place of its demands.
type suitor struct {
	cost         float64
	job, demands int32
}

// Search is the state between rounds.
type Search struct {
	*search.Solution
	// Found receives each feasible local optimum.
	Found func(*search.Solution)

	run        *search.Run
	length     int
	prices     []float64
	favourites [][]int
	suitors    [][]suitor
	// weights holds the penalty for a unit of overload, indexed like the capacities, and penalty what each agent pays now.
	weights, penalty []float64
	floor            []float64
	// held holds each job's cost where it is, and worth that cost with the price of the capacity it uses.
	held, worth []float64
	// queue holds the jobs that chains should start from.
	queue     []int
	queued    []bool
	head      int
	inChain   []bool
	chain     []int
	tolerance float64
	// stuck counts the local optima since the last feasible one.
	stuck int
}

// New starts from each job's favourite agent.
func New(run *search.Run, m *search.Model, prices *lagrange.Duals, settings Settings) *Search {
	s := &Search{
		Solution: search.NewSolution(m), run: run, length: settings.Length, prices: prices.Capacity,
		favourites: prices.Candidates(settings.Favourites), suitors: make([][]suitor, m.Agents),
		weights: make([]float64, len(m.Capacity)), floor: make([]float64, len(m.Capacity)), penalty: make([]float64, m.Agents),
		held: make([]float64, m.Jobs), worth: make([]float64, m.Jobs), queued: make([]bool, m.Jobs), inChain: make([]bool, m.Agents),
	}
	run.Poll(2 * len(m.Demand))
	regret := 0.0
	for j, list := range s.favourites {
		for _, i := range list {
			s.suitors[i] = append(s.suitors[i], suitor{float64(m.Costs(j)[i]), int32(j), int32(m.Pair(i, j) * m.Resources)})
		}
		regret += prices.ReducedCost(list[min(1, len(list)-1)], j) - prices.ReducedCost(list[0], j)
	}
	regret = max(regret/float64(m.Jobs), 0.1)
	for at, price := range prices.Capacity {
		unit := float64(regret * m.PerDemand[at%m.Resources])
		s.floor[at] = float64(0.5*price) + float64(0.02*unit)
		s.weights[at] = float64(1.5*price) + unit
	}
	for _, j := range run.Random.Permutation(m.Jobs) {
		s.move(j, s.favourites[j][0])
		s.wake(j)
	}
	s.tolerance = 1e-7 * regret
	return s
}

// Adopt continues from another assignment, in which jobs may be missing.
func (s *Search) Adopt(agents []int) {
	for j, i := range agents {
		if i != search.Nobody && i != s.Agent[j] {
			s.move(j, i)
			s.wake(j)
		}
	}
}

// SetCapacity changes one resource's capacity for every agent, in the model too.
func (s *Search) SetCapacity(resource int, capacity int64) {
	for i := range s.Agents {
		s.Resize(i, resource, capacity)
		s.reprice(i)
	}
}

func (s *Search) move(j, to int) {
	from := s.Agent[j]
	s.Move(j, to)
	s.held[j] = float64(s.Costs(j)[to])
	s.worth[j] = 0
	for k, demand := range s.Demands(to, j) {
		s.worth[j] += float64(s.prices[to*s.Resources+k] * float64(demand))
	}
	s.reprice(to)
	if from != search.Nobody {
		s.reprice(from)
	}
}

func (s *Search) reprice(i int) { s.penalty[i] = s.penaltyAfter(i, s.NoJob(), s.NoJob()) }

// penaltyAfter returns what agent i pays after it gains one job and loses another.
func (s *Search) penaltyAfter(i, gained, lost int) float64 {
	r, penalty := s.Resources, 0.0
	in, out := (gained*s.Agents+i)*r, (lost*s.Agents+i)*r
	for k, slack := range s.Slack[i*r : i*r+r] {
		if excess := s.Demand[in+k] - s.Demand[out+k] - slack; excess > 0 {
			penalty += float64(float64(excess) * s.weights[i*r+k])
		}
	}
	return penalty
}

func (s *Search) wake(j int) {
	if !s.queued[j] {
		s.queued[j] = true
		s.queue = append(s.queue, j)
	}
}

func (s *Search) wakeAgent(i int) {
	for _, j := range s.Members[i] {
		s.wake(j)
	}
}

// Round descends towards a local optimum, and if it gets there adapts the penalties. It reports whether it did.
func (s *Search) Round() bool {
	const longest = 400_000
	for end := s.run.Work + longest; s.head < len(s.queue); {
		if s.run.Work > end || s.run.Stopped() {
			s.queue, s.head = s.queue[:copy(s.queue, s.queue[s.head:])], 0
			return false
		}
		j := s.queue[s.head]
		s.head++
		s.queued[j] = false
		if s.improveFrom(j) && s.Feasible() {
			s.Found(s.Solution)
		}
	}
	s.queue, s.head = s.queue[:0], 0
	if s.Feasible() {
		s.Found(s.Solution)
	}
	feasible := s.Feasible()
	if s.adapt(); s.run.Recording() && s.Model == s.run.Model {
		how := "agents are overloaded, so their penalties rise"
		if feasible {
			how = "everything fits, so the penalties fall and one job moves at random"
		}
		s.run.Narrate(s.Solution, "adapt", "No chain helps, and %s.", how)
	}
	return true
}

// adapt raises the penalties of overloaded agents. If there are none it lowers some, to tempt the search across.
func (s *Search) adapt() {
	random := s.run.Random
	s.run.Poll(len(s.Slack) + 10)
	if s.Feasible() {
		s.stuck = 0
		for at := range s.weights {
			s.weights[at] = max(s.floor[at], s.weights[at]*(1-random.Float()/5))
		}
		s.kick()
		return
	}
	s.stuck++
	rise := min(0.2+float64(s.stuck)/50, 2)
	for at, slack := range s.Slack {
		if i := at / s.Resources; slack < 0 {
			s.weights[at] = min(s.weights[at]*(1+float64(rise*random.Float())), s.floor[at]*1e9)
			s.reprice(i)
			s.wakeAgent(i)
		}
	}
	if random.Float() < 0.1 {
		s.kick()
	}
}

// kick moves a random job to another agent: mostly a favourite, now and then any, so that every assignment can be reached.
func (s *Search) kick() {
	random := s.run.Random
	j := random.Below(s.Jobs)
	from, list := s.Agent[j], s.favourites[j]
	to := list[random.Below(len(list))]
	if other := random.Below(s.Agents); random.Below(8) == 0 && s.Allows(other, j) {
		to = other
	}
	s.move(j, to)
	// The job itself goes last, or the first chain would just put it back.
	s.queued[j] = true
	s.wakeAgent(to)
	s.wakeAgent(from)
	if !slices.Contains(s.queue, j) {
		s.queue = append(s.queue, j)
	}
}

// State describes the penalties.
func (s *Search) State() search.State {
	total := 0.0
	for _, penalty := range s.penalty {
		total += penalty
	}
	return search.State{Gauges: []search.Gauge{
		{Name: "Overload penalty", Value: total * s.Unit()}, {Name: "Overload, in mean jobs", Value: s.TotalOverload()},
	}}
}
