package cell

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// The decimal marks.
const (
	Point = "point"
	Comma = "comma"
)

// These are matched by hand, since regular expressions would add much to the page's download.

var currencyCodes = strings.Fields(`EUR USD GBP CHF JPY CAD AUD SEK NOK DKK PLN INR kr. kr zł Kč US`)

// beginsWithWord reports whether a cell begins with a letter that is no currency's. It spares most names the parsing.
func beginsWithWord(text string) bool {
	if text == "" || text[0] >= utf8.RuneSelf || !unicode.IsLetter(rune(text[0])) || strings.HasPrefix(text, "R$") {
		return false
	}
	for _, code := range currencyCodes {
		if code[0] == text[0] && strings.HasPrefix(text, code) {
			return false
		}
	}
	return true
}

// withoutCurrencyCode drops a code before or after a number, and the letters of "US$" and "R$".
func withoutCurrencyCode(text string) string {
	// R alone begins too many names, such as "R2", to count as a currency.
	if strings.HasPrefix(text, "R$") {
		return text[1:]
	}
	for _, code := range currencyCodes {
		rest, found := strings.CutPrefix(text, code)
		first, _ := utf8.DecodeRuneInString(rest)
		if found && rest != "" && (isDigit(rest[0]) || rest[0] <= ' ' || unicode.Is(unicode.Sc, first)) {
			return rest
		}
		rest, found = strings.CutSuffix(text, code)
		if found && code != "US" && rest != "" && (isDigit(rest[len(rest)-1]) || rest[len(rest)-1] <= ' ') {
			return rest
		}
	}
	return text
}

// hasGroups reports whether a number has a separator between its thousands, and perhaps one of some decimal marks.
func hasGroups(text, separator, marks string) bool {
	const size = 3
	if text != "" && (text[0] == '-' || text[0] == '+') {
		text = text[1:]
	}
	if at := strings.IndexAny(text, marks); at >= 0 {
		if !isDigits(text[at+1:]) {
			return false
		}
		text = text[:at]
	}
	groups := strings.Split(text, separator)
	for at, group := range groups {
		shortest := size
		switch {
		case at == 0:
			shortest = 1
		case separator == "," && at < len(groups)-1:
			// Indian grouping has pairs before the last three digits.
			shortest = 2
		}
		if len(group) < shortest || len(group) > size || !isDigits(group) {
			return false
		}
	}
	return len(groups) > 1 && (separator == " " || text[0] != '0')
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }

// Numbers reads cells in one document's style.
type Numbers struct {
	// Mark is the decimal mark, once it is known.
	Mark string
	// FindMark is asked when a number can be read in two ways and there is no Mark. It returns "" if it cannot tell.
	FindMark func(doubtful string) string
}

// Amount reads a crisp number: a decimal, a percentage, or a duration in hours.
// It fails with a question if the decimal mark matters and is not known.
func (n *Numbers) Amount(text string) (gap.Amount, error) { return n.Rounded(text, Nearest) }

func (n *Numbers) decimal(text string) (gap.Amount, error) {
	if n.Mark == Point || !endsLikePointGroup(text) {
		if value, err := gap.ParseAmount(text); err == nil {
			return value, nil
		}
	}
	point, comma := readings(strings.TrimSpace(text))
	switch {
	case point == "":
		return gap.ParseAmount(comma)
	case comma == "" || point == comma || !parses(point):
		return gap.ParseAmount(point)
	}
	if n.Mark == "" {
		n.Mark = n.FindMark(text)
	}
	switch n.Mark {
	case Point:
		return gap.ParseAmount(point)
	case Comma:
		return gap.ParseAmount(comma)
	}
	return 0, &reading.Question{
		Text:    "Is " + reading.Quote(text) + " written with a decimal point or a decimal comma?",
		Setting: "decimal",
		Choices: []reading.Choice{{Value: Point, Label: "It is " + point}, {Value: Comma, Label: "It is " + comma}},
	}
}

// MarkOf returns the decimal mark of a number that can be read with only one, and otherwise "".
func MarkOf(text string) string {
	if !strings.ContainsAny(text, ".,") {
		return ""
	}
	text, _ = cutPercent(text)
	point, comma := readings(text)
	switch {
	case comma == "" && parses(point):
		return Point
	case point == "" && parses(comma):
		return Comma
	}
	return ""
}

// SameNumber reports whether two cells are the same amount.
func SameNumber(a, b string) bool {
	numbers := Numbers{Mark: Point}
	x, errX := numbers.Amount(a)
	y, errY := numbers.Amount(b)
	return errX == nil && errY == nil && x == y
}

func parses(text string) bool {
	_, err := gap.ParseAmount(text)
	return !errors.Is(err, gap.ErrNotANumber)
}

// endsLikePointGroup reports whether a point could be separating thousands, as in "1.250".
func endsLikePointGroup(text string) bool {
	const group = len(".000")
	return len(text) >= group && text[len(text)-group] == '.'
}

// readings returns a number with a decimal point, as read if the file's decimal mark is a point and if it is a comma.
// A reading that is not possible is empty.
func readings(text string) (point, comma string) {
	text = bare(text)
	points := strings.Count(text, ".")
	commas := strings.Count(text, ",")
	switch {
	case commas == 0 && points <= 1:
		point = text
	case hasGroups(text, ",", "."):
		point = strings.ReplaceAll(text, ",", "")
	}
	switch {
	case points == 0 && commas <= 1:
		comma = strings.Replace(text, ",", ".", 1)
	case (commas > 0 || points > 1 || endsLikePointGroup(text)) && hasGroups(text, ".", ","):
		comma = strings.Replace(strings.ReplaceAll(text, ".", ""), ",", ".", 1)
	}
	return point, comma
}

// bare strips a number of its currency and of spaces between thousands, and writes its sign plainly.
func bare(text string) string {
	if isBare(text) || !strings.ContainsAny(text, "0123456789") {
		return text
	}
	text = strings.TrimSpace(strings.Map(plainRune, withoutCurrencyCode(text)))
	// Accountants put negative numbers in brackets.
	if inner, found := strings.CutPrefix(text, "("); found && strings.HasSuffix(inner, ")") {
		text = "-" + strings.TrimSpace(inner[:len(inner)-1])
	}
	text = strings.Replace(text, "- ", "-", 1)
	if spaced := strings.ReplaceAll(text, "'", " "); hasGroups(spaced, " ", ".,") {
		return strings.ReplaceAll(spaced, " ", "")
	}
	return text
}

func isBare(text string) bool {
	for at := range len(text) {
		if c := text[at]; !isDigit(c) && c != '.' && c != ',' && c != '-' {
			return false
		}
	}
	return true
}

// plainRune drops currency signs, and replaces typographic minus signs and spaces.
func plainRune(r rune) rune {
	const dropped = -1
	switch {
	case unicode.Is(unicode.Sc, r):
		return dropped
	case r == '−' || r == '–':
		return '-'
	case unicode.IsSpace(r) || r == '’':
		return ' '
	}
	return r
}
