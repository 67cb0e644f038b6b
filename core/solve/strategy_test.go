package solve_test

import (
	"math"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

// A builder returns an instance that is too large to enumerate, and its optimum by construction, or nil for none.
type builder func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount)

func blocks(b testkit.Blocks) builder {
	return func(_ *testing.T, seed uint64) (*gap.Instance, *gap.Amount) { return b.Instance(seed) }
}

func plantedCost(p testkit.Planted) builder {
	return func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount) {
		in, planted := p.TotalCost(seed)
		return in, objectiveOf(t, in, planted)
	}
}

func plantedLoad(p testkit.Planted, leastSize int) builder {
	return func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount) {
		in, planted := p.LargestLoad(seed, leastSize)
		return in, objectiveOf(t, in, planted)
	}
}

func repeated(p testkit.Planted, objective gap.Objective, times int) builder {
	return func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount) {
		in, planted := p.TotalCost(seed)
		if objective == gap.MinMaxLoad {
			in, planted = p.LargestLoad(seed, 1)
		}
		in, planted = testkit.Repeat(in, planted, times)
		return in, objectiveOf(t, in, planted)
	}
}

func objectiveOf(t *testing.T, in *gap.Instance, assignment gap.Assignment) *gap.Amount {
	t.Helper()
	checked, err := gap.Check(in, assignment)
	if err != nil || !checked.Feasible() {
		t.Fatalf("%v is no solution: %v", assignment, err)
	}
	return &checked.Objective
}

// runFor stops a run by its work and not by a clock: after a number of polls, each about a quarter of a millisecond.
func runFor(t *testing.T, in *gap.Instance, options solve.Options, polls int) *solve.Result {
	t.Helper()
	options.Workers = 1
	options.Iterations = math.MaxInt64
	return runUntil(t, &countdown{Context: t.Context(), left: polls}, in, options)
}

var secondWorker = &solve.Team{Member: 1, Trade: func(gap.Assignment) []gap.Assignment { return nil }}

// outcome is the least that auto must reach. It keeps a case from passing because nothing is claimed.
type outcome int

const (
	aBound outcome = iota
	anAnswer
	aProof
)

func reached(r *solve.Result) outcome {
	switch {
	case r.Stop == solve.Proved:
		return aProof
	case r.Assignment != nil:
		return anAnswer
	}
	return aBound
}

// strategyCase is a kind of instance that switches on the part of the default solver that it is named after.
type strategyCase struct {
	name  string
	build builder
	polls int
	seeds uint64
	want  outcome
	// long marks the cases that are about a threshold of work, and so cannot be cut short.
	long bool
}

// check holds every solver of the default family, and a worker that only runs heuristics, to the known optimum.
func (c strategyCase) check(t *testing.T) {
	count := c.seeds
	if testing.Short() {
		if c.long {
			t.Skip("it needs a long run")
		}
		count = 1
	}
	for seed := range count {
		in, optimum := c.build(t, seed)
		result := runFor(t, in, solve.Options{Seed: seed}, c.polls)
		holdTo(t, in, result, optimum)
		if reached(result) < c.want || result.Iterations == 0 || optimum != nil && result.Bound == nil {
			t.Errorf("seed %d: auto ends as %s after %d iterations, with %v and the bound %v for the optimum %v",
				seed, result.Status, result.Iterations, result.Objective, result.Bound, optimum)
		}
		holdTo(t, in, runFor(t, in, solve.Options{Algorithm: "exact", Seed: seed}, c.polls/4), optimum)
		holdTo(t, in, runFor(t, in, solve.Options{Seed: seed, Team: secondWorker}, c.polls/8), optimum)
		if chains, _ := solve.Find("ejection-chain"); chains.WhyNot(in) == "" {
			holdTo(t, in, runFor(t, in, solve.Options{Algorithm: "ejection-chain", Seed: seed}, c.polls/16), optimum)
		}
	}
}

func checkStrategies(t *testing.T, cases []strategyCase) {
	for _, c := range cases {
		t.Run(c.name, c.check)
	}
}

