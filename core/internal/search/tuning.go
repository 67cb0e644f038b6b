package search

// The run. One unit of work is about one move looked at.
const (
	// workPerPoll is the work between two questions to the host: roughly a quarter of a millisecond.
	workPerPoll = 40_000
	// workPerStep is charged for each iteration, so that one that counts no work can still be interrupted.
	workPerStep = 8
	// sampleGrowth spaces the trace: without news, the next point comes after 1/32 more iterations.
	sampleGrowth = 32
)

// Annealing.
const (
	// hopelessChange, in temperatures, is refused without a draw: exp(−40) is finer than the random numbers.
	hopelessChange = 40
	// annealDraws is how many exchanges one iteration may draw in search of a feasible one.
	annealDraws = 50
	// annealSwapShare is the share of those that are swaps.
	annealSwapShare = 0.5
	// workPerDraw is charged for each.
	workPerDraw = 4
)

// Repair.
const (
	// A repair gives up after repairRounds, and repairRoundsPerJob more for each job.
	repairRounds       = 200
	repairRoundsPerJob = 2
	// The weight of an agent that no move relieves grows by leastWeightRise plus a random number below 1, so that
	// agents do not pass an excess back and forth in step.
	leastWeightRise = 0.5
	// leastRelief is the least fall in weighted overload that is not taken for rounding.
	leastRelief = 1e-12
)

// Penalties for overload.
const (
	// The papers chose their prices for OR-Library's small instances, whose costs and demands are about these.
	referenceCost   = 20
	referenceDemand = 15
	// boundMargin keeps rounding from lifting a lower bound above the true change.
	boundMargin = 1e-9
	// boundNoise is the share of an agent's penalty within which a bound on it may be rounding alone.
	boundNoise = 1e-6
)

// Recording.
const (
	// MaxTableCells is the largest table that is worth showing.
	MaxTableCells = 1_000
	// A recording ends at maxFrames, or when it holds maxRecordedNumbers, with text counted at bytesPerNumber.
	maxFrames          = 2_000
	maxRecordedNumbers = 250_000
	bytesPerNumber     = 8
	// WindowRoom is small enough for a page to decode a window without a pause that one would notice.
	// A moment takes numbersPerMoment beside its sentence, its changes and its table.
	WindowRoom       = 20_000
	MaxWindowRoom    = 3_000_000
	numbersPerMoment = 50
	// An outline has up to stepMarks evenly spaced steps, and improvementMarks evenly spaced improvements.
	// MaxMarks leaves room for those that are yet to be thinned out.
	stepMarks        = 256
	improvementMarks = 96
	MaxMarks         = 400
)
