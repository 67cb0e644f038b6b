package solve_test

import (
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
	"gaplab/core/solve"
)

// filmed is a run that can be asked for its windows.
type filmed struct {
	t       *testing.T
	in      *gap.Instance
	options solve.Options
}

func (f filmed) window(window solve.Window) *solve.Result {
	f.t.Helper()
	f.options.Window = &window
	return run(f.t, f.in, f.options)
}

// everyRun calls test with each algorithm on an instance of each kind that it applies to.
func everyRun(t *testing.T, test func(filmed)) {
	t.Helper()
	maxMin := generated("fuzzy", 3, 10)
	maxMin.Fuzzy.Model = gap.MaxMin
	instances := append(withFurtherRules(), generated("d", 4, 20), generated("bottleneck", 4, 20), maxMin)
	for _, in := range instances {
		for _, algorithm := range solve.Algorithms() {
			if algorithm.WhyNot(in) != "" {
				continue
			}
			options := solve.Options{Algorithm: algorithm.ID, Seed: 2, Iterations: 200}
			if strings.HasSuffix(algorithm.ID, "sa") {
				options.Iterations = 8_000
			}
			t.Run(algorithm.ID, func(t *testing.T) { test(filmed{t, in, options}) })
		}
	}
}

// after returns the assignment once so many of an excerpt's moments have passed.
func after(excerpt *solve.Excerpt, count int) gap.Assignment {
	assignment := slices.Clone(excerpt.Before)
	for _, moment := range excerpt.Moments[:count] {
		moment.Apply(assignment)
	}
	return assignment
}

func TestAnyWindowEqualsThatStretchOfOneLongRecording(t *testing.T) {
	everyRun(t, func(f filmed) {
		long := f.window(solve.Window{Room: search.MaxWindowRoom}).Excerpt
		if !long.Moments[len(long.Moments)-1].Last {
			f.t.Fatal("the long recording does not hold the whole run")
		}
		random := rand.New(rand.NewPCG(1, 2))
		for round := range 6 {
			at := long.Moments[random.IntN(len(long.Moments))].At
			goal := [...]solve.Place{{Step: at.Step}, {Work: at.Work}, {Improvements: at.Improvements}}[round%3]
			wanted := int64(slices.IndexFunc(long.Moments, func(m solve.Moment) bool { return m.At.Reaches(goal) }))
			window := solve.Window{From: random.Int64N(max(1, wanted)), Until: goal, Room: 1 + random.IntN(3000)}
			got := f.window(window).Excerpt
			first := got.Moments[0].At.Step
			end := first + int64(len(got.Moments))
			if first < window.From || first > max(0, wanted-1) || end <= wanted {
				f.t.Fatalf("%+v holds steps %d to %d, and should hold %d", window, first, end-1, wanted)
			}
			sameStart := slices.Equal(got.Before, after(long, int(first)))
			if !sameStart || !reflect.DeepEqual(got.Moments, long.Moments[first:end]) {
				f.t.Fatalf("%+v differs from the long recording", window)
			}
		}
	})
}

func TestWindowsTellWhatTheRecorderTellsAndEndOnTheResult(t *testing.T) {
	everyRun(t, func(f filmed) {
		long := f.window(solve.Window{Room: search.MaxWindowRoom}).Excerpt
		f.options.Record = true
		recorded := run(f.t, f.in, f.options)
		decisions := slices.DeleteFunc(slices.Clone(long.Moments), func(m solve.Moment) bool { return m.Step == "" })
		for at, frame := range recorded.Recording.Frames {
			// The recorder also has what an algorithm says as it winds up after its last iteration.
			if frame.Iteration < recorded.Iterations && decisions[at].Text != frame.Text {
				f.t.Fatalf("decision %d is %q, and was recorded as %q", at, decisions[at].Text, frame.Text)
			}
		}
		end := after(long, len(long.Moments))
		if recorded.Objective != nil && !slices.Equal(end, recorded.ByPlace(f.in)) {
			f.t.Errorf("the last step shows %v, and the result is %v", end, recorded.ByPlace(f.in))
		}
	})
}

func TestAnOutlineChangesNothingAndAgreesWithTheSteps(t *testing.T) {
	everyRun(t, func(f filmed) {
		plain, outlined := run(f.t, f.in, f.options), f.window(solve.Window{Outline: true})
		outcome := func(r *solve.Result) []any { return []any{r.ByPlace(f.in), r.Bound, r.Iterations, r.Stop} }
		if !reflect.DeepEqual(outcome(plain), outcome(outlined)) {
			f.t.Fatalf("%v without an outline, %v with one", outcome(plain), outcome(outlined))
		}
		steps, marks := f.window(solve.Window{Room: search.MaxWindowRoom}).Excerpt.Moments, outlined.Excerpt.Outline
		for _, mark := range marks {
			step := steps[mark.Step]
			if !reflect.DeepEqual(mark.Standing, step.At) || !slices.Equal(mark.Gauges, step.State.Gauges) {
				f.t.Fatalf("the mark %+v is not the step %+v", mark, step)
			}
		}
		last := marks[len(marks)-1]
		foundBest := func(m solve.Mark) bool { return m.Improved && m.Improvements == last.Improvements }
		if closing := outlined.Excerpt.Moments; len(closing) != 1 || closing[0].Text != steps[last.Step].Text {
			f.t.Errorf("the outline comes with the steps %+v", closing)
		}
		if !steps[last.Step].Last || last.Best != nil && !slices.ContainsFunc(marks, foundBest) {
			f.t.Error("the outline lacks the closing step or the last improvement")
		}
	})
}

func TestAnExcerptIsSmallHoweverLongTheRun(t *testing.T) {
	const mostBytes = 300_000
	for _, f := range []filmed{
		{t, generated("d", 5, 30), solve.Options{Algorithm: "cattrysse-sa", Iterations: 200_000}},
		{t, generated("d", 10, 100), solve.Options{Algorithm: "mmas", Iterations: 3_000}},
		{t, generated("c", 20, 1500), solve.Options{Algorithm: "cattrysse-sa", Iterations: 400_000}},
	} {
		outlined := f.window(solve.Window{Outline: true}).Excerpt
		last := outlined.Outline[len(outlined.Outline)-1].Step
		if last < 2_000 || len(outlined.Outline) > search.MaxMarks {
			t.Errorf("%s: %d marks for %d steps", f.options.Algorithm, len(outlined.Outline), last)
		}
		far := f.window(solve.Window{From: last - 1_500, Until: solve.Place{Step: last - 500}}).Excerpt
		for _, excerpt := range []*solve.Excerpt{outlined, f.window(solve.Window{}).Excerpt, far} {
			if text, _ := json.Marshal(excerpt); len(text) > mostBytes {
				t.Errorf("%s: an excerpt takes %d bytes", f.options.Algorithm, len(text))
			}
		}
	}
}

func TestABadWindowIsRefused(t *testing.T) {
	for want, options := range map[string]solve.Options{
		"cannot be negative": {Window: &solve.Window{From: -1}},
		"room is at most":    {Window: &solve.Window{Room: search.MaxWindowRoom + 1}},
		"used together":      {Window: &solve.Window{}, Record: true},
	} {
		_, err := solve.Solve(t.Context(), generated("d", 3, 6), options)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
