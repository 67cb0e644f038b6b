package code

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// source collects what a text defines, whatever its language.
type source struct {
	format string
	// ignoresCase means that names are the same in any case.
	ignoresCase bool
	arrays      []*array
	byName      map[string]*array
	sets        map[string]*set
	// setNames keeps the sets' order.
	setNames []string
	// tables are those that have titles of their own, and are read as a workbook's are.
	tables []cut.Table
	// model holds the statements that are no data, and goals the objectives among them.
	model [][]token
	goals []goal
	// isModel means that the text is in a modelling language, and not a program.
	isModel bool
	// cells counts those that were made up from defaults and repeats, against the limit.
	cells int
	notes reading.Notes
}

func newSource(format string) *source {
	return &source{format: format, byName: map[string]*array{}, sets: map[string]*set{}}
}

// array is a named number, list or matrix.
type array struct {
	name token
	// about is the text that describes it, if the language has one.
	about string
	// domain names the sets over which it is declared.
	domain []string
	// rank counts its indices. A list has one column, and a number one cell. A cell with no text is not given.
	rank                  int
	cells                 [][]token
	rowNames, columnNames []string
	byDefault             string
	// fault says why its values cannot be read. That matters only if it has a role.
	fault error

	meaning heading.Meaning
	// declared means that the model gives the meaning, and byLetter that only a textbook's letter does.
	declared, byLetter bool
}

// set is a named set of indices. One of the numbers from 1 has only a size, which may be given by a name.
type set struct {
	members []string
	from    string
	to      string
}

func (s *source) key(name string) string {
	if s.ignoresCase {
		return strings.ToLower(name)
	}
	return name
}

// array returns the array of a name, which it adds if there is none.
func (s *source) array(name token) *array {
	a := s.byName[s.key(name.text)]
	if a == nil {
		a = &array{name: name}
		s.byName[s.key(name.text)] = a
		s.arrays = append(s.arrays, a)
	}
	return a
}

// named returns the array that a token names, or nil.
func (s *source) named(t token) *array {
	if t.kind != word && t.kind != quoted {
		return nil
	}
	return s.byName[s.key(t.text)]
}

func (a *array) setNumber(value token) { a.rank, a.cells, a.fault = 0, [][]token{{value}}, nil }

func (a *array) setList(values []token) {
	a.rank, a.cells, a.fault = 1, slices.Collect(slices.Chunk(values, 1)), nil
}

func (a *array) hasValues() bool { return len(a.cells) > 0 }

// notUnderstood notes that the array's values come from an expression.
func (a *array) notUnderstood(at token) {
	a.fault = at.fail("%s is worked out by an expression, and nothing here is executed: write out its values",
		a.name.quoted())
}

func (s *source) addSet(name string, members set) {
	if s.sets[s.key(name)] == nil {
		s.setNames = append(s.setNames, name)
	}
	s.sets[s.key(name)] = &members
}

// count returns a whole number, or the value of a name for one.
func (s *source) count(text string) (int, bool) {
	if a := s.byName[s.key(text)]; a != nil && a.rank == 0 && a.hasValues() {
		text = a.cells[0][0].text
	}
	return token{text: text}.count()
}

// members returns those of a set, which is named or is a range such as 1..m. It returns nil if they are not known.
func (s *source) members(name string) []string {
	found := s.sets[s.key(name)]
	if from, to, isRange := strings.Cut(name, ".."); isRange {
		found = &set{from: from, to: to}
	}
	if found == nil {
		return nil
	}
	low, hasLow := s.count(found.from)
	high, hasHigh := s.count(found.to)
	if !hasLow || !hasHigh || high-low >= gap.MaxJobs {
		return found.members
	}
	var members []string
	for at := range high - low + 1 {
		members = append(members, strconv.Itoa(low+at))
	}
	return members
}

// labelRange returns the labels from one to another, as from "m1" to "m3". It returns nil if they are no such pair.
func labelRange(first, last string) []string {
	stem := strings.TrimRight(first, "0123456789")
	end, sameStem := strings.CutPrefix(strings.ToLower(last), strings.ToLower(stem))
	low, hasLow := token{text: first[len(stem):]}.count()
	high, hasHigh := token{text: end}.count()
	if !sameStem || !hasLow || !hasHigh || high-low >= gap.MaxJobs {
		return nil
	}
	var labels []string
	for at := range high - low + 1 {
		digits := strconv.Itoa(low + at)
		labels = append(labels, stem+strings.Repeat("0", max(0, len(first)-len(stem)-len(digits)))+digits)
	}
	return labels
}

// makeRoom counts cells that the text does not spell out, and refuses them past the limit.
func (s *source) makeRoom(rows, columns int) error {
	if rows > gap.MaxCells || columns > gap.MaxCells || rows*columns > gap.MaxCells {
		return reading.ErrTooManyCells
	}
	if s.cells += rows * columns; s.cells > maxTokens {
		return reading.ErrTooManyCells
	}
	return nil
}

// applyDefault gives an array's default to the cells that it leaves out, also for members that it does not name.
func (s *source) applyDefault(a *array) error {
	if a.byDefault == "" {
		return nil
	}
	if !a.hasValues() {
		a.rank = len(a.domain)
	}
	if len(a.domain) == a.rank && a.rank > 0 && (!a.hasValues() || a.rowNames != nil) {
		a.rowNames = withMissing(a.rowNames, s.members(a.domain[0]))
		if a.rank == 2 {
			a.columnNames = withMissing(a.columnNames, s.members(a.domain[1]))
		}
	}
	if !a.hasValues() && (a.rowNames == nil || a.rank > 1 && a.columnNames == nil) {
		// With no members to go by, one number holds for all.
		a.rank, a.rowNames, a.columnNames = 0, nil, nil
	}
	rows, columns := max(1, len(a.cells), len(a.rowNames)), max(1, len(a.columnNames))
	if err := s.makeRoom(rows, columns); err != nil {
		return err
	}
	a.cells = append(a.cells, make([][]token, rows-len(a.cells))...)
	for r := range a.cells {
		row := slices.Clip(a.cells[r])
		row = append(row, make([]token, max(0, columns-len(row)))...)
		for c := range row {
			if row[c].text == "" {
				row[c].text = a.byDefault
			}
		}
		a.cells[r] = row
	}
	return nil
}

// withMissing returns the names, and after them the members that are not among them.
func withMissing(names, members []string) []string {
	known := map[string]bool{}
	for _, name := range names {
		known[strings.ToLower(name)] = true
	}
	for _, member := range members {
		if !known[strings.ToLower(member)] {
			names = append(names, member)
		}
	}
	return names
}
