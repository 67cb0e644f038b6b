package testkit

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Shared returns a file of the folder "shared" beside the module, which holds other people's data.
// It skips the test if there is no such folder, and fails it if the folder lacks the file.
func Shared(t testing.TB, name string) []byte {
	t.Helper()
	root, err := moduleRoot()
	if err != nil {
		t.Fatalf("cannot find ../shared: %v", err)
	}
	folder := filepath.Join(root, "..", "shared")
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		t.Skipf("%s is other people's data, and there is no folder ../shared", name)
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatalf("cannot read a shared file: %v", err)
	}
	return data
}

// moduleRoot returns the nearest folder with a go.mod, from the working directory up.
func moduleRoot() (string, error) {
	folder, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return folder, nil
		}
		parent := filepath.Dir(folder)
		if parent == folder {
			return "", errors.New("the working directory is not in a module")
		}
		folder = parent
	}
}
