// Package replay is the stage: it steps through a run, or races two, by running them again with a recorder on.
package replay

import (
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/display"
	"gaplab/site/platform"
	"gaplab/site/replay/timeline"
	"gaplab/site/run"
	"gaplab/site/ui/figure"
	"gaplab/site/ui/notation"
	"gaplab/site/workspace"
)

// The ids of the stage, of its first line, and of the button that opens it.
const (
	stageID  = "stage"
	titleID  = "stage-title"
	openerID = "open-replay"
)

// stackedWidth is the width, in pixels, up to which the style sheet stacks the regions.
const stackedWidth = 900

// Needs is what a player works with.
type Needs struct {
	Clock     platform.Clock
	Screen    platform.Screen
	Display   *display.Display
	Figures   *figure.Figures
	Workspace *workspace.Workspace
	Runner    *run.Runner
}

// Player is the state of the stage.
type Player struct {
	needs Needs
	// own works for the run that is replayed, and rivals for its rival.
	own, rivals timeline.Tasks
	playback
	// last is the replay that was opened last. It counts only while its run is current: see [Player.open].
	last *replay
	// awaited is a run to replay as soon as it ends.
	awaited *run.Run
}

// replay is a run on the stage.
type replay struct {
	run *run.Run
	// lanes has the run's own first, and in a race its rival's.
	lanes []lane
	line  *timeline.Timeline
	rival rival
	// picture names the gauge or table that the user has chosen under State.
	picture string
	// firstJob is where the table under State begins.
	firstJob      int
	showsFormulas bool
}

// lane is one run, as the stage tells it from another.
type lane struct {
	*timeline.Track
	name   string
	colour int
	// cutShort means that the run was stopped before its own end.
	cutShort bool
}

func (r *replay) instance() *gap.Instance { return r.run.Instance() }

// New returns a player with nothing open.
func New(needs Needs) *Player {
	w := needs.Workspace
	p := &Player{
		needs:    needs,
		own:      timeline.Tasks{Outline: w.NewTask(), Window: w.NewTask()},
		rivals:   timeline.Tasks{Outline: w.NewTask(), Window: w.NewTask()},
		playback: playback{ticker: platform.NewTimer(needs.Clock), speed: 1},
	}
	w.OnChange(p.drop)
	needs.Runner.OnAnswer(func(r *run.Run) {
		if r == p.awaited {
			p.Open()
		}
	})
	return p
}

// open returns the replay on show, or nil. Another run closes it.
func (p *Player) open() *replay {
	if r := p.last; r != nil && r.run == p.needs.Runner.Current() {
		return r
	}
	return nil
}

// Shown reports whether a replay is open.
func (p *Player) Shown() bool { return p.open() != nil }

// Available reports whether the current run has ended and can be replayed.
func (p *Player) Available() bool {
	finished := p.needs.Runner.Finished()
	return finished != nil && finished.Answer.Iterations > 0
}

// OpenWhenDone replays the run that is under way once it ends.
func (p *Player) OpenWhenDone() { p.awaited = p.needs.Runner.Current() }

// Open puts the current run on the stage, if it can be replayed.
func (p *Player) Open() {
	p.drop()
	if !p.Available() {
		return
	}
	finished := p.needs.Runner.Finished()
	p.last = &replay{run: finished}
	p.speed = max(1, p.speed)
	p.lineUp(p.last, lane{
		Track:    timeline.NewTrack(finished.Revision.Job(finished.Options), finished.Answer, p.own),
		name:     finished.Name,
		colour:   finished.Colour,
		cutShort: finished.Answer.Stop == solve.Cancelled,
	})
	p.needs.Screen.Focus(stageID)
	p.needs.Screen.Reveal(titleID)
}

// lineUp puts runs at their start.
func (p *Player) lineUp(r *replay, lanes ...lane) {
	p.Pause()
	r.lanes = lanes
	var tracks []*timeline.Track
	for _, l := range lanes {
		tracks = append(tracks, l.Track)
	}
	r.line = timeline.New(tracks, p.onNews, p.onArrival)
}

// onNews frees the workers of a replay that another run has closed.
func (p *Player) onNews() {
	if r := p.open(); r == nil {
		p.drop()
	} else if r.line.Fault() != nil {
		p.Pause()
	}
}

func (p *Player) onArrival() {
	// Where the regions are stacked, this would scroll the whole page away from the controls.
	if p.needs.Screen.Width(stageID) > stackedWidth {
		p.needs.Screen.Reveal(notation.LitLineID)
	}
	p.playOn()
}

// Close leaves the stage.
func (p *Player) Close() {
	if p.Shown() {
		p.needs.Screen.Focus(openerID)
	}
	p.drop()
}

func (p *Player) drop() {
	p.Pause()
	p.own.Abandon()
	p.rivals.Abandon()
	p.last = nil
}
