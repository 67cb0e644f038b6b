//go:build browser

package e2e

import (
	"fmt"
	"html"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

// visitor is what both browsers can do.
type visitor interface {
	visit(address string)
	enterFrame()
	eval(function string, args ...any) string
	click(name string)
	fill(name, text string)
	screenshot(name string)
}

const (
	// twoVans has the optimum 1117, which is nowhere in the first example.
	twoVans = `{"agents":["Red van","Blue van"],"cost":[[1000,400],[900,117]],"maxJobs":1}`
	// courseSandbox is what docs/hosting.md asks for.
	courseSandbox = "allow-scripts allow-same-origin allow-downloads allow-popups allow-modals"
	isInstalled   = `() => until(() => navigator.serviceWorker.controller, "the service worker")`
)

// hardInstance returns one of type D, whose proof takes far longer than the solver's time limit.
func hardInstance() string {
	const agents, jobs = 20, 200
	random := rand.New(rand.NewPCG(1, 1))
	var costs, demands strings.Builder
	for range agents * jobs {
		demand := 1 + random.IntN(100)
		fmt.Fprintln(&costs, 101-demand+random.IntN(21))
		fmt.Fprintln(&demands, demand)
	}
	text := fmt.Sprintln(agents, jobs) + costs.String() + demands.String() + strings.Repeat("404 ", agents)
	return strings.ReplaceAll(text, "\n", " ")
}

// serveCourse starts another site, whose page is filled by a frame with the address and the sandbox in its query.
func serveCourse(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprintf(w, `<!doctype html><iframe src="%s" sandbox="%s"
			style="position:fixed;inset:0;width:100%%;height:100%%;border:0"></iframe>`,
			html.EscapeString(r.FormValue("src")), html.EscapeString(r.FormValue("sandbox")))
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "127.0.0.1", "localhost", 1)
}

// takeTheMainPath pastes, solves, stops, shares, reopens and goes offline. With a sandbox, it does so in a frame.
func takeTheMainPath(t *testing.T, v visitor, server *httptest.Server, course, sandbox string) {
	t.Helper()
	share := "Share"
	open := v.visit
	if sandbox != "" {
		share = "Open in a new tab…"
		open = func(address string) {
			page, fragment, _ := strings.Cut(address, "#")
			v.visit(course + "?" + url.Values{"src": {page + "?embed=1#" + fragment}, "sandbox": {sandbox}}.Encode())
			v.enterFrame()
		}
	}
	open(server.URL + subFolder)
	v.eval("see", finalResult, "265")
	if sandbox == "" {
		v.screenshot(strings.Split(t.Name(), "/")[0])
	}

	v.fill("Instance", hardInstance())
	v.eval("see", "#reading", "200 jobs")
	v.click("Solve")
	v.eval("see", anyResult, `\d{3}.*Solving`)
	v.click("Stop")
	v.eval("see", finalResult, "(?:S|s)topped")

	v.fill("Instance", twoVans)
	v.click("Solve")
	v.eval("see", finalResult, `1,?117\s+Optimal`)
	v.click(share)
	link := v.eval("valueOf_", "Link")
	v.click("Copy")
	v.eval("see", ".notices", "Copied the link")

	// A frame without an origin has no service worker.
	if sandbox == "" || strings.Contains(sandbox, "allow-same-origin") {
		v.eval(isInstalled)
		server.Close()
	}
	open(link)
	v.eval("see", finalResult, `1,?117\s+Optimal`)
	v.eval("see", "table[aria-label=Assignment]", "Blue van")
	if faults := v.eval("() => faults"); faults != "" {
		t.Error(faults)
	}
}

var sandboxes = map[string]string{"page": "", "frame": courseSandbox, "frame-without-origin": "allow-scripts"}

func TestTheMainPathInChromium(t *testing.T) {
	course := serveCourse(t)
	for name, sandbox := range sandboxes {
		t.Run(name, func(t *testing.T) {
			server := serve(t, uncached(siteFiles))
			takeTheMainPath(t, newTab(t, server.URL, course), server, course, sandbox)
		})
	}
}

func TestTheMainPathInFirefox(t *testing.T) {
	course, started := serveCourse(t), newFirefox(t)
	for name, sandbox := range sandboxes {
		t.Run(name, func(t *testing.T) {
			takeTheMainPath(t, started.in(t), serve(t, uncached(siteFiles)), course, sandbox)
		})
	}
	t.Run("before-the-module", func(t *testing.T) {
		server, letThrough := serveSlowly(t)
		f := started.in(t)
		f.visit(server.URL + subFolder)
		solveEarly(t, f, letThrough)
	})
}
