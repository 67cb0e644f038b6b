package notation

import (
	"strings"

	. "gaplab/site/ui"
)

// mathML sets the symbols of a [gap.Formula].
func mathML(symbols string) *Node {
	return El("math", A("display", "block"), Each(strings.Fields(symbols), func(_ int, word string) *Node {
		base, index, indexed := strings.Cut(word, "_")
		if !indexed {
			return token(word)
		}
		letters := El("mrow", Each(strings.Split(index, ""), func(_ int, letter string) *Node { return token(letter) }))
		if isOperator(base) {
			return El("munder", token(base), letters)
		}
		return El("msub", token(base), letters)
	}))
}

func isOperator(word string) bool {
	return strings.ContainsAny(word, "=≤≥+−∑∈{},/()") || word == "min" || word == "max"
}

func token(word string) *Node {
	switch {
	case strings.ContainsAny(word, "0123456789"):
		return El("mn", word)
	case isOperator(word):
		return El("mo", A("stretchy", "false"), word)
	}
	return El("mi", word)
}
