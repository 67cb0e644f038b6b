package app_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gaplab/site/ui"
)

// planColumn returns the cells of one column of the table Assignment, as one text.
func (p *tab) planColumn(column int) string {
	p.t.Helper()
	var cells []string
	for _, row := range p.control("Assignment").Children[1].Children {
		if row.Tag == "tr" && attr(row, "aria-hidden") == "" {
			cells = append(cells, textOf(row.Children[column]))
		}
	}
	return strings.Join(cells, ", ")
}

func (p *tab) expectColumn(column int, want string) {
	p.t.Helper()
	if got := p.planColumn(column); got != want {
		p.t.Errorf("column %d is %q, not %q", column, got, want)
	}
}

func TestThePlanIsSearchedByJobAndByAgent(t *testing.T) {
	p := newBrowser(t).open(home)
	p.typeInto("Search the plan", " bEN ")
	p.expectColumn(0, "Cabling, Desk, Invoices")
	p.expect("Showing 3 of 9 rows.")
	p.typeInto("Search the plan", "ing")
	p.expectColumn(0, "Cabling, Filing, Hiring")
	p.click("By agent")
	p.expectColumn(0, "Ada, Ben, Dev")
	p.click("Matrix")
	p.expectColumn(0, "Ada, Ben, Dev")
	p.typeInto("Search the plan", "Zoe")
	p.expect("No job or agent has “Zoe” in its name.")
	// A search that finds nothing in the next plan must not hide it.
	p.paste(twoVans)
	p.solve()
	p.expectColumn(0, "Van, Van")
}

func TestThePlanIsSortedUpDownAndBack(t *testing.T) {
	p := openOn(t, `{"jobs":["b10","B9","a","b9"],"agents":["Zed","Amy"],"cost":[[9,100,1,50],[10,20,2,3]]}`)
	p.solve()
	for _, step := range []struct{ click, want string }{
		{"Job", "a, B9, b9, b10"}, {"Job", "b10, B9, b9, a"}, {"Job", "b10, B9, a, b9"},
		{"Cost", "a, b9, b10, B9"}, {"Cost", "B9, b10, b9, a"},
		{"Agent", "B9, b9, b10, a"},
	} {
		p.click(step.click)
		p.expectColumn(0, step.want)
	}
	p.click("By agent")
	p.click("Cost")
	p.click("Cost")
	p.expectColumn(0, "Amy, Zed")
}

func TestALongPlanIsSearchedAndSortedWhole(t *testing.T) {
	const jobs = 500
	costs := make([]string, jobs)
	for j := range costs {
		costs[j] = fmt.Sprint(j + 1)
	}
	p := openOn(t, `{"cost":[[`+strings.Join(costs, ",")+`]]}`)
	p.solve()
	p.click("Job")
	p.click("Job")
	if got := p.planColumn(0); !strings.HasPrefix(got, "Job 500, Job 499, ") {
		t.Errorf("it begins %s", got)
	}
	p.typeInto("Search the plan", "job 43")
	p.expect("Showing 11 of 500 rows.")
}

func (p *tab) printout() []string {
	var sections []string
	for _, sheet := range p.all(func(n *ui.Node) bool { return n.Tag == "article" }) {
		for _, n := range usable(sheet) {
			if n.Tag == "section" {
				sections = append(sections, textOf(n))
			}
		}
	}
	return sections
}

func TestThePrintoutHasEachAgentsJobsWhateverIsSearchedFor(t *testing.T) {
	p := openOn(t, `{"jobs":["Audit","Backup","Cabling"],"agents":["Ada","Ben","Cy"],"agentsPerJob":[2,1,1],
		"cost":[[1,2,50],[3,9,50],[9,9,50]],"unassignedCost":[null,null,7]}`)
	p.solve()
	p.typeInto("Search the plan", "Backup")
	want := []string{
		"Ada2 jobs · Cost 3JobCostAudit (with Ben)1Backup2",
		"Ben1 job · Cost 3JobCostAudit (with Ada)3",
		"CyNo jobs", "Empty placesCabling",
	}
	if got := p.printout(); !slices.Equal(got, want) {
		t.Errorf("it prints %q", got)
	}
	p.paste(twoVans)
	if got := p.printout(); got != nil {
		t.Errorf("an outdated plan is printed: %q", got)
	}
}

func TestALargePlanIsLaidOutWhenItIsPrinted(t *testing.T) {
	p := openOn(t, `{"cost":[[`+strings.Repeat("1,", 299)+`1]]}`)
	p.solve()
	p.app.SetPrinting(true)
	if got := p.printout(); len(got) != 1 || !strings.Contains(got[0], "Job 300") {
		t.Errorf("it prints %q", got)
	}
}

func TestManyBarsAreFoldedUnderThePlan(t *testing.T) {
	p := openOn(t, `{"cost":[`+strings.Repeat("[1,2],", 12)+`[1,2]],"maxJobs":1}`)
	p.solve()
	bars := func() int { return len(p.all(func(n *ui.Node) bool { return attr(n, "role") == "listitem" })) }
	if bars() != 0 {
		t.Errorf("%d bars stand before the plan", bars())
	}
	p.click("How full the agents are")
	if bars() != 13 {
		t.Errorf("%d bars are unfolded", bars())
	}
}
