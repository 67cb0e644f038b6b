package replay

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/display"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// View returns the stage, which takes the place of everything else under Solve. The replay must be shown.
func (p *Player) View() *Node {
	r := p.open()
	stage := El("main.stage", A("id", stageID), A("tabindex", "-1"), Class("hurried", p.hurried()), p.titleBar(r))
	if r.line.IsRace() {
		return stage.With(p.raceView(r))
	}
	own := r.lanes[0]
	decision := region("Decision", "decision", p.narration(own, A("id", "narration")), p.controls(r))
	var bars *Node
	if p.shows(display.Loads) {
		bars = region("Loads", "agents", caption("Loads", r.standing(own)), r.bars(own))
	}
	return stage.With(El("div.scene", Key("replay"), own.tint(),
		El("div.column", decision, bars, p.stateView(r)),
		El("div.column", p.methodView(r), p.convergenceView(r))))
}

func (p *Player) shows(part display.Part) bool { return p.needs.Display.Shows(part) }

func region(name, class string, parts ...any) *Node {
	return El("section.card."+class, A("role", "region"), Label(name)).With(parts...)
}

// caption is a region's first line.
func caption(title string, parts ...any) *Node {
	return El("div.caption", El("h3", title)).With(parts...)
}

// pane holds what may be too large for its region. Unlike a scroller, it leaves the arrow keys to the replay.
func pane(parts ...any) *Node { return El("div.pane", A("tabindex", "0")).With(parts...) }

func (l lane) tint() Attr { return Style("--run:var(--series-%d)", l.colour) }

func (p *Player) titleBar(r *replay) *Node {
	title, result := r.lanes[0].name, r.result()
	if r.line.IsRace() {
		title, result = "Race", r.raceResult()
	}
	return El("div.title", A("id", titleID), El("h2", title),
		El("p.outcome", A("role", "status"), Label("Result"), State("aria-busy", false), result),
		If(p.shows(display.Algorithm), p.rivalList(r)), Button("Close the replay", p.Close))
}

func (r *replay) result() []*Node {
	answer := r.run.Answer
	if answer.Objective == nil {
		return []*Node{El("span", Sentence(r.run.Status()))}
	}
	return []*Node{
		El("span", r.run.ObjectiveName()+" ", El("strong", answer.Objective.Grouped()), " "),
		El("span", Class("good", answer.Status == solve.Optimal), r.run.Status()),
	}
}

func (p *Player) narration(l lane, parts ...any) *Node {
	live := "polite"
	if p.playing {
		live = "off"
	}
	sentence := El("p.sentence", A("aria-live", live), A("tabindex", "0")).With(parts...)
	if l.Scene == nil {
		if p.open().line.Fault() != nil {
			return sentence.With("The run cannot be replayed.")
		}
		return sentence.With("Getting ready for the first decision…")
	}
	return sentence.With(l.Scene.Text+" ", If(l.Scene.Improved, El("span.badge", "New best")))
}

// standing sets the assignment on show beside the best so far.
func (r *replay) standing(l lane) *Node {
	line := El("p.standing")
	if l.Scene == nil {
		return line
	}
	value := func(name, figure string) *Node { return El("span", name+" ", El("strong", figure), " ") }
	in, now := r.instance(), l.Scene.Evaluation
	if !now.Feasible() && slices.Contains(l.Scene.Assignment, gap.None) {
		line.With(El("span", "Not every job is placed "))
	} else {
		// λ is known only against a finished run's payoff table.
		line.With(If(!in.IsMaxMin(), value("Now", now.Objective.Grouped())))
		if !now.Feasible() {
			line.With(El("span.bad", A("title", now.Violations[0]), "breaks a rule "))
		}
	}
	if best := l.Scene.At.Best; best != nil {
		line.With(value("Best so far", number(*best)))
	}
	return line
}

func (r *replay) bars(l lane) *Node {
	in := r.instance()
	size := Style("--agents:%d", len(in.Agents))
	if l.Scene != nil {
		return pane(size, loads.View(in, l.Scene.Assignment, l.Scene.Evaluation, l.Scene.Moved))
	}
	empty := slices.Repeat(gap.Assignment{gap.None}, in.PlaceCount())
	evaluation, err := gap.Check(in, empty)
	if err != nil {
		return Alert(err)
	}
	return pane(size, loads.View(in, empty, evaluation, nil))
}

func (p *Player) methodView(r *replay) *Node {
	lit := ""
	if scene := r.lanes[0].Scene; scene != nil {
		lit = scene.Step
	}
	content := notation.Steps(form.Algorithm(r.run.Options.Algorithm), lit)
	if r.showsFormulas {
		content = notation.Formulas(r.instance())
	}
	toggle := Toggle("In mathematical notation", r.showsFormulas, func() { r.showsFormulas = !r.showsFormulas })
	return region("Method", "method", caption("Method", If(p.shows(display.Model), toggle)), pane(content))
}

func (p *Player) raceView(r *replay) *Node {
	winner := -1
	if r.finished() {
		winner, _ = outcome(r.instance(), r.lanes)
	}
	lanes := Each(r.lanes, func(at int, l lane) *Node {
		name := caption(l.name, If(at == winner, El("span.badge", "Winner")), r.standing(l))
		return region(l.name, "runner", l.tint(), name, p.narration(l), If(p.shows(display.Loads), r.bars(l)))
	})
	clock := Hint("The clock is work: one unit is about one move looked at. " +
		"Iterations would be unfair, as their size differs between methods.")
	return El("div.scene.race", Key("race"),
		El("div.runners", lanes), region("Decision", "decision", p.controls(r), clock), p.convergenceView(r))
}

// finished reports whether a race is at its end, with both answers checked.
func (r *replay) finished() bool { return r.line.Ended() && r.line.Outlined() }

func (r *replay) raceResult() []*Node {
	if !r.finished() {
		return []*Node{El("span", "The better result wins. If they are equal, the first to get there wins.")}
	}
	winner, why := outcome(r.instance(), r.lanes)
	if winner >= 0 && r.lanes[1-winner].cutShort {
		why += " The other was stopped early."
	}
	return []*Node{El("span.won", why)}
}
