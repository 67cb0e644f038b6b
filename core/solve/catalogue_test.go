package solve

import (
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
)

func TestAlgorithmsRefuseByNameTheRulesThatTheyDoNotDeclare(t *testing.T) {
	for _, algorithm := range Algorithms() {
		for _, rule := range gap.Rules() {
			in := gap.New(2, 2)
			for range 2 {
				resource := gap.Resource{Demand: gap.NewMatrix(2, 2), Capacity: make([]gap.Amount, 2)}
				in.Resources = append(in.Resources, resource)
			}
			if algorithm.handles&totals == 0 {
				in.Objective = gap.MinMaxLoad
			}
			without := *algorithm
			without.rules = slices.DeleteFunc(slices.Clone(algorithm.rules), func(r gap.Rule) bool { return r == rule })
			rule.Field().Add(in)
			if reason := without.WhyNot(in); reason != "" {
				t.Errorf("%s refuses %s that hold no value: %s", algorithm.ID, rule.Name(), reason)
			}
			if field := rule.Field(); field.Scope == gap.ByGroup {
				field.SetGroups(in, [][]int{{0, 1}})
			} else {
				// A field may take either number for "none".
				field.Set(in, 0, 0, gap.WholeValue(0))
				field.Set(in, 1, 1, gap.WholeValue(1))
			}
			if reason := without.WhyNot(in); !strings.Contains(reason, rule.Name()) {
				t.Errorf("%s without %s says %q", algorithm.ID, rule.Name(), reason)
			}
			if reason := algorithm.WhyNot(in); (reason == "") != slices.Contains(algorithm.rules, rule) {
				t.Errorf("%s on %s says %q", algorithm.ID, rule.Name(), reason)
			}
		}
	}
}
