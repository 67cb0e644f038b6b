package experiment

import (
	"fmt"
	"math"
	"slices"
)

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
