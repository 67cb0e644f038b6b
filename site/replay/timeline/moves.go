package timeline

import (
	"slices"

	"gaplab/core/solve"
)

func (l *Timeline) steps() []int64 {
	var steps []int64
	for _, track := range l.Tracks {
		steps = append(steps, track.At().Step)
	}
	return steps
}

// earliest finds the track that reaches its goal with the least work. The place is nil if none ever does.
func (l *Timeline) earliest(goal func(*Track) solve.Place) (first int, place *solve.Place, known bool) {
	known = true
	for at, track := range l.Tracks {
		found, isKnown := track.find(goal(track))
		known = known && isKnown
		if found != nil && (place == nil || found.Work < place.Work) {
			first, place = at, found
		}
	}
	return first, place, known
}

// lastStepBy returns the last step that takes no more than some work, or −1.
func (t *Track) lastStepBy(work int64) (step int64, known bool) {
	next, known := t.find(solve.Place{Work: work + 1})
	switch {
	case next != nil:
		return next.Step - 1, true
	case !known:
		return 0, false
	case t.Ended():
		return t.At().Step, true
	}
	return t.End().Step, true
}

// First goes to the first decision of any run.
func (l *Timeline) First() {
	l.start(func() ([]int64, bool) {
		first, _, known := l.earliest(func(*Track) solve.Place { return solve.Place{} })
		steps := slices.Repeat([]int64{-1}, len(l.Tracks))
		steps[first] = 0
		return steps, known
	}, -1)
}

// Last goes to the end of every run.
func (l *Timeline) Last() {
	l.start(func() (steps []int64, known bool) {
		if !l.Outlined() {
			return nil, false
		}
		for _, track := range l.Tracks {
			steps = append(steps, track.End().Step)
		}
		return steps, true
	}, -1)
}

// Forward goes to the next decision of any run.
func (l *Timeline) Forward() {
	l.start(func() ([]int64, bool) {
		first, place, known := l.earliest(func(t *Track) solve.Place { return solve.Place{Step: t.At().Step + 1} })
		steps := l.steps()
		if place != nil {
			steps[first] = place.Step
		}
		return steps, known
	}, -1)
}

// Back undoes Forward.
func (l *Timeline) Back() {
	steps, latest := l.steps(), 0
	for at, track := range l.Tracks {
		if steps[latest] < 0 || steps[at] >= 0 && track.At().Work >= l.Tracks[latest].At().Work {
			latest = at
		}
	}
	steps[latest]--
	if slices.Max(steps) < 0 {
		l.First()
		return
	}
	l.start(func() ([]int64, bool) { return steps, true }, -1)
}

// NextImprovement goes to the next step at which any run has a new best, if there is one.
func (l *Timeline) NextImprovement() {
	l.start(func() ([]int64, bool) {
		better := func(t *Track) solve.Place { return solve.Place{Improvements: t.At().Improvements + 1} }
		first, place, known := l.earliest(better)
		steps := l.steps()
		if place == nil || !known {
			return steps, known
		}
		for at, track := range l.Tracks {
			step, isKnown := place.Step, true
			// Among steps of equal work, those of an earlier track come first.
			if at < first {
				step, isKnown = track.lastStepBy(place.Work)
			} else if at > first {
				step, isKnown = track.lastStepBy(place.Work - 1)
			}
			steps[at], known = max(steps[at], step), known && isKnown
		}
		return steps, known
	}, -1)
}

// SlideTo goes to a notch of the slider.
func (l *Timeline) SlideTo(notch int64) {
	if !l.Outlined() {
		return
	}
	notch = max(0, min(notch, l.Notches()))
	l.start(func() ([]int64, bool) {
		if !l.IsRace() {
			return []int64{notch}, true
		}
		steps, known := l.steps(), true
		for at, track := range l.Tracks {
			step, isKnown := track.lastStepBy(l.workAt(notch))
			steps[at], known = step, known && isKnown
		}
		return steps, known
	}, notch)
}
