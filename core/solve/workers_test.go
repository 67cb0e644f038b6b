package solve_test

import (
	"context"
	"slices"
	"testing"
	"time"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

// Which worker ends first is left to chance, so this asks only for what must hold whichever does.
func TestWorkersHoldToKnownOptima(t *testing.T) {
	const workers = 3
	for name, build := range map[string]builder{
		"costs":       plantedCost(testkit.Planted{Agents: 20, Jobs: 80, Resources: 1, MaxDemand: 20}),
		"profits":     blocks(testkit.Blocks{Count: 8, Resources: 1, Objective: gap.MaxProfit}),
		"loads":       plantedLoad(testkit.Planted{Agents: 10, Jobs: 40, MaxReducedCost: 5}, 1),
		"no solution": blocks(testkit.Blocks{Count: 8, Resources: 1, Objective: gap.MinCost, Infeasible: 1}),
	} {
		t.Run(name, func(t *testing.T) {
			in, optimum := build(t, 1)
			result := run(t, in, solve.Options{Workers: workers, Iterations: 300})
			holdTo(t, in, result, optimum)
			if result.Workers != workers || result.Stop != solve.Proved && result.Stop != solve.IterationLimit {
				t.Errorf("%d workers are stopped by %q", result.Workers, result.Stop)
			}
			if optimum != nil && (result.Assignment == nil || result.Bound == nil) {
				t.Errorf("the result is %s, with the bound %v", result.Status, result.Bound)
			}
		})
	}
}

// The team answers the run's first news with the optimum and with assignments that are no solutions.
// The run goes on until it reports the optimum: its time limit only keeps a failure from hanging.
func TestWorkersOfATeamTradeOnlySolutions(t *testing.T) {
	// This optimum fills twenty large capacities exactly, which is far beyond a short search.
	hard := testkit.Planted{Agents: 20, Jobs: 200, Resources: 1, MaxDemand: 1000, MaxReducedCost: 20}
	in, planted := hard.TotalCost(1)
	optimum := objectiveOf(t, in, planted)
	unassigned := slices.Repeat(gap.Assignment{gap.None}, len(in.Jobs))
	overloaded := make(gap.Assignment, len(in.Jobs))
	var heard []gap.Amount
	trade := func(news gap.Assignment) []gap.Assignment {
		if news == nil {
			return nil
		}
		heard = append(heard, *objectiveOf(t, in, news))
		return []gap.Assignment{unassigned, overloaded, planted[1:], planted}
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	result := runUntil(t, ctx, in, solve.Options{
		TimeLimit: 5 * time.Minute,
		Team:      &solve.Team{Trade: trade},
		OnProgress: func(r *solve.Result) {
			if r.Objective != nil && *r.Objective == *optimum {
				cancel()
			}
		},
	})
	holdTo(t, in, result, optimum)
	if !slices.Equal(result.Assignment, planted) {
		t.Errorf("the run ends at %v, and not with the team's assignment at %v", result.Objective, optimum)
	}
	if len(heard) == 0 || slices.Contains(heard, *optimum) {
		t.Errorf("the team hears of %v, but wants the run's own solutions and not its optimum %v back", heard, optimum)
	}
}
