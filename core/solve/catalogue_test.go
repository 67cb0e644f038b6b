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
			if algorithm.handles&totals == 0 {
				in.Objective = gap.MinMaxLoad
			}
			without := *algorithm
			without.rules = slices.DeleteFunc(slices.Clone(algorithm.rules), func(r gap.Rule) bool { return r == rule })
			rule.Field().Add(in)
			if reason := without.WhyNot(in); reason != "" {
				t.Errorf("%s refuses %s that hold no value: %s", algorithm.ID, rule.Name(), reason)
			}
			// A field may take either number for "none".
			rule.Field().Set(in, 0, 0, gap.WholeValue(0))
			rule.Field().Set(in, 1, 1, gap.WholeValue(1))
			if reason := without.WhyNot(in); !strings.Contains(reason, rule.Name()) {
				t.Errorf("%s without %s says %q", algorithm.ID, rule.Name(), reason)
			}
			if reason := algorithm.WhyNot(in); (reason == "") != slices.Contains(algorithm.rules, rule) {
				t.Errorf("%s on %s says %q", algorithm.ID, rule.Name(), reason)
			}
		}
	}
}
