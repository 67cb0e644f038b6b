package solve_test

import (
	"context"
	"os"
	"reflect"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

// proofIterations is far more than exact needs for any instance here.
const proofIterations = 2_000_000

// renovation returns the page's fuzzy example under the max-min model. Any method has a feasible plan for it at once.
func renovation(t *testing.T) *gap.Instance {
	t.Helper()
	text, err := os.ReadFile("../../site/examples/renovation.csv")
	if err != nil {
		t.Fatal(err)
	}
	in := read(t, string(text))
	in.Fuzzy.Model = gap.MaxMin
	return in
}

func generatedMaxMin(agents, jobs int, objective gap.Objective) *gap.Instance {
	in := generated("fuzzy", agents, jobs)
	in.Fuzzy.Model = gap.MaxMin
	in.Objective = objective
	return in
}

// holdToItsPayoff fails unless a max-min result has a feasible plan, and the λ that its own payoff table gives it.
func holdToItsPayoff(t *testing.T, in *gap.Instance, r *solve.Result) {
	t.Helper()
	if r.Assignment == nil {
		t.Fatalf("%s has no plan after %d iterations: %s", r.Algorithm, r.Iterations, r.Reason)
	}
	checked, err := gap.Check(in, r.Assignment)
	if err != nil || !checked.Feasible() {
		t.Fatalf("%s has an infeasible plan after %d iterations: %v", r.Algorithm, r.Iterations, err)
	}
	memberships := r.Payoff.Memberships(checked.Total)
	if lambda := slices.Min(memberships[:]); lambda != *r.Objective {
		t.Fatalf("%s claims λ = %s after %d iterations, not %s", r.Algorithm, r.Objective, r.Iterations, lambda)
	}
	for goal := range r.Payoff.Rows {
		column := []gap.Amount{r.Payoff.Rows[0][goal], r.Payoff.Rows[1][goal], r.Payoff.Rows[2][goal]}
		best, worst := slices.Min(column), slices.Max(column)
		// A wide lower spread is good in a cost, and the other goals are good when large in a profit.
		if (goal == 0) == (in.Objective == gap.MinCost) {
			best, worst = worst, best
		}
		if r.Payoff.Best[goal] != best || r.Payoff.Worst[goal] != worst {
			t.Fatalf("%s has the wrong extremes after %d iterations: %+v", r.Algorithm, r.Iterations, r.Payoff)
		}
	}
}

func TestFuzzyAnnealingStoppedEarlyReportsAPlan(t *testing.T) {
	// Each goal takes 12,180 iterations, so these fall within and at the ends of all four phases.
	limits := []int64{1, 2, 50, 12_180, 12_181, 20_000, 24_360, 24_361, 30_000, 36_540, 36_541, 40_000}
	for _, in := range []*gap.Instance{renovation(t), generatedMaxMin(5, 25, gap.MaxProfit)} {
		for _, limit := range limits {
			holdToItsPayoff(t, in, run(t, in, solve.Options{Algorithm: "fuzzy-sa", Iterations: limit}))
		}
	}
}

func TestMaxMinHasAPlanAtEveryStopOnceItHasSeenOne(t *testing.T) {
	// The default solvers spend one iteration on beginning a round, and place the jobs greedily in the next.
	firstPlan := map[string]int64{"auto": 2, "exact": 2, "fuzzy-sa": 1}
	for id, first := range firstPlan {
		t.Run(id, func(t *testing.T) {
			options := solve.Options{Algorithm: id}
			if id == "fuzzy-sa" {
				// This leaves 20 iterations for each phase.
				options.Parameters = map[string]string{"cooling": "0.03"}
			}
			in := generatedMaxMin(4, 14, gap.MinCost)
			proved := run(t, in, solve.Options{Algorithm: "exact", Iterations: proofIterations})
			for options.Iterations = first; options.Iterations <= 90; options.Iterations++ {
				result := run(t, in, options)
				holdToItsPayoff(t, in, result)
				if result.Bound != nil && (*result.Payoff != *proved.Payoff || *result.Bound < *proved.Objective) {
					t.Fatalf("after %d iterations, a bound of %s under %+v", result.Iterations, result.Bound, result.Payoff)
				}
			}
		})
	}
}

func TestFuzzyAnnealingKeepsItsPlanWhenNoOtherStartFits(t *testing.T) {
	// Every capacity is met exactly by the planted plan, which a repair from a random start does not find.
	in := generatedMaxMin(8, 40, gap.MinCost)
	resource := &in.Resources[0]
	resource.CapacityLow = nil
	resource.CapacityHigh = nil
	clear(resource.Capacity)
	planted := make(gap.Assignment, len(in.Jobs))
	for j := range planted {
		size := gap.Whole(1_000_003 * (j*j*j%97 + 20) / (j + 7))
		for _, row := range resource.Demand {
			row[j] = size
		}
		planted[j] = j % len(in.Agents)
		resource.Capacity[planted[j]] += size
	}
	parameters := map[string]string{"cooling": "0.5"}
	holdToItsPayoff(t, in, run(t, in, solve.Options{Algorithm: "fuzzy-sa", Start: planted, Parameters: parameters}))
}

// countdown is a context that ends once it has been asked a number of times, so it interrupts a run without a clock.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestInterruptedMaxMinRepeatsFromItsIterations(t *testing.T) {
	in := generatedMaxMin(6, 40, gap.MinCost)
	for _, id := range []string{"auto", "exact", "fuzzy-sa"} {
		for _, polls := range []int{1, 2, 3, 5, 8, 13, 21, 34} {
			options := solve.Options{Algorithm: id, Workers: 1, Iterations: proofIterations}
			first, err := solve.Solve(&countdown{Context: t.Context(), left: polls}, in, options)
			if err != nil || first.Stop != solve.Cancelled {
				t.Fatalf("%s is not interrupted after %d polls: %v", id, polls, err)
			}
			holdToItsPayoff(t, in, first)
			options.Iterations = first.Iterations
			again := run(t, in, options)
			if !slices.Equal(again.Assignment, first.Assignment) || !reflect.DeepEqual(again.Payoff, first.Payoff) {
				t.Errorf("%s: %d iterations give %s, then %s", id, first.Iterations, first.Objective, again.Objective)
			}
		}
	}
}

// Studies read a trace for when a run came near a target, and λ under a table that is still moving would mislead them.
func TestTheTraceOfMaxMinBeginsWithTheCompleteTable(t *testing.T) {
	const goalIterations = 3 * 12_180
	result := run(t, renovation(t), solve.Options{Algorithm: "fuzzy-sa", Iterations: 40_000})
	if first := result.Trace[0]; first.Iteration != goalIterations {
		t.Errorf("the trace begins at iteration %d, want %d", first.Iteration, goalIterations)
	}
}
