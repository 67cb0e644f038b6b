package generate

import "gaplab/core/gap"

// knapsacks has room for half of the items. An item's profit is near its weight, whichever knapsack takes it.
func knapsacks(d *draft) {
	const (
		minWeight, maxWeight = 10, 1000
		profitSpread         = 100
		minShare, maxShare   = 800, 1200
		room                 = 50
	)
	d.in.Objective = gap.MaxProfit
	weights := d.between(d.jobs, minWeight, maxWeight)
	profits := list(d.jobs, func(j int) int { return max(1, weights[j]+d.source.Between(-profitSpread, profitSpread)) })
	d.price(gap.One, func(_, j int) int { return profits[j] })
	d.share("Weight", weights, gap.One, d.between(d.agents, minShare, maxShare), room)
	d.leaveOutAt(0, weights)
}

// hosts has machines in standard sizes, and three models of host in turn, each with its prices for cores and memory.
func hosts(d *draft) {
	const room = 108
	models := [...]struct{ coreShare, memoryShare, corePrice, memoryPrice int }{
		{coreShare: 3, memoryShare: 1, corePrice: 30, memoryPrice: 6},
		{coreShare: 2, memoryShare: 2, corePrice: 42, memoryPrice: 4},
		{coreShare: 2, memoryShare: 3, corePrice: 55, memoryPrice: 3},
	}
	cores := d.among(d.jobs, 1, 2, 2, 4, 4, 8, 16)
	memoryPerCore := d.among(d.jobs, 1, 2, 4, 8)
	memory := list(d.jobs, func(j int) int { return cores[j] * memoryPerCore[j] })
	d.price(gap.One, func(i, j int) int {
		model := models[i%len(models)]
		return model.corePrice*cores[j] + model.memoryPrice*memory[j]
	})
	coreShares := list(d.agents, func(i int) int { return models[i%len(models)].coreShare })
	memoryShares := list(d.agents, func(i int) int { return models[i%len(models)].memoryShare })
	d.share("CPU", cores, gap.One, coreShares, room)
	d.share("Memory", memory, gap.One, memoryShares, room)
}

// triplets cuts bars into three pieces each, deals the bars to the agents in turn, and shuffles the pieces.
// An agent has room for just what it was dealt, and at least a bar, so with three jobs an agent or more none is spare.
func triplets(d *draft) {
	const (
		bar                = 1000
		pieces             = 3
		minFirst, maxFirst = 380, 490
		minPiece           = 250
		maxPrice           = 9
	)
	lengths := make([]int, d.jobs)
	dealt := make([]int, d.agents)
	var cut [pieces]int
	for at, j := range d.source.Permutation(d.jobs) {
		if at%pieces == 0 {
			first := d.source.Between(minFirst, maxFirst)
			second := d.source.Between(minPiece, (bar-first)/2)
			cut = [pieces]int{first, second, bar - first - second}
		}
		lengths[j] = cut[at%pieces]
		dealt[at/pieces%d.agents] += lengths[j]
	}
	d.price(gap.One, func(int, int) int { return d.source.Between(1, maxPrice) })
	d.limit("Length", lengths, gap.One, list(d.agents, func(i int) int { return max(bar, dealt[i]) }))
}
