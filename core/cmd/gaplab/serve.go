package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

// headerTimeout is how long a client may take over a request's header.
const headerTimeout = 10 * time.Second

func (c *console) serve(args []string) error {
	f := c.newFlags("serve [FLAGS]")
	port := f.String("port", cmp.Or(os.Getenv("PORT"), "8080"),
		"the port `N` on this computer (default: PORT, or 8080; 0 takes any)")
	dir := f.String("site", "", "the `FOLDER` of the built site (default: site, beside this program)")
	if _, err := f.parse(args); err != nil {
		return err
	}
	site, err := findSite(*dir)
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(c.ctx, "tcp", net.JoinHostPort("127.0.0.1", *port))
	if err != nil {
		return fmt.Errorf("%w; choose another port with --port or PORT", err)
	}
	server := &http.Server{ReadHeaderTimeout: headerTimeout, Handler: siteHandler(site)}
	context.AfterFunc(c.ctx, func() { _ = server.Close() })
	c.printf("GAP Lab is at http://%s/\n", listener.Addr())
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// findSite returns the folder of the built site: the one that is named, or else the one beside the program.
func findSite(dir string) (string, error) {
	if dir == "" {
		program, err := os.Executable()
		if err != nil {
			return "", err
		}
		program, err = filepath.EvalSymlinks(program)
		if err != nil {
			return "", err
		}
		dir = filepath.Join(filepath.Dir(program), "site")
	}
	if _, err := os.Stat(filepath.Join(dir, "gaplab.js")); err != nil {
		return "", fmt.Errorf("%s holds no built site: run ./build.sh, or name the folder with --site", dir)
	}
	return dir, nil
}

// siteHandler serves a folder, and has browsers revalidate its files, so that a new build shows at once.
func siteHandler(dir string) http.Handler {
	files := http.FileServer(http.Dir(dir))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	})
}
