package branch

import (
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

// trial is a tiny model with rules, and its plans.
type trial struct {
	*testing.T
	seed    uint64
	in      *gap.Instance
	plans   [][]int
	optimum int64
}

func forTrials(t *testing.T, count uint64, try func(trial)) {
	if testing.Short() {
		count /= 10
	}
	for seed := range count {
		c := trial{T: t, seed: seed, in: testkit.Ruled(seed), optimum: search.NoSolution}
		m := testkit.NewRun(c.in, seed).Model
		if m.Rules == nil || m.Bottleneck || m.HasHomelessJob() {
			continue
		}
		testkit.Enumerate(c.in, func(checked *gap.Evaluation) {
			c.plans = append(c.plans, m.Adopt(checked.Teams))
			c.optimum = min(c.optimum, m.Objective(m.Adopt(checked.Teams)))
		})
		try(c)
	}
}

// root returns a root with its prices ready, or nil if those alone show that there is no solution.
func (c trial) root() *Root {
	run := testkit.NewRun(c.in, c.seed)
	r := NewRoot(run)
	for !run.Best.Proved() && !r.AdvanceLinear() {
	}
	for !run.Best.Proved() && !r.AdvanceLagrangian() {
	}
	if c.check(run); run.Best.Proved() {
		return nil
	}
	return r
}

// check fails if the run's bound or solution is false.
func (c trial) check(run *search.Run) {
	c.Helper()
	if run.Best.Bound > c.optimum {
		c.Fatalf("seed %d: the bound is %d, and the optimum %d", c.seed, run.Best.Bound, c.optimum)
	}
	if run.Best.Agents == nil {
		return
	}
	if checked, err := gap.CheckTeams(c.in, run.Teams(run.Best.Agents)); err != nil || !checked.Feasible() {
		c.Fatalf("seed %d: %v is no solution: %v", c.seed, run.Best.Agents, err)
	}
}

// With no heuristic to find the optimum first, a bound or a penalty that is too high loses it.
func TestEachProverAloneFindsTheOptimum(t *testing.T) {
	var branched [methods]int
	forTrials(t, 5000, func(c trial) {
		for method := range methods {
			root := c.root()
			if root == nil || !root.Offers(method) {
				continue
			}
			prover := NewProver(root, method)
			for !root.run.Best.Proved() {
				prover.Advance()
				c.check(root.run)
				branched[method] += min(1, prover.Depth())
			}
			if got := root.run.Best.Cost; got != c.optimum {
				t.Fatalf("seed %d, method %d: the search ends with %d, want %d", c.seed, method, got, c.optimum)
			}
		}
	})
	if slices.Min(branched[:]) < 20 {
		t.Errorf("the methods branched only %v times", branched)
	}
}

// leastWithOpen returns the least cost of the plans within a complete choice, with all of its openings paid.
func (c trial) leastWithOpen(m *search.Model, choice *Choice) int64 {
	least := int64(search.NoSolution)
	for _, plan := range c.plans {
		cost, fits := m.Objective(plan), true
		for i, state := range choice.States {
			switch used := slices.Contains(plan, i); {
			case !m.MayClose(i) || used == (state == 1):
			case used || slices.Max(m.Minimums(i)) > 0:
				fits = false
			default:
				cost += m.Rules.Opening[i]
			}
		}
		if fits {
			least = min(least, cost)
		}
	}
	return least
}

func TestTheChoicesOfOpenAgentsHoldTheOptimum(t *testing.T) {
	choices := 0
	forTrials(t, 5000, func(c trial) {
		root := c.root()
		if root == nil || slices.Min(root.run.Rules.Opening) < 0 {
			return
		}
		run := root.run
		openings := NewOpenings(root)
		least := int64(search.NoSolution)
		for openings.Bound() < run.Best.Cost {
			if choice := openings.Advance(); choice != nil {
				cost := c.leastWithOpen(run.Model, choice)
				if choice.Bound > cost && cost < run.Best.Cost {
					t.Fatalf("seed %d: the bound %d is above a plan of %d", c.seed, choice.Bound, cost)
				}
				least = min(least, cost)
				choices++
			}
			c.check(run)
		}
		if least = min(least, run.Best.Cost); least != c.optimum {
			t.Fatalf("seed %d: the choices hold %d at best, want %d", c.seed, least, c.optimum)
		}
	})
	if choices < 30 {
		t.Errorf("only %d choices were handed on", choices)
	}
}

func TestDivesAndNeighbourhoodsFindOnlySolutions(t *testing.T) {
	var tried, dived, improved int
	forTrials(t, 2000, func(c trial) {
		root := c.root()
		if root == nil || len(c.plans) < 2 {
			return
		}
		tried++
		diver := NewDiver(root)
		diver.treeVariables = float64(c.seed % 8)
		diver.Stuck = func([]int) {}
		for !diver.Advance() {
			c.check(root.run)
		}
		if root.run.Best.Agents != nil {
			dived++
		}
		root = c.root()
		run := root.run
		run.Offer(c.plans[0], run.Objective(c.plans[0]))
		improver := NewImprover(root)
		for turn := 0; turn < 30 && !run.Best.Proved(); turn++ {
			improver.Advance()
			c.check(run)
		}
		if run.Best.Cost == c.optimum {
			improved++
		}
	})
	if min(dived, improved) < tried*8/10 || tried == 0 {
		t.Errorf("of %d models, a dive solved %d, and neighbourhoods reached the optimum of %d", tried, dived, improved)
	}
}