// The sizes that these cases pass are those in the tuning.go files of the solver's packages.
func TestStrategiesBySizeHoldToKnownOptima(t *testing.T) {
	checkStrategies(t, []strategyCase{{
		name:  "up to 1,000 pairs",
		build: blocks(testkit.Blocks{Count: 6, Resources: 1, Objective: gap.MinCost}),
		polls: 800, seeds: 10, want: aProof,
	}, {
		name:  "up to 1,000 pairs, past the quick proof",
		build: plantedCost(testkit.Planted{Agents: 10, Jobs: 60, Resources: 2, MaxDemand: 100, MaxReducedCost: 55}),
		polls: 1600, seeds: 3, want: aProof,
	}, {
		name:  "past 1,000 pairs and 60 jobs, with profits",
		build: blocks(testkit.Blocks{Count: 8, Resources: 1, Objective: gap.MaxProfit, Prohibitive: true}),
		polls: 800, seeds: 5, want: aProof,
	}, {
		name:  "past 24 agents",
		build: blocks(testkit.Blocks{Count: 10, Resources: 2, Objective: gap.MinCost, Prohibitive: true}),
		polls: 800, seeds: 3, want: anAnswer,
	}, {
		name:  "past 24 agents, with ties beyond the candidate lists",
		build: plantedCost(testkit.Planted{Agents: 40, Jobs: 160, Resources: 1, MaxDemand: 20, MaxReducedCost: 3}),
		polls: 800, seeds: 3, want: anAnswer,
	}, {
		name:  "past 200 jobs",
		build: plantedCost(testkit.Planted{Agents: 12, Jobs: 240, Resources: 1, MaxDemand: 100, MaxReducedCost: 34}),
		polls: 1600, seeds: 3, want: aProof,
	}, {
		name:  "past 20,000 pairs, where a first answer is hard to find",
		build: blocks(testkit.Blocks{Count: 30, Resources: 1, Objective: gap.MinCost}),
		polls: 800, seeds: 2, want: aBound,
	}, {
		name:  "past 20,000 pairs, in blocks with profits",
		build: blocks(testkit.Blocks{Count: 30, Resources: 1, Objective: gap.MaxProfit, Prohibitive: true}),
		polls: 1200, seeds: 3, want: aProof,
	}, {
		name:  "past 20,000 pairs, all allowed",
		build: plantedCost(testkit.Planted{Agents: 30, Jobs: 700, Resources: 1, MaxDemand: 50, MaxReducedCost: 150}),
		polls: 1200, seeds: 2, want: aProof,
	}, {
		name:  "past 20,000 pairs, with no solution",
		build: blocks(testkit.Blocks{Count: 30, Resources: 1, Objective: gap.MinCost, Infeasible: 30}),
		polls: 800, seeds: 2, want: aProof,
	}, {
		name:  "past 20,000 pairs, one to one",
		build: plantedCost(testkit.Planted{Agents: 150, Jobs: 150, Resources: 1, MaxDemand: 1, MaxReducedCost: 30}),
		polls: 800, seeds: 3, want: aProof,
	}})
}

func TestStrategiesForPlannersDataHoldToKnownOptima(t *testing.T) {
	sized := func(agents, jobs, resources, maxDemand int) testkit.Planted {
		return testkit.Planted{
			Agents: agents, Jobs: jobs, Resources: resources, MaxDemand: maxDemand, MaxReducedCost: 6, OneSize: true,
		}
	}
	checkStrategies(t, []strategyCase{{
		name:  "branch and price, on exact packings",
		build: plantedCost(sized(16, 48, 1, 1000)),
		polls: 2400, seeds: 2, want: aProof,
	}, {
		name:  "branch and price, with equal jobs and pools",
		build: repeated(sized(5, 20, 2, 30), gap.MinCost, 3),
		polls: 2400, seeds: 2, want: aProof,
	}, {
		name:  "pools past 130 rows",
		build: repeated(sized(10, 40, 1, 40), gap.MinCost, 3),
		polls: 1200, seeds: 2, want: anAnswer,
	}, {
		name:  "pools past 200,000 rooms",
		build: repeated(sized(4, 16, 2, 400), gap.MinCost, 4),
		polls: 2400, seeds: 2, want: aProof,
	}, {
		name:  "few kinds of job, past 100,000 pairs",
		build: repeated(sized(4, 40, 1, 20), gap.MinCost, 26),
		polls: 1600, seeds: 1, want: anAnswer,
	}, {
		name:  "past 130 kinds of job, where repacking leads",
		build: plantedCost(sized(20, 200, 1, 300)),
		polls: 1200, seeds: 2, want: anAnswer,
	}, {
		name:  "the largest load, with equal jobs and agents",
		build: repeated(testkit.Planted{Agents: 6, Jobs: 24}, gap.MinMaxLoad, 3),
		polls: 1200, seeds: 3, want: aProof,
	}, {
		name:  "the largest load, past 400 rows",
		build: plantedLoad(testkit.Planted{Agents: 90, Jobs: 270, Resources: 4, MaxDemand: 20, MaxReducedCost: 200}, 1),
		polls: 800, seeds: 1, want: anAnswer,
	}, {
		name:  "past 2,048 capacities",
		build: plantedCost(testkit.Planted{Agents: 130, Jobs: 260, Resources: 16, MaxDemand: 9, MaxReducedCost: 300}),
		polls: 1600, seeds: 1, want: aBound,
	}})
}

