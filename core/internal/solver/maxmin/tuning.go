package maxmin

// Effort is counted in the run's units of work.
const (
	// firstEffort is what each goal gets in the first round. It doubles each round, and stops at mostEffort so that
	// sums of it cannot overflow.
	firstEffort = 1_000_000
	mostEffort  = 1 << 50
	// noSolutionFactor multiplies the effort of a solver that has no solution yet.
	noSolutionFactor = 10
	// sumsPerRound weighted sums share one round's effort.
	sumsPerRound = 4
	// enumerationFactor multiplies the effort of the enumeration, which alone can prove λ.
	enumerationFactor = 2
	// workPerAdvance is charged for each step of a solver, so that effort runs out even if the steps count none.
	workPerAdvance = 8
)

// The weights. After the t-th weighted sum, each is multiplied by exp(weightRate × lag / (1 + t/weightDamping)),
// where lag is the goal's regret less the worst regret, and at least −1.
const (
	weightRate    = 3
	weightDamping = 2
	// leastWeight, as a share of the largest, lets a goal that was easy to satisfy count again soon.
	leastWeight = 1e-3
)

// Whole costs.
const (
	// sumScale is the whole cost that stands for a regret of 1: ten times finer than λ is reported.
	sumScale = 1e7
	// largestSum and largestLexicographic keep the two kinds of total within 64 bits.
	largestSum           = 1e17
	largestLexicographic = 1 << 62
	// roundingMargin is the relative error that bounds allow for floating-point sums.
	roundingMargin = 1e-12
)

// The annealing of λ.
const (
	// annealHeat over the number of jobs is the first temperature, since one move changes a regret by about 1/n.
	annealHeat = 0.3
	// The temperature is multiplied by annealCooling after each stage, until it has fallen annealRange times.
	annealCooling = 0.9
	annealRange   = 100
	// A stage has one move for every effortPerStageMove, and at most stageMovesPerPair for each pair.
	effortPerStageMove = 2_000
	stageMovesPerPair  = 20
)
