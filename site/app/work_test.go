package app_test

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/site/ui"
)

const (
	rota  = `{"name":"Rota","agents":["Ada","Ben"],"cost":[[1,99],[3,4]],"maxJobs":2}`
	vans  = `{"name":"Vans","cost":[[5,6,7]]}`
	files = "2\n1 1 1 1 1\n1 1 2 2 2"
)

func (p *tab) expectNames(list string, want ...string) {
	p.t.Helper()
	if got := slices.Sorted(slices.Values(p.names(list))); !slices.Equal(got, want) {
		p.t.Fatalf("My work has the %s %q, not %q", list, got, want)
	}
}

func (p *tab) expectText(want string) {
	p.t.Helper()
	if got := p.value("Instance"); got != want {
		p.t.Fatalf("the instance is %q, not %q", got, want)
	}
}

func TestAForbiddenPairKeepsItsCostOverAReload(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(rota)
	pressing(1, firstJobColumn+1, "Forbid pair")(p)
	p.reload()
	pressing(1, firstJobColumn+1, "Allow pair")(p)
	if in := p.instance(); in.Cost[0][1] != gap.Whole(99) || in.ForbiddenPairs() > 0 {
		t.Errorf("the instance is %+v", in)
	}
}

func TestWorkComesBackThoughTheTabsLastNoteIsLost(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(trio)
	for began := p.elapsed; len(p.queue) > 0 && p.queue[0].due < began+100*time.Millisecond; {
		p.wait(1)
	}
	noted := maps.Clone(p.session)
	p.click("pair-1-0")
	p.app.Leave()
	p.session = noted
	p.reload()
	if in := p.instance(); len(in.Jobs) != 3 || in.Pin(0) != 1 {
		t.Errorf("the page opens on %+v", in)
	}
}

func TestAnEditedExampleLeavesOwnWorkAlone(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(rota)
	p.choose("Examples", "0")
	p.settle()
	p.expect("“Rota” is kept in My work")
	p.click("Pin Audit to Dev")
	p.reload()
	p.expect("1 pin")
	p.expectNames("Instances", "Office week", "Rota")
	p.click("Undo")
	p.expectText(rota)
}

func TestTypingContinuesWorkAndPastingBeginsNew(t *testing.T) {
	p := newBrowser(t).open(home)
	for end := range len(rota) + 1 {
		p.typeInto("Instance", rota[:end])
		p.settle()
	}
	p.expectNames("Instances", "Rota")
	p.typeInto("Instance", strings.Replace(rota, "Rota", "Spring rota", 1))
	p.settle()
	p.expectNames("Instances", "Spring rota")
	p.paste(strings.Replace(rota, "99", "98", 1))
	p.typeInto("Instance", "")
	p.typeInto("Instance", vans)
	p.drop("vans.json", vans)
	p.settle()
	p.expectNames("Instances", "Rota", "Spring rota", "Vans")
}

func TestAnEditKeepsWhatElseTheTextHeld(t *testing.T) {
	p := newBrowser(t).open(home)
	p.drop("two.txt", files)
	p.setCell(costSheet, 1, firstJobColumn, "7")
	p.reload()
	p.expectNames("Instances", "Untitled", "two")
}

func TestOpenRenameAndDelete(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(rota)
	p.choose("Algorithm", "ts1")
	p.paste(vans)
	p.choose("Algorithm", "mth")
	p.act(p.myWork("Instances")[1], "Rename")
	p.typeInto("Name", " <b>Week 1</b> ")
	p.fire(p.control("Name"), "keydown", ui.Event{Key: "Enter"})
	p.reload()
	p.myWork("Instances")
	p.click("Open <b>Week 1</b>")
	p.expectText(rota)
	if algorithm := p.value("Algorithm"); algorithm != "ts1" {
		t.Errorf("it opens with %s", algorithm)
	}
	p.setCell(costSheet, 1, firstJobColumn, "2")
	p.expectNames("Instances", "<b>Week 1</b>", "Vans")
	p.click("Delete Vans")
	p.click("Bring it back")
	p.click("Delete <b>Week 1</b>")
	p.choose("Algorithm", "auto")
	p.reload()
	p.expectNames("Instances", "Vans")
}

func TestOtherTabsAndCopiesOverwriteNothing(t *testing.T) {
	b := newBrowser(t)
	first, second, copied := b.open(home), b.open(home), b.open(sibling)
	first.paste(rota)
	first.settle()
	second.choose("Algorithm", "ts1")
	second.settle()
	copied.paste(vans)
	copied.settle()
	first.reload()
	first.expectText(rota)
	if algorithm := first.value("Algorithm"); algorithm != "auto" {
		t.Errorf("the first tab has the second's algorithm, %s", algorithm)
	}
	b.open(home + "index.html").expectText(rota)
	b.open(sibling).expectNames("Instances", "Vans")
}

