package auto

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/lagrange"
)

// minimiser solves for the least total cost.
type minimiser struct {
	schedule
	prices     *lagrange.Duals
	favourites [][]int
	prover     *lagrange.Prover
	chains     *ejection.Search
	// adopted is the cost of the best solution that the chains know of.
	adopted int64
}

const (
	// smallModel is a number of pairs at which a proof usually comes sooner than a heuristic could be set up.
	smallModel = 1_000
	// Past largeModel pairs, a proof is a long way off, and a good answer comes first.
	largeModel = 20_000
	// favouriteAgents is how many agents of each job the dives consider.
	favouriteAgents = 8
	// regroupEffort is the work of the tree search that ends a partial dive.
	regroupEffort = 1_200_000
)

func newMinimiser(run *search.Run, heuristics bool) *minimiser {
	m := &minimiser{schedule: schedule{run: run}, adopted: search.NoSolution}
	m.stages = []stage{once(func() { offerGreedy(run) }), once(m.price)}
	small := len(run.Cost) <= smallModel
	if !small {
		m.stages = append(m.stages, m.findAnswer())
	}
	if heuristics && len(run.Cost) > largeModel {
		m.stages = append(m.stages, m.diveOnce(), m.findAnswer())
	}
	m.stages = append(m.stages, once(m.tighten))
	if run.Worker == 0 && small {
		m.stages = append(m.stages, m.proveFor(1_500_000))
	}
	if small {
		m.stages = append(m.stages, m.findAnswer())
	}
	if run.Worker == 0 {
		m.tasks = []*task{{share: m.proverShare, do: func() { m.prover.Advance() }}}
	}
	if heuristics {
		m.stages = append(m.stages, once(m.addHeuristics))
	}
	return m
}

// NewChains returns the ejection chains alone.
func NewChains(run *search.Run, settings ejection.Settings) Solver {
	m := &minimiser{schedule: schedule{run: run}, adopted: search.NoSolution}
	m.stages = []stage{once(m.price), once(func() { m.startChains(settings) })}
	m.tasks = []*task{{share: fixed(1), do: m.followChains}}
	return m
}

func (m *minimiser) price() {
	m.prices = lagrange.NewDuals(m.run.Model)
	m.prices.ImproveLinear(m.run)
	m.favourites = m.prices.Candidates(favouriteAgents)
	m.raise("Prices on the capacities")
}

func (m *minimiser) raise(by string) {
	run := m.run
	if run.Raise(m.prices.Bound); run.Recording() && m.prices.Bound != search.NoSolution {
		shown := search.NewSolution(run.Model)
		shown.Set(run.Best.Agents)
		run.Narrate(shown, "price", "%s prove that nothing beats %s.", by, run.Amount(run.Best.Bound).Grouped())
	}
}

func (m *minimiser) tighten() {
	run := m.run
	m.prices.ImproveLagrangian(run, m.favourites, min(300, run.Jobs*run.Jobs/80+5), run.Best.Cost)
	if m.raise("Prices on the jobs, with one knapsack per agent,"); run.Worker > 0 {
		return
	}
	m.prover = lagrange.NewProver(run, m.prices, m.favourites)
	run.Inspect = func() search.State {
		state := search.State{Gauges: []search.Gauge{{Name: "Bound", Value: run.Amount(run.Best.Bound).Float()}, {Name: "Open branches", Value: float64(m.prover.Depth())}}}
		if run.Best.Bound == search.NoSolution {
			state.Gauges = nil
		}
		return state
	}
}

func (m *minimiser) startChains(settings ejection.Settings) {
	m.chains = ejection.New(m.run, m.run.Model, m.prices, settings)
	m.chains.Found = func(s *search.Solution) {
		m.run.Visit(s)
		m.adopted = m.run.Best.Cost
	}
	if m.chains.Adopt(m.run.Start); m.run.Inspect == nil {
		m.run.Inspect = m.chains.State
	}
}

