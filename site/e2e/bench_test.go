//go:build browser

package e2e

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// watchPauses notes the longest time that the main thread lets a timer wait.
const watchPauses = `() => {
	let last = performance.now();
	window.longestPause = 0;
	clearInterval(window.watch);
	window.watch = setInterval(() => {
		window.longestPause = Math.max(window.longestPause, performance.now() - last);
		last = performance.now();
	}, 4);
}`

func (b *tab) number(function string) float64 {
	number, err := strconv.ParseFloat(b.eval(function), 64)
	b.must(err)
	return number
}

func BenchmarkLargeInstance(b *testing.B) {
	path := sharedFile(b, "instances/yagiura/d801600")
	page, _ := open(b)
	page.upload(path)
	page.see("#reading", "d801600")
	page.eval(`() => until(() => Object.values(localStorage).some((text) => text.length > 500_000), "the saved work")`)
	page.eval(watchPauses)
	page.click("Solve")
	page.see("#result", `Solving… [5-9]\.\d s`)
	b.ReportMetric(page.number("() => longestPause"), "ms-longest-pause")
	b.ReportMetric(page.number(`async () => {
		const start = performance.now();
		(await control("Stop")).click();
		await until(() => document.querySelector("#result").ariaBusy === "false");
		return performance.now() - start;
	}`), "ms-to-stop")
	page.click("Grid")
	page.click("Agent 3")
	page.eval(watchPauses)
	page.press(strings.Repeat(kb.ArrowRight, 40) + strings.Repeat(kb.ArrowDown, 40) + "7" + kb.Enter + "8" + kb.Enter)
	b.ReportMetric(page.number("() => longestPause"), "ms-longest-grid-pause")
}

func BenchmarkThousandRuns(b *testing.B) {
	server := serve(b, nil)
	page := newTab(b, server.URL)
	page.beforeLoad(`{
		const instantiate = WebAssembly.instantiate;
		WebAssembly.instantiate = async (...args) => {
			const instance = await instantiate(...args);
			window.goMemory = instance.exports.mem;
			return instance;
		};
	}`)
	page.visit(server.URL + subFolder + "#compare")
	page.fill("How many", "10")
	page.fill("Seeds", "25")
	page.click("Remove RSSA: annealing with resets")
	page.choose("Add an algorithm", "ts6")
	var seconds []float64
	for round, workers := range []string{"2", "1", "2"} {
		page.fill("Workers", workers)
		start := time.Now()
		page.click("Run")
		page.eval(watchPauses)
		for done := ""; !strings.HasPrefix(done, "Done"); time.Sleep(100 * time.Millisecond) {
			pause := page.number("() => longestPause")
			done = page.see("#progress", ".")
			if !strings.HasPrefix(done, "Done") {
				b.ReportMetric(pause, "ms-longest-pause")
			}
		}
		seconds = append(seconds, time.Since(start).Seconds())
		_, err := chromedp.Call(page.ctx, heapprofiler.CollectGarbage, cdp.Empty{})
		page.must(err)
		megabytes := page.number("() => (goMemory.buffer.byteLength + performance.memory.usedJSHeapSize) / 2 ** 20")
		b.ReportMetric(megabytes, "MB-after-study-"+strconv.Itoa(round+1))
	}
	b.ReportMetric(seconds[1], "s-one-worker")
	b.ReportMetric(seconds[1]/seconds[2], "speed-up-of-two")
}
