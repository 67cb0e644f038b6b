package app_test

import (
	"testing"

	"gaplab/site/compare"
	"gaplab/site/link"
	"gaplab/site/ui/form"
)

func (p *tab) removeContenders(ids ...string) {
	p.t.Helper()
	for _, id := range ids {
		p.click("Remove " + form.VariantName(id, nil))
	}
}

func TestAStudyRunsOnTeams(t *testing.T) {
	p := openOn(t, everyRule)
	p.navigate("compare")
	p.choose("Instances", "current")
	p.click("Run")
	p.expect("does not handle")
	p.removeContenders(compare.DefaultForm().Variants...)
	p.choose("Add an algorithm", "auto")
	p.choose("Add an algorithm", "exact")
	p.click("Run")
	p.settle()
	p.expect("Done")
	p.expect("proved")
}

func TestAStudysLinkNamesTheContendersThatHaveChanged(t *testing.T) {
	for caveat, study := range map[string]link.Study{
		"": {Variants: []string{"mth", "ts1:tenure=3"}},
		earlier + "Auto and Exact branch and bound,": {Variants: []string{"auto", "mth", "exact"}},
		earlier + "Ejection chains,":                 {Variants: []string{"ejection-chain", "ejection-chain:length=3"}},
	} {
		study.On = "current"
		study.Seeds = "1"
		p := newBrowser(t).open(linkTo(t, link.Work{View: link.CompareView, Study: &study}))
		p.expect("Done: ")
		p.expectCaveat(caveat)
		again := newBrowser(t).open(home + "#" + p.link())
		again.expect("Done: ")
		again.expectCaveat("")
	}
}
