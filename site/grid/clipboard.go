package grid

import "strings"

// splitCells cuts what a spreadsheet puts on the clipboard into rows of cells.
//
// Spreadsheets quote a cell that holds a tab or a line break, but not always one that merely holds a quote.
// So a cell counts as quoted only if its closing quote ends it. Package csv would refuse or misread the others,
// and drops empty rows.
func splitCells(text string) [][]string {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if strings.Contains(text, `"`) {
		return splitQuoted(text)
	}
	// This is several times faster, which tells on a whole matrix.
	var rows [][]string
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func splitQuoted(text string) [][]string {
	var rows [][]string
	var row []string
	for rest := text; ; {
		var content string
		content, rest = firstCell(rest)
		row = append(row, content)
		if strings.HasPrefix(rest, "\t") {
			rest = rest[1:]
			continue
		}
		rows = append(rows, row)
		row = nil
		rest = strings.TrimPrefix(rest, "\n")
		if rest == "" {
			return rows
		}
	}
}

// firstCell returns a text's first cell, and the rest from its separator on.
func firstCell(text string) (content, rest string) {
	if content, rest, isQuoted := quotedCell(text); isQuoted {
		return content, rest
	}
	end := strings.IndexAny(text, "\t\n")
	if end < 0 {
		return text, ""
	}
	return text[:end], text[end:]
}

func quotedCell(text string) (content, rest string, isQuoted bool) {
	rest, opens := strings.CutPrefix(text, `"`)
	if !opens {
		return "", "", false
	}
	var inside strings.Builder
	for {
		before, after, closes := strings.Cut(rest, `"`)
		inside.WriteString(before)
		switch {
		case !closes:
			return "", "", false
		case strings.HasPrefix(after, `"`):
			inside.WriteByte('"')
			rest = after[1:]
		default:
			endsCell := after == "" || after[0] == '\t' || after[0] == '\n'
			// Quotes around plain text were not needed, and so belong to it.
			needsQuotes := strings.ContainsAny(inside.String(), "\t\n\"")
			return inside.String(), after, endsCell && needsQuotes
		}
	}
}
