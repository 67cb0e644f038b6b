//go:build browser

package e2e

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"gaplab/core/format"
	"gaplab/core/solve"
	"gaplab/site/examples"
	"gaplab/site/ui/form"
)

// atTheStart is the position once the steps have been counted.
const atTheStart = `Step 1 of \d`

var fiveRegions = []string{"Decision", "Loads", "Method", "State", "Convergence"}

// race chooses a rival, and waits until the whole race is known.
func (b *tab) race(rival string) {
	b.t.Helper()
	b.choose("Race against", rival)
	b.see("#position", "Work")
	b.eval(`() => until(() => !document.querySelector(".fetching"), "the end of the wait")`)
}

// replayRun solves with an algorithm, and opens the stage.
func (b *tab) replayRun(algorithm string) {
	b.t.Helper()
	b.choose("Algorithm", algorithm)
	b.click("Solve")
	b.result(".")
	b.click("Replay")
	b.see("#position", atTheStart)
}

// atProjector opens the page at a projector's size, in large type.
func atProjector(t *testing.T) *tab {
	t.Helper()
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.do(chromedp.EmulateViewport(1280, 720))
	b.visit(server.URL + subFolder + "?present=1")
	b.result("Optimal")
	return b
}

func TestSteppingBackRestoresTheAssignment(t *testing.T) {
	b, _ := open(t)
	b.replayRun("rssa")
	b.see("#narration", "Start from")
	if focused := b.eval("() => document.activeElement.id"); focused != "stage" {
		t.Errorf("the focus is on %q", focused)
	}
	places := func() string {
		return b.eval(`() => [...document.querySelectorAll(".chip")].map((chip) => chip.style.cssText)`)
	}
	start := places()
	b.click("Step forward")
	b.see("#narration", "(Swap|Move) .* accepted")
	if places() == start {
		t.Error("a step moved nothing")
	}
	b.see(`.pseudocode [aria-current=step]`, "Accept")
	b.press("n" + kb.End + kb.Home)
	b.see("#position", atTheStart)
	if places() != start {
		t.Error("Home does not restore the start")
	}
	b.press(kb.ArrowRight + kb.ArrowRight)
	b.see("#position", "Step 3 of")
	b.press(kb.ArrowLeft + kb.ArrowLeft)
	b.see("#position", atTheStart)
	if places() != start {
		t.Error("stepping back does not restore the assignment")
	}
	b.choose("Speed", "30")
	b.click("Play")
	b.see("#position", `Step \d\d+ of`)
	b.click("Pause")
	b.click("Close the replay")
	b.eval(`() => until(() => document.activeElement.id === "open-replay", "the focus on Replay")`)
}

func TestTheStageFillsTheScreenInNormalTypeAndSpellsOutNames(t *testing.T) {
	b, _ := open(t)
	b.do(chromedp.EmulateViewport(1280, 720))
	const name = "A job with a name that no bar has room for"
	b.fill("Instance", `{"jobs":["`+name+`","B","C"],"cost":[[1,2,3],[3,2,1]],
		"resources":[{"demand":[1,9,9],"capacity":10}]}`)
	b.replayRun("ts1")
	b.expectFit("normal type", fiveRegions...)
	spelled := b.eval(`() => {
		const chip = document.querySelector(".chip");
		chip.focus();
		return getComputedStyle(chip, "::after").content;
	}`)
	if !strings.Contains(spelled, name) {
		t.Errorf("a tapped job shows %s", spelled)
	}
}

