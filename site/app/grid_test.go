package app_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/site/ui"
)

const fourJobs = `{"agents":["Ada","Ben"],"jobs":["A","B","C","D"],"cost":[[1,2,3,4],[5,6,7,8]],
	"resources":[{"name":"Hours","demand":[1,1,1,1],"capacity":9},{"name":"Kg","demand":[1,1,1,1],"capacity":9}]}`

func openOn(t *testing.T, text string) *tab {
	t.Helper()
	p := newBrowser(t).open(home)
	p.paste(text)
	if p.instance() == nil {
		t.Fatal(textOf(p.control("reading")))
	}
	return p
}

func (p *tab) pasteCells(sheet, row, column int, cells string) {
	p.t.Helper()
	p.goToCell(sheet, 0, column)
	for range row {
		p.fire(p.control("cell"), "keydown", ui.Event{Key: "ArrowDown"})
	}
	p.fire(p.control("cell"), "paste", ui.Event{Value: cells})
}

// enter gives a rule one value or one group, and returns the button that takes it away.
func (p *tab) enter(field *gap.Field) (undoing string) {
	const secondResource = resourceSheet + 1
	switch field.Scope {
	case gap.ByPair:
		p.setCell(costSheet, 2, firstJobColumn+1, "x")
		return "Allow pair"
	case gap.ByGroup:
		p.goToCell(costSheet, 0, 0)
		tabs := p.control("Table").Children
		sheet := slices.IndexFunc(tabs, func(n *ui.Node) bool { return textOf(n) == field.Title })
		p.goToCell(sheet, 1, 1)
		p.goToCell(sheet, 2, 1)
		return "Remove group"
	}
	sheet := map[gap.Scope]int{gap.ByAgent: agentRulesSheet, gap.ByJob: jobRulesSheet, gap.ByResource: secondResource}
	p.goToCell(sheet[field.Scope], 0, 0)
	headings := p.all(func(n *ui.Node) bool { return n.Tag == "tr" })[0].Children
	column := slices.IndexFunc(headings, func(n *ui.Node) bool { return textOf(n) == field.Title })
	text := "2"
	if field.Kind == gap.AgentValue {
		text = "Ben"
	}
	p.setCell(sheet[field.Scope], 2, column, text)
	return "Clear column"
}

func TestEveryRuleCanBeEnteredKeptAndRemovedInTheGrid(t *testing.T) {
	for _, rule := range gap.Rules() {
		t.Run(rule.Name(), func(t *testing.T) {
			p, field := openOn(t, fourJobs), rule.Field()
			before := p.instance()
			undoing := p.enter(field)
			entered := p.instance()
			if field.Count(entered) != 1 || field.Scope != gap.ByGroup && !field.Get(entered, 1, 1).Set {
				t.Fatalf("the instance is %+v", entered)
			}
			if summary := rule.Summary(entered); summary == "" || !strings.Contains(p.text(), summary) {
				t.Errorf("the summary %q is not in %q", summary, textOf(p.control("reading")))
			}
			if field.Scope != gap.ByGroup {
				p.expect(field.Help)
			}
			p.click(undoing)
			p.expectInstance("removing", before)
			p.click("Undo")
			p.expectInstance("undo", entered)
			newBrowser(t).open(home+"#"+p.link()).expectInstance("a link", entered)
			p.reload()
			p.expectInstance("a reload", entered)
			// Typing makes the tables in the text box the instance.
			p.typeInto("Instance", p.value("Instance")+"\n")
			if in := p.instance(); in == nil || field.Count(in) != 1 {
				t.Errorf("the tables lose the rule:\n%s", p.value("Instance"))
			}
		})
	}
}

func (p *tab) expectInstance(cause string, want *gap.Instance) {
	p.t.Helper()
	if got := p.instance(); !reflect.DeepEqual(got, want) {
		p.t.Errorf("%s gives %+v, not %+v", cause, got, want)
	}
}

