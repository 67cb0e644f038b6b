package solve

import (
	"gaplab/core/internal/papers/bektur"
	"gaplab/core/internal/search"
)

const (
	bekturFamily = "Bektur: balanced loads"
	bekturSource = "Bektur (2020), IJOCTA 10(1)"
)

// bottleneckMethods has Table 5's defaults for c = 1.4 and h = 1, and Table 4's levels.
func bottleneckMethods() []*Algorithm { return []*Algorithm{iteratedTabuMethod(), plainTabuMethod()} }

func listLengthParameter() Parameter {
	return whole("MTLS", "Tabu list length (MTLS)", "How many recent moves may not be undone.",
		"80", 0, 10_000, "40 60 80")
}

func randomShareParameter() Parameter {
	return number("q", "Share of random starts (q)", "The other starts are greedy.",
		"0.4", 0, 1, "0.3 0.4 0.5")
}

func bottleneckTabuSteps() []Step {
	return []Step{
		{ID: "start", Depth: 0, Text: "Build a solution, at random or greedily."},
		{ID: "repair", Depth: 1, Text: "If it does not fit, shift and swap until it does."},
		{
			ID:    "tabu",
			Depth: 0,
			Text:  "Again and again, make the best shift or swap out of the busiest agent that is not tabu,",
		},
		{ID: "aspire", Depth: 1, Text: "or a tabu one that beats the best of this search."},
	}
}

func iteratedTabuMethod() *Algorithm {
	return &Algorithm{
		ID:     "mits",
		Name:   "MITS: iterated tabu search",
		Family: bekturFamily,
		Summary: "Relieves the busiest agent by tabu search, shakes the result and searches again, " +
			"from several starts.",
		Source: bekturSource,
		Parameters: []Parameter{
			whole("maxStart", "Starts (maxStart)", "How many times the search starts afresh.",
				"10", 1, 1e6, "10 15 20"),
			number("lambda", "Threshold λ", "How much worse, as a share, a shake may make the solution at first.",
				"0.04", 0.0001, 10, "0.02 0.03 0.04"),
			whole("maxTry", "Tries (maxTry)", "After this many refused moves the threshold rises.",
				"25", 1, 10_000, "25 50 75"),
			whole("pertLength", "Shake length (pertLength)", "The random moves of one shake.",
				"10", 1, 10_000, "10 20 30"),
			whole("v", "Tabu iterations (v)", "The moves of each tabu search.",
				"500", 1, 1e9, "500 750 1000"),
			listLengthParameter(),
			whole("maxiter", "Searches per start (maxiter)", "How many tabu searches each start gets.",
				"50", 1, 1e6, "50 75 100"),
			randomShareParameter(),
		},
		Steps: append(bottleneckTabuSteps(), []Step{
			{
				ID:    "perturb",
				Depth: 0,
				Text:  "Shake the result by random moves that stay within a rising threshold, and search again.",
			},
			{ID: "accept", Depth: 0, Text: "Go on from the better result. After enough shakes, start afresh."},
		}...),
		handles: largestLoad,
		run: func(run *search.Run, v values) {
			bektur.MITS{
				Starts:         v.int("maxStart"),
				RandomShare:    v.float("q"),
				Rounds:         v.int("maxiter"),
				TabuIterations: v.int("v"),
				ListLength:     v.int("MTLS"),
				Moves:          v.int("pertLength"),
				Threshold:      v.float("lambda"),
				Tries:          v.int("maxTry"),
			}.Run(run)
		},
	}
}

func plainTabuMethod() *Algorithm {
	return &Algorithm{
		ID:      "bottleneck-ts",
		Name:    "Plain tabu search",
		Family:  bekturFamily,
		Summary: "One long tabu search that moves jobs out of the busiest agent.",
		Source:  bekturSource,
		Parameters: []Parameter{
			whole("v", "Iterations", "As many as MITS makes in all.",
				"250000", 1, 1e9, "50000 250000 500000"),
			listLengthParameter(),
			randomShareParameter(),
		},
		Steps:   bottleneckTabuSteps(),
		handles: largestLoad,
		run: func(run *search.Run, v values) {
			bektur.Plain{Iterations: v.int("v"), ListLength: v.int("MTLS"), RandomShare: v.float("q")}.Run(run)
		},
	}
}
