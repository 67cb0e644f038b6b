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

// readWithPlainNames reads a file whose agents or jobs have names that could be titles, with no apostrophe.
// Files that the project wrote as version 1 may, as in "Minimum" or "Apart", and must still open. So may any other,
// where a name such as "Ore" is a title in another language. It reports whether the file is such a one.
func readWithPlainNames(sheets []*Sheet, document assemble.Document, written bool) (Outcome, bool) {
	if len(sheets) != 1 || sheets[0].array != nil {
		return Outcome{}, false
	}
	names := sheets[0].namesLikeTitles(written)
	if len(names) == 0 {
		return Outcome{}, false
	}
	marked := *sheets[0]
	marked.Rows = make([][]string, len(marked.Rows))
	for r, row := range sheets[0].Rows {
		marked.Rows[r] = slices.Clone(row)
		for c, text := range row {
			if names[text] && !strings.EqualFold(row[0], "Title") {
				marked.Rows[r][c] = "'" + text
			}
		}
	}
	// If the other blocks disagree, someone has added a rule to the first by hand.
	outcome := readSheets([]*Sheet{&marked}, document)
	if outcome.Err != nil {
		return outcome, false
	}
	sorted := slices.Sorted(maps.Keys(names))
	everyName := slices.Concat(outcome.Result.Instance.Agents, outcome.Result.Instance.Jobs)
	if slices.ContainsFunc(sorted, func(name string) bool { return !slices.Contains(everyName, name) }) {
		return outcome, false
	}
	outcome.Result.Notes.Add("%s is read as a name. If it means a rule, give it a block of its own.",
		reading.Quote(sorted[0]))
	return outcome, true
}

// namesLikeTitles returns the names along the first block that could be taken for something else,
// if the sheet is written by the project or is not, as asked.
func (s *Sheet) namesLikeTitles(written bool) map[string]bool {
	s.trim()
	document := &assemble.Document{}
	from, err := readSettings(s, document)
	for from < len(s.Rows) && len(s.Rows[from]) < 2 {
		from++
	}
	if err != nil || document.HasVersion != written || from == len(s.Rows) {
		return nil
	}
	candidates := slices.Clone(s.Rows[from][1:])
	for r := from + 1; r < len(s.Rows) && len(s.Rows[r]) > 0 && len(candidates) < maxLabels; r++ {
		candidates = append(candidates, s.Rows[r][0])
	}
	names := map[string]bool{}
	for _, name := range candidates {
		label := heading.Label(name)
		if label.Unreserved && label.Role != heading.Unknown ||
			written && (heading.MayBePlainName(name) || cell.IsMeasure(name)) {
			names[name] = true
		}
	}
	return names
}
