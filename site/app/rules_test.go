package app_test

import (
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/ui"
)

// everyRule has one best plan, at 47. Chloe is too dear to open, so Audit has Ada, Ben and an empty place: 1 + 2 + 20.
// Backup and Cabling go to Ben for his minimum, at 5 + 6, and Desk to Ada, at 3, since it is apart from Cabling.
// Opening Ben costs 10.
const everyRule = `{"agents":["Ada","Ben","Chloe"],"jobs":["Audit","Backup","Cabling","Desk"],
	"cost":[[1,1,1,3],[2,5,6,1],[1,1,1,1]],
	"resources":[{"name":"Hours","demand":[2,2,2,2],"capacity":8,"minimum":[0,6,2]}],
	"agentsPerJob":[3,1,1,1],"unassignedCost":[20,null,null,null],"minJobs":[2,0,0],"openCost":[null,10,100],
	"together":[[1,2]],"apart":[[2,3]]}`

// assignmentRows returns the table "Assignment" with a line for each row.
func (p *tab) assignmentRows() string {
	var lines []string
	for _, row := range usable(p.control("Assignment")) {
		if row.Tag == "tr" {
			var cells []string
			for _, cell := range row.Children {
				cells = append(cells, textOf(cell))
			}
			lines = append(lines, strings.Join(cells, "|"))
		}
	}
	return strings.Join(lines, "\n")
}

func TestEveryLayoutAddsUpToTheObjective(t *testing.T) {
	p := openOn(t, everyRule)
	p.expectVerdict("Total cost 47 Optimal")
	for layout, want := range map[string][]string{
		"By job": {
			"Job|Agent|Cost|Hours|Keep",
			"Audit|Ada|1|2|Pin", "Audit|Ben|2|2|Pin", "Audit|1 empty place|20||",
			"Backup|Ben|5|2|Pin", "Cabling|Ben|6|2|Pin", "Desk|Ada|3|2|Pin", "Opening cost|Ben|10||",
		},
		"By agent": {
			"Agent|Jobs|Count|Cost|Opening cost|Hours",
			"Ada|Audit, Desk|2|4||4 of 8", "Ben|Audit, Backup, Cabling|3|13|10|6 of 6–8", "Chloe||0|0|closed|0",
			"Empty places|Audit|1|20||",
		},
		"Matrix": {
			"Cost|Opening cost|Audit|Backup|Cabling|Desk",
			"Ada||1 chosen|1|1|3 chosen", "Ben|10 chosen|2 chosen|5 chosen|6 chosen|1", "Chloe|closed|1|1|1|1",
			"Empty places||20 chosen|||",
		},
	} {
		p.click(layout)
		if got := p.assignmentRows(); got != strings.Join(want, "\n") {
			t.Errorf("%s is\n%s", layout, got)
		}
	}
	p.expect("Total cost 47 = 17 for the assigned jobs + 20 for 1 empty place + 10 for opening 1 agent, " +
		"with 1 agent closed.")
	p.expect("Ada4 / 8Ben6 / 6–8Chloeclosed")
}

func TestPricesAreTakenFromAProfit(t *testing.T) {
	p := openOn(t, `{"objective":"max-profit","cost":[[30,null,9]],
		"openCost":4,"unassignedCost":5,"agentsPerJob":[1,1,0]}`)
	p.solve()
	p.expect("Total profit 21 = 30 for the assigned jobs − 5 for 1 job left out − 4 for opening 1 agent.")
	p.expect("Job 2left out-5Job 3needs nobody0Opening costAgent 1-4")
}

func TestATeamThatFailsTheCheckIsNeverShown(t *testing.T) {
	for name, tamper := range map[string]func(*solve.Result){
		"a further agent":     func(r *solve.Result) { r.Teams[0] = []int{0, 1, 2} },
		"an agent twice":      func(r *solve.Result) { r.Teams[0] = []int{0, 0} },
		"no teams":            func(r *solve.Result) { r.Teams = nil },
		"another first agent": func(r *solve.Result) { r.Assignment[0] = 2 },
	} {
		p := openOn(t, everyRule)
		p.tamper = tamper
		if verdict := p.solve(); strings.Contains(verdict, "47") || !strings.Contains(p.text(), "fails the check") {
			t.Errorf("%s gives %q", name, verdict)
		}
	}
}

