// Package cell reads and writes the text of one cell: numbers as people write them, marks, names and rules' values.
package cell

import (
	"slices"
	"strings"
)

// IsMarker reports whether a cell says "not possible".
func IsMarker(text string) bool {
	const longestMarker = 12
	if text == "" {
		return true
	}
	if isDigit(text[0]) || len(text) > longestMarker {
		return false
	}
	switch strings.ToLower(text) {
	case "-", "--", "---", "–", "—", "−", ".", "x", "×", "✗",
		"na", "n/a", "n.a.", "n.a", "#n/a", "nan", "null", "nil", "none", "no", "false",
		"inf", "+inf", "-inf", "infinity", "-infinity", "∞", "-∞", "forbidden", "impossible", "not allowed":
		return true
	}
	return false
}

// SaysNever is [IsMarker] for a cell that is known to hold a value. Elsewhere the further words could be names:
// the textbooks' big M, and FALSE as spreadsheets show it in other languages.
func SaysNever(text string) bool {
	if IsMarker(text) {
		return true
	}
	if isDigit(text[0]) {
		return false
	}
	switch strings.ToLower(text) {
	case "m", "+m", "-m", "−m", "big m", "bigm", "big-m", "big_m", "never",
		"falso", "faux", "falsch", "yanlış", "yanliş", "ложь", "м":
		return true
	}
	return false
}

// Tick reads a cell that says yes or no. An empty one says no.
func Tick(text string) (ticked, understood bool) {
	switch strings.ToLower(text) {
	case "1", "x", "yes", "y", "true", "ok", "✓", "✔",
		"sí", "si", "sì", "sim", "oui", "ja", "evet", "да", "是",
		"verdadero", "verdadeiro", "vrai", "wahr", "vero", "doğru", "истина":
		return true, true
	case "0", "n", "não", "nao", "non", "nein", "hayır", "hayir", "нет", "否":
		return false, true
	}
	return false, SaysNever(text) && !strings.EqualFold(text, "m")
}

// IsUnlimited reports whether a cell says "no limit".
func IsUnlimited(text string) bool {
	return slices.Contains([]string{"any", "unlimited", "inf", "infinity", "∞"}, strings.ToLower(text))
}

// IsNumber reports whether a cell is a crisp or triangular number, under either decimal mark.
func IsNumber(text string) bool {
	if parses(text) || IsMeasure(text) {
		return true
	}
	if parts := corners(text); parts != nil {
		text = strings.TrimSpace(parts[1])
	}
	return isPlainNumber(text)
}

func isPlainNumber(text string) bool {
	if beginsWithWord(text) {
		return false
	}
	point, comma := readings(text)
	return parses(point) || parses(comma)
}

// IsText reports whether a cell is neither a number nor a marker.
func IsText(text string) bool { return !IsMarker(text) && !IsNumber(text) }

// IsFormula reports whether a spreadsheet might act on a cell, or drop its first character.
func IsFormula(text string) bool {
	return strings.IndexAny(strings.TrimLeft(text, " "), "=+-@'\t\r\n") == 0
}

// Text returns a name as a cell that no spreadsheet takes for a formula.
func Text(name string) string {
	if IsFormula(name) {
		return "'" + name
	}
	return name
}

// Items returns the entries of a list within one cell, which semicolons, line breaks or else commas part.
func Items(text string) []string {
	separator := ","
	switch {
	case strings.Contains(text, ";"):
		separator = ";"
	case strings.Contains(text, "\n"):
		separator = "\n"
	}
	var items []string
	for item := range strings.SplitSeq(text, separator) {
		if item = Trim(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
