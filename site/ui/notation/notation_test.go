package notation_test

import (
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/site/ui"
	"gaplab/site/ui/notation"
)

func textOf(n *ui.Node) string {
	var text strings.Builder
	text.WriteString(n.Text)
	for _, child := range n.Children {
		text.WriteString(textOf(child))
	}
	return text.String()
}

func twoByTwo() *gap.Instance {
	in := gap.New(2, 2)
	in.Cost = gap.NewMatrix(2, 2)
	in.Resources = []gap.Resource{{Demand: gap.NewMatrix(2, 2), Capacity: []gap.Amount{gap.One, gap.One}}}
	return in
}

func TestEveryRuleChangesTheFormula(t *testing.T) {
	seen := map[string]string{textOf(notation.Model(twoByTwo())): "no rule"}
	for _, rule := range gap.Rules() {
		in := twoByTwo()
		switch field := rule.Field(); {
		case field.Scope == gap.ByGroup:
			field.SetGroups(in, [][]int{{0, 1}})
		case field.Usual == gap.WholeValue(0):
			field.Set(in, 0, 0, gap.WholeValue(1))
		default:
			field.Set(in, 0, 0, gap.WholeValue(0))
		}
		text := textOf(notation.Model(in))
		if other, same := seen[text]; same {
			t.Errorf("the model is the same with %s as with %s", rule.Name(), other)
		}
		seen[text] = rule.Name()
	}
}

func TestOptionalJobsEnterTheObjectiveAndTheJobsRow(t *testing.T) {
	in := twoByTwo()
	in.Objective = gap.MaxProfit
	in.UnassignedCost = []*gap.Amount{new(gap.One), nil}
	text := textOf(notation.Model(in))
	for _, want := range []string{"max∑i∑jcijxij−∑jujyj", "∑ixij+yj=1each job j goes to one agent, or is left out"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %q", want, text)
		}
	}
}

func TestRulesCombineInTheFormula(t *testing.T) {
	in := twoByTwo()
	in.AgentsPerJob = []int{2, 1}
	in.UnassignedCost = []*gap.Amount{new(gap.One), nil}
	in.OpenCost = []*gap.Amount{new(gap.One), nil}
	in.MinJobs = []int{1, 1}
	in.Resources[0].Minimum = []gap.Amount{gap.One, 0}
	in.Resources[0].Capacity = []gap.Amount{gap.Unlimited, gap.Unlimited}
	text := textOf(notation.Model(in))
	for _, want := range []string{
		"min∑i∑jcijxij+∑jujyj+∑ifizi",
		"∑ixij+yj=rjeach job gets as many different agents as it needs, or pays u for each empty place",
		"∑jxij≥pizi", "∑jaijxij≥lizi", "zi=maxjxij", "zi=1",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %q", want, text)
		}
	}
	if strings.Contains(text, "capacity") {
		t.Errorf("there is no capacity, but the model is %q", text)
	}
}
