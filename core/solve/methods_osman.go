package solve

import (
	"slices"

	"gaplab/core/internal/papers/osman"
	"gaplab/core/internal/search"
)

func osmanMethods() []*Algorithm {
	return slices.Concat([]*Algorithm{regretMethod()}, descentMethods(), []*Algorithm{annealingMethod()}, tabuMethods())
}

// osmanMethod returns an algorithm of the family, to be named by a preset.
func osmanMethod(parameters []Parameter, steps []Step, run func(*search.Run, values)) Algorithm {
	return Algorithm{
		Family:     "Osman: descent, annealing, tabu search",
		Source:     "Osman (1995), OR Spektrum 17",
		Parameters: parameters,
		Steps:      steps,
		handles:    totals,
		run:        run,
	}
}

func selectionParameter() Parameter {
	return choice("selection", "Selection", "Which of the allowed moves is taken.",
		Choice{Value: "first", Label: "First that improves"},
		Choice{Value: "best", Label: "Best of all"})
}

func fruitlessParameter(value string) Parameter {
	return whole("restarts", "Fruitless restarts",
		"The search ends after this many restarts in a row bring nothing; 0 turns it off.",
		value, 0, 1e6, "0 3 6")
}

func frequencyPenaltyParameter() Parameter {
	return number("penalty", "Frequency penalty δ",
		"How hard a restart avoids the pairs of earlier good solutions, in tenths of the range of the costs.",
		"1", 0, 1e3, "0.5 1 2")
}

func osmanRestarts(v values) osman.Restarts {
	return osman.Restarts{Fruitless: v.int("restarts"), Penalty: v.float("penalty")}
}

// afterOsmanStart returns the steps with those of the start before them.
func afterOsmanStart(steps []Step) []Step {
	start := []Step{
		{ID: "start", Depth: 0, Text: "Start from Martello and Toth's solution."},
		{ID: "repair", Depth: 1, Text: "If it does not fit, shift and swap until it does."},
	}
	return append(start, steps...)
}

const longTermRestart = "With long-term memory: start again, avoiding the pairs of earlier good solutions."

func regretMethod() *Algorithm {
	parameters := []Parameter{
		choice("measure", "Measure", "How the agents are ranked for each job.",
			Choice{Value: "all", Label: "Best of all four"},
			Choice{Value: "cost", Label: "The best value"},
			Choice{Value: "yield", Label: "The most gain per unit of resource"},
			Choice{Value: "demand", Label: "The least resource"},
			Choice{Value: "share", Label: "The least share of capacity"}),
	}
	steps := []Step{
		{ID: "measure", Depth: 0, Text: "For each of four measures of how well an agent suits a job:"},
		{
			ID:    "place",
			Depth: 1,
			Text:  "Place the job that would lose most by missing its first choice, until all are placed.",
		},
		{ID: "repair", Depth: 1, Text: "If a job is left without room, shift and swap until all fit."},
		{ID: "shift", Depth: 1, Text: "Move each job to a better agent that has room."},
		{ID: "keep", Depth: 0, Text: "Keep the best of the four."},
	}
	regret := osmanMethod(parameters, steps, func(run *search.Run, v values) {
		measures := osman.Measures
		if v.text("measure") != "all" {
			measures = []osman.Measure{osman.Measure(v.text("measure"))}
		}
		osman.MTH(run, measures)
	})
	return regret.preset("mth", "MTH: regret construction",
		"Martello and Toth's greedy construction: always place the job that has most to lose by waiting.")
}

func descentMethods() []*Algorithm {
	parameters := []Parameter{
		whole("lambda", "λ", "How many jobs each of two agents may give the other in one move.",
			"1", 1, 2, "1 2 1"),
		selectionParameter(),
		fruitlessParameter("0"),
		frequencyPenaltyParameter(),
	}
	steps := afterOsmanStart([]Step{
		{ID: "move", Depth: 0, Text: "While a shift or swap between two agents fits and improves, make it."},
		{ID: "double", Depth: 0, Text: "With λ = 2: do the same with up to two jobs from each side."},
		{ID: "optimum", Depth: 0, Text: "No move helps: this is a local optimum."},
		{ID: "restart", Depth: 0, Text: longTermRestart},
	})
	descent := osmanMethod(parameters, steps, func(run *search.Run, v values) {
		osman.Descent{
			Lambda:    v.int("lambda"),
			Selection: osman.Selection(v.text("selection")),
			Restarts:  osmanRestarts(v),
		}.Run(run)
	})
	return []*Algorithm{
		descent.preset("ls1fa", "LS1FA: descent, first move",
			"Takes the first shift or swap that improves, until none does."),
		descent.preset("ls1ba", "LS1BA: descent, best move",
			"Takes the best shift or swap, until none improves.",
			"selection", "best"),
		descent.preset("ls2fa", "LS2FA: descent with pairs",
			"Descends like LS1FA, then also trades up to two jobs for two.",
			"lambda", "2"),
		descent.preset("lt1fa", "LT1FA: descent with restarts",
			"Repeats LS1FA from new starts that avoid the pairs it has used most.",
			"restarts", "3"),
		descent.preset("lt1ba", "LT1BA: best move, with restarts",
			"Repeats LS1BA from new starts that avoid the pairs it has used most.",
			"restarts", "3", "selection", "best"),
	}
}

