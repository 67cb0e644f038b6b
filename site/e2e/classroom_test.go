//go:build browser

package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"gaplab/site/lessons"
)

func TestSteppingBackRestoresTheAssignment(t *testing.T) {
	b, _ := open(t)
	b.choose("Algorithm", "rssa")
	b.click("Solve")
	b.result("rssa")
	b.click("Replay")
	b.see("#narration", "Start from")
	places := func() string {
		return b.eval(`() => [...document.querySelectorAll(".chip")].map((chip) => chip.style.cssText)`)
	}
	start := places()
	b.click("Step forward")
	b.see("#narration", "(Swap|Move) .* accepted")
	if places() == start {
		t.Error("a step moved nothing")
	}
	b.see(`.pseudocode [aria-current=step]`, "Accept")
	b.press("n" + kb.Home)
	if places() != start {
		t.Error("Home does not restore the start")
	}
	b.press(kb.ArrowRight + kb.ArrowRight + kb.ArrowLeft + kb.ArrowLeft)
	if places() != start {
		t.Error("stepping back does not restore the assignment")
	}
	b.choose("Speed", "30")
	b.click("Play")
	b.see(".result", `Step \d\d+ of`)
	b.click("Pause")
}

func TestTryingByHand(t *testing.T) {
	b, _ := open(t)
	b.click("Try it yourself")
	b.eval(`async () => {
		const init = { dataTransfer: new DataTransfer(), bubbles: true, cancelable: true };
		(await control("Audit")).dispatchEvent(new DragEvent("dragstart", init));
		(await control("Dev")).dispatchEvent(new DragEvent("drop", init));
	}`)
	b.click("Backup")
	b.click("Chloe")
	// The focus is now on the next job: Enter takes it up, and a digit gives it away.
	for _, agent := range "223411" {
		b.press(kb.Enter + string(agent))
	}
	b.press(kb.Enter + "1")
	b.see("#standing", `Ada uses \d+ of Hours but has 20`)
	b.press(kb.Enter + "2")
	b.click("Compare with the optimum")
	b.see("#standing", "265, and everything fits. That is optimal")
	b.click("Let ts1 go on from here")
	b.result("265.*ts1")
	b.click("Replay")
	b.see("#narration", "Start from the given assignment")
}

func TestEveryLesson(t *testing.T) {
	b, _ := open(t)
	for _, lesson := range lessons.All() {
		b.click("Learn")
		b.click(lesson.Title)
		b.see("article h2", lesson.Title)
		b.click("Run the experiment")
		b.see("#finding", regexp.QuoteMeta(lesson.Finding))
		for _, choice := range lesson.Choices {
			b.click(choice.Text)
			if choice.Right {
				b.see("#reply", "^Right")
			} else {
				b.see("#reply", "^Not quite")
			}
		}
		b.screenshot("lesson-" + lesson.ID)
		if trial := lesson.Trials[0]; trial.Algorithm == "auto" {
			b.click("Open: " + trial.Label)
			b.result("Optimal")
		} else {
			b.click("Replay: " + trial.Label)
			b.see("#narration", ".")
		}
	}
}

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
	b.click("instance")
	b.click("chart")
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

// nextRelease copies the site as a release whose style sheet, and so whose page, differs.
func nextRelease(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS(siteFolder)); err != nil {
		t.Fatal(err)
	}
	page := readFile(t, siteFolder+"/index.html")
	style := regexp.MustCompile(`style-\w+\.css`).FindString(page)
	release := regexp.MustCompile(`"release" content="(\w+)"`).FindStringSubmatch(page)[1]
	renamer := strings.NewReplacer(style, "style-next.css", release, "release-two")
	files := map[string]string{"style-next.css": readFile(t, siteFolder+"/"+style) + ":root{--release:next}"}
	for _, name := range []string{"index.html", "sw.js", "gaplab.js"} {
		files[name] = renamer.Replace(readFile(t, siteFolder+"/"+name))
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestOfflineAndANewRelease(t *testing.T) {
	folders := make(chan string, 1)
	folders <- siteFolder
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		folder := <-folders
		folders <- folder
		r.Header.Del("If-Modified-Since")
		w.Header().Set("Cache-Control", "no-store")
		http.FileServer(http.Dir(folder)).ServeHTTP(w, r)
	}))
	b := newTab(t, server.URL)
	const installed = `async (count) => {
		const registration = await navigator.serviceWorker.ready;
		const settled = () =>
			!registration.installing && !registration.waiting && registration.active.state === "activated";
		while ((await caches.keys()).length !== count || !settled()) {
			await new Promise((resolve) => setTimeout(resolve, 50));
		}
	}`
	b.visit(server.URL + subFolder)
	b.eval(installed, 1)
	next := nextRelease(t)
	<-folders
	folders <- next
	b.visit(server.URL + subFolder)
	b.eval("async () => void (await (await navigator.serviceWorker.ready).update())")
	b.eval(installed, 2)
	server.Close()
	b.visit(server.URL + subFolder + "?present")
	b.example("Parcels")
	b.result(`56.9\s+Optimal`)
	got := b.eval(`() => {
		const root = document.documentElement;
		return getComputedStyle(root).getPropertyValue("--release") + " " + root.className;
	}`)
	if got != "next light large" {
		t.Errorf("offline, the page is %q", got)
	}
}
