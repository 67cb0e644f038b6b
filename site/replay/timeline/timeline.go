// Package timeline moves through the steps of one run, or of several on a common clock. It has no views.
//
// The clock is work, since an iteration is a different amount of it in each method and seconds do not repeat.
// At any time each run shows the last step that it had made with so much work.
package timeline

import (
	"math"
	"slices"

	"gaplab/core/solve"
)

// raceNotches is the length of a race's slider.
const raceNotches = 1000

// Timeline is a position in some runs.
type Timeline struct {
	Tracks []*Track
	// Work is the time on the common clock.
	Work int64

	// pending is a move that waits for a worker.
	pending move
	// notch is where the slider was put, or −1 after any other move.
	notch int64
	// onNews hears of every message from a worker, and onArrival of every move once it is made.
	onNews, onArrival func()
}

// A move returns each track's next step, and false if it must be asked again when there is news.
type move func() (steps []int64, known bool)

// New starts the tracks' workers, and goes to the first step.
func New(tracks []*Track, onNews, onArrival func()) *Timeline {
	l := &Timeline{Tracks: tracks, notch: -1, onNews: onNews, onArrival: onArrival}
	for _, track := range tracks {
		track.onNews = l.hear
		track.Scene = nil
	}
	l.First()
	for _, track := range tracks {
		if track.Answer == nil && !track.tasks.Outline.Busy() {
			track.askForOutline()
		}
	}
	return l
}

// IsRace reports whether there are several runs.
func (l *Timeline) IsRace() bool { return len(l.Tracks) > 1 }

// Fault returns why the timeline can go no further, or nil.
func (l *Timeline) Fault() error {
	for _, track := range l.Tracks {
		if track.fault != nil {
			return track.fault
		}
	}
	return nil
}

// Outlined reports whether every run is known from end to end.
func (l *Timeline) Outlined() bool {
	return !slices.ContainsFunc(l.Tracks, func(t *Track) bool { return t.Answer == nil })
}

// Ended reports whether every run shows its closing step.
func (l *Timeline) Ended() bool {
	return !slices.ContainsFunc(l.Tracks, func(t *Track) bool { return !t.Ended() })
}

// Begun reports whether there is a step on show.
func (l *Timeline) Begun() bool {
	return slices.ContainsFunc(l.Tracks, func(t *Track) bool { return t.Scene != nil })
}

// Moving reports whether a move from the step on show waits for a worker.
func (l *Timeline) Moving() bool { return l.pending != nil && l.Begun() }

// Progress returns how far the slowest worker has come with the outlines, or after those with a move.
func (l *Timeline) Progress() float64 {
	share := 1.0
	for _, t := range l.Tracks {
		switch {
		case t.Answer == nil:
			share = min(share, float64(t.outlined)/float64(t.iterations))
		case t.tasks.Window.Busy():
			share = min(share, t.fetchedShare())
		}
	}
	return share
}

// Cancel gives up a move that is waiting.
func (l *Timeline) Cancel() {
	if l.Moving() {
		l.pending, l.notch = nil, -1
	}
}

func (l *Timeline) hear() {
	l.attempt()
	l.onNews()
}

func (l *Timeline) start(m move, notch int64) {
	if l.pending != nil && !l.Begun() {
		// There is no step yet to move from.
		return
	}
	l.pending, l.notch = m, notch
	l.attempt()
}

// attempt makes the pending move, in all tracks at once or not at all.
func (l *Timeline) attempt() {
	if l.Fault() != nil {
		l.pending = nil
	}
	if l.pending == nil {
		return
	}
	steps, ready := l.pending()
	if !ready {
		return
	}
	scenes := make([]*Scene, len(steps))
	for at, step := range steps {
		var known bool
		scenes[at], known = l.Tracks[at].scene(step)
		ready = ready && known
	}
	if !ready {
		return
	}
	l.pending, l.Work = nil, 0
	for at, track := range l.Tracks {
		track.Scene = scenes[at]
		l.Work = max(l.Work, track.At().Work)
	}
	if l.IsRace() && l.notch >= 0 {
		l.Work = l.workAt(l.notch)
	}
	l.onArrival()
}

// Prefetch gets the steps after those on show ready.
func (l *Timeline) Prefetch() {
	for _, track := range l.Tracks {
		track.prefetch()
	}
}

// Span returns the work at the earliest first step and at the latest closing step. The runs must be outlined.
func (l *Timeline) Span() (first, last int64) {
	first = math.MaxInt64
	for _, track := range l.Tracks {
		first, last = min(first, track.Outline()[0].Work), max(last, track.End().Work)
	}
	// A race is on a logarithmic scale, since one run may be a thousand times as long as the other.
	first = max(1, first)
	return first, max(first+1, last)
}

// Notches returns the slider's highest value. For one run, a notch is a step.
func (l *Timeline) Notches() int64 {
	switch {
	case !l.Outlined():
		return 0
	case l.IsRace():
		return raceNotches
	}
	return l.Tracks[0].End().Step
}

// Notch returns the slider's value.
func (l *Timeline) Notch() int64 {
	switch {
	case l.notch >= 0:
		return l.notch
	case !l.Outlined():
		return 0
	case !l.IsRace():
		return max(0, l.Tracks[0].At().Step)
	}
	first, last := l.Span()
	share := math.Log(float64(max(first, l.Work))/float64(first)) / math.Log(float64(last)/float64(first))
	return int64(math.Round(raceNotches * share))
}

func (l *Timeline) workAt(notch int64) int64 {
	first, last := l.Span()
	return int64(math.Round(float64(first) * math.Pow(float64(last)/float64(first), float64(notch)/raceNotches)))
}

// Improves reports whether a run may yet find something better than it has at the step on show.
func (l *Timeline) Improves() bool {
	return slices.ContainsFunc(l.Tracks, func(t *Track) bool {
		return t.Answer == nil || t.End().Reaches(solve.Place{Improvements: t.At().Improvements + 1})
	})
}
