//go:build browser

package e2e

import (
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// A slow phone, as Lighthouse has it.
const (
	slowBitsPerSecond = 1.6e6
	slowRoundTrip     = 150 * time.Millisecond
	slowProcessor     = 4
)

// browserStart lets a new browser finish its own start, which is no part of opening a page.
const browserStart = 2 * time.Second

// watchOpening notes the frames in which the example, its chart and the live result are first seen.
const watchOpening = `{
	window.seenAt = {};
	const signs = {
		example: () => document.querySelector("[aria-label=Assignment] td")?.checkVisibility(),
		chart: () => document.querySelector(".chart :is(canvas, svg)"),
		result: () => /Optimal/.test(document.querySelector("[aria-label=Result][aria-busy=false]")?.textContent),
	};
	const look = () => {
		for (const [name, isSeen] of Object.entries(signs)) {
			// The timer runs once the frame has been painted.
			if (!seenAt[name] && isSeen()) setTimeout(() => { seenAt[name] ??= performance.now() });
		}
		if (!seenAt.result) requestAnimationFrame(look);
	};
	requestAnimationFrame(look);
}`

// slowLine is a host behind one line that all requests share. The browser's own throttling would spare its workers.
type slowLine struct {
	files http.Handler
	lock  sync.Mutex
	free  time.Time
}

func (l *slowLine) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	time.Sleep(slowRoundTrip)
	l.files.ServeHTTP(diverted{w, slowBody{l, w}}, r)
}

// carry waits until the line has carried so many more bytes.
func (l *slowLine) carry(bytes int) {
	// A sleep that lasted this much too long is made up for.
	const slack = 10 * time.Millisecond
	l.lock.Lock()
	if time.Since(l.free) > slack {
		l.free = time.Now()
	}
	l.free = l.free.Add(time.Duration(float64(8*bytes) / slowBitsPerSecond * float64(time.Second)))
	arrival := l.free
	l.lock.Unlock()
	time.Sleep(time.Until(arrival))
}

type slowBody struct {
	line     *slowLine
	response http.ResponseWriter
}

func (s slowBody) Write(data []byte) (int, error) {
	const packetBytes = 4096
	for at := 0; at < len(data); at += packetBytes {
		packet := data[at:min(len(data), at+packetBytes)]
		s.line.carry(len(packet))
		if _, err := s.response.Write(packet); err != nil {
			return at, err
		}
		_ = http.NewResponseController(s.response).Flush()
	}
	return len(data), nil
}

func reportOpening(b *testing.B, files http.Handler, slowdown float64) {
	b.Helper()
	server := serve(b, files)
	page := newTab(b, server.URL)
	time.Sleep(browserStart)
	page.beforeLoad(watchOpening)
	throttling := emulation.SetCPUThrottlingRateParams{Rate: slowdown}
	_, err := chromedp.Call(page.ctx, emulation.SetCPUThrottlingRate, throttling)
	page.must(err)
	page.visit(server.URL + subFolder)
	page.eval(`() => until(() => seenAt.result, "the live result")`)
	b.ReportMetric(page.number("() => seenAt.example"), "ms-to-example")
	b.ReportMetric(page.number("() => seenAt.chart"), "ms-to-chart")
	b.ReportMetric(page.number("() => seenAt.result"), "ms-to-first-result")
}

// BenchmarkOpening uses a host that does not compress.
func BenchmarkOpening(b *testing.B) {
	b.Run("unthrottled", func(b *testing.B) { reportOpening(b, siteFiles, 1) })
	b.Run("slow-phone", func(b *testing.B) { reportOpening(b, &slowLine{files: siteFiles}, slowProcessor) })
}

// BenchmarkFirstLoad counts everything that is fetched, also for offline use.
func BenchmarkFirstLoad(b *testing.B) {
	b.ReportMetric(float64(firstLoad(b, siteFiles))/1e6, "MB-uncompressed")
	b.ReportMetric(float64(firstLoad(b, uncached(siteFiles)))/1e6, "MB-uncompressed-uncached")
	b.ReportMetric(float64(firstLoad(b, compressing(siteFiles)))/1e6, "MB-gzipped")
}
