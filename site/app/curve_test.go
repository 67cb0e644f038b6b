package app_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"gaplab/core/tradeoff"
	"gaplab/site/request"
	"gaplab/site/ui"
)

func (p *tab) Tradeoff(
	text string, options request.Options, progress func(*tradeoff.Curve), done func(*tradeoff.Curve, error),
) func() {
	p.asked = options
	ctx, cancel := context.WithCancel(p.t.Context())
	p.After(p.solveTime, func() {
		in, err := p.runner.Read(text, options)
		if err != nil {
			done(nil, err)
			return
		}
		options.Iterations = p.iterations
		curve, err := options.Tradeoff(ctx, in, nil, progress)
		for at := 0; err == nil && p.tamper != nil && at < len(curve.Points); at++ {
			p.tamper(&curve.Points[at].Result)
		}
		// The progress is on the page for a moment.
		p.After(0, func() { done(curve, err) })
	})
	return cancel
}

func (p *tab) openCurve() {
	p.t.Helper()
	p.click("Cost against fairness")
	p.settle()
}

func (p *tab) pickPoint(index string) {
	p.t.Helper()
	p.fire(p.control("Plans on the curve"), "pick", ui.Event{Value: index})
}

func (p *tab) expectNo(text string) {
	p.t.Helper()
	if strings.Contains(p.text(), text) {
		p.t.Fatalf("%q is on this page: %s", text, p.text())
	}
}

func TestAPlanFromTheCurveIsNotTakenForARun(t *testing.T) {
	p := newBrowser(t).open(home)
	p.openCurve()
	p.pickPoint("2")
	p.expect("Total cost 295 Optimal with each agent's Hours limited to 19")
	p.expect("30 more than the least fair plan")
	p.expectNo("Replay")
	p.click("Share")
	p.expectNo("exactly this result")
	p.expectVerdict("Total cost 265 Optimal, proved")
	p.expect("Click one")
}

func TestKeysGoAlongTheCurveAndStopAtItsEnds(t *testing.T) {
	p := newBrowser(t).open(home)
	p.openCurve()
	for _, step := range [][2]string{
		{"ArrowLeft", "275"}, {"ArrowLeft", "285"}, {"Home", "365"}, {"ArrowLeft", "365"},
		{"ArrowRight", "325"}, {"End", "265"}, {"ArrowRight", "265"},
	} {
		p.fire(p.control("Plans on the curve"), "keydown", ui.Event{Key: step[0]})
		p.expect("Total cost " + step[1] + " Optimal with")
	}
}

func TestTheCurveGoesStaleWithItsInstance(t *testing.T) {
	p := newBrowser(t).open(home)
	p.openCurve()
	p.paste(twoVans)
	p.expect("Find the curve again")
	p.expectNo("Fairer")
	p.click("Undo")
	p.expect("The whole curve has 7 points")
	p.click("Redo")
	p.solve()
	p.expect("The whole curve has 2 points")
	p.pickPoint("0")
	p.expect("Total cost 32 Optimal with at most 1 job each")
}

func TestALateCurveIsNotTakenForTheNewInstances(t *testing.T) {
	p := newBrowser(t).open(home)
	p.solveTime = time.Second
	p.click("Cost against fairness")
	p.paste(twoVans)
	p.settle()
	p.expect("Find the curve again")
	p.expectNo("Fairer")
}

func TestACurveThatFailsTheCheckIsNeverShown(t *testing.T) {
	p := newBrowser(t).open(home)
	p.tamper = breakAssignment
	p.openCurve()
	p.expect("fails the check")
	p.expectNo("Fairer")
}

func TestWithoutACurveThePageSaysWhy(t *testing.T) {
	for text, reason := range map[string]string{
		`{"cost":[[1,2]],"maxJobs":1}`:                     "No assignment exists, because",
		`{"cost":[[[1,2,3]]],"fuzzy":{"model":"max-min"}}`: "use weighted-mean",
	} {
		p := newBrowser(t).open(home)
		p.paste(text)
		p.openCurve()
		p.expect(reason)
	}
}

func TestAPlanFromTheCurveShowsItsTeams(t *testing.T) {
	p := newBrowser(t).open(home)
	p.paste(`{"agents":["Ada","Ben","Cy"],"cost":[[1,1,1],[2,2,2],[5,5,5]],"agentsPerJob":2}`)
	p.openCurve()
	p.pickPoint("0")
	p.expect("Total cost 16 Optimal with at most 2 jobs each")
	if table := textOf(p.control("Assignment")); strings.Count(table, "Cy") != 2 {
		t.Errorf("the table is %q", table)
	}
}
