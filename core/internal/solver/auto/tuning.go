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
	// A small model's first try at a proof follows quickBoundSteps of that bound, and gives way to the chains once the
	// run's work is quickProofWork.
	quickBoundSteps = 10
	quickProofWork  = 1_500_000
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
	// Branch and price has leadingPriceShare while its bound is the best, and otherwise laggingPriceShare.
	leadingPriceShare = 12
	laggingPriceShare = 0.3
	// The pooled relaxation has pooledShare, if its pools hold leastPooling agents on average.
	pooledShare  = 0.3
	leastPooling = 2
	// The discounted model has discountShare once it is of use, and until then waitingShare to find out.
	discountShare = 4
	waitingShare  = 0.002
	// Repacking has repackShare where a job has one size. Elsewhere it seldom beats the dives.
	repackShare       = 0.7
	unlikeRepackShare = 0.1
	// The task that last improved the incumbent has at least successShare, until the run's work has grown
	// successSpan times.
	successShare = 3
	successSpan  = 2
	// tabuShare is tabu search's where negative costs rule out the other heuristics for the largest load.
	tabuShare = 0.03
)

// Huge costs.
const (
	// Costs are huge if they are over half of the largest, and at least hugeRatio times all others.
	hugeRatio = 100
	// They are first discounted to firstPriceRatio times the largest other cost.
	firstPriceRatio = 2
	// That price grows priceGrowth times whenever it proves too low, while it stays as far below the huge costs.
	priceGrowth = 3
	// mostDiscountPairs limits the model, since the discounted one needs as much memory again.
	mostDiscountPairs = 100_000
)

// repackTurnWork is how long one turn of repacking lasts.
const repackTurnWork = 100_000

// neighbourhoodWork limits the tree search that ends each dive from the incumbent.
const neighbourhoodWork = 1_200_000

// The largest load.
const (
	// The linear relaxation leaves out the capacities if it would have more than mostBalanceRows with them.
	mostBalanceRows = 400
	// Weights are whole multiples of leastWeight, at least one, which keeps every agent's load in the cost.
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
)

// The work that each operation charges to the run, in its unit of about one move looked at.

// turnWork is counted for each turn of a task, so that one which does nothing still gives way.
const turnWork = 20

func greedyWork(cells int) int { return 2 * cells }

func poolingWork(cells int) int { return cells }

func discountWork(cells int) int { return 2 * cells }

// Models with rules.
const (
	// Past largestProgramme, which takes over 400 MB, only the walk runs.
	largestProgramme = 3_000_000
	// Before the linear relaxation and after it, the walk has firstWalkWorkPerPlace to reach firstWalkOptima.
	firstWalkWorkPerPlace = 5_000
	firstWalkOptima       = 5
	// Once a bound at the root has taken longStageWork, the walk gets one part for every walkDivisor of it.
	walkDivisor   = 3
	longStageWork = 30_000_000
	// The tasks' shares. The prover whose bound is the better at the root leads.
	leadingProverShare = 2
	laggingProverShare = 0.4
	openingShare       = 20
	walkShare          = 0.3
	ruledDiveShare     = 1.5
	improverShare      = 0.7
	// Each choice of open agents counts as having had partHeadStart of work, so that a new one does not take over.
	partHeadStart = 3_000_000
	// At most mostParts choices of open agents are searched side by side. Each takes memory, so a large programme has
	// only mostLargeParts.
	mostLargeParts = 3
	mostParts      = 12
	// Each load weighs leastRuledWeight times the mean beyond its dual value.
	leastRuledWeight = 1e-3
	// The first target for the largest load lies above the bound by one part in firstStepDivisor.
	firstStepDivisor = 16
	// A target is given up after firstPatience, and patiencePerCell for each demand. That grows by one part in
	// patienceGrowthDivisor each time, and the next step is stepShrinkage times shorter.
	firstPatience         = 2_000_000
	patiencePerCell       = 1_000
	patienceGrowthDivisor = 4
	stepShrinkage         = 4
)
