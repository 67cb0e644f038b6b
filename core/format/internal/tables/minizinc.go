package tables

import (
	"fmt"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
	"slices"
	"strconv"
	"strings"
)

// readMiniZinc reads one assignment: a number, a set of names, [a list], [| rows |] or array2d(rows, columns, [values]).
func (d *modelData) readMiniZinc(statement []token) error {
	if len(statement) < 3 || statement[1].text != "=" {
		return fmt.Errorf("%s: expected a name and = at %s", lineOf(statement[0]), reading.Quote(statement[0].text))
	}
	name, value := statement[0], statement[2:]
	if len(value) == 1 {
		d.addScalar(name, value[0])
		return nil
	}
	open := slices.IndexFunc(value, func(t token) bool { return t.text == "[" || t.text == "{" })
	end := slices.IndexFunc(value, func(t token) bool { return t.text == "]" || t.text == "}" })
	if open < 0 {
		return nil
	}
	if end <= open+1 {
		return fmt.Errorf("%s: the values of %s are empty or have no closing bracket", lineOf(name), reading.Quote(name.text))
	}
	cells := value[open+1 : end]
	switch {
	case cells[0].text == "|":
		return d.addRows(name, cells[1:])
	case value[0].text == "array2d":
		return d.addArray(name, value[min(2, open):open], cells)
	case value[0].text == "array3d":
		return fmt.Errorf("%s: %s has three dimensions: give each resource a table of its own", lineOf(name), reading.Quote(name.text))
	case cell.IsText(cells[0].text):
		d.addNames(name, cells)
	default:
		d.add(name, len(cells), 1, func(r, _ int) token { return cells[r] }).list = true
	}
	return nil
}

func (d *modelData) addRows(name token, cells []token) error {
	var rows [][]token
	for len(cells) > 0 {
		end := slices.IndexFunc(cells, func(t token) bool { return t.text == "|" })
		if end <= 0 || len(rows) > 0 && end != len(rows[0]) {
			return fmt.Errorf("%s: row %d of %s is not as long as the others, or lacks its closing |", lineOf(cells[0]), len(rows)+1, reading.Quote(name.text))
		}
		rows, cells = append(rows, cells[:end]), cells[end+1:]
	}
	if len(rows) == 0 {
		return fmt.Errorf("%s: %s has no rows", lineOf(name), reading.Quote(name.text))
	}
	d.add(name, len(rows), len(rows[0]), func(r, c int) token { return rows[r][c] })
	return nil
}

func (d *modelData) addArray(name token, ranges, cells []token) error {
	sets := strings.Fields(strings.NewReplacer(" .. ", "..", " ..", "..", ".. ", "..").Replace(strings.Join(texts(ranges), " ")))
	if len(sets) == 2 {
		rows, columns := d.setSize(sets[0]), d.setSize(sets[1])
		if rows == 0 && columns > 0 {
			rows = len(cells) / columns
		}
		if rows > 0 && len(cells)%rows == 0 && (columns == 0 || columns == len(cells)/rows) {
			columns = len(cells) / rows
			d.add(name, rows, columns, func(r, c int) token { return cells[r*columns+c] })
			return nil
		}
	}
	return fmt.Errorf("%s: the %d values of %s do not fill %s, or those sizes are not given before it", lineOf(name), len(cells), reading.Quote(name.text), reading.Quote(strings.Join(sets, ", ")))
}

// setSize returns the size of an index set such as 1..m or AGENTS, or 0 if it is not known.
func (d *modelData) setSize(set string) int {
	value := func(text string) (int, bool) {
		if number, err := strconv.Atoi(text); err == nil {
			return number, true
		}
		size, known := d.sizes[text]
		return size, known
	}
	if from, to, isRange := strings.Cut(set, ".."); isRange {
		low, knownLow := value(from)
		if high, knownHigh := value(to); knownLow && knownHigh {
			return max(0, high-low+1)
		}
		return 0
	}
	wanted := interpret(set).axis
	size := map[axis]int{agentAxis: len(d.agents), jobAxis: len(d.jobs)}[wanted]
	for name, declared := range d.sizes {
		if wanted != eitherAxis && interpret(name).axis == wanted {
			size = max(size, declared)
		}
	}
	return size
}
