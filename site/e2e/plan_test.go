//go:build browser

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestAPinByKeyboardSaysWhatItMoved(t *testing.T) {
	b, _ := open(t)
	b.eval(`() => document.getElementById("pair-0-0").focus()`)
	b.press(kb.ArrowRight + kb.ArrowDown + kb.ArrowUp + kb.Home + kb.Enter)
	b.result("290")
	b.see("#change", `Pinning Audit to Ada moved \d jobs and costs 25 more.*Audit: Dev → Ada`)
	if focused := b.eval("() => document.activeElement.id"); focused != "pair-0-0" {
		t.Errorf("the focus has gone to %q", focused)
	}
}

func TestThePlanIsSearchedSortedAndPrinted(t *testing.T) {
	b, _ := open(t)
	b.fill("Search the plan", "ben")
	b.click("Hours")
	b.see("[aria-label=Assignment] tbody", `^Desk\s+Ben.*Invoices\s+Ben.*Cabling\s+Ben\s+25\s+12\s+Pin\s*$`)

	// The dialogue cannot be driven, so this stands in for it and keeps what paper would show.
	b.eval(`() => { window.print = () => {
		dispatchEvent(new Event("beforeprint"));
		window.printed = document.querySelector(".printout").textContent;
		dispatchEvent(new Event("afterprint"));
	} }`)
	b.generate("a", "20", "100")
	b.result("Optimal|Within")
	b.click("Print")
	if printed := b.eval(`() => until(() => window.printed, "a printout")`); strings.Count(printed, "Job ") < 100 {
		t.Errorf("it prints %s", printed)
	}

	b.example("Office week")
	b.result("265")
	b.click("Dark")
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	b.must(err)
	b.see("body", `^Office week\s+Total cost 265\. Optimal.*`+
		`Ada\s+2 jobs · Cost 80 · Hours 20 of 20.*Guide.*Ben.*Filing\s+35\s+8\s*$`)
	if ink := b.eval(`() => getComputedStyle(document.body).color`); ink != "rgb(27, 33, 43)" {
		t.Errorf("a dark page prints in %s", ink)
	}
}

func TestALinkShowsThePlanOfSeveralWorkersThatWereStopped(t *testing.T) {
	b, server := open(t)
	b.generate("d", "20", "110")
	b.click("Parameters")
	b.fill("Workers", "2")
	b.click("Solve")
	b.see("#result", `\d.*Solving… \d\.\d`)
	b.click("Stop")
	b.result("2 workers · stopped early")
	figure, plan := b.see("#result .figure", "."), b.assignment()

	receiver := newTab(t, server.URL)
	receiver.visit(b.link())
	receiver.result("The sender's plan")
	receiver.see("#sent", "keeps every rule")
	if got := receiver.see("#result .figure", "."); got != figure || receiver.assignment() != plan {
		t.Errorf("%s arrives as %s, or with another plan", figure, got)
	}
	receiver.screenshot("sent-plan")
}
