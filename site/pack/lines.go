package main

import (
	"bytes"
	"encoding/binary"
)

// symbolsStart begins the runtime's pcHeader. Go changes its first four bytes when it changes the layout below.
const symbolsStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Places in the pcHeader.
const (
	functionCountAt = 8
	unitsAt         = 40
	tablesAt        = 56
	functionsAt     = 64
)

// Places in the runtime's _func, which describes one function. Most hold the offset of a table, or 0 for none.
const (
	stackTableAt  = 16
	fileTableAt   = 20
	lineTableAt   = 24
	otherCountAt  = 28
	startLineAt   = 36
	otherTablesAt = 44
)

const wordSize = 4

var word = binary.LittleEndian

// dropLines removes the files and lines of all functions from a Go program's memory.
// The tables that the garbage collector, growing stacks and recover need move up. Other layouts stay as they are.
func dropLines(memory []byte) {
	if bytes.Count(memory, []byte(symbolsStart)) != 1 {
		return
	}
	header := memory[bytes.Index(memory, []byte(symbolsStart)):]
	field := func(at int) int { return int(word.Uint64(header[at:])) }
	tables := &tableMover{
		old:   header[field(tablesAt):field(functionsAt)],
		kept:  []byte{0},
		moved: map[uint32]uint32{0: 0},
	}
	functions := header[field(functionsAt):]
	for at := range field(functionCountAt) {
		// The index has two words for each function: its entry, and the offset of its description.
		function := functions[word.Uint32(functions[(2*at+1)*wordSize:]):]
		for _, place := range []int{fileTableAt, lineTableAt, startLineAt} {
			word.PutUint32(function[place:], 0)
		}
		tables.keep(function[stackTableAt:])
		for other := range word.Uint32(function[otherCountAt:]) {
			tables.keep(function[otherTablesAt+other*wordSize:])
		}
	}
	// The names of the files lie between the compilation units and the tables.
	clear(header[field(unitsAt):field(functionsAt)])
	copy(tables.old, tables.kept)
}

// tableMover gathers the tables that are still in use. Functions may share one.
type tableMover struct {
	old, kept []byte
	moved     map[uint32]uint32
}

// keep takes the table whose offset is at the front of a reference, and writes its new offset there.
func (m *tableMover) keep(reference []byte) {
	offset := word.Uint32(reference)
	if _, known := m.moved[offset]; !known {
		m.moved[offset] = uint32(len(m.kept))
		m.kept = append(m.kept, firstTable(m.old[offset:])...)
	}
	word.PutUint32(reference, m.moved[offset])
}

// firstTable returns the pairs of numbers up to the zero that ends them. The very first number may be zero too.
func firstTable(tables []byte) []byte {
	in := &reader{rest: tables}
	in.number()
	in.number()
	for in.number() != 0 {
		in.number()
	}
	return tables[:len(tables)-len(in.rest)]
}
