package lagrange

import "gaplab/core/internal/solver/knapsack"

// Margins for floating-point error. Bounds depend on these for their validity.
const (
	// roundoff bounds the error of a sum, relative to the size of its terms. Bounds give this much away.
	roundoff = knapsack.Roundoff
	// fixingMargin is how far, relatively and absolutely, a penalty must exceed the gap to remove a pair.
	fixingMargin = 1e-9
	// tiny keeps a divisor or a weight above zero.
	tiny = 1e-9
)

// The linear relaxation. Widths and steps are costs per mean demand.
const (
	// The first box is as wide as the median regret, plus leastWidth.
	leastWidth = 0.5
	// Past manyAgents the dual values start from a uniform one, and the box is that over uniformStepDivisor.
	manyAgents         = 24
	uniformStepDivisor = 20
	// It is sought between the median regret over uniformBelow and a job's mean range of costs times uniformAbove,
	// to within the factor uniformPrecision.
	uniformBelow     = 64
	uniformAbove     = 64
	uniformPrecision = 1.02
	// A round adds up to columnsPerRound of a job's cheapest agents.
	columnsPerRound = 3
	// A job keeps keptColumns when it has twice as many.
	keptColumns = 3
	// For the largest load, the first box is balanceWidth times the mean weight of a load.
	balanceWidth = 0.1
	// The searches add surcharge to the dual values, shared among the resources: a little under one step of cost.
	surcharge = 0.8
	// rotationPrime spreads the agents at which the jobs begin to look.
	rotationPrime = 7919
)

// The ascent on the capacities' dual values, where the simplex method gives up.
const (
	// A step grows by linearStepGrowth after an improvement, and otherwise shrinks by linearStepDecay.
	linearStepGrowth = 1.4
	linearStepDecay  = 0.93
	// The ascent ends when its step falls to linearLeastStep times the first.
	linearLeastStep = 1e-7
	// linearAveraging is the weight of the latest subgradient in the direction.
	linearAveraging = 0.15
	// A direction whose squared length is below linearLeastNorm counts as zero.
	linearLeastNorm = 1e-18
	// Most steps look at only linearCandidates agents of each job.
	linearCandidates = 12
	// warmUpSteps on all pairs come before the first candidate lists.
	warmUpSteps = 15
	// Each of candidateRounds draws up the lists afresh and takes candidateSteps on them.
	candidateRounds = 2
	candidateSteps  = 120
	// fallbackSteps on all pairs replace a round that lowered the bound.
	fallbackSteps = 40
	// roundStepGrowth lengthens the step from one round to the next.
	roundStepGrowth = 4
)

// The volume algorithm on the jobs' multipliers. A step length is the root mean square move of a multiplier.
const (
	// The first step is the median regret over regretStepDivisor, and at least leastFirstStep.
	regretStepDivisor = 8
	leastFirstStep    = 0.01
	// The ascent ends when its step falls to the first over leastStepDivisor.
	leastStepDivisor = 100
	// A step grows by the share volumeGrowth after an improvement. An ascent of more than longAscent steps adapts
	// more slowly, by longVolumeGrowth.
	volumeGrowth     = 0.4
	longVolumeGrowth = 0.2
	longAscent       = 100
	// It takes about failuresPerGrowth steps without improvement to undo one such growth.
	failuresPerGrowth = 4
	// leastAveraging is the least weight of the latest subgradient in the direction.
	leastAveraging = 0.1
)

// Branch and bound.
const (
	// stepsPerNode is the number of subgradient steps at a node, and between a dive's fixings.
	stepsPerNode = 15
	// A hastened proof takes quickProofSteps.
	quickProofSteps = 10
	// Past longProofJobs, a proof takes longProofSteps at a node.
	longProofJobs  = 60
	longProofSteps = 30
	// Polyak's factor starts at polyakBase + steps / polyakStepsPerUnit, since more steps can afford bolder ones.
	// It shrinks by polyakDecay after each step without improvement.
	polyakBase         = 0.25
	polyakStepsPerUnit = 20
	polyakDecay        = 0.9
	// Steps aim past the target by overshootShare of the first gap, since aiming at it would only ever approach it.
	overshootShare = 0.3
	// deflection is Camerini, Fratta and Maffioli's γ: 1 would make a direction orthogonal to the last.
	deflection = 1.2
	// leastNorm is the least squared length that a step is divided by.
	leastNorm = 0.1
	// A node is bounded again, without branching, if fixing leaves at most one in reboundRatio of its free jobs.
	reboundRatio = 2
	// branchingFloor is added to each factor of a job's branching score, so that a zero does not hide the others.
	branchingFloor = 1e-3
	// Before any branch has been tried, one is expected to close firstClosedShare of its node's gap.
	firstClosedShare = 0.5
	// leastFrequency keeps the sum of a job's frequencies above zero.
	leastFrequency = 1e-6
	// maxSavedMultipliers bounds the memory for restoring multipliers on backtracking.
	maxSavedMultipliers = 1 << 21
)

// The schedule of targets.
const (
	// The first step is at most the gap over firstTargetDivisor.
	firstTargetDivisor = 16
	// The step doubles if a search took less than slowWorkGrowth times the work of the one before,
	// and halves if it took more than fastWorkGrowth times.
	slowWorkGrowth = 2
	fastWorkGrowth = 8
)

// Dives.
const (
	// Each round fixes one in fixedDivisor of the free jobs.
	fixedDivisor = 10
	// A job's priority is its agent's share of its frequencies, with priorityDamping added to their sum.
	priorityDamping = 0.05
	// Up to priorityNoise is added at random, so that dives differ.
	priorityNoise = 0.05
	// prioritySize is added per mean demand: large jobs go first, since small ones fill gaps better.
	prioritySize = 0.3
	// diveStepGrowth lengthens the multipliers' step from one round to the next.
	diveStepGrowth = 2
	// defaultTreeWork is the work that a dive's tree search may take.
	defaultTreeWork = 2_000_000
	// At first the tree gets firstTreeJobs, or treeJobsPerAgent if that is more. It never gets fewer than
	// leastTreeJobs.
	firstTreeJobs    = 60
	treeJobsPerAgent = 1.5
	leastTreeJobs    = 8
	// That number grows by treeGrowthUnreached if a dive fails before its tree search, grows by treeGrowthFinished if
	// the search finishes, and shrinks by treeDecay if it runs out of work.
	treeGrowthUnreached = 1.1
	treeGrowthFinished  = 1.05
	treeDecay           = 0.85
)

// The work that each operation charges to the run, in its unit of about one move looked at.
// Time is shared out by these estimates, so they steer the search as the numbers above do.

// linearBudget is the work after which the simplex method gives up. Its cap leaves the searches half of a usual run.
func linearBudget(pairs int) int64 { return min(100_000_000+400*int64(pairs), 500_000_000) }

func linearPassWork(cells int) int { return cells / 2 }

func linearStepWork(cells int) int { return linearPassWork(cells) + 20 }

func candidateRoundWork(cells int) int { return 2 * cells }

func subgradientWork(jobs int) int { return 2 * jobs }

func branchingWork(jobs, agents int) int { return jobs * agents / 2 }

func diveStartWork(jobs, agents int) int { return jobs * (4 + agents/4) }

func rankingWork(jobs, agents int) int { return jobs * (agents/2 + 20) }
