package lessons

import (
	"slices"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/examples"
)

// All returns the lessons in order.
func All() []Lesson {
	return []Lesson{greedy(), descent(), escapes(), ants(), fairness(), uncertainty()}
}

func optimum() Trial { return Trial{Label: "The proved optimum", Algorithm: "auto"} }

func greedy() Lesson {
	return Lesson{
		ID:    "greedy",
		Title: "Why greedy fails",
		Paragraphs: []string{
			"In an office week, four people share nine tasks. What a task costs, and how many hours it takes, " +
				"depends on who does it, and each person has only so many hours. " +
				"We call the people agents and the tasks jobs. The aim is to place every job at the least total cost.",
			"Without the limits on hours this would be easy: give each job to whoever is cheapest. " +
				"With them, every choice uses up hours that another job may need more.",
			"A greedy method places one job at a time and never looks back. " +
				"A good one, by Martello and Toth, goes by regret: it first places the job that would lose most by " +
				"getting its second choice. Even so, it cannot see what a choice does to the jobs that are still " +
				"waiting.",
		},
		Setup: "Solve the office week greedily, and then exactly.",
		Text:  examples.Text("office"),
		Trials: []Trial{
			{Label: "Greedy, by regret", Algorithm: "mth"},
			optimum(),
		},
		columns:  []column{totalCost(), aboveOptimum()},
		Finding:  "Greedy ends more than 10% above the optimum. Replay it to see the hours run out for the last jobs.",
		Question: "When is it always best to give each job to its cheapest agent?",
		Choices: []Choice{
			{
				Text:  "When all jobs take the same time",
				Reply: "A cheap agent can still fill up, and then it matters which jobs get the places.",
			},
			{
				Text:  "When doing so overloads nobody",
				Reply: "No job could cost less, so nothing can beat it. All the difficulty comes from the capacities.",
				Right: true,
			},
			{
				Text:  "When there are more jobs than agents",
				Reply: "That makes it likelier that jobs compete for the same agent.",
			},
		},
	}
}

func descent() Lesson {
	return Lesson{
		ID:    "local-optima",
		Title: "Local optima and neighbourhoods",
		Paragraphs: []string{
			"A finished plan can often be improved by a small change: shift one job to another agent, or swap two " +
				"jobs. The plans that one such move can reach are its neighbourhood.",
			"Descent keeps moving to a cheaper neighbour until there is none. " +
				"The plan where it ends is a local optimum: nothing next to it is cheaper. " +
				"It is like a hollow in a hillside, which need not be the lowest point.",
			"What counts as a hollow depends on the moves. Allow trades of up to two jobs for two, and some hollows " +
				"get a way out. The price is many more neighbours to look at.",
		},
		Setup: "Start from the greedy plan of the office week, and descend with small moves and then with larger ones.",
		Text:  examples.Text("office"),
		Trials: []Trial{
			{Label: "Greedy start", Algorithm: "mth"},
			{Label: "Shifts and swaps", Algorithm: "ls1fa"},
			{Label: "Also two for two", Algorithm: "ls2fa"},
			optimum(),
		},
		columns: []column{totalCost(), aboveOptimum()},
		Finding: "Shifts and swaps improve on greedy, and then get stuck. " +
			"The larger neighbourhood gets further from the same start.",
		Question: "Descent by shifts and swaps has stopped. What do you know about its plan?",
		Choices: []Choice{
			{
				Text:  "It is the cheapest there is",
				Reply: "The experiment shows a cheaper one. Descent only looks one move ahead.",
			},
			{
				Text:  "More time would improve it",
				Reply: "It would look at the same neighbours again, and find the same.",
			},
			{
				Text:  "No single shift or swap that fits makes it cheaper",
				Reply: "That is all that a local optimum promises.",
				Right: true,
			},
		},
	}
}

