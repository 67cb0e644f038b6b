package solve_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

func run(t *testing.T, in *gap.Instance, options solve.Options) *solve.Result {
	t.Helper()
	return runUntil(t, t.Context(), in, options)
}

// runUntil solves with one worker unless the options ask for more, and fails on an error.
func runUntil(t *testing.T, ctx context.Context, in *gap.Instance, options solve.Options) *solve.Result {
	t.Helper()
	options.Workers = cmp.Or(options.Workers, 1)
	result, err := solve.Solve(ctx, in, options)
	if err != nil {
		t.Fatalf("%s: %v\n%s", options.Algorithm, err, show(in))
	}
	return result
}

// show returns a small instance as JSON. A large one is better rebuilt from its seed.
func show(in *gap.Instance) []byte {
	if len(in.Agents)*len(in.Jobs) > 1_000 {
		return fmt.Appendf(nil, "(%d agents and %d jobs)", len(in.Agents), len(in.Jobs))
	}
	text, _, _ := format.Write(in, format.JSON)
	return text
}

func seeds(count uint64) uint64 {
	if testing.Short() {
		return count / 10
	}
	return count
}

// holdTo fails unless all that a result claims is true, given the optimum, which is nil if there is no solution.
func holdTo(t *testing.T, in *gap.Instance, r *solve.Result, optimum *gap.Amount) {
	t.Helper()
	if fault := cmp.Or(assignmentFault(in, r), claimFault(in, r, optimum)); fault != "" {
		t.Fatalf("%s with seed %d gives %s: %s %v, bound %v, optimum %v\n%s",
			r.Algorithm, r.Seed, fault, r.Status, r.Objective, r.Bound, optimum, show(in))
	}
}

func assignmentFault(in *gap.Instance, r *solve.Result) string {
	if r.Assignment == nil {
		if r.Reason == "" {
			return "no assignment and no reason"
		}
		return ""
	}
	checked, err := r.Check(in)
	if err != nil || !checked.Feasible() || !in.IsMaxMin() && checked.Objective != *r.Objective {
		return "an assignment that fails the check"
	}
	return ""
}

func claimFault(in *gap.Instance, r *solve.Result, optimum *gap.Amount) string {
	beats := func(a, b gap.Amount) bool { return a != b && (a > b) == in.Maximises() }
	switch {
	case optimum == nil && r.Assignment != nil:
		return "an assignment where none exists"
	case optimum == nil:
		return ""
	case r.Status == solve.Infeasible:
		return "a false claim of infeasibility"
	case r.Bound != nil && beats(*optimum, *r.Bound):
		return "a bound that the optimum beats"
	case r.Status == solve.Optimal && (*r.Objective != *optimum || *r.Bound != *optimum):
		return "a false claim of optimality"
	case r.Objective != nil && beats(*r.Objective, *optimum):
		return "an objective that beats the optimum"
	}
	return ""
}

func mustProve(t *testing.T, in *gap.Instance, optimum *gap.Amount) {
	t.Helper()
	for _, id := range []string{"auto", "exact"} {
		result := run(t, in, solve.Options{Algorithm: id, Iterations: 2_000_000})
		holdTo(t, in, result, optimum)
		if result.Stop != solve.Proved {
			t.Fatalf("%s proves nothing: %s %v, bound %v\n%s",
				id, result.Status, result.Objective, result.Bound, show(in))
		}
	}
}

func TestProofsAgreeWithEnumeration(t *testing.T) {
	var infeasible uint64
	count := seeds(6_000)
	for seed := range count {
		in := testkit.Tiny(seed)
		optimum := testkit.Optimum(in)
		mustProve(t, in, optimum)
		if optimum == nil {
			infeasible++
		}
		holdTo(t, in, run(t, in, solve.Options{Iterations: int64(1 + seed%8)}), optimum)
	}
	if infeasible < count/10 || infeasible > count*6/10 {
		t.Errorf("%d of %d instances are infeasible: the mix tests too little of one kind", infeasible, count)
	}
}

func TestProofsAgreeWithEnumerationWhereValuesTie(t *testing.T) {
	t.Parallel()
	var infeasible uint64
	count := seeds(2_000)
	for seed := range count {
		in := testkit.Tied(seed)
		optimum := testkit.Optimum(in)
		mustProve(t, in, optimum)
		if optimum == nil {
			infeasible++
		}
		// A second worker proves nothing, and so goes on to every heuristic.
		holdTo(t, in, run(t, in, solve.Options{Iterations: 25, Team: secondWorker}), optimum)
	}
	if infeasible < count/20 || infeasible > count/2 {
		t.Errorf("%d of %d instances are infeasible: the mix tests too little of one kind", infeasible, count)
	}
}