func TestTwoTabsOnOneInstanceKeepAVersionEach(t *testing.T) {
	b := newBrowser(t)
	first := b.open(home)
	first.paste(rota)
	first.settle()
	second := b.open(home)
	second.setCell(costSheet, 1, firstJobColumn, "2")
	second.settle()
	first.app.Sync()
	first.expect("kept as “Rota (2)”")
	first.reload()
	first.expectText(rota)
	if cost := b.open(home).instance().Cost[0][0]; cost != gap.Whole(2) {
		t.Errorf("a new tab opens on the cost %s, not on the latest change", cost)
	}
}

func TestASleepingTabKeepsItsVersionButNotWhatWasDeleted(t *testing.T) {
	b := newBrowser(t)
	asleep := b.open(home)
	asleep.paste(rota)
	asleep.settle()
	other := b.open(home)
	other.setCell(costSheet, 1, firstJobColumn, "2")
	other.act(other.myWork("Instances")[0], "Delete")
	asleep.reload()
	asleep.expectText(rota)
	other.app.Sync()
	other.act(other.myWork("Instances")[0], "Delete")
	asleep.reload()
	asleep.expectNames("Instances")
}

func TestATabKeepsItsVersionOfWhatWasDeletedAndBroughtBack(t *testing.T) {
	b := newBrowser(t)
	first := b.open(home)
	first.paste(rota)
	first.settle()
	second := b.open(home)
	second.act(second.myWork("Instances")[0], "Delete")
	first.app.Sync()
	second.click("Bring it back")
	second.setCell(costSheet, 1, firstJobColumn, "2")
	second.settle()
	first.reload()
	first.expectText(rota)
}

func TestALinkToAStudyKeepsTheOwnStudysFiles(t *testing.T) {
	sender := newBrowser(t).open(home + "#compare")
	sender.typeInto("Seeds", "1")
	sender.typeInto("How many", "1")
	p := newBrowser(t).open(home + "#compare")
	p.drop("mine.txt", files)
	p.navigate(sender.link())
	p.settle()
	p.expect("Done: 4 runs")
	p.typeInto("Seeds", "2")
	p.reload()
	p.act(p.myWork("Studies")[1], "Open")
	p.expect("mine.txt")
}

func TestAnEmbeddedPageLeavesStorageAlone(t *testing.T) {
	b := newBrowser(t)
	owner := b.open(home)
	owner.paste(rota)
	owner.settle()
	before := maps.Clone(b.storage.Memory)
	embedded := b.open(home + "?embed=1")
	embedded.expect("4 agents")
	embedded.paste(vans)
	embedded.reload()
	if !maps.Equal(before, b.storage.Memory) || len(embedded.session) > 0 {
		t.Errorf("storage holds %q and %q", b.storage.Memory, embedded.session)
	}
}

func TestFullStorageLosesNothingAndRecovers(t *testing.T) {
	padding := strings.Repeat(" ", 10_000)
	b := newBrowser(t)
	b.storage.quota = 15_000
	p := b.open(home)
	p.paste(rota + padding)
	p.settle()
	// There is room for the edited text, but not beside the old.
	edited := strings.Replace(rota, "99", "98", 1) + padding
	p.typeInto("Instance", edited)
	p.reload()
	p.expectText(edited)
	p.paste(vans + padding)
	p.choose("Examples", "1")
	p.settle()
	p.expect("not being saved, because browser storage is full")
	b.copied().open(home).expectNames("Instances", "Rota")
	p.expectNames("Instances", "Rota", "Vans")
	p.expect("Not saved")
	p.click("Delete Rota")
	if strings.Contains(p.text(), "not being saved") {
		t.Error("the warning stays although there is room")
	}
	b.open(home).expectNames("Instances", "Vans")
}

func TestWorkThatFindsRoomLaterSurvivesAReload(t *testing.T) {
	padding := strings.Repeat(" ", 10_000)
	p := newBrowser(t).open(home)
	p.storage.quota = 15_000
	p.paste(rota + padding)
	p.paste(vans + padding)
	p.myWork("Instances")
	p.click("Delete Rota")
	p.reload()
	p.expectText(vans + padding)
}

func TestALargeLinkTakesNoRoomFromOwnWork(t *testing.T) {
	padding := strings.Repeat(" ", 200_000)
	sender := newBrowser(t).open(home)
	sender.paste(vans + padding)
	b := newBrowser(t)
	b.storage.quota = 300_000
	linked, own := b.open(home+"#"+sender.link()), b.open(home)
	own.paste(rota + padding)
	own.reload()
	own.expectText(rota + padding)
	linked.navigate("solve")
	linked.reload()
	linked.expectText(vans + padding)
}
