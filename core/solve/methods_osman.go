package solve

import (
	"slices"

	"gaplab/core/internal/papers/osman"
	"gaplab/core/internal/search"
)

func osmanMethod(parameters []Parameter, steps []Step, run func(*search.Run, values)) Algorithm {
	return Algorithm{
		Family: "Osman: descent, annealing, tabu search", Source: "Osman (1995), OR Spektrum 17",
		handles: totals, Parameters: parameters, Steps: steps, run: run,
	}
}

func osmanMethods() []*Algorithm {
	return slices.Concat([]*Algorithm{regretMethod()}, descentMethods(), []*Algorithm{annealingMethod()}, tabuMethods())
}

func regretMethod() *Algorithm {
	return osmanMethod([]Parameter{
		choice("measure", "Measure", "What a job prefers in an agent.", "all", "Best of all four",
			"cost", "The best value", "yield", "The most gain per unit of resource", "demand", "The least resource", "share", "The least share of capacity"),
	}, []Step{
		{"measure", 0, "For each of four measures of how well an agent suits a job:"},
		{"place", 1, "Place the job that would lose most by missing its first choice, until all are placed."},
		{"repair", 1, "If a job is left without room, shift and swap until all fit."},
		{"shift", 1, "Move each job to a better agent that has room."},
		{"keep", 0, "Keep the best of the four."},
	}, func(run *search.Run, v values) {
		measures := osman.Measures
		if v.text("measure") != "all" {
			measures = []osman.Measure{osman.Measure(v.text("measure"))}
		}
		osman.MTH(run, measures)
	}).preset("mth", "MTH: regret construction", "Martello and Toth's greedy construction: always place the job that has most to lose by waiting.")
}

func selectionParameter() Parameter {
	return choice("selection", "Selection", "Which admissible move is taken.", "first", "First that improves", "best", "Best of all")
}

func restartParameters(fruitless string) []Parameter {
	return []Parameter{
		whole("restarts", "Fruitless restarts", "The long-term strategy ends after this many restarts in a row bring nothing; 0 turns it off.", fruitless, 0, 1e6, "0 3 6"),
		number("penalty", "Frequency penalty δ", "How hard a restart avoids the pairs of earlier good solutions, in tenths of the range of the costs.", "1", 0, 1e3, "0.5 1 2"),
	}
}

func restarts(v values) osman.Restarts {
	return osman.Restarts{Fruitless: v.int("restarts"), Penalty: v.float("penalty")}
}

func osmanSteps(body ...Step) []Step {
	return append([]Step{{"start", 0, "Start from Martello and Toth's solution."}, {"repair", 1, "If it does not fit, shift and swap until it does."}}, body...)
}

func restartStep() Step {
	return Step{"restart", 0, "With long-term memory: start again, avoiding the pairs of earlier good solutions."}
}

func descentMethods() []*Algorithm {
	descent := osmanMethod(append([]Parameter{
		whole("lambda", "λ", "How many jobs each of two agents may give the other in one move.", "1", 1, 2, "1 2 1"), selectionParameter(),
	}, restartParameters("0")...), osmanSteps(
		Step{"move", 0, "While a shift or swap between two agents fits and improves, make it."},
		Step{"double", 0, "With λ = 2: do the same with up to two jobs from each side."},
		Step{"optimum", 0, "No move helps: this is a local optimum."}, restartStep(),
	), func(run *search.Run, v values) {
		osman.Descent{Lambda: v.int("lambda"), Selection: osman.Selection(v.text("selection")), Restarts: restarts(v)}.Run(run)
	})
	return []*Algorithm{
		descent.preset("ls1fa", "LS1FA: descent, first move", "Takes the first shift or swap that improves, until none does."),
		descent.preset("ls1ba", "LS1BA: descent, best move", "Takes the best shift or swap, until none improves.", "selection", "best"),
		descent.preset("ls2fa", "LS2FA: descent with pairs", "Descends like LS1FA, then also trades up to two jobs for two.", "lambda", "2"),
		descent.preset("lt1fa", "LT1FA: descent with restarts", "Repeats LS1FA from new starts that avoid the pairs it has used most.", "restarts", "3"),
		descent.preset("lt1ba", "LT1BA: best move, with restarts", "Repeats LS1BA from new starts that avoid the pairs it has used most.", "restarts", "3", "selection", "best"),
	}
}

