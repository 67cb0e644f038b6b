package app_test

import (
	"os"
	"strings"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/ui"
)

const (
	earlier = "Not an exact repeat: this link was made with an earlier version of "
	later   = "Not an exact repeat: this link was made with a later version of "
	// noCompanions is an address where no further runs follow a proof, so that the latest request is the link's.
	noCompanions = home + "?hide=chart"
	// farAhead is a revision that no algorithm has reached.
	farAhead = 1000
)

// released returns a golden link.
func released(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("../link/testdata/v1." + name + ".link")
	if err != nil {
		t.Fatal(err)
	}
	return noCompanions + "#" + string(data)
}

func linkTo(t *testing.T, work link.Work) string {
	t.Helper()
	work.Source = link.Source{Text: twoVans}
	fragment, err := link.Encode(&work)
	if err != nil {
		t.Fatal(err)
	}
	return noCompanions + "#" + fragment
}

// expectCaveat checks that the page has a note that begins so, or none if the text is empty.
func (p *tab) expectCaveat(text string) {
	p.t.Helper()
	var caveat string
	for _, note := range p.all(func(n *ui.Node) bool { return attr(n, "role") == "note" }) {
		caveat += textOf(note)
	}
	if !strings.HasPrefix(caveat, text) || text == "" && caveat != "" {
		p.t.Errorf("the caveat is %q, not %q", caveat, text)
	}
}

func TestWhatALinkAsksTheSolverFor(t *testing.T) {
	start := gap.Assignment{1, 0}
	repeat := &link.Repeat{Iterations: 7, Start: start}
	for name, c := range map[string]struct {
		work   link.Work
		want   request.Options
		caveat string
	}{
		"the same revision": {
			work: link.Work{Settings: link.Settings{Seconds: "3"}, Repeat: repeat, Revisions: link.RevisionsOf("auto")},
			want: request.Options{Iterations: 7, Workers: 1, Start: start},
		},
		"an earlier revision": {
			work: link.Work{Settings: link.Settings{Seconds: "3", Workers: "2"}, Repeat: repeat},
			want: request.Options{Seconds: 3, Workers: 2, Start: start}, caveat: earlier + "Auto",
		},
		"an earlier revision with a typed limit and no run": {
			work:   link.Work{Settings: link.Settings{Algorithm: "exact", Iterations: "9"}},
			caveat: earlier + "Exact branch and bound",
		},
		"a later revision": {
			work: link.Work{Repeat: repeat, Revisions: link.Revisions{"auto": farAhead}},
			want: request.Options{Start: start}, caveat: later + "Auto",
		},
		"a revised published method": {
			work: link.Work{
				Settings: link.Settings{Algorithm: "ts1", Iterations: "9"},
				Repeat:   repeat, Revisions: link.Revisions{"ts1": farAhead},
			},
			want: request.Options{Iterations: 9, Start: start}, caveat: later + "TS1: tabu search",
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := newBrowser(t).open(linkTo(t, c.work))
			got := request.Options{
				Seconds: p.asked.Seconds, Iterations: p.asked.Iterations,
				Workers: p.asked.Workers, Start: p.asked.Start,
			}
			if link.JSON(got) != link.JSON(c.want) {
				t.Errorf("it asks for %s, not %s", link.JSON(got), link.JSON(c.want))
			}
			p.expectCaveat(c.caveat)
		})
	}
}

func TestAReleasedLinkOfAPublishedMethodRepeatsExactly(t *testing.T) {
	p := newBrowser(t).open(released(t, "ts1-timed"))
	p.expect("Total cost 1,486 Best found")
	p.expect("TS1: tabu search · seed 1 · 35 iterations")
	p.expectCaveat("")
}

func TestAReleasedLinkOfAStoppedRunIsNotCutOff(t *testing.T) {
	p := newBrowser(t).start(released(t, "auto-stopped"))
	if p.asked.Iterations != 0 || p.asked.Workers != 1 {
		t.Errorf("it asks for %+v", p.asked)
	}
	p.expectCaveat(earlier + "Auto")
}

func TestAnOldLimitOnIterationsIsSetAsideUntilASettingChanges(t *testing.T) {
	p := newBrowser(t).open(released(t, "auto-limited"))
	p.expect("Optimal")
	p.expect("this run goes on to a proof or its time limit")
	if verdict := p.solve(); !strings.Contains(verdict, "Optimal") || p.value("Iterations") != "8" {
		t.Errorf("Solve gives %q, with %q in the form", verdict, p.value("Iterations"))
	}
	// The limit would cut off the runs of a new link, which has this release's revision.
	other := newBrowser(t).open(home + "#" + p.link())
	other.expect("Optimal")
	other.expectCaveat("")
	if other.value("Iterations") != "" {
		t.Error("a new link passes the limit on")
	}
	p.typeInto("Iterations", "2")
	p.solve()
	p.expectCaveat("")
	if p.asked.Iterations != 2 {
		t.Errorf("the user's own limit gives %+v", p.asked)
	}
}

func TestALinkOfSeveralWorkersWithoutItsPlanSaysSo(t *testing.T) {
	p := newBrowser(t).open(home)
	p.tamper = func(result *solve.Result) { result.Workers = 2 }
	p.solve()
	p.click("Share")
	p.fire(p.checkbox("Include the plan"), "change", ui.Event{Checked: false})
	newBrowser(t).open(p.value("Link")).expectCaveat("Not an exact repeat: the sender's run had several workers")
}

// openSlowly opens a link on a device whose solves take so long.
func openSlowly(t *testing.T, url string, solveTime time.Duration) *tab {
	t.Helper()
	p := newBrowser(t).open(home)
	p.solveTime = solveTime
	_, fragment, _ := strings.Cut(url, "#")
	p.navigate(fragment)
	p.settle()
	return p
}

func TestALinkReachesItsOwnTimeLimitButNoLongerOne(t *testing.T) {
	const slightlyOver = run.LinkLimit + time.Second
	for _, c := range []struct {
		seconds   string
		solveTime time.Duration
		want      string
	}{
		{"", slightlyOver, "Optimal"},
		{"10", slightlyOver, "Optimal"},
		{"", time.Minute, "A link runs for 10 s at most"},
		{"600", slightlyOver, "A link runs for 10 s at most"},
	} {
		openSlowly(t, linkTo(t, link.Work{Settings: link.Settings{Seconds: c.seconds}}), c.solveTime).expect(c.want)
	}
}

func TestARepeatThatWasCutShortSaysSo(t *testing.T) {
	p := openSlowly(t, released(t, "ts1-timed"), time.Minute)
	p.expectCaveat("Not an exact repeat: this run was stopped")
	p.solve()
	p.expectCaveat("")
}
