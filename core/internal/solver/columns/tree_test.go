package columns

import (
	"testing"

	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/testkit"
)

// coverage counts the searches that reach each part of the method.
type coverage struct{ branched, onPools, onTwins, onEqualJobs, depthFirst int }

func (c *coverage) note(tree *Tree) {
	d := tree.current.last
	c.branched++
	if tree.isPool(d.holder) {
		c.onPools++
	}
	if len(tree.holders[d.holder].twins) > 1 {
		c.onTwins++
	}
	if len(tree.kinds[d.kind]) > 1 {
		c.onEqualJobs++
	}
	if len(tree.stack) > 0 {
		c.depthFirst++
	}
}

// holdTo searches to the end, and fails if a bound on the way, an assignment or the outcome contradicts the optimum.
func holdTo(t *testing.T, run *search.Run, optimum int64, seed uint64, seen *coverage) {
	t.Helper()
	duals := lagrange.NewDuals(run.Model)
	duals.ImproveLinear(run)
	tree := NewTree(run, duals, duals.Candidates(2), NewLayout(run, run.Model))
	if seed%3 == 0 {
		tree.queueLimit = 1
	}
	solution := search.NewSolution(run.Model)
	tree.Found = func(agents []int, cost int64) {
		solution.Set(agents)
		if !solution.Feasible() || solution.Total != cost || !run.Offer(agents, cost) {
			t.Fatalf("seed %d: %v is no better assignment of cost %d", seed, agents, cost)
		}
		tree.Lower(cost - 1)
	}
	tree.Restart(search.NoSolution)
	for !tree.Done() {
		if tree.Advance() {
			seen.note(tree)
		}
		if tree.Bound() > optimum {
			t.Fatalf("seed %d: the bound is %d, and the optimum %d", seed, tree.Bound(), optimum)
		}
	}
	if run.Best.Cost != optimum {
		t.Fatalf("seed %d: the search ends with %d, and the optimum is %d", seed, run.Best.Cost, optimum)
	}
}

func seeds(count uint64) uint64 {
	if testing.Short() {
		return count / 4
	}
	return count
}

func TestTheTreeAgreesWithEnumeration(t *testing.T) {
	var seen coverage
	for seed := range seeds(12_000) {
		run := testkit.NewRun(testkit.Awkward(seed), seed)
		if !run.Bottleneck && !run.HasHomelessJob() {
			holdTo(t, run, testkit.ModelOptimum(run.Model), seed, &seen)
		}
	}
	if min(seen.onPools, seen.onTwins, seen.onEqualJobs, seen.depthFirst) < 5 {
		t.Errorf("the instances reach too little: %+v", seen)
	}
}

// proveByLagrange returns the optimum by the other tree, which knows nothing of kinds, twins or pools.
func proveByLagrange(in *gap.Instance) int64 {
	run := testkit.NewRun(in, 0)
	duals := lagrange.NewDuals(run.Model)
	duals.ImproveLinear(run)
	prover := lagrange.NewProver(run, duals, duals.Candidates(2))
	for run.Step() {
		prover.Advance()
	}
	return run.Best.Cost
}

func TestTheTreeAgreesWithBranchAndBoundOnPlannersData(t *testing.T) {
	recipes := []generate.Recipe{
		{Type: "hosts", Agents: 6, Jobs: 18},
		{Type: "knapsacks", Agents: 3, Jobs: 13},
		{Type: "triplets", Agents: 5, Jobs: 15},
		{Type: "wages", Agents: 5, Jobs: 14},
		{Type: "overbooked", Agents: 4, Jobs: 20},
		{Type: "bigm", Agents: 8, Jobs: 30},
		{Type: "vans", Agents: 4, Jobs: 20},
	}
	var seen coverage
	for seed := range seeds(140) {
		recipe := recipes[seed%uint64(len(recipes))]
		recipe.Seed = seed
		in, err := recipe.Instance()
		if err != nil {
			t.Fatal(err)
		}
		if run := testkit.NewRun(in, seed); !run.HasHomelessJob() {
			holdTo(t, run, proveByLagrange(in), seed, &seen)
		}
	}
	if seen.onPools == 0 || seen.branched < 30 {
		t.Errorf("the instances reach too little: %+v", seen)
	}
}
