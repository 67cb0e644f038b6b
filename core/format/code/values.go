package code

import (
	"errors"
	"slices"
	"strconv"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
)

// maxDepth is how deep literals may nest.
const maxDepth = 24

// errNotLiteral means that a value is worked out by something that is not understood.
var errNotLiteral = errors.New("not a literal")

// malformed is a literal that is cut short or shortened. Its cause reads on from the literal's name.
type malformed struct {
	at    token
	cause string
}

func (m *malformed) Error() string { return m.cause }

func isFatal(err error) bool { return errors.Is(err, reading.ErrTooManyCells) }

// value is a single cell or a list. The zero value is neither.
type value struct {
	cell *token
	list *list
}

// list is a list, a tuple, a set, or with keys a dictionary.
type list struct {
	open        token
	items, keys []value
	// sets name the two sets that a flat list is to be folded over, once their sizes are known.
	sets []string
	// rowNames and columnNames are those of a data frame.
	rowNames, columnNames []string
	// same is the list of which this is a copy, if it is one.
	same *list
}

func cellValue(t token) value { return value{cell: &t} }

func listOf(open token, items []value) value { return value{list: &list{open: open, items: items}} }

func (v value) isNumeric() bool {
	return v.cell != nil && (v.cell.kind == number || cell.SaysNever(v.cell.text) && len(v.cell.text) != 1 ||
		v.cell.kind == word && v.cell.is("m", "true") || v.cell.kind == quoted && !cell.IsText(v.cell.text))
}

// every reports whether the list has items, and they all pass a test.
func (l *list) every(test func(value) bool) bool {
	return len(l.items) > 0 && !slices.ContainsFunc(l.items, func(v value) bool { return !test(v) })
}

func isCell(v value) bool { return v.cell != nil }

func isFlat(v value) bool { return v.list != nil && v.list.keys == nil && v.list.every(isCell) }

func (l *list) holdsNames() bool {
	return l.keys == nil && l.every(isCell) && !l.items[0].isNumeric()
}

func (l *list) cells() []token {
	cells := make([]token, len(l.items))
	for at, item := range l.items {
		cells[at] = *item.cell
	}
	return cells
}

// parser reads one value.
type parser struct {
	*scanner
	at int
	// reached is the place after the last item of a list, so that no failed value is read again from within.
	reached int
	// numbers counts those that lists have had.
	numbers int
}

func (p *parser) peek() token { return tokenAt(p.tokens, p.at) }

func (p *parser) accept(texts ...string) bool {
	found := p.peek().is(texts...)
	if found {
		p.at++
	}
	return found
}

// atEnd reports whether nothing goes on with the value that has been read.
func (p *parser) atEnd() bool {
	next := p.peek()
	isOperator := next.kind == sign && next.is("+", "-", "*", "/", "++", ".", "^")
	return next.line == 0 || next.is(";") || next.nesting() < 0 || next.after(comma) ||
		next.after(lineBreak) && !isOperator
}

// expression reads a value, and what may be done to a list without arithmetic: joining, repeating and transposing.
func (p *parser) expression(depth int) (value, error) {
	if depth > maxDepth {
		return value{}, errNotLiteral
	}
	v, err := p.primary(depth)
	for err == nil && v.list != nil && !p.peek().after(comma) {
		// With numpy and in MATLAB, a plus or a star is arithmetic.
		isPythonList := v.list.open.is("[") && v.list.keys == nil
		switch {
		case p.accept("++"):
			v, err = p.joined(v, depth)
		case isPythonList && p.peek().is("+") && p.isPython():
			p.at++
			v, err = p.joined(v, depth)
		case isPythonList && p.peek().is("*") && (len(v.list.items) == 1 || p.isPython()):
			p.at++
			v, err = p.repeated(v, depth)
		case p.peek().before == 0 && p.accept("'"):
			v, err = transposed(v)
		case p.peek().is(".") && p.peek().before == 0:
			v, err = p.method(v, depth)
		default:
			return v, nil
		}
	}
	return v, err
}