func TestWeightedMeanAgreesWithEnumeration(t *testing.T) {
	for seed := range seeds(1_500) {
		in := testkit.TinyFuzzy(seed, gap.WeightedMean)
		mustProve(t, in, testkit.Optimum(in))
	}
}

// maxMinByEnumeration follows the manual: each goal alone, with ties settled by the mode and then the spreads,
// and then the best λ.
func maxMinByEnumeration(in *gap.Instance) (*gap.Payoff, *gap.Amount) {
	var totals []gap.Triangle
	testkit.Enumerate(in, func(checked *gap.Evaluation) { totals = append(totals, checked.Total) })
	if totals == nil {
		return nil, nil
	}
	worse := func(goal int, a, b [3]gap.Amount) int {
		if (goal == 0) == (in.Objective == gap.MinCost) {
			return cmp.Compare(b[goal], a[goal])
		}
		return cmp.Compare(a[goal], b[goal])
	}
	payoff := &gap.Payoff{}
	for goal := range 3 {
		payoff.Rows[goal] = gap.Goals(slices.MinFunc(totals, func(x, y gap.Triangle) int {
			a, b := gap.Goals(x), gap.Goals(y)
			return cmp.Or(worse(goal, a, b), worse(1, a, b), worse(0, a, b), worse(2, a, b))
		}))
	}
	for goal := range 3 {
		order := func(a, b [3]gap.Amount) int { return worse(goal, a, b) }
		payoff.Best[goal] = slices.MinFunc(payoff.Rows[:], order)[goal]
		payoff.Worst[goal] = slices.MaxFunc(payoff.Rows[:], order)[goal]
	}
	var best gap.Amount
	for _, total := range totals {
		memberships := payoff.Memberships(total)
		best = max(best, slices.Min(memberships[:]))
	}
	return payoff, &best
}

func TestMaxMinAgreesWithEnumeration(t *testing.T) {
	for seed := range seeds(600) {
		in := testkit.TinyFuzzy(seed, gap.MaxMin)
		if last := len(in.Jobs) - 1; seed%4 == 1 && last > 0 {
			in.Together = [][]int{{last, 0}}
		}
		payoff, best := maxMinByEnumeration(in)
		mustProve(t, in, best)
		if result := run(t, in, solve.Options{}); payoff != nil && *result.Payoff != *payoff {
			t.Fatalf("the payoff table is %v, want %v\n%s", result.Payoff, payoff, show(in))
		}
		result := run(t, in, solve.Options{Algorithm: "fuzzy-sa", Parameters: map[string]string{"cooling": "0.8"}})
		if result.Status == solve.Optimal || best == nil && result.Assignment != nil {
			t.Fatalf("fuzzy-sa claims %s\n%s", result.Status, show(in))
		}
	}
}

func TestEveryAlgorithmPassesTheChecker(t *testing.T) {
	t.Parallel()
	found, feasible := map[string]int{}, map[string]int{}
	for seed := range seeds(600) {
		in := testkit.Tiny(seed)
		if seed%5 == 0 {
			in = testkit.TinyFuzzy(seed, gap.WeightedMean)
		}
		if last := len(in.Jobs) - 1; seed%4 == 1 && last > 0 {
			in.Together = [][]int{{last, 0}}
		}
		optimum := testkit.Optimum(in)
		for _, algorithm := range solve.Algorithms() {
			if algorithm.WhyNot(in) != "" {
				continue
			}
			options := solve.Options{Algorithm: algorithm.ID, Seed: seed, Iterations: 150, Record: seed%7 == 0}
			if seed%3 == 0 {
				options.Start = slices.Repeat(gap.Assignment{int(seed%2) - 1}, len(in.Jobs))
			}
			result := run(t, in, options)
			holdTo(t, in, result, optimum)
			if optimum != nil {
				feasible[algorithm.ID]++
			}
			if result.Assignment != nil {
				found[algorithm.ID]++
			}
		}
	}
	for _, algorithm := range solve.Algorithms() {
		if id := algorithm.ID; found[id] == 0 || 10*found[id] < 8*feasible[id] {
			t.Errorf("%s solves only %d of %d feasible instances", id, found[id], feasible[id])
		}
	}
}
