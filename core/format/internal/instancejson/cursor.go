package instancejson

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unsafe"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// CheckSyntax reports where a text stops being JSON.
func CheckSyntax(text string) error {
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
		end := reading.LineAt(text, len(strings.TrimSpace(text)))
		return fmt.Errorf("%s: the JSON ends too soon: it is cut short, or a bracket is not closed", end)
	}
	return fmt.Errorf("%s: the JSON has an %w", reading.LineAt(text, max(0, int(syntax.Offset)-1)), err)
}

// cursor walks JSON whose syntax is known to be right. Unlike encoding/json it knows where it is,
// and can refuse a list that is too long before holding it.
type cursor struct {
	text string
	at   int
	// cells counts the numbers read, against the limit.
	cells int
}

// peek moves to the next value or closing bracket, and returns its first byte.
func (c *cursor) peek() byte {
	for c.text[c.at] <= ' ' || c.text[c.at] == ',' || c.text[c.at] == ':' {
		c.at++
	}
	return c.text[c.at]
}

func (c *cursor) fail(format string, args ...any) error { return c.failAt(c.at, format, args...) }

func (c *cursor) failAt(offset int, format string, args ...any) error {
	return fmt.Errorf("%s: %w", reading.LineAt(c.text, offset), fmt.Errorf(format, args...))
}

// scalar returns the next number, string, true, false or null as written, or a bracket, without moving past it.
func (c *cursor) scalar() string {
	first := c.peek()
	end := c.at + 1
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
		for end < len(c.text) && !endsScalar(c.text[end]) {
			end++
		}
	}
	return c.text[c.at:end]
}

func endsScalar(c byte) bool { return c <= ' ' || c == ',' || c == ']' || c == '}' }

func (c *cursor) unexpected(what, wanted string) error {
	var found string
	switch c.peek() {
	case '[':
		found = "a list"
	case '{':
		found = "an object"
	default:
		found = reading.Quote(strings.Trim(c.scalar(), `"`))
	}
	return c.fail("%s should be %s, but is %s", what, wanted, found)
}

// skipNull moves past a null, and reports whether there was one.
func (c *cursor) skipNull() bool {
	if c.peek() != 'n' {
		return false
	}
	c.at += len("null")
	return true
}

// string reads text, a number as it is written, or null as "".
func (c *cursor) string(what string) (text string, err error) {
	raw := c.scalar()
	switch {
	case raw[0] == '"':
		err = json.Unmarshal([]byte(raw), &text)
	case raw[0] == '-' || '0' <= raw[0] && raw[0] <= '9':
		text = strings.Clone(raw)
	case raw != "null":
		return "", c.unexpected(what, "text")
	}
	c.at += len(raw)
	return text, err
}

// length is the most elements that a list may have, and what they are called.
type length struct {
	most int
	unit string
}

var (
	perAgent = length{most: gap.MaxAgents, unit: "agent"}
	perJob   = length{most: gap.MaxJobs, unit: "job"}
)

// list calls each for every element.
func (c *cursor) list(what string, limit length, each func() error) error {
	if c.peek() != '[' {
		return c.unexpected(what, "a list")
	}
	c.at++
	for count := 0; c.peek() != ']'; count++ {
		if count == limit.most {
			return c.fail("%s is past the limit of %s", what, gap.Count(limit.most, limit.unit))
		}
		if err := each(); err != nil {
			return err
		}
	}
	c.at++
	return nil
}

// fieldReaders holds, for each field of an object, the function that reads its value.
type fieldReaders map[string]func() error

// object calls the reader of each field, skipping those that are null.
func (c *cursor) object(what string, fields fieldReaders) error {
	if c.peek() != '{' {
		return c.unexpected(what, "an object")
	}
	c.at++
	var seen []string
	for c.peek() != '}' {
		start := c.at
		name, err := c.string("a field's name")
		switch {
		case err != nil || fields[name] == nil:
			return c.failAt(start, "%s has no field %s%s", what, reading.Quote(name), fields.suggest(name))
		case slices.Contains(seen, name):
			return c.failAt(start, "the field %q is given twice", name)
		}
		seen = append(seen, name)
		if c.skipNull() {
			continue
		}
		if err := fields[name](); err != nil {
			return err
		}
	}
	c.at++
	return nil
}

// suggest names the field that begins like a misspelt one, or else all fields.
func (fields fieldReaders) suggest(name string) string {
	const letters = 3
	names := slices.Sorted(maps.Keys(fields))
	for _, field := range names {
		if len(name) >= letters && strings.EqualFold(name[:letters], reading.Head(field, letters)) {
			return fmt.Sprintf(": did you mean %q?", field)
		}
	}
	return ": the fields are " + strings.Join(names, ", ")
}

// opensMatrix reports whether a list of lists comes next.
func (c *cursor) opensMatrix() bool {
	if c.peek() != '[' {
		return false
	}
	inner := cursor{text: c.text, at: c.at + 1}
	return inner.peek() == '['
}
