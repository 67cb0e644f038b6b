package modeldata

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// maxTokens is what a statement needs for the largest matrix, with room for its indices and signs.
const maxTokens = gap.MaxCells + gap.MaxCells/8

// token is a word, number, quoted name or sign. Lines count from 1, so the zero token is none.
type token struct {
	text string
	line int32
}

func (t token) place() string { return "line " + strconv.Itoa(int(t.line)) }

func (t token) quoted() string { return reading.Quote(t.text) }

func (t token) fail(format string, args ...any) error {
	return fmt.Errorf("%s: %s", t.place(), fmt.Sprintf(format, args...))
}

func texts(tokens []token) []string {
	list := make([]string, len(tokens))
	for at, t := range tokens {
		list[at] = t.text
	}
	return list
}

// find returns the place of the first token that is one of the wanted, or −1.
func find(tokens []token, wanted ...string) int {
	return slices.IndexFunc(tokens, func(t token) bool { return slices.Contains(wanted, t.text) })
}

func contains(tokens []token, text string) bool { return find(tokens, text) >= 0 }

// eachStatement visits the tokens between semicolons. The text begins on the given line.
func eachStatement(text string, line int32, visit func([]token) error) error {
	for statement := range strings.SplitSeq(text, ";") {
		if reading.HasMoreWords(statement, maxTokens) {
			return reading.ErrTooManyCells
		}
	}
	var statement []token
	for text != "" {
		size, keep := scan(text)
		word := text[:size]
		text = text[size:]
		switch {
		case word == ";" && statement != nil:
			if err := visit(statement); err != nil {
				return err
			}
			statement = nil
		case word == ";":
		case len(statement) > maxTokens:
			return reading.ErrTooManyCells
		case keep:
			statement = append(statement, token{text: strings.Trim(word, `"'`), line: line})
		default:
			line += int32(strings.Count(word, "\n"))
		}
	}
	if statement != nil {
		return visit(statement)
	}
	return nil
}

// scan returns the length of the text's first token, and false for space, commas and comments.
func scan(text string) (size int, keep bool) {
	until := func(from int, end string) int {
		if at := strings.Index(text[from:], end); at >= 0 {
			return from + at + len(end)
		}
		return len(text)
	}
	switch c := text[0]; {
	case c <= ' ' || c == ',':
		return 1, false
	case c == '#' || c == '%':
		return until(0, "\n"), false
	case strings.HasPrefix(text, "/*"):
		return until(len("/*"), "*/"), false
	case c == '"' || c == '\'':
		return until(1, text[:1]), true
	case strings.HasPrefix(text, ":="):
		return len(":="), true
	}
	for size < len(text) && text[size] > ' ' && strings.IndexByte(",;:=[](){}|#%", text[size]) < 0 {
		size++
	}
	return max(size, 1), true
}
