package neighbourhood

import (
	"cmp"
	"math"
	"slices"

	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/knapsack"
	"gaplab/core/internal/solver/lagrange"
)

// Repacker walks from assignment to assignment by sharing out a few agents' jobs again.
type Repacker struct {
	chooser
	// Found receives each feasible assignment that it moves to.
	Found func(*search.Solution)

	subproblem knapsack.Subproblem
	knapsacks  []knapsack.Agent
	// unit is a typical regret.
	unit float64
	// agents lists those of this try in the order of their turns, which is by falling rank.
	agents []int
	rank   []float64
	// prices is indexed like the capacities, and profits by job.
	prices, profits []float64
	// freed lists the jobs of this try, and homes the agents that they came from.
	freed, homes []int
}

// NewRepacker starts a walk from the rounded linear relaxation of the duals' model. The caller sets Found.
func NewRepacker(run *search.Run, duals *lagrange.Duals, candidates [][]int) *Repacker {
	m := duals.Model()
	r := &Repacker{
		chooser:    newChooser(run, duals, candidates),
		subproblem: knapsack.NewSolver(run, m),
		unit:       duals.Regret(candidates) + leastUnit,
		rank:       make([]float64, m.Agents),
		prices:     make([]float64, len(m.Capacity)),
		profits:    make([]float64, m.Jobs),
	}
	for i := range m.Agents {
		r.knapsacks = append(r.knapsacks, knapsack.NewAgent(m, m.Capacities(i), duals.Prices(i)))
	}
	r.solution.Set(duals.Rounded)
	r.solution.Complete()
	return r
}

// Adopt continues from another assignment, which must be complete and may be overloaded.
func (r *Repacker) Adopt(agents []int) { r.solution.Set(agents) }

// SetCapacity changes one resource's capacity for every agent, in the model too.
func (r *Repacker) SetCapacity(resource int, capacity int64) {
	for i := range r.solution.Agents {
		r.solution.Resize(i, resource, capacity)
	}
}

// Try shares out some jobs again, and keeps the result or takes it back.
// gap is how far the cost may be above the optimum. It sets the temperature.
func (r *Repacker) Try(gap float64) {
	s := r.solution
	r.chooseAgents()
	cost, overload := s.Total, r.overload()
	r.drawPrices()
	r.freeJobs()
	sizeBonus := float64(mostSizeBonus * portable.Exp(-sizeBonusRange*r.run.Random.Float()))
	for turn := range r.agents {
		r.pack(turn, sizeBonus)
	}
	added := r.overload() - overload
	temperature := heat * gap / float64(s.Agents)
	if added < -overloadTolerance || added < overloadTolerance && r.run.Accepts(float64(s.Total-cost), temperature) {
		if s.Feasible() {
			r.Found(s)
		}
		return
	}
	for at, j := range r.freed {
		s.Move(j, r.homes[at])
	}
}

func (r *Repacker) overload() float64 {
	total := 0.0
	for _, i := range r.agents {
		total += r.solution.Overload(i)
	}
	return total
}

// chooseAgents starts at an overloaded agent if there is one. The jobs that are left out always take part.
func (r *Repacker) chooseAgents() {
	s := r.solution
	first := r.run.Random.Below(s.Agents)
	if s.Feasible() {
		first = r.worstAgent()
	} else {
		for !s.Overloaded(first) {
			first = (first + 1) % s.Agents
		}
	}
	r.agents = append(r.agents[:0], first)
	if s.Outside != search.Nobody && first != s.Outside {
		r.agents = append(r.agents, s.Outside)
	}
	r.agents = r.addRelatedAgents(r.agents, r.run.Random.Between(leastAgents, mostRepackedAgents))
}

// drawPrices varies the dual values, and orders the agents so that dear room tends to be filled first.
// All prices get one surcharge, without which an agent would leave free room empty and overload the last.
func (r *Repacker) drawPrices() {
	s := r.solution
	random := r.run.Random
	surcharge := r.unit * portable.Exp(-surchargeRange*random.Float())
	if r.run.Best.Agents == nil {
		surcharge *= portable.Exp(fillingRange * random.Float())
	}
	for _, i := range r.agents {
		worth := 0.0
		for k, price := range r.duals.Prices(i) {
			noise := 1 + float64(priceNoise*(random.Float()-0.5))
			price = float64(price*noise) + float64(surcharge*s.PerDemand[k])
			r.prices[i*s.Resources+k] = price
			worth += price / s.PerDemand[k]
		}
		r.rank[i] = worth * random.Float()
		if i == s.Outside {
			r.rank[i] = -1
		}
	}
	slices.SortFunc(r.agents, func(a, b int) int { return cmp.Or(cmp.Compare(r.rank[b], r.rank[a]), a-b) })
}

// alternativeCost returns job j's least priced cost with any of the agents but i, or infinity if none may take it.
func (r *Repacker) alternativeCost(j, i int, agents []int) float64 {
	least := math.Inf(1)
	for _, other := range agents {
		if other != i && r.solution.Allows(other, j) {
			least = portable.Min(least, r.duals.PricedCost(r.prices, other, j))
		}
	}
	return least
}

// freeJobs takes from each agent the jobs that would lose least by moving to another of them.
func (r *Repacker) freeJobs() {
	s := r.solution
	r.freed = r.freed[:0]
	for _, i := range r.agents {
		first := len(r.freed)
		for _, j := range s.Members[i] {
			if other := r.alternativeCost(j, i, r.agents); other < math.MaxFloat64 {
				r.setScore(j, portable.Max(0, other-r.duals.PricedCost(r.prices, i, j)), float64(leastScore*r.unit))
				r.freed = append(r.freed, j)
			}
		}
		r.run.Poll(pricingWork(len(s.Members[i]), len(r.agents)))
		if len(r.freed) > first+repackedJobs {
			r.sortByScore(r.freed[first:])
			r.freed = r.freed[:first+repackedJobs]
		}
	}
	r.homes = r.homes[:0]
	for _, j := range r.freed {
		r.homes = append(r.homes, s.Agent[j])
		s.Move(j, search.Nobody)
	}
	r.run.Poll(repackWork(len(r.freed)))
}

// pack gives an agent the free jobs that no later one may take, and the best of the others that fit.
// Large jobs earn up to sizeBonus more per mean demand, since small ones fill the later agents better.
func (r *Repacker) pack(turn int, sizeBonus float64) {
	s := r.solution
	i, later := r.agents[turn], r.agents[turn+1:]
	a := &r.knapsacks[i]
	a.Items = a.Items[:0]
	for _, j := range r.freed {
		if s.Agent[j] != search.Nobody || !s.Allows(i, j) {
			continue
		}
		profit := r.alternativeCost(j, i, later) - float64(s.PairCost(i, j)-r.duals.LeastCost(j))
		if profit > math.MaxFloat64 {
			s.Move(j, i)
		} else if profit > 0 {
			r.profits[j] = profit * (1 + float64(sizeBonus*s.Size(s.Demands(i, j))*r.run.Random.Float()))
			a.Items = append(a.Items, knapsack.NewItem(s.Model, i, j, 0))
		}
	}
	r.run.Poll(pricingWork(len(r.freed), len(later)) / 2)
	a.Live = len(a.Items)
	if a.Live == 0 || s.Overloaded(i) {
		return
	}
	copy(a.Room, s.Slack[i*s.Resources:])
	for _, at := range r.subproblem.Solve(a, r.profits).Taken {
		s.Move(int(a.Items[at].Job), i)
	}
}
