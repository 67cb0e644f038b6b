package app_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"gaplab/core/experiment"
	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/ui"
)

// openStudy follows a link to a short study of the first example.
func openStudy(t *testing.T, study link.Study) *tab {
	t.Helper()
	study.On, study.Seeds, study.Budget, study.Iterations = "current", "1", "iterations", "20"
	return newBrowser(t).open(linkTo(t, link.Work{View: link.CompareView, Study: &study}))
}

func (p *tab) sharedStudy() *link.Study {
	p.t.Helper()
	work, err := link.Decode(p.link())
	if err != nil {
		p.t.Fatal(err)
	}
	return work.Study
}

func (p *tab) expectVariants(want ...string) {
	p.t.Helper()
	if got := p.sharedStudy().Variants; !slices.Equal(got, want) {
		p.t.Fatalf("a link holds %q, want %q", got, want)
	}
}

func (p *tab) expectIn(name, text string) {
	p.t.Helper()
	if got := textOf(p.control(name)); !strings.Contains(got, text) {
		p.t.Fatalf("%s says %q, want %q", name, got, text)
	}
}

func (p *tab) swatchesIn(name string) (colours []string) {
	for _, n := range usable(p.control(name)) {
		if strings.HasPrefix(attr(n, "class"), "swatch") {
			colours = append(colours, attr(n, "style"))
		}
	}
	return colours
}

func TestALinksParametersAreInTheForm(t *testing.T) {
	const name = "TS1: tabu search (Restriction R2, Tenure 5)"
	p := openStudy(t, link.Study{Variants: []string{"ts1:tenure=5:restriction=r2", "ts1", "ts1"}})
	p.expectIn("Comparison", name)
	p.expectIn("Comparison", "TS1: tabu search #2")
	p.expectIn("contender-1", "Restriction R2, Tenure 5")
	p.expectVariants("ts1:tenure=5:restriction=r2", "ts1", "ts1")
	p.click("Parameters of " + name)
	if p.value("Tenure") != "5" || p.value("Restriction") != "R2" {
		t.Errorf("the form has %s and %s", p.value("Tenure"), p.value("Restriction"))
	}
	p.choose("Restriction", "R1")
	p.typeInto("Patience", "2n")
	p.expectVariants("ts1:patience=2n:tenure=5", "ts1", "ts1")
}

func TestABadContenderIsExplainedAndKept(t *testing.T) {
	for variant, fault := range map[string]string{
		"ts1:tenure=soon":    `Tenure is "soon", but must be a whole number from`,
		"ts1:restriction=R9": `Restriction is "R9", but must be one of the choices`,
		"ts1:tenur=5":        `cannot use the setting "tenur=5"`,
		"auto:5":             `cannot use the setting "5"`,
		"tabu:tenure=5":      `no algorithm called "tabu"`,
	} {
		p := openStudy(t, link.Study{Variants: []string{"mth", variant}})
		p.expectIn("contender-2", fault)
		p.expect("cannot run")
		p.expectVariants("mth", variant)
	}
	p := openStudy(t, link.Study{Variants: []string{"ts1:tenur=5:restriction=R9"}})
	p.expectIn("Restriction", "R9 (unknown)")
	p.choose("Restriction", "R2")
	p.expectVariants("ts1:restriction=R2:tenur=5")
	p.click("Drop that setting")
	for _, typed := range []string{"5:", "5:patience=3", " 5 ", "%3A", "=", "5"} {
		if p.typeInto("Tenure", typed); p.value("Tenure") != typed || p.value("Patience") != "" {
			t.Errorf("typing %q leaves %q and %q", typed, p.value("Tenure"), p.value("Patience"))
		}
	}
	p.click("Run")
	p.settle()
	p.expect("Done: 1 run")
}

func TestAContenderKeepsItsColour(t *testing.T) {
	p := openStudy(t, link.Study{Variants: []string{"mth", "ts1", "grasp"}})
	before := p.swatchesIn("Comparison")
	p.removeContenders("mth")
	p.choose("Add an algorithm", "rssa")
	p.click("Run")
	p.settle()
	want := []string{before[1], before[2], before[0]}
	for _, place := range []string{"Algorithms to compare", "Comparison", "Runs"} {
		if got := p.swatchesIn(place); !slices.Equal(got, want) {
			t.Errorf("%s has %q, want %q", place, got, want)
		}
	}
}

// expectNoIDs looks through the texts and charts of the page for an algorithm's id.
func (p *tab) expectNoIDs() {
	p.t.Helper()
	var texts []string
	for _, n := range usable(p.app.View()) {
		texts = append(texts, n.Text, attr(n, "aria-label"), attr(n, "title"))
		if n.Chart != nil {
			texts = append(texts, n.Chart.Options())
		}
	}
	all := strings.Join(texts, "\n")
	for _, algorithm := range solve.Algorithms() {
		if found := regexp.MustCompile(`.{0,30}\b` + algorithm.ID + `\b`).FindString(all); found != "" {
			p.t.Errorf("the page says %q", found)
		}
	}
}

func TestAStudySpeaksInNames(t *testing.T) {
	p := openStudy(t, link.Study{Variants: []string{"ls1fa", "rssa:runs=1", "cattrysse-sa"}})
	p.expect("cannot be told apart")
	p.expectNoIDs()
	p.click("Tune")
	p.click("Run")
	p.settle()
	p.expect("TS1: tabu search (tuned)")
	p.expectIn("Response table", "(First that improves)")
	p.expectNoIDs()
	p.choose("Instances", "family")
	p.choose("Kind", "bottleneck")
	p.click("Run")
	p.expect("TS1: tabu search does not apply")
	p.expect("use Auto, Exact branch and bound, MITS or Plain tabu search.")
	p.expectNoIDs()
}

func TestTuneTakesLevelsByTheirLabels(t *testing.T) {
	p := openStudy(t, link.Study{Tune: true, Base: "ts1", Factors: []experiment.Factor{
		{Name: "tenure", Levels: []string{"2", "soon"}}, {Name: "selection", Levels: []string{"best", "first"}},
	}})
	p.expectIn("Parameters to vary", `Tenure is "soon"`)
	p.typeInto("Values of Tenure", "2 4, 8")
	p.click("Run")
	p.expect("Selection has 2 values, but each parameter needs three")
	p.choose("Value 3 of Selection", "best")
	tenure := func() *ui.Node { return p.all(func(n *ui.Node) bool { return attr(n, "type") == "checkbox" })[0] }
	p.fire(tenure(), "change", ui.Event{})
	p.expect("1 parameter of TS1")
	p.fire(tenure(), "change", ui.Event{Checked: true})
	const want = `[{"name":"tenure","levels":["2","4","","8"]},{"name":"selection","levels":["best","first","best"]}]`
	if got := link.JSON(p.sharedStudy().Factors); got != want {
		t.Errorf("a link holds %s", got)
	}
	p.click("Run")
	p.settle()
	p.expect("The best values: Selection “")
}
