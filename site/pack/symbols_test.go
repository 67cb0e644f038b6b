package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func output(t *testing.T, environment []string, name string, arguments ...string) string {
	t.Helper()
	command := exec.Command(name, arguments...)
	command.Env = environment
	printed, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, printed)
	}
	return strings.TrimSpace(string(printed))
}

func TestAPackedProgramRunsAsBefore(t *testing.T) {
	node, err := exec.LookPath("node")
	if err != nil {
		t.Skip("there is no Node.js")
	}
	program := filepath.Join(t.TempDir(), "deep.wasm")
	output(t, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "build", "-o", program, "./testdata/deep")
	runner := filepath.Join(output(t, nil, "go", "env", "GOROOT"), "lib/wasm/wasm_exec_node.js")
	for packings, line := range []string{"18", "0", "0"} {
		want := "500500 main.main.func1 " + line
		// The runner takes only a few kilobytes of environment.
		if got := output(t, []string{}, node, runner, program); got != want {
			t.Errorf("packed %d times, it prints %q, want %q", packings, got, want)
		}
		if err := packFile(program); err != nil {
			t.Fatal(err)
		}
	}
}
