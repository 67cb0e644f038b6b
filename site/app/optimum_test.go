package app_test

import "math/bits"

// team has a bit for each of a job's agents.
type team uint

func (t team) has(i int) bool { return t>>i&1 == 1 }

// optimum tries every team for each job after those that have one.
func (m plain) optimum(teams []team) (best int, found bool) {
	if len(teams) == len(m.Jobs) {
		return m.value(teams)
	}
	job := m.Jobs[len(teams)]
	for t := range team(1 << len(m.Agents)) {
		size := bits.OnesCount(uint(t))
		if size > job.Need || size < job.Need && job.Price == nothing || job.Pin != nothing && !t.has(job.Pin) {
			continue
		}
		if value, fits := m.optimum(append(teams, t)); fits && (!found || value > best == m.Maximise) {
			best, found = value, true
		}
	}
	return best, found
}

// value adds up a plan whose teams have the right sizes, and reports whether it keeps the other rules.
func (m plain) value(teams []team) (total int, fits bool) {
	prices := 0
	for j, job := range m.Jobs {
		prices += (job.Need - bits.OnesCount(uint(teams[j]))) * job.Price
	}
	for i, agent := range m.Agents {
		count, used := 0, 0
		for j, pair := range agent.Pairs {
			if !teams[j].has(i) {
				continue
			}
			if pair.Forbidden {
				return 0, false
			}
			count++
			used += pair.Demand
			total += pair.Cost
		}
		if count == 0 && agent.Opening != nothing {
			continue
		}
		if !within(count, agent.Fewest, agent.Limit) || !within(used, agent.Minimum, agent.Capacity) {
			return 0, false
		}
		prices += max(0, agent.Opening)
	}
	if m.Maximise {
		prices = -prices
	}
	return total + prices, m.keepsGroups(teams)
}

func within(value, least, most int) bool { return value >= least && (most == nothing || value <= most) }

func (m plain) keepsGroups(teams []team) bool {
	for kind, groups := range m.Groups {
		for _, group := range groups {
			for at, j := range group {
				for _, h := range group[:at] {
					if kind == 0 && teams[j] != teams[h] || kind == 1 && teams[j]&teams[h] != 0 {
						return false
					}
				}
			}
		}
	}
	return true
}
