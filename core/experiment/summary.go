package experiment

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// Reference is the value that a subject's deviations are measured from.
type Reference struct {
	Value float64
	// Kind is one of the constants below, or empty if no run found a solution.
	Kind string

	maximise bool
}

// The kinds of reference.
const (
	ProvedOptimum = "a proved optimum"
	BestKnown     = "a best known value"
	BestSeen      = "the best value seen"
)

// Deviation returns how much worse a value is, in per cent of the reference. From a reference of 0 it is the difference times 100.
func (r Reference) Deviation(value float64) float64 {
	worse := value - r.Value
	if r.maximise {
		worse = r.Value - value
	}
	if r.Value == 0 {
		return 100 * worse
	}
	return 100 * worse / math.Abs(r.Value)
}

// Row sums up one variant.
type Row struct {
	Variant Variant
	Runs    int
	// Deviations holds those of the runs with a solution, in rising order.
	Deviations []float64
	// Hits counts the runs that reached the reference, and Solved the subjects where some run did.
	Hits, Solved int
	// ToBest, in the study's unit, and Seconds are medians.
	ToBest, Seconds float64
}

// Mean returns the mean deviation of the runs with a solution, or NaN.
func (r Row) Mean() float64 { return mean(r.Deviations) }

// Summary is what a study's finished runs come to.
type Summary struct {
	Study *Study
	// Runs holds the finished runs.
	Runs       []Run
	References []Reference
	Rows       []Row
}

// Summarise sums up the runs that have a result.
func (s *Study) Summarise(runs []Run) *Summary {
	sum := &Summary{Study: s, Runs: slices.DeleteFunc(slices.Clone(runs), func(r Run) bool { return r.Result == nil })}
	sum.findReferences()
	toBest, seconds, solved := make([][]float64, len(s.Variants)), make([][]float64, len(s.Variants)), map[[2]int]bool{}
	sum.Rows = make([]Row, len(s.Variants))
	for _, run := range sum.Runs {
		row := &sum.Rows[run.Variant]
		row.Runs++
		seconds[run.Variant] = append(seconds[run.Variant], run.Result.Seconds)
		deviation, found := sum.Deviation(run)
		if !found {
			continue
		}
		row.Deviations, toBest[run.Variant] = append(row.Deviations, deviation), append(toBest[run.Variant], s.toBest(run.Result))
		if pair := [2]int{run.Variant, run.Subject}; deviation <= 0 {
			if row.Hits++; !solved[pair] {
				solved[pair] = true
				row.Solved++
			}
		}
	}
	for at := range sum.Rows {
		row := &sum.Rows[at]
		slices.Sort(row.Deviations)
		slices.Sort(toBest[at])
		slices.Sort(seconds[at])
		row.Variant, row.ToBest, row.Seconds = s.Variants[at], Quantile(toBest[at], 0.5), Quantile(seconds[at], 0.5)
	}
	return sum
}

func (s *Study) toBest(result *solve.Result) float64 {
	if s.CountIterations && len(result.Trace) > 0 {
		return float64(result.Trace[len(result.Trace)-1].Iteration)
	}
	return result.SecondsToBest
}

func (s *Summary) findReferences() {
	s.References = make([]Reference, len(s.Study.Subjects))
	for at, subject := range s.Study.Subjects {
		r := &s.References[at]
		if r.maximise = subject.Instance.Maximises(); subject.BestKnown != nil {
			r.Value, r.Kind = subject.BestKnown.Float(), map[bool]string{true: ProvedOptimum, false: BestKnown}[subject.Proved]
		}
	}
	for _, run := range s.Runs {
		switch r, result := &s.References[run.Subject], run.Result; {
		case result.Objective == nil || r.Kind == ProvedOptimum:
		case result.Status == solve.Optimal:
			r.Value, r.Kind = result.Objective.Float(), ProvedOptimum
		case r.Kind == "" || r.Deviation(result.Objective.Float()) < 0:
			r.Value, r.Kind = result.Objective.Float(), BestSeen
		}
	}
}

// Deviation returns a finished run's deviation in per cent, if it found a solution.
func (s *Summary) Deviation(run Run) (float64, bool) {
	if run.Result.Objective == nil {
		return 0, false
	}
	return s.References[run.Subject].Deviation(run.Result.Objective.Float()), true
}

// deviationRange returns the least interval that holds 0 and the deviation of every run with a solution.
func (s *Summary) deviationRange() (best, worst float64) {
	for _, run := range s.Runs {
		if deviation, found := s.Deviation(run); found {
			best = min(best, deviation)
			worst = max(worst, deviation)
		}
	}
	return best, worst
}

// Basis says what the deviations are measured from.
func (s *Summary) Basis() string {
	var parts []string
	for _, kind := range []string{ProvedOptimum, BestKnown, BestSeen} {
		count := 0
		for _, r := range s.References {
			if r.Kind == kind {
				count++
			}
		}
		if count > 0 {
			parts = append(parts, kind+" on "+gap.Count(count, "instance"))
		}
	}
	if parts == nil {
		return "No run has found a solution."
	}
	basis := "Deviation is measured from " + strings.Join(parts, ", and from ") + "."
	if slices.ContainsFunc(s.Study.Subjects, func(subject Subject) bool { return subject.Instance.IsMaxMin() }) {
		basis += " Each max-min run measures λ against its own payoff table, so λ compares only roughly."
	}
	return basis
}

// Table returns a header and a row per variant.
func (s *Summary) Table() [][]string {
	rows := [][]string{{"Algorithm", "Best", "Mean", "Worst", "Runs at reference", "Instances solved", "No solution", "Time to best"}}
	for _, row := range s.Rows {
		toBest := "–"
		if len(row.Deviations) > 0 && s.Study.CountIterations {
			toBest = gap.Count(int(row.ToBest), "iteration")
		} else if len(row.Deviations) > 0 {
			toBest = solve.Duration(row.ToBest)
		}
		rows = append(rows, []string{
			row.Variant.String(), Percent(Quantile(row.Deviations, 0)), Percent(row.Mean()), Percent(Quantile(row.Deviations, 1)),
			fmt.Sprintf("%d of %d", row.Hits, row.Runs), fmt.Sprintf("%d of %d", row.Solved, len(s.References)), strconv.Itoa(row.Runs - len(row.Deviations)), toBest,
		})
	}
	return rows
}

// Percent writes a deviation.
func Percent(deviation float64) string {
	if math.IsNaN(deviation) {
		return "–"
	}
	return fmt.Sprintf("%.3f%%", deviation)
}

func mean(values []float64) float64 {
	total := 0.0
	for _, value := range values {
		total += value
	}
	return total / float64(len(values))
}

// Quantile interpolates in a sorted list, and returns NaN for an empty one.
func Quantile(sorted []float64, share float64) float64 {
	if len(sorted) == 0 {
		return math.NaN()
	}
	place := float64(share * float64(len(sorted)-1))
	low, high := sorted[int(place)], sorted[int(math.Ceil(place))]
	if low == high {
		return low
	}
	return low + float64((place-math.Floor(place))*(high-low))
}
