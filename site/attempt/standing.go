package attempt

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	. "gaplab/site/ui"
	"gaplab/site/ui/notation"
)

// shownViolations is how many broken rules are named at once.
const shownViolations = 3

// evaluate checks the attempt against its instance, or against one with other rules.
func (a *attempt) evaluate(in *gap.Instance) *gap.Evaluation {
	// The check fails only on a wrong length or an agent that has a job twice, which the board does not allow.
	evaluation, _ := gap.Check(in, a.assignment)
	return evaluation
}

// standing says what the attempt comes to, and what is wrong with it.
func (a *attempt) standing(evaluation *gap.Evaluation) string {
	name, value := notation.ObjectiveName(a.in), evaluation.Objective.Grouped()
	if evaluation.Feasible() {
		return fmt.Sprintf("%s: %s, and everything fits.", name, value)
	}
	text := fmt.Sprintf("%s so far: %s.", name, value)
	broken := a.evaluate(unfinished(a.in)).Violations
	waiting := slices.DeleteFunc(a.placesOf(gap.None), func(place int) bool { return a.in.Optional(a.jobs[place]) })
	switch {
	case len(waiting) == 0:
		for _, violation := range evaluation.Violations {
			if !slices.Contains(broken, violation) {
				broken = append(broken, violation)
			}
		}
	case a.in.HasTeams():
		text += " Still to fill: " + gap.Count(len(waiting), "place") + "."
	default:
		text += " Still to place: " + gap.Count(len(waiting), "job") + "."
	}
	for _, violation := range broken[:min(shownViolations, len(broken))] {
		text += " " + violation + "."
	}
	if more := len(broken) - shownViolations; more > 0 {
		text += fmt.Sprintf(" And %d more.", more)
	}
	return text
}

// unfinished returns the instance without what every plan breaks until it is complete: empty places and minimums.
func unfinished(in *gap.Instance) *gap.Instance {
	relaxed := in.Clone()
	relaxed.UnassignedCost = slices.Repeat([]*gap.Amount{new(gap.Amount)}, len(in.Jobs))
	gap.JobMinimumsRule.Field().Remove(relaxed)
	gap.ResourceMinimumsRule.Field().Remove(relaxed)
	return relaxed
}

// comparison sets the attempt against the optimum, once that has been asked for.
func (b *Board) comparison(a *attempt, evaluation *gap.Evaluation) string {
	best := a.optimum
	switch {
	case b.task.Busy():
		return " Looking for the optimum…"
	case best == nil:
		return ""
	case best.Objective == nil:
		return " " + Sentence(best.Verdict())
	}
	proved, difference := best.Status == solve.Optimal, evaluation.Objective-*best.Objective
	if evaluation.Feasible() && proved && difference == 0 {
		return " That is optimal: well done!"
	}
	text := " The best found is " + best.Objective.Grouped()
	if proved {
		text = " The optimum is " + best.Objective.Grouped()
	}
	if evaluation.Feasible() {
		text += ", a difference of " + max(difference, -difference).Grouped()
	}
	return text + "."
}
