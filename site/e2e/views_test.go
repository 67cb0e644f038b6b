//go:build browser

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// tourOfSolve shows each state of the first view in turn.
func tourOfSolve(b *tab, look func(name string)) {
	b.t.Helper()
	look("solve")
	b.click("60 7")
	b.see("#change", "Pinning")
	b.click("Agent")
	look("pinned")
	b.click("Undo")
	b.click("Parameters")
	b.choose("Algorithm", "ts1")
	b.click("Generate")
	b.choose("Kind", "speeds")
	b.see(".inset", "machines of different speeds")
	look("generator")
	b.click("Share")
	b.click("QR code")
	b.click("Embed in a page")
	look("share")
	b.click("Generate")
	b.click("Parameters")
	b.click("Export")
	b.click("Grid")
	look("grid")
	b.click("Close")
	b.click("Grid")
	b.click("Solve")
	b.result("Best found")
	tourOfTheStage(b, look)
	b.click("Try it yourself")
	b.click("Audit")
	b.click("Ben")
	b.click("Desk")
	look("attempt")
	b.choose("Algorithm", "auto")
	b.example("Even workloads")
	b.result("269")
	look("bottleneck")
	b.example("Renovation")
	b.choose("Fuzzy model", "max-min")
	b.result("λ.*Optimal")
	b.click("The price of caution tools")
	b.click("The price of caution data")
	b.see(`[aria-label="The price of caution in figures"]`, `\n1\s`)
	look("fuzzy")
	b.example("Too much work")
	b.click("Show the least extra capacity")
	b.see(".cure", "Raise")
	look("infeasible")
}

// tourOfRules shows a plan with teams, minimums and a closed agent.
func tourOfRules(b *tab, look func(name string)) {
	b.t.Helper()
	b.fill("Instance", strings.Replace(withoutRules, "{", `{"agentsPerJob":[2,1,1,1],"minJobs":2,"openCost":[null,1,2],
		"apart":[[1,2],[2,3]],`, 1))
	b.click("Solve")
	b.result("Optimal")
	b.see(".bar.closed", "Chloe")
	b.click("Grid")
	b.click("Apart")
	look("rules")
}

// tourOfTheRest shows the other views, and My work with what they leave in it.
func tourOfTheRest(b *tab, look func(name string)) {
	b.t.Helper()
	b.click("Make this change")
	b.click("Grid")
	b.click("Job rules")
	look("job-rules")
	b.click("Grid")
	b.fill("Instance", rota)
	b.eval(`() => { location.hash = "learn/annealing-tabu" }`)
	b.click("Run the experiment")
	b.see("#finding", ".")
	b.click("To make each iteration faster")
	look("lesson")
	tourOfCompare(b, look)
	b.eval(`() => { location.hash = "solve" }`)
	b.see("#reading", "2 agents")
	b.click("My work")
	look("my-work")
	b.click("Rename Rota")
	look("renaming")
}

// screenshot saves a picture of the page, if SCREENSHOTS names a folder.
func (b *tab) screenshot(name string) {
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
		b.must(err)
		b.must(os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o644))
	}
}

const seriousViolations = `async () => (await axe.run({ preload: false })).violations
	.filter((v) => v.impact === "serious" || v.impact === "critical")
	.map((v) => v.id + " at " + v.nodes.slice(0, 3).map((n) => n.target))`

func TestEveryViewIsAccessibleAndFitsAPhone(t *testing.T) {
	b, _ := open(t)
	axe := readFile(t, "../../assets/node_modules/axe-core/axe.min.js")
	_, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](axe+";true"))
	b.must(err)
	look := func(view string) {
		for _, setting := range []struct {
			name  string
			width int64
		}{{"light", 1280}, {"dark", 1280}, {"dark-phone", 390}, {"light-phone", 390}} {
			b.do(chromedp.EmulateViewport(setting.width, 900))
			b.eval(`async (dark) => {
				const toggle = await control("Dark");
				if (toggle.ariaPressed !== String(dark)) toggle.click();
				scrollTo(0, 0);
				await new Promise((resolve) => setTimeout(resolve, 350));
			}`, setting.name[0] == 'd')
			if faults := b.eval(seriousViolations); faults != "" {
				t.Errorf("%s, %s: %s", view, setting.name, faults)
			}
			if b.eval("() => document.documentElement.scrollWidth > innerWidth") == "true" {
				t.Errorf("%s, %s: the page scrolls sideways", view, setting.name)
			}
			b.screenshot(view + "-" + setting.name)
		}
		b.do(chromedp.EmulateViewport(1280, 900))
	}
	tourOfTheCurve(b, look)
	tourOfSolve(b, look)
	tourOfTheRest(b, look)
	b.click("Close")
	tourOfRules(b, look)
	b.click("Grid")
	tourOfTheMapping(b, t, look)
}
