package maxmin

import (
	"slices"

	"gaplab/core/internal/goals"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
)

// shifted is a goal's costs, less each job's cheapest so that none is negative.
type shifted struct {
	costs []int64
	// base is the sum of what was taken off, and span the most that an assignment's costs can add up to.
	base, span int64
}

func shift(goal *search.Model) shifted {
	s := shifted{costs: slices.Clone(goal.Cost)}
	m := goal.WithCosts(s.costs)
	for j := range m.Jobs {
		costs := m.Costs(j)
		cheapest := slices.Min(costs)
		var dearest int64
		for i := range costs {
			if m.Allows(i, j) {
				costs[i] -= cheapest
				dearest = max(dearest, costs[i])
			}
		}
		s.base += cheapest
		s.span += dearest
	}
	return s
}

// priorities orders the goals for each goal's own problem. The later ones break ties, or else the payoff table would
// depend on chance.
var priorities = [goals.Count][goals.Count]int{
	goals.LowerSpread: {goals.LowerSpread, goals.Mode, goals.UpperSpread},
	goals.Mode:        {goals.Mode, goals.LowerSpread, goals.UpperSpread},
	goals.UpperSpread: {goals.UpperSpread, goals.Mode, goals.LowerSpread},
}

// lexicographic returns the model of one goal alone. Its costs have the goals as digits, by priority, for as many
// goals as 64 bits leave room for.
func (s *solver) lexicographic(goal int) *search.Model {
	combined := slices.Clone(s.run.Cost)
	for pair, cost := range combined {
		if cost != search.Forbidden {
			combined[pair] = 0
		}
	}
	reach := int64(1)
	for _, next := range priorities[goal] {
		digit := shift(s.goals.Model(next))
		radix := digit.span/reduce.DivideCosts(digit.costs) + 1
		if radix > largestLexicographic/reach {
			break
		}
		reach *= radix
		for pair, cost := range digit.costs {
			if cost != search.Forbidden {
				combined[pair] = combined[pair]*radix + cost
			}
		}
	}
	return s.run.WithCosts(combined)
}

// weightedSum is the weighted mean of the regrets, as whole costs whose total never exceeds scale × (mean + offset).
type weightedSum struct {
	model         *search.Model
	scale, offset float64
}

// regretBound converts a lower bound on the model's total to one on the worst regret.
func (w weightedSum) regretBound(bound int64) float64 {
	return float64(bound)/w.scale - float64(w.offset*(1+roundingMargin))
}

// mostCost returns a total that no assignment exceeds if its worst regret is at most the given one.
func (w weightedSum) mostCost(regret float64) int64 {
	return int64((regret+w.offset)*w.scale*(1+roundingMargin)) + 1
}

// weightedSum leaves out the goals of no width, whose regret is always 0. There must be another.
func (s *solver) weightedSum(weights [goals.Count]float64) weightedSum {
	totalWeight := 0.0
	for goal, weight := range weights {
		if s.goals.Width(goal) > 0 {
			totalWeight += weight
		}
	}
	var sum weightedSum
	mixed := make([]float64, len(s.run.Cost))
	span := 0.0
	for goal, weight := range weights {
		if s.goals.Width(goal) == 0 {
			continue
		}
		part := shift(s.goals.Model(goal))
		weight /= totalWeight * s.goals.Width(goal)
		sum.offset += float64(weight * float64(s.goals.Best(goal)-part.base))
		span += float64(weight * float64(part.span))
		for pair, cost := range part.costs {
			mixed[pair] += float64(weight * float64(cost))
		}
	}
	sum.scale = min(sumScale, largestSum/span)
	costs := slices.Clone(s.run.Cost)
	for pair, cost := range costs {
		if cost != search.Forbidden {
			costs[pair] = int64(mixed[pair] * sum.scale * (1 - roundingMargin))
		}
	}
	sum.model = s.run.WithCosts(costs)
	s.run.Poll(4 * len(costs))
	return sum
}
