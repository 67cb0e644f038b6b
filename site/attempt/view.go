package attempt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	. "gaplab/site/ui"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// shownViolations is how many broken rules are named at once.
const shownViolations = 3

// View returns the exercise, which must be shown.
func (b *Board) View() *Node {
	a := b.attempt.Get()
	// The assignment was made for this instance, which is all that the check can fail on.
	evaluation, _ := gap.Check(a.in, a.assignment)
	boards := loads.Boards(a.in, evaluation)
	lanes := []*Node{b.lane(a, gap.None, "")}
	for i := range a.in.Agents {
		var uses []string
		overloaded := false
		for _, board := range boards {
			uses = append(uses, board.Title+" "+board.Figure(i))
			overloaded = overloaded || board.Overloaded(i)
		}
		lanes = append(lanes, b.lane(a, i, strings.Join(uses, " · ")).With(Class("over", overloaded)))
	}
	onKey := func(e *Event) {
		if i := strings.Index("123456789", e.Key); len(e.Key) == 1 && i >= 0 && i < len(a.in.Agents) {
			b.give(a, i)
		}
	}
	return El("div.part", Subheading("Your attempt"),
		Hint("Drag a job to an agent, or choose the job and then the agent. "+
			"With a job chosen, the keys 1 to 9 pick an agent."),
		El("div.lanes", lanes, On("keydown", onKey)),
		El("p.narration", A("id", "standing"), A("aria-live", "polite"),
			a.standing(evaluation)+b.comparison(a, evaluation)),
		Alert(a.fault),
		El("div.row",
			Button("Compare with the optimum", func() { b.findOptimum(a) }),
			Button("Let "+b.improver(a.in)+" go on from here", func() { b.improve(a) }),
			Button("Start again", a.clear)))
}

// standing says what the attempt comes to, and what is wrong with it.
func (a *attempt) standing(evaluation *gap.Evaluation) string {
	name, value := notation.ObjectiveName(a.in), evaluation.Objective.Grouped()
	if evaluation.Feasible() {
		return fmt.Sprintf("%s: %s, and everything fits.", name, value)
	}
	text := fmt.Sprintf("%s so far: %s.", name, value)
	isWaiting := func(violation string) bool { return strings.HasSuffix(violation, " has no agent") }
	broken := slices.DeleteFunc(slices.Clone(evaluation.Violations), isWaiting)
	if waiting := len(evaluation.Violations) - len(broken); waiting > 0 {
		text += " Still to place: " + gap.Count(waiting, "job") + "."
	}
	for _, violation := range broken[:min(shownViolations, len(broken))] {
		text += " " + violation + "."
	}
	return text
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

// lane shows an agent's jobs, or with None those that wait.
func (b *Board) lane(a *attempt, i int, uses string) *Node {
	name := "Waiting"
	if i != gap.None {
		name = a.in.AgentName(i)
	}
	jobs := El("div.jobs")
	for j, agent := range a.assignment {
		if agent == i {
			hold := func() { a.held = j }
			jobs.With(Toggle(a.in.JobName(j), a.held == j, hold).With(
				Key(jobID(j)), A("id", jobID(j)), A("draggable", "true"), On("dragstart", func(*Event) { hold() })))
		}
	}
	accepts := a.accepts(i)
	onDrop := func(e *Event) {
		e.Handled = true
		b.give(a, i)
	}
	// A no-break space keeps the lane's height while there is no offer.
	offer := cmp.Or(a.offer(i), "\u00a0")
	return El("div.lane", Class("pool", i == gap.None),
		On("dragover", func(e *Event) { e.Handled = accepts }), On("drop", onDrop),
		Button(name, func() { b.give(a, i) }, State("aria-disabled", !accepts), A("id", fmt.Sprint("agent-", i))),
		jobs,
		El("div.uses", El("span", uses), El("strong", offer)))
}

// offer says what the job in hand would cost and take at an agent.
func (a *attempt) offer(i int) string {
	switch {
	case a.held == gap.None || i == gap.None:
		return ""
	case !a.accepts(i):
		return "may not take it"
	}
	text := strings.ToLower(format.ValueName(a.in)) + " " + a.in.CostTriangle(i, a.held).Mean().Grouped()
	for _, resource := range a.in.Resources {
		text += ", takes " + resource.Demand[i][a.held].Grouped()
	}
	return text
}
