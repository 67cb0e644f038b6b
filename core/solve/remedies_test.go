package solve_test

import (
	"math/bits"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

func TestRemediesAreTheLeastThatWorks(t *testing.T) {
	var cases, shortened, enlarged int
	for seed := range seeds(1_500) {
		in := testkit.Tiny(seed)
		if len(in.Jobs) > 5 || testkit.Optimum(in) != nil {
			continue
		}
		cases++
		if checkLeavingOut(t, in) {
			shortened++
		}
		if checkExtraCapacity(t, in) {
			enlarged++
		}
	}
	if shortened+enlarged < 20 || 3*min(shortened, enlarged) < cases {
		t.Errorf("of %d cases, only %d are proved to leave out the fewest jobs and %d to add the least capacity",
			cases, shortened, enlarged)
	}
}

func TestRemediesSayWhatMustGive(t *testing.T) {
	in := read(t, `{"cost":[[1,2,3],[3,2,1]],"resources":[{"demand":[[6,6,6],[6,6,7]],"capacity":[10,11]}]}`)
	extra, err := solve.LeastExtraCapacity(in)
	if err != nil {
		t.Fatal(err)
	}
	for want, remedy := range map[string]*solve.Remedy{
		"Raise the limit on Resource 1 for Agent 2 by 1.": extra,
		"Leave out 1 job": solve.LeaveOutFewest(in),
	} {
		cure, err := remedy.Cure(run(t, remedy.Instance, solve.Options{}))
		if err != nil || !strings.HasPrefix(cure.Summary, want) {
			t.Errorf("got %v, %v, want %q", cure, err, want)
		}
	}
}

// checkLeavingOut holds LeaveOutFewest to enumeration, and reports whether there is a cure.
func checkLeavingOut(t *testing.T, in *gap.Instance) bool {
	t.Helper()
	fewest := fewestLeftOut(in)
	remedy := solve.LeaveOutFewest(in)
	result := run(t, remedy.Instance, solve.Options{Iterations: 2_000_000})
	cure, err := remedy.Cure(result)
	if fewest == len(in.Jobs) {
		if err == nil {
			t.Fatalf("%q is offered, but no job can be placed\n%s", cure.Summary, show(in))
		}
		return false
	}
	if err != nil {
		t.Fatalf("leaving out %d jobs would do, but: %v\n%s", fewest, err, show(in))
	}
	mustCure(t, in, cure)
	if result.Status != solve.Optimal || len(in.Jobs)-len(cure.Instance.Jobs) != fewest {
		t.Fatalf("%q is %s, and the fewest are %d\n%s", cure.Summary, result.Status, fewest, show(in))
	}
	return true
}

// fewestLeftOut tries every set of jobs to remove. It returns the number of jobs if none can stay.
func fewestLeftOut(in *gap.Instance) int {
	fewest := len(in.Jobs)
	for removed := range uint(1) << len(in.Jobs) {
		if bits.OnesCount(removed) >= fewest {
			continue
		}
		rest := in.Clone()
		for j := range slices.Backward(in.Jobs) {
			if removed>>j&1 == 1 {
				rest.RemoveJob(j)
			}
		}
		if testkit.Optimum(rest) != nil {
			fewest = bits.OnesCount(removed)
		}
	}
	return fewest
}

// checkExtraCapacity holds LeastExtraCapacity to enumeration, and reports whether its cure is proved to be the least.
func checkExtraCapacity(t *testing.T, in *gap.Instance) bool {
	t.Helper()
	remedy, err := solve.LeastExtraCapacity(in)
	if err != nil {
		t.Fatalf("%v\n%s", err, show(in))
	}
	// Very fine demands need hundreds of filler jobs, and then a proof takes too long.
	mustBeProved := len(remedy.Instance.Jobs) <= 50
	polls := 20
	if mustBeProved {
		polls = 10_000
	}
	result := runFor(t, remedy.Instance, solve.Options{}, polls)
	cure, err := remedy.Cure(result)
	least := leastExcess(in)
	if least == nil {
		if err == nil || result.Status != solve.Infeasible {
			t.Fatalf("no capacity would do, but the remedy is %s: %v\n%s", result.Status, cure, show(in))
		}
		return false
	}
	if err != nil {
		t.Fatalf("%s more would do, but: %v\n%s", least, err, show(in))
	}
	mustCure(t, in, cure)
	added := totalCapacity(cure.Instance) - totalCapacity(in)
	claimsLeast := !strings.Contains(cure.Summary, "less may do")
	if added < *least || claimsLeast && added != *least || mustBeProved && !claimsLeast {
		t.Fatalf("%q adds %s, and the least is %s\n%s", cure.Summary, added, least, show(in))
	}
	return claimsLeast
}

// leastExcess enumerates the assignments that keep every rule but the capacities and job limits.
// It returns their least total excess over those, or nil if there are none.
func leastExcess(in *gap.Instance) (least *gap.Amount) {
	unlimited := in.Clone()
	unlimited.MaxJobs = nil
	for _, resource := range unlimited.Resources {
		for i := range resource.Capacity {
			resource.Capacity[i] = gap.MaxAmount
		}
	}
	testkit.Enumerate(unlimited, func(checked *gap.Evaluation) {
		var excess gap.Amount
		for k, row := range checked.Used {
			for i, used := range row {
				excess += max(0, used-in.Capacity(k, i))
			}
		}
		for i, limit := range in.MaxJobs {
			excess += gap.Whole(max(0, len(checked.Jobs[i])-limit))
		}
		if least == nil || excess < *least {
			least = &excess
		}
	})
	return least
}

// totalCapacity adds up the capacities and the job limits.
func totalCapacity(in *gap.Instance) (total gap.Amount) {
	for _, resource := range in.Resources {
		for _, capacity := range resource.Capacity {
			total += capacity
		}
	}
	for _, limit := range in.MaxJobs {
		total += gap.Whole(limit)
	}
	return total
}

func mustCure(t *testing.T, in *gap.Instance, cure *solve.Cure) {
	t.Helper()
	if testkit.Optimum(cure.Instance) == nil {
		t.Fatalf("%q does not help\n%s", cure.Summary, show(in))
	}
}
