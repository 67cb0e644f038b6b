package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unsafe"

	"gaplab/core/format/internal/tables"
	"gaplab/core/gap"
)

// cursor walks JSON whose syntax is known to be right. Unlike encoding/json it knows where it is,
// and can refuse a list that is too long before holding it.
type cursor struct {
	text string
	at   int
	// cells counts the numbers read, against the limit.
	cells int
}

func checkSyntax(text string) error {
	// A copy would take another 64 MB, and the bytes are only read.
	data := unsafe.Slice(unsafe.StringData(text), len(text))
	if json.Valid(data) {
		return nil
	}
	err := json.Unmarshal(data, new(json.RawMessage))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return err
	}
	if strings.Contains(syntax.Error(), "unexpected end") {
		return fmt.Errorf("%s: the JSON ends too soon: it is cut short, or a bracket is not closed", lineAt(text, len(strings.TrimSpace(text))))
	}
	return fmt.Errorf("%s: the JSON has an %w", lineAt(text, max(0, int(syntax.Offset)-1)), err)
}

func (c *cursor) peek() byte {
	for c.text[c.at] <= ' ' || c.text[c.at] == ',' || c.text[c.at] == ':' {
		c.at++
	}
	return c.text[c.at]
}

func (c *cursor) fail(format string, args ...any) error {
	return fmt.Errorf("%s: %w", lineAt(c.text, c.at), fmt.Errorf(format, args...))
}

// scalar returns the next number, string, true, false or null as written, or a bracket, without moving on.
func (c *cursor) scalar() string {
	first, end := c.peek(), c.at+1
	switch first {
	case '[', '{':
	case '"':
		for ; c.text[end] != '"'; end++ {
			if c.text[end] == '\\' {
				end++
			}
		}
		end++
	default:
		for end < len(c.text) && c.text[end] > ' ' && c.text[end] != ',' && c.text[end] != ']' && c.text[end] != '}' {
			end++
		}
	}
	return c.text[c.at:end]
}

func (c *cursor) unexpected(what, wanted string) error {
	found := map[byte]string{'[': "a list", '{': "an object"}[c.peek()]
	if found == "" {
		found = tables.Quote(strings.Trim(c.scalar(), `"`))
	}
	return c.fail("%s should be %s, but is %s", what, wanted, found)
}

func (c *cursor) null() bool {
	if c.peek() != 'n' {
		return false
	}
	c.at += len("null")
	return true
}

func (c *cursor) string(what string) (text string, err error) {
	raw := c.scalar()
	switch {
	case raw[0] == '"':
		err = json.Unmarshal([]byte(raw), &text)
	case raw[0] == '-' || raw[0]-'0' <= 9:
		text = strings.Clone(raw)
	case raw != "null":
		return "", c.unexpected(what, "text")
	}
	c.at += len(raw)
	return text, err
}

// list calls each for every element, and refuses more than limit.
func (c *cursor) list(what string, limit int, unit string, each func() error) error {
	if c.peek() != '[' {
		return c.unexpected(what, "a list")
	}
	c.at++
	for count := 0; c.peek() != ']'; count++ {
		if count == limit {
			return c.fail("%s is past the limit of %s", what, gap.Count(limit, unit))
		}
		if err := each(); err != nil {
			return err
		}
	}
	c.at++
	return nil
}

// object calls the reader of each field, skipping those that are null.
func (c *cursor) object(what string, fields map[string]func() error) error {
	if c.peek() != '{' {
		return c.unexpected(what, "an object")
	}
	c.at++
	var seen []string
	for c.peek() != '}' {
		start := c.at
		name, err := c.string("a field's name")
		read := fields[name]
		if c.peek(); err != nil || read == nil || slices.Contains(seen, name) {
			if c.at = start; read != nil {
				return c.fail("the field %q is given twice", name)
			}
			return c.fail("%s has no field %s%s", what, tables.Quote(name), suggest(name, fields))
		}
		if seen = append(seen, name); !c.null() {
			if err := read(); err != nil {
				return err
			}
		}
	}
	c.at++
	return nil
}

