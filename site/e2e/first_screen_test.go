//go:build browser

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// obscured says what keeps an element from being seen whole without scrolling, or gives "".
const obscured = `async (selector) => {
	const element = await until(() => document.querySelector(selector), selector);
	const box = element.getBoundingClientRect();
	if (!box.width || box.top < 0 || box.left < 0 || box.bottom > innerHeight || box.right > innerWidth) {
		return "it lies at " + JSON.stringify(box);
	}
	const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
	return element.contains(top) ? "" : "it is under " + top.outerHTML.slice(0, 80);
}`

func (b *tab) expectOnScreen(selectors ...string) {
	b.t.Helper()
	for _, selector := range selectors {
		if fault := b.eval(obscured, selector); fault != "" {
			b.t.Errorf("%s is not in view: %s", selector, fault)
		}
	}
}

func TestTheFirstScreen(t *testing.T) {
	b, _ := open(t)
	b.do(chromedp.EmulateViewport(1280, 720))
	b.see("#problem", `Give each of 9 jobs .* to one of 4 agents`)
	b.see("#outcome", "quick searches")
	b.expectOnScreen("#problem", "#pair-0-0", "#pair-3-8", "textarea", "#solve-button", "#result", "#convergence",
		"[aria-label=Assignment] tbody tr:nth-child(4)")
	const lit = `() => [...document.querySelectorAll(".overview td")]
		.filter((cell) => getComputedStyle(cell).backgroundColor !== "rgba(0, 0, 0, 0)" && cell.firstElementChild)
		.reduce((sum, cell) => sum + Number(cell.firstElementChild.firstChild.data), 0)`
	if sum := b.eval(lit); sum != "265" {
		t.Errorf("the lit cells add up to %s", sum)
	}

	const solveTop = `() => document.getElementById("solve-button").getBoundingClientRect().top`
	before := b.eval(solveTop)
	for text, reading := range map[string]string{
		rota: "2 agents", `{"cost":[` + strings.Repeat("[1,2],", 19) + `[1,2]]}`: "20 agents", "?": "^(?!Read as).",
	} {
		b.fill("Instance", text)
		b.see("#reading", reading)
		if top := b.eval(solveTop); top != before {
			t.Errorf("pasting %q moves Solve from %s to %s", text, before, top)
		}
	}
	b.example("Office week")

	// Solve and the result stay in view while the instance's card is at its longest.
	for _, editor := range []string{"Columns", "Grid"} {
		b.click(editor)
		b.eval("() => scrollTo(0, 0)")
		b.expectOnScreen("#solve-button", "#result")
	}
	b.click("Grid")

	b.do(chromedp.EmulateViewport(390, 720))
	b.eval("() => scrollTo(0, 0)")
	b.expectOnScreen("#problem", "#result", "#solve-button")
	const isFirst = `() => outcome.getBoundingClientRect().bottom <=
		document.querySelector(".instance").getBoundingClientRect().top`
	if b.eval(isFirst) != "true" {
		t.Error("on a phone the instance comes before the result")
	}
}

// Browsers before 2024 drop every colour that is written with light-dark().
func TestBothThemesWorkWithoutLightDark(t *testing.T) {
	b, _ := open(t)
	const rules = `() => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])
		.filter((rule) => rule.cssText.includes("light-dark(")).map((rule) => rule.cssText)`
	if found := b.eval(rules); found != "" {
		t.Errorf("the styles have %s", found)
	}
	const chipColour = `() => getComputedStyle(document.querySelector(".chip")).backgroundColor`
	light := b.eval(chipColour)
	b.click("Dark")
	if dark := b.eval(chipColour); light != "rgb(201, 225, 246)" || dark != "rgb(42, 77, 117)" {
		t.Errorf("a job's bar is %s by day and %s by night", light, dark)
	}
}
