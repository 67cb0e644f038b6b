package lagrange

import "math"

// TargetSchedule raises a target so that each search takes a few times the work of the one before,
// whatever the scale of the costs. The zero value is ready for use.
type TargetSchedule struct {
	// Work is that of the latest search, for the caller to count.
	Work int64

	previousWork int64
	step         int64
}

// Next returns a target from low to high. firstStep is a guess at how far above low the first should be.
func (s *TargetSchedule) Next(low, high int64, firstStep float64) int64 {
	switch {
	case s.step == 0:
		s.step = int64(max(1, min(firstStep, float64(high-low)/firstTargetDivisor)))
	case s.Work < slowWorkGrowth*s.previousWork || s.previousWork == 0:
		s.step = 2 * min(s.step, math.MaxInt64/4)
	case s.Work > fastWorkGrowth*s.previousWork:
		s.step = max(1, s.step/2)
	}
	s.previousWork = s.Work
	s.Work = 0
	return low + min(high-low, s.step-1)
}

// SearchesLeft estimates how many more searches a gap will take.
func (s *TargetSchedule) SearchesLeft(gap int64) int64 { return gap / max(1, s.step) }
