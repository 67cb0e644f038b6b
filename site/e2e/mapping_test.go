//go:build browser

package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// finnish has titles in a language that is not known: scores, with hours available and hours needed at the edges.
const finnish = "Pisteet;Siivous;Ruoka;Pyykki;Kauppa;Vapaana\nAino;4;2;7;3;5\nEero;3;6;5;8;6\nKesto;2;3;3;2;"

// formExport returns a form's answers, with no capacities.
func formExport(t *testing.T) string {
	answers, _, _ := strings.Cut(readFile(t, cases+"field/choice-columns.csv"), "\n\n")
	return answers
}

// tabTo presses Tab until a control has the focus.
func (b *tab) tabTo(name string) {
	b.t.Helper()
	for range 80 {
		if b.eval("async (name) => document.activeElement === await control(name)", name) == "true" {
			return
		}
		b.press(kb.Tab)
	}
	b.t.Fatalf("the keyboard does not reach %q", name)
}

// arrowTo moves down the focused menu until it shows a role, through whatever roles lie between.
func (b *tab) arrowTo(role string) {
	b.t.Helper()
	b.press(kb.Home)
	for range 40 {
		if b.eval("() => document.activeElement.value") == role {
			return
		}
		b.press(kb.ArrowDown)
	}
	b.t.Fatalf("the arrow keys do not reach %q", role)
}

// tourOfTheMapping shows both sheets before and after they are understood.
func tourOfTheMapping(b *tab, t *testing.T, look func(name string)) {
	t.Helper()
	b.fill("Instance", formExport(t))
	b.see(".question", "7 people choose among 4 options")
	look("form-asked")
	b.click("2 places")
	b.result(`Sum of ranks\s+9\s+Optimal`)
	look("form-solved")
	b.fill("Instance", finnish)
	b.see(".question", `column "Vapaana"`)
	look("unknown-asked")
	b.click("Capacity")
	b.see(".question", `row "Kesto"`)
	b.click("Size")
	b.choose("Its values are, table 1", "score")
	b.result(`profit\s+25\s+Optimal`)
	look("unknown-solved")
	b.click("Columns")
}

func TestAFormsExportByKeyboardAndThroughALink(t *testing.T) {
	b, server := open(t)
	b.fill("Instance", formExport(t))
	b.see(".question", "does not say how many places")
	b.tabTo("For all")
	b.press("2")
	b.tabTo("Fencing")
	b.press("1")
	b.see("#problem", `Give each of 7 people \(Ines, Jonah, …\) one of 4 options`)
	b.press(kb.Enter, chromedp.ModifierCtrl)
	b.result(`Sum of ranks\s+10\s+Optimal`)
	b.see("table[aria-label=Choices]", `1st choice\s+4\s+2nd choice\s+3\s+3rd choice\s+0`)

	other := newTab(t, server.URL)
	other.visit(b.link())
	other.result(`Sum of ranks\s+10\s+Optimal`)
	b.saved("capacity Fencing")
	b.reload()
	if got := b.value("Fencing"); got != "1" {
		t.Errorf("after a reload Fencing has %q places", got)
	}
}

func TestUnknownTitlesThroughTheMenusByKeyboard(t *testing.T) {
	b, _ := open(t)
	b.fill("Instance", finnish)
	b.tabTo("None of these")
	b.press(kb.Enter)
	// The focus goes to the menu of the column that was asked about.
	b.arrowTo("capacity")
	b.tabTo("Row Kesto")
	b.arrowTo("size")
	b.see("#problem", "Give each of 4 jobs .Siivous, Ruoka, …. to one of 2 agents .Aino, Eero., within their")
	b.tabTo("Its values are, table 1")
	b.arrowTo("score")
	b.press(kb.Enter, chromedp.ModifierCtrl)
	b.result(`profit\s+25\s+Optimal`)
	if got := b.value("Instance"); got != finnish {
		t.Errorf("the text has become %q", got)
	}
}

func TestTheReadersOfCodeComeOnFirstUseAndStayOffline(t *testing.T) {
	var fetched atomic.Bool
	files := http.FileServer(http.Dir(siteFolder))
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fetched.Store(fetched.Load() || strings.HasPrefix(r.URL.Path, "readers"))
		w.Header().Set("Cache-Control", "no-store")
		files.ServeHTTP(w, r)
	}))
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder)
	b.result("Optimal")
	b.eval(`() => until(() => navigator.serviceWorker.controller, "the service worker")`)
	if fetched.Load() {
		t.Error("the readers were fetched before any use")
	}
	// Solve is pressed while the reader is still on its way.
	b.fill("Instance", readFile(t, cases+"field/gams-tables.gms"))
	b.press(kb.Enter, chromedp.ModifierCtrl)
	b.result(`125\s+Optimal`)
	link := b.link()

	other := newTab(t, server.URL)
	other.visit(link)
	other.result(`125\s+Optimal`)

	server.Close()
	b.visit(server.URL + subFolder + "?offline")
	b.upload(cases + "field/python-lists.txt")
	b.see("#reading", "3 agents, 6 jobs")
	b.click("Solve")
	b.result(`161\s+Optimal`)
}

func TestTypedCellsAndChineseFilesOnThePage(t *testing.T) {
	b, _ := open(t)
	b.upload(cases + "field/workbook-times.xlsx")
	b.see("#reading", "2 agents, 3 jobs")
	b.click("Solve")
	b.result(`11\s+Optimal`)
	chinese, err := simplifiedchinese.GBK.NewEncoder().String(readFile(t, cases+"field/margins-chinese-profit.csv"))
	b.must(err)
	path := filepath.Join(t.TempDir(), "gbk.csv")
	b.must(os.WriteFile(path, []byte(chinese), 0o644))
	b.upload(path)
	b.see("#problem", "任务1")
	b.click("Solve")
	b.result(`217\s+Optimal`)
}
