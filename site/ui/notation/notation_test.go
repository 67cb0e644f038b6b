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
	return in
}

func TestEveryRuleChangesTheFormula(t *testing.T) {
	seen := map[string]string{textOf(notation.Model(twoByTwo())): "no rule"}
	for _, rule := range gap.Rules() {
		in := twoByTwo()
		rule.Field().Set(in, 0, 0, gap.WholeValue(0))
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
