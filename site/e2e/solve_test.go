//go:build browser

package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// paintedPixels counts what a chart has drawn.
const paintedPixels = `(id) => until(() => {
	const canvas = document.querySelector("#" + id + " canvas");
	const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
	return pixels?.filter(Boolean).length > 2000;
}, "a painted chart")`

// twoInstances is OR-Library text. By enumeration, their least costs are 13 and 5.
const twoInstances = `2
2 4
4 2 1 7
3 6 5 3
2 3 4 2
3 3 2 2
5 7
2 2
1 9
8 4
1 1
1 1
1 1
`

func TestPasteSolveAndShare(t *testing.T) {
	b, server := open(t)
	b.fill("Instance", twoInstances)
	b.result("Out of date")
	b.see("#reading", "2 agents, 4 jobs.*minimise cost")
	b.click("Solve")
	b.result(`\b13\s+Optimal`)
	b.eval(paintedPixels, "convergence")
	table := b.assignment()
	if rows := strings.Count(table, "Agent "); rows != 4 {
		t.Errorf("the table has %d jobs:\n%s", rows, table)
	}
	other := newTab(t, server.URL)
	other.visit(b.link())
	other.result(`\b13\s+Optimal`)
	if other.assignment() != table {
		t.Error("the link gives another assignment")
	}
	b.choose("Which of the 2", "2")
	b.press(kb.Enter, chromedp.ModifierCtrl)
	b.result(`\b5\s+Optimal`)
}

func TestAPublishedBenchmarkIsRecognised(t *testing.T) {
	text := readFile(t, sharedFile(t, "instances/orlib/gap1.txt"))
	b, _ := open(t)
	b.fill("Instance", text)
	b.see("#reading", "5 agents, 15 jobs.*maximise profit.*gap1-1.*336")
	b.click("Solve")
	b.result(`336\s+Optimal`)
	b.choose("Which of the 5", "2")
	b.click("Solve")
	b.result(`327\s+Optimal`)
}

func TestStopKeepsTheBestAndItsLinkRepeatsExactly(t *testing.T) {
	b, server := open(t)
	b.click("Parameters")
	b.fill("Workers", "1")
	b.generate("d", "20", "300")
	b.fill("Time limit (s)", "600")
	b.click("Solve")
	b.see("#result", `Total cost.*Solving… 0\.[2-9]|Solving… \d+\.\d s`)
	b.click("Stop")
	summary := regexp.MustCompile(`[\d,]+ iterations`).FindString(b.result("Within .* of optimal.*stopped early"))
	link, table, figure := b.link(), b.assignment(), b.see(".figure", ".")
	b.click("Include the plan")
	withoutPlan := b.value("Link")
	// The plan takes less than a character for each of the 300 jobs.
	if len(withoutPlan) > 400 || len(link) > len(withoutPlan)+300 {
		t.Errorf("the link has %d characters, and %d with the plan", len(withoutPlan), len(link))
	}
	other := newTab(t, server.URL)
	for _, address := range []string{link, withoutPlan} {
		other.visit(address)
		other.result(summary)
		if other.assignment() != table || other.see(".figure", ".") != figure {
			t.Errorf("a link of %d characters does not repeat %q", len(address), figure)
		}
	}
}

func TestBadInputLosesNothing(t *testing.T) {
	b, server := open(t)
	typo := readFile(t, cases+"typo-in-a-cell.csv")
	link := b.link()
	b.fill("Instance", typo)
	b.see("[role=alert]", `Line 3, column 4: "2O" is not a number`)
	b.visit(link[:len(link)-9])
	b.see("[role=alert]", "cut off or damaged")
	if b.value("Instance") != typo {
		t.Error("a damaged link destroyed the text")
	}
	b.visit(link)
	b.result("265")
	b.visit(server.URL + subFolder)
	b.click("Undo")
	if b.value("Instance") != typo {
		t.Error("the text that a link replaced is gone after a reload")
	}
}

func TestACrashedWorkerGivesAMessageAndThePageGoesOn(t *testing.T) {
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.beforeLoad(`{
		const post = Worker.prototype.postMessage;
		let first = true;
		Worker.prototype.postMessage = function (message) {
			post.call(this, first ? { ...message, module: null } : message);
			first = false;
		};
		Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") };
	}`)
	b.visit(server.URL + subFolder)
	b.see("[role=alert]", "crashed or ran out of memory")
	b.choose("Algorithm", "exact")
	b.click("Solve")
	b.result("265")
	b.see(".notices", "not being saved, because browser storage is full")
}