func escapes() Lesson {
	return Lesson{
		ID:    "annealing-tabu",
		Title: "Annealing against tabu search",
		Paragraphs: []string{
			"To leave a hollow you must go uphill, and then not slide straight back. " +
				"Two classic methods do that in opposite ways.",
			"Simulated annealing trusts chance. It tries one move at a time, and accepts a worse plan with a " +
				"probability that shrinks with the harm done and with a falling temperature. " +
				"Hot, it wanders; cold, it is plain descent.",
			"Tabu search trusts memory. If no move improves, it makes the least bad one, and for a while it forbids " +
				"undoing it. A forbidden move is called tabu.",
		},
		Setup: "A workshop has six machines and thirty parts to make. Run descent and both methods from the same " +
			"greedy start.",
		Text: examples.Text("workshop"),
		Trials: []Trial{
			{Label: "Descent", Algorithm: "ls1fa"},
			{Label: "Annealing", Algorithm: "rssa"},
			{Label: "Tabu search", Algorithm: "ts1"},
			optimum(),
		},
		columns: []column{totalCost(), aboveOptimum(), iterations()},
		Charted: true,
		Finding: "Both leave descent behind and come within 0.5% of the optimum. " +
			"Annealing takes over ten times the iterations, but each tries only one move, while an iteration of tabu " +
			"search may look at them all.",
		Question: "Why does tabu search forbid undoing its latest moves?",
		Choices: []Choice{
			{
				Text:  "After a step uphill, the best move is usually the step back",
				Reply: "Without the ban it would go to and fro between two plans for ever.",
				Right: true,
			},
			{
				Text:  "To keep the agents within their capacities",
				Reply: "Moves that overload an agent are ruled out anyway.",
			},
			{
				Text:  "To make each iteration faster",
				Reply: "It still looks at those moves. The ban changes where it goes.",
			},
		},
	}
}

func ants() Lesson {
	return Lesson{
		ID:    "ants",
		Title: "What ants remember",
		Paragraphs: []string{
			"Another way out of a hollow is to start again elsewhere. GRASP builds a plan partly at random, improves " +
				"it by descent, and repeats. Each round knows nothing of the rounds before.",
			"An ant system keeps a number, the trail, for every pair of agent and job. " +
				"Each round builds its plan by following strong trails. Then all trails fade a little, and those of " +
				"the improved plan are strengthened. So the ants remember no whole plan, only which pairs keep " +
				"turning up.",
			"Memory can also trap: if one trail takes over, every ant builds the same plan. " +
				"The MAX-MIN ant system keeps each trail between a floor and a ceiling, so that no pair is ever " +
				"ruled out.",
		},
		Setup: "Give each method thirty rounds in the workshop. The first two improve their plans by the same descent.",
		Text:  examples.Text("workshop"),
		Trials: []Trial{
			{Label: "GRASP: no memory", Algorithm: "grasp"},
			{Label: "Ants", Algorithm: "mmas"},
			{Label: "Ants with tabu search", Algorithm: "ash-ls-ts"},
			optimum(),
		},
		columns: []column{totalCost(), aboveOptimum()},
		Charted: true,
		Finding: "In this run the ants beat GRASP, and with tabu search they reach the optimum. " +
			"One run proves little: Compare repeats it over many seeds. Replay the ants to watch the trails form.",
		Question: "What is the floor under the trails for?",
		Choices: []Choice{
			{
				Text:  "It keeps costs from going negative",
				Reply: "Trails only steer the building of a plan. They are no part of its cost.",
			},
			{
				Text:  "It lets a pair that has gone unused still be tried",
				Reply: "Without it, an early mistake could never be undone.",
				Right: true,
			},
			{
				Text:  "It makes the ants agree sooner",
				Reply: "It does the opposite: it keeps some disagreement alive.",
			},
		},
	}
}

