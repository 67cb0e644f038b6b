// Package form holds the controls that Solve and Compare share, and reads what is typed into them.
package form

import (
	"fmt"
	"strconv"
	"strings"

	"gaplab/core/gap"
	. "gaplab/site/ui"
)

// NumberBox returns a text box for a number. Its text is kept as typed.
func NumberBox(value, placeholder string, change func(string)) *Node {
	return Input(value, change, A("inputmode", "decimal"), A("placeholder", placeholder))
}

// WholeNumber reads a box that holds a count, or returns fallback if it is empty.
func WholeNumber(label, text string, fallback, least int) (int, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return fallback, nil
	}
	number, err := strconv.Atoi(text)
	if err != nil || number < least {
		return 0, fmt.Errorf("%s is %q, but must be a whole number from %d", label, text, least)
	}
	return number, nil
}

// PositiveNumber reads a box that holds a decimal, with a point or a comma, or returns 0 if it is empty.
func PositiveNumber(label, text string) (gap.Amount, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return 0, nil
	}
	number, err := gap.ParseAmount(strings.Replace(text, ",", ".", 1))
	if err != nil || number <= 0 {
		return 0, fmt.Errorf("%s is %q, but must be a number above 0", label, text)
	}
	return number, nil
}
