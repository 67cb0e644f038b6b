package code

import (
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// indexSet numbers names in the order in which they appear.
type indexSet struct {
	names  []string
	places map[string]int
}

func (s *indexSet) place(name string) int {
	place, seen := s.places[name]
	if !seen {
		if s.places == nil {
			s.places = map[string]int{}
		}
		place = len(s.names)
		s.places[name] = place
		s.names = append(s.names, name)
	}
	return place
}

// entries gathers an array's values by their indices. In a list, the column is "".
type entries struct {
	rows, columns indexSet
	values        [][]token
}

func (e *entries) set(row, column string, value token) error {
	r := e.rows.place(row)
	c := e.columns.place(column)
	if len(e.rows.names)*len(e.columns.names) > gap.MaxCells {
		return reading.ErrTooManyCells
	}
	if r == len(e.values) {
		e.values = append(e.values, nil)
	}
	for len(e.values[r]) <= c {
		e.values[r] = append(e.values[r], token{})
	}
	if e.values[r][c].line != 0 {
		return value.fail("the entry for %s is given twice", reading.Quote(strings.TrimSpace(row+" "+column)))
	}
	// A point leaves a value out.
	if value.text == "." {
		value.text = ""
	}
	e.values[r][c] = value
	return nil
}

// setEntries gives an array its values, if there are any.
func (a *array) setEntries(e *entries) {
	if len(e.values) == 0 {
		return
	}
	a.rank, a.cells, a.rowNames, a.columnNames, a.fault = 1, e.values, e.rows.names, nil, nil
	if e.columns.names[0] != "" || len(e.columns.names) > 1 {
		a.rank, a.columnNames = 2, e.columns.names
	}
}
