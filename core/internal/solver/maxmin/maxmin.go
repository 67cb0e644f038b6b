package maxmin

import (
	"math"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/goals"
	"gaplab/core/internal/portable"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/auto"
	"gaplab/core/internal/solver/lagrange"
)

// solver is the state between rounds.
type solver struct {
	run       *search.Run
	goals     *goals.Goals
	newSolver func(*search.Run) auto.Solver
	// alone holds each goal's own problem.
	alone [goals.Count]subproblem
	// weights are those of the next weighted sum, and sums counts the ones solved.
	weights [goals.Count]float64
	sums    float64
	// regretBound is the best lower bound on the worst regret under the present table, and boundWeights gave it.
	regretBound  float64
	boundWeights [goals.Count]float64
}

// subproblem is an ordinary assignment problem with a solver at work on it.
type subproblem struct {
	run    *search.Run
	solver auto.Solver
}

// Solve builds the payoff table and maximises λ, with newSolver for the ordinary problems on the way.
func Solve(run *search.Run, newSolver func(*search.Run) auto.Solver) {
	s := &solver{run: run, goals: goals.New(run), newSolver: newSolver, weights: [goals.Count]float64{1, 1, 1}}
	for goal := range s.alone {
		s.alone[goal] = s.newSubproblem(s.lexicographic(goal))
	}
	for effort := int64(firstEffort); run.Step(); effort = min(2*effort, mostEffort) {
		s.round(effort)
	}
}

func (s *solver) round(effort int64) {
	tableProved := s.solveGoals(effort)
	if !s.goals.HasTable() || s.run.Stopped() {
		return
	}
	if tableProved {
		// λ is at most 1.
		s.run.Raise(-int64(gap.One))
	}
	if s.goals.Widest() > 0 {
		for sums := 0; sums < sumsPerRound && s.run.Step(); sums++ {
			s.solveWeightedSum(effort/sumsPerRound, tableProved)
		}
		if tableProved {
			s.enumerate(enumerationFactor * effort)
		}
	}
	s.anneal(effort)
}

func (s *solver) newSubproblem(m *search.Model) subproblem {
	sub := s.run.Sub(m)
	return subproblem{run: sub, solver: s.newSolver(sub)}
}

// advance works on a subproblem, and reports whether it has a solution.
func (s *solver) advance(p subproblem, effort int64) bool {
	start := p.run.Work
	hasEffortLeft := func() bool {
		if p.run.Best.Agents == nil {
			return p.run.Work-start < noSolutionFactor*effort
		}
		return p.run.Work-start < effort
	}
	for hasEffortLeft() && p.run.Step() {
		before := p.run.Best.Cost
		p.solver.Advance()
		if !s.goals.HasTable() && p.run.Best.Cost < before {
			s.goals.Observe(p.run.Best.Agents, s.goals.Totals(p.run.Best.Agents))
		}
		p.run.Poll(workPerAdvance)
	}
	return p.run.Best.Agents != nil
}

// solveGoals works on each goal alone, brings the payoff table up to date, and reports whether it is proved.
func (s *solver) solveGoals(effort int64) bool {
	for _, p := range s.alone {
		if s.advance(p, effort) {
			continue
		}
		if p.run.Best.Proved() {
			s.run.Raise(search.NoSolution)
		}
		return false
	}
	var solutions [goals.Count][]int
	proved := true
	for goal, p := range s.alone {
		// One goal's solver may have come upon the best solution for another.
		for _, other := range s.alone {
			p.run.Offer(other.run.Best.Agents, p.run.Objective(other.run.Best.Agents))
		}
		solutions[goal] = p.run.Best.Agents
		proved = proved && p.run.Best.Proved()
	}
	if s.goals.Tabulate(solutions) {
		s.regretBound = math.Inf(-1)
		s.boundWeights = s.weights
	}
	return proved
}

// solveWeightedSum works on the weighted sum at the present weights, for a candidate and a bound.
func (s *solver) solveWeightedSum(effort int64, tableProved bool) {
	sum := s.weightedSum(s.weights)
	p := s.newSubproblem(sum.model)
	if !s.advance(p, effort) {
		return
	}
	best := p.run.Best
	if bound := sum.regretBound(best.Bound); bound > s.regretBound {
		s.regretBound = bound
		s.boundWeights = s.weights
	}
	if tableProved && s.regretBound > 0 {
		s.run.Raise(-int64(math.Ceil((1 - s.regretBound) * float64(gap.One))))
	}
	totals := s.goals.Totals(best.Agents)
	s.goals.Offer(best.Agents, totals)
	s.reweigh(totals)
}

// reweigh shifts the weights towards the goals that a weighted sum's solution neglects.
func (s *solver) reweigh(totals goals.Totals) {
	s.sums++
	for goal := range s.weights {
		lag := max(-1, s.goals.Regret(goal, totals)-s.goals.WorstRegret(totals))
		s.weights[goal] *= portable.Exp(weightRate * lag / (1 + float64(s.sums/weightDamping)))
	}
	largest := slices.Max(s.weights[:])
	for goal := range s.weights {
		s.weights[goal] = max(s.weights[goal]/largest, leastWeight)
	}
}

// enumerate visits the assignments whose weighted sum leaves room for a better λ. If it sees them all, λ is proved.
func (s *solver) enumerate(effort int64) {
	run := s.run
	sum := s.weightedSum(s.boundWeights)
	duals := lagrange.NewDuals(sum.model)
	duals.ImproveLinear(run)
	target := func() int64 {
		// To round to a better λ, a solution must beat the best by half a millionth.
		return sum.mostCost(1 + (float64(run.Best.Cost)-0.5)/float64(gap.One))
	}
	tree := lagrange.NewTree(run, duals, nil)
	tree.Found = func(agents []int, _ int64) {
		s.goals.Offer(agents, s.goals.Totals(agents))
		tree.Target = min(tree.Target, target())
	}
	tree.Restart(target())
	end := run.Work + effort
	for run.Work < end && !tree.Done() && run.Step() {
		tree.Advance()
	}
	if tree.Done() {
		run.Raise(run.Best.Cost)
	}
}

// anneal works on λ itself, from the best solution. Its moves are left out of the replay.
func (s *solver) anneal(effort int64) {
	run := s.run
	solution := search.NewSolution(run.Model)
	solution.Set(run.Best.Agents)
	first := annealHeat / float64(run.Jobs)
	schedule := search.Schedule{
		First:       first,
		Last:        first / annealRange,
		Cooling:     annealCooling,
		StageLength: int(min(effort/effortPerStageMove, int64(stageMovesPerPair*run.Jobs*run.Agents))),
	}
	run.Unrecorded(func() { run.Anneal(solution, schedule, s.goals.RegretEnergy(solution, 1)) })
	run.Inspect = nil
}
