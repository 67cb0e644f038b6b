package code

import (
	"cmp"
	"slices"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
)

// readValues reads what a data section gives a parameter: a number, a list, slices or tables.
func (a *array) readValues(body []token) error {
	if tokenAt(body, 0).is(":=", "=") {
		body = body[1:]
	}
	if len(body) == 1 && cell.IsText(body[0].text) && !cell.SaysNever(body[0].text) {
		a.notUnderstood(body[0])
		return nil
	}
	if len(body) == 1 {
		a.setNumber(body[0])
		return nil
	}
	e := &entries{}
	var err error
	if contains(body, ":") {
		err = e.readTables(a.name, body)
	} else {
		err = e.readRecords(a, body)
	}
	a.setEntries(e)
	return err
}

// raggedError points at the first entry that does not fill its line, which is the likeliest to be wrong.
func raggedError(name token, tokens []token, width int) error {
	place := tokens[len(tokens)-1]
	for at := 0; at+width < len(tokens); at += width {
		line := tokens[at].line
		onePerLine := tokens[0].line != tokens[width].line
		if line != tokens[at+width-1].line || onePerLine && line == tokens[at+width].line {
			place = tokens[at]
			break
		}
	}
	return place.fail("each entry of %s needs %d items, and one here has too many or too few", name.quoted(), width)
}

// readTables reads ": columns := rows", which may repeat and may be marked (tr).
func (e *entries) readTables(name token, body []token) error {
	transposed := false
	for len(body) > 0 {
		colon := find(body, ":")
		assign := find(body, ":=")
		if colon < 0 || assign <= colon+1 {
			return body[0].fail("the table %s needs its columns between : and :=", name.quoted())
		}
		transposed = transposed || contains(body[:colon], "tr")
		columns := body[colon+1 : assign]
		body = body[assign+1:]
		end := find(body, ":", "(")
		if end < 0 {
			end = len(body)
		}
		if err := e.readTable(name, columns, body[:end], transposed); err != nil {
			return err
		}
		body = body[end:]
	}
	return nil
}

func (e *entries) readTable(name token, columns, cells []token, transposed bool) error {
	width := 1 + len(columns)
	if len(cells)%width != 0 {
		return raggedError(name, cells, width)
	}
	for row := range slices.Chunk(cells, width) {
		for c, value := range row[1:] {
			first, second := row[0].text, columns[c].text
			if transposed {
				first, second = second, first
			}
			if err := e.set(first, second, value); err != nil {
				return err
			}
		}
	}
	return nil
}

// indexCount guesses whether records of the given number of values have one index or two.
func indexCount(tokens []token, values int) int {
	if len(tokens)%(1+values) != 0 {
		return 2
	}
	seen := map[string]bool{}
	for record := range slices.Chunk(tokens, 1+values) {
		if seen[record[0].text] || cell.IsText(record[1].text) {
			return 2
		}
		seen[record[0].text] = true
	}
	return 1
}

// hasOneIndex reports whether a parameter's records make a list.
func (a *array) hasOneIndex(body []token) bool {
	if a.domain != nil {
		return len(a.domain) == 1
	}
	meaning, _ := meaningOf(a.name.text)
	role := meaning.Role
	if contains(body, "[") || role.IsCostOrProfit() && meaning.Hint == heading.NoHint {
		return false
	}
	return role == heading.Capacity || indexCount(body, 1) == 1
}

// readRecords reads "index value" or "index index value", also under slices such as [Ada, *].
func (e *entries) readRecords(a *array, body []token) error {
	const free = "*"
	name := a.name
	slice := [2]string{free, free}
	if a.hasOneIndex(body) {
		slice[1] = ""
	}
	for len(body) > 0 {
		if body[0].text == "[" {
			end := find(body, "]")
			if indices := end - 1; indices < 1 || indices > len(slice) {
				return body[0].fail("a slice of %s needs one or two indices between [ and ]", name.quoted())
			}
			slice = [2]string{}
			copy(slice[:], texts(body[1:end]))
			body = body[end+1:]
		}
		index := slice
		for at := range index {
			if index[at] == free && len(body) > 0 {
				index[at] = body[0].text
				body = body[1:]
			}
		}
		if len(body) == 0 {
			return name.fail("the last entry of %s has no value", name.quoted())
		}
		if err := e.set(index[0], index[1], body[0]); err != nil {
			return err
		}
		body = body[1:]
	}
	return nil
}

// readColumns reads "param : [set :] names := records", which gives several parameters side by side.
func (s *source) readColumns(head, body []token, byDefault string) error {
	names := head[find(head, ":")+1:]
	if len(names) == 0 || len(body) == 0 {
		return nil
	}
	indices := len(s.array(names[0]).domain)
	if indices != 1 && indices != 2 {
		indices = indexCount(body, len(names))
	}
	width := indices + len(names)
	if len(body)%width != 0 {
		return raggedError(names[0], body, width)
	}
	for at, name := range names {
		e := &entries{}
		for record := range slices.Chunk(body, width) {
			var index [2]string
			copy(index[:], texts(record[:indices]))
			if err := e.set(index[0], index[1], record[indices+at]); err != nil {
				return err
			}
		}
		a := s.array(name)
		a.setEntries(e)
		a.byDefault = cmp.Or(byDefault, a.byDefault)
		if len(names) < len(head) && indices == 1 {
			s.addSet(head[0].text, set{members: a.rowNames})
		}
	}
	return nil
}