func TestAnExportCarriesTheTeams(t *testing.T) {
	p := openOn(t, everyRule)
	p.solve()
	p.click("Export")
	p.click("CSV")
	for _, want := range []string{"Audit,Ada,1,2,\nAudit,Ben,2,2,10\nAudit,,20,,\n", "Desk,Ada,3,2,\n"} {
		if !strings.Contains(p.downloaded, want) {
			t.Errorf("%q is not in\n%s", want, p.downloaded)
		}
	}
	p.click("JSON")
	if !strings.Contains(p.downloaded, `"teams":[[0,1],[1],[1],[0]]`) {
		t.Errorf("the result is %s", p.downloaded)
	}
}

func (p *tab) give(job, agent string) {
	p.t.Helper()
	p.click(job)
	p.click(agent)
}

func (p *tab) expectStanding(want string) {
	p.t.Helper()
	if got := textOf(p.control("standing")); got != want {
		p.t.Errorf("the attempt stands at %q, not %q", got, want)
	}
}

func TestAnAttemptNamesTheRuleThatItBreaks(t *testing.T) {
	p := openOn(t, everyRule)
	p.click("Try it yourself")
	p.expect("Together: Backup and Cabling.Apart: Cabling and Desk.")
	p.expectStanding("Total cost so far: 60. Still to fill: 3 places.")
	p.give("Audit × 3", "Ada")
	p.click("Audit × 2")
	p.expect("has it already")
	p.expect("cost 2, takes 2, opens for 10")
	p.click("Ada")
	p.click("Ben")
	p.give("Cabling", "Ada")
	p.give("Desk", "Ada")
	p.expectStanding("Total cost so far: 37. Still to fill: 1 place. Backup and Cabling must stay together. " +
		"Ada has both Cabling and Desk, which must stay apart.")
	p.give("Backup", "Ada")
	p.give("Desk", "Ben")
	p.expectStanding("Total cost so far: 36. Ben uses 4 of Hours but needs at least 6, or no job at all.")
	p.give("Backup", "Ben")
	p.give("Cabling", "Ben")
	p.give("Desk", "Ada")
	p.click("Compare with the optimum")
	p.settle()
	p.expectStanding("Total cost: 47, and everything fits. That is optimal: well done!")
}

func TestALinkRepeatsARunFromAnAttemptWithTeams(t *testing.T) {
	p := openOn(t, everyRule)
	p.click("Try it yourself")
	p.give("Audit × 3", "Chloe")
	p.give("Audit × 2", "Ada")
	p.give("Desk", "Ben")
	p.click("Go on from here with Auto")
	p.settle()
	p.expect("Total cost 47 Optimal")
	other := newBrowser(t).open(home + "#" + p.link())
	if want := (gap.Assignment{2, 0, gap.None, gap.None, gap.None, 1}); !slices.Equal(other.asked.Start, want) {
		t.Errorf("the link starts from %v", other.asked.Start)
	}
	if got := other.assignmentRows(); got != p.assignmentRows() {
		t.Errorf("the link gives\n%s", got)
	}
}

func TestAMethodThatLacksARuleIsGreyedOutWithTheReason(t *testing.T) {
	p := openOn(t, `{"cost":[[1,2],[3,4]],"openCost":1}`)
	p.expect("Where a method is greyed out, it does not handle opening costs")
	canChoose := func(id string) bool {
		return len(p.all(func(n *ui.Node) bool { return n.Tag == "option" && attr(n, "value") == id })) > 0
	}
	if canChoose("ts1") || !canChoose("exact") {
		t.Errorf("ts1 can be chosen: %t, and exact: %t", canChoose("ts1"), canChoose("exact"))
	}
	p.paste(`{"cost":[[1,2],[3,4]],"together":[[0,1]]}`)
	if !canChoose("ts1") || strings.Contains(p.text(), "greyed out") {
		t.Errorf("ts1 handles jobs kept together: %s", p.text())
	}
}
