package experiment

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// noValue fills a cell that has no figure.
const noValue = "–"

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
	finished := slices.DeleteFunc(slices.Clone(runs), func(r Run) bool { return r.Result == nil })
	byVariant := make([][]Run, len(s.Variants))
	for _, run := range finished {
		byVariant[run.Variant] = append(byVariant[run.Variant], run)
	}
	summary := &Summary{Study: s, Runs: finished, References: s.references(finished)}
	summary.Rows = make([]Row, len(s.Variants))
	for at, variant := range s.Variants {
		summary.Rows[at] = summary.row(variant, byVariant[at])
	}
	return summary
}

// row sums up a variant's finished runs.
func (s *Summary) row(variant Variant, runs []Run) Row {
	row := Row{Variant: variant, Runs: len(runs)}
	var toBest, seconds []float64
	solved := map[int]bool{}
	for _, run := range runs {
		seconds = append(seconds, run.Result.Seconds)
		deviation, found := s.Deviation(run)
		if !found {
			continue
		}
		row.Deviations = append(row.Deviations, deviation)
		toBest = append(toBest, s.Study.toBest(run.Result))
		if deviation <= 0 {
			row.Hits++
			solved[run.Subject] = true
		}
	}
	slices.Sort(row.Deviations)
	row.Solved = len(solved)
	row.ToBest = median(toBest)
	row.Seconds = median(seconds)
	return row
}

func (s *Study) toBest(result *solve.Result) float64 {
	if s.CountIterations && len(result.Trace) > 0 {
		return float64(result.Trace[len(result.Trace)-1].Iteration)
	}
	return result.SecondsToBest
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

// Table returns a header and a row per variant.
func (s *Summary) Table() [][]string {
	rows := [][]string{
		{"Algorithm", "Best", "Mean", "Worst", "Runs at reference", "Instances solved", "No solution", "Time to best"},
	}
	for _, row := range s.Rows {
		rows = append(rows, []string{
			row.Variant.String(),
			Percent(Quantile(row.Deviations, 0)),
			Percent(row.Mean()),
			Percent(Quantile(row.Deviations, 1)),
			fmt.Sprintf("%d of %d", row.Hits, row.Runs),
			fmt.Sprintf("%d of %d", row.Solved, len(s.References)),
			strconv.Itoa(row.Runs - len(row.Deviations)),
			s.toBestCell(row),
		})
	}
	return rows
}

func (s *Summary) toBestCell(row Row) string {
	switch {
	case len(row.Deviations) == 0:
		return noValue
	case s.Study.CountIterations:
		return gap.Count(int(row.ToBest), "iteration")
	}
	return solve.Duration(row.ToBest)
}

// Percent writes a deviation.
func Percent(deviation float64) string {
	if math.IsNaN(deviation) {
		return noValue
	}
	return fmt.Sprintf("%.3f%%", deviation)
}
