package code

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/reading"
)

type kind uint8

const (
	sign kind = iota
	word
	number
	quoted
)

// token is a word, a number, a quoted text or a sign. Lines count from 1, so the zero token is none.
// Commas are no tokens, since most of these languages take white space in their place.
type token struct {
	text   string
	line   int32
	column int16
	kind   kind
	// before says what stands between it and the token before.
	before gapKind
}

// gapKind is a set of what may part two tokens.
type gapKind uint8

const (
	space gapKind = 1 << iota
	comma
	lineBreak
)

func (t token) after(gap gapKind) bool { return t.before&gap != 0 }

// is reports whether the token is one of some signs or words, in any case. A quoted text is none of them.
func (t token) is(texts ...string) bool {
	matches := func(text string) bool { return strings.EqualFold(t.text, text) }
	return t.kind != quoted && slices.ContainsFunc(texts, matches)
}

// nesting returns 1 for an opening bracket, −1 for a closing one and otherwise 0.
func (t token) nesting() int {
	switch {
	case t.kind != sign:
	case t.is("(", "[", "{"):
		return 1
	case t.is(")", "]", "}"):
		return -1
	}
	return 0
}

func (t token) quoted() string { return reading.Quote(t.text) }

func (t token) fail(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", t.line, fmt.Sprintf(format, args...))
}

// count returns the token as a count, if it is one.
func (t token) count() (int, bool) {
	count, err := strconv.Atoi(t.text)
	return count, err == nil && count >= 0
}

func texts(tokens []token) []string {
	list := make([]string, len(tokens))
	for at, t := range tokens {
		list[at] = t.text
	}
	return list
}

// tokenAt returns the token at a place, or none if there is no such place.
func tokenAt(tokens []token, at int) token {
	if at < 0 || at >= len(tokens) {
		return token{}
	}
	return tokens[at]
}

// find returns the place of the first token that is one of the wanted, or −1.
func find(tokens []token, wanted ...string) int {
	return slices.IndexFunc(tokens, func(t token) bool { return t.is(wanted...) })
}

func contains(tokens []token, wanted ...string) bool { return find(tokens, wanted...) >= 0 }

// closing returns the place of the bracket that closes the one at a place, or that of the last token.
func closing(tokens []token, open int) int {
	depth := 0
	for at := open; at < len(tokens); at++ {
		if depth += tokens[at].nesting(); depth <= 0 {
			return at
		}
	}
	return len(tokens) - 1
}

// statements cuts tokens at their semicolons.
func statements(tokens []token) [][]token {
	var all [][]token
	for len(tokens) > 0 {
		end := find(tokens, ";")
		if end < 0 {
			return append(all, tokens)
		}
		if end > 0 {
			all = append(all, tokens[:end])
		}
		tokens = tokens[end+1:]
	}
	return all
}

// splitAt cuts tokens before each that follows such a gap, outside brackets.
func splitAt(tokens []token, gap gapKind) [][]token {
	var parts [][]token
	start, depth := 0, 0
	for at, t := range tokens {
		if at > 0 && depth <= 0 && t.after(gap) {
			parts = append(parts, tokens[start:at])
			start = at
		}
		depth += t.nesting()
	}
	if len(tokens) > 0 {
		parts = append(parts, tokens[start:])
	}
	return parts
}

// glue joins the tokens that nothing parts, since a label in a model's data may be "San-Diego" or "2a".
// It overwrites the tokens that it is given.
func glue(tokens []token) []token {
	joins := func(t token) bool { return t.nesting() == 0 && !t.is(":", ":=", "=", "/") }
	glued := tokens[:0]
	for start := 0; start < len(tokens); {
		t, end := tokens[start], start+1
		for joins(t) && end < len(tokens) && tokens[end].before == 0 && joins(tokens[end]) {
			end++
		}
		if end > start+1 {
			t.text, t.kind = strings.Join(texts(tokens[start:end]), ""), word
		}
		glued = append(glued, t)
		start = end
	}
	return glued
}
