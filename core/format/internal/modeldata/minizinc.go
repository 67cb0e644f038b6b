package modeldata

import (
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
)

// readMiniZinc reads one assignment: a number, a set of names, [a list], [| rows |]
// or array2d(rows, columns, [values]).
func (d *parameters) readMiniZinc(statement []token) error {
	name := statement[0]
	if len(statement) < 3 || statement[1].text != "=" {
		return name.fail("expected a name and = at %s", name.quoted())
	}
	value := statement[2:]
	if len(value) == 1 {
		d.addScalar(name, value[0])
		return nil
	}
	open := find(value, "[", "{")
	if open < 0 {
		return nil
	}
	end := find(value, "]", "}")
	if end <= open+1 {
		return name.fail("the values of %s are empty or have no closing bracket", name.quoted())
	}
	cells := value[open+1 : end]
	switch {
	case cells[0].text == "|":
		return d.addRows(name, cells[1:])
	case value[0].text == "array2d":
		// The index sets stand between "array2d(" and the values.
		return d.addArray(name, value[min(2, open):open], cells)
	case value[0].text == "array3d":
		return name.fail("%s has three dimensions: give each resource a table of its own", name.quoted())
	case cell.IsText(cells[0].text):
		d.addNames(name, cells)
	default:
		d.addList(name, cells)
	}
	return nil
}

func (d *parameters) addRows(name token, cells []token) error {
	var rows [][]token
	for len(cells) > 0 {
		end := find(cells, "|")
		if end <= 0 || len(rows) > 0 && end != len(rows[0]) {
			return cells[0].fail("row %d of %s is not as long as the others, or lacks its closing |",
				len(rows)+1, name.quoted())
		}
		rows = append(rows, cells[:end])
		cells = cells[end+1:]
	}
	if len(rows) == 0 {
		return name.fail("%s has no rows", name.quoted())
	}
	d.addMatrix(name, len(rows), len(rows[0]), func(r, c int) token { return rows[r][c] })
	return nil
}

func (d *parameters) addArray(name token, indexSets, cells []token) error {
	joinRanges := strings.NewReplacer(" .. ", "..", " ..", "..", ".. ", "..")
	sets := strings.Fields(joinRanges.Replace(strings.Join(texts(indexSets), " ")))
	rows := d.arrayRows(sets, len(cells))
	if rows == 0 {
		return name.fail("the %d values of %s do not fill %s, or those sizes are not given before it",
			len(cells), name.quoted(), reading.Quote(strings.Join(sets, ", ")))
	}
	columns := len(cells) / rows
	d.addMatrix(name, rows, columns, func(r, c int) token { return cells[r*columns+c] })
	return nil
}

// arrayRows returns the rows of an array over two index sets, of which one must be known. It is 0 if they do not fit.
func (d *parameters) arrayRows(sets []string, cells int) int {
	if len(sets) != 2 {
		return 0
	}
	rows := d.setSize(sets[0])
	columns := d.setSize(sets[1])
	if rows == 0 && columns > 0 {
		rows = cells / columns
	}
	if rows <= 0 || cells%rows != 0 || columns != 0 && columns != cells/rows {
		return 0
	}
	return rows
}

// setSize returns the size of an index set such as 1..m or AGENTS, or 0 if it is not known.
func (d *parameters) setSize(set string) int {
	if from, to, isRange := strings.Cut(set, ".."); isRange {
		low, knownLow := d.wholeNumber(from)
		high, knownHigh := d.wholeNumber(to)
		if !knownLow || !knownHigh {
			return 0
		}
		return max(0, high-low+1)
	}
	axis := heading.Interpret(set).Axis
	if axis == heading.NoAxis {
		return 0
	}
	size := len(d.agents)
	if axis == heading.Jobs {
		size = len(d.jobs)
	}
	for name, declared := range d.sizes {
		if heading.Interpret(name).Axis == axis {
			size = max(size, declared)
		}
	}
	return size
}

// wholeNumber reads a number, or the name of one.
func (d *parameters) wholeNumber(text string) (number int, known bool) {
	if number, err := strconv.Atoi(text); err == nil {
		return number, true
	}
	number, known = d.sizes[text]
	return number, known
}
