package cut

import (
	"strings"

	"gaplab/core/format/internal/cell"
)

// Sample returns the head and the tail of a text, where a program or a model shows what it is.
func Sample(text string) string {
	const reach = 1 << 15
	if len(text) <= 2*reach {
		return text
	}
	return text[:reach] + "\n" + text[len(text)-reach:]
}

// LooksLikeCode reports whether a text is worth handing to the readers of code. It errs towards yes,
// since a text in which they find nothing is read as tables after all.
func LooksLikeCode(text string) bool {
	if strings.HasPrefix(text, "Version") {
		return false
	}
	for line := range strings.Lines(Sample(text)) {
		line = strings.ToLower(strings.TrimSpace(strings.ReplaceAll(line, "\u00a0", " ")))
		if assignsLiteral(line) || beginsLikeModel(line) || isLaTeX(line) || opensMatrix(line) {
			return true
		}
	}
	return false
}

// assignsLiteral reports whether a bracket, a call or the end of the line follows a sign of assignment.
func assignsLiteral(line string) bool {
	for _, sign := range []string{"=", "<-"} {
		for rest := line; ; {
			name, value, found := strings.Cut(rest, sign)
			if !found {
				break
			}
			value = strings.TrimLeft(value, " \t")
			isNamed := !strings.ContainsAny(lastChar(strings.TrimRight(name, " \t")), ",;\t") && name != ""
			afterName := strings.TrimLeft(value, "abcdefghijklmnopqrstuvwxyz0123456789._ ")
			if isNamed && (value == "" || strings.IndexAny(afterName, "[{(#") == 0 && !isLegend(value)) {
				return true
			}
			rest = value
		}
	}
	return false
}

// isLegend tells what follows the sign in a title such as "1 = best (see below)" from a call.
func isLegend(value string) bool {
	words, _, _ := strings.Cut(value, "(")
	return strings.HasSuffix(words, " ") && !strings.HasPrefix(words, "array")
}

func lastChar(text string) string { return text[max(0, len(text)-1):] }

func beginsLikeModel(line string) bool {
	keyword, rest, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
	switch keyword {
	case "param", "param:":
		return true
	case "set", "sets", "parameter", "parameters":
		return rest == "" || strings.ContainsAny(rest, "/;")
	case "table":
		return strings.Contains(rest, "(") && strings.Contains(rest, ",")
	}
	return strings.HasPrefix(line, "endsets") || strings.HasPrefix(line, "enddata") ||
		strings.Contains(line, "; param ")
}

func isLaTeX(line string) bool {
	return strings.Contains(line, `\begin{`) || strings.Contains(line, "&") && strings.Contains(line, `\\`)
}

// opensMatrix reports whether a line begins a matrix as numpy or JSON prints it, perhaps after a title and a colon.
func opensMatrix(line string) bool {
	if _, after, hasTitle := strings.Cut(line, ": "); hasTitle && !strings.HasPrefix(line, "[") {
		line = cell.Trim(after)
	}
	line = strings.TrimPrefix(line, "array(")
	return line == "[" || strings.HasPrefix(strings.ReplaceAll(line[:min(len(line), len("[ ["))], " ", ""), "[[")
}
