package tradeoff

import (
	"time"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

const (
	// Reports are reportInterval apart, or reportPerPlace for each place in their plans if that is longer,
	// since a page must decode and check them all.
	reportInterval = 100 * time.Millisecond
	reportPerPlace = 10 * time.Microsecond
)

// report tells the caller of the curve so far, if it has changed and is due.
func (s *search) report() {
	if s.options.OnProgress == nil || !s.news || len(s.plans) == 0 || s.elapsed() < s.nextReport {
		return
	}
	curve := s.curve("")
	s.options.OnProgress(curve)
	s.news = false
	places := len(curve.Points) * s.measure.in.PlaceCount()
	s.nextReport = s.elapsed() + max(reportInterval, time.Duration(places)*reportPerPlace)
}

// curve returns what is known. The stop is why the search has ended, or "".
func (s *search) curve(stop solve.Stop) *Curve {
	c := &Curve{
		Points:  []Point{},
		By:      s.measure.Name(),
		Status:  solve.Feasible,
		Seconds: float64(s.elapsed().Microseconds()) / 1e6,
		Stop:    stop,
	}
	plans := s.shown()
	for _, p := range plans {
		c.Points = append(c.Points, s.point(p, stop))
	}
	switch {
	case len(plans) == 0 && s.isSettled(noCap):
		c.Status, c.Complete, c.Reason = solve.Infeasible, true, s.reason
	case len(plans) == 0:
		c.Status, c.Reason = solve.Unknown, s.reason
	case s.isProved(plans) && len(s.plans) > MaxPoints:
		c.Status = solve.Optimal
	case s.isProved(plans) && s.isWhole():
		c.Status, c.Complete = solve.Optimal, true
	}
	if stop != "" && (c.Status == solve.Optimal || c.Status == solve.Infeasible) {
		c.Stop = solve.Proved
	}
	return c
}

// point returns a plan with the best bound that any probe has given for its load.
func (s *search) point(p *plan, stop solve.Stop) Point {
	point := Point{Load: s.step * gap.Amount(p.load), Result: *p.result}
	point.Status, point.Stop, point.Bound = solve.Feasible, stop, nil
	if bound := s.bound(p.load); bound != noBound {
		point.Bound = new(s.signed(bound))
	}
	if s.isSettled(p.load) {
		point.Status, point.Stop = solve.Optimal, solve.Proved
	}
	return point
}
