package cell

import (
	"errors"
	"fmt"
	"strings"

	"gaplab/core/gap"
)

// Triangle reads a crisp or a triangular number, and reports which.
func (n *Numbers) Triangle(text string, rounding Rounding) (t gap.Triangle, fuzzy bool, err error) {
	parts := corners(text)
	if parts == nil {
		value, err := n.Rounded(text, rounding)
		return gap.Triangle{value, value, value}, false, err
	}
	for at, part := range parts {
		t[at], err = n.Rounded(part, rounding)
		if err != nil {
			return t, true, err
		}
	}
	if t[0] > t[1] || t[1] > t[2] {
		return t, true, errors.New("is out of order: write low, mode, high")
	}
	return t, true, nil
}

// corners splits a triangular number such as "[1 2 3]", "(1; 2; 3)" or "1/2/3". It returns nil for anything else.
func corners(text string) []string {
	if len(text) < len("1/2/3") {
		return nil
	}
	var parts []string
	inner := text[1 : len(text)-1]
	switch {
	case text[0] != '[' && text[0] != '(':
		if strings.Count(text, "/") == 2 {
			parts = strings.Split(text, "/")
		}
	case !strings.ContainsAny(text[len(text)-1:], "])"):
		return nil
	case strings.Contains(inner, ";"):
		parts = strings.Split(inner, ";")
	case strings.Contains(inner, " "):
		parts = strings.Fields(strings.ReplaceAll(inner, ", ", " "))
	default:
		parts = strings.Split(inner, ",")
	}
	if len(parts) != len(gap.Triangle{}) {
		return nil
	}
	return parts
}

// FromTriangle writes a triangular number, and a flat one as a crisp number.
func FromTriangle(t gap.Triangle) string {
	if t[0] == t[2] {
		return t[1].String()
	}
	return fmt.Sprintf("[%s %s %s]", t[0], t[1], t[2])
}
