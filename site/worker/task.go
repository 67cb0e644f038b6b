// Package worker is the page's only way to a solver. It checks every answer against the page's own instance.
package worker

import (
	"gaplab/core/gap"
	"gaplab/site/platform"
	"gaplab/site/request"
)

// Job is one solve.
type Job struct {
	// Text is what the worker reads, with the answers in Options.
	Text    string
	Options request.Options
	// Instance is what the page means by that text. Answers are checked against it.
	Instance *gap.Instance
}

// Task runs one job at a time. Whatever an earlier job still reports is dropped.
type Task struct {
	workers platform.Workers
	// running is nil while there is no job.
	running *attempt
}

type attempt struct{ stop func() }

// NewTask returns a task with no job.
func NewTask(workers platform.Workers) *Task { return &Task{workers: workers} }

// Start abandons the job at hand for another. progress may be nil.
// An answer that fails the check, even as progress, ends the job with an error.
func (t *Task) Start(job Job, progress func(*Answer), done func(*Answer, error)) {
	start(t, job, t.workers.Solve, check, progress, done)
}

// start asks the workers for replies of type R, and passes them on as answers of type A once they are checked.
func start[R, A any](
	t *Task, job Job, ask func(string, request.Options, func(R), func(R, error)) func(),
	check func(Job, R) (*A, error), progress func(*A), done func(*A, error),
) {
	t.Abandon()
	this := &attempt{}
	t.running = this
	onProgress := func(result R) {
		if t.running != this || progress == nil {
			return
		}
		answer, err := check(job, result)
		if err != nil {
			t.Abandon()
			done(nil, err)
			return
		}
		progress(answer)
	}
	onDone := func(result R, err error) {
		if t.running != this {
			return
		}
		t.running = nil
		if err != nil {
			done(nil, err)
			return
		}
		done(check(job, result))
	}
	this.stop = ask(job.Text, job.Options, onProgress, onDone)
}

// Busy reports whether a job has yet to end.
func (t *Task) Busy() bool { return t.running != nil }

// Stop asks the job to end, with its best so far.
func (t *Task) Stop() {
	if t.running != nil {
		t.running.stop()
	}
}

// Abandon ends the job without hearing its result.
func (t *Task) Abandon() {
	t.Stop()
	t.running = nil
}
