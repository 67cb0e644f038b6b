//go:build browser

package e2e

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

func TestEmbedding(t *testing.T) {
	files, snippet := http.FileServer(http.Dir(siteFolder)), make(chan string, 1)
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "course.html" {
			_, _ = fmt.Fprint(w, "<!doctype html>", <-snippet)
		} else {
			files.ServeHTTP(w, r)
		}
	}))
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder)
	b.example("Parcels")
	b.result("56.9")
	b.click("Share")
	b.click("QR code")
	b.eval(`() => until(() => document.querySelector("svg.code path").getBBox().width > 20, "a QR code")`)
	b.click("Embed in a page")
	b.click("The instance")
	b.click("The chart")
	snippet <- b.value("HTML to embed")
	b.example("Theses")
	b.visit(server.URL + subFolder + "course.html")
	shown := b.eval(`() => until(() => {
		const text = frames[0].document.body?.innerText;
		return /56.9\s+Optimal/.test(text) && text;
	}, "the embedded result")`)
	hidden := regexp.MustCompile("Read as|Convergence|Compare")
	if hidden.MatchString(shown) || !strings.Contains(shown, "Who does what") {
		t.Errorf("the frame shows\n%s", shown)
	}
	b.visit(server.URL + subFolder)
	b.see("#reading", "maximise profit")
}

// nextRelease copies the site as another release, whose page has another title and whose workbook module another name.
// The first release's module is gone.
func nextRelease(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(siteFolder)); err != nil {
		t.Fatal(err)
	}
	release := regexp.MustCompile(`"release" content="(\w+)"`).FindStringSubmatch(readFile(t, folder+"/index.html"))[1]
	workbook := regexp.MustCompile(`(workbook-\w+)-[\w.]+`).FindStringSubmatch(readFile(t, folder+"/modules.json"))
	renamed := workbook[1] + "-next.wasm.bin"
	renamer := strings.NewReplacer(release, "release-two", workbook[0], renamed, "<title>", "<title>Next ")
	err := os.Rename(filepath.Join(folder, workbook[0]), filepath.Join(folder, renamed))
	for _, name := range []string{"index.html", "sw.js", "gaplab.js", "modules.json"} {
		path := filepath.Join(folder, name)
		err = errors.Join(err, os.WriteFile(path, []byte(renamer.Replace(readFile(t, path))), 0o644))
	}
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestANewReleaseSparesOpenTabsAndWorksOffline(t *testing.T) {
	var folder atomic.Value
	folder.Store(siteFolder)
	server := serve(t, uncached(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		http.FileServer(http.Dir(folder.Load().(string))).ServeHTTP(w, r)
	})))
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder)
	b.eval(isInstalled)
	folder.Store(nextRelease(t))
	b.eval(`async () => {
		const replaced = new Promise((resolve) => { navigator.serviceWorker.oncontrollerchange = resolve });
		await (await navigator.serviceWorker.ready).update();
		await replaced;
	}`)
	b.upload(cases + "field/workbook-times.xlsx")
	b.see("#reading", "2 agents, 3 jobs")
	server.Close()
	b.visit(server.URL + subFolder + "?present")
	b.example("Parcels")
	b.result(`56.9\s+Optimal`)
	if got := b.eval("() => [document.title, document.documentElement.className]"); got != "Next GAP Lab,light large" {
		t.Errorf("offline, the page is %q", got)
	}
}

func TestOfflineWithNoFolderIndexBesideAnotherApplication(t *testing.T) {
	server := serve(t, uncached(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "":
			http.NotFound(w, r)
		case "index.html":
			_, _ = fmt.Fprint(w, readFile(t, siteFolder+"/index.html"))
		default:
			siteFiles.ServeHTTP(w, r)
		}
	})))
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder + "index.html")
	b.eval(isInstalled)
	notices := b.eval(`async () => {
		await (await caches.open("another application")).put("NOTICES.txt", new Response("not ours"));
		return (await fetch("NOTICES.txt")).text();
	}`)
	if !strings.HasPrefix(notices, "GAP Lab bundles") {
		t.Errorf("the service worker answered %q", notices)
	}
	server.Close()
	b.visit(server.URL + subFolder + "index.html")
	b.result(`265\s+Optimal`)
}

func TestThePageWorksWithScriptsServedAsTextAndAsAFile(t *testing.T) {
	server := serve(t, compressing(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "" {
			w.Header().Set("Content-Type", "text/plain")
			w.Header().Set("X-Content-Type-Options", "nosniff")
		}
		siteFiles.ServeHTTP(w, r)
	})))
	path, err := filepath.Abs(siteFolder + "/index.html")
	b := newTab(t, server.URL, "file://", "null/")
	b.must(err)
	for _, address := range []string{server.URL + subFolder, "file://" + path} {
		b.visit(address)
		b.result(`265\s+Optimal`)
		b.eval(chartIsDrawn)
		b.click("Compare")
		b.eval("control", "Run")
	}
}

func TestTheModuleServesOtherPages(t *testing.T) {
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder + "NOTICES.txt")
	// The text needs the module of the readers too.
	const call = `async (text) => (await (await import("./gaplab.js")).solve(text)).objective`
	if got := b.eval(call, readFile(t, cases+"field/gams-tables.gms")); got != "125" {
		t.Errorf("the objective is %s", got)
	}
}

func TestCopyingWithoutTheClipboardAndStayingAwake(t *testing.T) {
	b, _ := open(t)
	// So it is over plain HTTP.
	b.eval("() => delete Navigator.prototype.clipboard")
	link := b.link()
	b.click("Copy")
	b.see(".notices", "Copied the link")
	b.eval("selectAll", "Instance")
	paste := input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"paste"}}
	_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, paste)
	b.must(err)
	if pasted := b.value("Instance"); pasted != link {
		t.Errorf("the clipboard holds %q", pasted)
	}
	b.eval("() => { document.execCommand = () => false }")
	b.click("Copy")
	b.see(".notices", "did not allow copying the link")
	b.click("Save it as a file")
	if saved := string(b.downloaded("gaplab.txt")); saved != link {
		t.Errorf("the file holds %q", saved)
	}

	const awaitLocks = `(count) => {
		let held;
		return until(() => {
			navigator.locks.query().then((locks) => { held = locks.held.length });
			return held === count;
		}, count + " locks");
	}`
	b.fill("Instance", hardInstance())
	b.see("#reading", "200 jobs")
	b.click("Solve")
	b.see(anyResult, `\d{3}.*Solving`)
	b.eval(awaitLocks, 1)
	b.click("Stop")
	b.eval(awaitLocks, 0)
}
