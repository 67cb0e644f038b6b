package replay

import (
	"time"

	"gaplab/site/platform"
	"gaplab/site/replay/timeline"
)

const (
	// skim is the speed that crosses the slider in skimJumps, one every skimInterval, however long the run.
	skim         = 0
	skimJumps    = 200
	skimInterval = 100 * time.Millisecond
	// longestJump counts ordinary jumps.
	longestJump = skimJumps / 10
	// Up to glidingSpeed, a job has time to glide to its new place.
	glidingSpeed = 3
)

// playback is the state of Play.
type playback struct {
	// playing stays true while a step is fetched, when the ticker is not running.
	playing bool
	ticker  *platform.Timer
	// speed is in steps a second, or skim.
	speed int
	// jumped is when skimming last moved on, or zero.
	jumped time.Time
}

// Playing reports whether the stage is moving on by itself, or waits for a far step. Pause ends either.
func (p *Player) Playing() bool {
	r := p.open()
	return r != nil && (p.playing || r.line.Moving())
}

// hurried reports whether steps come faster than a job can glide to its new place.
func (p *Player) hurried() bool { return p.playing && (p.speed == skim || p.speed > glidingSpeed) }

// Pause stops playing, and stays at the step on show.
func (p *Player) Pause() {
	p.playing, p.jumped = false, time.Time{}
	p.ticker.Stop()
	if r := p.last; r != nil && r.line != nil {
		r.line.Cancel()
	}
}

func (p *Player) playOrPause(line *timeline.Timeline) {
	switch {
	case p.playing:
		p.Pause()
	case line.Fault() != nil:
	case line.Ended():
		p.playing = true
		line.First()
	default:
		p.playing = true
		p.playOn()
	}
}

// playOn follows each move. While playing, it schedules the next.
func (p *Player) playOn() {
	r := p.open()
	if !p.playing || r == nil {
		return
	}
	line := r.line
	switch {
	case line.Ended():
		p.Pause()
	case p.speed != skim:
		p.jumped = time.Time{}
		line.Prefetch()
		p.ticker.Start(time.Second/time.Duration(p.speed), line.Forward)
	case line.Outlined():
		p.ticker.Start(skimInterval, func() { p.jump(line) })
	default:
		p.ticker.Start(skimInterval, p.playOn)
	}
}

// jump skims on. It makes up for the time spent waiting for workers, so that a long run takes no longer to skim.
func (p *Player) jump(line *timeline.Timeline) {
	now, jumps := p.needs.Clock.Now(), int64(1)
	if !p.jumped.IsZero() {
		jumps = max(1, min(int64(now.Sub(p.jumped)/skimInterval), longestJump))
	}
	p.jumped = now
	line.SlideTo(line.Notch() + jumps*max(1, line.Notches()/skimJumps))
}

// byHand returns a move that first ends playing.
func (p *Player) byHand(move func()) func() {
	return func() {
		p.Pause()
		move()
	}
}

// OnKey takes a key that was pressed on its own, and reports whether the replay had a use for it.
func (p *Player) OnKey(key string) bool {
	r := p.open()
	if r == nil {
		return false
	}
	var move func()
	// Page Up and Page Down are what a presenter's remote control sends.
	switch line := r.line; key {
	case "p", "P":
		p.playOrPause(line)
		return true
	case "ArrowLeft", "PageUp":
		move = line.Back
	case "ArrowRight", "PageDown":
		move = line.Forward
	case "Home":
		move = line.First
	case "End":
		move = line.Last
	case "n", "N":
		move = line.NextImprovement
	default:
		return false
	}
	p.byHand(move)()
	return true
}
