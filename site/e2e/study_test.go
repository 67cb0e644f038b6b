//go:build browser

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

const comparison = `table[aria-label=Comparison]`

func TestAComparisonReopensFromItsLink(t *testing.T) {
	b, server := open(t)
	b.click("Compare")
	b.click("Remove RSSA: annealing with resets")
	b.click("Parameters of TS1: tabu search")
	b.fill("Tenure", "3")
	b.choose("Add an algorithm", "ts1")
	b.choose("Budget", "iterations")
	b.fill("Iterations a run", "200")
	b.fill("Seeds", "2")
	b.click("Run")
	b.see("#progress", "Done: 96 runs")
	b.see(".duels", "more than luck|cannot be told apart")
	for _, id := range []string{"curves", "boxes", "targets", "quality"} {
		b.eval(paintedPixels, id)
	}
	b.click("LaTeX")
	if !strings.Contains(string(b.downloaded("comparison.tex")), "ts1:tenure=3 & ") {
		t.Error("the LaTeX table lacks a row")
	}
	table, other := b.see(comparison, "."), newTab(t, server.URL)
	other.visit(b.link())
	other.see("#progress", "Done: 96 runs")
	if other.see(comparison, ".") != table {
		t.Errorf("the link gives\n%s\nnot\n%s", other.see(comparison, "."), table)
	}
	value := b.eval(`() => document.querySelector('[aria-label=Runs] [aria-rowindex="3"]').cells[3].innerText`)
	b.click("Open run 2")
	b.result(value + ".*TS1.*seed 1 · 200 iterations")
}

func TestStopKeepsWhatHasFinished(t *testing.T) {
	b, _ := open(t)
	b.click("Compare")
	b.fill("Seeds", "500")
	b.click("Run")
	b.see("#progress", `^\d\d+ of 24,000 runs, about .* left`)
	b.click("Stop")
	b.see("#progress", "Stopped after.*Continue")
	b.see(comparison, `GRASP\s+\d`)
}

func TestRepeatingAPaperOnItsFiles(t *testing.T) {
	path := sharedFile(t, "instances/orlib/gap1.txt")
	b, _ := open(t)
	b.click("Compare")
	b.choose("Instances", "files")
	b.upload(path)
	b.see(".side", "gap1.txt")
	b.choose("Repeat a paper", "osman")
	b.click("Run")
	b.see(".result", "Done: 70 runs.*2.56%.*a proved optimum on 5 instances")
}

func TestTuning(t *testing.T) {
	b, _ := open(t)
	b.click("Compare")
	b.click("Tune")
	b.choose("Algorithm to tune", "mits")
	if levels := b.value("Values of Searches per start (maxiter)"); levels != "50 75 100" {
		t.Errorf("maxiter has the levels %s", levels)
	}
	b.choose("Budget", "iterations")
	b.fill("How many", "2")
	b.fill("Seeds", "1")
	b.click("Run")
	b.see(".result", `Done.*The best values: Starts \(maxStart\) \d.*against the defaults.*Shake length`)
	b.eval(paintedPixels, "effects")
	b.click("Use these under Solve")
	b.click("Parameters (changed)")
	if b.value("Algorithm") != "mits" || b.value("Tabu list length (MTLS)") == "" {
		t.Error("the tuned parameters are not in the form")
	}
}

// inWindow waits until all of an element is in the window, with nothing over its middle.
const inWindow = `(selector) => until(() => {
	const element = document.querySelector(selector), box = element?.getBoundingClientRect();
	const onTop = box && element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
	return onTop && box.top >= 0 && box.bottom <= innerHeight + 1;
}, selector + " in the window")`

func TestRunAndTheFindingsAreInView(t *testing.T) {
	b, _ := open(t)
	for _, width := range []int64{1280, 390} {
		b.do(chromedp.EmulateViewport(width, 720))
		b.click("Compare")
		b.fill("How many", "2")
		b.eval(`() => scrollTo(0, 0)`)
		b.eval(inWindow, ".launch button")
		b.eval(`() => document.querySelector(".launch button").click()`)
		b.see("#progress", "Done")
		b.eval(inWindow, "#leader")
		b.eval(inWindow, comparison+" tbody tr:last-child th")
		b.click("Learn")
		b.eval(`async () => (await control("Run the experiment")).click()`)
		b.eval(inWindow, "#finding")
	}
}

// tourOfCompare shows a comparison and a tuning.
func tourOfCompare(b *tab, look func(name string)) {
	b.t.Helper()
	b.eval(`() => { location.hash = "compare" }`)
	b.click("Parameters of TS1: tabu search")
	b.fill("Tenure", "5")
	b.click("Run")
	b.see("#progress", "Done")
	look("compare")
	b.click("Tune")
	b.fill("Seeds", "1")
	b.fill("How many", "2")
	b.click("Run")
	b.see(".result", "Done.*against the defaults")
	look("tune")
}
