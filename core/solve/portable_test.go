//go:build !wasm

package solve_test

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"testing"
)

// Some processors fuse x*y+z into one rounding unless the product is converted first.
// A run would then differ from WebAssembly's.
func TestNoSearchFusesMultiplyAndAdd(t *testing.T) {
	build := exec.CommandContext(t.Context(), "go", "build", "-gcflags=-S", "../internal/...", "../generate")
	build.Env = append(os.Environ(), "GOARCH=arm64", "GOOS=linux")
	listing, err := build.CombinedOutput()
	if err != nil || !regexp.MustCompile(`\tFMULD\t`).Match(listing) {
		t.Fatalf("no listing: %v", err)
	}
	var places []string
	for _, match := range regexp.MustCompile(`\(([^()]*)\)\tFN?M(?:ADD|SUB)[DS]\t`).FindAllSubmatch(listing, -1) {
		places = append(places, string(match[1]))
	}
	slices.Sort(places)
	for _, place := range slices.Compact(places) {
		t.Errorf("%s: wrap the product in float64()", place)
	}
}