// findAnswer follows chains until they reach a feasible local optimum, or have clearly had their chance.
func (m *minimiser) findAnswer() stage {
	rounds := 0
	return func() bool {
		if m.chains == nil {
			m.startChains(ejection.Defaults())
		}
		if m.chains.Round() {
			rounds++
		}
		return rounds > 0 && m.adopted != search.NoSolution || rounds > 200
	}
}

// diveOnce gives a good answer early where chains do badly, as when costs vary with the inverse of demands.
func (m *minimiser) diveOnce() stage {
	var d *diver
	return func() bool {
		if d == nil {
			d = newDiver(m.run, m.prices, m.favourites, m.offer)
			d.TreeWork /= 4
		}
		return m.diveAfresh(d) != lagrange.Diving
	}
}

func (m *minimiser) diveAfresh(d *diver) lagrange.Outcome {
	outcome := d.advance(m.run.Best.Cost-1, func() []int { return nil })
	if outcome == lagrange.Stuck {
		m.chains.Adopt(d.Partial())
	}
	return outcome
}

func (m *minimiser) offer(agents []int, cost int64) {
	if run := m.run; run.Offer(agents, cost) && run.Recording() {
		run.NarrateAgents(agents, "chain", "A dive finds an assignment worth %s.", run.Amount(cost).Grouped())
	}
}

func (m *minimiser) followChains() {
	if best := m.run.Best; best.Cost < m.adopted {
		m.chains.Adopt(best.Agents)
		m.adopted = best.Cost
	}
	m.chains.Round()
}

func (m *minimiser) proveFor(work int64) stage {
	return func() bool {
		m.prover.Advance()
		return m.run.Work > work
	}
}

// proverShare favours the heuristics while a proof is far off.
func (m *minimiser) proverShare() float64 {
	best := m.run.Best
	if best.Agents == nil {
		return 1
	}
	pace := m.prover.Targets
	searches, large := pace.SearchesLeft(best.Cost-best.Bound), len(m.run.Cost) > largeModel
	switch {
	case large && searches > 3, pace.Work > 40_000_000 && m.run.Jobs > 400, pace.Work > 60_000_000 && searches > 4:
		return 0.3
	case m.run.Jobs > 200:
		return 1.5
	}
	return 4
}

func (m *minimiser) addHeuristics() {
	run := m.run
	fresh, partial := newDiver(run, m.prices, m.favourites, m.offer), newDiver(run, m.prices, m.favourites, m.offer)
	partial.TreeWork = regroupEffort
	regroup := newRegrouper(run, run.Model, m.prices, m.favourites)
	chainShare := func() float64 {
		if run.Best.Agents == nil {
			return 2
		}
		return 0.1
	}
	m.tasks = append(m.tasks,
		&task{share: chainShare, do: m.followChains},
		&task{share: fixed(1), do: func() { m.diveAfresh(fresh) }},
		&task{share: fixed(1), do: func() {
			if run.Best.Agents == nil {
				m.chains.Round()
				return
			}
			partial.advance(run.Best.Cost-1, func() []int { return regroup.loosen(run.Best.Agents, partial.TreeJobs(), nil) })
		}})
}

// diver is a dive that begins again whenever it ends.
type diver struct {
	*lagrange.Dive
	busy bool
}

func newDiver(run *search.Run, prices *lagrange.Duals, favourites [][]int, found func([]int, int64)) *diver {
	d := &diver{Dive: lagrange.NewDive(run, prices, favourites)}
	d.Found = found
	return d
}

// advance looks for an assignment within ceiling. kept says which jobs the next dive leaves where they are.
func (d *diver) advance(ceiling int64, kept func() []int) lagrange.Outcome {
	if !d.busy {
		d.Begin(kept())
	}
	d.Cutoff = ceiling
	outcome := d.Advance()
	d.busy = outcome == lagrange.Diving
	return outcome
}
