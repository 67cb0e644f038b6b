package tables

import (
	"fmt"
	"strings"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

const (
	// maxLineLength allows each job of the widest table 64 bytes.
	maxLineLength = 64 * gap.MaxJobs
	// separators are in order of preference: commas also turn up inside numbers and names.
	separators = "\t|;,"
)

// Split cuts text into cells at tabs, semicolons, commas, bars or spaces, whichever it uses.
func Split(name, text string) (*Sheet, error) { return SplitAt(name, text, findSeparator(text)) }

// SplitAt is Split for a known separator.
func SplitAt(name, text string, separator rune) (*Sheet, error) {
	sheet := &Sheet{Name: name, separator: separator}
	// Excel takes a first line such as "sep=;" for the separator.
	first, rest, _ := strings.Cut(text, "\n")
	if stated, found := strings.CutPrefix(first, "sep="); found && len(stated) == 1 && isSeparated(stated) {
		sheet.separator = rune(stated[0])
		text = "\n" + rest
	}
	if hasTooManyCells(text, sheet.separator) {
		return nil, reading.ErrTooManyCells
	}
	if err := checkFirstRows(text); err != nil {
		return nil, err
	}
	return sheet, sheet.split(text)
}

func (s *Sheet) split(text string) error {
	if s.separator == ' ' || s.separator == '|' {
		return s.splitLines(text)
	}
	s.splitCSV(text)
	return nil
}

func isSeparated(text string) bool { return strings.ContainsAny(text, separators) }

// findSeparator returns the first separator that two thirds of the separated lines have.
func findSeparator(text string) rune {
	const sample = 1 << 15
	if rest, ours := strings.CutPrefix(text, "Version"); ours && strings.IndexAny(rest, ",;\t") == 0 {
		return rune(rest[0])
	}
	counts := map[rune]int{}
	rows := 0
	for line := range strings.Lines(withoutQuoted(reading.Head(text, sample))) {
		if isSeparated(line) {
			rows++
		}
		for _, separator := range separators {
			if strings.ContainsRune(line, separator) {
				counts[separator]++
			}
		}
	}
	if rows == 0 {
		return ' '
	}
	for _, separator := range separators {
		if 3*counts[separator] >= 2*rows {
			return separator
		}
	}
	return ','
}

// withoutQuoted drops what stands between each pair of quotation marks.
func withoutQuoted(text string) string {
	parts := strings.Split(text, `"`)
	for at := 1; at < len(parts)-1; at += 2 {
		parts[at] = ""
	}
	return strings.Join(parts, `"`)
}

func (s *Sheet) add(line int, cells []string) {
	s.Rows = append(s.Rows, cells)
	s.lines = append(s.lines, line)
}

// splitLines reads Markdown, or cells that are apart by spaces.
func (s *Sheet) splitLines(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		switch {
		case len(line) > maxLineLength:
			return fmt.Errorf("line %d is past the limit of 50,000 jobs", number)
		case s.separator == ' ':
			s.add(number, strings.Fields(line))
		case !strings.Contains(line, "|") || !strings.Contains(line, "-") || strings.Trim(line, "|:- \t") != "":
			s.add(number, markdownCells(line))
		}
	}
	return nil
}

func markdownCells(line string) []string {
	const escapedBar = "\x00"
	line = strings.ReplaceAll(line, `\|`, escapedBar)
	cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
	for at, text := range cells {
		cells[at] = strings.ReplaceAll(strings.Trim(strings.TrimSpace(text), "*`"), escapedBar, "|")
	}
	if len(cells) == 1 {
		cells[0] = strings.TrimLeft(cells[0], "# ")
	}
	return cells
}
