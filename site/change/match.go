package change

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

// sampledPairs is about how many pairs are compared to tell an edit from another instance.
const sampledPairs = 2_000

// matching pairs off the agents and jobs of two versions of an instance.
type matching struct {
	before, after *gap.Instance
	// agents and jobs hold, for each of the later version's, its index in the earlier one, or None.
	agents, jobs []int
}

// match reports whether one instance is a version of the other: the same title and goal, and mostly the same costs.
// It goes by the data alone, so a spreadsheet that is pasted again counts as much as an edit in the grid.
func match(before, after *gap.Instance) (m matching, alike bool) {
	if before.Name != after.Name || before.Objective != after.Objective || before.IsMaxMin() != after.IsMaxMin() {
		return m, false
	}
	m = matching{before, after, matchNames(before.Agents, after.Agents), matchNames(before.Jobs, after.Jobs)}
	pairs, same, seen := len(m.agents)*len(m.jobs), 0, 0
	for at := 0; at < pairs; at += 1 + pairs/sampledPairs {
		i, j := at/len(m.jobs), at%len(m.jobs)
		oldI, oldJ := m.agents[i], m.jobs[j]
		was, is := oldI != gap.None && oldJ != gap.None && before.Allows(oldI, oldJ), after.Allows(i, j)
		// Any two sparse instances agree on most of what they forbid.
		if was || is {
			seen++
		}
		if was && is && before.PairCost(oldI, oldJ) == after.PairCost(i, j) {
			same++
		}
	}
	return m, 2*same > seen
}

// matchNames pairs off equal names in their order, and so unnamed ones by their places.
// In a list as long as before, a new name in the place of one that has gone is taken for the same thing renamed.
func matchNames(before, after []string) []int {
	unused := map[string][]int{}
	for at, name := range before {
		unused[name] = append(unused[name], at)
	}
	matches, taken := make([]int, len(after)), make([]bool, len(before))
	for at, name := range after {
		matches[at] = gap.None
		if places := unused[name]; len(places) > 0 {
			matches[at], unused[name], taken[places[0]] = places[0], places[1:], true
		}
	}
	for at := range after {
		if len(before) == len(after) && matches[at] == gap.None && !taken[at] {
			matches[at] = at
		}
	}
	return matches
}

// moves lists the jobs of both versions whose agents differ between two plans.
func (m matching) moves(before, after gap.Teams) []move {
	var moves []move
	for j, earlier := range m.jobs {
		if earlier == gap.None {
			continue
		}
		isNewcomer := func(i int) bool { return !slices.Contains(before[earlier], m.agents[i]) }
		if len(after[j]) != len(before[earlier]) || slices.ContainsFunc(after[j], isNewcomer) {
			moves = append(moves, move{job: j, from: names(m.before, before[earlier]), to: names(m.after, after[j])})
		}
	}
	return moves
}

func names(in *gap.Instance, team []int) string {
	if len(team) == 0 {
		return "nobody"
	}
	var list []string
	for _, i := range team {
		list = append(list, in.AgentName(i))
	}
	return strings.Join(list, " and ")
}
