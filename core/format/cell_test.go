package format_test

import (
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

func TestRuleCellsAreReadBack(t *testing.T) {
	in := gap.New(0, 1)
	in.Agents = []string{
		"Van", "Van", "Van #2", "van ##2", " Van", "none", "'none", "NONE", "x", "", "Agent 10", " ", "3", "#1",
		"two\nlines", "two lines", "'", "\u200b", "a#", "a#",
	}
	values := map[gap.ValueKind][]gap.Value{
		gap.CountValue:  {gap.WholeValue(0), gap.WholeValue(1250)},
		gap.AmountValue: {gap.WholeValue(0), {Number: -1_234_000, Set: true}},
		gap.FlagValue:   {gap.WholeValue(0)},
	}
	for i := range in.Agents {
		values[gap.AgentValue] = append(values[gap.AgentValue], gap.WholeValue(i))
	}
	for _, rule := range gap.Rules() {
		field := rule.Field()
		for _, value := range append(values[field.Kind], gap.Value{}) {
			if field.Scope == gap.ByGroup || value.Set && value == field.Usual {
				continue
			}
			text := format.RuleCell(in, field, value)
			if back, err := format.ParseRuleCell(in, field, text); err != nil || back != value {
				t.Errorf("%s: %v is shown as %q, which reads as %v, %v", field.Key, value, text, back, err)
			}
		}
		if value, err := format.ParseRuleCell(in, field, " "); err != nil || value.Set {
			t.Errorf("%s: an empty cell reads as %v, %v", field.Key, value, err)
		}
	}
}

func TestTypedPins(t *testing.T) {
	in := gap.New(0, 1)
	in.Agents = []string{"Ada", "Van", "Van"}
	field := gap.PinsRule.Field()
	for text, want := range map[string]string{
		" ada ":  "Ada",
		"3":      "Van #3",
		"van #2": "Van #2",
		"-":      "none",
		"Ada #2": "is not one of the agents",
		"4":      "is not one of the agents",
		"Van":    `is the name of 2 agents: add the number of the one you mean, as in "Van #2" or "Van #3"`,
	} {
		value, err := format.ParseRuleCell(in, field, text)
		got := format.RuleCell(in, field, value)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestTypedJobLimitsAreWholeNumbers(t *testing.T) {
	for text, want := range map[string]string{"2.5": "whole number", "-1": "whole number", "few": "not a number"} {
		_, err := format.ParseRuleCell(gap.New(1, 1), gap.JobLimitsRule.Field(), text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}
