// Package replay steps through the decisions of a run, which it gets by running it again with the recorder on.
package replay

import (
	"slices"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/display"
	"gaplab/site/platform"
	"gaplab/site/run"
	"gaplab/site/ui/figure"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

// recordingTime ends the recorded run: its recording is full long before a long run ends.
const recordingTime = 1500 * time.Millisecond

// Needs is what a player works with.
type Needs struct {
	Clock     platform.Clock
	Screen    platform.Screen
	Display   *display.Display
	Figures   *figure.Figures
	Workspace *workspace.Workspace
	Runner    *run.Runner
}

// Player is the state of the replay.
type Player struct {
	runner  *run.Runner
	figures *figure.Figures
	task    *worker.Task
	// deadline ends the recording, and ticker plays it.
	deadline, ticker *platform.Timer
	// speed is in steps a second.
	speed int
	// last is the replay that was opened last. It counts only while its run is current: see [Player.open].
	last *replay
	// awaited is a run to replay as soon as it ends.
	awaited *run.Run
}

// replay is the recording of one run, and the frame on show.
type replay struct {
	run *run.Run
	// recorded is false until the recording has come.
	recorded bool
	frames   []solve.Frame
	// cut means that the recording ends before the run did.
	cut   bool
	fault error
	at    int
}

// New returns a player with nothing open.
func New(needs Needs) *Player {
	w, runner, figures, clock := needs.Workspace, needs.Runner, needs.Figures, needs.Clock
	p := &Player{
		runner:   runner,
		figures:  figures,
		task:     w.NewTask(),
		deadline: platform.NewTimer(clock),
		ticker:   platform.NewTimer(clock),
		speed:    1,
	}
	runner.OnAnswer(func(r *run.Run) {
		if r == p.awaited {
			p.Open()
		}
	})
	return p
}

// open returns the replay on show, or nil. Another run or instance closes it, and so does an abandoned recording.
func (p *Player) open() *replay {
	r := p.last
	if r == nil || r.run != p.runner.Current() || !r.recorded && r.fault == nil && !p.task.Busy() {
		return nil
	}
	return r
}

// Shown reports whether a replay is open.
func (p *Player) Shown() bool { return p.open() != nil }

// Available reports whether the current run has ended and can be replayed.
func (p *Player) Available() bool {
	finished := p.runner.Finished()
	return finished != nil && finished.Answer.Iterations > 0
}

// OpenWhenDone replays the run that is under way once it ends.
func (p *Player) OpenWhenDone() { p.awaited = p.runner.Current() }

// Open records the current run, if it can be replayed.
func (p *Player) Open() {
	p.Close()
	if !p.Available() {
		return
	}
	r := &replay{run: p.runner.Finished()}
	p.last = r
	options := r.run.Options
	options.Record = true
	options.Workers = 1
	if r.run.Answer.Stop != solve.Finished {
		options.Iterations = r.run.Answer.Iterations
	}
	p.deadline.Start(recordingTime, p.task.Stop)
	p.task.Start(r.run.Revision.Job(options), nil, func(answer *worker.Answer, err error) {
		p.deadline.Stop()
		if err != nil {
			r.fault = err
			return
		}
		r.recorded = true
		r.cut = answer.Stop == solve.Cancelled
		if recording := answer.Recording; recording != nil {
			r.frames = recording.Frames
			r.cut = r.cut || recording.Full
		}
	})
}

// Close ends the replay.
func (p *Player) Close() {
	p.Pause()
	p.deadline.Stop()
	p.task.Abandon()
	p.last = nil
}

// Pause stops playing.
func (p *Player) Pause() { p.ticker.Stop() }

func (p *Player) playOrPause(r *replay) {
	if p.ticker.Running() {
		p.Pause()
		return
	}
	if r.atEnd() {
		r.at = 0
	}
	p.scheduleStep(r)
}

func (p *Player) scheduleStep(r *replay) {
	p.ticker.Start(time.Second/time.Duration(p.speed), func() {
		p.seek(r, r.at+1)
		if r == p.open() && !r.atEnd() {
			p.scheduleStep(r)
		}
	})
}

func (p *Player) seek(r *replay, at int) {
	p.Pause()
	r.at = max(0, min(at, len(r.frames)-1))
}

// OnKey takes a key that was pressed on its own, and reports whether the replay had a use for it.
func (p *Player) OnKey(key string) bool {
	r := p.open()
	if r == nil || len(r.frames) == 0 {
		return false
	}
	switch key {
	case "p":
		p.playOrPause(r)
	case "ArrowLeft":
		p.seek(r, r.at-1)
	case "ArrowRight":
		p.seek(r, r.at+1)
	case "Home":
		p.seek(r, 0)
	case "End":
		p.seek(r, len(r.frames))
	case "n":
		p.seek(r, r.nextImprovement())
	default:
		return false
	}
	return true
}

func (r *replay) atEnd() bool { return r.at == len(r.frames)-1 }

func (r *replay) lastIteration() int64 { return r.frames[len(r.frames)-1].Iteration }

// nextImprovement returns the next frame with a new best, or the current one if there is none.
func (r *replay) nextImprovement() int {
	ahead := slices.IndexFunc(r.frames[r.at+1:], func(frame solve.Frame) bool { return frame.Improved })
	if ahead < 0 {
		return r.at
	}
	return r.at + 1 + ahead
}

// assignment returns the assignment by place at the current frame, and the places that have just changed hands.
func (r *replay) assignment() (assignment gap.Assignment, moved []int) {
	assignment = slices.Repeat(gap.Assignment{gap.None}, r.run.Instance().PlaceCount())
	for _, frame := range r.frames[:r.at+1] {
		for _, change := range frame.Changes {
			assignment[change[0]] = change[1]
		}
	}
	for _, change := range r.frames[r.at].Changes {
		moved = append(moved, change[0])
	}
	return assignment, moved
}
