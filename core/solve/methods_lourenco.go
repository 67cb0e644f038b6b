package solve

import (
	"gaplab/core/internal/papers/baselines"
	"gaplab/core/internal/papers/lourenco"
	"gaplab/core/internal/search"
)

func adaptiveMethods() []*Algorithm {
	method := Algorithm{
		Family:     "Lourenço and Serra: GRASP and ants",
		Source:     "Lourenço and Serra, Adaptive approach heuristics for the generalized assignment problem",
		Parameters: adaptiveParameters(),
		Steps: []Step{
			{ID: "start", Depth: 0, Text: "In each round:"},
			{
				ID:    "construct",
				Depth: 1,
				Text:  "Place the jobs at random, favouring roomy agents or, with ants, strong trails.",
			},
			{
				ID:    "descend",
				Depth: 1,
				Text:  "Take moves that lower cost plus overload penalty, or for a while keep it level.",
			},
			{ID: "repair", Depth: 1, Text: "If an agent is still overloaded, swap jobs to relieve it."},
			{ID: "tabu", Depth: 1, Text: "Search on by the best chain of two moves that is not tabu."},
			{ID: "trails", Depth: 1, Text: "With ants: let all trails fade, and strengthen those of this solution."},
		},
		handles: totals,
		run:     runAdaptive,
	}
	return []*Algorithm{
		method.preset("grasp", "GRASP",
			"Builds solutions by a randomised greedy rule, and improves each by ejection chains.",
			"descent", "chain", "tabu", "none", "ties", "n"),
		method.preset("mmas", "MMAS: MAX-MIN ant system",
			"Builds solutions along trails that good solutions leave, and improves each by ejection chains.",
			"construction", "ants", "descent", "chain", "tabu", "none", "ties", "n"),
		method.preset("ash-ts", "ASH+TS: ants, tabu search",
			"Ants build each solution, and a tabu search improves it.",
			"construction", "ants", "descent", "none"),
		method.preset("grah-ts", "GRAH+TS: greedy, tabu search",
			"A randomised greedy rule builds each solution, and a tabu search improves it.",
			"descent", "none"),
		method.preset("ash-ls-ts", "ASH+LS+TS: ants, descent, tabu",
			"Ants build each solution; a descent and then a tabu search improve it.",
			"construction", "ants"),
		method.preset("grah-ls-ts", "GRAH+LS+TS: greedy, descent, tabu",
			"A randomised greedy rule builds each solution; a descent and then a tabu search improve it."),
		method.preset("ash-ls-cts", "ASH+LS+CTS: ants, complete tabu",
			"ASH+LS+TS, with a tabu search that looks at every chain.",
			"construction", "ants", "tabu", "chain"),
	}
}

func adaptiveParameters() []Parameter {
	return []Parameter{
		choice("construction", "Construction", "How each round builds its first solution.",
			Choice{Value: "greedy", Label: "Greedy randomised"},
			Choice{Value: "ants", Label: "MAX-MIN ants"}),
		choice("descent", "Descent", "The moves tried in the descent, which takes only those that improve.",
			Choice{Value: "shift", Label: "Shifts"},
			Choice{Value: "chain", Label: "Ejection chains"},
			Choice{Value: "none", Label: "No descent"}),
		choice("tabu", "Tabu search", "The moves of the tabu search.",
			Choice{Value: "candidates", Label: "Chains on the candidate list"},
			Choice{Value: "chain", Label: "All chains"},
			Choice{Value: "shift", Label: "Shifts"},
			Choice{Value: "none", Label: "No tabu search"}),
		whole("rounds", "Rounds", "How many solutions are built and improved.",
			"30", 1, 1e9, "10 30 60"),
		whole("ties", "Level moves",
			"How many moves that change nothing one descent may make; n is the number of jobs.",
			"0", 0, 1e6, "0 n/2 n"),
		whole("tabu-iterations", "Tabu iterations", "The moves of each tabu search.",
			"200", 1, 1e9, "100 200 400"),
		whole("tenure", "Tenure", "For how many iterations a move may not be undone.",
			"10", 0, 1e6, "5 10 20"),
		overloadPenaltyParameter(),
		number("persistence", "Trail persistence ρ", "The share of each trail that is left after a round.",
			"0.75", 0, 1, "0.5 0.75 0.9"),
		number("greed", "Greed", "An ant takes the strongest trail with this probability, times (jobs − agents)/jobs.",
			"0.8", 0, 1, "0.5 0.8 0.95"),
	}
}

