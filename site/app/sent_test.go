package app_test

import (
	"strings"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/core/solve"
	"gaplab/site/examples"
	"gaplab/site/link"
	"gaplab/site/ui"
)

func (p *tab) verdict() string { return textOf(p.control("Result")) }

// figure returns the objective, with its name.
func (p *tab) figure() string { return textOf(p.control("Result").Children[0]) }

func TestALinkShowsTheSendersPlanBeforeAnythingRuns(t *testing.T) {
	texts := []string{everyRule, strings.Replace(examples.Text("renovation"), "weighted-mean", "max-min", 1)}
	for _, example := range examples.All() {
		texts = append(texts, example.Text)
	}
	for _, text := range texts {
		sender := openOn(t, text)
		if !strings.Contains(sender.solve(), "Optimal") {
			continue
		}
		receiver := newBrowser(t).start(home + "#" + sender.link())
		same := func() {
			t.Helper()
			if receiver.figure() != sender.figure() || receiver.planColumn(1) != sender.planColumn(1) {
				t.Errorf("%s arrives as %s", sender.text(), receiver.text())
			}
		}
		same()
		if verdict := receiver.verdict(); strings.Contains(verdict, "ptimal") {
			t.Errorf("before any proof it says %q", verdict)
		}
		receiver.settle()
		same()
		receiver.expect("Optimal, proved")
		receiver.expect("This is the plan that the sender saw")
	}
}

// otherOptimum makes a result one of several workers, which the receiver's solver does not come to by itself.
func otherOptimum(result *solve.Result) {
	result.Workers = 2
	result.Assignment[0], result.Assignment[1] = result.Assignment[1], result.Assignment[0]
}

func TestAPlanOfSeveralWorkersStaysWhileItIsProved(t *testing.T) {
	sender := openOn(t, `{"cost":[[1,1],[1,1]],"maxJobs":1}`)
	sender.tamper = otherOptimum
	sender.solve()
	receiver := newBrowser(t).open(home + "#" + sender.link())
	receiver.expectColumn(1, sender.planColumn(1))
	receiver.expect("Optimal, proved")
	receiver.expectCaveat("")
	receiver.expectNo("Replay")
	newBrowser(t).open(home+"#"+receiver.link()).expectColumn(1, sender.planColumn(1))
}

func TestAPlanOutlastsARepeatThatIsTooSlow(t *testing.T) {
	sender := newBrowser(t).open(home)
	receiver := openSlowly(t, home+"#"+sender.link(), time.Minute)
	receiver.expectColumn(1, sender.planColumn(1))
	receiver.expect("The link calls it optimal, which has not been proved on this device")
	newBrowser(t).open(home + "#" + receiver.link()).expect("Optimal, proved")
}

func linkWithPlan(t *testing.T, plan link.Plan) string {
	t.Helper()
	fragment, err := link.Encode(&link.Work{Source: link.Source{Text: trio}, Plan: &plan})
	if err != nil {
		t.Fatal(err)
	}
	return home + "#" + fragment
}

func TestALinksClaimsAreNotTakenOnTrust(t *testing.T) {
	p := newBrowser(t).open(linkWithPlan(t, link.Plan{Agents: "102", Optimal: true, Bound: new(gap.Whole(12))}))
	p.expect("Total cost 12 The sender's plan")
	p.expect("There is a better one, at 6")
	p.expectNo("Optimal")
	newBrowser(t).open(home + "#" + p.link()).expectNo("calls it optimal")
	p.expectVerdict("Total cost 6 Optimal")
	p.expectNo("sender")
}

func TestAPlanThatFailsTheCheckGivesWayToASolve(t *testing.T) {
	for agents, cause := range map[string]string{
		"000": "Ada", "01": "another number of jobs", "": "another number of jobs", "01-": "C",
		"019": "agent", "01?": "an agent that does not exist",
	} {
		p := newBrowser(t).open(linkWithPlan(t, link.Plan{Agents: agents}))
		alert := textOf(p.all(func(n *ui.Node) bool { return attr(n, "role") == "alert" })[0])
		if !strings.Contains(alert, "The plan in this link is not shown") || !strings.Contains(alert, cause) {
			t.Errorf("%q: %s", agents, alert)
		}
		p.expect("Total cost 6 Optimal")
	}
}

func TestTheSenderChoosesBetweenThePlanAndAQRCode(t *testing.T) {
	recipe := generate.Recipe{Type: "a", Agents: 30, Jobs: 4000, Seed: 1}
	fragment, _ := link.Encode(&link.Work{
		Source: link.Source{Recipe: &recipe}, Settings: link.Settings{Iterations: "1", Algorithm: "mth"},
	})
	p := newBrowser(t).open(home + "#" + fragment)
	p.click("Share")
	p.click("QR code")
	p.expect("With the plan, the link is too long for a QR code. Without it, it fits.")
	if got := newBrowser(t).start(p.value("Link")).figure(); got != p.figure() {
		t.Errorf("the long link opens on %q", got)
	}
	p.fire(p.checkbox("Include the plan"), "change", ui.Event{Checked: false})
	p.control("QR code of the address")
	if got := newBrowser(t).open(p.value("Link")).figure(); got != p.figure() {
		t.Errorf("the short link comes to %q", got)
	}
}

func TestALongStartStaysOutOfALink(t *testing.T) {
	p := openOn(t, `{"cost":[[`+strings.Repeat("1,", 2500)+`1]]}`)
	p.solve()
	p.click("pair-0-0")
	p.settle()
	work, err := link.Decode(p.link())
	if len(p.asked.Start) != 2501 || err != nil || work.Repeat != nil || work.Plan == nil {
		t.Errorf("from a start of %d the link has %+v, %v", len(p.asked.Start), work, err)
	}
}

func TestAStoredLinkKeepsItsPlan(t *testing.T) {
	p := newBrowser(t).start(released(t, "plan"))
	p.expect("Total cost 12 The sender's plan")
	p.expectColumn(1, "Ben, Ada, Cy")
	p.expect("The link says that no plan can beat 5.")
}