func TestKnapsackStrategiesHoldToKnownOptima(t *testing.T) {
	checkStrategies(t, []strategyCase{{
		name:  "cores of more than 60 and 200 items",
		build: plantedCost(testkit.Planted{Agents: 3, Jobs: 600, Resources: 1, MaxDemand: 100, MaxReducedCost: 2}),
		polls: 1200, seeds: 2, want: aProof,
	}, {
		name:  "sizes too fine for a table",
		build: plantedCost(testkit.Planted{Agents: 5, Jobs: 40, Resources: 1, MaxDemand: 1e5, MaxReducedCost: 2e3}),
		polls: 1600, seeds: 3, want: aProof,
	}, {
		name:  "capacities past 2^36",
		build: plantedCost(testkit.Planted{Agents: 4, Jobs: 32, Resources: 1, MaxDemand: 4e10, MaxReducedCost: 1e9}),
		polls: 1600, seeds: 3, want: aProof,
	}, {
		name:  "a surrogate for several resources",
		build: plantedCost(testkit.Planted{Agents: 6, Jobs: 90, Resources: 4, MaxDemand: 30, MaxReducedCost: 85}),
		polls: 1600, seeds: 3, want: aProof,
	}})
}

func TestHugeDemandsThatNearlyFitAreProved(t *testing.T) {
	in := read(t, `{
		"cost": [[1, 1, 1, 1], [9, 8, 7, 9]],
		"resources": [{
			"demand": [[200000001, 230000000, 210000003, 250000000], [5, 6, 7, 8]],
			"capacity": [890000000, 20]
		}]
	}`)
	mustProve(t, in, testkit.Optimum(in))
}

func TestStrategiesByWorkHoldToKnownOptima(t *testing.T) {
	checkStrategies(t, []strategyCase{{
		name:  "a long search for one target, past 400 jobs",
		build: plantedCost(testkit.Planted{Agents: 20, Jobs: 420, Resources: 2, MaxDemand: 100, MaxReducedCost: 20}),
		polls: 5000, seeds: 1, want: anAnswer, long: true,
	}, {
		name:  "a longer search for one target, with more to go",
		build: plantedCost(testkit.Planted{Agents: 20, Jobs: 180, Resources: 2, MaxDemand: 100, MaxReducedCost: 20}),
		polls: 5000, seeds: 1, want: anAnswer, long: true,
	}})
}

func TestLargestLoadStrategiesHoldToKnownOptima(t *testing.T) {
	checkStrategies(t, []strategyCase{{
		name:  "blocks",
		build: blocks(testkit.Blocks{Count: 4, Resources: 2, Objective: gap.MinMaxLoad}),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "blocks with no solution",
		build: blocks(testkit.Blocks{Count: 4, Resources: 1, Objective: gap.MinMaxLoad, Infeasible: 1}),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "no other resource",
		build: plantedLoad(testkit.Planted{Agents: 12, Jobs: 120, MaxReducedCost: 20}, 1),
		polls: 800, seeds: 3, want: anAnswer,
	}, {
		name:  "past 24 agents and 20,000 pairs",
		build: plantedLoad(testkit.Planted{Agents: 40, Jobs: 520, Resources: 1, MaxDemand: 20, MaxReducedCost: 200}, 1),
		polls: 1200, seeds: 1, want: anAnswer,
	}, {
		name:  "negative costs",
		build: plantedLoad(testkit.Planted{Agents: 5, Jobs: 40, Resources: 1, MaxDemand: 20, MaxReducedCost: 15}, -30),
		polls: 800, seeds: 3, want: aProof,
	}})
}
