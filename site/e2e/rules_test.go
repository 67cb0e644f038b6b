//go:build browser

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// withoutRules costs 8 at best: Ada takes all but Desk, which goes to Ben.
const withoutRules = `{"agents":["Ada","Ben","Chloe"],"jobs":["Audit","Backup","Cabling","Desk"],
"cost":[[1,2,3,9],[4,6,8,2],[7,7,9,6]],"resources":[{"name":"Hours","demand":[2,2,2,2],"capacity":8}]}`

// enterCell types into the cell so many rows under a heading of a sheet.
func (b *tab) enterCell(sheet, heading string, row int, text string) {
	b.t.Helper()
	b.click(sheet)
	b.click(heading)
	b.press(strings.Repeat(kb.ArrowDown, row) + text + kb.Enter)
}

// pressSpace differs from press in that the page can keep the space from being typed, as it can with a real key.
func (b *tab) pressSpace() {
	b.t.Helper()
	key := input.DispatchKeyEventParams{Type: "keyDown", Key: " ", Text: " "}
	_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, key)
	b.must(err)
}

func TestEachRuleEnteredInTheGridChangesTheOptimum(t *testing.T) {
	b, server := open(t)
	solved := func(summary, optimum string) {
		t.Helper()
		b.see("#reading", summary)
		b.click("Solve")
		b.result(`cost\s+` + optimum + `\s+Optimal`)
	}
	b.fill("Instance", withoutRules)
	b.click("Grid")
	solved("3 agents", "8")

	// Ben joins Ada on Audit, for 4.
	b.enterCell("Job rules", "Agents per job", 1, "2")
	solved("several agents per job", "12")

	// Backup moves to Ben, for 4 more.
	b.click("Apart")
	b.click("New group")
	b.press(kb.ArrowDown + kb.ArrowDown)
	b.pressSpace()
	b.see(".gridbox", "Group 1 has only Backup")
	b.eval(`() => document.querySelector(".window tr:nth-child(4) td").click()`)
	solved("1 group apart", "16")

	// Ben takes Cabling and Desk for 10, and Backup returns to Ada.
	b.click("Together")
	b.click("New group")
	b.pasteCells("Room\r\nHall\r\nLab\r\nOffice\r\nOffice\r\n")
	solved("1 group together", "17")

	// Chloe takes Ben's place on Audit, for 3 more.
	b.enterCell("Agent rules", "Min jobs", 3, "1")
	solved("job minimums", "20")

	// Ada needs three jobs: all but Backup, for 13. Ben returns to Audit for 4, and Chloe takes Backup for 7.
	b.enterCell("Hours", "Capacity", 1, "any")
	b.enterCell("Hours", "Minimum", 1, "6")
	solved("resource minimums", "24")

	// One of Ben and Chloe closes, and the other takes Audit and Backup: Ben for 10 + 7, or Chloe for 14 + 2.
	b.enterCell("Agent rules", "Opening cost", 2, "7")
	b.enterCell("Agent rules", "Opening cost", 3, "2")
	solved("opening costs", "29")
	b.see(".bar.closed", `Ben\s+closed`)
	b.see("#sum", "29 = 27 for the assigned jobs \\+ 2 for opening 1 agent")
	const plan = `Audit\s+Ada.*Audit\s+Chloe.*Backup\s+Chloe.*Cabling\s+Ada.*Desk\s+Ada.*Opening cost\s+Chloe\s+2`
	b.see("table[aria-label=Assignment]", plan)

	other := newTab(t, server.URL)
	other.visit(b.link())
	other.result(`29\s+Optimal`)
	other.see("table[aria-label=Assignment]", plan)
}
