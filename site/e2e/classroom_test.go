//go:build browser

package e2e

import (
	"regexp"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"gaplab/site/lessons"
)

func TestTryingByHand(t *testing.T) {
	b, _ := open(t)
	b.click("Try it yourself")
	b.eval(`async () => {
		const init = { dataTransfer: new DataTransfer(), bubbles: true, cancelable: true };
		(await control("Audit")).dispatchEvent(new DragEvent("dragstart", init));
		(await control("Dev")).dispatchEvent(new DragEvent("drop", init));
	}`)
	b.click("Backup")
	b.click("Chloe")
	// The focus is now on the next job: Enter takes it up, and a digit gives it away.
	for _, agent := range "223411" {
		b.press(kb.Enter + string(agent))
	}
	b.press(kb.Enter + "1")
	b.see("#standing", `Ada uses \d+ of Hours but has 20`)
	b.press(kb.Enter + "2")
	b.click("Compare with the optimum")
	b.see("#standing", "265, and everything fits. That is optimal")
	b.click("Go on from here with TS1: tabu search")
	b.result("265.*TS1")
	b.click("Replay")
	b.see("#narration", "Start from the given assignment")
}

func TestEveryLesson(t *testing.T) {
	b, _ := open(t)
	for _, lesson := range lessons.All() {
		b.click("Learn")
		b.click(lesson.Title)
		b.see("article h2", lesson.Title)
		b.click("Run the experiment")
		b.see("#finding", regexp.QuoteMeta(lesson.Finding))
		if lesson.Curve != "" {
			b.curve("proved")
		}
		for _, choice := range lesson.Choices {
			b.click(choice.Text)
			if choice.Right {
				b.see("#reply", "^Right")
			} else {
				b.see("#reply", "^Not quite")
			}
		}
		b.screenshot("lesson-" + lesson.ID)
		if trial := lesson.Trials[0]; trial.Algorithm == "auto" {
			b.click("Open: " + trial.Label)
			b.result("Optimal")
		} else {
			b.click("Replay: " + trial.Label)
			b.see("#narration", ".")
		}
	}
}
