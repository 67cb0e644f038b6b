package tradeoff_test

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
)

func read(t *testing.T, text string) *gap.Instance {
	t.Helper()
	document, err := format.ReadText(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return document.Entries[0].Instance
}

// lopsided has a cheap agent and a dear one, so that many ways to share the jobs are corners.
// The dear one charges by the hour, and rounds down to a unit, which makes ties.
func lopsided(seed uint64, jobs int, unit gap.Amount) *gap.Instance {
	r := random.New(seed)
	in := gap.New(2, jobs)
	in.Cost = gap.NewMatrix(2, jobs)
	hours := gap.Resource{Demand: gap.NewMatrix(2, jobs), Capacity: []gap.Amount{gap.MaxAmount, gap.MaxAmount}}
	for j := range jobs {
		size := gap.Amount(r.Between(int(gap.One), int(20*gap.One)))
		hours.Demand[0][j], hours.Demand[1][j] = size, size
		in.Cost[1][j] = size / unit * unit
	}
	in.Resources = []gap.Resource{hours}
	return in
}

func TestUpToFortyPointsAreAllGivenAndMoreAreSpread(t *testing.T) {
	var nearlyFull, long int
	for seed := range uint64(24) {
		unit := []gap.Amount{1, gap.One, 3 * gap.One / 2}[seed%3]
		want := enumerate(lopsided(seed, 6+int(seed%4), unit), 0)
		curve := want.find(t, tradeoff.Options{})
		count := len(want.corners)
		if err := want.fault(curve); err != nil {
			t.Fatal(seed, err)
		}
		if curve.Status != solve.Optimal || len(curve.Points) != min(count, tradeoff.MaxPoints) ||
			curve.Complete != (count <= tradeoff.MaxPoints) {
			t.Fatalf("%d: %s, of %d", seed, curve.Verdict(), count)
		}
		if hole := widestHole(want, want.cornersOf(curve)); hole > 0.06 {
			t.Errorf("%d: a corner lies %.3f of the curve's width from every point", seed, hole)
		}
		if count > tradeoff.MaxPoints {
			long++
		} else if count > 30 {
			nearlyFull++
		}
	}
	if nearlyFull < 2 || long < 5 {
		t.Errorf("%d curves were nearly full, and %d long", nearlyFull, long)
	}
}

// widestHole returns how far a corner can be from the nearest point, as a share of the range of loads.
func widestHole(want truth, got []corner) float64 {
	width := want.corners[len(want.corners)-1].load - want.corners[0].load
	var widest gap.Amount
	for _, c := range want.corners {
		nearest := width
		for _, point := range got {
			nearest = min(nearest, max(c.load-point.load, point.load-c.load))
		}
		widest = max(widest, nearest)
	}
	return widest.Float() / width.Float()
}

func TestProgressIsTrueAndAStopKeepsIt(t *testing.T) {
	want := enumerate(lopsided(1, 9, 1), 0)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var seen *tradeoff.Curve
	stopAtOnce := func(curve *tradeoff.Curve) {
		seen = curve
		cancel()
	}
	curve, err := tradeoff.Find(ctx, want.in, tradeoff.Options{TimeLimit: time.Hour, OnProgress: stopAtOnce})
	if err != nil || seen == nil || seen.Stop != "" || len(seen.Points) != 1 {
		t.Fatal(seen, err)
	}
	if err := want.fault(seen); err != nil {
		t.Error(err)
	}
	if err := want.fault(curve); err != nil || curve.Stop != solve.Cancelled || len(curve.Points) == 0 {
		t.Error(curve.Verdict(), err)
	}
}

func TestACallerWithOneThreadCanStopInAPause(t *testing.T) {
	want := enumerate(lopsided(1, 7, 1), 0)
	for pauses := 1; pauses < tradeoff.MaxPoints; pauses *= 2 {
		ctx, cancel := context.WithCancel(t.Context())
		left := pauses
		pause := func() {
			if left--; left == 0 {
				cancel()
			}
		}
		curve, err := tradeoff.Find(ctx, want.in, tradeoff.Options{TimeLimit: time.Hour, Pause: pause})
		cancel()
		if err != nil {
			t.Fatal(err)
		}
		if err := want.fault(curve); err != nil || curve.Stop != solve.Cancelled {
			t.Error(pauses, curve.Verdict(), err)
		}
	}
}

func TestAnyTimeLimitGivesATrueCurve(t *testing.T) {
	want := enumerate(lopsided(2, 12, 1), 0)
	for limit := time.Nanosecond; limit <= 100*time.Millisecond; limit *= 10 {
		curve := want.find(t, tradeoff.Options{TimeLimit: limit})
		if err := want.fault(curve); err != nil || curve.Stop != solve.TimeLimit && curve.Stop != solve.Proved {
			t.Error(limit, curve.Stop, err)
		}
	}
}

func TestAHeuristicEndsByItsOwnRule(t *testing.T) {
	want := enumerate(lopsided(3, 7, 1), 0)
	curve := want.find(t, tradeoff.Options{Algorithm: "mth"})
	if err := want.fault(curve); err != nil || curve.Stop != solve.Finished || len(curve.Points) < 2 {
		t.Error(curve.Verdict(), curve.Stop, err)
	}
}

func TestIterationsMakeACurveRepeat(t *testing.T) {
	want := truth{in: read(t, `{"generate":{"type":"a","agents":4,"jobs":20,"seed":1}}`)}
	plans := func() (all []gap.Assignment) {
		for _, point := range want.find(t, tradeoff.Options{Seed: 5, Iterations: 30}).Points {
			all = append(all, point.Assignment)
		}
		return all
	}
	if first, second := plans(), plans(); len(first) < 2 || !reflect.DeepEqual(first, second) {
		t.Errorf("first %v, then %v", first, second)
	}
}

func TestAMeasureIsFoundByNameOrID(t *testing.T) {
	in := gap.New(1, 1)
	in.Resources = []gap.Resource{{Name: "Hours"}, {Name: "hours"}, {Name: "Jobs"}, {}, {Name: "jobs"}}
	for by, id := range map[string]string{
		"": "#1", "HOURS ": "#1", "hours": "#2", "Jobs": "#3", "resource 4": "#4", "#5": "#5", "jobs": "jobs",
	} {
		if measure, err := tradeoff.FindMeasure(in, by); err != nil || measure.ID() != id {
			t.Errorf("%q is %s, want %s: %v", by, measure.ID(), id, err)
		}
	}
	if measure, err := tradeoff.FindMeasure(gap.New(1, 1), ""); err != nil || measure.ID() != tradeoff.ByJobs {
		t.Errorf("with no resources the default is %s: %v", measure.ID(), err)
	}
}

func TestBadInputIsRefusedByName(t *testing.T) {
	const hours = `{"cost":[[1]],"resources":[{"name":"Hours","demand":[1],"capacity":1}]}`
	for _, c := range []struct {
		text, mentions string
		options        tradeoff.Options
	}{
		{hours, `no resource "Days" to measure loads by: use "Hours" or "jobs"`, tradeoff.Options{By: "Days"}},
		{hours, "negative", tradeoff.Options{TimeLimit: -1}},
		{hours, "mits does not apply", tradeoff.Options{Algorithm: "mits"}},
		{`{"cost":[[[1,2,3]]],"fuzzy":{"model":"max-min"}}`, "max-min", tradeoff.Options{}},
	} {
		_, err := tradeoff.Find(t.Context(), read(t, c.text), c.options)
		if err == nil || !strings.Contains(err.Error(), c.mentions) {
			t.Errorf("got %v, want %q", err, c.mentions)
		}
	}
}

func TestALoadPastTheLargestAmountIsRefused(t *testing.T) {
	in := read(t, `{"cost":[[1,1]],"resources":[{"demand":[1e12,1e12],"minimum":1}]}`)
	_, err := tradeoff.Find(t.Context(), in, tradeoff.Options{})
	if err == nil || !strings.Contains(err.Error(), "10¹²") {
		t.Errorf("got %v", err)
	}
}

func TestACapBelowAMinimumClosesTheAgent(t *testing.T) {
	want := truth{in: read(t, `{"cost":[[1,1,1],[5,5,5],[6,6,6]],"minJobs":[3,0,0],"openCost":[0,null,null]}`)}
	got := want.cornersOf(want.find(t, tradeoff.Options{}))
	if !slices.Equal(got, []corner{{gap.Whole(2), gap.Whole(16)}, {gap.Whole(3), gap.Whole(3)}}) {
		t.Errorf("got %v", got)
	}
}

func TestTheInstanceIsLeftAsItWas(t *testing.T) {
	in := lopsided(4, 5, 1)
	in.MaxJobs = slices.Repeat([]int{5}, 2)
	before := in.Clone()
	for resource := range 2 {
		truth{in: in, resource: resource}.find(t, tradeoff.Options{})
	}
	if !reflect.DeepEqual(in, before) {
		t.Errorf("%+v became %+v", before, in)
	}
}