func annealingMethod() *Algorithm {
	return osmanMethod([]Parameter{
		whole("resets", "Resets", "A run ends after this many resets of the temperature without a better solution.", "3", 0, 1e6, "1 3 6"),
		whole("runs", "Runs", "How many times to anneal from the same start.", "3", 1, 1e6, "1 3 5"),
		number("slowness", "Slowness", "Multiplies the paper's α: higher cools more slowly.", "1", 0.001, 1e3, "0.3 1 3"),
	}, osmanSteps(
		Step{"", 0, "Walk through the shifts and swaps that fit, cooling a little after each:"},
		Step{"move", 1, "Accept one that is no worse."},
		Step{"chance", 1, "Accept one that is worse by Δ with probability exp(−Δ/T)."},
		Step{"reset", 1, "If a whole round changes nothing, warm up again."},
		Step{"restart", 0, "After some resets without a better solution, begin the next run."},
	), func(run *search.Run, v values) {
		osman.Annealing{Resets: v.int("resets"), Runs: v.int("runs"), Slowness: v.float("slowness")}.Run(run)
	}).preset("rssa", "RSSA: annealing with resets", "Accepts worse moves by chance, less often as it cools, and warms up again when it freezes.")
}

func tabuMethods() []*Algorithm {
	tabu := osmanMethod(append([]Parameter{
		selectionParameter(),
		choice("restriction", "Restriction", "When a move is tabu.", "R1", "R1: both jobs would return", "R2", "R2: either job would return"),
		choice("aspiration", "Aspiration", "When a tabu move is allowed after all.", "A1", "A1: it beats the best", "A2", "A2: it beats the value noted", "none", "Never"),
		whole("tenure", "Tenure", "For how many iterations a return stays tabu; n is the number of jobs.", "n/4", 0, 1e6, "n/7 n/4 n/2"),
		whole("patience", "Patience", "A search ends after this many iterations without a better solution.", "4n", 1, 1e9, "2n 4n 8n"),
	}, restartParameters("3")...), osmanSteps(
		Step{"", 0, "Until 4n moves bring nothing better:"},
		Step{"move", 1, "Make an improving shift or swap that is not tabu,"},
		Step{"aspire", 1, "or a tabu one that is good enough,"},
		Step{"escape", 1, "or else the least bad one. Undoing it is tabu for a while."}, restartStep(),
	), func(run *search.Run, v values) {
		osman.Tabu{
			Selection: osman.Selection(v.text("selection")), Restriction: osman.Restriction(v.text("restriction")), Aspiration: osman.Aspiration(v.text("aspiration")),
			Tenure: v.int("tenure"), Patience: v.int("patience"), Restarts: restarts(v),
		}.Run(run)
	})
	return []*Algorithm{
		tabu.preset("ts1", "TS1: tabu search", "Always moves on, uphill if it must, and forbids undoing recent moves; restarts from long-term memory."),
		tabu.preset("ts2", "TS2: other aspiration", "TS1, but a tabu move is allowed if it beats the value noted when it became tabu.", "aspiration", "A2"),
		tabu.preset("ts3", "TS3: no aspiration", "TS1, but a tabu move is never allowed.", "aspiration", "none"),
		tabu.preset("ts4", "TS4: stricter tabu", "TS1, but a move is tabu if either of its jobs would return.", "restriction", "R2"),
		tabu.preset("ts5", "TS5: no restarts", "TS1 without the long-term memory: one search from one start.", "restarts", "0"),
		tabu.preset("ts6", "TS6: best move", "TS1, but it takes the best admissible move, not the first.", "selection", "best", "tenure", "n/5"),
	}
}
