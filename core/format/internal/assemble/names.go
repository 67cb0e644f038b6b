package assemble

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/format/internal/reading"
)

// copyNames leaves out the names that only give their own place, such as "Agent 2" for the second.
func copyNames(into, names []string, numbered string) {
	for at, name := range names {
		if name != numbered+strconv.Itoa(at+1) {
			into[at] = strings.TrimPrefix(name, "'")
		}
	}
}

// noteLookalikes points out the first two names that differ only in punctuation, since one may be a slip.
func (a *assembler) noteLookalikes(names []string, kind string) {
	seen := map[string]string{}
	for _, name := range names {
		letters := strings.Join(heading.Words(cell.Fold(name)), " ")
		if other := seen[letters]; other != "" {
			a.Notes.Add("%s and %s are taken to be different %s.", reading.Quote(other), reading.Quote(name), kind)
			return
		}
		seen[letters] = name
	}
}

// showLabels puts names in place of the ids by which the tables are joined.
func (a *assembler) showLabels() {
	for _, p := range a.Labels {
		ids, names := a.main.ColumnNames, a.in.Jobs
		if p.RowKey.Role == mapping.Agent || p.RowKey.Role != mapping.Job && p.sideOf(a.main) == alongRows {
			ids, names = a.main.RowNames, a.in.Agents
		}
		labels := map[string]string{}
		for r, id := range p.RowNames {
			labels[cell.Fold(id)] = p.Text(r, 0)
		}
		for at, id := range ids {
			names[at] = cmp.Or(strings.TrimPrefix(labels[cell.Fold(id)], "'"), names[at])
		}
	}
}

// noun returns what the file calls its agents or its jobs: by the title over their names, or by names such as "Van 2".
func (a *assembler) noun(pieces []*Piece, side mapping.Role) string {
	for _, p := range slices.Concat(pieces, a.Labels) {
		for _, key := range []*mapping.Part{p.RowKey, p.ColumnKey} {
			if key != nil && key.Role == side && heading.Interpret(key.Title).Role == heading.Unknown {
				if noun := heading.Noun(key.Title); noun != "" {
					return noun
				}
			}
		}
	}
	names := a.in.Jobs
	if side == mapping.Agent {
		names = a.in.Agents
	}
	if noun := heading.Noun(names[0]); noun == heading.Noun(names[len(names)-1]) {
		return noun
	}
	return ""
}

// examples returns the first few texts in brackets after a space, or "" if there are none.
func examples(texts []string) string {
	const shown = 3
	if len(texts) == 0 {
		return ""
	}
	var quoted []string
	for _, text := range texts[:min(shown, len(texts))] {
		if !cell.IsNumber(text) {
			text = reading.Quote(text)
		}
		quoted = append(quoted, text)
	}
	if len(texts) > shown {
		quoted = append(quoted, "…")
	}
	return " (" + strings.Join(quoted, ", ") + ")"
}
