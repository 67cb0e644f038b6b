package replay

import (
	"fmt"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/chart"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/ui/notation"
)

// A run more than logScaleRatio times as long as its recording is charted on a log scale, or the cursor would not move.
const logScaleRatio = 5

// View returns the stage, which takes the place of everything else under Solve. The replay must be shown.
func (p *Player) View() *Node {
	return El("main.stage", El("section.card", Heading("Replay", Button("Close the replay", p.Close)), p.content()))
}

func (p *Player) content() *Node {
	r := p.open()
	switch {
	case !r.recorded:
		return El("div.part", If(p.task.Busy(), Hint("Recording the run…")), Alert(r.fault))
	case len(r.frames) == 0:
		return El("div.part", Hint("This run has no decisions to show. The published methods have the most."))
	}
	in, frame := r.run.Instance(), r.frames[r.at]
	assignment, moved := r.assignment()
	evaluation, err := gap.Check(in, assignment)
	if err != nil {
		return El("div.part", p.controls(r), Alert(fmt.Errorf("this step cannot be drawn: %w", err)))
	}
	live := "polite"
	if p.ticker.Running() {
		live = "off"
	}
	narration := El("p.narration", A("id", "narration"), A("aria-live", live),
		frame.Text, If(frame.Improved, El("span.badge", "New best")))
	return El("div",
		El("div.part", p.controls(r), narration, Hint(r.note())),
		loads.View(in, assignment, evaluation, moved),
		El("div.pair", notation.Pseudocode(form.Algorithm(r.run.Options.Algorithm), frame.Step), p.convergence(r)),
		p.stateView(r),
		El("div.part", Fold("In mathematical notation", notation.Model(in))))
}

func (r *replay) note() string {
	note := "Keys: ← and → step, P plays, N finds the next improvement."
	if r.cut {
		recorded, all := gap.Whole(int(r.lastIteration())), gap.Whole(int(r.run.Answer.Iterations))
		note += fmt.Sprintf(" The recording stops at iteration %s of %s.", recorded.Grouped(), all.Grouped())
	}
	if r.run.Answer.Workers > 1 {
		note += " It shows one worker on its own."
	}
	return note
}

func (p *Player) controls(r *replay) *Node {
	step := func(text, name string, to int) *Node {
		return Button(text, func() { p.seek(r, to) }, Label(name), A("title", name))
	}
	playLabel := "Play"
	if p.ticker.Running() {
		playLabel = "Pause"
	}
	improvement := r.nextImprovement()
	speeds := Options("1", "1 step/s", "3", "3 steps/s", "10", "10 steps/s", "30", "30 steps/s")
	chooseSpeed := func(value string) {
		speed, _ := strconv.Atoi(value)
		p.speed = max(1, speed)
	}
	buttons := El("div.row", A("role", "group"), Label("Replay controls"),
		step("|‹", "First step", 0),
		step("‹", "Step back", r.at-1),
		Button(playLabel, func() { p.playOrPause(r) }, A("class", "primary play")),
		step("›", "Step forward", r.at+1),
		Button("Next improvement", func() { p.seek(r, improvement) }, State("aria-disabled", improvement == r.at)),
		Select(strconv.Itoa(p.speed), speeds, chooseSpeed, Label("Speed"), A("class", "compact")),
		El("span.hint", fmt.Sprintf("Step %d of %d", r.at+1, len(r.frames))))
	slider := El("input", A("type", "range"), Label("Step"),
		A("min", "0"), A("max", strconv.Itoa(len(r.frames)-1)), A("value", strconv.Itoa(r.at)),
		On("input", func(e *Event) {
			at, _ := strconv.Atoi(e.Value)
			p.seek(r, at)
		}))
	return El("div", buttons, slider)
}

// convergence charts the run by iterations, with a cursor at the current frame.
func (p *Player) convergence(r *replay) *Node {
	answer, iteration := r.run.Answer, r.frames[r.at].Iteration
	if len(answer.Trace) == 0 {
		return El("div")
	}
	scale := chart.Scale{Iterations: true, Log: answer.Iterations > logScaleRatio*r.lastIteration(), Whole: true}
	return p.figures.Chart(figure.Figure{
		ID:      "convergence",
		Title:   "Convergence",
		Version: fmt.Sprint(r.run.Version, iteration),
		Options: func(look chart.Look) string {
			plot := run.Convergence([]*run.Run{r.run}, scale)
			plot.Cursor = new(scale.At(solve.Point{Iteration: iteration}))
			return plot.Options(look)
		},
		Rows: answer.TraceRows,
	})
}
