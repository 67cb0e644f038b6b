package solve

import (
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/auto"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/maxmin"
)

func defaultSolvers() []*Algorithm {
	return []*Algorithm{autoSolver(), exactSolver(), ejectionChainSolver()}
}

// runSolver runs one of the project's own solvers, through the payoff table if the model has one.
func runSolver(run *search.Run, newSolver func(*search.Run) auto.Solver) {
	if run.Instance.IsMaxMin() {
		maxmin.Solve(run, newSolver)
		return
	}
	solver := newSolver(run)
	for run.Step() {
		solver.Advance()
	}
}

func autoSolver() *Algorithm {
	return &Algorithm{
		ID:     "auto",
		Name:   "Auto (recommended)",
		Family: DefaultFamily,
		Summary: "Finds a good answer at once, then improves it and tightens a bound " +
			"until the answer is proved optimal or time is up.",
		Source:   "GAP Lab: ejection chains, Lagrangian dives, repacking, branch and bound, and branch and price",
		Steps:    branchAndBoundSteps(),
		handles:  totals | largestLoad | maxMin,
		rules:    reduce.FurtherRules(),
		parallel: true,
		run:      func(run *search.Run, _ values) { runSolver(run, auto.New) },
	}
}

func exactSolver() *Algorithm {
	return &Algorithm{
		ID:      "exact",
		Name:    "Exact branch and bound",
		Family:  DefaultFamily,
		Summary: "Raises a bound, by one knapsack per agent, until it meets the best assignment or rules all out.",
		Source:  "After Posta, Ferland and Michelon (2012), and Savelsbergh (1997)",
		Steps:   branchAndBoundSteps(),
		handles: totals | largestLoad | maxMin,
		rules:   reduce.FurtherRules(),
		run:     func(run *search.Run, _ values) { runSolver(run, auto.NewExact) },
	}
}

func branchAndBoundSteps() []Step {
	return []Step{
		{ID: "price", Text: "Put a price on every capacity and job, which gives a bound."},
		{ID: "chain", Text: "Look for good assignments by chains of moves (and in Auto, all along, by dives)."},
		{ID: "adapt", Depth: 1, Text: "Where no chain helps, adapt the penalties for overload."},
		{ID: "repack", Depth: 1, Text: "In Auto, also let a few agents choose their jobs again, one after another."},
		{ID: "target", Text: "Ask: is there an assignment within a target just past the bound?"},
		{ID: "branch", Depth: 1, Text: "Drop the pairs that would miss the target, and try one job with one agent."},
		{ID: "back", Depth: 1, Text: "If the bound passes the target, undo the last try and rule it out."},
		{ID: "found", Depth: 1, Text: "Keep each better assignment."},
		{ID: "raise", Text: "If there is none, the bound passes the target: ask again, until bound and best meet."},
		{ID: "mix", Text: "With few kinds of job, also mix whole packings, and branch until none is mixed."},
		{ID: "open", Text: "Where agents may close, branch on which of them open, and do all this for each choice."},
		{ID: "path", Text: "Where limits only count jobs, shortest paths do all this at once."},
	}
}

func ejectionChainSolver() *Algorithm {
	return &Algorithm{
		ID:     "ejection-chain",
		Name:   "Ejection chains",
		Family: DefaultFamily,
		Summary: "Moves jobs in chains, each filling the hole the last one left, " +
			"and crosses overloaded ground at a price that adapts.",
		Source: "After Yagiura, Ibaraki and Glover (2004)",
		Parameters: []Parameter{
			whole("favourites", "Favourite agents",
				"How many agents each job may be pulled to: those that look cheapest for it.", "4", 1, 100, "3 4 6"),
			whole("length", "Chain length", "The most jobs that one chain moves.", "6", 2, 100, "3 6 9"),
		},
		Steps: []Step{
			{ID: "price", Text: "Put a price on every capacity, and give each job to its favourite agent."},
			{ID: "chain", Depth: 1, Text: "Apply chains of moves while they lower cost plus penalty."},
			{ID: "adapt", Depth: 1, Text: "Raise the penalties of overloaded agents; " +
				"if there are none, lower all and move one job at random."},
		},
		handles:  totals,
		parallel: true,
		run: func(run *search.Run, v values) {
			settings := ejection.Settings{Candidates: v.int("favourites"), Length: v.int("length")}
			runSolver(run, func(run *search.Run) auto.Solver { return auto.NewChains(run, settings) })
		},
	}
}
