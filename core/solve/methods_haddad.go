package solve

import (
	"gaplab/core/internal/papers/haddad"
	"gaplab/core/internal/search"
)

func fuzzyMethods() []*Algorithm {
	return []*Algorithm{{
		ID:     "fuzzy-sa",
		Name:   "Fuzzy annealing",
		Family: "Haddad and others: uncertain data",
		Summary: "Anneals the weighted mean cost or, for max-min, each of three goals " +
			"and then the least satisfaction among them.",
		Source: "Haddad, Mohammadi and Pooladkhan (2012), Management Science Letters 2",
		Parameters: []Parameter{
			number("temperature", "First temperature", "In the unit of the costs.",
				"2000", 1e-6, 1e15, "200 2000 20000"),
			number("cooling", "Cooling factor", "Multiplies the temperature after each stage.",
				"0.995", 0.01, 0.99999, "0.98 0.995 0.999"),
			whole("stage", "Stage length", "The moves tried at each temperature.",
				"5", 1, 1e9, "5 20 80"),
			number("final", "Last temperature", "The annealing ends below this.",
				"0.01", 1e-9, 1e15, "0.01 0.1 1"),
		},
		Steps: []Step{
			{ID: "goal", Depth: 0, Text: "For the weighted mean; or for each of the three goals and then for λ:"},
			{ID: "start", Depth: 1, Text: "Start from a random solution, hot. Then draw shifts and swaps that fit:"},
			{ID: "repair", Depth: 2, Text: "(If the start does not fit, shift and swap until it does.)"},
			{ID: "move", Depth: 2, Text: "Accept one that is no worse."},
			{
				ID:    "chance",
				Depth: 2,
				Text:  "Accept one that is worse by Δ with probability exp(−Δ/T). Cool after every few.",
			},
		},
		handles: totals | maxMin,
		run: func(run *search.Run, v values) {
			haddad.Annealing{Schedule: search.Schedule{
				First:       v.float("temperature"),
				Last:        v.float("final"),
				Cooling:     v.float("cooling"),
				StageLength: v.int("stage"),
			}}.Run(run)
		},
	}}
}
