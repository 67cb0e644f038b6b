package experiment

import (
	"math"
	"slices"

	"gaplab/core/solve"
)

const (
	// leastSeconds keeps a time of zero on a logarithmic axis.
	leastSeconds = 1e-4
	// curveSteps is the number of intervals of a convergence curve.
	curveSteps = 40
	// overshoot puts a curve's last moment just past the end of the longest run, whatever the rounding.
	overshoot = 1.0001
)

// Clock reads a trace point's place on a chart's axis.
type Clock func(solve.Point) float64

// BySeconds is the clock of time.
func BySeconds(p solve.Point) float64 { return max(p.Seconds, leastSeconds) }

// ByIterations is the clock of iterations.
func ByIterations(p solve.Point) float64 { return float64(max(p.Iteration, 1)) }

// Band is the quartiles of a variant's deviation at one moment.
// A quartile is +Inf while too few runs have a solution.
type Band struct{ At, Low, Median, High float64 }

// Convergence returns a variant's quartiles at moments spread evenly on a logarithmic scale.
func (s *Summary) Convergence(variant int, clock Clock) (bands []Band) {
	first, last := s.span(clock)
	if first > last {
		return nil
	}
	var deviations []float64
	for step := range curveSteps + 1 {
		at := first * math.Pow(last/first*overshoot, float64(step)/curveSteps)
		deviations = deviations[:0]
		for _, run := range s.Runs {
			if run.Variant == variant {
				deviations = append(deviations, s.deviationAt(run, clock, at))
			}
		}
		slices.Sort(deviations)
		bands = append(bands, Band{
			At:     at,
			Low:    Quantile(deviations, 0.25),
			Median: Quantile(deviations, 0.5),
			High:   Quantile(deviations, 0.75),
		})
	}
	return bands
}

// span returns when the earliest trace starts and the last run with a trace ends. Without a trace, first is +Inf.
func (s *Summary) span(clock Clock) (first, last float64) {
	first = math.Inf(1)
	for _, run := range s.Runs {
		result := run.Result
		if len(result.Trace) > 0 {
			first = min(first, clock(result.Trace[0]))
			last = max(last, clock(solve.Point{Seconds: result.Seconds, Iteration: result.Iterations}))
		}
	}
	return first, last
}

func (s *Summary) deviationAt(run Run, clock Clock, at float64) float64 {
	for _, p := range slices.Backward(run.Result.Trace) {
		if p.Best != nil && clock(p) <= at {
			return s.References[run.Subject].Deviation(*p.Best)
		}
	}
	return math.Inf(1)
}

// TimesToTarget returns, in rising order, when each of a variant's runs first came within a deviation.
// Runs that never did are left out.
func (s *Summary) TimesToTarget(variant int, clock Clock, deviation float64) (times []float64) {
	for _, run := range s.Runs {
		if run.Variant != variant {
			continue
		}
		at := slices.IndexFunc(run.Result.Trace, func(p solve.Point) bool {
			return p.Best != nil && s.References[run.Subject].Deviation(*p.Best) <= deviation
		})
		if at >= 0 {
			times = append(times, clock(run.Result.Trace[at]))
		}
	}
	slices.Sort(times)
	return times
}
