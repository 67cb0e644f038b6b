package experiment

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"gaplab/core/solve"
)

// Factor is a parameter and the values to try.
type Factor struct {
	Name   string   `json:"name"`
	Levels []string `json:"levels"`
}

// Design is a tuning: a sweep of one factor over any levels, or an orthogonal array for 2 to 13 factors of three levels.
type Design struct {
	// Base gives the algorithm, and the parameters that stay fixed.
	Base    Variant
	Factors []Factor
}

// Factors returns an algorithm's parameters at their suggested levels.
func Factors(algorithm *solve.Algorithm) (factors []Factor) {
	for _, p := range algorithm.Parameters {
		factors = append(factors, Factor{p.Name, slices.Clone(p.Levels)})
	}
	return factors
}

// OrthogonalArray returns L9 for up to four factors and L27 for up to 13, with levels counted from 0.
// Each row is a vector over the integers modulo 3, and each column a linear form of it, in Taguchi's order.
func OrthogonalArray(factors int) [][]int {
	forms := [][3]int{{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, 1, 0}, {0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {0, 1, 1}, {1, 1, 1}, {2, 1, 1}, {0, 2, 1}, {1, 2, 1}, {2, 2, 1}}
	var rows [][]int
	for number := range 27 {
		if factors <= 4 && number%3 != 0 {
			continue
		}
		row := make([]int, factors)
		for column, form := range forms[:factors] {
			row[column] = (form[0]*(number/9) + form[1]*(number/3%3) + form[2]*(number%3)) % 3
		}
		rows = append(rows, row)
	}
	return rows
}

// Check reports what is wrong with the design.
func (d Design) Check() error {
	if len(d.Factors) < 1 || len(d.Factors) > 13 {
		return errors.New("a tuning needs from 1 to 13 parameters")
	}
	for at, f := range d.Factors {
		switch {
		case slices.ContainsFunc(d.Factors[:at], func(other Factor) bool { return other.Name == f.Name }):
			return fmt.Errorf("%s is listed twice", f.Name)
		case len(d.Factors) > 1 && len(f.Levels) != 3:
			return fmt.Errorf("%s has %d levels, but an orthogonal array needs three of each; a sweep of one parameter takes any number", f.Name, len(f.Levels))
		case len(f.Levels) < 2:
			return fmt.Errorf("%s needs at least two levels", f.Name)
		}
	}
	return nil
}

func (d Design) array() (rows [][]int) {
	if len(d.Factors) > 1 {
		return OrthogonalArray(len(d.Factors))
	}
	for level := range d.Factors[0].Levels {
		rows = append(rows, []int{level})
	}
	return rows
}

func (d Design) variant(levels []int) Variant {
	v := Variant{Algorithm: d.Base.Algorithm, Parameters: map[string]string{}}
	maps.Copy(v.Parameters, d.Base.Parameters)
	for at, f := range d.Factors {
		v.Parameters[f.Name] = f.Levels[levels[at]]
	}
	return v
}

// Variants returns a checked design's trials.
func (d Design) Variants() (variants []Variant) {
	for _, levels := range d.array() {
		variants = append(variants, d.variant(levels))
	}
	return variants
}

// Effect is a factor's row of the response table.
type Effect struct {
	Factor
	// Ratios holds the mean signal-to-noise ratio at each level, in decibels. Higher is better.
	Ratios []float64
	Best   int
	// Delta is the spread of the ratios, and Rank its place among the factors, from 1.
	Delta float64
	Rank  int
}

// SignalToNoise is Taguchi's ratio for "smaller is better": −10 log₁₀ of the mean square.
func SignalToNoise(responses []float64) float64 {
	squares := make([]float64, len(responses))
	for at, y := range responses {
		squares[at] = y * y
	}
	return -10 * math.Log10(mean(squares))
}

// unsolvedFactor is the response of a run without a solution, as a multiple of the worst response of a run with one.
const unsolvedFactor = 2

// response is 1 plus a deviation as a share. A run that beats its reference counts as reaching it,
// since the signal-to-noise ratio squares the response and so needs it to be positive.
func response(deviation float64) float64 { return 1 + max(0, deviation)/100 }

// trialRatios returns the signal-to-noise ratio of each trial.
func trialRatios(s *Summary, trials int) []float64 {
	_, worst := s.deviationRange()
	responses := make([][]float64, trials)
	for _, run := range s.Runs {
		y := unsolvedFactor * response(worst)
		if deviation, found := s.Deviation(run); found {
			y = response(deviation)
		}
		responses[run.Variant] = append(responses[run.Variant], y)
	}
	ratios := make([]float64, trials)
	for trial := range ratios {
		ratios[trial] = SignalToNoise(responses[trial])
	}
	return ratios
}

// effect returns a factor's effect, without its rank.
func (d Design) effect(factor int, ratios []float64) Effect {
	e := Effect{Factor: d.Factors[factor]}
	byLevel := make([][]float64, len(e.Levels))
	for trial, levels := range d.array() {
		level := levels[factor]
		byLevel[level] = append(byLevel[level], ratios[trial])
	}
	for _, list := range byLevel {
		e.Ratios = append(e.Ratios, mean(list))
	}
	highest := slices.Max(e.Ratios)
	// The highest is NaN, and so not found, while a trial has no runs.
	e.Best = max(0, slices.Index(e.Ratios, highest))
	e.Delta = highest - slices.Min(e.Ratios)
	return e
}

// Effects analyses a study of the design's variants, and returns the best level of each factor as a variant.
//
// A run's response is 1 plus its deviation as a share. On one instance that ranks levels as the objective itself
// would, and it lets instances of any size and sense count alike. The response of a run without a solution is twice
// the worst in the study, so a level that never solves is behind every level that does.
func (d Design) Effects(s *Summary) ([]Effect, Variant) {
	ratios := trialRatios(s, len(d.array()))
	effects := make([]Effect, len(d.Factors))
	best := make([]int, len(d.Factors))
	for at := range effects {
		effects[at] = d.effect(at, ratios)
		best[at] = effects[at].Best
	}
	for at := range effects {
		effects[at].Rank = 1
		for _, other := range effects {
			if other.Delta > effects[at].Delta {
				effects[at].Rank++
			}
		}
	}
	return effects, d.variant(best)
}

// Confirmation returns the variants of the confirming run: the best levels, and what they would replace.
func (d Design) Confirmation(best Variant) []Variant {
	best.Label = best.Algorithm + " tuned"
	return []Variant{best, d.Base}
}

// ResponseTable returns a header and a row per factor.
func ResponseTable(effects []Effect) [][]string {
	header := []string{"Parameter"}
	for level := range effects[0].Levels {
		header = append(header, fmt.Sprint("Level ", level+1))
	}
	rows := [][]string{append(header, "Delta", "Rank", "Best")}
	for _, e := range effects {
		row := []string{e.Name}
		for level, ratio := range e.Ratios {
			row = append(row, fmt.Sprintf("%.4f (%s)", ratio+0, e.Levels[level]))
		}
		rows = append(rows, append(row, fmt.Sprintf("%.4f", e.Delta), fmt.Sprint(e.Rank), e.Levels[e.Best]))
	}
	return rows
}