// isPython reports whether the text has no semicolon at the end of this line, as MATLAB would have.
func (p *parser) isPython() bool {
	for _, t := range p.tokens[p.at:min(p.at+longestHead, len(p.tokens))] {
		if t.is(";") || t.after(lineBreak) {
			return !t.is(";")
		}
	}
	return true
}

func (p *parser) joined(v value, depth int) (value, error) {
	more, err := p.expression(depth + 1)
	if err != nil || more.list == nil || more.list.keys != nil || v.list.keys != nil {
		return v, firstError(err, errNotLiteral)
	}
	if err := p.makeRoom(len(v.list.items)+len(more.list.items), 1); err != nil {
		return v, err
	}
	return listOf(v.list.open, slices.Concat(v.list.items, more.list.items)), nil
}

func firstError(err, otherwise error) error {
	if err != nil {
		return err
	}
	return otherwise
}

func (p *parser) repeated(v value, depth int) (value, error) {
	times, err := p.primary(depth + 1)
	if err != nil {
		return v, err
	}
	return p.repeat(v, times)
}

// repeat returns a list so many times over.
func (p *parser) repeat(v, times value) (value, error) {
	count, isCount := times.count()
	if !isCount || v.list == nil || len(v.list.items) == 0 {
		return v, errNotLiteral
	}
	if err := p.makeRoom(len(v.list.items), count); err != nil {
		return v, err
	}
	return listOf(v.list.open, slices.Repeat(v.list.items, count)), nil
}

func (v value) count() (int, bool) {
	if v.cell == nil {
		return 0, false
	}
	return v.cell.count()
}

func (p *parser) primary(depth int) (value, error) {
	t := p.peek()
	switch {
	case t.kind == number:
		v := value{cell: &p.tokens[p.at]}
		// A letter may give the number's type, as in 5L and 2.5f.
		if p.at++; p.peek().before == 0 {
			p.accept("l", "f")
		}
		return v, nil
	case t.kind == quoted:
		p.at++
		if text, err := strconv.Unquote(`"` + t.text + `"`); err == nil {
			t.text = text
		}
		return cellValue(t), nil
	case t.nesting() > 0:
		return p.brackets(depth)
	case t.is("-", "+") && tokenAt(p.tokens, p.at+1).kind == word:
		p.at++
		v, err := p.named(depth)
		if err != nil || v.cell == nil || !cell.SaysNever(v.cell.text) {
			return v, firstError(err, errNotLiteral)
		}
		return v, nil
	case t.is("<") && tokenAt(p.tokens, p.at+1).is(">"):
		// MiniZinc writes an absent value so.
		p.at += 2
		t.text = "NA"
		return cellValue(t), nil
	case t.kind == word:
		return p.named(depth)
	}
	return value{}, errNotLiteral
}

// brackets reads a list, a dictionary or a matrix, whose rows end at semicolons, bars or bare line breaks.
func (p *parser) brackets(depth int) (value, error) {
	l := &list{open: p.peek()}
	p.at++
	var rows []value
	endRow := func() {
		if len(l.items) > 0 && l.keys == nil {
			rows = append(rows, listOf(l.open, l.items))
			l.items = nil
		}
	}
	hasRows, continued := false, false
	// Within another list, a line only wraps. So it does between the bars of MiniZinc.
	endsRowsByLine := depth == 0 && l.open.is("[") && !p.peek().is("|")
	for p.peek().nesting() >= 0 {
		switch t := p.peek(); {
		case t.line == 0:
			return value{}, &malformed{l.open, "has no closing bracket"}
		case t.is(";", "|"):
			hasRows = true
			endRow()
			p.at++
			continue
		case t.is("..."):
			if p.at++; !p.peek().after(lineBreak) || len(l.items) > 0 && l.items[0].list != nil {
				return value{}, &malformed{t, `is shortened by "...": print it in full`}
			}
			continued = true
			continue
		case t.after(lineBreak) && !t.after(comma) && !continued && endsRowsByLine && len(l.items) > 0 &&
			isCell(l.items[0]):
			endRow()
		}
		continued = false
		if err := p.item(l, depth); err != nil {
			return value{}, err
		}
		p.reached = p.at
	}
	p.at++
	if rows == nil {
		return value{list: l}, nil
	}
	endRow()
	return matrixOf(l.open, rows, hasRows), nil
}

