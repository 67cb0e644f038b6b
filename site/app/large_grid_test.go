package app_test

import (
	"strconv"
	"testing"

	"gaplab/core/gap"
	"gaplab/site/workspace"
)

func TestAnEditOfALargeGridSurvivesAReloadAtAnyMoment(t *testing.T) {
	p := openOn(t, `{"generate":{"type":"c","agents":20,"jobs":900,"seed":1}}`)
	if p.app.Workspace().Current().Instance() == nil {
		t.Fatal(p.text())
	}
	// The text is written in one step, and stored in the next.
	for steps := range 3 {
		p.setCell(0, 2, 3, strconv.Itoa(700+steps))
		if size := p.app.Workspace().Current().Size(); size <= workspace.LargeText {
			t.Fatalf("an instance of %d bytes is not large", size)
		}
		p.wait(steps)
		p.reload()
		if cost := p.instance().Cost[1][2]; cost != gap.Whole(700+steps) {
			t.Errorf("after %d steps and a reload the cost is %s", steps, cost)
		}
	}
}
