package app_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
)

const (
	unknownTitles = "Koszt,A,B,C,Dostępne\nAda,4,2,7,5\nBen,3,6,5,6\nWymagane,2,3,3,"
	wishes        = "Name,First choice,Second choice\nAnn,Art,Band\nBo,Art,Band\nCy,Art,Chess"
)

func expectVerdict(t *testing.T, p *tab, want string) {
	t.Helper()
	if got := p.solve(); !strings.Contains(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAMappingLastsThroughTypingLinksAndReloads(t *testing.T) {
	b := newBrowser(t)
	p := b.open(home)
	p.paste(unknownTitles)
	p.choose("Column Dostępne", "capacity")
	p.choose("Row Wymagane", "size")
	p.typeInto("Instance", strings.Replace(unknownTitles, "4,2,7", "1,2,7", 1))
	expectVerdict(t, p, "Total cost 8")
	expectVerdict(t, newBrowser(t).open(home+"#"+p.link()), "Total cost 8")
	p.reload()
	expectVerdict(t, p, "Total cost 8")

	// A role goes with the title that it was given to, and the others stay.
	p.typeInto("Instance", strings.Replace(p.value("Instance"), "Wymagane", "Wymagan", 1))
	p.expect(`The row "Wymagan"`)
	p.click("Size")
	expectVerdict(t, p, "Total cost 8")
}

// The file has the second choices first. Bo or Ann gets theirs, since the band has one place.
func TestAStoredLinkKeepsItsMapping(t *testing.T) {
	fragment, err := os.ReadFile("../link/testdata/v1.mapping.link")
	if err != nil {
		t.Fatal(err)
	}
	p := newBrowser(t).open(home + "#" + strings.TrimSpace(string(fragment)))
	expectVerdict(t, p, "Sum of squared ranks 6")
	if got := p.instance().MaxJobs; !slices.Equal(got, []int{2, 1, 1}) {
		t.Errorf("the places are %v", got)
	}
}

func TestASuspiciousNumberIsAskedAboutAndItsUseIsFlagged(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste("Cost,A,B,Max jobs\nAda,4,-1,1\nBen,3,6,1")
	p.expect(`The value -1 stands out`)
	expectVerdict(t, p, "Total cost 2")
	p.expect("This plan gives B to Ada at -1.")
	p.click("It means never")
	expectVerdict(t, p, "Total cost 10")
	if text := p.text(); strings.Contains(text, "stands out") || strings.Contains(text, "rests on a guess") {
		t.Error(text)
	}
}

func TestChoicesAreStillCountedAfterAnEdit(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(wishes)
	p.typeInto("For all", "1")
	p.choose("Choices count", "squared")
	expectVerdict(t, p, "Sum of squared ranks 9")
	err := p.app.Workspace().Edit(func(in *gap.Instance) error {
		in.MaxJobs[0] = 2
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range []*tab{p, newBrowser(t).open(home + "#" + p.link())} {
		expectVerdict(t, page, "Sum of squared ranks 6")
		page.expect("1st choice22nd choice1")
	}
}

func TestAHalfTypedPriceKeepsItsBox(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(wishes)
	p.click("1 place")
	p.typeInto("Price of an unlisted one", "1")
	p.expect("must be above 2")
	p.typeInto("Price of an unlisted one", "10")
	if in := p.instance(); in == nil || in.ForbiddenPairs() != 0 {
		t.Error(p.text())
	}
}

func TestSizesAloneShowNoCapacity(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste("Task,Hours\nA,2\nB,3\nC,4\n\nWorkers\nAnn\nBo")
	expectVerdict(t, p, "load 5")
	p.click("By agent")
	if text := p.text(); strings.Contains(text, "1,000,000") {
		t.Error(text)
	}
}
