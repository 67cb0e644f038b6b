package explain

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// unreachableMinimum looks for an agent that cannot reach a minimum even with every job to choose from.
func (p *problem) unreachableMinimum() string {
	for i := range p.in.Agents {
		for k := range p.limits {
			l := &p.limits[k]
			owed := p.owed(l, i)
			if owed == 0 {
				continue
			}
			obstacle := p.obstacle(l, i, owed)
			if obstacle == "" {
				continue
			}
			subject := p.in.AgentName(i)
			if _, mayClose := p.linear.Opening(i); mayClose {
				subject += ", whom a pin keeps open,"
			}
			return fmt.Sprintf("%s needs at least %s, %s", subject, l.amount(owed), obstacle)
		}
	}
	return ""
}

// obstacle ends the sentence about a minimum that agent i cannot reach, or is empty.
func (p *problem) obstacle(l *limit, i int, owed gap.Amount) string {
	switch {
	case owed > l.Capacity(i):
		return "but may take only " + l.Capacity(i).Grouped()
	case owed > l.offered[i]:
		return "and " + p.onlyOpen(l, l.offered[i], p.in.AgentName(i))
	}
	for k := range p.limits {
		other := &p.limits[k]
		room := other.Capacity(i)
		if other.countsJobs == l.countsJobs || room == gap.Unlimited {
			continue
		}
		if l.countsJobs {
			least, _ := p.demandRange(other, i)
			if use := times(least, int(owed/gap.One)); use > room {
				return fmt.Sprintf("which would use at least %s, and has %s", other.Words(use), room.Grouped())
			}
			continue
		}
		_, most := p.demandRange(l, i)
		if reach := times(most, int(room/gap.One)); reach < owed {
			return fmt.Sprintf("and the job limit of %s allows at most %s", room.Grouped(), reach.Grouped())
		}
	}
	return ""
}

// demandRange returns the least and the greatest demand of the jobs that are open to agent i.
func (p *problem) demandRange(l *limit, i int) (least, most gap.Amount) {
	least = gap.MaxAmount
	for j, b := range p.bundleOf {
		if p.open[i][b] {
			demand := l.Demand(i, j)
			least, most = min(least, demand), max(most, demand)
		}
	}
	return least, most
}

// onlyOpen says how little there is for some agents, as in "only 11 are open to them".
func (p *problem) onlyOpen(l *limit, amount gap.Amount, whom string) string {
	switch {
	case !l.countsJobs:
		return fmt.Sprintf("the jobs open to %s come to at most %s", whom, amount.Grouped())
	case amount == 0:
		return "none is open to " + whom
	}
	return fmt.Sprintf("only %s %s open to %s", amount.Grouped(), byNumber(int(amount/gap.One), "is", "are"), whom)
}

// mostYields returns the most that each bundle can add to the agents' use of a limit.
func (p *problem) mostYields(l *limit) []gap.Amount {
	return amounts(len(p.bundles), func(b int) gap.Amount {
		return times(l.most[b], min(p.bundles[b].most, p.bundles[b].takers))
	})
}

// jobShortage looks for agents whose minimums add up to more than is open to them.
func (p *problem) jobShortage() string {
	for k := range p.limits {
		l := &p.limits[k]
		m := &market{
			wants: amounts(len(p.in.Agents), func(i int) gap.Amount { return p.owed(l, i) }),
			link:  func(i, b int) gap.Amount { return p.ifOpen(i, b, l.most[b]) },
		}
		short := m.seekers()
		if short == nil {
			continue
		}
		m.holds = p.mostYields(l)
		if total(m.wants) <= total(m.holds) {
			short = m.shortSet(&p.budget)
		}
		if short == nil {
			continue
		}
		need, get := m.supply(short)
		return fmt.Sprintf("%s need %s between them, and %s",
			p.agentNames(short), l.amount(need), p.onlyOpen(l, get, "them"))
	}
	return ""
}

// noNumberOfAgents looks for jobs that are too much for some open agents, and too little for the minimums of one more.
func (p *problem) noNumberOfAgents() string {
	if p.linear.Open == nil {
		return ""
	}
	for k := range p.limits {
		l := &p.limits[k]
		capacities := amounts(len(p.in.Agents), l.Capacity)
		minimums := amounts(len(p.in.Agents), l.Minimum)
		slices.Sort(capacities)
		slices.Sort(minimums)
		need := total(p.leastNeeds(l))
		open := 0
		for have := gap.Amount(0); have < need; have = gap.AddCapped(have, capacities[len(capacities)-open]) {
			open++
		}
		if owed, yield := total(minimums[:open]), total(p.mostYields(l)); owed > yield {
			return fmt.Sprintf("%s at least %s open, whose %s at least %s, and %s",
				p.requiredJobs(), gap.Count(open, "agent"), byNumber(open, "minimum is", "minimums come to"),
				l.amount(owed), p.onlyOpen(l, yield, "anyone"))
		}
	}
	return ""
}
