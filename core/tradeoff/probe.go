package tradeoff

import (
	"context"
	"errors"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

const (
	// mostSlices is how long a probe in a long stretch may go on.
	mostSlices = 16
	// progressSlack is half the time between a solver's reports, at one of which such a probe is ended.
	progressSlack = 50 * time.Millisecond
)

var errHugeLoad = errors.New("the largest load is past the limit of 10¹² for an amount: use a larger unit")

// probe solves within a cap, learns what it can, and reports whether that includes a plan.
func (s *search) probe(limit int64) (found bool, err error) {
	in := s.measure.in
	if limit != noCap {
		in = s.measure.capped(gap.Amount(limit) * s.step)
	}
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	before := s.within(limit)
	options := s.solveOptions(s.startWithin(limit))
	if s.isTimed() {
		s.keepToSlice(&options, limit, cancel)
	}
	result, err := solve.Solve(ctx, in, options)
	if err != nil {
		return false, err
	}
	if result.Stop == solve.TimeLimit || result.Stop == solve.Cancelled {
		s.cutShort++
	}
	if limit == noCap && before == nil {
		s.reason = result.Reason
		// A slice that is much shorter than the wait for the first plan would find nothing.
		s.slice = max(s.slice, s.elapsed()/2)
	}
	err = s.learn(limit, result)
	return s.within(limit) != before, err
}

// keepToSlice limits a probe's time, and learns from its progress.
// The first may overrun until it has a plan, and one in a long stretch until it has a new one or little hope.
func (s *search) keepToSlice(options *solve.Options, limit int64, cancel func()) {
	most, before := s.slice, s.within(limit)
	switch {
	case len(s.plans) == 0:
		most = s.options.TimeLimit
	case options.Start == nil && before != nil:
		most = mostSlices * s.slice
	}
	options.TimeLimit = min(most, s.timeLeft())
	end := s.elapsed() + s.slice - progressSlack
	options.OnProgress = func(result *solve.Result) {
		// A fault shows again in the last result.
		_ = s.learn(limit, result)
		isDone := s.within(limit) != before || result.Objective != nil && !s.leavesRoom(limit)
		if most > s.slice && isDone && s.elapsed() >= end {
			cancel()
		}
	}
}

func (s *search) solveOptions(start *plan) solve.Options {
	o := s.options
	options := solve.Options{
		Algorithm: o.Algorithm, Parameters: o.Parameters, Seed: o.Seed, Workers: o.Workers, Iterations: o.Iterations,
	}
	if start != nil {
		options.Start = start.result.ByPlace(s.measure.in)
	}
	if o.Pause != nil {
		options.Team = &solve.Team{Trade: func(gap.Assignment) []gap.Assignment {
			o.Pause()
			return nil
		}}
	}
	return options
}

// signed turns an objective into a cost, and back.
func (s *search) signed(value gap.Amount) gap.Amount {
	if s.measure.in.Maximises() {
		return -value
	}
	return value
}

// learn adds the plan and the bound of a result within a cap to the front.
func (s *search) learn(limit int64, result *solve.Result) error {
	switch {
	case result.Status == solve.Infeasible:
		s.addFloor(limit, noPlan)
	case result.Bound != nil:
		s.news = s.addFloor(limit, s.signed(*result.Bound)) || s.news
	}
	return s.learnPlan(result)
}

// learnPlan adds a result's plan, if it has one, at what it comes to in the instance itself.
func (s *search) learnPlan(result *solve.Result) error {
	defer s.report()
	if result.Objective == nil {
		return nil
	}
	checked, err := result.Check(s.measure.in)
	if err != nil {
		return err
	}
	load := s.measure.Largest(checked)
	if load > gap.MaxAmount {
		return errHugeLoad
	}
	kept := *result
	kept.Trace, kept.State = nil, solve.State{}
	kept.Objective = new(checked.Objective)
	if kept.FuzzyCost != nil {
		kept.FuzzyCost = new(checked.Total)
	}
	s.news = s.addPlan(&plan{load: int64(load / s.step), cost: s.signed(checked.Objective), result: &kept}) || s.news
	return nil
}
