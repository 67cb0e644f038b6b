package tradeoff_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
	"gaplab/core/tradeoff"
)

// corner is a point of the true curve, with a profit as a negative cost.
type corner struct{ load, cost gap.Amount }

func costOf(in *gap.Instance, objective gap.Amount) gap.Amount {
	if in.Maximises() {
		return -objective
	}
	return objective
}

// largest works a plan's load out from its jobs. The resource after the last is the number of jobs.
func largest(in *gap.Instance, resource int, plan *gap.Evaluation) (most gap.Amount) {
	for i, jobs := range plan.Jobs {
		load := gap.Whole(len(jobs))
		if resource < len(in.Resources) {
			load = 0
			for _, j := range jobs {
				load += in.Resources[resource].Demand[i][j]
			}
		}
		most = max(most, load)
	}
	return most
}

// truth is the curve of one measure, by enumeration.
type truth struct {
	in       *gap.Instance
	resource int
	corners  []corner
}

func enumerate(in *gap.Instance, resource int) truth {
	var all []corner
	testkit.Enumerate(in, func(plan *gap.Evaluation) {
		all = append(all, corner{largest(in, resource, plan), costOf(in, plan.Objective)})
	})
	slices.SortFunc(all, func(a, b corner) int {
		return cmp.Or(cmp.Compare(a.load, b.load), cmp.Compare(a.cost, b.cost))
	})
	want := truth{in: in, resource: resource}
	for _, c := range all {
		if want.corners == nil || c.cost < want.corners[len(want.corners)-1].cost {
			want.corners = append(want.corners, c)
		}
	}
	return want
}

// find looks for the curve, with time enough for any machine unless the options set a limit.
func (want truth) find(t *testing.T, options tradeoff.Options) *tradeoff.Curve {
	t.Helper()
	options.By = tradeoff.Measures(want.in)[want.resource].ID()
	options.Workers = 1
	if options.Iterations == 0 {
		options.TimeLimit = cmp.Or(options.TimeLimit, time.Hour)
	}
	curve, err := tradeoff.Find(t.Context(), want.in, options)
	if err != nil {
		t.Fatal(err)
	}
	return curve
}

func (want truth) cornersOf(curve *tradeoff.Curve) (corners []corner) {
	for _, point := range curve.Points {
		corners = append(corners, corner{point.Load, costOf(want.in, *point.Objective)})
	}
	return corners
}

// pointFault returns what is untrue of a point, or nil.
func (want truth) pointFault(point tradeoff.Point) error {
	plan, err := point.Check(want.in)
	if err != nil || !plan.Feasible() {
		return fmt.Errorf("its plan fails the check: %v, %w", plan, err)
	}
	if plan.Objective != *point.Objective || largest(want.in, want.resource, plan) != point.Load {
		return fmt.Errorf("its plan comes to %v", plan)
	}
	var least gap.Amount
	for _, c := range want.corners {
		if c.load <= point.Load {
			least = c.cost
		}
	}
	meetsBound := point.Bound != nil && *point.Bound == *point.Objective
	switch {
	case point.Bound != nil && costOf(want.in, *point.Bound) > least:
		return fmt.Errorf("its bound %s cuts off %s", point.Bound, least)
	case meetsBound != (point.Status == solve.Optimal), meetsBound != (point.Stop == solve.Proved):
		return fmt.Errorf("it is %s and %s with the bound %s", point.Status, point.Stop, point.Bound)
	}
	return nil
}

// fault returns what is untrue of a curve, however far its search got, or nil.
func (want truth) fault(curve *tradeoff.Curve) error {
	got := want.cornersOf(curve)
	for at, point := range curve.Points {
		if err := want.pointFault(point); err != nil {
			return fmt.Errorf("the point %v: %w", got[at], err)
		}
		if at > 0 && (got[at].load <= got[at-1].load || got[at].cost >= got[at-1].cost) {
			return fmt.Errorf("one of %v and %v beats the other", got[at-1], got[at])
		}
	}
	isStray := func(c corner) bool { return !slices.Contains(want.corners, c) }
	hasEnds := len(got) > 0 && got[0] == want.corners[0] && got[len(got)-1] == want.corners[len(want.corners)-1]
	switch {
	case len(got) > tradeoff.MaxPoints,
		curve.Complete && !slices.Equal(got, want.corners),
		curve.Status == solve.Infeasible && want.corners != nil,
		curve.Status == solve.Optimal && (!hasEnds || slices.ContainsFunc(got, isStray)),
		len(got) == 0 && curve.Reason == "":
		return fmt.Errorf("%s (%s): got %v, want %v", curve.Verdict(), curve.Status, got, want.corners)
	}
	return nil
}

// family is a kind of tiny instance, and how many of them to try.
type family struct {
	draw  func(seed uint64) *gap.Instance
	count uint64
}

func families() map[string]family {
	return map[string]family{
		"ruled": {testkit.Ruled, 3000},
		"tiny":  {testkit.Tiny, 1000},
		"tied":  {testkit.Tied, 60},
		"fuzzy": {func(seed uint64) *gap.Instance { return testkit.TinyFuzzy(seed, gap.WeightedMean) }, 400},
	}
}

func TestTheCurveIsThatOfEnumeration(t *testing.T) {
	for name, family := range families() {
		var several uint64
		for seed := range family.count {
			in := family.draw(seed)
			want := enumerate(in, int(seed/2)%(len(in.Resources)+1))
			curve := want.find(t, tradeoff.Options{Seed: seed})
			if err := want.fault(curve); err != nil {
				t.Fatalf("%s %d: %v", name, seed, err)
			}
			if curve.Stop != solve.Proved || curve.Complete != (len(want.corners) <= tradeoff.MaxPoints) {
				t.Fatalf("%s %d: %s", name, seed, curve.Verdict())
			}
			if len(curve.Points) > 1 {
				several++
			}
		}
		if several < family.count/20 {
			t.Errorf("%s: only %d curves have several points", name, several)
		}
	}
}

func TestACurveClaimsNoMoreThanWasProved(t *testing.T) {
	unproved := 0
	for name, family := range families() {
		for seed := range family.count / 4 {
			in := family.draw(seed)
			want := enumerate(in, 0)
			curve := want.find(t, tradeoff.Options{Iterations: 1 + int64(seed%3)})
			if err := want.fault(curve); err != nil {
				t.Fatalf("%s %d: %v", name, seed, err)
			}
			if curve.Stop == solve.IterationLimit {
				unproved++
			}
		}
	}
	if unproved < 50 {
		t.Errorf("only %d curves were cut short", unproved)
	}
}