func suggest(name string, fields map[string]func() error) string {
	var names []string
	for field := range fields {
		names = append(names, field)
	}
	slices.Sort(names)
	for _, field := range names {
		if len(name) > 2 && strings.EqualFold(name[:3], field[:min(3, len(field))]) {
			return fmt.Sprintf(": did you mean %q?", field)
		}
	}
	return ": the fields are " + strings.Join(names, ", ")
}

// missing stands for null among amounts.
const missing gap.Amount = math.MinInt64

func (c *cursor) amount(what string) (gap.Amount, error) {
	raw := c.scalar()
	amount, err := gap.ParseAmount(raw)
	switch {
	case err == nil:
	case raw == "null":
		amount = missing
	case raw == "true" && strings.HasSuffix(what, "allowed"):
		amount = gap.One
	case raw == "false" && strings.HasSuffix(what, "allowed"):
	case errors.Is(err, gap.ErrTooLarge):
		return 0, c.fail("%s in %s %w", tables.Quote(raw), what, err)
	default:
		return 0, c.unexpected("a value of "+what, "a number")
	}
	if c.cells++; c.cells > 3*gap.MaxCells+2*gap.MaxJobs+6*gap.MaxAgents*gap.MaxResources {
		return 0, c.fail("%w", tables.ErrTooManyCells)
	}
	c.at += len(raw)
	return amount, nil
}

// series is a list of amounts, of which some may be triangular. If none is, low and high are nil.
type series struct {
	mode, low, high []gap.Amount
	// single means that it was written as one value, without a list.
	single bool
}

func (c *cursor) triangle(what string) (t gap.Triangle, err error) {
	start, count := c.at, 0
	err = c.list(what, math.MaxInt, "", func() (err error) {
		if count == len(t) {
			return c.fail("a fuzzy value of %s has three numbers: [low, mode, high]", what)
		}
		t[count], err = c.amount(what)
		count++
		return err
	})
	if err == nil && (count != len(t) || slices.Contains(t[:], missing)) {
		c.at = start
		err = c.fail("a fuzzy value of %s has three numbers: [low, mode, high]", what)
	}
	return t, err
}

// series reads a list of at most limit values, or one value.
func (c *cursor) series(what string, limit int, unit string, fuzzy bool, expected int) (s series, err error) {
	s.mode = make([]gap.Amount, 0, expected)
	read := func() error {
		if c.peek() != '[' || !fuzzy {
			amount, err := c.amount(what)
			if s.mode = append(s.mode, amount); s.low != nil {
				s.low, s.high = append(s.low, amount), append(s.high, amount)
			}
			return err
		}
		if s.low == nil {
			s.low, s.high = slices.Clone(s.mode), slices.Clone(s.mode)
		}
		t, err := c.triangle(what)
		s.low, s.mode, s.high = append(s.low, t[0]), append(s.mode, t[1]), append(s.high, t[2])
		c.cells -= 2
		return err
	}
	if s.single = c.peek() != '['; s.single {
		err = read()
	} else {
		err = c.list(what, limit, unit, read)
	}
	return s, err
}

// rows reads a matrix.
func (c *cursor) rows(what string, fuzzy bool) (rows []series, err error) {
	width, cells := 0, 0
	err = c.list(what, gap.MaxAgents, "agent", func() error {
		if c.peek() != '[' {
			return c.unexpected("each row of "+what, "a list with a value per job")
		}
		start := c.at
		row, err := c.series("a row of "+what, gap.MaxJobs, "job", fuzzy, width)
		if err == nil && len(rows) > 0 && len(row.mode) != width {
			c.at = start
			return c.fail("row %d of %s has %s, but the rows before it have %d", len(rows)+1, what, gap.Count(len(row.mode), "value"), width)
		}
		if rows, width, cells = append(rows, row), len(row.mode), cells+len(row.mode); cells > gap.MaxCells {
			return c.fail("%w", tables.ErrTooManyCells)
		}
		return err
	})
	return rows, err
}

// opensMatrix reports whether a list of lists comes next.
func (c *cursor) opensMatrix() bool {
	if c.peek() != '[' {
		return false
	}
	inner := cursor{text: c.text, at: c.at + 1}
	return inner.peek() == '['
}
