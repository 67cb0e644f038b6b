package app_test

import (
	"strings"
	"testing"

	"gaplab/site/ui"
)

// chips returns the jobs on the first bars.
func (p *tab) chips() string {
	var names []string
	for _, chip := range p.all(func(n *ui.Node) bool { return strings.HasPrefix(attr(n, "class"), "chip") }) {
		if name := textOf(chip); name != "" && attr(chip, "class") != "chips" {
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}

func TestEveryStepOfAReplayWithRulesIsDrawn(t *testing.T) {
	const together = `{"jobs":["A","B","C"],"cost":[[1,9,3],[4,2,6]],"together":[[0,1]],"maxJobs":2}`
	for _, c := range []struct{ text, algorithm, last string }{
		{everyRule, "auto", "Audit Audit Backup Cabling Desk"},
		{everyRule, "exact", "Audit Audit Backup Cabling Desk"},
		{together, "ts1", "A B C"},
		{together, "mmas", "A B C"},
	} {
		p := openOn(t, c.text)
		p.choose("Algorithm", c.algorithm)
		p.solve()
		p.click("Replay")
		p.settle()
		for range 20 {
			p.click("Step forward")
			if strings.Contains(p.text(), "cannot be drawn") {
				t.Fatalf("%s: %s", c.algorithm, p.text())
			}
			for _, heat := range p.all(func(n *ui.Node) bool { return attr(n, "class") == "heat" }) {
				if row := heat.Children[1].Children[0]; len(row.Children) != 1+len(p.instance().Jobs) {
					t.Fatalf("%s: the heat map is %s", c.algorithm, textOf(heat))
				}
			}
		}
		p.fire(p.app.View(), "keydown", ui.Event{Key: "End"})
		if got := p.chips(); got != c.last {
			t.Errorf("%s ends with %q", c.algorithm, got)
		}
	}
}
