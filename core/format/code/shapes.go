package code

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
)

// shapeAll makes arrays, sets and tables of the values. Numbers come first, since sets may depend on them.
func (s *scanner) shapeAll() error {
	s.shaped = map[*list]*array{}
	for _, name := range s.order {
		if v := s.values[name.text]; v.isNumeric() && (s.named(name) == nil || s.named(name).fault == nil) {
			s.array(name).setNumber(*v.cell)
		}
	}
	for _, name := range s.order {
		if v := s.values[name.text]; v.list != nil && v.list.holdsNames() {
			s.addSet(name.text, set{members: texts(v.list.cells())})
		}
	}
	for _, name := range s.order {
		if v := s.values[name.text]; v.list != nil && (s.named(name) == nil || s.named(name).fault == nil) {
			if err := s.shape(name, v, 0); err != nil {
				return err
			}
		}
	}
	return nil
}

func hasRole(name string) bool {
	meaning, _ := meaningOf(name)
	return meaning.Role != heading.Unknown
}

// hasRoleKeys reports whether a dictionary's keys say what their values are, and so are no agents or jobs.
func (l *list) hasRoleKeys() bool {
	return slices.ContainsFunc(l.keys[:min(len(l.keys), longestHead)], func(key value) bool {
		if key.cell == nil {
			return false
		}
		meaning, byLetter := meaningOf(key.cell.text)
		return meaning.Role != heading.Unknown && !byLetter && (meaning.Sure || strings.Contains(key.cell.text, "_"))
	})
}

func isDictionary(v value) bool { return v.list != nil && v.list.keys != nil }

func isNumericList(v value) bool { return v.list != nil && v.list.every(value.isNumeric) }

