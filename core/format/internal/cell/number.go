package cell

import (
	"errors"
	"regexp"
	"strings"
	"unicode"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// The decimal marks.
const (
	Point = "point"
	Comma = "comma"
)

const currencyCodes = `EUR|USD|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|INR|kr\.?|zł|Kč`

var (
	currencyCode = regexp.MustCompile(
		`^(?:` + currencyCodes + `|US|R)\s*([\p{Sc}\s\d].*)$|^(.*[\d\s])(?:` + currencyCodes + `)$`)
	spacedGroups = regexp.MustCompile(`^[-+]?\d{1,3}( \d{3})+([.,]\d*)?$`)
	// Indian grouping has pairs before the last three digits.
	commaGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$`)
	pointGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
)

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
	case commaGroups.MatchString(text):
		point = strings.ReplaceAll(text, ",", "")
	}
	switch {
	case points == 0 && commas <= 1:
		comma = strings.Replace(text, ",", ".", 1)
	case (commas > 0 || points > 1 || endsLikePointGroup(text)) && pointGroups.MatchString(text):
		comma = strings.Replace(strings.ReplaceAll(text, ".", ""), ",", ".", 1)
	}
	return point, comma
}

// bare strips a number of its currency and of spaces between thousands, and writes its sign plainly.
func bare(text string) string {
	if isBare(text) || !strings.ContainsAny(text, "0123456789") {
		return text
	}
	// R alone begins too many names, such as "R2", to count as a currency.
	match := currencyCode.FindStringSubmatch(text)
	if match != nil && (text[0] != 'R' || strings.HasPrefix(text, "R$")) {
		text = match[1] + match[2]
	}
	text = strings.TrimSpace(strings.Map(plainRune, text))
	// Accountants put negative numbers in brackets.
	if inner, found := strings.CutPrefix(text, "("); found && strings.HasSuffix(inner, ")") {
		text = "-" + strings.TrimSpace(inner[:len(inner)-1])
	}
	text = strings.Replace(text, "- ", "-", 1)
	if spaced := strings.ReplaceAll(text, "'", " "); spacedGroups.MatchString(spaced) {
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
