package tables

import (
	"strings"
	"unicode"
)

// splitCSV reads cells between separators. Unlike encoding/csv it takes a cell for quoted only if its quotes close,
// since spreadsheets put a name such as `"Big" audit` on the clipboard as it is.
func (s *Sheet) splitCSV(text string) {
	separator := byte(s.separator)
	line, first := 1, 1
	var cells []string
	// No quote closes in the last so many bytes of the text. Without this, each open quote would search them again.
	unclosed := 0
	for text != "" || cells != nil {
		if separator != '\t' {
			text = strings.TrimLeftFunc(text, func(r rune) bool { return r != '\n' && unicode.IsSpace(r) })
		}
		size := 0
		if strings.HasPrefix(text, `"`) && len(text) > unclosed {
			if size = quotedSize(text, separator); size == none {
				size, unclosed = 0, len(text)
			}
		}
		if size > 0 {
			quoted := strings.TrimRight(text[:size], " ")
			cells = append(cells, strings.ReplaceAll(quoted[1:len(quoted)-1], `""`, `"`))
			line += strings.Count(quoted, "\n")
		} else {
			size = cellSize(text, separator)
			cells = append(cells, text[:size])
		}
		if size == len(text) || text[size] == '\n' {
			s.add(first, cells)
			line++
			first, cells = line, nil
		}
		text = text[min(size+1, len(text)):]
	}
}

// cellSize returns the length of the text up to a separator or the end of the line.
func cellSize(text string, separator byte) int {
	size := 0
	for size < len(text) && text[size] != separator && text[size] != '\n' {
		size++
	}
	return size
}

// quotedSize returns the length of the quoted cell that begins the text. It is 0 if the quote is part of the cell,
// and none if no quote follows at all.
func quotedSize(text string, separator byte) int {
	for at := 1; ; at += 2 {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return none
		}
		at += next
		if strings.HasPrefix(text[at:], `""`) {
			continue
		}
		rest := text[at+1:]
		rest = rest[:cellSize(rest, separator)]
		// Some programs do not double the quotes inside a quoted cell.
		closesLater := strings.HasSuffix(rest, `"`) && separator != '\t' && !strings.Contains(text[:at], "\n")
		if strings.Trim(rest, " ") == "" || closesLater {
			return at + 1 + len(rest)
		}
		return 0
	}
}
