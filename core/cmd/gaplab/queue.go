package main

import (
	"fmt"
	"sync"
	"time"

	"gaplab/core/experiment"
	"gaplab/core/solve"
)

// noteInterval is the least time between two lines of progress in a log that is not a terminal.
const noteInterval = 5 * time.Second

// runQueue hands out a study's runs to goroutines, and reports their progress.
type runQueue struct {
	console *console
	runs    []*experiment.Run
	started time.Time

	// lock guards the fields below, and the output.
	lock        sync.Mutex
	taken, done int
	noted       time.Time
	errs        []error
}

func newRunQueue(c *console, runs []*experiment.Run) *runQueue {
	now := time.Now()
	return &runQueue{console: c, runs: runs, started: now, noted: now}
}

// next returns a run to do, or nil if there are no more, one has failed or the command is interrupted.
func (q *runQueue) next() *experiment.Run {
	q.lock.Lock()
	defer q.lock.Unlock()
	if q.taken == len(q.runs) || q.errs != nil || q.console.ctx.Err() != nil {
		return nil
	}
	q.taken++
	return q.runs[q.taken-1]
}

func (q *runQueue) fail(err error) {
	q.lock.Lock()
	defer q.lock.Unlock()
	q.errs = append(q.errs, err)
}

// finish counts a run as done. It calls record under the lock, so that lines of output do not mix.
func (q *runQueue) finish(record func() error) {
	q.lock.Lock()
	defer q.lock.Unlock()
	if err := record(); err != nil {
		q.errs = append(q.errs, err)
	}
	q.done++
	secondsLeft := time.Since(q.started).Seconds() * float64(len(q.runs)-q.done) / float64(q.done)
	progress := fmt.Sprintf("%d of %d runs, about %s left", q.done, len(q.runs), solve.Duration(secondsLeft))
	q.console.progressf("%s", progress)
	if !q.console.terminal && time.Since(q.noted) > noteInterval {
		q.noted = time.Now()
		q.console.notef("%s", progress)
	}
}
