package tradeoff

import (
	"cmp"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

const (
	// fairestSlices is how many slices the search for the fairest plan gets, since it saves about as many probes.
	fairestSlices = 4
	// A round gives the left end at most one part in leftEndShare of the time left.
	leftEndShare = 4
)

// askAtLeftEnd looks for a fairer plan than any so far, and leaves the rest to the next round once time is short.
func (s *search) askAtLeftEnd(r *round, limit int64) (err error) {
	began := s.elapsed()
	if s.soughtFairest {
		err = s.ask(r, limit)
	} else {
		s.soughtFairest = true
		err = s.seekFairest()
	}
	s.leftEndTime -= s.elapsed() - began
	if s.isTimed() && s.leftEndTime < 0 {
		r.leavesLeftEnd = true
		s.cutShort++
	}
	return err
}

// balanced returns the instance whose optimum is the least largest load, or nil if there is none to be had:
// min-max-load takes neither optional jobs nor opening costs, and a few probes find the least number of jobs.
func (m Measure) balanced() *gap.Instance {
	if m.resource == gap.None {
		return nil
	}
	out := new(*m.in)
	out.Objective = gap.MinMaxLoad
	out.Cost = out.Resources[m.resource].Demand
	out.CostLow, out.CostHigh = nil, nil
	if out.Validate() != nil {
		return nil
	}
	return out
}

// seekFairest looks for the left end of the curve by minimising the largest load, where the algorithm can.
// Costs only distract a probe there, where the difficulty is to find any plan at all.
func (s *search) seekFairest() error {
	in := s.measure.balanced()
	algorithm, err := solve.Find(cmp.Or(s.options.Algorithm, "auto"))
	if err != nil || in == nil || algorithm.WhyNot(in) != "" {
		return err
	}
	options := s.solveOptions(s.plans[0])
	if s.isTimed() {
		options.TimeLimit = min(fairestSlices*s.slice, s.timeLeft())
	}
	result, err := solve.Solve(s.ctx, in, options)
	if err != nil {
		return err
	}
	if bound := result.Bound; bound != nil && *bound > 0 {
		s.addFloor(int64((*bound-1)/s.step), noPlan)
	}
	return s.learnPlan(result)
}
