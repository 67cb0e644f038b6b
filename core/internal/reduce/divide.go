package reduce

import "gaplab/core/internal/search"

// GCD returns the greatest common divisor of two numbers that are not negative. That of 0 and n is n.
// It takes one division where a divides b, so a running divisor goes first.
func GCD[T ~int64](a, b T) T {
	for a != 0 {
		a, b = b%a, a
	}
	return b
}

// DivideCosts divides the allowed costs of all the lists by their greatest common divisor, and returns it.
func DivideCosts(lists ...[]int64) int64 {
	var divisor int64
	for _, costs := range lists {
		for _, cost := range costs {
			if cost != search.Forbidden {
				divisor = GCD(divisor, max(cost, -cost))
			}
		}
	}
	divisor = max(divisor, 1)
	for _, costs := range lists {
		for at, cost := range costs {
			if cost != search.Forbidden {
				costs[at] /= divisor
			}
		}
	}
	return divisor
}

// divideResource makes the resource's numbers as small as they can be without changing what fits.
func divideResource(m *search.Model, k int) {
	var divisor int64
	for at := k; at < len(m.Demand); at += m.Resources {
		divisor = GCD(divisor, m.Demand[at])
	}
	divisor = max(divisor, 1)
	totals := make([]int64, m.Agents)
	for j := range m.Jobs {
		for i := range totals {
			demand := &m.Demand[m.DemandIndex(i, j)+k]
			*demand /= divisor
			totals[i] += *demand
		}
	}
	for i, total := range totals {
		m.Capacities(i)[k] = min(m.Capacities(i)[k]/divisor, total)
		if m.Rules != nil {
			m.Minimums(i)[k] = (m.Minimums(i)[k] + divisor - 1) / divisor
		}
	}
}
