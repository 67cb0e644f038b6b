//go:build browser

package e2e

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"sync"
	"testing"
)

func BenchmarkFirstLoad(b *testing.B) {
	var asked sync.Map
	files := http.FileServer(http.Dir(siteFolder))
	server := serve(b, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked.Store(r.URL.Path, true)
		files.ServeHTTP(w, r)
	}))
	page := newTab(b, server.URL)
	page.visit(server.URL + subFolder)
	page.result("Optimal")
	b.ReportMetric(page.number("() => performance.now()"), "ms-to-first-result")
	page.eval("() => navigator.serviceWorker.ready")
	var packed bytes.Buffer
	for name := range asked.Range {
		if name == "" {
			name = "index.html"
		}
		writer := gzip.NewWriter(&packed)
		_, _ = writer.Write([]byte(readFile(b, siteFolder+"/"+name.(string))))
		page.must(writer.Close())
	}
	b.ReportMetric(float64(packed.Len())/1e6, "MB-gzipped")
}
