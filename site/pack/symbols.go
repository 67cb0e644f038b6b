package main

import (
	"bytes"
	"encoding/binary"
	"maps"
	"math"
	"slices"
)

// symbolsStart begins the runtime's pcHeader. Go changes its first four bytes when it changes the layout below.
const symbolsStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Places in the pcHeader. The parts that they point to follow each other.
const (
	functionCountAt = 8
	namesAt         = 32
	filesAt         = 40
	tablesAt        = 56
	functionsAt     = 64
)

// Places in the runtime's _func, which describes one function. It ends in the offsets of its tables and its records.
const (
	nameAt        = 4
	stackTableAt  = 16
	fileTableAt   = 20
	lineTableAt   = 24
	tableCountAt  = 28
	startLineAt   = 36
	recordCountAt = 43
	offsetsAt     = 44
)

// Places in the runtime's moduledata. The address of the records lies somewhere among the words after the last.
const (
	functionsAddressAt = 13 * pointerSize
	bucketsAddressAt   = 19 * pointerSize
	furtherWords       = 32
)

const (
	wordSize    = 4
	pointerSize = 8
	noRecord    = math.MaxUint32
)

// What a trace reads about inlined calls and arguments, by the runtime's PCDATA and FUNCDATA numbers.
var (
	traceTables  = []int{2, 3}
	traceRecords = []int{3, 5, 6}
)

var order = binary.LittleEndian

// dropTraceDetails removes files, lines, inlined calls and the layout of arguments from a Go program's memory.
// All that the garbage collector and growing stacks need stays. A layout that is not known stays whole.
func dropTraceDetails(memory []byte) {
	start := bytes.Index(memory, []byte(symbolsStart))
	if bytes.Count(memory, []byte(symbolsStart)) != 1 {
		return
	}
	header := memory[start:]
	field := func(at int) int { return int(order.Uint64(header[at:])) }
	names := newMover(header[field(namesAt):field(filesAt)], firstName)
	tables := newMover(header[field(tablesAt):field(functionsAt)], firstTable)
	needed := map[uint32]bool{}
	functions := header[field(functionsAt):]
	for at := range field(functionCountAt) {
		// The index has two words for each function: its entry, and the offset of its description.
		function := functions[order.Uint32(functions[(2*at+1)*wordSize:]):]
		names.keep(function[nameAt:])
		trimTables(function, tables)
		trimRecords(function, needed)
	}
	names.finish()
	tables.finish()
	clear(header[field(filesAt):field(tablesAt)])
	if records := findRecords(memory, start, start+field(namesAt)); records != nil {
		clearUnneeded(records, needed)
	}
}

func trimTables(function []byte, tables *mover) {
	for _, place := range []int{fileTableAt, lineTableAt, startLineAt} {
		order.PutUint32(function[place:], 0)
	}
	tables.keep(function[stackTableAt:])
	for kind := range int(order.Uint32(function[tableCountAt:])) {
		reference := function[offsetsAt+kind*wordSize:]
		if slices.Contains(traceTables, kind) {
			order.PutUint32(reference, 0)
		}
		tables.keep(reference)
	}
}

// trimRecords notes for the offset of each of a function's records whether it is still needed. Functions share them.
func trimRecords(function []byte, needed map[uint32]bool) {
	references := function[offsetsAt+order.Uint32(function[tableCountAt:])*wordSize:]
	for kind := range int(function[recordCountAt]) {
		reference := references[kind*wordSize:]
		offset, keep := order.Uint32(reference), !slices.Contains(traceRecords, kind)
		if offset != noRecord {
			needed[offset] = needed[offset] || keep
		}
		if !keep {
			order.PutUint32(reference, noRecord)
		}
	}
}

// findRecords returns the memory from the first record on, or nil. The moduledata begins with the two addresses given.
// Its layout varies, but only the records lie between the functions and the buckets that find them.
func findRecords(memory []byte, header, names int) []byte {
	at := bytes.Index(memory, order.AppendUint64(order.AppendUint64(nil, uint64(header)), uint64(names)))
	if at < 0 {
		return nil
	}
	field := func(place int) uint64 { return order.Uint64(memory[at+place:]) }
	for word := range furtherWords {
		address := field(bucketsAddressAt + word*pointerSize)
		if field(functionsAddressAt) < address && address < field(bucketsAddressAt) {
			return memory[address:]
		}
	}
	return nil
}

// clearUnneeded takes each record to end where the next begins.
func clearUnneeded(records []byte, needed map[uint32]bool) {
	offsets := slices.Sorted(maps.Keys(needed))
	for at := 1; at < len(offsets); at++ {
		if !needed[offsets[at-1]] {
			clear(records[offsets[at-1]:offsets[at]])
		}
	}
}

// mover gathers the entries of a list that are still in use. Functions may share one, and the offset 0 means none.
type mover struct {
	old, kept []byte
	moved     map[uint32]uint32
	first     func([]byte) []byte
}

func newMover(old []byte, first func([]byte) []byte) *mover {
	return &mover{old: old, kept: []byte{0}, moved: map[uint32]uint32{0: 0}, first: first}
}

// keep takes the entry whose offset is at the front of a reference, and writes its new offset there.
func (m *mover) keep(reference []byte) {
	offset := order.Uint32(reference)
	if _, known := m.moved[offset]; !known {
		m.moved[offset] = uint32(len(m.kept))
		m.kept = append(m.kept, m.first(m.old[offset:])...)
	}
	order.PutUint32(reference, m.moved[offset])
}

func (m *mover) finish() { clear(m.old[copy(m.old, m.kept):]) }

func firstName(names []byte) []byte { return names[:bytes.IndexByte(names, 0)+1] }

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
