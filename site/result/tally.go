package result

import (
	"strconv"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

// tallyView counts who got their first, second and later choices, if the costs are ranks.
func tallyView(entry *format.Entry, plan *gap.Evaluation) *Node {
	if entry.Ranking == nil {
		return nil
	}
	names, counts := entry.Ranking.Tally(entry.Instance, plan.Teams).Rows()
	total := 0
	for _, count := range counts {
		total += count
	}
	rows := Each(names, func(at int, name string) *Node {
		bar := El("span", Style("width:%.1f%%", 100*float64(counts[at])/float64(max(1, total))))
		return El("tr", El("th", A("scope", "row"), name), El("td", strconv.Itoa(counts[at])), El("td.share", bar))
	})
	return El("div.part", Subheading("Who got which choice"), El("table.tally", Label("Choices"), El("tbody", rows)))
}

// readingCaveat says if a plan rests on something that the reading was not sure of, and is otherwise "".
func readingCaveat(r *run.Run) string {
	if r.Answer == nil || r.Answer.Evaluation == nil {
		return ""
	}
	entry := r.Revision.Entry()
	if warning := entry.MarkInUse(r.Answer.Evaluation.Teams); warning != "" {
		return warning
	}
	if len(entry.Doubts) > 0 {
		return "This rests on a guess about your data. Check the question under the instance."
	}
	return ""
}
