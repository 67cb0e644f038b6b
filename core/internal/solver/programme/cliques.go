package programme

import (
	"slices"

	"gaplab/core/internal/search"
)

// mostCliqueWork limits the search for larger groups apart, in pairs of jobs looked at.
const mostCliqueWork = 5_000_000

// apartCliques returns groups that say the same as the model's groups apart, but are as large as a greedy search can
// make them. People list pairs, and one row for three jobs that exclude each other is far tighter than three rows.
func apartCliques(m *search.Model) [][]int {
	work := 0
	for _, group := range m.Rules.Apart {
		work += len(group) * len(group)
	}
	if work > mostCliqueWork {
		return m.Rules.Apart
	}
	rivals := rivalsByJob(m)
	// within lists for each job the cliques that it is in.
	within := make([][]int, m.Jobs)
	var cliques [][]int
	for _, group := range m.Rules.Apart {
		if work < mostCliqueWork {
			covering := within[group[0]]
			candidates := rivals[group[0]]
			for _, j := range group[1:] {
				work += len(covering) + len(within[j]) + len(candidates) + len(rivals[j])
				covering, candidates = common(covering, within[j]), common(candidates, rivals[j])
			}
			if len(covering) > 0 {
				continue
			}
			for group = slices.Clip(group); len(candidates) > 0; {
				next := slices.MaxFunc(candidates, func(a, b int) int { return len(rivals[a]) - len(rivals[b]) })
				work += len(candidates) + len(rivals[next])
				group, candidates = append(group, next), common(candidates, rivals[next])
			}
		}
		for _, j := range group {
			within[j] = append(within[j], len(cliques))
		}
		cliques = append(cliques, group)
	}
	return cliques
}

// rivalsByJob lists for each job, in rising order, the others that it must stay apart from.
func rivalsByJob(m *search.Model) [][]int {
	rivals := make([][]int, m.Jobs)
	for j, groups := range m.GroupsByJob() {
		for _, g := range groups {
			rivals[j] = append(rivals[j], m.Rules.Apart[g]...)
		}
		slices.Sort(rivals[j])
		rivals[j] = slices.DeleteFunc(slices.Compact(rivals[j]), func(other int) bool { return other == j })
	}
	return rivals
}

// common returns what two rising lists share.
func common(a, b []int) []int {
	var shared []int
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			shared = append(shared, a[0])
			a, b = a[1:], b[1:]
		}
	}
	return shared
}
