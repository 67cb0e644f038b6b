package tradeoff

import (
	"cmp"
	"context"
	"errors"
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

const (
	// firstSlices is how many of the first round's slices make up the time limit.
	firstSlices = 300
	// Each round's slices are sliceGrowth times longer. Once an even share of the time left is under lastGrowth times
	// longer, the round takes that, since no later one could do much more.
	sliceGrowth, lastGrowth = 4, 12
)

// Options say how to find a curve. The zero value runs the default solver on the default measure for 10 s at most.
type Options struct {
	// By chooses the load: see [FindMeasure].
	By string
	// Algorithm, Parameters, Seed and Workers are those of each solve.
	Algorithm  string
	Parameters map[string]string
	Seed       uint64
	Workers    int
	// TimeLimit is for the whole curve.
	TimeLimit time.Duration
	// Iterations limits each solve. With no TimeLimit, the curve then repeats exactly.
	Iterations int64
	// OnProgress receives the curve so far whenever it has changed, about ten times a second at most.
	OnProgress func(*Curve)
	// Pause, if set, is called every few hundredths of a second, and there is one worker.
	// It is for a caller that has no other thread to cancel from.
	Pause func()
}

// WhyNot says why an instance has no such curve, or returns "".
func WhyNot(in *gap.Instance) string {
	if in.IsMaxMin() {
		return "the max-min fuzzy model has no curve of cost against fairness, " +
			"since each limit on the load would put λ on another scale; use weighted-mean"
	}
	return ""
}

// Find returns the curve. If the context ends first it returns what it has: an error means bad input.
func Find(ctx context.Context, in *gap.Instance, options Options) (*Curve, error) {
	started := time.Now()
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if reason := WhyNot(in); reason != "" {
		return nil, errors.New(reason)
	}
	if options.TimeLimit < 0 {
		return nil, errors.New("a limit on time cannot be negative")
	}
	measure, err := FindMeasure(in, options.By)
	if err != nil {
		return nil, err
	}
	if options.Iterations == 0 {
		options.TimeLimit = cmp.Or(options.TimeLimit, solve.DefaultTimeLimit)
	}
	s := &search{ctx: ctx, options: options, measure: measure, step: measure.step(), started: started}
	stop, err := s.run()
	if err != nil {
		return nil, err
	}
	return s.curve(stop), nil
}

// search is one call of [Find].
type search struct {
	front
	ctx     context.Context
	options Options
	measure Measure
	step    gap.Amount
	started time.Time

	// slice is the time that a probe gets, and cutShort how many of this round's ran out of it.
	slice    time.Duration
	cutShort int
	// leftEndTime is what this round may still spend on the left end, and soughtFairest whether it has begun.
	leftEndTime   time.Duration
	soughtFairest bool
	// reason is the solver's, if it found no plan without a cap.
	reason string
	// news means that the front has changed since the last report, and nextReport is the earliest time for another.
	news       bool
	nextReport time.Duration
}

func (s *search) elapsed() time.Duration { return time.Since(s.started) }

func (s *search) isTimed() bool { return s.options.TimeLimit > 0 }

// timeLeft is never 0, which to a solver means no limit.
func (s *search) timeLeft() time.Duration { return max(1, s.options.TimeLimit-s.elapsed()) }

// run goes through the rounds, and returns why it ended.
func (s *search) run() (solve.Stop, error) {
	s.slice = max(1, s.options.TimeLimit/firstSlices)
	for {
		if stop, err := s.runRound(); stop != "" || err != nil {
			return stop, err
		}
		switch {
		case s.cutShort > 0:
			s.lengthenSlice()
		case s.options.Iterations > 0:
			return solve.IterationLimit, nil
		default:
			return solve.Finished, nil
		}
	}
}

// runRound returns a stop only if it was interrupted.
func (s *search) runRound() (solve.Stop, error) {
	s.cutShort = 0
	r := newRound(&s.front)
	s.leftEndTime, s.soughtFairest = s.timeLeft()/leftEndShare, false
	for limit, more := r.next(); more; limit, more = r.next() {
		ask := s.ask
		if len(s.plans) > 0 && limit < s.plans[0].load {
			ask = s.askAtLeftEnd
		}
		if err := ask(r, limit); err != nil {
			return "", err
		}
		if stop := s.interruption(); stop != "" {
			return stop, nil
		}
	}
	return "", nil
}

func (s *search) ask(r *round, limit int64) error {
	found, err := s.probe(limit)
	r.note(limit, found)
	return err
}

// interruption returns why the search must end now, or "".
func (s *search) interruption() solve.Stop {
	if s.options.Pause != nil {
		// A quick solve ends before its first pause.
		s.options.Pause()
	}
	switch {
	case s.ctx.Err() != nil:
		return solve.Cancelled
	case s.isTimed() && s.elapsed() >= s.options.TimeLimit:
		return solve.TimeLimit
	}
	return ""
}

func (s *search) lengthenSlice() {
	// The next round needs about one probe for each point and each end.
	probes := min(s.cutShort, min(len(s.plans), MaxPoints)+2)
	even := s.timeLeft() / time.Duration(probes)
	if even < lastGrowth*s.slice {
		s.slice = max(s.slice, even)
	} else {
		s.slice *= sliceGrowth
	}
}
