package solve_test

import (
	"context"
	"maps"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/generate"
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
			result := run(t, in, solve.Options{Algorithm: "fuzzy-sa", Iterations: limit})
			holdToItsPayoff(t, in, result)
			early := limit < 36_540
			if result.Provisional != early || strings.Contains(result.Verdict(), "too early") != early {
				t.Errorf("after %d iterations the verdict is %q", limit, result.Verdict())
			}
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
			proved := proveOptimum(t, in)
			for options.Iterations = first; options.Iterations <= 90; options.Iterations++ {
				result := run(t, in, options)
				holdToItsPayoff(t, in, result)
				if result.Bound != nil && (*result.Payoff != *proved.Payoff || *result.Bound < *proved.Objective) {
					t.Fatalf("iteration %d has a bound of %s under %+v", result.Iterations, result.Bound, result.Payoff)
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

// study is a paper's experiment, on generated instances of its kind.
type study struct {
	name    string
	recipes []generate.Recipe
	// allowed holds each method's largest mean deviation from the optima, in per cent.
	allowed map[string]float64
}

// tolerance turns a paper's mean deviation, as docs/benchmarks.md lists it, into what a method is held to: twice
// that, plus 0.05 points. The margin is for other instances and other random numbers than the paper's.
func tolerance(published float64) float64 { return 2*published + 0.05 }

// withSeeds returns each recipe with seeds from 1 to count.
func withSeeds(count uint64, sizes []generate.Recipe) []generate.Recipe {
	var recipes []generate.Recipe
	for _, recipe := range sizes {
		for seed := range count {
			recipe.Seed = seed + 1
			recipes = append(recipes, recipe)
		}
	}
	return recipes
}

// osmanSizes returns the sizes of gap1 to gap12, in their order.
func osmanSizes() []generate.Recipe {
	var sizes []generate.Recipe
	for _, agents := range []int{5, 8, 10} {
		for jobsEach := 3; jobsEach <= 6; jobsEach++ {
			sizes = append(sizes, generate.Recipe{Type: "osman", Agents: agents, Jobs: agents * jobsEach})
		}
	}
	return sizes
}

// osmanStudy has five instances of each size, as the paper does.
func osmanStudy() study {
	return study{name: "Osman", recipes: withSeeds(5, osmanSizes()), allowed: map[string]float64{
		"mth":          tolerance(2.56),
		"ls1fa":        tolerance(1.42),
		"ls2fa":        tolerance(1.33),
		"ls1ba":        tolerance(1.29),
		"lt1fa":        tolerance(1.15),
		"lt1ba":        tolerance(1.15),
		"cattrysse-sa": tolerance(3.90),
		"rssa":         tolerance(0.04),
		"ts1":          tolerance(0.03),
		"ts2":          tolerance(1.09),
		"ts3":          tolerance(0.05),
		"ts4":          tolerance(0.16),
		"ts5":          tolerance(0.08),
		"ts6":          tolerance(0.06),
	}}
}

// lourencoStudy has the sizes of gap7 to gap12, with two instances of each where the paper has five.
func lourencoStudy() study {
	return study{name: "Lourenço", recipes: withSeeds(2, osmanSizes()[6:]), allowed: map[string]float64{
		"mmas":       tolerance(0.077),
		"grasp":      tolerance(0.100),
		"ash-ts":     tolerance(0.020),
		"grah-ts":    tolerance(0.023),
		"ash-ls-ts":  tolerance(0.009),
		"grah-ls-ts": tolerance(0.026),
		"ash-ls-cts": tolerance(0.030),
		"ga":         tolerance(0.08),
	}}
}

// bekturStudy has three classes of the paper's smallest size, since the larger ones take too long to prove.
func bekturStudy() study {
	const qualified = gap.One * 7 / 10
	classes := []generate.Recipe{
		{Type: "bottleneck", Agents: 5, Jobs: 75, Low: 5, High: 25, Qualified: qualified},
		{Type: "bottleneck", Agents: 5, Jobs: 75, Low: 15, High: 25},
		{Type: "bottleneck", Agents: 5, Jobs: 75, Low: 25, High: 35, Qualified: qualified},
	}
	return study{name: "Bektur", recipes: withSeeds(1, classes), allowed: map[string]float64{
		"mits":          tolerance(0.035),
		"bottleneck-ts": tolerance(0.67),
	}}
}

// haddadStudy has the sizes of the paper's Tables 1 and 4.
func haddadStudy() study {
	var sizes []generate.Recipe
	for agents := 3; agents <= 5; agents++ {
		for _, jobs := range []int{5, 10} {
			sizes = append(sizes, generate.Recipe{Type: "fuzzy", Agents: agents, Jobs: jobs})
		}
	}
	// Table 4's 19% to 68% would let a broken annealing pass, so this starts from our own figure for these sizes.
	return study{name: "Haddad", recipes: withSeeds(3, sizes), allowed: map[string]float64{"fuzzy-sa": tolerance(0.35)}}
}

func studies() []study { return []study{osmanStudy(), lourencoStudy(), bekturStudy(), haddadStudy()} }

func fromRecipe(t *testing.T, recipe generate.Recipe) *gap.Instance {
	t.Helper()
	in, err := recipe.Instance()
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func proveOptimum(t *testing.T, in *gap.Instance) *solve.Result {
	t.Helper()
	proof := run(t, in, solve.Options{Algorithm: "exact", Iterations: proofIterations})
	if proof.Status != solve.Optimal {
		t.Fatalf("%s: exact ends as %s", in.Name, proof.Status)
	}
	return proof
}

// meanDeviations runs each method with its defaults, to its own rule for stopping.
func (s study) meanDeviations(t *testing.T) map[string]float64 {
	means := map[string]float64{}
	for _, recipe := range s.recipes {
		in := fromRecipe(t, recipe)
		optimum := proveOptimum(t, in).Objective
		for id := range s.allowed {
			result := run(t, in, solve.Options{Algorithm: id, Seed: 1})
			holdTo(t, in, result, optimum)
			if result.Objective == nil {
				t.Fatalf("%s: %s finds no assignment", in.Name, id)
			}
			deviation := 100 * math.Abs(result.Objective.Float()/optimum.Float()-1)
			means[id] += deviation / float64(len(s.recipes))
		}
	}
	return means
}

func TestPublishedMethodsStayNearTheOptima(t *testing.T) {
	if testing.Short() {
		t.Skip("this makes about a thousand whole runs")
	}
	for _, s := range studies() {
		t.Run(s.name, func(t *testing.T) {
			means := s.meanDeviations(t)
			for _, id := range slices.Sorted(maps.Keys(means)) {
				t.Logf("%s: %.3f%%, allowed %.3f%%", id, means[id], s.allowed[id])
				if means[id] > s.allowed[id] {
					t.Errorf("%s is too far from the optima", id)
				}
			}
		})
	}
}

func TestEveryPublishedMethodIsHeldToADeviation(t *testing.T) {
	for _, algorithm := range solve.Algorithms() {
		held := slices.ContainsFunc(studies(), func(s study) bool { return s.allowed[algorithm.ID] > 0 })
		if !held && algorithm.Family != solve.DefaultFamily {
			t.Errorf("%s is in no study of this file", algorithm.ID)
		}
	}
}

func TestFuzzyAnnealingStaysNearTheGreatestLambda(t *testing.T) {
	// In the paper's Table 1, the annealing's λ is at most this far below the MILP solver's.
	const allowed = 0.6254 - 0.5677
	recipes := haddadStudy().recipes
	shortfall := 0.0
	for _, recipe := range recipes {
		in := fromRecipe(t, recipe)
		in.Fuzzy.Model = gap.MaxMin
		proof := proveOptimum(t, in)
		result := run(t, in, solve.Options{Algorithm: "fuzzy-sa", Seed: 1})
		holdToItsPayoff(t, in, result)
		// The annealing has a payoff table of its own, so its plan is judged by the proved one.
		memberships := proof.Payoff.Memberships(*result.FuzzyCost)
		shortfall += (*proof.Objective - slices.Min(memberships[:])).Float() / float64(len(recipes))
	}
	t.Logf("λ falls short by %.4f on average, allowed %.4f", shortfall, allowed)
	if shortfall > allowed {
		t.Error("fuzzy-sa is too far from the optima")
	}
}
