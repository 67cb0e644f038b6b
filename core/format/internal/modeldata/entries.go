package modeldata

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

// entries gathers a MathProg parameter's values by their indices. In a list, the column is "".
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
	e.values[r][c] = value
	return nil
}

// addEntries adds a parameter, with its default for the values that are left out or written as a point.
func (d *parameters) addEntries(name token, e *entries, byDefault string) {
	if len(e.values) == 0 {
		return
	}
	p := d.addMatrix(name, len(e.rows.names), len(e.columns.names), func(r, c int) token {
		if row := e.values[r]; c < len(row) && row[c].line != 0 && row[c].text != "." {
			return row[c]
		}
		return token{text: byDefault}
	})
	p.RowNames = e.rows.names
	p.List = e.columns.names[0] == ""
	if !p.List {
		p.ColumnNames = e.columns.names
	}
}
