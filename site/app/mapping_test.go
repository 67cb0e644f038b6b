package app_test

import (
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
)

const (
	unknownTitles = "Koszt,A,B,C,Dostępne\nAda,4,2,7,5\nBen,3,6,5,6\nWymagane,2,3,3,"
	wishes        = "Name,First choice,Second choice\nAnn,Art,Band\nBo,Art,Band\nCy,Art,Chess"
)

func TestAMappingLastsThroughTypingLinksAndReloads(t *testing.T) {
	b := newBrowser(t)
	p := b.open(home)
	p.paste(unknownTitles)
	p.choose("Column Dostępne", "capacity")
	p.choose("Row Wymagane", "size")
	p.typeInto("Instance", strings.Replace(unknownTitles, "4,2,7", "1,2,7", 1))
	p.expectVerdict("Total cost 8")
	newBrowser(t).open(home + "#" + p.link()).expectVerdict("Total cost 8")
	p.reload()
	p.expectVerdict("Total cost 8")

	// A role goes with the title that it was given to, and the others stay.
	p.typeInto("Instance", strings.Replace(p.value("Instance"), "Wymagane", "Wymagan", 1))
	p.expect(`The row "Wymagan"`)
	p.click("Size")
	p.expectVerdict("Total cost 8")
}

// The file has the second choices first. Bo or Ann gets theirs, since the band has one place.
func TestAStoredLinkKeepsItsMapping(t *testing.T) {
	p := newBrowser(t).open(released(t, "mapping"))
	p.expectVerdict("Sum of squared ranks 6")
	if got := p.instance().MaxJobs; !slices.Equal(got, []int{2, 1, 1}) {
		t.Errorf("the places are %v", got)
	}
}

func TestASuspiciousNumberIsAskedAboutAndItsUseIsFlagged(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste("Cost,A,B,Max jobs\nAda,4,-1,1\nBen,3,6,1")
	p.expect(`The value -1 stands out`)
	p.expectVerdict("Total cost 2")
	p.expect("This plan gives B to Ada at -1.")
	p.click("It means never")
	p.expectVerdict("Total cost 10")
	p.expectNo("stands out")
	p.expectNo("rests on a guess")
}

func TestChoicesAreStillCountedAfterAnEdit(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(wishes)
	p.typeInto("For all", "1")
	p.choose("Choices count", "squared")
	p.expectVerdict("Sum of squared ranks 9")
	err := p.app.Workspace().Edit(func(in *gap.Instance) error {
		in.MaxJobs[0] = 2
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range []*tab{p, newBrowser(t).open(home + "#" + p.link())} {
		page.expectVerdict("Sum of squared ranks 6")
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
	p.expectVerdict("load 5")
	p.click("By agent")
	p.expectNo("1,000,000")
}
