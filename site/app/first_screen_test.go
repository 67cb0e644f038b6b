package app_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"gaplab/core/solve"
	"gaplab/site/examples"
	"gaplab/site/ui"
)

// litCells returns the ids of the instance's cells that are marked as the plan.
func (p *tab) litCells() string {
	var ids []string
	for _, cell := range p.all(func(n *ui.Node) bool { return attr(n, "class") == "chosen" }) {
		ids = append(ids, attr(cell.Children[0], "id"))
	}
	return strings.Join(ids, " ")
}

func TestTheTableLightsOnlyThePlanOfTheInstanceAsItStands(t *testing.T) {
	p := openOn(t, trio)
	p.solve()
	if got := p.litCells(); got != "pair-0-0 pair-1-1 pair-2-2" {
		t.Errorf("lit are %q", got)
	}
	p.click("Try it yourself")
	if got := p.litCells(); got != "" {
		t.Errorf("an attempt is given away by %q", got)
	}
	p.click("Try it yourself")
	p.paste(strings.Replace(trio, "[1,5,9]", "[8,5,9]", 1))
	if got := p.litCells(); got != "" {
		t.Errorf("an edit leaves %q lit", got)
	}
}

func TestTheSentenceAndTheTableOutlastAHalfTypedLine(t *testing.T) {
	p := openOn(t, trio)
	p.solve()
	p.typeInto("Instance", trio+"x")
	p.typeInto("Instance", trio+"xy")
	p.expect("Give each of 3 jobs (A, B, …)")
	p.paste("this is no instance at all")
	p.expect("Give each job to one agent")
	p.expect("cannot be read yet")
}

// lines returns the names of the convergence chart's lines, and the first and last value of each.
func (p *tab) lines() (names []string, ends [][2]float64) {
	p.t.Helper()
	var options struct {
		Series []struct {
			Name string
			Data []struct{ Value [2]float64 }
		}
	}
	if err := json.Unmarshal([]byte(p.control("convergence").Chart.Options()), &options); err != nil {
		p.t.Fatal(err)
	}
	for _, s := range options.Series {
		names = append(names, s.Name)
		ends = append(ends, [2]float64{s.Data[0].Value[1], s.Data[len(s.Data)-1].Value[1]})
	}
	return names, ends
}

func TestHeuristicsCloseInOnTheFirstExample(t *testing.T) {
	p := newBrowser(t).start(home)
	// A slow device must get the same chart.
	p.tamper = func(result *solve.Result) { result.Seconds++ }
	p.settle()
	want := []string{"RSSA: annealing with resets", "TS1: tabu search", "GRASP", "Auto", "optimum"}
	for range 2 {
		names, ends := p.lines()
		if !slices.Equal(names, want) {
			t.Fatalf("the chart has %q", names)
		}
		for at, end := range ends[:3] {
			if optimum := ends[4][0]; end[0] <= optimum || end[1] != optimum {
				t.Errorf("%s goes from %v to %v", names[at], end[0], end[1])
			}
		}
		// The same run again takes the place of the first.
		p.solve()
	}
}

func TestRunsHaveNames(t *testing.T) {
	p := newBrowser(t).open(home)
	p.choose("Algorithm", "ls1fa")
	p.expectVerdict("The proved optimum is 265 · LS1FA: descent, first move · seed 1")
	p.typeInto("Seed", "2")
	p.solve()
	p.typeInto("Iterations", "1")
	p.solve()
	want := []string{
		"Auto", "LS1FA: descent, first move", "LS1FA: descent, first move, seed 2",
		"LS1FA: descent, first move, seed 2, run 2",
	}
	if names, _ := p.lines(); !slices.Equal(names[:4], want) {
		t.Errorf("the chart has %q", names)
	}
}

func TestRanksAreNotCalledCosts(t *testing.T) {
	p := openOn(t, examples.Text("choices"))
	p.solve()
	p.control("Rank by agent and job")
	if head := textOf(p.control("Assignment").Children[0]); !strings.Contains(head, "Rank") {
		t.Errorf("the plan is headed %q", head)
	}
}

func TestOneDotIsNoChart(t *testing.T) {
	p := openOn(t, examples.Text("reviewers"))
	p.expectVerdict("Optimal")
	p.expectNo("Convergence")
}
