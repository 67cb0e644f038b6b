package explain

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// ifOpen returns an amount if a bundle is open to agent i, and otherwise nothing.
func (p *problem) ifOpen(i, b int, amount gap.Amount) gap.Amount {
	if p.open[i][b] {
		return amount
	}
	return 0
}

// crowdedApartGroup looks for jobs that stay apart, and need more agents than can take them.
func (p *problem) crowdedApartGroup() string {
	places := slices.Repeat([]gap.Amount{1}, len(p.in.Agents))
	for _, group := range p.linear.Apart {
		if p.isRoomy(group) {
			continue
		}
		m := &market{
			wants: amounts(len(group), func(at int) gap.Amount {
				return gap.Amount(p.bundles[p.bundleOf[group[at]]].fewest)
			}),
			holds: places,
			link:  func(at, i int) gap.Amount { return p.ifOpen(i, p.bundleOf[group[at]], 1) },
		}
		short := m.shortSet(&p.budget)
		if short == nil {
			continue
		}
		var jobs, bundles []int
		for _, at := range short {
			jobs = append(jobs, group[at])
			bundles = append(bundles, p.bundleOf[group[at]])
		}
		need, _ := m.supply(short)
		return fmt.Sprintf("%s must stay apart, so they need %s, and %s",
			p.jobNames(jobs), gap.Count(int(need), "different agent"), p.onlyThese(p.takersOf(bundles...), len(jobs)))
	}
	return ""
}

// isRoomy reports whether each job of a group has takers enough for them all.
func (p *problem) isRoomy(group []int) bool {
	need, takers := 0, len(p.in.Agents)
	for _, j := range group {
		if b := &p.bundles[p.bundleOf[j]]; b.fewest > 0 {
			need += b.fewest
			takers = min(takers, b.takers)
		}
	}
	return need <= takers
}

// leastNeeds returns the least that each bundle uses of a limit, over all of its agents.
func (p *problem) leastNeeds(l *limit) []gap.Amount {
	return amounts(len(p.bundles), func(b int) gap.Amount { return times(l.least[b], p.bundles[b].fewest) })
}

// capacityShortage looks for jobs that need more than those who can take them have.
func (p *problem) capacityShortage() string {
	// If any job can go anywhere, and to one agent, the totals say all that a flow could.
	totalsSuffice := !slices.ContainsFunc(p.bundles, func(b bundle) bool {
		return b.fewest > 1 || b.fewest == 1 && b.takers < len(p.in.Agents)
	})
	for k := range p.limits {
		l := &p.limits[k]
		m := &market{
			wants: p.leastNeeds(l),
			holds: amounts(len(p.in.Agents), l.Capacity),
			link:  func(b, i int) gap.Amount { return p.ifOpen(i, b, l.least[b]) },
		}
		if need, have := total(m.wants), total(m.holds); need > have {
			return p.whyShortInAll(l, need, have)
		}
		if totalsSuffice {
			continue
		}
		if short := m.shortSet(&p.budget); short != nil {
			return p.whyShort(l, m, short)
		}
	}
	return ""
}

// requiredJobs names the jobs that cannot stay out, with their verb: "the 3 jobs need", or "A and B need".
func (p *problem) requiredJobs() string {
	var jobs []int
	for j, b := range p.bundleOf {
		if p.bundles[b].fewest > 0 {
			jobs = append(jobs, j)
		}
	}
	if len(jobs) == len(p.in.Jobs) && len(jobs) > 1 {
		return "the " + gap.Count(len(jobs), "job") + " need"
	}
	return p.jobNames(jobs) + byNumber(len(jobs), " needs", " need")
}

func (p *problem) whyShortInAll(l *limit, need, have gap.Amount) string {
	return fmt.Sprintf("%s at least %s, and the agents have %s in all", p.requiredJobs(), l.Words(need), have.Grouped())
}

func (p *problem) whyShort(l *limit, m *market, bundles []int) string {
	need, get := m.supply(bundles)
	agents := p.takersOf(bundles...)
	have := total(amounts(len(agents), func(at int) gap.Amount { return m.holds[agents[at]] }))
	start := fmt.Sprintf("%s need at least %s, and those who can take them (%s)",
		p.jobNames(p.jobsOf(bundles)), l.Words(need), p.agentNames(agents))
	if have < need {
		return start + " have " + have.Grouped()
	}
	return fmt.Sprintf("%s can cover only %s of that, as nobody takes a job twice", start, get.Grouped())
}
