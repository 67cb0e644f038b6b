//go:build browser

package e2e

import (
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const (
	rota = `{"name":"Rota","agents":["Ada","Ben"],"cost":[[1,99],[3,4]],"maxJobs":2}`
	vans = `{"name":"Vans","agents":["Van","Van"],"cost":[[1,2],[30,40]],"maxJobs":2}`
)

// saved waits until the browser's storage holds a text.
func (b *tab) saved(text string) {
	b.t.Helper()
	b.eval(`(text) => until(() => Object.values(localStorage).some((v) => v.includes(text)), text)`, text)
}

func (b *tab) expectInstance(want string) {
	b.t.Helper()
	if got := b.value("Instance"); got != want {
		b.t.Fatalf("the instance is %q, not %q", got, want)
	}
}

func (b *tab) expectRow(pattern string) {
	b.t.Helper()
	if text := b.value("Instance"); !regexp.MustCompile(pattern).MatchString(text) {
		b.t.Fatalf("no %s in\n%s", pattern, text)
	}
}

func TestAPinAmongEqualNames(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", vans)
	b.click("Solve")
	b.result(`\b3\s+Optimal`)
	b.click("Pin Job 1 to Van")
	b.see("#reading", "1 pin")
	if verdict := b.result("Optimal"); !regexp.MustCompile(`\b3\s+Optimal`).MatchString(verdict) {
		t.Errorf("got %q", verdict)
	}
}

func TestAForbiddenPairKeepsItsCost(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", rota)
	b.click("Grid")
	b.click("99")
	b.click("Forbid pair")
	b.reload()
	b.click("Grid")
	b.click("x")
	b.click("Allow pair")
	b.expectRow(`Ada, +1, +99`)
}

func TestAJobLimitOfAnyStaysOpen(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", `{"cost":[[1,2],[3,4]],"maxJobs":[7,0]}`)
	b.click("Grid")
	b.click("Agent rules")
	b.click("7")
	b.press("any" + kb.Enter)
	b.click("Add job")
	b.click("Solve")
	if verdict := b.result("Optimal|No assignment"); !regexp.MustCompile(`\b5\s+Optimal`).MatchString(verdict) {
		t.Errorf("got %q", verdict)
	}
}

func TestAnEditedExampleLeavesOwnWorkAlone(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", rota)
	b.example("Office week")
	b.result("265")
	b.click("Pin Audit to Dev")
	b.reload()
	b.see("#reading", "1 pin")
	b.click("Undo")
	b.expectInstance(rota)
	b.click("My work")
	b.click("Rename Office week")
	b.press("Pinned" + kb.Enter)
	b.click("Delete Rota")
	b.click("Bring it back")
	b.reload()
	b.click("My work")
	b.click("Open Pinned")
	b.see("#reading", "1 pin")
	// The new text differs from the old in one letter, but all of that was selected.
	b.click("My work")
	b.click("Open Rota")
	b.fill("Instance", strings.Replace(rota, "99", "98", 1))
	b.click("My work")
	b.see(".entries", `Rota \(2\).*Rota\s`)
}

func TestASecondTabOverwritesNothing(t *testing.T) {
	first, server := open(t)
	second := first.secondTab(server.URL)
	second.visit(server.URL + subFolder)
	second.result("Optimal")
	first.toFront()
	first.fill("Instance", rota)
	first.saved("Ada")
	second.toFront()
	second.choose("Algorithm", "ts6")
	second.saved("ts6")
	first.toFront()
	first.reload()
	first.expectInstance(rota)
	second.toFront()
	second.click("My work")
	second.click("Open Rota")
	second.click("Grid")
	second.click("99")
	second.press("5" + kb.Enter)
	first.see(".notices", `Another tab has changed this instance.*Rota \(2\)`)
	first.toFront()
	first.reload()
	first.expectInstance(rota)
}

func TestACopyInASiblingFolderOverwritesNothing(t *testing.T) {
	files, folders := http.FileServer(http.Dir(siteFolder)), http.NewServeMux()
	for _, folder := range []string{"one", "two"} {
		folders.Handle(subFolder+folder+"/", http.StripPrefix(subFolder+folder, files))
	}
	server := httptest.NewServer(folders)
	t.Cleanup(server.Close)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder + "one/")
	b.result("Optimal")
	b.fill("Instance", rota)
	b.visit(server.URL + subFolder + "two/")
	b.result("Optimal")
	b.fill("Instance", vans)
	b.visit(server.URL + subFolder + "one/index.html")
	b.expectInstance(rota)
}

func TestALinkToAStudyKeepsTheOwnStudysFiles(t *testing.T) {
	b, server := open(t)
	b.click("Compare")
	b.fill("How many", "1")
	address := b.link()
	b.visit(server.URL + subFolder + "#compare")
	b.choose("Instances", "files")
	b.upload(cases + "minizinc.dzn")
	b.saved("minizinc.dzn")
	b.visit(address)
	b.see("#progress", "Done")
	b.fill("Seeds", "77")
	b.saved(`"77"`)
	if b.eval(`() => Object.values(localStorage).join().includes("minizinc.dzn")`) != "true" {
		t.Fatal("the study's file is gone")
	}
	b.click("My work")
	b.eval(`() => [...document.querySelectorAll(".entries li")].find((li) => /1 file/.test(li.innerText))
		.querySelector("button").click()`)
	b.see(".side", "minizinc.dzn")
}

func TestAnAttemptDoesNotOutliveItsInstance(t *testing.T) {
	b, _ := open(t)
	b.click("Try it yourself")
	// The clock stands still, so that the key comes before the long text is read however slow the machine is.
	b.eval(`async (text) => {
		const box = await control("Instance");
		const now = performance.now();
		performance.now = () => now;
		box.value = text;
		box.dispatchEvent(new Event("input", { bubbles: true }));
		box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", ctrlKey: true, bubbles: true }));
		delete performance.now;
	}`, vans+strings.Repeat(" ", 20_000))
	b.result(`\b3\s+Optimal`)
	b.click("Try it yourself")
	b.see("#standing", "Still to place: 2 jobs")
}

func TestAPastedCellMayHoldALineBreak(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", rota)
	b.click("Grid")
	b.click("Ada")
	b.pasteCells("\"Ada\nLovelace\"\t5\t6\r\nBen\t7\t8\r\n")
	b.expectRow(`"Ada\nLovelace", +5, +6\nBen, +7, +8\n\n`)
}

func TestWorkOfTheLastReleaseOpens(t *testing.T) {
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder + "NOTICES.txt")
	b.eval(`(text) => localStorage.setItem("gaplab.work", text)`, readFile(t, "../link/testdata/v1.storage.json"))
	b.visit(server.URL + subFolder)
	b.click("Undo")
	b.expectInstance("mine")
	b.click("Compare")
	b.see(".side", "a.txt")
	b.click("My work")
	b.see("[aria-label=Studies]", "Tuning Genetic algorithm")
}

func TestWithStorageOffWorkLastsAsLongAsTheTab(t *testing.T) {
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.beforeLoad(`for (const name of ["localStorage", "sessionStorage"]) {
		Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError") } });
	}`)
	b.visit(server.URL + subFolder)
	b.fill("Instance", rota)
	b.example("Parcels")
	b.see(".notices", `because browser storage is off\. Export it to keep it\.`)
	b.click("My work")
	b.see(".entries", "Rota.*Not saved")
	b.screenshot("storage-off")
	b.click("Open Rota")
	b.expectInstance(rota)
}
