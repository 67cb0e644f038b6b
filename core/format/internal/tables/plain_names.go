package tables

import (
	"maps"
	"slices"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
)

// readWithPlainNames reads a file that the project wrote, whose agents or jobs have names such as "Minimum" or "Apart"
// with no apostrophe. Files of version 1 may, and must still open. It returns nil for any other file.
func readWithPlainNames(sheets []*Sheet, answers reading.Answers) *reading.Result {
	if len(sheets) != 1 {
		return nil
	}
	names := sheets[0].namesLikeRules()
	if len(names) == 0 {
		return nil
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
	result, err := readSheets([]*Sheet{&marked}, answers)
	if err != nil {
		return nil
	}
	sorted := slices.Sorted(maps.Keys(names))
	everyName := slices.Concat(result.Instance.Agents, result.Instance.Jobs)
	if slices.ContainsFunc(sorted, func(name string) bool { return !slices.Contains(everyName, name) }) {
		return nil
	}
	result.Notes.Add("%s is read as a name. If it means a rule, give it a block of its own.", reading.Quote(sorted[0]))
	return result
}

// namesLikeRules returns the names along the first block that could be titles of a rule, if the sheet has a version.
func (s *Sheet) namesLikeRules() map[string]bool {
	s.trim()
	document := &assemble.Document{}
	from, err := readSettings(s, document)
	if err != nil || !document.HasVersion || from == len(s.Rows) {
		return nil
	}
	candidates := slices.Clone(s.Rows[from][1:])
	for r := from + 1; r < len(s.Rows) && len(s.Rows[r]) > 0; r++ {
		candidates = append(candidates, s.Rows[r][0])
	}
	names := map[string]bool{}
	for _, name := range candidates {
		if heading.MayBePlainName(name) {
			names[name] = true
		}
	}
	return names
}
