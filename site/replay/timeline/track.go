package timeline

import (
	"errors"
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/worker"
)

const (
	// keptWindows bounds a track's memory.
	keptWindows = 4
	// lookBack is how many steps before a far one are asked for with it, so that stepping back needs no wait.
	lookBack = 100
)

var errNotRepeated = errors.New("the run did not repeat, so this step cannot be shown")

// Tasks are the workers of one track: one makes its outline while the other fetches windows.
type Tasks struct{ Outline, Window *worker.Task }

// Abandon ends whatever they do.
func (t Tasks) Abandon() {
	t.Outline.Abandon()
	t.Window.Abandon()
}

// Scene is a step as it is drawn.
type Scene struct {
	solve.Moment
	// Assignment is by place, and Moved lists the places that have just changed hands.
	Assignment gap.Assignment
	Moved      []int
	Evaluation *gap.Evaluation
}

// Track gives any step of one run. It holds a few windows of them, and runs again for the others.
type Track struct {
	// Answer is what the run comes to when it is repeated, with its outline. It is nil until that is done.
	Answer *worker.Answer
	// Scene is the step on show, or nil before the first.
	Scene *Scene

	job   worker.Job
	tasks Tasks
	// iterations is the length of the run. outlined and fetched say how far each task has come.
	iterations, outlined, fetched int64
	// windows are in the order of their coming.
	windows []*solve.Excerpt
	// goal is what the window on its way is to hold, unless it has been called off.
	goal      solve.Place
	calledOff bool
	fault     error
	onNews    func()
}

// NewTrack prepares to repeat a job that has given an answer.
func NewTrack(job worker.Job, answer *worker.Answer, tasks Tasks) *Track {
	options := &job.Options
	// A limit replaces a method's own rule for stopping, so a run that ended by that rule must not be given one.
	if answer.Stop != solve.Finished || options.Seconds > 0 {
		options.Iterations = max(1, answer.Iterations)
	}
	options.Seconds, options.Workers = 0, 1
	return &Track{job: job, tasks: tasks, iterations: max(1, answer.Iterations)}
}

func (t *Track) ask(task *worker.Task, window solve.Window, done *int64, receive func(*worker.Answer) error) {
	job := t.job
	job.Options.Window = &window
	*done = 0
	progress := func(answer *worker.Answer) {
		*done = answer.Iterations
		t.onNews()
	}
	task.Start(job, progress, func(answer *worker.Answer, err error) {
		if err == nil {
			err = receive(answer)
		}
		if err != nil {
			t.fault = err
		}
		t.onNews()
	})
}

func (t *Track) askForOutline() {
	t.ask(t.tasks.Outline, solve.Window{Outline: true}, &t.outlined, func(answer *worker.Answer) error {
		if answer.Excerpt == nil || answer.Excerpt.Moments == nil || answer.Excerpt.Outline == nil {
			return errNotRepeated
		}
		t.Answer = answer
		return nil
	})
}

// Outline samples the whole run, or is nil until that is known.
func (t *Track) Outline() []solve.Mark {
	if t.Answer == nil {
		return nil
	}
	return t.Answer.Excerpt.Outline
}

// End returns the closing step's mark. The outline must be known.
func (t *Track) End() solve.Mark { return t.Outline()[len(t.Outline())-1] }

// At returns the place of the step on show. Before the first, its step is −1.
func (t *Track) At() solve.Place {
	if t.Scene == nil {
		return solve.Place{Step: -1}
	}
	return t.Scene.At.Place
}

// Ended reports whether the closing step is on show.
func (t *Track) Ended() bool { return t.Scene != nil && t.Scene.Last }

// held looks among the windows for the first step that reaches a goal.
func (t *Track) held(goal solve.Place) (window *solve.Excerpt, at int) {
	windows := slices.Clip(t.windows)
	if t.Answer != nil {
		windows = append(windows, t.Answer.Excerpt)
	}
	for _, window := range windows {
		at := slices.IndexFunc(window.Moments, func(m solve.Moment) bool { return m.At.Reaches(goal) })
		// Unless the goal is this very step, one before the window may have reached it too.
		if at > 0 || at == 0 && window.Moments[0].At.Step == goal.Step {
			return window, at
		}
	}
	return nil, 0
}

