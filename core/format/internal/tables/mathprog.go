package tables

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// entries gathers a parameter's values by their one or two indices.
type entries struct {
	names  [2][]string
	places [2]map[string]int
	rows   [][]token
}

func (e *entries) set(row, column string, value token) error {
	var at [2]int
	for side, name := range [2]string{row, column} {
		if e.places[side] == nil {
			e.places[side] = map[string]int{}
		}
		place, seen := e.places[side][name]
		if !seen {
			place, e.places[side][name], e.names[side] = len(e.names[side]), len(e.names[side]), append(e.names[side], name)
		}
		at[side] = place
	}
	if len(e.names[0])*len(e.names[1]) > gap.MaxCells {
		return reading.ErrTooManyCells
	}
	if at[0] == len(e.rows) {
		e.rows = append(e.rows, nil)
	}
	cells := &e.rows[at[0]]
	*cells = append(*cells, make([]token, max(0, at[1]+1-len(*cells)))...)
	if (*cells)[at[1]].line != 0 {
		return fmt.Errorf("%s: the entry for %s is given twice", lineOf(value), reading.Quote(strings.TrimSpace(row+" "+column)))
	}
	(*cells)[at[1]] = value
	return nil
}

func (d *modelData) addEntries(name token, e *entries, fallback string) {
	if len(e.rows) == 0 {
		return
	}
	p := d.add(name, len(e.rows), len(e.names[1]), func(r, c int) token {
		if c < len(e.rows[r]) && e.rows[r][c].line != 0 && e.rows[r][c].text != "." {
			return e.rows[r][c]
		}
		return token{text: fallback}
	})
	if p.rowNames, p.list = e.names[0], e.names[1][0] == ""; !p.list {
		p.columnNames = e.names[1]
	}
}

func find(tokens []token, text string) int {
	return slices.IndexFunc(tokens, func(t token) bool { return t.text == text })
}

// readMathProg reads one statement of a data section: a set, or a parameter as a number, a list, slices or tables.
func (d *modelData) readMathProg(statement []token) error {
	assign := find(statement, ":=")
	keyword := strings.ToLower(statement[0].text)
	if assign < 2 || keyword != "set" && keyword != "param" {
		return nil
	}
	name, body := statement[1], statement[2:]
	if keyword == "set" {
		d.addNames(name, statement[assign+1:])
		return nil
	}
	if name.text == ":" {
		return d.readColumns(statement[2:assign], statement[assign+1:])
	}
	fallback := ""
	if len(body) > 2 && body[0].text == "default" {
		fallback, body = body[1].text, body[2:]
	}
	if body[0].text == ":=" {
		body = body[1:]
	}
	if len(body) == 1 {
		d.addScalar(name, body[0])
		return nil
	}
	e, read := &entries{}, readRecords
	if find(body, ":") >= 0 {
		read = readTables
	}
	if err := read(e, name, body); err != nil {
		return err
	}
	d.addEntries(name, e, fallback)
	return nil
}

func ragged(name token, tokens []token, width int) error {
	// The first line of another length is the likeliest place.
	place := tokens[len(tokens)-1]
	for at := 0; at+width < len(tokens); at += width {
		if tokens[at].line != tokens[at+width-1].line || tokens[at].line == tokens[at+width].line && tokens[0].line != tokens[width].line {
			place = tokens[at]
			break
		}
	}
	return fmt.Errorf("%s: each entry of %s needs %d items, and one here has too many or too few", lineOf(place), reading.Quote(name.text), width)
}

// readTables reads ": columns := rows", which may repeat and may be marked (tr).
func readTables(e *entries, name token, body []token) error {
	for turned := false; len(body) > 0; {
		colon, assign := find(body, ":"), find(body, ":=")
		if colon < 0 || assign <= colon+1 {
			return fmt.Errorf("%s: the table %s needs its columns between : and :=", lineOf(body[0]), reading.Quote(name.text))
		}
		turned = turned || find(body[:colon], "tr") >= 0
		columns, cells := body[colon+1:assign], body[assign+1:]
		end := slices.IndexFunc(cells, func(t token) bool { return t.text == ":" || t.text == "(" })
		if body = nil; end >= 0 {
			cells, body = cells[:end], cells[end:]
		}
		if len(cells)%(len(columns)+1) != 0 {
			return ragged(name, cells, len(columns)+1)
		}
		for row := range slices.Chunk(cells, len(columns)+1) {
			for c, value := range row[1:] {
				first, second := row[0].text, columns[c].text
				if turned {
					first, second = second, first
				}
				if err := e.set(first, second, value); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// indexCount guesses whether records of the given number of values have one index or two.
func indexCount(tokens []token, values int) int {
	seen := map[string]bool{}
	for at := 0; at < len(tokens); at += 1 + values {
		if seen[tokens[at].text] || at+1 >= len(tokens) || cell.IsText(tokens[at+1].text) {
			return 2
		}
		seen[tokens[at].text] = true
	}
	if len(tokens)%(1+values) != 0 {
		return 2
	}
	return 1
}

// readRecords reads "index value" or "index index value", also under slices such as [Ada, *].
func readRecords(e *entries, name token, body []token) error {
	pattern := []string{"*", "*"}
	if role := parameterMeaning(name.text).role; find(body, "[") < 0 && (role == capacity || role != cost && role != profit && indexCount(body, 1) == 1) {
		pattern[1] = ""
	}
	for len(body) > 0 {
		if body[0].text == "[" {
			end := find(body, "]")
			if end < 2 || end > 3 {
				return fmt.Errorf("%s: a slice of %s needs one or two indices between [ and ]", lineOf(body[0]), reading.Quote(name.text))
			}
			pattern, body = append(texts(body[1:end]), "")[:2], body[end+1:]
		}
		index := slices.Clone(pattern)
		for at := range index {
			if index[at] == "*" && len(body) > 0 {
				index[at], body = body[0].text, body[1:]
			}
		}
		if len(body) == 0 {
			return fmt.Errorf("%s: the last entry of %s has no value", lineOf(name), reading.Quote(name.text))
		}
		if err := e.set(index[0], index[1], body[0]); err != nil {
			return err
		}
		body = body[1:]
	}
	return nil
}

// readColumns reads "param : [set :] names := records", which gives several parameters side by side.
func (d *modelData) readColumns(names, body []token) error {
	if names = names[find(names, ":")+1:]; len(names) == 0 || len(body) == 0 {
		return nil
	}
	indices := indexCount(body, len(names))
	if len(body)%(indices+len(names)) != 0 {
		return ragged(names[0], body, indices+len(names))
	}
	for at, name := range names {
		e := &entries{}
		for record := range slices.Chunk(body, indices+len(names)) {
			index := append(texts(record[:indices]), "")
			if err := e.set(index[0], index[1], record[indices+at]); err != nil {
				return err
			}
		}
		d.addEntries(name, e, "")
	}
	return nil
}
