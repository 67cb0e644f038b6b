package experiment

import "gaplab/core/generate"

// Paper is the main experiment of one of the papers.
type Paper struct {
	ID, Name string
	// About says what the paper ran, and how this differs.
	About string
	// Figures holds the algorithms, in the paper's order.
	Figures []Figure
	// Recipes make instances of the paper's kind.
	Recipes []generate.Recipe
	Seeds   int
}

// Figure is what a paper reports of one algorithm.
type Figure struct {
	Algorithm string
	// Deviation is the mean, or the range, in per cent. Optima counts instances. Either may be empty.
	Deviation, Optima string
}

// Papers lists the four papers' experiments.
func Papers() []Paper {
	return []Paper{osmanPaper(), lourencoPaper(), bekturPaper(), haddadPaper()}
}

// osmanRecipes returns a recipe for each size of OR-Library's gap1 to gap12, in their order.
func osmanRecipes() (recipes []generate.Recipe) {
	for _, agents := range []int{5, 8, 10} {
		for _, ratio := range []int{3, 4, 5, 6} {
			recipes = append(recipes, generate.Recipe{Type: "osman", Agents: agents, Jobs: agents * ratio, Seed: 1})
		}
	}
	return recipes
}

func osmanPaper() Paper {
	return Paper{
		ID:    "osman",
		Name:  "Osman: descent, annealing, tabu search",
		About: "The paper's figures are for OR-Library's gap1 to gap12, 60 instances.",
		Figures: []Figure{
			{Algorithm: "mth", Deviation: "2.56", Optima: "0"},
			{Algorithm: "ls1fa", Deviation: "1.42", Optima: "2"},
			{Algorithm: "ls2fa", Deviation: "1.33", Optima: "2"},
			{Algorithm: "ls1ba", Deviation: "1.29", Optima: "2"},
			{Algorithm: "lt1fa", Deviation: "1.15", Optima: "3"},
			{Algorithm: "lt1ba", Deviation: "1.15", Optima: "3"},
			{Algorithm: "cattrysse-sa", Deviation: "3.90"},
			{Algorithm: "rssa", Deviation: "0.04", Optima: "39"},
			{Algorithm: "ts1", Deviation: "0.03", Optima: "45"},
			{Algorithm: "ts2", Deviation: "1.09", Optima: "5"},
			{Algorithm: "ts3", Deviation: "0.05", Optima: "39"},
			{Algorithm: "ts4", Deviation: "0.16", Optima: "27"},
			{Algorithm: "ts5", Deviation: "0.08", Optima: "32"},
			{Algorithm: "ts6", Deviation: "0.06", Optima: "40"},
		},
		Recipes: osmanRecipes(),
		Seeds:   1,
	}
}

func lourencoPaper() Paper {
	const gap7 = 6
	return Paper{
		ID:    "lourenco",
		Name:  "Lourenço and Serra: GRASP and ants",
		About: "The paper's figures are for OR-Library's gap7 to gap12, 30 instances, five runs each.",
		Figures: []Figure{
			{Algorithm: "mmas", Deviation: "0.077"},
			{Algorithm: "grasp", Deviation: "0.100"},
			{Algorithm: "ash-ts", Deviation: "0.020"},
			{Algorithm: "grah-ts", Deviation: "0.023"},
			{Algorithm: "ash-ls-ts", Deviation: "0.009"},
			{Algorithm: "grah-ls-ts", Deviation: "0.026"},
			{Algorithm: "ash-ls-cts", Deviation: "0.030"},
			{Algorithm: "ga", Deviation: "0.08"},
		},
		Recipes: osmanRecipes()[gap7:],
		Seeds:   2,
	}
}

func bekturPaper() Paper {
	return Paper{
		ID:   "bektur",
		Name: "Bektur: MITS against tabu search",
		About: "The paper's 48 instances are not published, so these are a reconstruction. " +
			"Its figures are measured from a MILP solver's values.",
		Figures: []Figure{
			{Algorithm: "mits", Deviation: "0.035"},
			{Algorithm: "bottleneck-ts", Deviation: "0.67"},
		},
		Recipes: []generate.Recipe{
			{Type: "bottleneck", Agents: 5, Jobs: 75, Seed: 1},
			{Type: "bottleneck", Agents: 5, Jobs: 75, Seed: 2, Low: 15},
			{Type: "bottleneck", Agents: 5, Jobs: 75, Seed: 3, Low: 25, High: 35},
			{Type: "bottleneck", Agents: 5, Jobs: 100, Seed: 4},
			{Type: "bottleneck", Agents: 10, Jobs: 150, Seed: 5},
			{Type: "bottleneck", Agents: 10, Jobs: 150, Seed: 6, Low: 15},
		},
		Seeds: 1,
	}
}

func haddadPaper() Paper {
	var recipes []generate.Recipe
	for _, agents := range []int{3, 4, 5} {
		for _, jobs := range []int{5, 10} {
			recipes = append(recipes, generate.Recipe{Type: "fuzzy", Agents: agents, Jobs: jobs, Seed: 1})
		}
	}
	return Paper{
		ID:    "haddad",
		Name:  "Haddad: annealing against the optimum",
		About: "The paper's instances are not published; these have its small sizes, under the weighted mean.",
		Figures: []Figure{
			{Algorithm: "fuzzy-sa", Deviation: "19 to 68"},
			{Algorithm: "exact"},
		},
		Recipes: recipes,
		Seeds:   5,
	}
}
