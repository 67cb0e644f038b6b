// Command pack rewrites WebAssembly modules of Go's linker so that they compress better. Usage: pack FILE...
//
// The linker starts a new data segment after every eight zeros, some 90,000 in all. Gzip packs zeros into almost
// nothing, but not the segments' addresses, which all differ. Joined segments load the same memory.
//
// Source lines, inlined calls and arguments are dropped from the trace of a panic too. It still names the
// functions. The native command repeats any run with a full trace.
package main

import (
	"fmt"
	"os"
)

const fileMode = 0o644

func main() {
	for _, path := range os.Args[1:] {
		if err := packFile(path); err != nil {
			fmt.Fprintf(os.Stderr, "pack: %s: %v\n", path, err)
			os.Exit(1)
		}
	}
}

func packFile(path string) error {
	module, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	packed, err := pack(module)
	if err != nil {
		return err
	}
	return os.WriteFile(path, packed, fileMode)
}
