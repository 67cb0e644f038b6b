//go:build browser

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// curve waits for the search to end with a status that matches.
func (b *tab) curve(pattern string) {
	b.t.Helper()
	b.see(`[role=status][aria-label=Curve][aria-busy=false]`, pattern)
}

// leftmostPoint finds the first pixels of the curve's colour, since a canvas has no elements to ask.
const leftmostPoint = `async (id) => {
	const canvas = await until(() => document.querySelector("#" + id + ":not([aria-busy]) canvas"), "the curve");
	canvas.scrollIntoView({ block: "center", behavior: "instant" });
	await new Promise(requestAnimationFrame);
	const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
	const box = canvas.getBoundingClientRect();
	for (let x = 0; x < width; x++) {
		for (let y = 0; y < height; y++) {
			const [red, , blue, alpha] = data.subarray(4 * (y * width + x));
			const isBlue = alpha > 200 && blue - red > 120;
			if (isBlue) return [box.x + x / devicePixelRatio + 4, box.y + y / devicePixelRatio];
		}
	}
}`

func (b *tab) clickFairest(chart string) {
	b.t.Helper()
	var x, y float64
	_, err := fmt.Sscanf(b.eval(leftmostPoint, chart), "%f,%f", &x, &y)
	b.must(err)
	b.do(chromedp.MouseClickXY(x, y))
}

func TestAPointOfTheCurveShowsItsPlan(t *testing.T) {
	b, _ := open(t)
	cheapest := b.assignment()
	b.click("Cost against fairness")
	b.curve("whole curve has 7 points")
	b.clickFairest("curve")
	b.result(`365.*Optimal with each agent's Hours limited to 16`)
	if b.assignment() == cheapest {
		t.Error("the table still shows the cheapest plan")
	}
	b.press(kb.ArrowRight)
	b.result("325")
	b.press(kb.End)
	b.result("265")
	b.click("Fairer")
	b.result("275")
	b.choose("Measure of load", "jobs")
	b.curve("One plan")

	b.fill("Instance", rota)
	b.click("Find the curve again")
	b.curve("proved")
}

func TestTheCurveIsDrawnAsItIsFoundAndCanBeStopped(t *testing.T) {
	b, _ := open(t)
	b.click("Parameters")
	b.fill("Time limit (s)", "600")
	b.generate("d", "20", "200")
	b.click("Cost against fairness")
	b.see(`[aria-label=Curve][aria-busy=true]`, "points? so far")
	b.clickFairest("curve")
	b.result("limited to")
	b.click("Stop the curve")
	b.curve("found before the stop")
}

func TestTheLessonOnFairnessDrawsItsCurve(t *testing.T) {
	b, _ := open(t)
	b.eval(`() => { location.hash = "learn/fairness" }`)
	b.click("Run the experiment")
	b.curve("whole curve has 7 points")
	b.clickFairest("lesson-curve")
	b.see(".stepper", "cost 365, or 100 more")
	if bars := b.see(".lesson .board", "Ada"); !strings.Contains(bars, "16") {
		t.Errorf("the bars show %q", bars)
	}
}

// tourOfTheCurve shows a plan from the first example's curve, and leaves the page as it found it.
func tourOfTheCurve(b *tab, look func(name string)) {
	b.t.Helper()
	b.click("Cost against fairness")
	b.curve("proved")
	b.click("Fairer")
	b.result("275")
	look("curve")
	b.click("Cost against fairness")
	b.click("Solve")
	b.result("265")
}
