package tables

import (
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
)

// holdsLists reports whether a column's cells list several names, which recur from row to row.
func (b *block) holdsLists(c int) bool {
	names := map[string]bool{}
	lists, total := 0, 0
	for _, text := range b.column(c) {
		items := listedChoices(text)
		if len(items) > 1 {
			lists++
		}
		total += len(items)
		for _, item := range items {
			names[item] = true
		}
	}
	return 2*lists >= len(b.rows) && 3*len(names) <= 2*total
}

// listedChoices returns the options in a cell such as "Choir; Pottery", "Choir > Pottery" or "['Choir', 'Pottery']".
func listedChoices(text string) []string {
	if strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") {
		text = strings.NewReplacer("'", "", `"`, "").Replace(text[1 : len(text)-1])
	}
	if items := numberedItems(text); items != nil {
		return items
	}
	if !strings.ContainsAny(text, ";\n") {
		text = choiceSeparators.Replace(text)
	}
	if !strings.ContainsAny(text, ";,\n") && !slices.ContainsFunc(strings.Fields(text), cell.IsText) {
		return strings.Fields(text)
	}
	return cell.Items(text)
}

var choiceSeparators = strings.NewReplacer(">", ";", "|", ";", " / ", ";", "、", ";", "，", ";", "；", ";")

// numberedItems returns the entries of a list such as "1. Choir 2. Pottery", and nil for any other text.
func numberedItems(text string) []string {
	const opening = len("1. ")
	if len(text) <= opening || !slices.Contains([]string{"1. ", "1) ", "1: "}, text[:opening]) {
		return nil
	}
	var items []string
	sign, rest := text[1:opening], strings.ReplaceAll(text[opening:], "\n", " ")
	for found := true; found; {
		var item string
		item, rest, found = strings.Cut(rest, " "+strconv.Itoa(len(items)+2)+sign)
		items = append(items, strings.Trim(item, " ,;"))
	}
	return items
}
