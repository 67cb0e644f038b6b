package haddad

import (
	"math"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/auto"
	"gaplab/core/internal/solver/lagrange"
)

// maxMin solves the max-min model in rounds of doubling effort, so that there is an answer early and a proof if time allows.
type maxMin struct {
	*goals
	newSolver func(*search.Run) auto.Solver
	// alone holds the three goals' runs, and solvers their solvers.
	alone   [3]*search.Run
	solvers [3]auto.Solver
	// weights blend the goals' regrets, and strongest are those that have given the best bound.
	weights, strongest [3]float64
	strongestBound     float64
	blends             float64
}

// SolveMaxMin builds the payoff table and maximises λ. It claims a bound only once the table is proved.
func SolveMaxMin(run *search.Run, newSolver func(*search.Run) auto.Solver) {
	m := &maxMin{goals: newGoals(run), newSolver: newSolver, weights: [3]float64{1, 1, 1}}
	for goal := range m.alone {
		m.alone[goal] = run.Sub(m.goals.alone(goal))
		m.solvers[goal] = newSolver(m.alone[goal])
	}
	for effort := int64(1_000_000); run.Step(); effort = min(2*effort, 1<<50) {
		proved := m.solveGoals(effort)
		if m.payoff == nil || run.Stopped() {
			continue
		}
		if proved {
			run.Raise(-int64(gap.One))
		}
		for blends := 0; blends < 4 && m.widest() > 0 && run.Step(); blends++ {
			m.solveBlend(effort/4, proved)
		}
		if proved && m.widest() > 0 {
			m.enumerate(2 * effort)
		}
		m.polish(effort)
	}
}

func (m *maxMin) widest() float64 { return max(m.width(0), m.width(1), m.width(2)) }

// advance gives a solver some work, and at most ten times that while it has no solution.
func advance(run *search.Run, solver auto.Solver, effort int64) {
	for start := run.Work; (run.Work < start+effort || run.Best.Agents == nil && run.Work < start+10*effort) && run.Step(); {
		solver.Advance()
		run.Poll(8)
	}
}

// solveGoals works on each goal alone, and reports whether all three are proved.
func (m *maxMin) solveGoals(effort int64) bool {
	for goal, sub := range m.alone {
		if advance(sub, m.solvers[goal], effort); sub.Best.Agents == nil {
			if sub.Best.Proved() {
				m.run.Raise(search.NoSolution)
			}
			return false
		}
	}
	var solutions [3][]int
	proved := true
	for goal, sub := range m.alone {
		for _, other := range m.alone {
			sub.Offer(other.Best.Agents, sub.Objective(other.Best.Agents))
		}
		solutions[goal], proved = sub.Best.Agents, proved && sub.Best.Proved()
	}
	before := m.payoff
	if m.tabulate(solutions); m.payoff != before {
		m.strongest, m.strongestBound = m.weights, math.Inf(-1)
	}
	return proved
}

// blend is the weighted mean of the regrets, as whole costs that never exceed scale × (mean + offset).
// The worst regret is at least that mean, so a bound on the blend bounds λ.
type blend struct {
	*search.Model
	scale, offset float64
}

func (m *maxMin) blend(weights [3]float64) blend {
	total, most := 0.0, 0.0
	for goal := range weights {
		if m.width(goal) > 0 {
			total += weights[goal]
		}
	}
	var b blend
	mixed := make([]float64, len(m.run.Cost))
	for goal, weight := range weights {
		if m.width(goal) == 0 {
			continue
		}
		costs, base, span := m.aboveCheapest(goal)
		weight /= total * m.width(goal)
		b.offset += float64(weight * float64(int64(m.payoff.Best[goal])*m.sign(goal)-base))
		most += float64(weight * float64(span))
		for at, cost := range costs {
			mixed[at] += float64(weight * float64(cost))
		}
	}
	b.scale = min(1e7, 1e17/most)
	costs := slices.Clone(m.run.Cost)
	for at, cost := range costs {
		if cost != search.Forbidden {
			costs[at] = int64(mixed[at] * b.scale * (1 - 1e-12))
		}
	}
	b.Model = m.run.WithCosts(costs)
	m.run.Poll(4 * len(costs))
	return b
}

// solveBlend optimises one blend, and shifts the weights towards the goals that it neglects.
func (m *maxMin) solveBlend(effort int64, proved bool) {
	b := m.blend(m.weights)
	sub := m.run.Sub(b.Model)
	if advance(sub, m.newSolver(sub), effort); sub.Best.Agents == nil {
		return
	}
	if regret := float64(sub.Best.Bound)/b.scale - float64(b.offset*(1+1e-12)); regret > m.strongestBound {
		m.strongest, m.strongestBound = m.weights, regret
	}
	if proved && m.strongestBound > 0 {
		m.run.Raise(-int64(math.Ceil((1 - m.strongestBound) * float64(gap.One))))
	}
	total := m.total(sub.Best.Agents)
	m.offer(sub.Best.Agents, total)
	m.blends++
	for goal := range m.weights {
		lag := max(-1, m.regret(goal, total)-m.worstRegret(total))
		m.weights[goal] *= portable.Exp(3 * lag / (1 + float64(m.blends/2)))
	}
	heaviest := slices.Max(m.weights[:])
	for goal := range m.weights {
		m.weights[goal] = max(m.weights[goal]/heaviest, 1e-3)
	}
}

// polish anneals λ itself from the best solution, since no blend need be optimal where the goals balance.
func (m *maxMin) polish(effort int64) {
	s, recorder := search.NewSolution(m.run.Model), m.run.Recorder
	s.Set(m.run.Best.Agents)
	m.run.Recorder = nil
	warm := 0.3 / float64(s.Jobs)
	Annealing{First: warm, Last: warm / 100, Cooling: 0.9, StageLength: int(min(effort/2_000, int64(20*s.Jobs*s.Agents)))}.anneal(m.run, s, m.satisfaction(s, 1))
	m.run.Recorder, m.run.Inspect = recorder, nil
}

// enumerate visits every assignment whose blend leaves room for a better λ. If it gets through them all, λ is proved.
func (m *maxMin) enumerate(effort int64) {
	run, b := m.run, m.blend(m.strongest)
	prices := lagrange.NewDuals(b.Model)
	prices.ImproveLinear(run)
	target := func() int64 {
		// To round to a better λ, a solution must beat the best by half a millionth.
		regret := 1 + (float64(run.Best.Cost)-0.5)/float64(gap.One)
		return int64((regret+b.offset)*b.scale*(1+1e-12)) + 1
	}
	tree := lagrange.NewTree(run, prices, nil)
	tree.Found = func(agents []int, _ int64) {
		m.offer(agents, m.total(agents))
		tree.Target = min(tree.Target, target())
	}
	tree.Restart(target())
	for end := run.Work + effort; run.Work < end && !tree.Done() && run.Step(); {
		tree.Advance()
	}
	if tree.Done() {
		run.Raise(run.Best.Cost)
	}
}
