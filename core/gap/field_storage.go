package gap

import (
	"math"
	"slices"
)

// storage reaches a rule's own slice in an instance. All but present, allocate and remove need it to be present.
type storage interface {
	present(in *Instance) bool
	allocate(in *Instance, agents, jobs int)
	remove(in *Instance)
	checkShape(in *Instance, f *Field) error
	get(in *Instance, f *Field, i, j int) Value
	set(in *Instance, f *Field, i, j int, value Value)
	// unshare replaces the slice with a copy that shares no memory with it.
	unshare(in *Instance)
	// removeAt and repeatLast drop and append the values of one agent or job, if the field has values by that side.
	removeAt(in *Instance, f *Field, side Scope, at int)
	repeatLast(in *Instance, f *Field, side Scope)
}

// listStorage keeps one T per agent or per job.
type listStorage[T any] struct {
	list   func(*Instance) *[]T
	decode func(T) Value
	encode func(Value) T
}

// wholeNumbers keeps counts or indices, with one number that stands for no value.
func wholeNumbers(list func(*Instance) *[]int, none int) storage {
	// Past this a count binds nobody, and could overflow as an amount.
	const largest = math.MaxInt32
	decode := func(entry int) Value {
		if min(entry, largest) == none {
			return Value{}
		}
		return WholeValue(entry)
	}
	encode := func(value Value) int {
		if !value.Set {
			return none
		}
		return value.Int()
	}
	return listStorage[int]{list: list, decode: decode, encode: encode}
}

// optionalAmounts keeps amounts, with nil for no value.
func optionalAmounts(list func(*Instance) *[]*Amount) storage {
	decode := func(entry *Amount) Value {
		if entry == nil {
			return Value{}
		}
		return Value{Number: *entry, Set: true}
	}
	encode := func(value Value) *Amount {
		if !value.Set {
			return nil
		}
		return new(value.Number)
	}
	return listStorage[*Amount]{list: list, decode: decode, encode: encode}
}

func (s listStorage[T]) present(in *Instance) bool { return *s.list(in) != nil }

func (s listStorage[T]) remove(in *Instance) { *s.list(in) = nil }

func (s listStorage[T]) allocate(in *Instance, agents, jobs int) {
	*s.list(in) = slices.Repeat([]T{s.encode(Value{})}, agents*jobs)
}

func (s listStorage[T]) checkShape(in *Instance, f *Field) error {
	if f.Scope == ByAgent {
		return listShape(f.Key, *s.list(in), len(in.Agents), "agent", true)
	}
	return listShape(f.Key, *s.list(in), len(in.Jobs), "job", true)
}

func (s listStorage[T]) entry(in *Instance, f *Field, i, j int) *T {
	if f.Scope == ByAgent {
		return &(*s.list(in))[i]
	}
	return &(*s.list(in))[j]
}

func (s listStorage[T]) get(in *Instance, f *Field, i, j int) Value {
	return s.decode(*s.entry(in, f, i, j))
}

func (s listStorage[T]) set(in *Instance, f *Field, i, j int, value Value) {
	*s.entry(in, f, i, j) = s.encode(value)
}

// copyOf returns an entry that shares no memory with the given one.
func copyOf[T any](entry T) T {
	if amount, isPointer := any(entry).(*Amount); isPointer && amount != nil {
		return any(new(*amount)).(T)
	}
	return entry
}

func (s listStorage[T]) unshare(in *Instance) {
	list := slices.Clone(*s.list(in))
	for at, entry := range list {
		list[at] = copyOf(entry)
	}
	*s.list(in) = list
}

func (s listStorage[T]) removeAt(in *Instance, f *Field, side Scope, at int) {
	if f.Scope == side {
		*s.list(in) = without(*s.list(in), at)
	}
}

func (s listStorage[T]) repeatLast(in *Instance, f *Field, side Scope) {
	if f.Scope == side {
		list := *s.list(in)
		*s.list(in) = append(list, copyOf(list[len(list)-1]))
	}
}

// flagStorage keeps a flag per pair, which is true where the field has no value.
type flagStorage struct{ matrix func(*Instance) *[][]bool }

func (s flagStorage) present(in *Instance) bool { return *s.matrix(in) != nil }

func (s flagStorage) remove(in *Instance) { *s.matrix(in) = nil }

func (s flagStorage) allocate(in *Instance, agents, jobs int) {
	rows := make([][]bool, agents)
	for i := range rows {
		rows[i] = slices.Repeat([]bool{true}, jobs)
	}
	*s.matrix(in) = rows
}

func (s flagStorage) checkShape(in *Instance, f *Field) error {
	return matrixShape(f.Key, *s.matrix(in), len(in.Agents), len(in.Jobs), true)
}

func (s flagStorage) get(in *Instance, _ *Field, i, j int) Value {
	return Value{Set: !(*s.matrix(in))[i][j]}
}

func (s flagStorage) set(in *Instance, _ *Field, i, j int, value Value) {
	(*s.matrix(in))[i][j] = !value.Set || value.Number != 0
}

func (s flagStorage) unshare(in *Instance) { *s.matrix(in) = cloneRows(*s.matrix(in)) }

func (s flagStorage) removeAt(in *Instance, _ *Field, side Scope, at int) {
	*s.matrix(in) = withoutLine(*s.matrix(in), side, at)
}

func (s flagStorage) repeatLast(in *Instance, _ *Field, side Scope) {
	*s.matrix(in) = withLastLineRepeated(*s.matrix(in), side)
}
