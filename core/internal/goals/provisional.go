package goals

// plan is a feasible assignment with its totals.
type plan struct {
	agents []int
	totals Totals
}

func (p *plan) set(agents []int, totals Totals) {
	p.agents = append(p.agents[:0], agents...)
	p.totals = totals
}

// provisional is the answer of a run that stops before its payoff table is complete.
// It has no effect on the search, so a run that goes on ends as if there were none.
type provisional struct {
	// leaders holds the best plan seen for each goal. They are the rows of table.
	leaders [Count]plan
	table   *table
	// compromise is the plan that the run reports, and regret its worst regret under table.
	compromise plan
	regret     float64
}

// Observe is told of each feasible assignment that a solver comes upon before it calls Tabulate. It keeps the run
// supplied with the best of them, under a provisional payoff table of the best seen for each goal.
func (g *Goals) Observe(agents []int, totals Totals) {
	p := &g.provisional
	if p.updateLeaders(agents, totals) {
		p.table = g.newTable([Count]Totals{p.leaders[0].totals, p.leaders[1].totals, p.leaders[2].totals})
		if p.compromise.agents == nil {
			p.compromise.set(agents, totals)
		}
		p.regret = p.table.worstRegret(p.compromise.totals)
		for _, leader := range p.leaders {
			p.consider(leader.agents, leader.totals)
		}
	} else if !p.consider(agents, totals) {
		return
	}
	g.run.SetProvisional(p.compromise.agents, g.cost(p.table, p.compromise.totals), &p.table.payoff)
}

// updateLeaders reports whether the plan is the best seen for any goal.
func (p *provisional) updateLeaders(agents []int, totals Totals) bool {
	leads := false
	for goal := range p.leaders {
		leader := &p.leaders[goal]
		if p.table == nil || totals[goal] < leader.totals[goal] {
			leader.set(agents, totals)
			leads = true
		}
	}
	return leads
}

// consider reports whether the plan is a better compromise, and if so keeps it.
func (p *provisional) consider(agents []int, totals Totals) bool {
	regret := p.table.worstRegret(totals)
	if regret >= p.regret {
		return false
	}
	p.compromise.set(agents, totals)
	p.regret = regret
	return true
}
