package generate

import (
	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// draw fills a matrix row by row.
func (r Recipe) draw(cell func(i, j int) gap.Amount) gap.Matrix {
	matrix := gap.NewMatrix(r.Agents, r.Jobs)
	for i, row := range matrix {
		for j := range row {
			row[j] = cell(i, j)
		}
	}
	return matrix
}

// uniform draws a matrix of whole numbers from low to high.
func (r Recipe) uniform(source *random.Source, low, high int) gap.Matrix {
	return r.draw(func(int, int) gap.Amount { return gap.Whole(source.Between(low, high)) })
}

// shareOf gives each agent factor × its total demand ÷ agents, rounded down to a multiple of step.
func shareOf(demand gap.Matrix, factor, step gap.Amount) gap.Resource {
	capacity := make([]gap.Amount, len(demand))
	for i, row := range demand {
		var steps gap.Amount
		for _, amount := range row {
			steps += amount / step
		}
		// This is steps × factor, in two parts so that it cannot overflow.
		scaled := steps/gap.One*factor + steps%gap.One*factor/gap.One
		capacity[i] = scaled / gap.Amount(len(demand)) * step
	}
	return gap.Resource{Demand: demand, Capacity: capacity}
}
