package reading

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Quote puts a user's text in quotation marks, cut short if it is long.
func Quote(text string) string {
	const longest = 40
	runes := []rune(Head(text, utf8.UTFMax*(longest+1)))
	if len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strconv.Quote(text)
}

// Head returns at most the first size bytes of a text.
func Head(text string, size int) string { return text[:min(len(text), size)] }

// LineAt names the place of a byte in the text.
func LineAt(text string, offset int) string {
	before := Head(text, offset)
	column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
	return fmt.Sprintf("line %d, column %d", strings.Count(before, "\n")+1, column)
}

// HasMoreWords reports whether more than limit words stand between white space and commas. It allocates nothing.
func HasMoreWords(text string, limit int) bool {
	if len(text) <= limit {
		return false
	}
	separates := func(c byte) bool { return c <= ' ' || c == ',' }
	words := 0
	for at := 1; at < len(text) && words <= limit; at++ {
		if separates(text[at-1]) && !separates(text[at]) {
			words++
		}
	}
	return words > limit
}
