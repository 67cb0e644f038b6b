package experiment_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gaplab/core/experiment"
	"gaplab/core/gap"
	"gaplab/core/solve"
)

// Darwin's maize heights, as worked in SciPy's documentation of scipy.stats.wilcoxon.
func TestSignedRankMatchesAPublishedExample(t *testing.T) {
	differences := []float64{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}
	positive, negative, p := experiment.SignedRank(differences)
	if positive != 96 || negative != 24 || p != 0.041259765625 {
		t.Errorf("got %v, %v and p = %v", positive, negative, p)
	}
}

func TestSignedRankWithTiesZerosAndManyPairs(t *testing.T) {
	// The ranks are 1.5, 1.5 and 3; of the eight patterns of signs, three have a negative sum of at most 1.5.
	positive, negative, p := experiment.SignedRank([]float64{0, 1, -1, 2})
	if positive != 4.5 || negative != 1.5 || p != 0.75 {
		t.Errorf("got %v, %v and p = %v", positive, negative, p)
	}
	if _, _, p := experiment.SignedRank([]float64{0, 0}); p != 1 {
		t.Errorf("no differences give p = %v", p)
	}
	differences := make([]float64, 101)
	for at := range differences {
		differences[at] = float64(at + 1)
		if at%5 < 2 {
			differences[at] *= -1
		}
	}
	_, _, exact := experiment.SignedRank(differences[1:])
	if _, _, approximate := experiment.SignedRank(differences); math.Abs(approximate/exact-1) > 0.1 {
		t.Errorf("the exact p is %v, and with one pair more the approximate one is %v", exact, approximate)
	}
}

func TestHolm(t *testing.T) {
	got := experiment.Holm([]float64{0.25, 0.0625, 0.5, 0.125, 0.125})
	if !slices.Equal(got, []float64{0.5, 0.3125, 0.5, 0.5, 0.5}) {
		t.Errorf("got %v", got)
	}
}

func TestArraysAreOrthogonal(t *testing.T) {
	for factors, trials := range map[int]int{2: 9, 4: 9, 5: 27, 13: 27} {
		rows := experiment.OrthogonalArray(factors)
		for a := range factors {
			for b := range a {
				var counts [9]int
				for _, row := range rows {
					counts[3*row[a]+row[b]]++
				}
				if slices.Min(counts[:]) != trials/9 || len(rows) != trials {
					t.Errorf("%d factors: columns %d and %d meet as %v", factors, a, b, counts)
				}
			}
		}
	}
}

// summarise plays a study whose objective values are given. Nil is a run without a solution.
func summarise(t *testing.T, study *experiment.Study, value func(experiment.Run) *gap.Amount) *experiment.Summary {
	t.Helper()
	runs, err := study.Plan()
	if err != nil {
		t.Fatal(err)
	}
	for at, run := range runs {
		runs[at].Result = &solve.Result{Objective: value(run)}
	}
	return study.Summarise(runs)
}

func TestSummaryAndDuels(t *testing.T) {
	study := &experiment.Study{
		Subjects: []experiment.Subject{{Instance: gap.New(1, 1)}, subjectWithOptimum(gap.MaxProfit, 200)},
		Variants: []experiment.Variant{{Algorithm: "mth"}, {Algorithm: "ts1"}},
		Seeds:    4,
	}
	values := [2][2]int{{110, 100}, {190, 200}}
	summary := summarise(t, study, func(run experiment.Run) *gap.Amount {
		if run.Subject == 0 && run.Variant == 0 && run.Seed == 1 {
			return nil
		}
		return new(gap.Whole(values[run.Subject][run.Variant]))
	})
	if got := strings.Join(summary.Table()[1][:7], "|"); got != "mth|5.000%|7.143%|10.000%|0 of 8|0 of 2|1" {
		t.Errorf("the row is %s", got)
	}
	const basis = "Deviation is measured from a proved optimum on 1 instance, " +
		"and from the best value seen on 1 instance."
	if got := summary.Basis(); got != basis {
		t.Error(got)
	}
	if got := summary.Duels()[0].String(); got != "ts1 beats mth by more than luck (p = 0.0078, over 8 runs)." {
		t.Error(got)
	}
}

func TestTuningFindsAdditiveEffects(t *testing.T) {
	mits, _ := solve.Find("mits")
	design := experiment.Design{Base: experiment.Variant{Algorithm: "mits"}, Factors: experiment.Factors(mits)}
	in := gap.New(1, 1)
	in.Objective = gap.MinMaxLoad
	variants := design.Variants()
	study := &experiment.Study{Subjects: []experiment.Subject{{Instance: in}}, Variants: variants, Seeds: 1}
	summary := summarise(t, study, func(run experiment.Run) *gap.Amount {
		value := 1000
		if variants[run.Variant].Parameters["v"] == "750" {
			value -= 50
		}
		if variants[run.Variant].Parameters["q"] == "0.5" {
			value -= 10
		}
		return new(gap.Whole(value))
	})
	effects, best := design.Effects(summary)
	if len(variants) != 27 || best.Parameters["v"] != "750" || best.Parameters["q"] != "0.5" {
		t.Errorf("the best of %d trials is %s, from %+v", len(variants), best, effects)
	}
	if effects[4].Rank != 1 || effects[7].Rank != 2 {
		t.Errorf("the ranks are wrong in %+v", effects)
	}
}

func TestSignalToNoise(t *testing.T) {
	got := experiment.SignalToNoise([]float64{6, 8, 10, 14, 2, 14, 2, 10, 10, 14, 2, 14})
	if math.Abs(got+10*math.Log10(1196.0/12)) > 1e-12 {
		t.Errorf("S/N is %v", got)
	}
}

func TestExportsKeepTextAsText(t *testing.T) {
	rows := [][]string{{"a|b", "x"}, {`5% \input{f}`, "<b>"}}
	if got := experiment.Markdown(rows); got != "| a\\|b | x |\n|---|--:|\n| 5% \\\\input{f} | \\<b> |\n" {
		t.Error(got)
	}
	if got := experiment.LaTeX(rows); !strings.Contains(got, `5\% \textbackslash{}input\{f\} & `) {
		t.Error(got)
	}
}