func fairness() Lesson {
	bottleneck := format.Answers{"objective": string(gap.MinMaxLoad)}
	return Lesson{
		ID:    "fairness",
		Title: "Fairness against cost",
		Paragraphs: []string{
			"Suppose that the office week's costs measure effort. The plan with the least total heaps work on " +
				"whoever is good at most things.",
			"The bottleneck model asks another question. An agent's load is the sum of the costs of its jobs, and " +
				"the aim is to make the largest load as small as possible. Only the busiest agent counts.",
			"To relieve that agent, jobs must go to people who find them harder. " +
				"So the total rises, and the rise is the price of fairness.",
			"Few planners want either extreme. To see what lies between, cap everyone's load, find the cheapest plan " +
				"under that cap, and lower the cap step by step. That draws a curve of cost against fairness. " +
				"The load can be anything that people compare: effort, hours, or the number of jobs.",
		},
		Setup: "Solve the office week exactly under both aims, and then draw the curve for the hours that people work.",
		Text:  examples.Text("office"),
		Trials: []Trial{
			{Label: "Least total", Algorithm: "auto"},
			{Label: "Least largest load", Algorithm: "auto", Answers: bottleneck},
		},
		columns: []column{totalCost(), load("Largest load", slices.Max), load("Smallest load", slices.Min)},
		Finding: "The fair plan lightens the busiest agent's load, and costs more in total.",
		Curve: "Now count hours as the load. In the cheapest plan someone works 24. " +
			"Bringing that down to 19 costs 30 more, and the next three hours cost another 70.",
		Question: "The curve has points at 16 and 18 hours, and none at 17. Why not?",
		Choices: []Choice{
			{
				Text:  "No plan keeps everyone within 17 hours",
				Reply: "The plan at 16 hours does.",
			},
			{
				Text:  "Allowing 17 hours saves nothing over 16",
				Reply: "A plan is on the curve only if every fairer one costs more, and no plan as fair costs less.",
				Right: true,
			},
			{
				Text:  "A better algorithm would find one",
				Reply: "The curve is proved whole, so no algorithm can add a point to it.",
			},
		},
	}
}

func uncertainty() Lesson {
	at := func(label, alpha string) Trial {
		return Trial{Label: label, Algorithm: "auto", Answers: format.Answers{"alpha": alpha}}
	}
	return Lesson{
		ID:    "uncertainty",
		Title: "Planning under uncertainty",
		Paragraphs: []string{
			"Three builders quote for seven jobs on a house, and none of them knows the exact price. " +
				"Each quote is a triangular fuzzy number such as [8 10 15]: at least 8, most likely 10, at most 15. " +
				"To compare plans we take the weighted mean, (low + 2 × most likely + high) ÷ 4.",
			"The days that each builder can spare are uncertain too. The level of caution, α, says how many to count " +
				"on. At α = 0 we plan on the most that a builder might have, and at α = 1 only on the most likely " +
				"number.",
			"More caution means less capacity, so fewer plans fit. The best of fewer plans can never be cheaper.",
		},
		Setup:  "Solve the renovation exactly at three levels of caution.",
		Text:   examples.Text("renovation"),
		Trials: []Trial{at("Hopeful, α = 0", "0"), at("Halfway, α = 0.5", "0.5"), at("Cautious, α = 1", "1")},
		columns: []column{
			objective("Weighted mean"),
			fuzzyTotal("Low", low),
			fuzzyTotal("Most likely", mode),
			fuzzyTotal("High", high),
		},
		Finding:  "Each step of caution costs more. Open one to see the whole curve, and to move α yourself.",
		Question: "The hopeful plan is the cheapest. What is its risk?",
		Choices: []Choice{
			{
				Text:  "Its prices are less certain",
				Reply: "α does not touch the prices, only the capacities.",
			},
			{
				Text:  "It leaves some jobs undone",
				Reply: "Every plan here places every job.",
			},
			{
				Text:  "A builder may not have the days that it counts on",
				Reply: "It only works if the builders turn out to have more time than is most likely.",
				Right: true,
			},
		},
	}
}
