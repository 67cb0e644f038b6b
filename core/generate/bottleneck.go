package generate

import (
	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

const hundredth = gap.One / 100

// A further resource's demand lies between these percentages of the first's.
const (
	minDemandPercent = 75
	maxDemandPercent = 125
)

// typeBottleneck reconstructs the classes of Bektur (2020), who cites a generator without giving it.
func typeBottleneck(r Recipe, source *random.Source) *gap.Instance {
	in := gap.New(r.Agents, r.Jobs)
	in.Objective = gap.MinMaxLoad
	first := r.uniform(source, r.Low, r.High)
	in.Resources = []gap.Resource{shareOf(first, r.Room, hundredth)}
	for range r.Resources - 1 {
		other := r.draw(func(i, j int) gap.Amount {
			whole := int(first[i][j] / gap.One)
			return gap.Amount(source.Between(minDemandPercent*whole, maxDemandPercent*whole)) * hundredth
		})
		in.Resources = append(in.Resources, shareOf(other, r.Room, hundredth))
	}
	forbidUnqualified(r, source, in)
	return in
}

// forbidUnqualified allows each pair with the recipe's probability, and leaves every job at least one agent.
func forbidUnqualified(r Recipe, source *random.Source, in *gap.Instance) {
	for j := range r.Jobs {
		qualified := 0
		for i := range r.Agents {
			if gap.Amount(source.Below(int(gap.One))) < r.Qualified {
				qualified++
			} else {
				in.Forbid(i, j)
			}
		}
		if qualified == 0 {
			in.Allowed[source.Below(r.Agents)][j] = true
		}
	}
}
