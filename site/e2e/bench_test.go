//go:build browser

package e2e

import (
	"slices"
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
	page.eval(watchPauses)
	b.ReportMetric(page.number(`async () => {
		const start = performance.now();
		(await control("Stop")).click();
		await until(() => document.querySelector("#result").ariaBusy === "false");
		return performance.now() - start;
	}`), "ms-to-stop")
	page.eval(afterAFrame)
	b.ReportMetric(page.number("() => longestPause"), "ms-pause-at-stop")
	for _, step := range gridSteps(page) {
		page.eval(watchPauses)
		step.do()
		page.eval(afterAFrame)
		b.ReportMetric(page.number("() => longestPause"), "ms-grid-"+step.name)
	}
}

// afterAFrame lets the page paint, and the watch's timer notice how long that took.
const afterAFrame = `() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20)))`

// scrollTheGrid goes to its far corner and back, a step each frame.
const scrollTheGrid = `async () => {
	const grid = document.getElementById("grid"), steps = 20;
	for (let step = -steps; step <= steps; step++) {
		const share = 1 - Math.abs(step) / steps;
		grid.scrollTo(share * grid.scrollWidth, share * grid.scrollHeight);
		await new Promise(requestAnimationFrame);
	}
}`

type gridStep struct {
	name string
	do   func()
}

// gridSteps lists what a user does in a large grid. Each edit is followed by the wait for its save.
func gridSteps(page *tab) []gridStep {
	// Every save stores the data under a new key.
	const noteKeys = `() => { window.keysBefore = Object.keys(localStorage) }`
	const saved = `() => until(() => Object.keys(localStorage).some((key) => !keysBefore.includes(key)), "a save")`
	edit := func(name string, do func()) []gridStep {
		return []gridStep{
			{name, func() { page.eval(noteKeys); do() }},
			{"save-after-" + name, func() { page.eval(saved) }},
		}
	}
	// A frame passes between keys, as on a keyboard. In a flood of keys, Chromium puts off all timers.
	pressInTurn := func(keys string) {
		for _, key := range keys {
			page.press(string(key))
			page.eval(afterAFrame)
		}
	}
	wholeSheet := strings.Repeat(strings.Repeat("19\t", 1599)+"19\n", 80)
	return slices.Concat(
		[]gridStep{
			{"open", func() { page.click("Grid"); page.see("#grid", "Agent 3") }},
			{"scroll", func() { page.eval(scrollTheGrid) }},
			{"move", func() {
				page.click("Agent 3")
				pressInTurn(strings.Repeat(kb.ArrowRight, 40) + strings.Repeat(kb.ArrowDown, 40))
			}},
			{"type", func() { page.press("777") }},
		},
		edit("commit", func() { page.press(kb.Enter + "888" + kb.Enter) }),
		[]gridStep{{"jump", func() {
			pressInTurn(kb.Home + strings.Repeat(kb.PageUp, 6) + kb.ArrowDown + kb.ArrowRight)
		}}},
		edit("paste", func() { page.pasteCells(wholeSheet) }),
		edit("undo", func() { page.press("z", chromedp.ModifierCtrl) }),
		edit("pin", func() { page.click("Pin job") }),
		edit("forbid", func() { page.click("Agent 3"); page.press(kb.ArrowRight + "x" + kb.Enter) }))
}

func BenchmarkThousandRuns(b *testing.B) {
	server := serve(b, nil)
	page := newTab(b, server.URL)
	page.beforeLoad(`{
		const instantiate = WebAssembly.instantiate;
		WebAssembly.instantiate = async (...args) => {
			const instance = await instantiate(...args);
			window.goMemory ??= instance.exports?.mem;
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
