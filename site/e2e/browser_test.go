//go:build browser

// Package e2e drives the built site in Chromium and Firefox, from a sub-folder of a plain file server.
package e2e

import (
	"context"
	"errors"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"
)

const (
	siteFolder   = "../../dist/site"
	subFolder    = "/courses/gap/"
	sharedFolder = "../../../shared"
	pageHelpers  = "../../assets/test/page-helpers.js"
	cases        = "../../core/format/testdata/cases/"
)

func serve(t testing.TB, files http.Handler) *httptest.Server {
	t.Helper()
	if files == nil {
		files = http.FileServer(http.Dir(siteFolder))
	}
	server := httptest.NewServer(http.StripPrefix(subFolder, files))
	t.Cleanup(server.Close)
	return server
}

// tab is a page in a browser. It fails its test on any script error, policy violation or request to another origin.
type tab struct {
	t         testing.TB
	ctx       context.Context
	downloads string
	// frame, if set, is the frame in which scripts run. It fills the page, so clicks and keys reach it too.
	frame context.Context
}

// newTab starts a browser with a clean profile.
func newTab(t testing.TB, origins ...string) *tab {
	t.Helper()
	options := []chromedp.ExecAllocatorOption{
		chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun, chromedp.Flag("no-sandbox", os.Geteuid() == 0),
	}
	for _, name := range []string{
		"disable-quic", "disable-background-networking", "disable-component-update", "disable-sync",
		"disable-dev-shm-usage",
	} {
		options = append(options, chromedp.Flag(name, true))
	}
	if path := os.Getenv("CHROME"); path != "" {
		options = append(options, chromedp.ExecPath(path))
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopAllocator)
	return addTab(allocator, t, origins...)
}

// secondTab opens another tab of the same browser, which shares its storage.
func (b *tab) secondTab(origin string) *tab {
	b.t.Helper()
	return addTab(b.ctx, b.t, origin)
}

// toFront makes the tab the visible one, since a hidden tab draws no frames.
func (b *tab) toFront() {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, cdppage.BringToFront, cdp.Empty{})
	b.must(err)
}

func addTab(parent context.Context, t testing.TB, origins ...string) *tab {
	t.Helper()
	ctx, stop := chromedp.NewContext(parent)
	b := &tab{t: t, ctx: ctx, downloads: t.TempDir()}
	b.do(chromedp.EmulateViewport(1280, 900))
	var (
		lock   sync.Mutex
		faults []string
	)
	requests := chromedp.Events(ctx, network.RequestWillBeSent)
	go func() {
		for event, err := range requests {
			if err != nil {
				return
			}
			url := event.Request.URL
			isAt := func(origin string) bool { return strings.HasPrefix(strings.TrimPrefix(url, "blob:"), origin) }
			if !slices.ContainsFunc(origins, isAt) && !strings.HasPrefix(url, "data:") {
				lock.Lock()
				faults = append(faults, "a request to "+url)
				lock.Unlock()
			}
		}
	}()
	t.Cleanup(func() {
		pageFaults, _ := chromedp.Run(ctx, chromedp.Evaluate[[]string]("window.faults ?? []"))
		stop()
		lock.Lock()
		defer lock.Unlock()
		for _, fault := range append(faults, pageFaults...) {
			t.Error(fault)
		}
	})
	b.beforeLoad(readFile(t, pageHelpers))
	downloads := browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: b.downloads}
	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, downloads)
	b.must(err)
	return b
}

// open starts a server and a browser, and waits for the first example to be solved.
func open(t testing.TB) (*tab, *httptest.Server) {
	t.Helper()
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder)
	b.result("Optimal")
	return b, server
}

func (b *tab) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	b.must(chromedp.Do(b.ctx, steps...))
}

func (b *tab) beforeLoad(script string) {
	b.t.Helper()
	params := cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script}
	_, err := chromedp.Call(b.ctx, cdppage.AddScriptToEvaluateOnNewDocument, params)
	b.must(err)
}

func (b *tab) visit(address string) {
	b.t.Helper()
	b.frame = nil
	b.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
}

// enterFrame moves into the page's frame, which must be of another site.
func (b *tab) enterFrame() {
	b.t.Helper()
	targets, err := chromedp.Targets(b.ctx)
	b.must(err)
	at := slices.IndexFunc(targets, func(info *target.Info) bool { return info.Type == "iframe" })
	if at < 0 {
		b.t.Fatal("the page has no frame of another site")
	}
	// The frame's context ends with the tab's.
	b.frame, _ = chromedp.NewContext(b.ctx, chromedp.WithTargetID(targets[at].TargetID))
	b.eval("() => { " + readFile(b.t, pageHelpers) + " }")
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// sharedFile returns the path of other people's data. Only the lack of their whole folder skips the test.
func sharedFile(t testing.TB, name string) string {
	t.Helper()
	if _, err := os.Stat(sharedFolder); errors.Is(err, fs.ErrNotExist) {
		t.Skipf("%s is other people's data, and there is no folder ../shared", name)
	}
	path := filepath.Join(sharedFolder, name)
	if _, err := os.Stat(path); err != nil {
		t.Fatal(err)
	}
	return path
}
