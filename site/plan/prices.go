package plan

import (
	"fmt"

	"gaplab/core/gap"
	. "gaplab/site/ui"
	"gaplab/site/ui/notation"
)

const openingTitle = "Opening cost"

func emptyPlaces(in *gap.Instance, evaluation *gap.Evaluation, j int) int {
	return in.Need(j) - len(evaluation.Teams[j])
}

// emptyValue returns what job j's empty places add to the total of a plan that has passed the check.
func emptyValue(in *gap.Instance, evaluation *gap.Evaluation, j int) gap.Amount {
	if empty := emptyPlaces(in, evaluation, j); empty > 0 {
		return gap.Amount(empty) * in.LeftOutValue(j)
	}
	return 0
}

// unfilled is a plan's empty places: their jobs, their number, and what they add to the total.
type unfilled struct {
	jobs   []int
	places int
	value  gap.Amount
}

func unfilledOf(in *gap.Instance, evaluation *gap.Evaluation) (u unfilled) {
	for j := range in.Jobs {
		if empty := emptyPlaces(in, evaluation, j); empty > 0 {
			u.jobs = append(u.jobs, j)
			u.places += empty
			u.value += emptyValue(in, evaluation, j)
		}
	}
	return u
}

func unfilledTitle(in *gap.Instance) string {
	if in.HasTeams() {
		return "Empty places"
	}
	return "Left out"
}

// openingCell is empty for an agent that is always open.
func openingCell(in *gap.Instance, evaluation *gap.Evaluation, i int) string {
	switch {
	case !in.MayClose(i):
		return ""
	case evaluation.IsClosed(in, i):
		return "closed"
	}
	return in.OpeningValue(i).Grouped()
}

func sumView(in *gap.Instance, evaluation *gap.Evaluation) *Node {
	text := sumText(in, evaluation)
	return If(text != "", Hint(text).With(A("id", "sum")))
}

// sumText says how the objective is made up, or nothing if there is no more to it than the pairs.
func sumText(in *gap.Instance, evaluation *gap.Evaluation) string {
	empty := unfilledOf(in, evaluation)
	if in.IsMaxMin() || in.Objective == gap.MinMaxLoad || empty.places == 0 && in.OpenCost == nil {
		return ""
	}
	var opening gap.Amount
	opened, closed := 0, 0
	for i := range in.Agents {
		if evaluation.IsClosed(in, i) {
			closed++
		} else if in.MayClose(i) {
			opened++
			opening += in.OpeningValue(i)
		}
	}
	total := evaluation.Objective
	text := fmt.Sprintf("%s %s = %s for the assigned jobs",
		notation.ObjectiveName(in), total.Grouped(), (total - empty.value - opening).Grouped())
	switch {
	case empty.places > 0 && in.HasTeams():
		text += term(empty.value, gap.Count(empty.places, "empty place"))
	case empty.places > 0:
		text += term(empty.value, gap.Count(empty.places, "job")+" left out")
	}
	if opened > 0 {
		text += term(opening, "opening "+gap.Count(opened, "agent"))
	}
	if closed > 0 {
		text += ", with " + gap.Count(closed, "agent") + " closed"
	}
	return text + "."
}

// term adds a signed amount to a sum in words.
func term(value gap.Amount, purpose string) string {
	if value < 0 {
		return " − " + (-value).Grouped() + " for " + purpose
	}
	return " + " + value.Grouped() + " for " + purpose
}
