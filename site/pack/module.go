package main

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"slices"
)

// The parts of the binary format that are read here.
const (
	preamble         = "\x00asm\x01\x00\x00\x00"
	dataSection      = 11
	dataCountSection = 12
	// A segment's address stands between these: for memory 0, i32.const; and end.
	beforeAddress = "\x00\x41"
	afterAddress  = "\x0b"
)

// longestGap is the most zeros that are written out to join two segments. Longer gaps are too few to matter.
const longestGap = 64

var errLayout = errors.New("this is not a module as Go's linker writes it")

// segment is data that is copied to an address when the module starts.
type segment struct {
	address int
	data    []byte
}

func (s segment) end() int { return s.address + len(s.data) }

// pack returns the module with its data segments joined and without the details of traces, and all else as it is.
func pack(module []byte) ([]byte, error) {
	in := &reader{rest: module}
	in.expect(preamble)
	packed := []byte(preamble)
	for len(in.rest) > 0 && !in.failed {
		id, content := in.number(), in.block()
		switch id {
		case dataCountSection:
			// Only code that names segments by their numbers needs this section, and joining changes those.
			return nil, errLayout
		case dataSection:
			segments, err := readSegments(content)
			if err != nil {
				return nil, err
			}
			memory := load(segments)
			dropTraceDetails(memory)
			content = writeSegments(split(memory))
		}
		packed = appendBlock(append(packed, byte(id)), content)
	}
	if in.failed {
		return nil, errLayout
	}
	return packed, nil
}

// readSegments returns the segments of a data section by rising address. None overlaps another.
func readSegments(section []byte) ([]segment, error) {
	in := &reader{rest: section}
	var segments []segment
	for left := in.number(); left > 0 && !in.failed; left-- {
		in.expect(beforeAddress)
		// An address is signed, but never negative, and so reads as an unsigned number does.
		address := in.number()
		in.expect(afterAddress)
		segments = append(segments, segment{address: address, data: in.block()})
	}
	if in.failed || len(in.rest) > 0 {
		return nil, errLayout
	}
	slices.SortFunc(segments, func(a, b segment) int { return cmp.Compare(a.address, b.address) })
	for at := 1; at < len(segments); at++ {
		if segments[at].address < segments[at-1].end() {
			return nil, errLayout
		}
	}
	return segments, nil
}

// load returns the memory that a module starts with, as far as its last segment.
func load(segments []segment) []byte {
	var memory []byte
	for _, s := range segments {
		memory = append(memory, make([]byte, s.address-len(memory))...)
		memory = append(memory, s.data...)
	}
	return memory
}

// split returns segments that load the memory. They leave out the long runs of zeros, which fresh memory holds anyway.
func split(memory []byte) []segment {
	var segments []segment
	for address, value := range memory {
		if value == 0 {
			continue
		}
		if segments == nil || address-segments[len(segments)-1].end() > longestGap {
			segments = append(segments, segment{address: address})
		}
		last := &segments[len(segments)-1]
		last.data = memory[last.address : address+1]
	}
	return segments
}

func writeSegments(segments []segment) []byte {
	section := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		section = append(section, beforeAddress...)
		section = appendAddress(section, s.address)
		section = append(section, afterAddress...)
		section = appendBlock(section, s.data)
	}
	return section
}

// appendAddress writes signed LEB128, in which a last byte with the sign bit set would make the number negative.
func appendAddress(out []byte, address int) []byte {
	const signBit, moreBit = 0x40, 0x80
	out = binary.AppendUvarint(out, uint64(address))
	if last := len(out) - 1; out[last]&signBit != 0 {
		out[last] |= moreBit
		out = append(out, 0)
	}
	return out
}

func appendBlock(out, block []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(block))), block...)
}

// reader takes values from the front of its bytes. Once it has failed, what it returns means nothing.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) expect(text string) {
	rest, found := bytes.CutPrefix(r.rest, []byte(text))
	r.rest = rest
	r.failed = r.failed || !found
}

// number reads unsigned LEB128.
func (r *reader) number() int {
	value, length := binary.Uvarint(r.rest)
	if length <= 0 || length > binary.MaxVarintLen32 {
		r.failed = true
		return 0
	}
	r.rest = r.rest[length:]
	return int(value)
}

// block reads a length, and so many bytes.
func (r *reader) block() []byte {
	length := r.number()
	if length > len(r.rest) {
		r.failed = true
		return nil
	}
	block := r.rest[:length]
	r.rest = r.rest[length:]
	return block
}
