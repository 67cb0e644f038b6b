package main

import (
	"errors"
	"strings"
	"testing"
)

// module returns a data section between two other sections.
func module(data string) []byte {
	const memory, custom = "\x05\x03\x01\x00\x01", "\x00\x02\x01x"
	return append(appendBlock([]byte(preamble+memory+"\x0b"), []byte(data)), custom...)
}

func TestNearSegmentsAreJoinedAndAllElseStays(t *testing.T) {
	// The addresses 64 and 8,192 need a further byte for their sign.
	const at64, at76, at8192 = "\x00\x41\xc0\x00\x0b", "\x00\x41\xcc\x00\x0b", "\x00\x41\x80\xc0\x00\x0b"
	given := module("\x03" + at8192 + "\x01z" + at64 + "\x02ab" + at76 + "\x01c")
	want := module("\x02" + at64 + "\x0dab" + strings.Repeat("\x00", 10) + "c" + at8192 + "\x01z")
	// The build may hand it a module that is packed already.
	for _, input := range [][]byte{given, want} {
		if got, err := pack(input); err != nil || string(got) != string(want) {
			t.Errorf("%q gives %q, %v", input, got, err)
		}
	}
}

func TestAModuleThatJoiningCouldBreakIsRefused(t *testing.T) {
	whole := module("\x01\x00\x41\x01\x0b\x02ab")
	for name, input := range map[string][]byte{
		"no module":           []byte("<html>"),
		"cut off":             whole[:len(whole)-1],
		"a passive segment":   module("\x01\x01\x02ab"),
		"overlapping":         module("\x02\x00\x41\x01\x0b\x02ab\x00\x41\x02\x0b\x01c"),
		"a count of segments": []byte(preamble + "\x0c\x01\x00"),
	} {
		if _, err := pack(input); !errors.Is(err, errLayout) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}
