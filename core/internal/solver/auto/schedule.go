package auto

import (
	"math"

	"gaplab/core/internal/search"
)

// schedule runs its stages in order, and then its tasks in turns.
type schedule struct {
	run    *search.Run
	stages []stage
	tasks  []*task
}

// stage is a part of the preparation. It is repeated until it reports that it is done.
type stage func() (done bool)

// task is work that goes on for as long as the run does.
type task struct {
	// share returns its part of the work just now.
	share   func() float64
	advance func()
	// used is the work of its turns, each divided by the share that it had at the time.
	used float64
	// favouredUntil is the run's work until which it has a bonus for having improved the incumbent.
	favouredUntil int64
}

// retire ends a task's turns.
func (t *task) retire() { t.used = math.Inf(1) }

// always returns a share that never changes.
func always(share float64) func() float64 { return func() float64 { return share } }

func (s *schedule) addStage(next stage) { s.stages = append(s.stages, next) }

// addStep adds a stage of one iteration.
func (s *schedule) addStep(do func()) {
	s.addStage(func() bool {
		do()
		return true
	})
}

func (s *schedule) addTask(share func() float64, advance func()) *task {
	t := &task{share: share, advance: advance}
	s.tasks = append(s.tasks, t)
	return t
}

// Advance implements Solver.
func (s *schedule) Advance() {
	if len(s.stages) > 0 {
		if s.stages[0]() {
			s.stages = s.stages[1:]
		}
		return
	}
	next := s.tasks[0]
	for _, t := range s.tasks {
		if t.used < next.used {
			next = t
		}
	}
	s.giveTurn(next)
}

func (s *schedule) giveTurn(t *task) {
	run := s.run
	work, cost := run.Work, run.Best.Cost
	t.advance()
	if run.Best.Cost < cost {
		for _, other := range s.tasks {
			other.favouredUntil = 0
		}
		t.favouredUntil = successSpan * run.Work
	}
	share := t.share()
	if run.Work < t.favouredUntil {
		share = max(share, successShare)
	}
	t.used += float64(run.Work-work+turnWork) / share
}
