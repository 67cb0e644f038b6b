package branch

import "gaplab/core/internal/solver/knapsack"

// Margins for floating-point error. Bounds depend on these for their validity.
const (
	// roundoff bounds the error of a sum, relative to the size of its terms. Bounds give this much away.
	roundoff = knapsack.Roundoff
	// fixingMargin is how far, relatively and absolutely, a penalty must exceed the gap to fix a variable.
	fixingMargin = 1e-9
)

// The linear relaxation.
const (
	// The typical cost is the median of about costSample.
	costSample = 200
	// Each cost rises by one to two times costNoise steps, or leastCostNoise typical costs if that is more.
	costNoise      = 1e-5
	leastCostNoise = 1e-7
	// A solve stops once its objective is cutoffSlack steps past the cutoff, which covers that noise.
	cutoffSlack = 0.01
	// A row is added if a solution breaks it by leastViolation.
	leastViolation = 1e-4
	// A price past largestPrice typical costs has gone wrong.
	largestPrice = 1e30
	// A node takes at most leastPivots and pivotsPerRow. The root goes in turns of rootPivots, up to mostLinearWork.
	leastPivots    = 1000
	pivotsPerRow   = 20
	mostLinearWork = 25_000_000
	rootPivots     = 200
	// Past a size of largeProgramme, the root starts from the prices of the plain problem. Without knapsacks the
	// simplex method then has largeLinearWork, and without openers the ascent has only largeAscentSteps.
	largeProgramme   = 100_000
	largeLinearWork  = 100_000_000
	largeAscentSteps = 100
	// With knapsacks it uses the simplex method only up to mostLinearJobs.
	mostLinearJobs = 1000
	// In balancing loads, the excess is at most mostExcess typical costs.
	mostExcess = 1e6
	// Each job starts with wokenPerJob pairs beyond its need.
	wokenPerJob = 4
	// A probe takes at most probePivots.
	probePivots = 20
)

// Subgradient steps.
const (
	// A node takes stepsPerNode.
	stepsPerNode = 18
	// They aim past the cutoff by overshootShare of the first gap, and at least leastReach.
	overshootShare = 0.3
	leastReach     = 1.0
	// The reach grows if a node gains reachedShare of it, and otherwise shrinks.
	reachedShare = 0.1
	// Polyak's factor starts at polyakFactor, and shrinks by polyakDecay after each step without a gain.
	polyakFactor = 1.5
	polyakDecay  = 0.9
	// deflection is Camerini, Fratta and Maffioli's γ: 1 would make a direction orthogonal to the last.
	deflection = 1.2
	// leastNorm is the least squared length that a step is divided by.
	leastNorm = 0.1
)

// Narrowing.
const (
	// It takes leastNarrowed free variables, and must leave no more than one in narrowingGain.
	leastNarrowed = 2000
	narrowingGain = 2
	// It keeps narrowPerChosen pairs that do not pay for each that is chosen, going by a sample of narrowSample.
	narrowPerChosen = 3
	narrowSample    = 500
	// narrowedWork is that of a pass over one pair that is kept.
	narrowedWork = 2
)

// The ascent at the root.
const (
	// Its aim halves after ascentPatience steps without a gain of leastGainShare of it,
	// and grows aimGrowth times after a gain of greatGainShare.
	ascentPatience = 12
	leastGainShare = 0.01
	greatGainShare = 0.5
	aimGrowth      = 1.5
	// It ends when the aim has shrunk aimRange times, or after mostAscentSteps, which it takes ascentStepsPerTurn.
	aimRange           = 200
	mostAscentSteps    = 500
	ascentStepsPerTurn = 10
	// It may take leastAscentWork and ascentWorkPerSize for each unit of the programme's size, up to mostAscentWork.
	leastAscentWork   = 20_000_000
	mostAscentWork    = 40_000_000
	ascentWorkPerSize = 50
	// valueAveraging is the weight of the latest turn in the variables' values.
	valueAveraging = 0.3
	// The Lagrangian bound leads if it is leastLead steps of cost above the linear.
	leastLead = 0.05
)

// The tree.
const (
	// A value within wholeTolerance of 0 or 1 is whole.
	wholeTolerance = 1e-5
	// A node is bounded again, without branching, if fixing leaves at most one in reboundRatio of its free variables.
	reboundRatio = 2
	// A branch counts as moving its variable by at least leastDistance.
	leastDistance = 0.05
	// A variable is probed until each side has been seen reliableCount times. The choice ends after lookahead
	// candidates in a row that are no better.
	reliableCount = 1
	lookahead     = 4
	// leastRiseShare of the gap is added to each factor of a score, so that a zero does not hide the other.
	leastRiseShare = 1e-4
	// A knapsack of more than mostExactPenalties items takes most of its penalties from its linear relaxation.
	mostExactPenalties = 40
	// mostSaved bounds the numbers kept for restoring prices and bases on backtracking.
	mostSaved = 1 << 20
	// The first target lies firstTargetShare of a typical cost past the bound.
	firstTargetShare = 0.02
)

// Dives and neighbourhoods.
const (
	// One dive in otherMethodOdds uses the method that does not lead.
	otherMethodOdds = 3
	// Each dive keeps leastShortlist to mostShortlist of a job's pairs beyond its need.
	leastShortlist = 3
	mostShortlist  = 6
	// A round fixes one in fixedDivisor of the places left.
	fixedDivisor = 6
	// The dive moves to a smaller programme once one in restrictRatio of the variables is left.
	restrictRatio = 4
	// A dive opens the agent with the highest value, give or take openerNoise, or closes it below closingValue.
	openerNoise  = 0.2
	closingValue = 0.1
	// A pair's value rises by the share sizePriority for each mean demand, since small jobs fill gaps better,
	// and by up to pairNoise, so that dives differ.
	sizePriority = 0.3
	pairNoise    = 0.05
	// A dive's tree gets firstTreeVariables at first, and at least leastTreeVariables. That changes by treeGrowth.
	firstTreeVariables = 200
	leastTreeVariables = 30
	treeGrowth         = 1.2
	// That tree has endingWork.
	endingWork = 1_000_000
	// A neighbourhood frees firstNeighbourhood pairs at first, and at least leastNeighbourhood.
	// It grows or shrinks by the factor neighbourhoodGrowth.
	firstNeighbourhood  = 30
	leastNeighbourhood  = 6
	neighbourhoodGrowth = 1.1
	// Where the Lagrangian bound leads, lagrangianShare of the neighbourhoods use it.
	lagrangianShare = 0.8
	// Their trees have firstEffort, which grows by one part in effortGrowthDivisor with each.
	firstEffort         = 1_000_000
	effortGrowthDivisor = 1000
	// Choosing gives up after triesPerPair, and one in restartOdds of those begins at a job unrelated to the others.
	triesPerPair = 5
	restartOdds  = 20
)

// The search on the openers.
const (
	// It tries subgradient steps where the gap is within hopefulLifts times what they gained at the root.
	hopefulLifts = 6
	// It takes a new core whenever the gap has shrunk to coreShrinkage of what it was.
	coreShrinkage = 0.7
)

// The work charged for each unit of a programme's size when it is set up, and for scoring a candidate.
const (
	setUpWork = 4
	scoreWork = 20
)
