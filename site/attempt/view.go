package attempt

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// View returns the exercise, which must be shown.
func (b *Board) View() *Node {
	a := b.attempt.Get()
	evaluation := a.evaluate(a.in)
	boards := loads.Boards(a.in, evaluation)
	lanes := []*Node{b.lane(a, gap.None, nil)}
	for i := range a.in.Agents {
		closed := evaluation.IsClosed(a.in, i)
		overloaded := slices.ContainsFunc(boards, func(board loads.Board) bool { return board.Overloaded(i) })
		lane := b.lane(a, i, usesView(boards, i, closed))
		lanes = append(lanes, lane.With(Class("over", overloaded), Class("closed", closed)))
	}
	onKey := func(e *Event) {
		if i := strings.Index("123456789", e.Key); len(e.Key) == 1 && i >= 0 && i < len(a.in.Agents) {
			b.give(a, i)
		}
	}
	return El("div.part", Subheading("Your attempt"),
		Hint("Drag a job to an agent, or choose the job and then the agent. "+
			"With a job chosen, the keys 1 to 9 pick an agent."),
		groupsView(a.in),
		El("div.lanes", lanes, On("keydown", onKey)),
		El("p.narration", A("id", "standing"), A("aria-live", "polite"),
			a.standing(evaluation)+b.comparison(a, evaluation)),
		Alert(a.fault),
		El("div.row",
			Button("Compare with the optimum", func() { b.findOptimum(a) }),
			Button("Go on from here with "+form.VariantName(b.improver(a.in), nil), func() { b.improve(a) }),
			Button("Start again", a.clear)))
}

// usesView says how full agent i is, and marks the minimums that it has yet to reach.
func usesView(boards []loads.Board, i int, closed bool) *Node {
	view := El("span")
	if closed {
		view.With("Closed · ")
	}
	for at, board := range boards {
		if at > 0 {
			view.With(" · ")
		}
		view.With(El("span.use", Class("short", board.Short(i)), board.Title+" "+board.Figure(i)))
	}
	return view
}

// groupsView lists the groups, which nothing in the lanes would show.
func groupsView(in *gap.Instance) []*Node {
	var lines []*Node
	for _, rule := range in.Rules() {
		field := rule.Field()
		if field.Scope != gap.ByGroup || field.Count(in) == 0 {
			continue
		}
		var groups []string
		for _, jobs := range field.Groups(in) {
			if len(jobs) > 1 {
				groups = append(groups, notation.JobList(in, jobs))
			}
		}
		lines = append(lines, El("p.hint", El("strong", field.Title+": "), strings.Join(groups, "; ")+"."))
	}
	return lines
}

// lane shows an agent's jobs, or with None those that wait.
func (b *Board) lane(a *attempt, i int, uses *Node) *Node {
	name := "Waiting"
	if i != gap.None {
		name = a.in.AgentName(i)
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
		a.jobsView(i),
		El("div.uses", uses, El("strong", offer)))
}

// jobsView has a button for each job in a lane. The places that a job waits to fill share one.
func (a *attempt) jobsView(i int) *Node {
	view := El("div.jobs")
	for rest := a.placesOf(i); len(rest) > 0; {
		place, j := rest[0], a.jobs[rest[0]]
		count := 0
		for len(rest) > 0 && a.jobs[rest[0]] == j {
			rest = rest[1:]
			count++
		}
		name := a.in.JobName(j)
		if count > 1 {
			name += fmt.Sprint(" × ", count)
		}
		hold := func() { a.held = place }
		view.With(Toggle(name, a.held == place, hold).With(
			Key(placeID(i, j)), A("id", placeID(i, j)),
			A("draggable", "true"), On("dragstart", func(*Event) { hold() })))
	}
	return view
}

// offer says what the job in hand would cost and take at an agent.
func (a *attempt) offer(i int) string {
	if a.held == gap.None || i == gap.None {
		return ""
	}
	j := a.jobs[a.held]
	switch {
	case a.has(i, j):
		return "has it already"
	case !a.accepts(i):
		return "may not take it"
	}
	text := strings.ToLower(format.ValueName(a.in)) + " " + a.in.CostTriangle(i, j).Mean().Grouped()
	for _, resource := range a.in.Resources {
		text += ", takes " + resource.Demand[i][j].Grouped()
	}
	if a.in.MayClose(i) && len(a.placesOf(i)) == 0 && *a.in.OpenCost[i] != 0 {
		text += ", opens for " + a.in.OpenCost[i].Grouped()
	}
	return text
}