func annealingMethod() *Algorithm {
	parameters := []Parameter{
		whole("resets", "Resets", "A run ends after this many resets of the temperature without a better solution.",
			"3", 0, 1e6, "1 3 6"),
		whole("runs", "Runs", "How many times to anneal from the same start.",
			"3", 1, 1e6, "1 3 5"),
		number("slowness", "Slowness", "Multiplies the paper's α: higher cools more slowly.",
			"1", 0.001, 1e3, "0.3 1 3"),
	}
	steps := afterOsmanStart([]Step{
		{Depth: 0, Text: "Walk through the shifts and swaps that fit, cooling a little after each:"},
		{ID: "move", Depth: 1, Text: "Accept one that is no worse."},
		{ID: "chance", Depth: 1, Text: "Accept one that is worse by Δ with probability exp(−Δ/T)."},
		{ID: "reset", Depth: 1, Text: "If a whole round changes nothing, warm up again."},
		{ID: "restart", Depth: 0, Text: "After some resets without a better solution, begin the next run."},
	})
	annealing := osmanMethod(parameters, steps, func(run *search.Run, v values) {
		osman.Annealing{Resets: v.int("resets"), Runs: v.int("runs"), Slowness: v.float("slowness")}.Run(run)
	})
	return annealing.preset("rssa", "RSSA: annealing with resets",
		"Accepts worse moves by chance, less often as it cools, and warms up again when it freezes.")
}

func tabuMethods() []*Algorithm {
	steps := afterOsmanStart([]Step{
		{Depth: 0, Text: "Until 4n moves bring nothing better:"},
		{ID: "move", Depth: 1, Text: "Make an improving shift or swap that is not tabu,"},
		{ID: "aspire", Depth: 1, Text: "or a tabu one that is good enough,"},
		{ID: "escape", Depth: 1, Text: "or else the least bad one. Undoing it is tabu for a while."},
		{ID: "restart", Depth: 0, Text: longTermRestart},
	})
	tabu := osmanMethod(tabuParameters(), steps, func(run *search.Run, v values) {
		osman.Tabu{
			Selection:   osman.Selection(v.text("selection")),
			Restriction: osman.Restriction(v.text("restriction")),
			Aspiration:  osman.Aspiration(v.text("aspiration")),
			Tenure:      v.int("tenure"),
			Patience:    v.int("patience"),
			Restarts:    osmanRestarts(v),
		}.Run(run)
	})
	return []*Algorithm{
		tabu.preset("ts1", "TS1: tabu search",
			"Always moves on, uphill if it must, and forbids undoing recent moves; restarts from long-term memory."),
		tabu.preset("ts2", "TS2: other aspiration",
			"TS1, but a tabu move is allowed if it beats the value noted when it became tabu.",
			"aspiration", "A2"),
		tabu.preset("ts3", "TS3: no aspiration",
			"TS1, but a tabu move is never allowed.",
			"aspiration", "none"),
		tabu.preset("ts4", "TS4: stricter tabu",
			"TS1, but a move is tabu if either of its jobs would return.",
			"restriction", "R2"),
		tabu.preset("ts5", "TS5: no restarts",
			"TS1 without the long-term memory: one search from one start.",
			"restarts", "0"),
		tabu.preset("ts6", "TS6: best move",
			"TS1, but it takes the best admissible move, not the first.",
			"selection", "best", "tenure", "n/5"),
	}
}

func tabuParameters() []Parameter {
	return []Parameter{
		selectionParameter(),
		choice("restriction", "Restriction", "When a move is tabu, which means forbidden for a while.",
			Choice{Value: "R1", Label: "R1: both jobs would return"},
			Choice{Value: "R2", Label: "R2: either job would return"}),
		choice("aspiration", "Aspiration", "When a tabu move is allowed after all.",
			Choice{Value: "A1", Label: "A1: it beats the best"},
			Choice{Value: "A2", Label: "A2: it beats the value noted"},
			Choice{Value: "none", Label: "Never"}),
		whole("tenure", "Tenure", "For how many iterations a move may not be undone; n is the number of jobs.",
			"n/4", 0, 1e6, "n/7 n/4 n/2"),
		whole("patience", "Patience", "A search ends after this many iterations without a better solution.",
			"4n", 1, 1e9, "2n 4n 8n"),
		fruitlessParameter("3"),
		frequencyPenaltyParameter(),
	}
}
