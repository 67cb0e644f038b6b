package generate

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/portable"
	"gaplab/core/internal/random"
)

const percent = 100

// draft is a planner's instance in the making. In all of them a job has one size, whoever takes it.
type draft struct {
	in           *gap.Instance
	source       *random.Source
	agents, jobs int
}

func newDraft(r Recipe, source *random.Source) *draft {
	in := gap.New(r.Agents, r.Jobs)
	in.Cost = gap.NewMatrix(r.Agents, r.Jobs)
	return &draft{in: in, source: source, agents: r.Agents, jobs: r.Jobs}
}

// list calls draw for each place in turn.
func list(length int, draw func(at int) int) []int {
	values := make([]int, length)
	for at := range values {
		values[at] = draw(at)
	}
	return values
}

// between draws whole numbers from low to high.
func (d *draft) between(length, low, high int) []int {
	return list(length, func(int) int { return d.source.Between(low, high) })
}

// among draws from the choices. One that is listed twice is twice as likely.
func (d *draft) among(length int, choices ...int) []int {
	return list(length, func(int) int { return choices[d.source.Below(len(choices))] })
}

func (d *draft) chance(percentage int) bool { return d.source.Below(percent) < percentage }

// normal draws from nearly a normal distribution: twelve uniform draws add up to a variance of 1.
func (d *draft) normal(mean, deviation float64) float64 {
	const draws = 12
	total := -draws / 2.0
	for range draws {
		total += d.source.Float()
	}
	return mean + portable.Mul(deviation, total)
}

// price sets every pair's cost, in multiples of unit.
func (d *draft) price(unit gap.Amount, cost func(i, j int) int) {
	for i, row := range d.in.Cost {
		for j := range row {
			row[j] = gap.Amount(cost(i, j)) * unit
		}
	}
}

// qualify allows each job to one agent for certain, and to each other by chance.
func (d *draft) qualify(percentage int) {
	for j := range d.jobs {
		certain := d.source.Below(d.agents)
		for i := range d.agents {
			if !d.chance(percentage) && i != certain {
				d.in.Forbid(i, j)
			}
		}
	}
}

// leaveOutAt lets every job stay out, at a rate times its size.
func (d *draft) leaveOutAt(rate int, sizes []int) {
	d.in.UnassignedCost = make([]*gap.Amount, d.jobs)
	for j, size := range sizes {
		price := gap.Whole(rate * size)
		d.in.UnassignedCost[j] = &price
	}
}

// limit adds a resource of which each job uses its size, in multiples of unit. The capacities are whole numbers.
func (d *draft) limit(name string, sizes []int, unit gap.Amount, capacities []int) {
	resource := gap.Resource{Name: name, Demand: gap.NewMatrix(d.agents, d.jobs)}
	for i, row := range resource.Demand {
		resource.Capacity = append(resource.Capacity, gap.Whole(capacities[i]))
		for j := range row {
			row[j] = gap.Amount(sizes[j]) * unit
		}
	}
	d.in.Resources = append(d.in.Resources, resource)
}

// share adds a resource whose capacities are in proportion to the agents' shares.
func (d *draft) share(name string, sizes []int, unit gap.Amount, shares []int, room int) {
	d.limit(name, sizes, unit, inProportion(sizes, unit, shares, room))
}

// inProportion returns a capacity for each share, rounded up to a whole number.
// Together they are room percent of the sizes, or more if the largest could not hold the largest size.
func inProportion(sizes []int, unit gap.Amount, shares []int, room int) []int {
	perWhole := int(gap.One / unit)
	total := sum(sizes)
	allShares := sum(shares)
	largestSize := slices.Max(sizes)
	largestShare := slices.Max(shares)
	return list(len(shares), func(i int) int {
		ofTotal := divideUp(total*room*shares[i], allShares*percent*perWhole)
		return max(ofTotal, divideUp(largestSize*shares[i], largestShare*perWhole))
	})
}

// equalShares is for agents that are all of one size.
func (d *draft) equalShares() []int { return d.between(d.agents, 1, 1) }

func sum(values []int) int {
	total := 0
	for _, value := range values {
		total += value
	}
	return total
}

func divideUp(dividend, divisor int) int { return (dividend + divisor - 1) / divisor }
