// Package attempt is "Try it yourself": an assignment made by hand.
package attempt

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/platform"
	"gaplab/site/request"
	"gaplab/site/run"
	"gaplab/site/settings"
	"gaplab/site/ui/form"
	"gaplab/site/ui/loads"
	"gaplab/site/worker"
	"gaplab/site/workspace"
)

const (
	// Past these sizes, nobody would assign by hand.
	mostAgents = 20
	mostPlaces = 100
	// optimumSeconds is how long the optimum is looked for.
	optimumSeconds = 3
)

// Board is the state of the exercise.
type Board struct {
	workspace *workspace.Workspace
	settings  *settings.Form
	runner    *run.Runner
	screen    platform.Screen
	task      *worker.Task
	attempt   *workspace.Derived[attempt]
}

// attempt is the work on one revision.
type attempt struct {
	in *gap.Instance
	// assignment is by place, and jobs holds each place's job.
	assignment gap.Assignment
	jobs       []int
	// held is the place in hand, or None.
	held int
	// open counts only while runBefore is the latest run, so that solving puts the exercise away.
	open      bool
	runBefore *run.Run
	optimum   *worker.Answer
	fault     error
}

// New returns a board with no attempt.
func New(w *workspace.Workspace, form *settings.Form, runner *run.Runner, screen platform.Screen) *Board {
	return &Board{
		workspace: w,
		settings:  form,
		runner:    runner,
		screen:    screen,
		task:      w.NewTask(),
		attempt:   workspace.NewDerived[attempt](w),
	}
}

// Available reports whether the instance suits the exercise.
func (b *Board) Available() bool {
	in := b.workspace.Current().Instance()
	return in != nil && !in.IsMaxMin() && in.PlaceCount() <= mostPlaces && len(in.Agents) <= mostAgents
}

// Shown reports whether the exercise is open.
func (b *Board) Shown() bool {
	a := b.attempt.Get()
	return a != nil && a.open && a.runBefore == b.runner.Latest()
}

// Open shows the attempt on this instance, or begins one.
func (b *Board) Open() {
	if !b.Available() {
		return
	}
	a := b.attempt.Get()
	if a == nil {
		in := b.workspace.Current().Instance()
		a = b.attempt.Set(attempt{in: in, jobs: loads.JobsByPlace(in)})
		a.clear()
	}
	a.open = true
	a.runBefore = b.runner.Latest()
	a.held = gap.None
}

// Close puts the exercise away, and keeps the attempt.
func (b *Board) Close() {
	if a := b.attempt.Get(); a != nil {
		a.open = false
	}
}

func (a *attempt) clear() {
	a.assignment = slices.Repeat(gap.Assignment{gap.None}, len(a.jobs))
	a.held = gap.None
}

// has reports whether agent i has job j, in another place than the one in hand.
func (a *attempt) has(i, j int) bool {
	for place, agent := range a.assignment {
		if agent == i && a.jobs[place] == j && place != a.held {
			return true
		}
	}
	return false
}

// accepts reports whether there is a job in hand, and it may go to agent i. With None, it goes back to those waiting.
func (a *attempt) accepts(i int) bool {
	return a.held != gap.None && (i == gap.None || a.in.Allows(i, a.jobs[a.held]) && !a.has(i, a.jobs[a.held]))
}

// placesOf returns the places that agent i has, or with None those that wait.
func (a *attempt) placesOf(i int) []int {
	var places []int
	for place, agent := range a.assignment {
		if agent == i && a.in.Need(a.jobs[place]) > 0 {
			places = append(places, place)
		}
	}
	return places
}

// give puts the job in hand with an agent, and moves the focus on to the next job that waits.
func (b *Board) give(a *attempt, i int) {
	if !a.accepts(i) {
		return
	}
	a.assignment[a.held] = i
	next := placeID(i, a.jobs[a.held])
	if waiting := a.placesOf(gap.None); len(waiting) > 0 && i != gap.None {
		next = placeID(gap.None, a.jobs[waiting[0]])
	}
	a.held = gap.None
	b.screen.Focus(next)
}

// placeID names the button of job j in agent i's lane, or with None among those that wait.
func placeID(i, j int) string { return fmt.Sprint("job-", j, "-lane-", i+1) }

func (b *Board) findOptimum(a *attempt) {
	job := b.workspace.Current().Job(request.Options{Seed: 1, Seconds: optimumSeconds})
	b.task.Start(job, nil, func(answer *worker.Answer, err error) {
		a.optimum = answer
		a.fault = err
	})
}

// improver returns the algorithm that goes on from the attempt: the chosen one, if it is a search that takes a start,
// else a tabu search if one applies.
func (b *Board) improver(in *gap.Instance) string {
	chosen := b.settings.Algorithm()
	if chosen.Family != solve.DefaultFamily && chosen.ID != "mth" && chosen.WhyNot(in) == "" {
		return chosen.ID
	}
	for _, id := range []string{"ts1", "bottleneck-ts"} {
		if form.Algorithm(id).WhyNot(in) == "" {
			return id
		}
	}
	return settings.DefaultAlgorithm
}

func (b *Board) improve(a *attempt) {
	if id := b.improver(a.in); id != b.settings.Get().Algorithm {
		b.settings.Choose(id)
	}
	b.runner.SolveFrom(a.assignment)
}
