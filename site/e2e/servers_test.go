//go:build browser

package e2e

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

// The ways in which static hosts differ.

var siteFiles = http.FileServer(http.Dir(siteFolder))

// uncached is a host that lets browsers keep nothing.
func uncached(files http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Header.Del("If-Modified-Since")
		w.Header().Set("Cache-Control", "no-store")
		files.ServeHTTP(w, r)
	})
}

// except answers for the files whose names begin so in another way.
func except(files http.Handler, prefix string, answer http.HandlerFunc) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, prefix) {
			answer(w, r)
		} else {
			files.ServeHTTP(w, r)
		}
	})
}

// serveSlowly starts a server that holds back the main module until it is let through.
func serveSlowly(t *testing.T) (server *httptest.Server, letThrough func()) {
	t.Helper()
	gate := make(chan struct{})
	server = serve(t, except(siteFiles, "main", func(w http.ResponseWriter, r *http.Request) {
		<-gate
		siteFiles.ServeHTTP(w, r)
	}))
	letThrough = sync.OnceFunc(func() { close(gate) })
	t.Cleanup(letThrough)
	return server, letThrough
}

// diverted is a response whose body goes through another writer.
type diverted struct {
	http.ResponseWriter
	body io.Writer
}

func (d diverted) Write(data []byte) (int, error) { return d.body.Write(data) }

// compressing is a host that sends everything with gzip.
func compressing(files http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		packer := gzip.NewWriter(w)
		files.ServeHTTP(diverted{w, packer}, r)
		_ = packer.Close()
	})
}

// meter counts the bytes of the bodies that a host sends.
type meter struct {
	files http.Handler
	bytes atomic.Int64
}

func (m *meter) Write(data []byte) (int, error) {
	m.bytes.Add(int64(len(data)))
	return len(data), nil
}

func (m *meter) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	m.files.ServeHTTP(diverted{w, io.MultiWriter(m, w)}, r)
}

// firstLoad returns the bytes that a host sends until the page has a result and works offline.
func firstLoad(t testing.TB, files http.Handler) int64 {
	t.Helper()
	host := &meter{files: files}
	server := serve(t, host)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder)
	b.result("Optimal")
	b.eval(isInstalled)
	return host.bytes.Load()
}