// find returns the place of the first step that reaches a goal, or nil if none does.
// If that is not yet known, it sees to it that news will come.
func (t *Track) find(goal solve.Place) (place *solve.Place, known bool) {
	if window, at := t.held(goal); window != nil {
		return &window.Moments[at].At.Place, true
	}
	if t.Answer != nil && !t.End().Reaches(goal) || t.Ended() && !t.At().Reaches(goal) {
		return nil, true
	}
	// Only the outline can tell whether a run ever does so much work, or improves again.
	if t.Answer != nil || goal == (solve.Place{Step: goal.Step}) {
		t.fetch(goal)
	}
	return nil, false
}

func (t *Track) fetch(goal solve.Place) {
	task := t.tasks.Window
	if task.Busy() {
		// Waiting for the worker to stop, and asking again then, keeps a dragged slider from starting dozens.
		if goal != t.goal && !t.calledOff {
			t.calledOff = true
			task.Stop()
		}
		return
	}
	t.goal, t.calledOff = goal, false
	t.ask(task, solve.Window{From: t.startFor(goal), Until: goal}, &t.fetched, func(answer *worker.Answer) error {
		if answer.Excerpt != nil && answer.Excerpt.Moments != nil {
			t.windows = append(slices.Clone(t.windows[max(0, len(t.windows)+1-keptWindows):]), answer.Excerpt)
		}
		if window, _ := t.held(goal); window == nil && !t.calledOff {
			return errNotRepeated
		}
		return nil
	})
}

// startFor returns a step that is not past the first to reach a goal, and not far before it.
func (t *Track) startFor(goal solve.Place) int64 {
	if goal.Step > 0 {
		if window, _ := t.held(solve.Place{Step: goal.Step - 1}); window != nil {
			return goal.Step
		}
		return max(0, goal.Step-lookBack)
	}
	var from int64
	for _, mark := range t.Outline() {
		if !mark.Reaches(goal) {
			from = mark.Step
		}
	}
	return from
}

// prefetch asks for the next window before playing on would have to wait for it.
func (t *Track) prefetch() {
	step := t.At().Step + 1
	// The first round finds the window that is being played, and the second the one after it.
	for range 2 {
		window, _ := t.held(solve.Place{Step: step})
		if window == nil {
			if !t.tasks.Window.Busy() && !t.Ended() {
				t.fetch(solve.Place{Step: step})
			}
			return
		}
		last := window.Moments[len(window.Moments)-1]
		if last.Last {
			return
		}
		step = last.At.Step + 1
	}
}

// scene returns a step that the run has, or nil for step −1. If it is not yet known, news will come.
func (t *Track) scene(step int64) (scene *Scene, known bool) {
	if step < 0 {
		return nil, true
	}
	if step == t.At().Step {
		return t.Scene, true
	}
	window, at := t.held(solve.Place{Step: step})
	if window == nil {
		t.fetch(solve.Place{Step: step})
		return nil, false
	}
	scene = &Scene{Moment: window.Moments[at], Assignment: slices.Clone(window.Before)}
	for _, moment := range window.Moments[:at+1] {
		moment.Apply(scene.Assignment)
	}
	// The closing step goes back to the best assignment, which is no move.
	if !scene.Last {
		for _, change := range scene.Changes {
			scene.Moved = append(scene.Moved, change[0])
		}
	}
	var err error
	if scene.Evaluation, err = gap.Check(t.job.Instance, scene.Assignment); err != nil {
		t.fault = fmt.Errorf("this step cannot be drawn: %w", err)
	}
	return scene, err == nil
}

// fetchedShare says how much of the way to its goal the window on its way has come.
func (t *Track) fetchedShare() float64 {
	whole := t.iterations
	if at := slices.IndexFunc(t.Outline(), func(m solve.Mark) bool { return m.Reaches(t.goal) }); at >= 0 {
		whole = max(1, t.Outline()[at].Iteration)
	}
	return min(1, float64(t.fetched)/float64(whole))
}
