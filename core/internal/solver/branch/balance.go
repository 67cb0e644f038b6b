package branch

import (
	"math"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/dual"
	"gaplab/core/internal/solver/programme"
)

// Balance solves the linear relaxation of exceeding the capacities of a model's last resource by as little as can be,
// the same for all agents. It returns each agent's price of that resource. The prices add up to about 1, or are all 0
// if the model is large or nothing need be exceeded. No agent may close.
func Balance(run *search.Run, m *search.Model) []float64 {
	prices := make([]float64, m.Agents)
	if programme.SizeOf(m) > largeProgramme {
		return prices
	}
	p := programme.New(m)
	// The excess is one more column, in typical costs. The others cost nothing.
	excess := len(p.Variables)
	unit := typicalCost(p.Variables)
	costs := make([]float64, excess+1)
	costs[excess] = 1
	simplex := dual.New(run, costs, leastCostNoise)
	for v := range costs {
		simplex.Wake(v)
	}
	simplex.SetBounds(excess, 0, mostExcess)
	isBalanced := func(row *programme.Row) bool {
		return row.Kind == programme.LimitRow && int(row.Resource) == m.Resources-1
	}
	for r := range p.Rows {
		row := &p.Rows[r]
		terms, scale := scaledTerms(row)
		low := float64(scale * float64(row.Low))
		if isBalanced(row) {
			weight := float64(scale * unit)
			terms = append(terms, dual.Term{Index: int32(excess), Weight: -weight})
			low -= float64(weight * mostExcess)
		}
		simplex.AddRow(terms, low, float64(scale*float64(row.High)))
	}
	run.Poll(2 * setUpWork * p.Size)
	outcome := dual.Unfinished
	for end := run.Work + mostLinearWork; outcome == dual.Unfinished && run.Work < end && !run.Stopped(); {
		outcome = simplex.Solve(math.Inf(1), rootPivots)
	}
	for r := 0; r < len(p.Rows) && outcome == dual.Optimal; r++ {
		if row := &p.Rows[r]; isBalanced(row) {
			prices[row.Agent] = max(0, -simplex.Prices[r]*unit/float64(max(1, row.Heaviest)))
		}
	}
	return prices
}
