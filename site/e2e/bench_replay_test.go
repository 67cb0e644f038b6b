//go:build browser

package e2e

import "testing"

// BenchmarkReplay moves about a run whose steps are the largest that have a table: 1,000 pairs.
func BenchmarkReplay(b *testing.B) {
	page, _ := open(b)
	page.generate("d", "10", "100")
	page.result(".")
	page.choose("Algorithm", "mmas")
	page.click("Solve")
	page.result("MMAS")
	page.eval(afterAFrame)
	page.eval(watchPauses)
	page.click("Replay")
	page.see("#position", atTheStart)
	b.ReportMetric(page.number("() => longestPause"), "ms-pause-at-opening")
	page.eval(watchPauses)
	for _, share := range []float64{0.9, 0.2, 0.6} {
		page.slideTo(share)
	}
	b.ReportMetric(page.number("() => longestPause"), "ms-longest-pause")
}
