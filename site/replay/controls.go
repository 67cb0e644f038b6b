package replay

import (
	"cmp"
	"strconv"

	. "gaplab/site/ui"
)

const oneWorkerNote = "The run had several workers. This is one of them on its own, and its result may differ."

func (p *Player) controls(r *replay) *Node {
	line := r.line
	move := func(text, name, key string, do func()) *Node {
		return Button(text, p.byHand(do), Label(name), A("title", name+" ("+key+")"))
	}
	play := "Play"
	if p.playing {
		play = "Pause"
	}
	buttons := El("div.row", A("role", "group"), Label("Replay controls"),
		move("|‹", "First step", "Home", line.First),
		move("‹", "Step back", "←", line.Back),
		Button(play, func() { p.playOrPause(line) }, A("class", "primary play"), A("title", play+" (P)")),
		move("›", "Step forward", "→", line.Forward),
		move("›|", "Last step", "End", line.Last),
		move("Next improvement", "Next improvement", "N", line.NextImprovement).
			With(State("aria-disabled", !line.Improves())),
		p.speedList())
	return El("div.controls", buttons, El("div.position", p.slider(r), r.position()),
		If(r.run.Answer.Workers > 1, Hint(oneWorkerNote)),
		Alert(cmp.Or(line.Fault(), r.rival.fault)))
}

func (p *Player) speedList() *Node {
	speeds := Options("1", "1 step/s", "3", "3 steps/s", "10", "10 steps/s", "30", "30 steps/s",
		strconv.Itoa(skim), "Skim it all")
	return Select(strconv.Itoa(p.speed), speeds, func(value string) {
		speed, _ := strconv.Atoi(value)
		p.speed = max(skim, speed)
	}, Label("Speed"), p.keepKeys())
}

func (p *Player) slider(r *replay) *Node {
	line := r.line
	seek := func(e *Event) {
		notch, _ := strconv.ParseInt(e.Value, 10, 64)
		p.Pause()
		line.SlideTo(notch)
	}
	return El("input", A("type", "range"), Label("Step"), Flag("disabled", !line.Outlined()),
		A("min", "0"), A("max", strconv.FormatInt(line.Notches(), 10)), A("value", strconv.FormatInt(line.Notch(), 10)),
		A("aria-valuetext", r.where()), On("input", seek), p.keepKeys())
}

// keepKeys keeps the replay's keys working while a list or the slider has the focus, as it does after a click on it.
// The arrows up and down remain the control's own.
func (p *Player) keepKeys() Handler {
	return On("keydown", func(e *Event) { e.Handled = !e.Ctrl && p.OnKey(e.Key) })
}

// where says which moment is on show.
func (r *replay) where() string {
	own := r.lanes[0]
	switch {
	case !r.line.Begun():
		return "No step yet"
	case r.line.IsRace():
		return "Work " + grouped(r.line.Work)
	}
	step := "Step " + grouped(own.At().Step+1)
	if own.Answer == nil {
		return step + " of …"
	}
	return step + " of " + grouped(own.End().Step+1)
}

// position says which moment is on show, and what a worker is doing if the stage waits for one.
func (r *replay) position() *Node {
	line, doing, share := r.line, "", r.line.Progress()
	switch {
	case line.Fault() != nil:
	case r.rival.solving:
		doing, share = "The rival is running", r.rival.seconds/r.rivalSeconds()
	case !line.Outlined():
		doing = "Counting the steps"
	case line.Moving():
		doing = "Running up to there"
	}
	var progress *Node
	if doing != "" {
		bar := El("progress", Label(doing), A("value", strconv.FormatFloat(min(1, share), 'f', 2, 64)))
		// Stepping goes on while the steps are counted, so the words must not cover the position then.
		holdsUp := line.Moving() || r.rival.solving || line.IsRace()
		progress = El("span.fetching", If(holdsUp, El("span", doing+"…")), bar)
	}
	return El("p", progress, El("span", A("id", "position"), r.where()))
}
