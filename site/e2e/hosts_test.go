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
