package worker_test

import (
	"errors"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
	"gaplab/site/request"
	"gaplab/site/worker"
)

// Tradeoff never answers.
func (r *remote) Tradeoff(string, request.Options, func(*tradeoff.Curve), func(*tradeoff.Curve, error)) func() {
	return func() {}
}

// curveRemote answers at once with a given curve.
type curveRemote struct {
	remote
	curve *tradeoff.Curve
}

func (r *curveRemote) Tradeoff(
	_ string, _ request.Options, _ func(*tradeoff.Curve), done func(*tradeoff.Curve, error),
) func() {
	done(r.curve, nil)
	return func() {}
}

func TestEveryKindOfFalseCurveIsRefused(t *testing.T) {
	for name, spoil := range map[string]func([]tradeoff.Point){
		"":                func([]tradeoff.Point) {},
		"a broken rule":   func(p []tradeoff.Point) { p[0].Assignment, *p[0].Objective = gap.Assignment{1, 0}, 32 },
		"a false cost":    func(p []tradeoff.Point) { *p[0].Objective = 40 },
		"a false load":    func(p []tradeoff.Point) { p[1].Load = 3 * gap.One },
		"no plan":         func(p []tradeoff.Point) { p[0].Result = solve.Result{} },
		"the wrong order": slices.Reverse[[]tradeoff.Point],
		"a repeat":        func(p []tradeoff.Point) { p[0] = p[1] },
	} {
		shared := solve.Result{Status: solve.Feasible, Objective: new(gap.Amount(41)), Assignment: gap.Assignment{0, 1}}
		points := []tradeoff.Point{{Load: gap.One, Result: shared}, {Load: 2 * gap.One, Result: *trueResult()}}
		spoil(points)
		var (
			got *worker.Curve
			err error
		)
		task := worker.NewTask(&curveRemote{curve: &tradeoff.Curve{Points: points}})
		task.StartCurve(pinnedJob(), nil, func(curve *worker.Curve, fault error) { got, err = curve, fault })
		if isTrue := name == ""; errors.Is(err, worker.ErrFailedCheck) == isTrue || (got != nil) != isTrue {
			t.Errorf("%q gives %v, %v", name, got, err)
		}
	}
}
