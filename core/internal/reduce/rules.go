package reduce

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// furtherRules returns what the plain model cannot hold, or nil if there is nothing.
func furtherRules(m *search.Model, jobs []job, linear gap.Linear) *search.Rules {
	rules := &search.Rules{
		FirstPlace: make([]int, m.Jobs+1),
		Minimum:    make([]int64, len(m.Capacity)),
		Opening:    slices.Repeat([]int64{search.AlwaysOpen}, m.Agents),
		Apart:      apartGroups(m, linear.Apart),
	}
	for j := range jobs {
		rules.FirstPlace[j+1] = rules.FirstPlace[j] + jobs[j].need
	}
	needed := rules.FirstPlace[m.Jobs] > m.Jobs || rules.Apart != nil
	for i := range m.Instance.Agents {
		hasMinimum := false
		for k, limit := range linear.Limits {
			rules.Minimum[i*m.Resources+k] = int64(limit.Minimum(i))
			hasMinimum = hasMinimum || limit.Minimum(i) > 0
		}
		// Closing changes nothing for an agent with neither a cost nor a minimum.
		value, mayClose := linear.Opening(i)
		if mayClose && (value != 0 || hasMinimum) {
			rules.Opening[i] = modelCost(m, value)
		}
		needed = needed || hasMinimum || rules.Opening[i] != search.AlwaysOpen
	}
	if !needed {
		return nil
	}
	return rules
}

// apartGroups returns the groups in the model's jobs, without those that have no two.
func apartGroups(m *search.Model, apart [][]int) [][]int {
	if len(apart) == 0 {
		return nil
	}
	standIns := make([][]int, len(m.Instance.Jobs))
	for j := range m.Jobs {
		for _, origin := range m.OriginsOf(j) {
			standIns[origin] = append(standIns[origin], j)
		}
	}
	var groups [][]int
	for _, origins := range apart {
		var group []int
		for _, origin := range origins {
			group = append(group, standIns[origin]...)
		}
		slices.Sort(group)
		if group = slices.Compact(group); len(group) > 1 {
			groups = append(groups, group)
		}
	}
	return groups
}