func overloadPenaltyParameter() Parameter {
	return number("penalty", "Overload penalty α",
		"The price of a unit of overload, for costs near 20 and demands near 15; other data is scaled to match.",
		"50", 0.001, 1e9, "5 50 200")
}

func runAdaptive(run *search.Run, v values) {
	lourenco.Method{
		Construction:   lourenco.Construction(v.text("construction")),
		Descent:        lourenco.Neighbourhood(v.text("descent")),
		Tabu:           lourenco.Neighbourhood(v.text("tabu")),
		Rounds:         v.int("rounds"),
		Ties:           v.int("ties"),
		TabuIterations: v.int("tabu-iterations"),
		Tenure:         v.int("tenure"),
		Penalty:        v.float("penalty"),
		Persistence:    v.float("persistence"),
		Greed:          v.float("greed"),
	}.Run(run)
}

const baselineFamily = "Their baselines"

func baselineMethods() []*Algorithm { return []*Algorithm{stepwiseMethod(), geneticMethod()} }

func stepwiseMethod() *Algorithm {
	return &Algorithm{
		ID:      "cattrysse-sa",
		Name:    "Stepwise annealing",
		Family:  baselineFamily,
		Summary: "Classic annealing by random shifts and swaps, with a temperature that falls in steps.",
		Source:  "Cattrysse, as described by Osman (1995, section 2.2)",
		Parameters: []Parameter{
			number("swaps", "Share of swaps", "A swap trades two jobs. The other moves shift one job.",
				"0.7", 0, 1, "0.5 0.7 0.9"),
			number("cooling", "Cooling factor", "Multiplies the temperature after each stage.",
				"0.9", 0.01, 0.9999, "0.8 0.9 0.95"),
			whole("stage", "Stage length", "The moves tried at each temperature; n is the number of jobs.",
				"10n", 1, 1e9, "5n 10n 40n"),
			overloadPenaltyParameter(),
		},
		Steps: []Step{
			{ID: "start", Depth: 0, Text: "Start from a random solution, hot. Then draw shifts and swaps at random:"},
			{ID: "move", Depth: 1, Text: "Accept one that is no worse, overload penalty included."},
			{ID: "chance", Depth: 1, Text: "Accept one that is worse by Δ with probability exp(−Δ/T)."},
			{ID: "cool", Depth: 0, Text: "After each stage lower T, until it is cold."},
		},
		handles: totals,
		run: func(run *search.Run, v values) {
			baselines.Stepwise{
				SwapShare:   v.float("swaps"),
				Cooling:     v.float("cooling"),
				StageLength: v.int("stage"),
				Penalty:     v.float("penalty"),
			}.Run(run)
		},
	}
}

func geneticMethod() *Algorithm {
	return &Algorithm{
		ID:     "ga",
		Name:   "Genetic algorithm",
		Family: baselineFamily,
		Summary: "Breeds one child at a time from a population, repairs and improves it, " +
			"and lets it replace the worst member.",
		Source: "Chu and Beasley (1997), Computers & Operations Research 24",
		Parameters: []Parameter{
			whole("population", "Population", "How many solutions are kept.",
				"100", 2, 1000, "50 100 200"),
			whole("patience", "Patience", "The run ends after this many children without a better solution.",
				"50000", 1, 1e9, "10000 50000 200000"),
		},
		Steps: []Step{
			{ID: "start", Depth: 0, Text: "Draw a population at random. Then, again and again:"},
			{
				ID:    "breed",
				Depth: 1,
				Text:  "Cross two parents, each the better of two members, and swap two jobs' agents.",
			},
			{
				ID:    "replace",
				Depth: 1,
				Text:  "Relieve overloaded agents, move jobs to better ones, and replace the worst member.",
			},
		},
		handles: totals,
		run: func(run *search.Run, v values) {
			baselines.Genetic{Population: v.int("population"), Patience: v.int("patience")}.Run(run)
		},
	}
}
