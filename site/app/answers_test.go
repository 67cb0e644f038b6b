package app_test

import (
	"strings"
	"testing"
	"time"

	"gaplab/core/solve"
	"gaplab/site/ui"
)

const twoVans = `{"agents":["Van","Van"],"cost":[[1,2],[30,40]],"maxJobs":2}`

func TestAPinStaysWithItsAgentAmongEqualNames(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(twoVans)
	p.solve()
	p.click("Pin Job 1 to Van")
	p.settle()
	p.expect("Total cost 3 Optimal")
	newBrowser(t).open(home + "#" + p.link()).expect("Total cost 3 Optimal")
	// Typing makes the tables in the text box the instance.
	p.typeInto("Instance", p.value("Instance")+"\n")
	if verdict := p.solve(); !strings.Contains(verdict, "Total cost 3 Optimal") || p.instance().Pin(0) != 0 {
		t.Errorf("the tables give %q:\n%s", verdict, p.value("Instance"))
	}
}

// breakAssignment gives every job to the first agent, and leaves the claims as they are.
func breakAssignment(result *solve.Result) { clear(result.Assignment) }

func TestAnAnswerThatFailsTheCheckIsNeverShown(t *testing.T) {
	for name, c := range map[string]struct {
		prepare func(*tab)
		button  string
		unseen  string
	}{
		"a run": {prepare: func(p *tab) { p.choose("Algorithm", "exact") }, button: "Solve", unseen: "Optimal"},
		"an attempt": {
			prepare: func(p *tab) { p.click("Try it yourself") },
			button:  "Compare with the optimum",
			unseen:  " is 265",
		},
		"a replay": {prepare: func(*tab) {}, button: "Replay", unseen: "Step 1 of"},
		"a lesson": {prepare: func(p *tab) { p.navigate("learn") }, button: "Run the experiment", unseen: "See it"},
		"a study":  {prepare: func(p *tab) { p.navigate("compare") }, button: "Run", unseen: "Every run"},
		"a remedy": {
			prepare: func(p *tab) { p.choose("Examples", "6") },
			button:  "Leave out as few jobs as possible",
			unseen:  "Make this change",
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := newBrowser(t).open(home)
			c.prepare(p)
			p.settle()
			p.tamper = breakAssignment
			p.click(c.button)
			p.settle()
			p.expect("fails the check")
			if strings.Contains(p.text(), c.unseen) {
				t.Errorf("the page shows %q: %s", c.unseen, p.text())
			}
		})
	}
}

func TestWhatFollowsFromAnInstanceGoesStaleWithIt(t *testing.T) {
	p := newBrowser(t).open(home)
	p.click("Try it yourself")
	p.click("Audit")
	p.click("Dev")
	p.expect("Still to place: 8 jobs")
	// So long a text is read only after a pause, or when it is needed.
	p.paste(twoVans + strings.Repeat(" ", 20_000))
	if text := p.text(); strings.Contains(text, "Your attempt") || strings.Contains(text, "4 agents") {
		t.Errorf("the page still speaks of the old instance: %s", text)
	}
	p.fire(p.app.View(), "keydown", ui.Event{Key: "Enter", Ctrl: true})
	p.settle()
	p.click("Try it yourself")
	p.expect("Still to place: 2 jobs")
}

func TestALateAnswerIsNotTakenForTheNewInstances(t *testing.T) {
	p := newBrowser(t).open(home)
	p.click("Solve")
	p.paste(twoVans)
	p.settle()
	p.expect("Out of date")
	p.click("Export")
	p.expect("Solve first to export an assignment")
}

func TestAPreviewIsLimitedByTheSolversOwnTime(t *testing.T) {
	p := newBrowser(t).open(home)
	p.solveTime = time.Minute
	p.choose("Examples", "1")
	p.settle()
	p.expect("Optimal")
	p.busyFor = time.Minute
	p.choose("Examples", "2")
	p.settle()
	p.expect("it was stopped")
	p.expectVerdict("Optimal")
}

func TestAJobLimitOfAnyStaysOpen(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(`{"cost":[[1,2],[3,4]],"maxJobs":5}`)
	p.setCell(agentRulesSheet, 1, limitColumn, "any")
	p.setCell(agentRulesSheet, 2, limitColumn, "0")
	p.reload()
	p.goToCell(costSheet, 0, 0)
	p.click("Add job")
	p.expectVerdict("Total cost 5 Optimal")
}
