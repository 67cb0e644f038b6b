//go:build browser

package e2e

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	mostFirstLoadBytes = 3_000_000
	chartIsDrawn       = `() => until(() => document.querySelector(".chart :is(canvas, svg)"), "a chart")`
	pageText           = "() => document.body.innerText"
)

// openSlowly starts a browser on the page, whose main module has yet to arrive.
func openSlowly(t *testing.T, query string) (b *tab, letThrough func()) {
	t.Helper()
	server, letThrough := serveSlowly(t)
	b = newTab(t, server.URL)
	b.visit(server.URL + subFolder + query)
	return b, letThrough
}

func TestTheFirstLoadIsSmallOnAHostThatNeitherCompressesNorCaches(t *testing.T) {
	if bytes := firstLoad(t, uncached(siteFiles)); bytes > mostFirstLoadBytes {
		t.Errorf("the first load is %d bytes", bytes)
	}
	// A frame without an origin gets the twins.
	bytes := 0
	for pattern := range strings.FieldsSeq("index.html page-* icon-* main-*.js charts-*.bin.js worker-*.js.js") {
		paths, _ := filepath.Glob(filepath.Join(siteFolder, pattern))
		bytes += len(readFile(t, paths[0]))
	}
	if bytes > mostFirstLoadBytes {
		t.Errorf("the first load of a frame without an origin is %d bytes", bytes)
	}
}

func TestTheExampleIsThereBeforeTheModuleAndStaysInPlace(t *testing.T) {
	b, letThrough := openSlowly(t, "?theme=dark")
	b.see(anyResult, `265\s+Optimal`)
	b.see("table[aria-label=Assignment]", "Audit")
	b.see("#loading", "Loading")
	b.eval(chartIsDrawn)
	if class := b.eval("() => document.documentElement.className"); class != "dark" {
		t.Errorf("the root's class is %q", class)
	}
	axe := readFile(t, "../../assets/node_modules/axe-core/axe.min.js")
	_, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool](axe+";true"))
	b.must(err)
	if faults := b.eval(seriousViolations); faults != "" {
		t.Error(faults)
	}
	b.do(chromedp.EmulateViewport(390, 800))
	if b.eval("() => document.documentElement.scrollWidth > innerWidth") == "true" {
		t.Error("the page scrolls sideways on a phone")
	}
	b.screenshot("opening-phone")
	b.do(chromedp.EmulateViewport(1280, 720))
	b.eval("async () => { for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame) }")
	b.screenshot("opening")
	const places = `() => window.drawn.map((element) => {
		const { left, top } = element.getBoundingClientRect();
		return element.isConnected ? [left, top].map(Math.round).join(" ") : "gone";
	})`
	b.eval(`() => {
		window.drawn = [...document.querySelectorAll("#app :is(textarea, select, button, tr, .chart, [data-style])")];
		window.results = [];
		const note = () => results.push(document.querySelector("[aria-label=Result]").innerText);
		new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
	}`)
	before := b.eval(places)
	letThrough()
	b.result(`265\s+Optimal`)
	if after := b.eval(places); after != before {
		t.Errorf("the elements were at\n%s\nand are at\n%s", before, after)
	}
	if other := b.eval(`() => results.filter((text) => !/265\s+Optimal/.test(text))`); other != "" {
		t.Errorf("the result flickered: %s", other)
	}
	if strings.Contains(b.eval(pageText), "Loading") {
		t.Error("the live page still says that it is loading")
	}
}

// solveEarly pastes and presses Solve before the module arrives. From then on the example's result must never show.
func solveEarly(t *testing.T, v visitor, letThrough func()) {
	t.Helper()
	v.fill("Instance", twoVans)
	v.click("Solve")
	v.eval(`(selector) => {
		window.results = [];
		const note = () => results.push(document.querySelector(selector).textContent);
		new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
		note();
	}`, anyResult)
	v.eval("see", anyResult, "Waiting for the solver")
	v.screenshot("opening-" + filepath.Base(t.Name()))
	letThrough()
	v.eval("see", finalResult, `1,?117\s+Optimal`)
	if seen := v.eval("() => results"); strings.Contains(seen, "265") {
		t.Errorf("the results were %s", seen)
	}
}

func TestAnEarlySolveIsOfTheUsersText(t *testing.T) {
	b, letThrough := openSlowly(t, "")
	solveEarly(t, b, letThrough)
}

func TestAnEarlyTextSurvivesAReload(t *testing.T) {
	b, letThrough := openSlowly(t, "")
	b.fill("Instance", twoVans)
	b.do(chromedp.Reload())
	b.see(anyResult, "Waiting for the solver")
	b.expectInstance(twoVans)
	letThrough()
	b.click("Solve")
	b.result(`1,?117\s+Optimal`)
	if keys := b.eval("() => Object.keys(sessionStorage)"); strings.Contains(keys, "draft") {
		t.Errorf("the tab still holds %s", keys)
	}
}