func TestPastedCellsBecomeGroups(t *testing.T) {
	for _, c := range []struct {
		name        string
		row, column int
		cells, want string
	}{
		{"labels", 1, 1, "Mon\nTue\nmon \nTue\n", "[[0 2] [1 3]]"},
		{"numbers as labels", 1, 1, "1\n1\n2\n2\n", "[[0 1] [2 3]]"},
		{"ticks", 1, 1, "1\n0\nx\n\n", "[[0 2]]"},
		{"overlapping groups", 1, 1, "x\t\nx\ta\n\ta\n", "[[0 1] [1 2]]"},
		{"a heading", 0, 1, "Day\nMon\n\nMon\n", "[[0 2]]"},
		{"names too", 2, 0, "B\tMon\nC\tMon\n", "[[1 2]]"},
		{"a further job", 4, 1, "x\nx\n", "[[3 4]]"},
	} {
		p := openOn(t, fourJobs)
		p.pasteCells(apartSheet, c.row, c.column, c.cells)
		if got := fmt.Sprint(p.instance().Apart); got != c.want {
			t.Errorf("%s give %s, not %s", c.name, got, c.want)
		}
	}
}

func TestSpaceTicksAJob(t *testing.T) {
	p := openOn(t, fourJobs)
	p.goToCell(togetherSheet, 1, 1)
	p.expect("Group 1 has only A so far.")
	for _, key := range []string{"ArrowDown", " ", "ArrowDown", " ", "ArrowUp", " "} {
		p.fire(p.control("cell"), "keydown", ui.Event{Key: key})
	}
	p.expect("Group 1 is A and C.")
}

func TestTheGridNamesABadRuleAndChangesNothing(t *testing.T) {
	for _, c := range []struct {
		sheet, column int
		cells, want   string
	}{
		{agentRulesSheet, fewestColumn, "1.5", `Min jobs of Ada: "1.5" is not a whole number`},
		{agentRulesSheet, fewestColumn, "60000", "Min jobs of Ada is 60000, but must lie between 0 and 50,000"},
		{agentRulesSheet, openingColumn, "dear", `Opening cost of Ada: "dear" is not a number`},
		{jobRulesSheet, needColumn, "-1", `Agents per job of A: "-1" is not a whole number`},
		{resourceSheet, minimumColumn, "-1", "The minimum of Ada in Hours is -1, but cannot be negative"},
		{apartSheet, 1, "Mon", `Group 1 of A: "Mon" is no tick`},
	} {
		p := openOn(t, strings.Replace(fourJobs, "{", `{"apart":[[1,2]],`, 1))
		before := p.instance()
		p.pasteCells(c.sheet, 1, c.column, c.cells+"\n")
		p.expect(c.want)
		p.expectInstance(c.cells, before)
	}
	p := openOn(t, fourJobs)
	p.choose("Goal", "min-max-load")
	p.setCell(agentRulesSheet, 1, openingColumn, "5")
	p.expect("Opening cost cannot be used with min-max-load")
}

func TestAResourceMayHaveAMinimumAndNoCapacity(t *testing.T) {
	p := openOn(t, fourJobs)
	before := p.instance()
	p.goToCell(resourceSheet, 1, capacityColumn)
	p.click("Clear column")
	p.setCell(resourceSheet, 2, minimumColumn, "3")
	p.reload()
	// Ben takes three jobs at 4 more each.
	p.expectVerdict("Total cost 22 Optimal")
	p.expect("3 / 3+")
	p.setCell(resourceSheet, 2, minimumColumn, "")
	p.setCell(resourceSheet, 2, capacityColumn, "9")
	p.fire(p.control("cell"), "keydown", ui.Event{Key: "ArrowDown"})
	p.click("Fill column")
	p.expectInstance("putting it back", before)
}

func TestACapacityOfAnyWorksBesideFuzzyOnes(t *testing.T) {
	for _, choice := range [][2]string{{"weighted-mean", "auto"}, {"weighted-mean", "ts1"}, {"max-min", "auto"}} {
		p := openOn(t, fourJobs)
		p.setCell(resourceSheet, 1, capacityColumn, "any")
		p.setCell(resourceSheet, 2, capacityColumn, "[1 2 3]")
		edited := p.instance()
		p.reload()
		p.expectInstance("a reload", edited)
		p.typeInto("Instance", p.value("Instance")+"\n")
		p.expectInstance("typing", edited)
		p.choose("Fuzzy model", choice[0])
		p.choose("Algorithm", choice[1])
		p.solve()
		p.expect("Ada4Ben0 / 2")
	}
}
