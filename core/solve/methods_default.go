package solve

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/auto"
	"gaplab/core/internal/solver/ejection"
	"gaplab/core/internal/solver/maxmin"
)

// runSolver runs one of the project's own solvers, through the payoff table if the model has one.
func runSolver(run *search.Run, newSolver func(*search.Run) auto.Solver) {
	if run.Instance.IsMaxMin() {
		maxmin.Solve(run, newSolver)
		return
	}
	for solver := newSolver(run); run.Step(); {
		solver.Advance()
	}
}

func defaultSolvers() []*Algorithm {
	tree := []Step{
		{"price", 0, "Put a price on every capacity and job, which gives a bound."},
		{"chain", 0, "Look for good assignments by chains of moves (and in auto, all along, by dives)."},
		{"adapt", 1, "Where no chain helps, adapt the penalties for overload."},
		{"target", 0, "Ask: is there an assignment within a target just past the bound?"},
		{"branch", 1, "Drop the pairs that would miss the target, and try one job with one agent."},
		{"back", 1, "If the bound passes the target, undo the last try and rule it out."},
		{"found", 1, "Keep each better assignment."},
		{"raise", 0, "If there is none, the bound passes the target: ask again, until bound and best meet."},
		{"path", 0, "Where capacities only count jobs, shortest paths do all this at once."},
	}
	return []*Algorithm{{
		ID: "auto", Name: "Auto (recommended)", Family: DefaultFamily, handles: totals | largestLoad | maxMin, parallel: true,
		Summary: "Finds a good answer at once, then improves it and tightens a bound until the answer is proved optimal or time is up.",
		Source:  "GAP Lab: ejection chains, Lagrangian dives, and branch and bound",
		Steps:   tree,
		run:     func(run *search.Run, _ values) { runSolver(run, auto.New) },
	}, {
		ID: "exact", Name: "Exact branch and bound", Family: DefaultFamily, handles: totals | largestLoad | maxMin,
		Summary: "Raises a bound, by one knapsack per agent, until it meets the best assignment or rules all out.",
		Source:  "After Posta, Ferland and Michelon (2012)", Steps: tree,
		run: func(run *search.Run, _ values) { runSolver(run, auto.NewExact) },
	}, {
		ID: "ejection-chain", Name: "Ejection chains", Family: DefaultFamily, handles: totals, parallel: true,
		Summary: "Moves jobs in chains, each filling the hole the last one left, and crosses overloaded ground at a price that adapts.",
		Source:  "After Yagiura, Ibaraki and Glover (2004)",
		Parameters: []Parameter{
			whole("favourites", "Favourite agents", "How many agents each job may be pulled to: those with the least reduced costs.", "4", 1, 100, "3 4 6"),
			whole("length", "Chain length", "The most jobs that one chain moves.", "6", 2, 100, "3 6 9"),
		},
		Steps: []Step{
			{"price", 0, "Put a price on every capacity, and give each job to its favourite agent."},
			{"chain", 1, "Apply chains of moves while they lower cost plus penalty."},
			{"adapt", 1, "Raise the penalties of overloaded agents; if there are none, lower all and move one job at random."},
		},
		run: func(run *search.Run, v values) {
			runSolver(run, func(run *search.Run) auto.Solver {
				return auto.NewChains(run, ejection.Settings{Candidates: v.int("favourites"), Length: v.int("length")})
			})
		},
	}}
}
