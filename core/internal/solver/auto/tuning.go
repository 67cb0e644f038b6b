package auto

// The sizes at which the stages change.
const (
	// Up to smallModel pairs, a proof usually comes sooner than a heuristic could be set up.
	smallModel = 1_000
	// Past largeModel pairs, a proof is a long way off, and a good answer comes first.
	largeModel = 20_000
)

// The stages.
const (
	// diveCandidates is the length of the candidate lists for dives and for the Lagrangian bound.
	diveCandidates = 8
	// The Lagrangian bound takes leastBoundSteps + jobs²/boundStepsDivisor steps, or one a job for the largest load,
	// and at most mostBoundSteps.
	leastBoundSteps   = 5
	boundStepsDivisor = 80
	mostBoundSteps    = 300
	// quickProofWork is the run's work at which a small model's first try at a proof gives way to the chains.
	quickProofWork = 1_500_000
	// firstAnswerOptima is how many local optima the chains may visit in search of a first answer.
	firstAnswerOptima = 200
	// firstDiveWork limits the tree search of a large model's first dive.
	firstDiveWork = 500_000
)

// The tasks' shares of the work.
const (
	// evenShare is the share of every task that has none below.
	evenShare = 1
	// The chains are good at reaching a first answer, and the dives better at improving it.
	chainShareAtFirst = 2
	chainShare        = 0.1
	// Once there is an incumbent, branch and bound has proofShare, or slowProofShare past slowProofJobs.
	proofShare     = 4
	slowProofShare = 1.5
	slowProofJobs  = 200
	// It has farProofShare while a proof is far off.
	farProofShare = 0.3
	// That is so if a large model has more than farSearchesIfLarge targets to go,
	farSearchesIfLarge = 3
	// or there are more than manyJobs and the search for one target has passed farWorkIfManyJobs,
	manyJobs          = 400
	farWorkIfManyJobs = 40_000_000
	// or that search has passed farWork with more than farSearches targets to go.
	farWork     = 60_000_000
	farSearches = 4
	// tabuShare is tabu search's where negative costs rule out the other heuristics for the largest load.
	tabuShare = 0.03
)

// Large neighbourhood search.
const (
	// neighbourhoodWork limits the tree search that ends each of its dives.
	neighbourhoodWork = 1_200_000
	// It frees from 1 to 1 + extraJobs times as many jobs as that search can cope with, and mostly few.
	extraJobs = 4
	// With probability looseJobsChance it frees single jobs, and otherwise all the jobs of leastAgents or more agents.
	looseJobsChance = 0.2
	leastAgents     = 2
	// A single job's regret is multiplied by a random number from leastNoise to 1 + leastNoise.
	leastNoise = 0.1
	// An agent is chosen as the best of tournamentSize random agents, or as many random jobs' alternatives.
	tournamentSize = 3
	// After triesPerAgent tries for each agent wanted, unrelated agents make up the number.
	triesPerAgent = 20
)

// The largest load.
const (
	// The agents' weights take a step for each job, up to mostWeightSteps. On a large model they take only as many as
	// visit weightPairs, but no fewer than leastWeightSteps.
	mostWeightSteps  = 300
	leastWeightSteps = 40
	weightPairs      = 150_000_000
	// A step multiplies a weight by at most exp(rate). The rate shrinks by weightRateDecay after each step without
	// improvement.
	firstWeightRate = 0.1
	weightRateDecay = 0.96
	// leastWeight keeps every agent's load in the cost.
	leastWeight = 1e-6
	// Weighted costs are rounded down, so they are first scaled to a mean of meanWeightedCost or more.
	meanWeightedCost = 1e5
	// loadDualFactor times an agent's weight is added to the dual value of its load. At the best dual values the load
	// is free, and the knapsacks would leave room unused, though near the optimum there is none to spare.
	loadDualFactor = 4
	// firstLoadStep is the first rise of the target for a proof.
	firstLoadStep = 4
	// A dive from the root aims below the incumbent by a random share, up to diveAmbition, of the gap to the bound.
	diveAmbition = 0.2
)

// Limits and margins of arithmetic. Bounds on the largest load depend on these for their validity.
const (
	// largestTotal limits the sum of the weighted costs, and largestCutoff a target for it, to fit an int64.
	largestTotal  = 1e18
	largestCutoff = 2e18
	// productRoundoff bounds the relative error of one weighted cost, and roundoff that of the other conversions.
	productRoundoff = 1e-14
	roundoff        = 1e-12
	// tiny keeps a divisor above zero.
	tiny = 1e-9
)

// The work that each operation charges to the run, in its unit of about one move looked at.

// turnWork is counted for each turn of a task, so that one which does nothing still gives way.
const turnWork = 20

func greedyWork(cells int) int { return 2 * cells }

func weightStepWork(pairs int) int { return pairs / 2 }

func sortWork(jobs int) int { return 30 * jobs }
