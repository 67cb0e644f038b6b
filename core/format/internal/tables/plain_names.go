package tables

import (
	"maps"
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
)

// plainReading is a reading in which some words that could be titles are names.
type plainReading struct {
	Outcome
	// doubted means that one of them does not look like a name, so that reading it as a title goes first.
	doubted bool
}

// readWithPlainNames reads a file whose agents or jobs have names that could be titles, with no apostrophe.
// Files that the project wrote as version 1 may, as in "Minimum" or "Apart", and must still open. So may any other,
// since a name such as "Ore" is a title in another language. It reports whether the file makes sense that way.
func readWithPlainNames(sheets []*Sheet, document assemble.Document) (plainReading, bool) {
	if sheets[0].array != nil {
		return plainReading{}, false
	}
	names, written := sheets[0].namesLikeTitles()
	if len(names) == 0 {
		return plainReading{}, false
	}
	marked := make([]*Sheet, len(sheets))
	for at, sheet := range sheets {
		marked[at] = sheet.withMarked(names)
	}
	// If the other blocks disagree, someone has added a rule to the first by hand.
	outcome := readSheets(marked, document)
	if outcome.Err != nil {
		return plainReading{}, false
	}
	sorted := slices.Sorted(maps.Keys(names))
	everyName := slices.Concat(outcome.Result.Instance.Agents, outcome.Result.Instance.Jobs)
	for _, name := range everyName {
		delete(names, name)
	}
	if at := slices.IndexFunc(sorted, func(name string) bool { return roleOf(name) != heading.Unknown }); at >= 0 {
		outcome.Result.Notes.Add("%s is read as a name. If it means a rule, give it a block of its own.",
			reading.Quote(sorted[at]))
	}
	doubted := !written && slices.ContainsFunc(outcome.Result.Doubts, func(doubt *reading.Question) bool {
		return strings.Contains(doubt.Text, `"'`)
	})
	return plainReading{Outcome: outcome, doubted: doubted}, len(names) == 0
}

// withMarked returns a copy of the sheet with an apostrophe before some names.
func (s *Sheet) withMarked(names map[string]bool) *Sheet {
	marked := *s
	marked.Rows = make([][]string, len(s.Rows))
	for r, row := range s.Rows {
		marked.Rows[r] = slices.Clone(row)
		for c, text := range row {
			isTitle := c == 1 && len(row) == 2 && strings.EqualFold(row[0], "Title") && cell.IsText(text)
			if text = cell.Trim(text); names[text] && !isTitle {
				marked.Rows[r][c] = "'" + text
			}
		}
	}
	return &marked
}

// namesLikeTitles returns the names along the first table that could be taken for something else,
// and whether the project wrote the sheet.
func (s *Sheet) namesLikeTitles() (names map[string]bool, written bool) {
	s.trim()
	document := &assemble.Document{}
	from, err := readSettings(s, document)
	if err != nil {
		return nil, false
	}
	// The table's header is the row before the first with a number beyond its first cell.
	hasNumber := func(r int) bool { return len(s.Rows[r]) > 1 && slices.ContainsFunc(s.Rows[r][1:], cell.IsNumber) }
	for !document.HasVersion && from+1 < len(s.Rows) &&
		(len(s.Rows[from]) < 2 || !hasNumber(from) && !hasNumber(from+1)) {
		from++
	}
	if from == len(s.Rows) || len(s.Rows[from]) < 2 {
		return nil, false
	}
	// Where the corner is a title in another language, so is what looks like one.
	if corner := heading.Interpret(s.Rows[from][0]); corner.Unreserved && corner.Sure && !document.HasVersion {
		return nil, false
	}
	candidates := slices.Clone(s.Rows[from][1:])
	for r := from + 1; r < len(s.Rows) && len(s.Rows[r]) > 0 && len(candidates) < maxLabels; r++ {
		candidates = append(candidates, s.Rows[r][:min(len(s.Rows[r]), pairKeys)]...)
	}
	names = map[string]bool{}
	seen := map[string]bool{}
	for _, name := range candidates {
		if !seen[name] && couldBeMistaken(name, document.HasVersion) {
			names[name] = true
		}
		seen[name] = true
	}
	return names, document.HasVersion
}

// pairKeys is how many of a row's first cells may be names.
const pairKeys = 2

func couldBeMistaken(name string, written bool) bool {
	switch {
	case written && cell.IsMeasure(name):
		return true
	case !cell.IsText(name):
		return false
	case written:
		return heading.MayBePlainName(name)
	}
	// Several words that make a title are one.
	label := heading.Label(name)
	return label.Unreserved && len(heading.Words(name)) == 1 &&
		(label.Role != heading.Unknown || label.Axis != heading.NoAxis)
}
