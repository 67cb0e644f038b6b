package solve

import (
	"gaplab/core/internal/papers/baselines"
	"gaplab/core/internal/papers/lourenco"
	"gaplab/core/internal/search"
)

func overloadPenalty() Parameter {
	return number("penalty", "Overload penalty α", "The price of a unit of overload, for costs near 20 and demands near 15; other data is scaled to match.", "50", 0.001, 1e9, "5 50 200")
}

func adaptiveMethods() []*Algorithm {
	method := Algorithm{
		Family: "Lourenço and Serra: GRASP and ants", Source: "Lourenço and Serra, Adaptive approach heuristics for the generalized assignment problem", handles: totals,
		Parameters: []Parameter{
			choice("construction", "Construction", "How each round builds its first solution.", "greedy", "Greedy randomised", "ants", "MAX-MIN ants"),
			choice("descent", "Descent", "The moves of the descent.", "shift", "Shifts", "chain", "Ejection chains", "none", "No descent"),
			choice("tabu", "Tabu search", "The moves of the tabu search.", "candidates", "Chains on the candidate list", "chain", "All chains", "shift", "Shifts", "none", "No tabu search"),
			whole("rounds", "Rounds", "How many solutions are built and improved.", "30", 1, 1e9, "10 30 60"),
			whole("ties", "Level moves", "How many moves that change nothing one descent may make; n is the number of jobs.", "0", 0, 1e6, "0 n/2 n"),
			whole("tabu-iterations", "Tabu iterations", "The moves of each tabu search.", "200", 1, 1e9, "100 200 400"),
			whole("tenure", "Tenure", "For how many iterations a return stays tabu.", "10", 0, 1e6, "5 10 20"),
			overloadPenalty(),
			number("persistence", "Trail persistence ρ", "The share of each trail that is left after a round.", "0.75", 0, 1, "0.5 0.75 0.9"),
			number("greed", "Greed", "An ant takes the strongest trail with this probability, times (n − m)/n.", "0.8", 0, 1, "0.5 0.8 0.95"),
		},
		Steps: []Step{
			{"start", 0, "In each round:"},
			{"construct", 1, "Place the jobs at random, favouring roomy agents or, with ants, strong trails."},
			{"descend", 1, "Take moves that lower cost plus overload penalty, or for a while keep it level."},
			{"repair", 1, "If an agent is still overloaded, swap jobs to relieve it."},
			{"tabu", 1, "Search on by the best chain of two moves that is not tabu."},
			{"trails", 1, "With ants: let all trails fade, and strengthen those of this solution."},
		},
		run: func(run *search.Run, v values) {
			lourenco.Method{
				Construction: lourenco.Construction(v.text("construction")), Descent: lourenco.Neighbourhood(v.text("descent")), Tabu: lourenco.Neighbourhood(v.text("tabu")),
				Rounds: v.int("rounds"), Ties: v.int("ties"), TabuIterations: v.int("tabu-iterations"), Tenure: v.int("tenure"),
				Penalty: v.float("penalty"), Persistence: v.float("persistence"), Greed: v.float("greed"),
			}.Run(run)
		},
	}
	return []*Algorithm{
		method.preset("grasp", "GRASP", "Builds solutions by a randomised greedy rule, and improves each by ejection chains.", "descent", "chain", "tabu", "none", "ties", "n"),
		method.preset("mmas", "MMAS: MAX-MIN ant system", "Builds solutions along trails that good solutions leave, and improves each by ejection chains.", "construction", "ants", "descent", "chain", "tabu", "none", "ties", "n"),
		method.preset("ash-ts", "ASH+TS: ants, tabu search", "Ants build each solution, and a tabu search improves it.", "construction", "ants", "descent", "none"),
		method.preset("grah-ts", "GRAH+TS: greedy, tabu search", "A randomised greedy rule builds each solution, and a tabu search improves it.", "descent", "none"),
		method.preset("ash-ls-ts", "ASH+LS+TS: ants, descent, tabu", "Ants build each solution; a descent and then a tabu search improve it.", "construction", "ants"),
		method.preset("grah-ls-ts", "GRAH+LS+TS: greedy, descent, tabu", "A randomised greedy rule builds each solution; a descent and then a tabu search improve it."),
		method.preset("ash-ls-cts", "ASH+LS+CTS: ants, complete tabu", "ASH+LS+TS, with a tabu search that looks at every chain.", "construction", "ants", "tabu", "chain"),
	}
}

func baselineMethods() []*Algorithm {
	const family = "Their baselines"
	return []*Algorithm{{
		ID: "cattrysse-sa", Name: "Stepwise annealing", Family: family, handles: totals,
		Summary: "Classic annealing by random shifts and swaps, with a temperature that falls in steps.",
		Source:  "Cattrysse, as described by Osman (1995, section 2.2)",
		Parameters: []Parameter{
			number("swaps", "Share of swaps", "The rest of the moves are shifts.", "0.7", 0, 1, "0.5 0.7 0.9"),
			number("cooling", "Cooling factor", "Multiplies the temperature after each stage.", "0.9", 0.01, 0.9999, "0.8 0.9 0.95"),
			whole("stage", "Stage length", "The moves tried at each temperature; n is the number of jobs.", "10n", 1, 1e9, "5n 10n 40n"),
			overloadPenalty(),
		},
		Steps: []Step{
			{"start", 0, "Start from a random solution, hot. Then draw shifts and swaps at random:"},
			{"move", 1, "Accept one that is no worse, overload penalty included."},
			{"chance", 1, "Accept one that is worse by Δ with probability exp(−Δ/T)."},
			{"cool", 0, "After each stage lower T, until it is cold."},
		},
		run: func(run *search.Run, v values) {
			baselines.Stepwise{SwapShare: v.float("swaps"), Cooling: v.float("cooling"), StageLength: v.int("stage"), Penalty: v.float("penalty")}.Run(run)
		},
	}, {
		ID: "ga", Name: "Genetic algorithm", Family: family, handles: totals,
		Summary: "Breeds one child at a time from a population, repairs and improves it, and lets it replace the worst member.",
		Source:  "Chu and Beasley (1997), Computers & Operations Research 24",
		Parameters: []Parameter{
			whole("population", "Population", "How many solutions are kept.", "100", 2, 1000, "50 100 200"),
			whole("patience", "Patience", "The run ends after this many children without a better solution.", "50000", 1, 1e9, "10000 50000 200000"),
		},
		Steps: []Step{
			{"start", 0, "Draw a population at random. Then, again and again:"},
			{"breed", 1, "Cross two parents, each the better of two members, and swap two jobs' agents."},
			{"replace", 1, "Relieve overloaded agents, move jobs to better ones, and replace the worst member."},
		},
		run: func(run *search.Run, v values) {
			baselines.Genetic{Population: v.int("population"), Patience: v.int("patience")}.Run(run)
		},
	}}
}