// misfits lists what keeps the named regions from being whole on one screen, and from filling it.
const misfits = `async (names) => {
	await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
	for (const animation of document.getAnimations()) animation.finish();
	const faults = [];
	const box = (element) => element.getBoundingClientRect();
	const holds = (outer, inner) =>
		inner.left >= outer.left - 1 && inner.top >= outer.top - 1 &&
		inner.right <= outer.right + 1 && inner.bottom <= outer.bottom + 1;
	const scrolls = (e) => e.scrollHeight > e.clientHeight + 1 || e.scrollWidth > e.clientWidth + 1;
	if (scrolls(document.documentElement)) faults.push("the page scrolls");
	let area = 0;
	for (const name of [...names, "Result"]) {
		const role = name === "Result" ? "status" : "region";
		const part = document.querySelector("[role=" + role + "][aria-label='" + name + "']");
		if (!part || !holds(new DOMRect(0, 0, innerWidth, innerHeight), box(part))) {
			faults.push(name + " is not whole on the screen");
			continue;
		}
		area += box(part).width * box(part).height;
		for (const inner of part.querySelectorAll(".sentence, button, input, .bar, .heat, .chart, #lit-line")) {
			const frame = inner.closest(".pane, .scroller") ?? part;
			if (!holds(box(frame), box(inner)) || inner.matches("p") && scrolls(inner))
				faults.push(name + " clips " + (inner.className || inner.id || inner.tagName));
			if (inner.matches(".chart") && box(inner).height < 130) faults.push(name + " squeezes its chart");
		}
	}
	if (area < 0.75 * innerWidth * innerHeight) faults.push("much of the screen is empty");
	return [...new Set(faults)].join("; ");
}`

func (b *tab) expectFit(moment string, regions ...string) {
	b.t.Helper()
	if faults := b.eval(misfits, regions); faults != "" {
		b.t.Errorf("%s: %s", moment, faults)
	}
}

// slideTo drags the slider to a share of its length, and waits until the stage is there.
func (b *tab) slideTo(share float64) {
	b.t.Helper()
	b.eval(`async (share) => {
		const slider = await control("Step");
		const position = () => document.getElementById("position").textContent;
		const before = position();
		slider.value = Math.round(share * slider.max);
		slider.dispatchEvent(new Event("input", { bubbles: true }));
		await until(() => position() !== before, "another step");
	}`, share)
}

func TestEveryMethodFitsAProjector(t *testing.T) {
	b := atProjector(t)
	// Without a limit, some methods would run for seconds.
	b.click("Parameters")
	b.fill("Iterations", "3000")
	left := solve.Algorithms()
	for _, example := range examples.All() {
		document, err := format.ReadText(example.Text, nil)
		b.must(err)
		isFit := func(a *solve.Algorithm) bool { return a.WhyNot(document.Entries[0].Instance) == "" }
		if !slices.ContainsFunc(left, isFit) {
			continue
		}
		b.example(example.Name)
		b.result(".")
		for _, algorithm := range left {
			if !isFit(algorithm) {
				continue
			}
			b.replayRun(algorithm.ID)
			b.see(".stage h2", regexp.QuoteMeta(form.VariantName(algorithm.ID, nil)))
			b.expectFit(algorithm.ID+" at its start", fiveRegions...)
			b.slideTo(0.6)
			b.expectFit(algorithm.ID+" on its way", fiveRegions...)
			b.screenshot("stage-" + algorithm.ID)
			b.click("Close the replay")
		}
		left = slices.DeleteFunc(left, isFit)
	}
	if len(left) > 0 {
		t.Errorf("no example suits %s", left[0].ID)
	}
}

func TestARaceFitsAProjector(t *testing.T) {
	b := atProjector(t)
	b.replayRun("rssa")
	b.race("ts1")
	regions := []string{"RSSA: annealing with resets", "TS1: tabu search", "Decision", "Convergence"}
	b.slideTo(0.5)
	b.expectFit("half way", regions...)
	b.screenshot("race")
	b.click("Last step")
	b.result("wins: both reach 265")
	b.expectFit("at the end", regions...)
	b.screenshot("race-end")
}

// tourOfTheStage replays the run that has just ended, races it, and returns to Solve.
func tourOfTheStage(b *tab, look func(name string)) {
	b.t.Helper()
	b.click("Replay")
	b.see("#position", atTheStart)
	b.click("Next improvement")
	b.click("Step forward")
	look("replay")
	b.race("rssa")
	b.click("Last step")
	b.result("wins")
	look("race")
	b.click("Close the replay")
}
