// Package haddad holds the methods for the models of Haddad, Mohammadi and Pooladkhan (2012).
package haddad

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// goals holds the max-min model's three goals, each as costs to minimise, in millionths.
type goals struct {
	run   *search.Run
	costs [3][]int64
	// payoff is nil until each goal has a solution.
	payoff *gap.Payoff
}

// sums holds the total of each goal.
type sums [3]int64

func newGoals(run *search.Run) *goals {
	g := &goals{run: run}
	for goal := range g.costs {
		g.costs[goal] = slices.Clone(run.Cost)
	}
	for j := range run.Jobs {
		for i := range run.Agents {
			if !run.Allows(i, j) {
				continue
			}
			var values [3]gap.Amount
			if i == run.Outside {
				values[1] = *run.Instance.UnassignedCost[j] * gap.Amount(run.Sign())
			} else {
				values = gap.Goals(run.Instance.CostTriangle(i, j))
			}
			for goal, value := range values {
				g.costs[goal][run.Pair(i, j)] = int64(value) * g.sign(goal)
			}
		}
	}
	return g
}

// sign converts between a goal's value and its cost. Of a cost's spreads, a wide one below the mode is good.
func (g *goals) sign(goal int) int64 {
	if goal == 0 {
		return -g.run.Sign()
	}
	return g.run.Sign()
}

func (g *goals) total(agents []int) (total sums) {
	for goal, costs := range g.costs {
		total[goal] = g.run.WithCosts(costs).Objective(agents)
	}
	return total
}

// aboveCheapest returns a goal's costs less each job's cheapest, with the sum of those and the most that the rest can add up to.
func (g *goals) aboveCheapest(goal int) (costs []int64, base, span int64) {
	costs = slices.Clone(g.costs[goal])
	m := g.run.WithCosts(costs)
	for j := range m.Jobs {
		cheapest, widest := slices.Min(m.Costs(j)), int64(0)
		for i, cost := range m.Costs(j) {
			if cost != search.Forbidden {
				m.Costs(j)[i], widest = cost-cheapest, max(widest, cost-cheapest)
			}
		}
		base, span = base+cheapest, span+widest
	}
	return costs, base, span
}

// alone returns the model of one goal. Its ties go by the mode, the lower spread and the upper spread, in that order,
// as far as the numbers leave room; otherwise the payoff table would depend on chance.
func (g *goals) alone(goal int) *search.Model {
	combined, reach := slices.Clone(g.run.Cost), int64(1)
	for at, cost := range combined {
		if cost != search.Forbidden {
			combined[at] = 0
		}
	}
	for _, next := range append([]int{goal}, slices.DeleteFunc([]int{1, 0, 2}, func(other int) bool { return other == goal })...) {
		costs, _, span := g.aboveCheapest(next)
		span = span/search.DivideCosts(costs) + 1
		if span > (1<<62)/reach {
			break
		}
		reach *= span
		for at, cost := range costs {
			if cost != search.Forbidden {
				combined[at] = combined[at]*span + cost
			}
		}
	}
	return g.run.WithCosts(combined)
}

// tabulate builds the payoff table from the goals' solutions. If it has changed, the run's best is judged afresh.
func (g *goals) tabulate(solutions [3][]int) {
	var payoff gap.Payoff
	for row, agents := range solutions {
		for goal, cost := range g.total(agents) {
			value := gap.Amount(cost * g.sign(goal))
			payoff.Rows[row][goal] = value
			if row == 0 || cost < int64(payoff.Best[goal])*g.sign(goal) {
				payoff.Best[goal] = value
			}
			if row == 0 || cost > int64(payoff.Worst[goal])*g.sign(goal) {
				payoff.Worst[goal] = value
			}
		}
	}
	if g.payoff != nil && *g.payoff == payoff {
		return
	}
	earlier := slices.Clone(g.run.Best.Agents)
	g.payoff = &payoff
	g.run.Rescore(g.payoff)
	for _, agents := range [][]int{solutions[1], solutions[0], solutions[2], earlier} {
		if agents != nil {
			g.offer(agents, g.total(agents))
		}
	}
}

// offer proposes a feasible assignment. Its cost to the run is −λ in millionths.
func (g *goals) offer(agents []int, total sums) bool {
	mode := gap.Amount(total[1] * g.sign(1))
	memberships := g.payoff.Memberships(gap.Triangle{mode - gap.Amount(total[0]*g.sign(0)), mode, mode + gap.Amount(total[2]*g.sign(2))})
	g.run.Current = -int64(slices.Min(memberships[:]))
	return g.run.Offer(agents, g.run.Current)
}

// width returns the distance from a goal's best to its worst.
func (g *goals) width(goal int) float64 {
	return float64(int64(g.payoff.Worst[goal]-g.payoff.Best[goal]) * g.sign(goal))
}

// regret is 1 less a goal's membership, not clipped at either end.
func (g *goals) regret(goal int, total sums) float64 {
	if g.width(goal) == 0 {
		return 0
	}
	return float64(total[goal]-int64(g.payoff.Best[goal])*g.sign(goal)) / g.width(goal)
}

func (g *goals) worstRegret(total sums) float64 {
	return max(g.regret(0, total), g.regret(1, total), g.regret(2, total))
}

func (g *goals) after(x search.Exchange, total sums) sums {
	agents := g.run.Agents
	for goal, costs := range g.costs {
		total[goal] += costs[x.Job*agents+x.To] - costs[x.Job*agents+x.From] + costs[x.Back*agents+x.From] - costs[x.Back*agents+x.To]
	}
	return total
}