func TestCasesInTheBrowser(t *testing.T) {
	b, _ := open(t)
	for name, want := range map[string]string{
		"blocks-european.csv":    `154\s+Optimal`,
		"one-table-pasted.tsv":   `141\s+Optimal`,
		"long-missing-pairs.csv": `158\s+Optimal`,
		"minizinc.dzn":           `308\s+Optimal`,
		"fuzzy-max-min.json":     `0.543228\s+Optimal`,
		"job-fits-nobody.json":   "because Desk fits nobody",
	} {
		b.upload(cases + name)
		b.result("Out of date")
		b.click("Solve")
		b.result(want)
	}
	b.fill("Instance", readFile(t, cases+"names-stay-text.json"))
	b.click("Solve")
	b.result("154")
	images := b.eval("() => document.images.length")
	if !strings.Contains(b.assignment(), "<img src=x onerror=alert(1)>") || images != "0" {
		t.Error("a name did not stay text")
	}
	b.fill("Instance", "4,2,1\n3,6,5")
	b.click("Up to 2")
	b.click("Rows are agents")
	b.click("Solve")
	b.result(`6\s+Optimal`)
}

func TestExportsAndWorkbooks(t *testing.T) {
	b, _ := open(t)
	b.click("Convergence tools")
	b.click("Convergence as PNG")
	b.click("Convergence tools")
	b.click("Convergence as SVG")
	b.click("Export")
	for _, name := range []string{"CSV", "JSON", "LP"} {
		b.click(name)
	}
	for name, want := range map[string]string{
		"gaplab-convergence.png": "\x89PNG",
		"gaplab-convergence.svg": "Total cost</text>",
		"assignment.csv":         "Audit,Dev,35,8",
		"result.json":            `"objective":265`,
		"instance.lp":            "Minimize",
	} {
		if !strings.Contains(string(b.downloaded(name)), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
	b.eval(`() => document.querySelector('[aria-label="The instance"] button:nth-of-type(3)').click()`)
	b.downloaded("instance.xlsx")
	b.example("Parcels")
	b.result("56.9")
	b.upload(filepath.Join(b.downloads, "instance.xlsx"))
	b.see("#reading", "4 agents, 9 jobs")
	b.click("Solve")
	b.result("265")
	var paths []string
	tables := map[string]string{"cost.csv": "4,2,1\n3,6,5", "demand.csv": "2,3,4\n3,3,2", "capacity.csv": "5\n6"}
	for name, text := range tables {
		paths = append(paths, filepath.Join(b.downloads, name))
		b.must(os.WriteFile(paths[len(paths)-1], []byte(text), 0o644))
	}
	b.upload(paths...)
	b.see("#reading", "2 agents, 3 jobs")
}

func TestTheGridAndTheTextStayInStep(t *testing.T) {
	b, server := open(t)
	b.click("Grid")
	b.click("60")
	b.press("1.5" + kb.Enter + "x" + kb.Enter + kb.ArrowRight + "[1 2 3]" + kb.Enter + "oops" + kb.Enter)
	b.see("[role=alert]", `Cost of Dev with Backup: "oops" is not a number`)
	b.press(kb.Escape)
	b.expectRow(`Ada, +1.5, +40.*\nBen, +x, +55.*\nChloe, +55, +\[1 2 3\]`)
	b.press("z", chromedp.ModifierCtrl)
	b.expectRow(`Chloe, +55, +15`)
	b.pasteCells("7\t8\r\n9\t10\r\n")
	b.expectRow(`Dev, +35, +7, +8.*\nAgent 5, +35, +9, +10`)
	b.click("Add job")
	b.press("Keys" + kb.Enter)
	b.click("Remove agent")
	b.click("Solve")
	b.result("Optimal")
	b.eval(`() => document.querySelector('[aria-label^="Pin Keys"]').click()`)
	b.visit(server.URL + subFolder)
	b.see("#reading", "4 agents, 10 jobs, 1 resource, 1 forbidden pair, 1 pin")
}

func TestTwoWaysOnFromInfeasibility(t *testing.T) {
	b, _ := open(t)
	for button, want := range map[string]string{
		"Leave out as few jobs as possible": "Leave out 1 job",
		"Show the least extra capacity":     `Raise the limit on Hours for \w+ by \d+`,
	} {
		b.example("Too much work")
		b.result(`the 9 jobs need at least 56 \(Hours\), and the agents have 54`)
		b.click(button)
		b.see(".cure", want)
		b.click("Make this change")
		b.result("Optimal")
	}
}

func TestBottleneckAndFuzzyModelsAndTheirLinks(t *testing.T) {
	b, server := open(t)
	other := newTab(t, server.URL)
	b.example("Even workloads")
	b.result(`269\s+Optimal`)
	b.see(".bar.bottleneck", "269")
	b.choose("Algorithm", "mits")
	b.click("Solve")
	b.result("269.*MITS")
	other.visit(b.link())
	other.result("269.*MITS")
	b.example("Renovation")
	b.result(`119.25\s+Optimal`)
	b.eval(paintedPixels, "triangle")
	b.eval(paintedPixels, "caution")
	b.eval(`async () => (await control("Caution α = 0.5")).focus()`)
	b.press(kb.End)
	b.result(`124\s+Optimal`)
	other.visit(b.link())
	other.result(`124\s+Optimal`)
	b.choose("Fuzzy model", "max-min")
	b.result("λ.*Optimal")
	other.visit(b.link())
	other.result("λ.*Optimal")
	const payoff = `[aria-label="Payoff table"]`
	if other.see(payoff, ".") != b.see(payoff, ".") {
		t.Error("the link gives another payoff table")
	}
}
