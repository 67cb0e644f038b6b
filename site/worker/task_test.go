package worker_test

import (
	"errors"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/request"
	"gaplab/site/worker"
)

// remote is a worker whose messages the test sends.
type remote struct {
	progress func(*solve.Result)
	done     func(*solve.Result, error)
	stopped  bool
}

func (r *remote) Cores() int { return 1 }

func (r *remote) Solve(
	_ string, _ request.Options, progress func(*solve.Result), done func(*solve.Result, error),
) func() {
	*r = remote{progress: progress, done: done}
	return func() { r.stopped = true }
}

func pinnedJob() worker.Job {
	in := gap.New(2, 2)
	in.Cost = gap.Matrix{{1, 2}, {30, 40}}
	in.Pinned = []int{0, gap.None}
	return worker.Job{Instance: in}
}

func trueResult() *solve.Result {
	optimum := gap.Amount(3)
	return &solve.Result{Status: solve.Optimal, Objective: &optimum, Bound: &optimum, Assignment: gap.Assignment{0, 0}}
}

func TestEveryKindOfFalseResultIsRefused(t *testing.T) {
	for name, spoil := range map[string]func(*solve.Result){
		"a broken rule": func(r *solve.Result) {
			r.Assignment[0] = 1
			*r.Objective = 32
		},
		"another objective": func(r *solve.Result) { r.Assignment[1] = 1 },
		"another size":      func(r *solve.Result) { r.Assignment = r.Assignment[:1] },
		"an unknown agent":  func(r *solve.Result) { r.Assignment[1] = 2 },
		"no assignment":     func(r *solve.Result) { r.Assignment = nil },
		"no objective":      func(r *solve.Result) { r.Objective = nil },
		"a beaten bound":    func(r *solve.Result) { r.Bound = new(gap.Amount(4)) },
	} {
		for _, asProgress := range []bool{false, true} {
			var (
				r     remote
				fault error
			)
			task := worker.NewTask(&r)
			shown := func(*worker.Answer) { t.Errorf("%s is shown as progress", name) }
			task.Start(pinnedJob(), shown, func(_ *worker.Answer, err error) { fault = err })
			result := trueResult()
			spoil(result)
			if asProgress {
				r.progress(result)
				result = trueResult()
			}
			r.done(result, nil)
			if !errors.Is(fault, worker.ErrFailedCheck) || task.Busy() || r.stopped != asProgress {
				t.Errorf("%s gives %v", name, fault)
			}
		}
	}
}

func TestOnlyTheLatestJobIsHeard(t *testing.T) {
	var (
		r     remote
		heard []*worker.Answer
	)
	task := worker.NewTask(&r)
	hear := func(answer *worker.Answer, _ error) { heard = append(heard, answer) }
	task.Start(pinnedJob(), nil, hear)
	first := r
	task.Start(pinnedJob(), nil, hear)
	first.done(trueResult(), nil)
	if len(heard) > 0 || !task.Busy() {
		t.Fatal("an abandoned job is heard")
	}
	r.done(trueResult(), nil)
	if len(heard) != 1 || heard[0].Evaluation.Objective != 3 {
		t.Errorf("the answers are %v", heard)
	}
}
