package app_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/examples"
	"gaplab/site/ui"
)

// chips returns the jobs on the first bars.
func (p *tab) chips() string {
	var names []string
	for _, chip := range p.all(func(n *ui.Node) bool { return strings.HasPrefix(attr(n, "class"), "chip") }) {
		if name := textOf(chip); name != "" && attr(chip, "class") != "chips" {
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}

func TestEveryStepOfAReplayWithRulesIsDrawn(t *testing.T) {
	const together = `{"jobs":["A","B","C"],"cost":[[1,9,3],[4,2,6]],"together":[[0,1]],"maxJobs":2}`
	for _, c := range []struct{ text, algorithm, last string }{
		{everyRule, "auto", "Audit Audit Backup Cabling Desk"},
		{everyRule, "exact", "Audit Audit Backup Cabling Desk"},
		{together, "ts1", "A B C"},
		{together, "mmas", "A B C"},
	} {
		p := openOn(t, c.text)
		p.choose("Algorithm", c.algorithm)
		p.solve()
		p.click("Replay")
		p.settle()
		for range 20 {
			p.click("Step forward")
			if strings.Contains(p.text(), "cannot be drawn") {
				t.Fatalf("%s: %s", c.algorithm, p.text())
			}
			for _, heat := range p.all(func(n *ui.Node) bool { return attr(n, "class") == "heat" }) {
				if row := heat.Children[1].Children[0]; len(row.Children) != 1+len(p.instance().Jobs) {
					t.Fatalf("%s: the heat map is %s", c.algorithm, textOf(heat))
				}
			}
		}
		p.fire(p.app.View(), "keydown", ui.Event{Key: "End"})
		if got := p.chips(); got != c.last {
			t.Errorf("%s ends with %q", c.algorithm, got)
		}
	}
}

func (p *tab) pressKey(key string) {
	p.fire(p.app.View(), "keydown", ui.Event{Key: key})
	p.settle()
}

func (p *tab) slideTo(notch int) {
	p.t.Helper()
	p.typeInto("Step", strconv.Itoa(notch))
	p.settle()
}

// replayOf solves a text with an algorithm, and opens the stage.
func replayOf(t *testing.T, text, algorithm string) *tab {
	t.Helper()
	p := openOn(t, text)
	p.choose("Algorithm", algorithm)
	p.solve()
	p.click("Replay")
	p.settle()
	return p
}

// allSteps records a whole run in one piece, which the stage never does.
func allSteps(t *testing.T, in *gap.Instance, algorithm string) []solve.Moment {
	t.Helper()
	options := solve.Options{Algorithm: algorithm, Seed: 1, Window: &solve.Window{Room: 3_000_000}}
	result, err := solve.Solve(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	return result.Excerpt.Moments
}

func TestAnyMomentOfALongRunCanBeReached(t *testing.T) {
	p := replayOf(t, examples.Text("office"), "fuzzy-sa")
	steps := allSteps(t, p.instance(), "fuzzy-sa")
	last := len(steps) - 1
	if last < 4_000 || !steps[last].Last {
		t.Fatalf("the run has %d steps", len(steps))
	}
	expectStep := func(how string, at int) {
		t.Helper()
		position := fmt.Sprintf("Step %s of %s", gap.Whole(at+1).Grouped(), gap.Whole(last+1).Grouped())
		got := textOf(p.control("position")) + textOf(p.control("narration"))
		if !strings.HasPrefix(got, position+steps[at].Text) {
			t.Fatalf("after %s: got %q, want %s: %s", how, got, position, steps[at].Text)
		}
	}
	for at, step := range steps {
		if step.Improved {
			p.pressKey("n")
			expectStep("N", at)
		}
	}
	if attr(p.control("Next improvement"), "aria-disabled") != "true" {
		t.Error("a further improvement is offered")
	}
	p.pressKey("End")
	expectStep("End", last)
	// The schedule ends below 0.01.
	p.expect("Temperature 0.00")
	p.slideTo(3_000)
	for at := 3_000; at > 2_600; at-- {
		expectStep("stepping back", at)
		p.pressKey("ArrowLeft")
	}
	p.slideTo(last - 900)
	p.choose("Speed", "30")
	p.click("Play")
	p.wait(2_000)
	expectStep("playing on", last)
	p.choose("Speed", "0")
	p.click("Play")
	p.wait(2_000)
	expectStep("skimming", last)
	p.control("Play")
}

func TestAFarStepShowsProgressAndTheLatestWishWins(t *testing.T) {
	p := replayOf(t, examples.Text("office"), "fuzzy-sa")
	p.solveTime = time.Second
	p.typeInto("Step", "2000")
	p.control("Running up to there")
	p.expect("Step 1 of")
	p.typeInto("Step", "3000")
	p.typeInto("Step", "4000")
	if len(p.queue) != 1 {
		t.Errorf("a drag has started %d workers", len(p.queue))
	}
	p.settle()
	p.expect("Step 4,001 of")
	p.typeInto("Step", "1500")
	p.pressKey("Escape")
	p.expect("Step 4,001 of")
}

func TestAReplayThatDoesNotFitTheInstanceIsRefused(t *testing.T) {
	p := replayOf(t, examples.Text("office"), "fuzzy-sa")
	p.tamper = func(result *solve.Result) { result.Excerpt.Moments[0].Changes = [][2]int{{99, 0}} }
	p.slideTo(3_000)
	p.expect("its replay does not fit the instance")
	p.expect("Step 1 of")
}

func (p *tab) race(rival string) {
	p.t.Helper()
	p.choose("Race against", rival)
	p.settle()
}

func TestARaceKeepsBothRunsOnOneClock(t *testing.T) {
	p := replayOf(t, examples.Text("office"), "fuzzy-sa")
	p.race("ash-ts")
	runs := map[string][]solve.Moment{
		"Fuzzy annealing":           allSteps(t, p.instance(), "fuzzy-sa"),
		"ASH+TS: ants, tabu search": allSteps(t, p.instance(), "ash-ts"),
	}
	// Several steps may take no work between them, and the clock cannot tell those apart.
	expectClock := func() {
		t.Helper()
		digits := strings.NewReplacer("Work ", "", ",", "").Replace(textOf(p.control("position")))
		work, _ := strconv.ParseInt(digits, 10, 64)
		for name, steps := range runs {
			shown := textOf(p.control(name))
			fits := steps[0].At.Work >= work && strings.Contains(shown, "Getting ready")
			for at, step := range steps {
				isLatest := step.At.Work <= work && (step.Last || steps[at+1].At.Work >= work)
				fits = fits || isLatest && strings.Contains(shown, step.Text)
			}
			if !fits {
				t.Fatalf("at work %d: %s", work, shown)
			}
		}
	}
	random := rand.New(rand.NewPCG(4, 5))
	for range 25 {
		p.slideTo(random.IntN(1000))
		expectClock()
		p.pressKey([]string{"n", "ArrowRight"}[random.IntN(2)])
		expectClock()
		before := p.text()
		p.pressKey("ArrowRight")
		expectClock()
		if p.pressKey("ArrowLeft"); p.text() != before {
			t.Fatalf("a step forward and back leads from %s to %s", before, p.text())
		}
	}
	p.race("")
	p.expect("Step 1 of")
}

func TestARaceNamesItsWinnerAtTheEnd(t *testing.T) {
	office := examples.Text("office")
	for _, c := range []struct{ text, algorithm, rival, want string }{
		{office, "ls1fa", "ts1", "TS1: tabu search wins, with 265 against 290."},
		{office, "ts1", "mth", "TS1: tabu search wins, with 265 against 300."},
		{office, "ga", "auto", "Auto wins: both reach 265, but it needs"},
		{office, "ts1", "ts1", "A dead heat: both reach 265"},
		{examples.Text("theses"), "auto", "auto", "A dead heat: both reach 58"},
	} {
		p := replayOf(t, c.text, c.algorithm)
		p.race(c.rival)
		if early := textOf(p.control("Result")); strings.Contains(early, c.want) {
			t.Errorf("the start gives away %q", early)
		}
		p.click("Play")
		p.wait(2_000)
		if got := textOf(p.control("Result")); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s against %s: got %q, want %q", c.algorithm, c.rival, got, c.want)
		}
	}
}

func TestAnEarlierRunCanRaceAndARivalIsChecked(t *testing.T) {
	p := openOn(t, examples.Text("office"))
	for _, algorithm := range []string{"ls1fa", "ts1"} {
		p.choose("Algorithm", algorithm)
		p.solve()
	}
	p.click("Replay")
	p.settle()
	earlier := p.all(func(n *ui.Node) bool { return attr(n, "label") == "Your earlier runs" })[0].Children
	p.race(attr(earlier[len(earlier)-1], "value"))
	p.pressKey("End")
	p.expect("wins, with 265 against 290")
	p.tamper = func(result *solve.Result) { *result.Objective -= gap.One }
	p.race("rssa")
	p.expect("fails the check")
}

func TestTheStageHonoursHiddenParts(t *testing.T) {
	regions := func(query string) (names []string) {
		p := newBrowser(t).open(home + query)
		p.click("Replay")
		p.settle()
		isPart := func(n *ui.Node) bool { return attr(n, "role") == "region" || attr(n, "class") == "rival" }
		for _, part := range p.all(isPart) {
			names = append(names, attr(part, "aria-label"))
		}
		return names
	}
	for query, want := range map[string]string{
		"":                            "Race against, Decision, Loads, State, Method, Convergence",
		"?hide=loads,chart,algorithm": "Decision, State, Method",
	} {
		if got := strings.Join(regions(query), ", "); got != want {
			t.Errorf("%q: got %s", query, got)
		}
	}
}

func TestSizesWithNoCostsHaveOneSetOfBars(t *testing.T) {
	p := replayOf(t, "Job,Size\nA,3\nB,4\nC,5\n\nAgent,Capacity\nX,8\nY,9\n", "auto")
	p.pressKey("End")
	bars := p.all(func(n *ui.Node) bool { return attr(n, "role") == "listitem" })
	if len(bars) != 2 || !strings.Contains(textOf(p.control("Loads")), "▲ 7 / ") {
		t.Errorf("%d bars: %s", len(bars), textOf(p.control("Loads")))
	}
}

func TestEveryJobOfAWideTableCanBeSeenOnTheStage(t *testing.T) {
	const jobs = 300
	costs := make([]string, jobs)
	for j := range costs {
		costs[j] = strconv.Itoa(j + 1)
	}
	p := openOn(t, `{"cost":[[`+strings.Join(costs, ",")+`]]}`)
	p.choose("Algorithm", "mth")
	p.solve()
	p.click("Replay")
	p.settle()
	var seen []string
	for _, option := range p.control("Jobs in the table").Children {
		p.choose("Jobs in the table", attr(option, "value"))
		table := p.all(func(n *ui.Node) bool { return attr(n, "class") == "heat" })[0]
		head, row := table.Children[0].Children[0].Children, table.Children[1].Children[0].Children
		if len(head) != len(row) || len(row) > jobs {
			t.Fatalf("%s has %d titles for %d cells", textOf(option), len(head), len(row))
		}
		for _, title := range head[1:] {
			seen = append(seen, textOf(title))
		}
	}
	if !slices.Equal(seen, costs) {
		t.Errorf("the table shows the jobs %v", seen)
	}
}
