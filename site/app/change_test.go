package app_test

import (
	"strings"
	"testing"

	"gaplab/site/examples"
	"gaplab/site/ui"
)

// trio has one optimum, which gives A to Ada, B to Ben and C to Cy for 6.
const trio = `{"agents":["Ada","Ben","Cy"],"jobs":["A","B","C"],"cost":[[1,5,9],[4,2,9],[9,9,3]],
	"resources":[{"name":"Hours","demand":[1,1,1],"capacity":1}]}`

func (p *tab) change() string {
	var text []string
	for _, note := range p.all(func(n *ui.Node) bool { return attr(n, "id") == "change" }) {
		for _, n := range usable(note) {
			if n.Tag == "p" || n.Tag == "li" {
				text = append(text, textOf(n))
			}
		}
	}
	return strings.Join(text, " | ")
}

func (p *tab) expectChange(want string) {
	p.t.Helper()
	p.settle()
	if got := p.change(); got != want {
		p.t.Errorf("the page says %q, not %q", got, want)
	}
}

func TestAPinSaysWhatItMovedAndCost(t *testing.T) {
	p := openOn(t, trio)
	p.solve()
	p.click("pair-1-0")
	p.expectChange("Pinning A to Ben moved 2 jobs and costs 6 more. | A: Ada → Ben | B: Ben → Ada")
	if moved := p.all(func(n *ui.Node) bool { return n.Tag == "tr" && attr(n, "class") == "moved" }); len(moved) != 2 {
		t.Errorf("%d rows are marked", len(moved))
	}
	p.click("Pin A to Ben")
	p.expectChange("Unpinning A moved 2 jobs and costs 6 less. | A: Ben → Ada | B: Ada → Ben")
	p.click("Pin C to Cy")
	p.expectChange("Pinning C to Cy moved no job and costs the same.")
	// A further run differs by its search alone.
	p.solve()
	p.expectChange("")
}

func TestPinningThePlanItselfMovesNothingAmongTies(t *testing.T) {
	p := openOn(t, `{"cost":[[1,1,1,1],[1,1,1,1],[1,1,1,1],[1,1,1,1]],"maxJobs":1}`)
	p.solve()
	for range 4 {
		pins := p.all(func(n *ui.Node) bool { return textOf(n) == "Pin" && attr(n, "aria-pressed") == "false" })
		p.fire(pins[len(pins)-1], "click", ui.Event{})
		p.settle()
		p.expect("moved no job and costs the same.")
	}
}

func TestAnEditSaysWhatItMovedAndCost(t *testing.T) {
	const swapped = " | A: Ada → Ben | B: Ben → Ada"
	for _, c := range []struct{ old, new, want string }{
		{"[1,5,9]", "[8,5,9]", "Changing the cost of A for Ada from 1 to 8 moved 2 jobs and costs 6 more." + swapped},
		{"[1,5,9]", "[null,5,9]", "Forbidding A for Ada moved 2 jobs and costs 6 more." + swapped},
		{"[1,5,9]", "[0.5,5,8]", "Your change moved no job and costs 0.5 less."},
		{
			`"capacity":1`, `"capacity":[1,1,2]`,
			"Changing Cy's capacity for Hours from 1 to 2 moved no job and costs the same.",
		},
		{`"Ben"`, `"Benjamin"`, "Your change moved no job and costs the same."},
		{
			`["Ada","Ben","Cy"],"jobs":["A","B","C"],"cost":[[1,5,9],[4,2,9],`,
			`["Ben","Ada","Cy"],"jobs":["A","B","C"],"cost":[[4,2,9],[1,5,9],`,
			"Your change moved no job and costs the same.",
		},
		{
			`"Cy"],"jobs":["A","B","C"],"cost":[[1,5,9],[4,2,9],[9,9,3]`,
			`"Cy","Di"],"jobs":["A","B","C"],"cost":[[1,5,9],[4,2,9],[9,9,3],[7,7,1]`,
			"Your change moved 1 job and costs 2 less. | C: Cy → Di",
		},
		{`"jobs"`, ` "jobs"`, ""},
		{`"jobs"`, `"objective":"max-profit","jobs"`, ""},
		{"[[1,5,9],[4,2,9],[9,9,3]]", "[[7,6,2],[3,8,4],[1,2,6]]", ""},
	} {
		p := openOn(t, trio)
		p.solve()
		p.paste(strings.Replace(trio, c.old, c.new, 1))
		p.solve()
		p.expectChange(c.want)
	}
}

func TestAChangeIsToldInTheGoalsOwnWords(t *testing.T) {
	for objective, want := range map[string]string{
		"max-profit":   "and earns 17 less.",
		"min-max-load": "and raises the largest load by 2.",
	} {
		p := openOn(t, strings.Replace(trio, `"jobs"`, `"objective":"`+objective+`","jobs"`, 1))
		p.solve()
		pins := map[string]string{"max-profit": "[0,1,null]", "min-max-load": "[1,null,null]"}[objective]
		p.paste(strings.Replace(trio, `"jobs"`, `"objective":"`+objective+`","pinned":`+pins+`,"jobs"`, 1))
		p.solve()
		if got := p.change(); !strings.Contains(got, want) {
			t.Errorf("%s: %s", objective, got)
		}
	}
}

func TestAChangeBetweenUnprovedPlansSaysSo(t *testing.T) {
	p := newBrowser(t).open(home)
	p.choose("Algorithm", "ts1")
	p.click("pair-0-0")
	p.settle()
	p.expect("so the search may account for some of this")
}

func TestForbiddenPairsDoNotMakeTwoInstancesAlike(t *testing.T) {
	p := openOn(t, `{"cost":[[1,null,null,null],[null,2,null,null],[null,null,3,null],[null,null,null,4]]}`)
	p.solve()
	p.paste(`{"cost":[[null,5,null,null],[6,null,null,null],[null,null,7,null],[null,null,null,8]]}`)
	p.solve()
	p.expectChange("")
}

func TestAnotherExampleIsNoChange(t *testing.T) {
	p := newBrowser(t).open(home)
	for _, example := range examples.All()[1:] {
		p.paste(example.Text)
		p.solve()
		p.expectChange("")
	}
}
