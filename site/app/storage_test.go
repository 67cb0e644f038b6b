package app_test

import (
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"

	"gaplab/site/link"
)

const version1Key = "gaplab.work"

func golden(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// work returns the source, the settings and the study that a tab has open.
func (p *tab) work() link.Work {
	p.t.Helper()
	p.navigate("compare")
	work, err := link.Decode(p.link())
	if err != nil {
		p.t.Fatal(err)
	}
	p.navigate("solve")
	return link.Work{Source: p.app.Workspace().Current().Source(), Settings: work.Settings, Study: work.Study}
}

// expectVersion1 holds a tab to the golden file of version 1, which sets every field.
func (p *tab) expectVersion1() {
	p.t.Helper()
	saved, err := link.Restore(golden(p.t, "../link/testdata/v1.storage.json"))
	if err != nil {
		p.t.Fatal(err)
	}
	want := link.Work{Source: saved.Work.Source, Settings: saved.Work.Settings, Study: saved.Work.Study}
	want.Source.Own = false
	if got := p.work(); !reflect.DeepEqual(got, want) {
		p.t.Fatalf("the page has\n%s\nnot\n%s", link.JSON(got), link.JSON(want))
	}
	p.click("Undo")
	p.expectText(saved.Earlier.Text)
	p.click("Redo")
	if instances, studies := p.names("Instances"), p.names("Studies"); len(instances) != 2 || len(studies) != 1 {
		p.t.Fatalf("My work has %q and %q", instances, studies)
	}
}

func TestVersion1IsMigratedWholeAndOnce(t *testing.T) {
	old := golden(t, "../link/testdata/v1.storage.json")
	b := newBrowser(t)
	b.storage.Memory[version1Key] = old
	p := b.open(home)
	p.expectVersion1()
	p.reload()
	p.expectVersion1()
	b.open(home).expectVersion1()
	b.open(sibling).expectVersion1()
	p.act(p.myWork("Studies")[0], "Delete")
	// A tab of the last release saves again.
	b.storage.Memory[version1Key] = strings.Replace(old, `"text":"mine"`, `"text":"mine too"`, 1)
	p.reload()
	if instances, studies := p.names("Instances"), p.names("Studies"); len(instances) != 3 || len(studies) != 0 {
		t.Errorf("My work has %q and %q", instances, studies)
	}
}

func TestVersion1OfAnExampleMakesNoEntry(t *testing.T) {
	example := newBrowser(t).open(home)
	example.choose("Examples", "1")
	example.choose("Algorithm", "ts1")
	b := newBrowser(t)
	b.storage.Memory[version1Key] = link.JSON(link.Saved{Version: 1, Work: example.work()})
	p := b.open(home)
	p.reload()
	if !reflect.DeepEqual(p.work(), example.work()) {
		t.Errorf("the page has %s", link.JSON(p.work()))
	}
	p.expectNames("Instances")
	p.expectNames("Studies")
}

func TestVersion1WithNoRoomToCopyStaysWithinReach(t *testing.T) {
	text := rota + strings.Repeat(" ", 10_000)
	old := link.JSON(link.Saved{Version: 1, Work: link.Work{Source: link.Source{Text: text, Own: true}}})
	b := newBrowser(t)
	b.storage.Memory[version1Key] = old
	b.storage.quota = 15_000
	p := b.open(home)
	p.reload()
	p.expectText(text)
	p.choose("Examples", "1")
	p.reload()
	p.act(p.myWork("Instances")[0], "Open")
	p.expectText(text)
	if b.storage.Memory[version1Key] != old {
		t.Error("the last release's work has changed")
	}
	p.act(p.myWork("Instances")[0], "Delete")
	p.reload()
	p.expectNames("Instances")
	if b.storage.used() > len(text) {
		t.Error("deleting the work gives no room")
	}
}

func TestUnreadableSavedWorkIsKept(t *testing.T) {
	const later = `{"version":2,"work":{}}`
	b := newBrowser(t)
	b.storage.Memory[version1Key] = later
	p := b.open(home)
	p.expect("newer GAP Lab")
	p.expect("Optimal")
	p.paste(rota)
	p.settle()
	if b.storage.Memory[version1Key] != later {
		t.Errorf("storage holds %q", b.storage.Memory)
	}
}

// The golden file never changes. It holds the keys of a site in /courses/gap/.
func TestVersion2OpensWhole(t *testing.T) {
	b := newBrowser(t)
	if err := json.Unmarshal([]byte(golden(t, "../library/testdata/v2.storage.json")), &b.storage.Memory); err != nil {
		t.Fatal(err)
	}
	p := b.open(home)
	p.expectNames("Instances", "Spring", "Vans")
	p.expectNames("Studies", "Comparing ls1fa, rssa, ts1, grasp")
	want := plain{
		Resource: "Hours",
		Agents: []plainAgent{
			{
				Name: "Van", Limit: nothing, Capacity: 5, Opening: nothing,
				Pairs: []plainPair{{1, 2, false}, {99, 3, true}},
			},
			{Name: "Van", Limit: 1, Capacity: 6, Opening: nothing, Pairs: []plainPair{{30, 2, false}, {40, 3, false}}},
		},
		Jobs: []plainJob{{Pin: 0, Price: nothing, Need: 1}, {Pin: nothing, Price: 7, Need: 1}},
	}
	work := p.work()
	got := plainOf(p.instance())
	if !reflect.DeepEqual(got, want) || !strings.Contains(p.value("Instance"), "Max jobs") {
		t.Errorf("the instance is %s, shown as\n%s", got, p.value("Instance"))
	}
	wantFiles := []link.File{{Name: "two.txt", Text: files}}
	if work.Settings.Parameters["tenure"] != "5" || !reflect.DeepEqual(work.Study.Files, wantFiles) {
		t.Errorf("the forms are %s", link.JSON(work))
	}
	p.click("Undo")
	p.expectText(vans)
}
