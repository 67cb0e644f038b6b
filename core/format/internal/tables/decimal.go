package tables

import (
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
)

// findMark returns the document's decimal mark, or "" if it cannot be told. It goes by the numbers that can be read
// only one way, and failing those by the separator.
func findMark(sheets []*Sheet, doubtful string, notes *reading.Notes) string {
	marks := marksUsed(sheets)
	separator := sheets[0].separator
	hasComma := strings.Contains(doubtful, ",")
	switch {
	case marks[cell.Point] && marks[cell.Comma]:
		return ""
	case marks[cell.Point]:
		return cell.Point
	case marks[cell.Comma]:
		return cell.Comma
	case separator == ',' && hasComma:
		notes.Add("Commas inside numbers, as in %s, separate thousands.", doubtful)
		return cell.Point
	case separator == ';' && hasComma:
		notes.Add("Commas inside numbers, as in %s, are decimal marks.", doubtful)
		return cell.Comma
	case separator != ';' && !hasComma:
		return cell.Point
	}
	return ""
}

func marksUsed(sheets []*Sheet) map[string]bool {
	marks := map[string]bool{}
	for _, sheet := range sheets {
		// Worksheets and code have their numbers with points.
		if sheet.lines == nil || sheet.separator == ofCode {
			marks[cell.Point] = true
		}
		for _, row := range sheet.Rows {
			for _, text := range row {
				if mark := cell.MarkOf(text); mark != "" {
					marks[mark] = true
				}
			}
		}
	}
	return marks
}
