package experiment_test

import (
	"slices"
	"testing"

	"gaplab/core/experiment"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// farOff lists a reference and a value that is much worse than it, for every sense and sign.
var farOff = []struct {
	name             string
	objective        gap.Objective
	reference, value int
}{
	{name: "at the reference", objective: gap.MinCost, reference: 100, value: 100},
	{name: "100% off", objective: gap.MinCost, reference: 100, value: 200},
	{name: "150% off", objective: gap.MinCost, reference: 100, value: 250},
	{name: "a million times the reference", objective: gap.MinCost, reference: 1, value: 1_000_000},
	{name: "a reference of 0", objective: gap.MinCost, reference: 0, value: 50_000},
	{name: "a negative cost", objective: gap.MinCost, reference: -10, value: 900_000},
	{name: "a loss for a profit", objective: gap.MaxProfit, reference: 10, value: -900_000},
	{name: "a negative profit", objective: gap.MaxProfit, reference: -10, value: -900_000},
	// Max-min runs measure against their own payoff tables, so one can beat another's proved optimum.
	{name: "far better than the reference", objective: gap.MaxProfit, reference: 1, value: 9},
}

func subjectWithOptimum(objective gap.Objective, optimum int) experiment.Subject {
	in := gap.New(1, 1)
	in.Objective = objective
	return experiment.Subject{Instance: in, BestKnown: new(gap.Whole(optimum)), Proved: true}
}

func TestALevelThatNeverSolvesIsNotChosen(t *testing.T) {
	tenure := experiment.Factor{Name: "tenure", Levels: []string{"1", "2", "3"}}
	patience := experiment.Factor{Name: "patience", Levels: []string{"1", "2", "3"}}
	for _, factors := range [][]experiment.Factor{{tenure}, {tenure, patience}} {
		design := experiment.Design{Base: experiment.Variant{Algorithm: "ts1"}, Factors: factors}
		for _, c := range farOff {
			study := &experiment.Study{
				Subjects: []experiment.Subject{subjectWithOptimum(c.objective, c.reference)},
				Variants: design.Variants(),
				Seeds:    2,
			}
			// Tenure 1 never solves, 2 solves with one seed, and 3 always does.
			summary := summarise(t, study, func(run experiment.Run) *gap.Amount {
				level := study.Variants[run.Variant].Parameters["tenure"]
				if level == "1" || level == "2" && run.Seed == 1 {
					return nil
				}
				return new(gap.Whole(c.value))
			})
			effects, best := design.Effects(summary)
			ratios := effects[0].Ratios
			if best.Parameters["tenure"] != "3" || ratios[0] >= ratios[1] || ratios[1] >= ratios[2] {
				t.Errorf("%s: the best is %s, from the ratios %v", c.name, best, ratios)
			}
		}
	}
}

func TestAVariantThatFailsLosesItsDuel(t *testing.T) {
	// One instance pairs runs, and ten pair their means over the seeds.
	for _, instances := range []int{1, 10} {
		for _, c := range farOff {
			study := &experiment.Study{
				Subjects: slices.Repeat([]experiment.Subject{subjectWithOptimum(c.objective, c.reference)}, instances),
				Variants: []experiment.Variant{{Algorithm: "mth"}, {Algorithm: "ts1"}},
				Seeds:    8,
			}
			// Where means are paired, one failure must outweigh any lead with the other seeds.
			summary := summarise(t, study, func(run experiment.Run) *gap.Amount {
				switch {
				case run.Variant == 1:
					return new(gap.Whole(c.value))
				case instances == 1 || run.Seed == 1:
					return nil
				}
				return new(gap.Whole(c.reference))
			})
			if duel := summary.Duels()[0]; duel.Ahead.Algorithm != "ts1" || !duel.Decisive() {
				t.Errorf("%s: %s", c.name, duel)
			}
		}
	}
}

func TestCurvesPutRunsWithoutASolutionLast(t *testing.T) {
	for _, c := range farOff {
		study := &experiment.Study{
			Subjects: []experiment.Subject{subjectWithOptimum(c.objective, c.reference)},
			Variants: []experiment.Variant{{Algorithm: "ts1"}},
		}
		solved := &solve.Result{
			Objective:  new(gap.Whole(c.value)),
			Iterations: 10,
			Trace:      []solve.Point{{Iteration: 1, Best: new(float64(c.value))}},
		}
		summary := study.Summarise([]experiment.Run{{Result: &solve.Result{}}, {Result: solved}, {Result: solved}})
		deviation := summary.Rows[0].Mean()
		band := summary.Convergence(0, experiment.ByIterations)[0]
		if band.Low != deviation || band.Median != deviation || band.High <= deviation {
			t.Errorf("%s: the band is %+v, for a deviation of %v", c.name, band, deviation)
		}
		if times := summary.TimesToTarget(0, experiment.ByIterations, deviation); len(times) != 2 {
			t.Errorf("%s: the target is reached at %v", c.name, times)
		}
	}
}
