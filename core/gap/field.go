package gap

// Scope says what a field has one value for.
type Scope int

// The scopes.
const (
	ByAgent Scope = iota
	ByJob
	ByPair
	// ByResource is one value for each agent in each resource. The resource takes the place of the job.
	ByResource
	// ByGroup has groups of jobs and no single values: see [Field.Groups].
	ByGroup
)

// ValueKind says what a field's values are.
type ValueKind int

// The kinds of value.
const (
	// CountValue is a whole number, from 0.
	CountValue ValueKind = iota
	// AmountValue is a decimal of any sign.
	AmountValue
	// AgentValue is an agent's index.
	AgentValue
	// FlagValue is 1 or 0. A field that has no value reads as 1.
	FlagValue
)

// Value is one entry of a field, as JSON has it. The zero Value means "none": the rule asks nothing there.
type Value struct {
	Number Amount
	Set    bool
}

// WholeValue returns a count, an agent's index or a flag as a value.
func WholeValue(n int) Value { return Value{Number: Whole(n), Set: true} }

// Int returns a count, an agent's index or a flag.
func (v Value) Int() int { return int(v.Number / One) }

// Field describes the part of an [Instance] that holds a rule's values. It must not be changed.
//
// Its methods take an agent i and a job j, and ignore the one that its scope has no use for.
type Field struct {
	// Key names the field in JSON.
	Key string
	// Title heads its column or block in tables.
	Title string
	// Words are those, in lower case, by which a table's title names it. The readers know further phrases.
	Words []string
	// JobWords name it beside a word for jobs, as in "Max jobs" and "Task limit".
	JobWords []string
	Scope    Scope
	Kind     ValueKind
	// NoneText is the cell that stands for no value.
	NoneText string
	// Usual is the number that no value stands for, if there is one.
	Usual Value
	// Help says in a sentence what to type into a cell.
	Help string

	storage storage
	// inCosts means that a table of costs shows the values, by a mark in place of a cost.
	inCosts bool
}

// ShownInCosts reports whether a file for people needs no table for the field beside the instance's costs.
func (f *Field) ShownInCosts(in *Instance) bool {
	return f.inCosts && (in.Cost != nil || f.Count(in) == 0)
}

// Present reports whether the instance has the field, even if it holds no value.
func (f *Field) Present(in *Instance) bool { return f.storage.present(in) }

// Add gives the instance the field, with no value anywhere, unless it has it.
func (f *Field) Add(in *Instance) {
	if !f.Present(in) {
		agents, jobs := f.Size(in)
		f.storage.allocate(in, agents, jobs)
	}
}

// Remove takes the field from the instance.
func (f *Field) Remove(in *Instance) { f.storage.remove(in) }

// Get returns a value.
func (f *Field) Get(in *Instance, i, j int) Value {
	if !f.Present(in) {
		return Value{}
	}
	return f.storage.get(in, f, i, j)
}

// Set stores a value, and adds the field if that takes it.
func (f *Field) Set(in *Instance, i, j int, value Value) {
	if value.Set {
		f.Add(in)
	}
	if f.Present(in) {
		f.storage.set(in, f, i, j, value)
	}
}

// SetList replaces all values of a field by agent or by job. [Instance.Validate] reports a wrong length.
func (f *Field) SetList(in *Instance, values []Value) {
	f.storage.allocate(in, len(values), 1)
	for at, value := range values {
		f.storage.set(in, f, at, at, value)
	}
}

// ClearJob takes away the values that belong to job j.
func (f *Field) ClearJob(in *Instance, j int) {
	switch f.Scope {
	case ByGroup:
		f.storage.(groupStorage).dropJob(in, j)
	case ByJob, ByPair:
		agents, _ := f.Size(in)
		for i := range agents {
			f.Set(in, i, j, Value{})
		}
	}
}

// Size returns how many agents and jobs the field tells apart. Along a side that its scope lacks, that is 1.
func (f *Field) Size(in *Instance) (agents, jobs int) {
	switch f.Scope {
	case ByAgent:
		return len(in.Agents), 1
	case ByJob:
		return 1, len(in.Jobs)
	case ByResource:
		return len(in.Agents), len(in.Resources)
	case ByGroup:
		return 0, 0
	}
	return len(in.Agents), len(in.Jobs)
}

// IsEmpty reports whether the field holds nothing, not even a group that has only its first job.
func (f *Field) IsEmpty(in *Instance) bool {
	return f.Count(in) == 0 && (f.Scope != ByGroup || len(f.Groups(in)) == 0)
}

// Count returns how many values the instance has set, or how many groups of several jobs.
func (f *Field) Count(in *Instance) int {
	if !f.Present(in) {
		return 0
	}
	if f.Scope == ByGroup {
		return f.storage.(groupStorage).count(in)
	}
	count := 0
	agents, jobs := f.Size(in)
	for i := range agents {
		for j := range jobs {
			if f.storage.get(in, f, i, j).Set {
				count++
			}
		}
	}
	return count
}
