package goals

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// table is a payoff table, both as it is reported and in costs.
type table struct {
	payoff gap.Payoff
	best   Totals
	// width is the distance from each goal's best to its worst.
	width [Count]float64
}

func (g *Goals) newTable(rows [Count]Totals) *table {
	t := &table{}
	for goal := range Count {
		column := [Count]int64{rows[0][goal], rows[1][goal], rows[2][goal]}
		best := slices.Min(column[:])
		worst := slices.Max(column[:])
		t.best[goal] = best
		t.width[goal] = float64(worst - best)

		sign := g.sign(goal)
		t.payoff.Best[goal] = gap.Amount(best * sign)
		t.payoff.Worst[goal] = gap.Amount(worst * sign)
		for row, cost := range column {
			t.payoff.Rows[row][goal] = gap.Amount(cost * sign)
		}
	}
	return t
}

func (t *table) regret(goal int, totals Totals) float64 {
	if t.width[goal] == 0 {
		return 0
	}
	return float64(totals[goal]-t.best[goal]) / t.width[goal]
}

func (t *table) worstRegret(totals Totals) float64 {
	return max(t.regret(LowerSpread, totals), t.regret(Mode, totals), t.regret(UpperSpread, totals))
}

// cost returns −λ in millionths. It goes through the payoff's own memberships, so that it rounds as the checker does.
func (g *Goals) cost(t *table, totals Totals) int64 {
	value := func(goal int) gap.Amount { return gap.Amount(totals[goal] * g.sign(goal)) }
	mode := value(Mode)
	memberships := t.payoff.Memberships(gap.Triangle{mode - value(LowerSpread), mode, mode + value(UpperSpread)})
	return -int64(slices.Min(memberships[:]))
}

// Tabulate builds the payoff table from each goal's best assignment, and reports whether the table has changed.
// If so, the run's best solution is chosen afresh from those three and the best under the table before.
func (g *Goals) Tabulate(solutions [Count][]int) bool {
	var rows [Count]Totals
	for goal, agents := range solutions {
		rows[goal] = g.Totals(agents)
	}
	fresh := g.newTable(rows)
	// Ties go to the earlier candidate.
	candidates := [][]int{solutions[Mode], solutions[LowerSpread], solutions[UpperSpread]}
	if g.HasTable() {
		if fresh.payoff == g.table.payoff {
			return false
		}
		candidates = append(candidates, slices.Clone(g.run.Best.Agents))
	}
	g.table = fresh
	g.run.Rescore(&fresh.payoff)
	for _, agents := range candidates {
		g.Offer(agents, g.Totals(agents))
	}
	return true
}

// HasTable reports whether Tabulate has been called. The methods below need that.
func (g *Goals) HasTable() bool { return g.table != nil }

// Offer proposes a feasible assignment to the run.
func (g *Goals) Offer(agents []int, totals Totals) {
	g.run.Current = g.cost(g.table, totals)
	g.run.Offer(agents, g.run.Current)
}

// Best returns a goal's least cost in the table.
func (g *Goals) Best(goal int) int64 { return g.table.best[goal] }

// Width returns the distance from a goal's best to its worst.
func (g *Goals) Width(goal int) float64 { return g.table.width[goal] }

// Widest returns the largest Width. If it is 0, every assignment has λ = 1.
func (g *Goals) Widest() float64 { return slices.Max(g.table.width[:]) }

// Regret is 1 less a goal's membership, not clipped at either end.
func (g *Goals) Regret(goal int, totals Totals) float64 { return g.table.regret(goal, totals) }

// WorstRegret is 1 − λ, not clipped, so that it still has a slope where λ is 0.
func (g *Goals) WorstRegret(totals Totals) float64 { return g.table.worstRegret(totals) }

// RegretEnergy returns scale × WorstRegret for an annealing of s, and offers every solution that this visits.
func (g *Goals) RegretEnergy(s *search.Solution, scale float64) search.Energy {
	totals := g.Totals(s.Agent)
	return search.Energy{
		Change: func(x search.Exchange) float64 {
			return scale * (g.WorstRegret(g.After(x, totals)) - g.WorstRegret(totals))
		},
		Visit: func(x search.Exchange) {
			totals = g.After(x, totals)
			g.Offer(s.Agent, totals)
		},
	}
}
