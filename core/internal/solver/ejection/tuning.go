package ejection

// Settings are the parameters that a user may change.
type Settings struct {
	// Candidates is the length of each job's candidate list.
	Candidates int
	// Length is the most jobs that one chain moves.
	Length int
}

// Defaults returns the settings that suit most instances.
func Defaults() Settings { return Settings{Candidates: 4, Length: 6} }

// The weights. Their unit is the mean regret per mean demand, where a job's regret is the rise in reduced cost from
// its first candidate to its second.
const (
	// leastRegret keeps that unit above zero where costs tie.
	leastRegret = 0.1
	// A weight starts at startPerDual times its dual value, plus one unit.
	startPerDual = 1.5
	// It stays above a floor of floorPerDual times its dual value plus floorUnits,
	// and below ceilingPerFloor times that.
	floorPerDual    = 0.5
	floorUnits      = 0.02
	ceilingPerFloor = 1e9
	// At a feasible local optimum each weight falls by a random share of up to 1/decayDivisor.
	decayDivisor = 5
	// At an infeasible one a weight rises by a random share of up to firstRise. That limit grows by 1 with every
	// optimaPerRise infeasible optima in a row, up to largestRise.
	firstRise     = 0.2
	optimaPerRise = 50
	largestRise   = 2
)

// Perturbation.
const (
	// perturbationChance is the probability of a random move at an infeasible local optimum.
	perturbationChance = 0.1
	// One in anyAgentOdds of those moves ignores the candidate list, so that every assignment can be reached.
	anyAgentOdds = 8
)

// A chain must gain more than rounding could, or the search might cycle.
const (
	// regretTolerance is that least gain as a share of the mean regret.
	regretTolerance = 1e-7
	// roundoff adds a share of the first job's cost and its agent's penalty.
	roundoff = 1e-12
)

// The work that each operation charges to the run, in its unit of about one move looked at.

// roundWork is the work after which a round breaks off, so that other searches get their turn.
const roundWork = 400_000

func setUpWork(cells int) int { return 2 * cells }

func vacancyWork(entrants, resources int) int { return 8 + entrants*(1+resources)/2 }

func adaptWork(capacities int) int { return capacities + 10 }