// matrixOf returns rows as a matrix. A single column is a list, and so are lines that only wrap one.
func matrixOf(open token, rows []value, areMarked bool) value {
	first, last := rows[0].list.items, rows[len(rows)-1].list.items
	isColumn := !slices.ContainsFunc(rows, func(row value) bool { return len(row.list.items) != 1 })
	isMiniZinc := areMarked && len(rows) == 1 && len(first) > 1
	if !isColumn && (areMarked || len(last) >= len(first)) || isMiniZinc {
		return listOf(open, rows)
	}
	var items []value
	for _, row := range rows {
		items = append(items, row.list.items...)
	}
	return listOf(open, items)
}

// item reads one entry of a list, with its key if it has one.
func (p *parser) item(l *list, depth int) error {
	var key value
	if next := tokenAt(p.tokens, p.at+1); p.peek().kind == word && next.is(":", "=") {
		key = cellValue(p.peek())
		p.at += 2
	}
	v, err := p.entry(l, depth)
	if err == nil && key.cell == nil && p.accept(":", "=>") {
		if !l.open.is("{") && v.cell != nil && v.cell.kind == number && tokenAt(p.tokens, p.at-1).is(":") {
			return errNotLiteral
		}
		key = v
		v, err = p.entry(l, depth)
	}
	hasKey := key != value{}
	switch next := p.peek(); {
	case err != nil:
		return err
	case hasKey != (l.keys != nil) && len(l.items) > 0:
		return errNotLiteral
	case next.before == 0 && next.nesting() >= 0 && !next.is(";", "|", "...") && next.line != 0 && v.list == nil:
		// Something such as "*2" goes on with the item.
		return errNotLiteral
	case hasKey:
		l.keys = append(l.keys, key)
	}
	if v.cell != nil && v.cell.kind == number {
		p.numbers++
	}
	l.items = append(l.items, v)
	return nil
}

// entry reads a value in a list. In a set, a word that is not defined is a name.
func (p *parser) entry(l *list, depth int) (value, error) {
	t := p.peek()
	if t.kind == word && l.open.is("{") && !hasKey(p.values, t.text) && !isMarkWord(t) && !t.is("for", "in") &&
		!tokenAt(p.tokens, p.at+1).is("(", ".", "[") {
		p.at++
		return cellValue(t), nil
	}
	return p.expression(depth + 1)
}

// isMarkWord reports whether a word stands for a value: true, or one that forbids a pair.
func isMarkWord(t token) bool {
	return t.is("true", "nothing", "missing", "undefined", "max_value", "maxint", "maxsize", "int_max") ||
		cell.SaysNever(t.text) && !t.is("x", "no", "m") || t.text == "M"
}

func transposed(v value) (value, error) {
	if isFlat(v) {
		return v, nil
	}
	if v.list == nil || v.list.keys != nil || v.list.sets != nil || !v.list.every(isFlat) {
		return v, errNotLiteral
	}
	rows := v.list.items
	columns := make([]value, len(rows[0].list.items))
	for c := range columns {
		columns[c] = listOf(v.list.open, nil)
		for _, row := range rows {
			if len(row.list.items) != len(columns) {
				return v, &malformed{row.list.open, "has rows of different lengths"}
			}
			columns[c].list.items = append(columns[c].list.items, row.list.items[c])
		}
	}
	turned := listOf(v.list.open, columns)
	turned.list.rowNames, turned.list.columnNames = v.list.columnNames, v.list.rowNames
	return turned, nil
}
