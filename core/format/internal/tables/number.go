package tables

import (
	"errors"
	"regexp"
	"strings"
	"unicode"

	"gaplab/core/gap"
)

// isMarker reports whether a cell says "not possible".
func isMarker(text string) bool {
	if text == "" {
		return true
	}
	if text[0]-'0' <= 9 || len(text) > 12 {
		return false
	}
	switch strings.ToLower(text) {
	case "-", "--", "---", "–", "—", "−", ".", "x", "×", "✗", "na", "n/a", "n.a.", "n.a", "#n/a", "nan", "null", "nil", "none", "no", "false",
		"inf", "+inf", "-inf", "infinity", "-infinity", "∞", "-∞", "forbidden", "impossible", "not allowed":
		return true
	}
	return false
}

var (
	currencyCode = regexp.MustCompile(`^(?:EUR|USD|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|INR|US|R|kr\.?|zł|Kč)\s*([\p{Sc}\s\d].*)$|^(.*[\d\s])(?:EUR|USD|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|INR|kr\.?|zł|Kč)$`)
	spacedGroups = regexp.MustCompile(`^[-+]?\d{1,3}( \d{3})+([.,]\d*)?$`)
	// Indian grouping has pairs before the last three digits.
	commaGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$`)
	pointGroups = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
)

// bare strips a number of its currency and of spaces between thousands, and writes its sign plainly.
func bare(text string) string {
	plain := true
	for at := 0; at < len(text) && plain; at++ {
		plain = text[at]-'0' <= 9 || text[at] == '.' || text[at] == ',' || text[at] == '-'
	}
	if plain || !strings.ContainsAny(text, "0123456789") {
		return text
	}
	if match := currencyCode.FindStringSubmatch(text); match != nil && (text[0] != 'R' || strings.HasPrefix(text, "R$")) {
		text = match[1] + match[2]
	}
	text = strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Sc, r):
			return -1
		case r == '−' || r == '–':
			return '-'
		case unicode.IsSpace(r) || r == '’':
			return ' '
		}
		return r
	}, text))
	if inner, found := strings.CutPrefix(text, "("); found && strings.HasSuffix(inner, ")") {
		text = "-" + strings.TrimSpace(inner[:len(inner)-1])
	}
	text = strings.Replace(text, "- ", "-", 1)
	if spaced := strings.ReplaceAll(text, "'", " "); spacedGroups.MatchString(spaced) {
		return strings.ReplaceAll(spaced, " ", "")
	}
	return text
}

// readings returns a number with a decimal point, as read if the file's decimal mark is a point and if it is a comma.
// A reading that is not possible is empty.
func readings(text string) (point, comma string) {
	text = bare(text)
	points, commas := strings.Count(text, "."), strings.Count(text, ",")
	switch {
	case commas == 0 && points <= 1:
		point = text
	case commaGroups.MatchString(text):
		point = strings.ReplaceAll(text, ",", "")
	}
	switch {
	case points == 0 && commas <= 1:
		comma = strings.Replace(text, ",", ".", 1)
	case (commas > 0 || points > 1 || len(text) > 4 && text[len(text)-4] == '.') && pointGroups.MatchString(text):
		comma = strings.Replace(strings.ReplaceAll(text, ".", ""), ",", ".", 1)
	}
	return point, comma
}

func parses(text string) bool {
	_, err := gap.ParseAmount(text)
	return !errors.Is(err, gap.ErrNotANumber)
}

// corners splits a triangular number such as "[1 2 3]", "(1; 2; 3)" or "1/2/3". It returns nil for anything else.
func corners(text string) []string {
	if len(text) < 5 {
		return nil
	}
	var parts []string
	switch inner := text[1 : len(text)-1]; {
	case text[0] != '[' && text[0] != '(':
		if strings.Count(text, "/") == 2 {
			parts = strings.Split(text, "/")
		}
	case !strings.ContainsAny(text[len(text)-1:], "])"):
	case strings.Contains(inner, ";"):
		parts = strings.Split(inner, ";")
	case strings.Contains(inner, " "):
		parts = strings.Fields(strings.ReplaceAll(inner, ", ", " "))
	default:
		parts = strings.Split(inner, ",")
	}
	if len(parts) != 3 {
		return nil
	}
	return parts
}

func isNumber(text string) bool {
	if parses(text) {
		return true
	}
	if parts := corners(text); parts != nil {
		text = strings.TrimSpace(parts[1])
	}
	point, comma := readings(text)
	return parses(point) || parses(comma)
}

func isText(text string) bool { return !isMarker(text) && !isNumber(text) }

// numbers reads cells in one document's style.
type numbers struct {
	// mark is the decimal mark, "point" or "comma", once it is known.
	mark   string
	sheets []*Sheet
	notes  *[]string
}

// findMark looks for a number that can be read only one way.
func (n *numbers) findMark(doubtful string) {
	points, commas := false, false
	for _, sheet := range n.sheets {
		points = points || sheet.lines == nil
		for _, row := range sheet.Rows {
			for _, cell := range row {
				if strings.ContainsAny(cell, ".,") {
					point, comma := readings(cell)
					points, commas = points || parses(point) && comma == "", commas || parses(comma) && point == ""
				}
			}
		}
	}
	separator, hasComma := n.sheets[0].separator, strings.Contains(doubtful, ",")
	switch {
	case points && !commas:
		n.mark = "point"
	case commas && !points:
		n.mark = "comma"
	case points:
	case separator == ',' && hasComma:
		n.mark, *n.notes = "point", append(*n.notes, "Commas inside numbers, as in "+doubtful+", separate thousands.")
	case separator == ';' && hasComma:
		n.mark, *n.notes = "comma", append(*n.notes, "Commas inside numbers, as in "+doubtful+", are decimal marks.")
	case separator != ';' && !hasComma:
		n.mark = "point"
	}
}

func (n *numbers) amount(text string) (gap.Amount, error) {
	if len(text) < 4 || text[len(text)-4] != '.' || n.mark == "point" {
		if value, err := gap.ParseAmount(text); err == nil {
			return value, nil
		}
	}
	point, comma := readings(strings.TrimSpace(text))
	if point == "" || comma == "" || point == comma || !parses(point) {
		if point == "" {
			point = comma
		}
		return gap.ParseAmount(point)
	}
	if n.mark == "" {
		n.findMark(text)
	}
	switch n.mark {
	case "point":
		return gap.ParseAmount(point)
	case "comma":
		return gap.ParseAmount(comma)
	}
	return 0, &Question{"Is " + Quote(text) + " written with a decimal point or a decimal comma?", "decimal",
		[]Choice{{"point", "It is " + point}, {"comma", "It is " + comma}}}
}

// triangle reads a crisp or a triangular number, and reports which.
func (n *numbers) triangle(text string) (t gap.Triangle, fuzzy bool, err error) {
	parts := corners(text)
	if parts == nil {
		value, err := n.amount(text)
		return gap.Triangle{value, value, value}, false, err
	}
	for at, part := range parts {
		if t[at], err = n.amount(part); err != nil {
			return t, true, err
		}
	}
	if t[0] > t[1] || t[1] > t[2] {
		err = errors.New("is out of order: write low, mode, high")
	}
	return t, true, err
}

// ParseCell reads one cell on its own, where a comma is a decimal mark unless it can separate thousands.
func ParseCell(text string) (value gap.Triangle, forbidden bool, err error) {
	if text = strings.TrimSpace(text); isMarker(text) {
		return value, true, nil
	}
	value, _, err = (&numbers{mark: "point"}).triangle(text)
	return value, false, err
}
