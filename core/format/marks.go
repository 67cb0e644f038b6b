package format

import (
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
)

// People write −1, 999 or 1e9 for "never". Such a number stays a number unless the answer "forbid" lists it,
// but is pointed out.

// forbidCosts forbids the pairs that have one of some costs.
func forbidCosts(in *gap.Instance, marks []gap.Amount) {
	if len(marks) == 0 {
		return
	}
	for i, row := range in.Cost {
		for j, cost := range row {
			if slices.Contains(marks, cost) && in.CostTriangle(i, j)[0] == in.CostTriangle(i, j)[2] {
				in.Forbid(i, j)
			}
		}
	}
}

// extremes holds the two lowest and the two highest of the different values that it has been given.
type extremes struct {
	lowest, low, high, highest gap.Amount
}

func extremesOf(in *gap.Instance) extremes {
	const beyond = 2 * gap.MaxAmount
	e := extremes{lowest: beyond, low: beyond, high: -beyond, highest: -beyond}
	for i, row := range in.Cost {
		for j, cost := range row {
			if cost >= e.low && cost <= e.high || !in.Allows(i, j) {
				continue
			}
			if cost != e.lowest {
				e.lowest, e.low = min(e.lowest, cost), min(e.low, max(e.lowest, cost))
			}
			if cost != e.highest {
				e.highest, e.high = max(e.highest, cost), max(e.high, min(e.highest, cost))
			}
		}
	}
	return e
}

// suspiciousCosts returns the lowest and the highest cost, if they look like marks.
func suspiciousCosts(in *gap.Instance, ranked bool) []gap.Amount {
	// How many times the next value a mark is: one of nines, one that is a power of ten, and any other.
	const ninesApart, roundApart, farApart = 3, 10, 1000
	e := extremesOf(in)
	if e.lowest >= e.highest {
		return nil
	}
	standsOut := func(value, next gap.Amount) bool {
		digits := value.String()
		switch {
		case strings.Trim(digits, "9") == "" && len(digits) >= len("999"), ranked && digits == "99":
			return value/ninesApart >= next
		case strings.TrimRight(digits, "0") == "1" && len(digits) >= len("1000"):
			return value/roundApart >= next
		}
		return next > 0 && value/farApart >= next
	}
	var marks []gap.Amount
	isBelowRanks := ranked && e.lowest < gap.One && e.low >= gap.One
	isOnlyNegative := e.lowest < 0 && e.low >= 0
	if isBelowRanks || isOnlyNegative && (e.lowest == -gap.One || standsOut(-e.lowest, e.highest)) {
		marks = append(marks, e.lowest)
	}
	if in.Objective != gap.MaxProfit && e.highest > 0 && standsOut(e.highest, e.high) {
		marks = append(marks, e.highest)
	}
	return marks
}

// doubtMarks adds a doubt for each suspicious cost, unless the user has said that there are no marks or no more.
func (e *Entry) doubtMarks(answers Answers) {
	given := strings.Fields(answers["forbid"])
	if e.Recipe != nil || e.Benchmark != nil || slices.Contains(given, "none") {
		return
	}
	e.marks = suspiciousCosts(e.Instance, e.Ranking != nil)
	for _, mark := range e.marks {
		if e.Ranking != nil && e.Ranking.Unlisted != nil && mark == *e.Ranking.Unlisted {
			e.marks = e.marks[:len(e.marks)-1]
			break
		}
		with := func(value string) string { return strings.Join(append(slices.Clone(given), value), " ") }
		e.Doubts = append(e.Doubts, &Question{
			Text:    fmt.Sprintf(`The value %s stands out, but is read as a number. Does it mean "never"?`, mark),
			Setting: "forbid",
			Choices: []Choice{
				{Value: with("none"), Label: "It is a number"},
				{Value: with(mark.String()), Label: "It means never"},
			},
		})
	}
}

// MarkInUse returns a warning if a plan has a pair whose cost may be a mark for "never", and otherwise "".
func (e *Entry) MarkInUse(teams gap.Teams) string {
	in := e.Instance
	for j, team := range teams {
		for _, i := range team {
			if cost := in.PairCost(i, j); slices.Contains(e.marks, cost) {
				return fmt.Sprintf(`This plan gives %s to %s at %s. If that means "never", the plan is not valid.`,
					in.JobName(j), in.AgentName(i), cost)
			}
		}
	}
	return ""
}
