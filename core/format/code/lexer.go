package code

import (
	"math"
	"strings"
	"unicode/utf8"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

const (
	// maxValues is what one statement needs for the largest matrix, with room for its indices.
	maxValues = gap.MaxCells + gap.MaxCells/8
	// maxTokens is for the costs, demands and qualifications of the largest instance.
	maxTokens = 3 * maxValues
)

// comment is how a comment begins and ends.
type comment struct{ open, close string }

// longSigns are the signs of several characters, the longest first.
var longSigns = []string{"...", "=l=", "=g=", "=e=", "=L=", "=G=", "=E=", "..", ":=", "<-", "<=", ">=", "==", "=>",
	"++", "+=", "-=", "*=", "/=", "!=", "::"}

// lexer cuts a text into tokens.
type lexer struct {
	text     string
	comments []comment
	at       int
	line     int32
	// lineStart is where the line begins, moved back for each tab so that columns are as an editor shows them.
	lineStart int
	// openQuotes holds the quotes that are known not to close on this line.
	openQuotes string
	tokens     []token
}

// tokenise refuses a text past the limits before it makes any token.
func tokenise(text string, comments ...comment) ([]token, error) {
	if hasTooManyValues(text) {
		return nil, reading.ErrTooManyCells
	}
	l := &lexer{text: text, comments: comments, line: 1}
	for before := lineBreak | l.skip(); l.at < len(text); before = l.skip() {
		if len(l.tokens) > maxTokens {
			return nil, reading.ErrTooManyCells
		}
		t := token{line: l.line, column: int16(min(l.at-l.lineStart, math.MaxInt16)), before: before}
		start := l.at
		t.kind = l.scan(before)
		t.text = text[start:l.at]
		if t.kind == quoted {
			t.text = t.text[1 : len(t.text)-1]
		}
		l.tokens = append(l.tokens, t)
	}
	return l.tokens, nil
}

// hasTooManyValues counts the words since the last name was given a value, and in all.
func hasTooManyValues(text string) bool {
	all, run := 0, 0
	inWord := false
	for at := 0; at < len(text) && len(text) > maxValues; at++ {
		switch c := text[at]; {
		case c == '=' || c == '"' || c == '(':
			run = 0
		case c <= ' ' || c == ',':
			inWord = false
		case !inWord:
			inWord = true
			all++
			if run++; run > maxValues || all > maxTokens {
				return true
			}
		}
	}
	return false
}

// skip moves past white space, commas and comments, and says which it met.
func (l *lexer) skip() (gap gapKind) {
	const tabWidth = 8
	for l.at < len(l.text) {
		size := 1
		switch c := l.text[l.at]; {
		case c == ',':
			gap |= comma
		case c == '\t':
			l.lineStart -= tabWidth - 1 - (l.at-l.lineStart)%tabWidth
		case c <= ' ':
		case isDigit(c):
			return gap
		default:
			if size = l.commentSize(); size == 0 {
				return gap
			}
		}
		gap |= space
		skipped := l.text[l.at : l.at+size]
		if last := strings.LastIndexByte(skipped, '\n'); last >= 0 {
			gap |= lineBreak
			l.line += int32(strings.Count(skipped, "\n"))
			l.lineStart, l.openQuotes = l.at+last+1, ""
		}
		l.at += size
	}
	return gap
}

// commentSize returns the length of the comment that begins here, or 0.
func (l *lexer) commentSize() int {
	rest := l.text[l.at:]
	// OPL puts a list with keys between #[ and ]#, and a percent sign after a digit belongs to the number.
	previous := l.text[max(0, l.at-1)]
	switch {
	case strings.HasPrefix(rest, "#["), rest[0] == '#' && previous == ']' && strings.HasPrefix(rest, "#;"):
		return 1
	case rest[0] == '%' && l.at > 0 && isDigit(previous) && strings.IndexAny(rest[1:min(2, len(rest))], ",]") == 0:
		return 0
	}
	for _, c := range l.comments {
		if strings.HasPrefix(rest, c.open) {
			if end := strings.Index(rest[len(c.open):], c.close); end >= 0 {
				return len(c.open) + end + len(c.close)
			}
			return len(rest)
		}
	}
	return 0
}

// scan moves past one token.
func (l *lexer) scan(before gapKind) kind {
	rest := l.text[l.at:]
	last := tokenAt(l.tokens, len(l.tokens)-1)
	// Right after a value, a minus subtracts and an apostrophe transposes.
	followsValue := before == 0 && (last.kind != sign || last.nesting() < 0)
	if size := numberSize(rest); size > 0 && (isDigit(rest[0]) || !followsValue) {
		l.at += size
		return number
	}
	if size := wordSize(rest); size > 0 {
		l.at += size
		return word
	}
	if quote := rest[:1]; (quote == `"` || quote == "'" && !followsValue) && !strings.Contains(l.openQuotes, quote) {
		if size := quotedSize(rest); size > 0 {
			l.at += size
			return quoted
		}
		l.openQuotes += quote
	}
	for _, long := range longSigns {
		if strings.HasPrefix(rest, long) {
			l.at += len(long)
			return sign
		}
	}
	l.at++
	return sign
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// numberSize returns the length of the number that begins a text, or 0.
func numberSize(text string) int {
	at := 0
	accept := func(chars string) bool {
		found := at < len(text) && strings.IndexByte(chars, text[at]) >= 0
		if found {
			at++
		}
		return found
	}
	digits := func() bool {
		start := at
		for at < len(text) && isDigit(text[at]) {
			at++
		}
		return at > start
	}
	accept("+-")
	found := digits()
	if !strings.HasPrefix(text[at:], "..") && accept(".") {
		found = digits() || found
	}
	if !found {
		return 0
	}
	if end := at; accept("eE") {
		if accept("+-"); !digits() {
			at = end
		}
	}
	return at
}

func wordSize(text string) int {
	size := 0
	for size < len(text) {
		c := text[size]
		if c < utf8.RuneSelf && c != '_' && !isDigit(c) && (c|' ' < 'a' || c|' ' > 'z') {
			break
		}
		size++
	}
	return size
}

// quotedSize returns the length of the quoted text that begins a text, or 0 if it does not close on its line.
func quotedSize(text string) int {
	for at := 1; at < len(text) && text[at] != '\n'; at++ {
		switch text[at] {
		case text[0]:
			return at + 1
		case '\\':
			if at+1 < len(text) && text[at+1] != '\n' {
				at++
			}
		}
	}
	return 0
}
