// Package tables reads instances from tables as people keep them.
//
// Text becomes sheets of cells, sheets are cut into blocks, blocks into pieces that each play one role,
// and the pieces are matched up by name and assembled.
package tables

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// Sheet is one file's or worksheet's cells.
type Sheet struct {
	// Name may say what the sheet holds, and is used to name places when there are several.
	Name string
	Rows [][]string
	// lines holds each row's line in the text, or is nil for a worksheet.
	lines     []int
	separator rune
}

// maxTextCells is what costs, demands and qualifications of the largest instance come to, with their names.
const maxTextCells = 3*gap.MaxCells + 500_000

var (
	markdownRule = regexp.MustCompile(`^[\s|:]*-[\s|:-]*$`)
	quoted       = regexp.MustCompile(`"[^"]*"`)
)

// Split cuts text into cells at tabs, semicolons, commas, bars or spaces, whichever it uses.
func Split(name, text string) (*Sheet, error) {
	sheet := &Sheet{Name: name, separator: findSeparator(text)}
	if first, rest, _ := strings.Cut(text, "\n"); len(first) == 5 && strings.HasPrefix(first, "sep=") && strings.ContainsAny(first[4:], ",;\t|") {
		sheet.separator, text = rune(first[4]), "\n"+rest
	}
	lines := strings.Count(text, "\n")
	if lines > gap.MaxCells+100_000 || sheet.separator != ' ' && lines+strings.Count(text, string(sheet.separator)) > maxTextCells {
		return nil, reading.ErrTooManyCells
	}
	if sheet.separator == ' ' && hasMoreWords(text, maxTextCells) {
		return nil, reading.ErrTooManyCells
	}
	if err := checkFirstPairs(text); err != nil {
		return nil, err
	}
	if sheet.separator == ' ' || sheet.separator == '|' {
		return sheet, sheet.splitLines(text)
	}
	return sheet, sheet.splitCSV(text)
}

// hasMoreWords counts what stands between white space and commas, without holding it.
func hasMoreWords(text string, limit int) bool {
	for at := 1; at < len(text) && len(text) > limit && limit >= 0; at++ {
		if c, before := text[at], text[at-1]; c > ' ' && c != ',' && (before <= ' ' || before == ',') {
			limit--
		}
	}
	return limit < 0
}

// checkFirstPairs refuses a long list of pairs whose first rows already name too many agents or jobs.
func checkFirstPairs(text string) error {
	const sample = 2 << 20
	if len(text) < 4*sample {
		return nil
	}
	head, err := Split("", text[:strings.LastIndexByte(text[:sample], '\n')+1])
	if err != nil || len(head.Rows) == 0 {
		return err
	}
	head.tidy()
	c := &cutter{}
	c.cut(head, head.bands(0))
	for _, b := range c.blocks {
		if b.ofPairs {
			agents, _ := b.distinct(b.agent)
			jobs, _ := b.distinct(b.job)
			if err := gap.CheckSize(len(agents), len(jobs), 1); err != nil {
				return fmt.Errorf("in the first %s alone, %w", gap.Count(len(head.Rows), "row"), err)
			}
		}
	}
	return nil
}

// findSeparator prefers the rarer characters, since commas also turn up inside numbers and names.
func findSeparator(text string) rune {
	if rest, ours := strings.CutPrefix(text, "Version"); ours && strings.IndexAny(rest, ",;\t") == 0 {
		return rune(rest[0])
	}
	counts, rows := map[rune]int{}, 0
	for line := range strings.Lines(quoted.ReplaceAllString(text[:min(len(text), 1<<15)], `""`)) {
		line = strings.Trim(line, " \n")
		if strings.ContainsAny(line, "\t;,|") {
			rows++
		}
		for _, separator := range "\t|;," {
			if strings.ContainsRune(line, separator) {
				counts[separator]++
			}
		}
	}
	for _, separator := range "\t|;," {
		if counts[separator] > 0 && 3*counts[separator] >= 2*rows {
			return separator
		}
	}
	if rows > 0 {
		return ','
	}
	return ' '
}

// UsesSemicolons reports whether the text had semicolons between its cells.
func (s *Sheet) UsesSemicolons() bool { return s.separator == ';' }

func (s *Sheet) add(line int, cells []string) {
	s.Rows, s.lines = append(s.Rows, cells), append(s.lines, line)
}

func (s *Sheet) splitCSV(text string) error {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = s.separator, -1, true, s.separator != '\t'
	for end := 0; ; {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("the table cannot be read: %w", err)
		}
		line, _ := reader.FieldPos(0)
		// The reader skips empty lines, but they part the blocks.
		if line > end+1 {
			s.add(line-1, nil)
		}
		s.add(line, cells)
		end, _ = reader.FieldPos(len(cells) - 1)
		end += strings.Count(cells[len(cells)-1], "\n")
	}
}

func (s *Sheet) splitLines(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if len(line) > 64*gap.MaxJobs {
			return fmt.Errorf("line %d is past the limit of 50,000 jobs", number)
		}
		var cells []string
		switch {
		case s.separator == '|' && strings.Contains(line, "|") && markdownRule.MatchString(line):
			continue
		case s.separator == '|':
			cells = markdownCells(line)
		default:
			cells = strings.Fields(line)
		}
		s.add(number, cells)
	}
	return nil
}

func markdownCells(line string) []string {
	line = strings.ReplaceAll(line, `\|`, "\x00")
	cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
	for at, cell := range cells {
		cells[at] = strings.ReplaceAll(strings.Trim(strings.TrimSpace(cell), "*`"), "\x00", "|")
	}
	if len(cells) == 1 {
		cells[0] = strings.TrimLeft(cells[0], "# ")
	}
	return cells
}

// tidy trims every cell and drops the empty ones at the end of each row.
func (s *Sheet) tidy() {
	for r, row := range s.Rows {
		for c, cell := range row {
			if cell != "" && (cell[0] <= ' ' || cell[0] > '~' || cell[len(cell)-1] <= ' ' || cell[len(cell)-1] > '~') {
				row[c] = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' })
			}
		}
		for len(row) > 0 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		s.Rows[r] = row
	}
}

func (s *Sheet) cell(r, c int) string {
	if c < len(s.Rows[r]) {
		return s.Rows[r][c]
	}
	return ""
}

// place names a cell as its owner would look for it.
func (s *Sheet) place(r, c int) string {
	if s.lines == nil {
		letters := ""
		for c++; c > 0; c = (c - 1) / 26 {
			letters = string(rune('A'+(c-1)%26)) + letters
		}
		return fmt.Sprintf("sheet %s, cell %s%d", reading.Quote(s.Name), letters, r+1)
	}
	place := fmt.Sprintf("line %d, column %d", s.lines[r], c+1)
	if s.Name != "" {
		return s.Name + ", " + place
	}
	return place
}