func TestEarlyKeysChoicesAndClicksAreKept(t *testing.T) {
	b, letThrough := openSlowly(t, "")
	b.example("Parcels")
	b.choose("Algorithm", "exact")
	b.click("Parameters")
	b.fill("Seed", "77")
	b.click("Generate")
	b.click("Generate")
	b.fill("Instance", strings.Replace(twoVans, "117", "1", 1))
	b.press(strings.Repeat(kb.ArrowLeft, len(`]],"maxJobs":1}`)) + "17")
	b.press(kb.Enter, chromedp.ModifierCtrl)
	letThrough()
	b.result(`1,?117\s+Optimal`)
	b.eval("control", "Make it")
	// The caret is where it was.
	b.press("0")
	got := fmt.Sprint(b.value("Algorithm"), " ", b.value("Seed"), " ", b.value("Instance"))
	if want := "exact 77 " + strings.Replace(twoVans, "117", "1170", 1); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAnEarlyDropIsReadBeforeTheSolveThatFollows(t *testing.T) {
	b, letThrough := openSlowly(t, "")
	path, err := filepath.Abs(cases + "field/gams-tables.gms")
	b.must(err)
	drag := input.DispatchDragEventParams{X: 200, Y: 300, Data: &input.DragData{
		Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1,
	}}
	for _, drag.Type = range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err = chromedp.Call(b.ctx, input.DispatchDragEvent, drag)
		b.must(err)
	}
	b.click("Solve")
	letThrough()
	b.result(`125\s+Optimal`)
}

func TestNobodyTakesTheExampleForTheirOwn(t *testing.T) {
	b, server := open(t)
	b.fill("Instance", twoVans)
	link := b.link()
	// From here on, the module never arrives.
	b.beforeLoad("window.fetch = () => new Promise(() => {})")
	home := server.URL + subFolder
	for address, want := range map[string]string{
		link: "Opening the link", home: "Opening your work", home + "?embed=1": "Opening GAP Lab",
		home + "?hide=chart": "Opening GAP Lab", home + "#learn/ants": "Opening GAP Lab",
	} {
		b.visit(address)
		b.see("body", want)
		if text := b.eval("() => document.body.textContent"); strings.Contains(text, "Audit") {
			t.Errorf("%s shows the example", address)
		}
	}
	b.screenshot("opening-blank")
}

func TestAFailedStartSaysWhyAndWhatToDo(t *testing.T) {
	firstHalf := func(w http.ResponseWriter, r *http.Request) {
		content := readFile(t, filepath.Join(siteFolder, r.URL.Path))
		_, _ = fmt.Fprint(w, content[:len(content)/2])
	}
	hangUp := func(w http.ResponseWriter, r *http.Request) {
		firstHalf(w, r)
		panic(http.ErrAbortHandler)
	}
	b := newTab(t, "http://127.0.0.1:")
	b.beforeLoad(`
		if (location.search === "?no-wasm") delete window.WebAssembly;
		if (location.search === "?no-simd") WebAssembly.validate = () => false;`)
	for _, c := range []struct {
		files       http.Handler
		query, want string
	}{
		{except(siteFiles, "page", firstHalf), "", "page-.* is damaged.*reload"},
		{except(siteFiles, "page", http.NotFound), "", `page-.*error 404.*upload`},
		{except(siteFiles, "worker", http.NotFound), "", `worker-.*error 404.*upload`},
		{except(siteFiles, "main", http.NotFound), "", `main-.*error 404.*upload`},
		{except(siteFiles, "main", firstHalf), "", "main-.* is cut off.*upload"},
		{except(siteFiles, "main", hangUp), "", "main-.*check the connection"},
		{siteFiles, "?no-wasm", "WebAssembly is turned off.*allow it"},
		{siteFiles, "?no-simd", "lacks WebAssembly SIMD.*update"},
	} {
		b.visit(serve(t, c.files).URL + subFolder + c.query)
		b.see("[role=alert]", "could not start.*"+c.want)
		if text := b.eval(pageText); strings.Contains(text, "Loading") || strings.Contains(text, "Optimal") {
			t.Errorf("beside the alert %q, the page says\n%s", c.want, text)
		}
	}
	b.screenshot("opening-failed")

	disabled := emulation.SetScriptExecutionDisabledParams{Value: true}
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, disabled)
	b.must(err)
	b.visit(serve(t, nil).URL + subFolder)
	if text := b.eval(pageText); !strings.Contains(text, "needs JavaScript") || strings.Contains(text, "Loading") {
		t.Errorf("without JavaScript, the page says\n%s", text)
	}
	b.screenshot("opening-no-script")
}
