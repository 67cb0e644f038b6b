package testkit_test

import (
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"

	"gaplab/core/internal/testkit"
)

// spy notes how a test would have ended.
type spy struct {
	testing.TB
	outcome string
}

func (s *spy) end(outcome string) {
	s.outcome = outcome
	runtime.Goexit()
}

func (s *spy) Skipf(string, ...any)  { s.end("skipped") }
func (s *spy) Fatalf(string, ...any) { s.end("failed") }

// readShared returns the text of a shared file, or "skipped" or "failed".
func readShared(t *testing.T, name string) string {
	s := &spy{TB: t}
	var group sync.WaitGroup
	group.Go(func() { s.outcome = string(testkit.Shared(s, name)) })
	group.Wait()
	return s.outcome
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func TestSharedSkipsOnlyWithoutTheFolder(t *testing.T) {
	for _, folder := range []string{".", "core/solve", "a/b/c/d/e/f"} {
		t.Run(folder, func(t *testing.T) {
			parent := t.TempDir()
			writeFile(t, filepath.Join(parent, "project", "go.mod"), "module project\n")
			writeFile(t, filepath.Join(parent, "project", folder, "doc.go"), "package doc\n")
			t.Chdir(filepath.Join(parent, "project", folder))
			if got := readShared(t, "instances/gap1.txt"); got != "skipped" {
				t.Errorf("without the folder: %s", got)
			}
			writeFile(t, filepath.Join(parent, "shared", "instances", "gap1.txt"), "5 15")
			if got := readShared(t, "instances/gap1.txt"); got != "5 15" {
				t.Errorf("with the file: %s", got)
			}
			for _, mistyped := range []string{"instances/gap1.text", "instance/gap1.txt"} {
				if got := readShared(t, mistyped); got != "failed" {
					t.Errorf("with the name %s: %s", mistyped, got)
				}
			}
		})
	}
}
