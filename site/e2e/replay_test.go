//go:build browser

package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestSteppingBackRestoresTheAssignment(t *testing.T) {
	b, _ := open(t)
	b.choose("Algorithm", "rssa")
	b.click("Solve")
	b.result("rssa")
	b.click("Replay")
	b.see("#narration", "Start from")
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
	b.press("n" + kb.Home)
	if places() != start {
		t.Error("Home does not restore the start")
	}
	b.press(kb.ArrowRight + kb.ArrowRight + kb.ArrowLeft + kb.ArrowLeft)
	if places() != start {
		t.Error("stepping back does not restore the assignment")
	}
	b.choose("Speed", "30")
	b.click("Play")
	b.see(".result", `Step \d\d+ of`)
	b.click("Pause")
}

// tourOfTheStage replays the run that has just ended, and returns to Solve.
func tourOfTheStage(b *tab, look func(name string)) {
	b.t.Helper()
	b.click("Replay")
	b.click("Next improvement")
	b.click("Step forward")
	b.click("In mathematical notation")
	look("replay")
	b.click("Close the replay")
}