// shape adds what a value holds under a name.
func (s *scanner) shape(name token, v value, depth int) error {
	l := v.list
	switch {
	case v.isNumeric():
		s.array(name).setNumber(*v.cell)
		return nil
	case l == nil || len(l.items) == 0 || depth > maxDepth || s.isAlias(name, l):
		return nil
	case l.holdsNames():
		s.addSet(name.text, set{members: texts(l.cells())})
		return nil
	}
	if err := s.makeRoom(len(l.items), len(l.items[0].items())); err != nil {
		return err
	}
	isAnonymous := strings.TrimSpace(name.text) == "" || l.hasRoleKeys() && !hasRole(name.text)
	switch {
	case l.every(isDictionary) && (l.keys == nil || !isAnonymous && l.items[0].list.hasRoleKeys()):
		return s.shapeRecords(name, l, depth)
	case l.keys == nil:
		s.shapeList(name, l)
	case !isAnonymous && (l.every(value.isNumeric) || l.every(isNumericList)):
		return s.shapeDictionary(name, l)
	default:
		for at, key := range l.keys {
			if key.cell != nil {
				if err := s.shape(*key.cell, l.items[at], depth+1); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// items returns a list's items, and a cell as its only one.
func (v value) items() []value {
	if v.list == nil {
		return []value{v}
	}
	return v.list.items
}

func (l *list) original() *list {
	if l.same != nil {
		return l.same
	}
	return l
}

// isAlias reports whether a list has been added under another name. A name with a role replaces one without.
func (s *scanner) isAlias(name token, l *list) bool {
	first, seen := s.shaped[l.original()]
	if first != nil && !hasRole(first.name.text) && hasRole(name.text) {
		first.cells = nil
		return false
	}
	if first != nil && s.named(name) == nil {
		s.byName[name.text] = first
	}
	s.shaped[l.original()] = first
	return seen
}

// shapeList adds a list or a matrix, or a table if its rows have text.
func (s *scanner) shapeList(name token, l *list) {
	if l.every(isFlat) && !l.every(isNumericList) {
		table := cut.Table{Name: name.text}
		if l.columnNames != nil {
			table.Rows, table.Lines = [][]string{l.columnNames}, []int{int(l.open.line)}
		}
		for _, row := range l.items {
			table.Rows = append(table.Rows, texts(row.list.cells()))
			table.Lines = append(table.Lines, int(row.list.open.line))
		}
		if hasRole(name.text) || slices.ContainsFunc(l.items[len(l.items)-1].list.items, value.isNumeric) {
			s.tables = append(s.tables, table)
		}
		return
	}
	a := s.array(name)
	a.name = name
	s.shaped[l.original()] = a
	a.rowNames, a.columnNames = l.rowNames, l.columnNames
	switch {
	case l.every(isCell) && (l.sets != nil || len(a.domain) == 2 && s.isModel):
		s.foldOverSets(a, l)
	case l.every(isCell):
		a.setList(l.cells())
	case l.every(isFlat):
		a.setRows(l.items)
	default:
		a.rank = 2
		a.hasThreeDimensions()
	}
}

func (a *array) setRows(rows []value) {
	a.rank, a.cells = 2, nil
	for r, row := range rows {
		if count, wanted := len(row.list.items), len(rows[0].list.items); count != wanted {
			a.fault = row.list.items[0].cell.fail("row %d of %s has %d values, but its first has %d",
				r+1, a.name.quoted(), count, wanted)
			return
		}
		a.cells = append(a.cells, row.list.cells())
	}
}

// foldOverSets makes a matrix of a flat list, by the sizes of two sets of which one must be known.
func (s *scanner) foldOverSets(a *array, l *list) {
	sets := l.sets
	if sets == nil {
		sets = a.domain
	}
	a.rank = 2
	var rows, columns int
	if len(sets) == 2 {
		rows, columns = s.setSize(sets[0]), s.setSize(sets[1])
	}
	count := len(l.items)
	if rows == 0 && columns > 0 {
		rows = count / columns
	}
	if rows <= 0 || count%rows != 0 || columns != 0 && columns != count/rows {
		a.fault = a.name.fail("the %d values of %s do not fill %s, or those sizes are not given",
			count, a.name.quoted(), reading.Quote(strings.Join(sets, ", ")))
		return
	}
	a.cells = slices.Collect(slices.Chunk(l.cells(), count/rows))
	if a.domain == nil && l.sets != nil {
		a.domain = sets
	}
}

// setSize returns the size of an index set such as 1..m or AGENTS, or 0 if it is not known.
// A data file with no model may have only a count such as num_agents.
func (s *source) setSize(name string) int {
	if members := s.members(name); members != nil {
		return len(members)
	}
	axis := nameMeaning(name).Axis
	size := 0
	for _, other := range s.setNames {
		if axis != heading.NoAxis && nameMeaning(other).Axis == axis {
			size = max(size, len(s.members(other)))
		}
	}
	return max(size, s.countOf(axis))
}

// shapeDictionary adds values by name: a list, rows of a matrix, or with pairs as its keys a whole one.
func (s *scanner) shapeDictionary(name token, l *list) error {
	a := s.array(name)
	a.name = name
	s.shaped[l.original()] = a
	e := &entries{}
	for at, key := range l.keys {
		row := key.items()
		if len(row) > 2 || len(row) == 0 || slices.ContainsFunc(row, func(v value) bool { return v.cell == nil }) {
			a.rank = 2
			a.hasThreeDimensions()
			return nil
		}
		var err error
		switch item := l.items[at]; {
		case item.cell != nil && len(row) == 2:
			err = e.set(row[0].cell.text, row[1].cell.text, *item.cell)
		case item.cell != nil:
			err = e.set(row[0].cell.text, "", *item.cell)
		case l.every(isFlat):
			a.setRows(l.items)
			a.rowNames = keyTexts(l.keys)
			return nil
		case item.list.keys == nil:
			a.rank = 2
			a.notUnderstood(name)
			return nil
		default:
			for c, column := range keyTexts(item.list.keys) {
				err = firstError(err, e.set(row[0].cell.text, column, *item.list.items[c].cell))
			}
		}
		if err != nil {
			return err
		}
	}
	a.setEntries(e)
	return nil
}

func keyTexts(keys []value) []string {
	names := make([]string, len(keys))
	for at, key := range keys {
		if key.cell != nil {
			names[at] = key.cell.text
		}
	}
	return names
}

// shapeRecords adds a table with a row for each dictionary and a column for each key.
// Under a key whose values are lists, the records are the rows of a matrix.
func (s *scanner) shapeRecords(name token, l *list, depth int) error {
	var columns, nested indexSet
	var rows [][]string
	var matrices []*list
	table := cut.Table{Name: name.text, Lines: []int{int(l.open.line)}}
	// The first column has the records' names, or failing those their numbers.
	columns.place("")
	for at, record := range l.items {
		row := []string{recordName(l, at)}
		for k, key := range keyTexts(record.list.keys) {
			switch item := record.list.items[k]; {
			case item.list != nil:
				if nested.place(key) == len(matrices) {
					matrices = append(matrices, &list{open: l.open})
				}
				matrix := matrices[nested.place(key)]
				matrix.keys = append(matrix.keys, cellValue(token{text: row[0], line: record.list.open.line}))
				matrix.items = append(matrix.items, item)
			case l.keys != nil || key != nameKey(record.list):
				c := columns.place(key)
				if c > longestHead {
					return record.list.open.fail("the records of %s have too many different fields", name.quoted())
				}
				row = append(row, make([]string, max(0, c+1-len(row)))...)
				row[c] = item.cell.text
			}
		}
		rows, table.Lines = append(rows, row), append(table.Lines, int(record.list.open.line))
	}
	table.Rows = append([][]string{append([]string{name.text}, columns.names[1:]...)}, rows...)
	if l.keys == nil && nameKey(l.items[0].list) == "" && matrices == nil {
		for r, row := range table.Rows {
			table.Rows[r] = row[1:]
		}
	}
	if len(columns.names) > 1 {
		s.tables = append(s.tables, table)
	} else {
		s.addSet(name.text, set{members: firstCells(rows)})
	}
	for at, matrix := range matrices {
		if err := s.shape(token{text: nested.names[at], line: l.open.line}, value{list: matrix}, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func firstCells(rows [][]string) []string {
	cells := make([]string, len(rows))
	for r, row := range rows {
		cells[r] = row[0]
	}
	return cells
}

// nameKey returns the key under which a record has its name, or "".
func nameKey(record *list) string {
	keys := keyTexts(record.keys[:min(len(record.keys), longestHead)])
	for _, wanted := range []string{"id", "name"} {
		if at := slices.IndexFunc(keys, func(key string) bool { return strings.EqualFold(key, wanted) }); at >= 0 {
			return keys[at]
		}
	}
	return ""
}

func recordName(records *list, at int) string {
	record := records.items[at].list
	name := value{}
	if records.keys != nil {
		name = records.keys[at]
	} else if key := nameKey(record); key != "" {
		name = record.items[slices.Index(keyTexts(record.keys), key)]
	}
	if name.cell == nil {
		return strconv.Itoa(at + 1)
	}
	return name.cell.text
}
