package workspace

import (
	"strings"
	"sync"
	"unicode/utf8"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// tablesOf returns a function that writes an instance as titled blocks, once.
func tablesOf(in *gap.Instance) func() string {
	return sync.OnceValue(func() string {
		rows := format.InstanceRows(in)
		if !isSmall(in) {
			return string(format.WriteRows(rows, ','))
		}
		var out strings.Builder
		start := 0
		for end := 1; end <= len(rows); end++ {
			if end == len(rows) || rows[end] == nil {
				writeAligned(&out, rows[start:end])
				start = end
			}
		}
		return out.String()
	})
}

// writeAligned writes one block as CSV with its columns lined up.
func writeAligned(out *strings.Builder, rows [][]string) {
	widths := map[int]int{}
	for _, row := range rows {
		for c, cell := range row {
			row[c] = strings.TrimSuffix(string(format.WriteRows([][]string{{cell}}, ',')), "\n")
			widths[c] = max(widths[c], utf8.RuneCountInString(row[c]))
		}
	}
	for _, row := range rows {
		for c, cell := range row {
			out.WriteString(cell)
			if c < len(row)-1 {
				out.WriteString("," + strings.Repeat(" ", 1+widths[c]-utf8.RuneCountInString(cell)))
			}
		}
		out.WriteString("\n")
	}
}
