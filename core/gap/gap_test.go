package gap_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

func TestAmountsAreExact(t *testing.T) {
	for text, want := range map[string]string{
		"0.1":                 "0.1",
		"-12.50":              "-12.5",
		"1e3":                 "1,000",
		"0.30000000000000004": "0.3",
		"0.9999995":           "1",
		".5":                  "0.5",
		"1E-7":                "0",
		"007":                 "7",
		"999999999999":        "999,999,999,999",
		"999999999999.999999": "999,999,999,999.999999",
		"-123456":             "-123,456",
	} {
		if got, err := gap.ParseAmount(text); err != nil || got.Grouped() != want {
			t.Errorf("%s is %s, %v; want %s", text, got.Grouped(), err, want)
		}
	}
	for text, want := range map[string]error{
		"":                       gap.ErrNotANumber,
		"2O":                     gap.ErrNotANumber,
		"1e":                     gap.ErrNotANumber,
		"-+1":                    gap.ErrNotANumber,
		"1000000000001":          gap.ErrTooLarge,
		"1000000000000.000001":   gap.ErrTooLarge,
		"1e99999999999999999999": gap.ErrTooLarge,
	} {
		if _, err := gap.ParseAmount(text); !errors.Is(err, want) {
			t.Errorf("%q gives %v, want %v", text, err, want)
		}
	}
}

func rota() *gap.Instance {
	return &gap.Instance{
		Objective: gap.MinCost,
		Agents:    []string{"Ada", "Ben"},
		Jobs:      []string{"Audit", "Desk"},
		Cost:      gap.Matrix{{4, 2}, {3, 6}},
		Resources: []gap.Resource{{Name: "Hours", Demand: gap.Matrix{{2, 3}, {3, 3}}, Capacity: []gap.Amount{5, 5}}},
	}
}

func TestCheckFindsEachBrokenRule(t *testing.T) {
	for want, change := range map[string]func(*gap.Instance, gap.Assignment){
		"Ben uses 0.000006 of Hours":  func(_ *gap.Instance, a gap.Assignment) { a[0], a[1] = 1, 1 },
		"Desk has no agent":           func(_ *gap.Instance, a gap.Assignment) { a[1] = gap.None },
		"Ada may not take Desk":       func(in *gap.Instance, _ gap.Assignment) { in.Forbid(0, 1) },
		"Audit is pinned to Ben":      func(in *gap.Instance, _ gap.Assignment) { in.Pinned = []int{1, gap.None} },
		"Ada has 2 jobs but may take": func(in *gap.Instance, _ gap.Assignment) { in.MaxJobs = []int{1, 1} },
	} {
		in := rota()
		assignment := gap.Assignment{0, 0}
		change(in, assignment)
		checked, _ := gap.Check(in, assignment)
		if len(checked.Violations) != 1 || !strings.HasPrefix(checked.Violations[0], want) {
			t.Errorf("got %q, want %q", checked.Violations, want)
		}
	}
	if checked, _ := gap.Check(rota(), gap.Assignment{0, 0}); !checked.Feasible() || checked.Objective != 6 {
		t.Errorf("got %+v", checked)
	}
}

func TestValidateNamesThePlace(t *testing.T) {
	const outOfOrder = "Ada with Desk (row 1, column 2) is [0.000003, 0.000002, 0.000002], which is out of order"
	for want, change := range map[string]func(*gap.Instance){
		"Ben with Audit (row 2, column 1) in Hours": func(in *gap.Instance) { in.Resources[0].Demand[1][0] = -1 },
		"row 2 of cost has 1 value":                 func(in *gap.Instance) { in.Cost[1] = in.Cost[1][:1] },
		"pinned to agent 2":                         func(in *gap.Instance) { in.Pinned = []int{2, 0} },
		outOfOrder: func(in *gap.Instance) {
			in.Fuzzy = &gap.Fuzzy{Model: gap.MaxMin}
			in.CostLow = gap.Matrix{{4, 3}, {3, 6}}
			in.CostHigh = in.Cost
		},
	} {
		in := rota()
		change(in)
		if err := in.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEditsKeepAnInstanceValid(t *testing.T) {
	for seed := range uint64(300) {
		original := testkit.TinyFuzzy(seed, gap.WeightedMean)
		in := original.Clone()
		in.AddAgent()
		in.AddJob()
		in.RemoveAgent(0)
		in.RemoveJob(0)
		if err := in.Validate(); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if len(in.Agents) > 1 && !slices.Equal(in.Cost[0][:len(in.Jobs)-1], original.Cost[1][1:]) {
			t.Fatalf("seed %d: the costs %v became %v", seed, original.Cost, in.Cost)
		}
	}
}

func TestMeansAreRoundedAndNeverOverflow(t *testing.T) {
	for low := gap.Amount(-20); low <= 20; low++ {
		for mode := low; mode <= 20; mode++ {
			for high := mode; high <= 20; high++ {
				triangle := gap.Triangle{low, mode, high}
				if got, want := triangle.Mean(), gap.Quarter(low+2*mode+high); got != want {
					t.Fatalf("the mean of %v is %s, want %s", triangle, got, want)
				}
			}
		}
	}
	for triangle, want := range map[gap.Triangle]gap.Amount{
		{gap.MaxTotal, gap.MaxTotal, gap.MaxTotal}:        gap.MaxTotal,
		{-gap.MaxTotal, -gap.MaxTotal, -gap.MaxTotal + 2}: -gap.MaxTotal,
		{-gap.MaxTotal, gap.MaxTotal, gap.MaxTotal}:       gap.MaxTotal / 2,
	} {
		if got := triangle.Mean(); got != want {
			t.Errorf("the mean of %v is %s, want %s", triangle, got, want)
		}
	}
}
