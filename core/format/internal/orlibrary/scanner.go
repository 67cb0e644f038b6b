package orlibrary

import (
	"errors"
	"strconv"
	"strings"

	"gaplab/core/format/internal/reading"
)

const noBreakSpace = "\u00a0"

// scanner walks words that are apart by white space, and skips comments from # on.
type scanner struct {
	text string
	// start and end bound the last word.
	start, end int
}

// next returns the next word, or "" at the end of the text.
func (s *scanner) next() string {
	s.start = skipSpace(s.text, s.end)
	end := s.start
	for end < len(s.text) && s.text[end] > ' ' && !isNoBreakSpace(s.text, end) {
		end++
	}
	s.end = end
	return s.text[s.start:end]
}

func skipSpace(text string, at int) int {
	for at < len(text) {
		switch {
		case text[at] <= ' ':
			at++
		case text[at] == '#':
			comment, _, _ := strings.Cut(text[at:], "\n")
			at += len(comment)
		case isNoBreakSpace(text, at):
			at += len(noBreakSpace)
		default:
			return at
		}
	}
	return at
}

func isNoBreakSpace(text string, at int) bool {
	return text[at] == noBreakSpace[0] && strings.HasPrefix(text[at:], noBreakSpace)
}

func (s *scanner) place() string { return reading.LineAt(s.text, s.start) }

func countWords(text string) int {
	s := scanner{text: text}
	words := 0
	for s.next() != "" {
		words++
	}
	return words
}

// parseSize reads a whole number. One that is out of range reads as the nearest, for the limits to refuse.
func parseSize(word string) (size int, ok bool) {
	size, err := strconv.Atoi(word)
	return size, err == nil || errors.Is(err, strconv.ErrRange)
}
