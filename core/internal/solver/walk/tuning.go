package walk

// The moves.
const (
	// A job may go to favouriteCount agents beyond its need, to so many strangers drawn at random, and to mostWanting
	// that are short of a minimum.
	favouriteCount = 4
	strangers      = 2
	mostWanting    = 3
	// An agent that is short has invitations places looked at.
	invitations = 8
	// A move looks at up to mostPushed of an agent's members.
	mostPushed = 40
	// It counts on wasteShare of that agent's waste. A move that needs more is likely found from the other job.
	wasteShare = 0.25
	// Up to thoroughPlaces, every move has all jobs of its agents looked at again.
	thoroughPlaces = 500
	// perturbationChance is the probability of a random move at an infeasible local optimum.
	perturbationChance = 0.1
	// A move must gain more than rounding could, or the walk might cycle: regretTolerance of the typical regret,
	// and roundoff of the amounts at its first agent.
	regretTolerance = 1e-7
	roundoff        = 1e-12
)

// The weights. Their unit is the typical regret, per mean demand for a limit.
const (
	// leastRegret keeps that unit above zero where costs tie.
	leastRegret = 0.01
	// A limit's weight starts at firstPerPrice times its price plus firstUnits, and has a floor of the same form.
	firstPerPrice = 1.2
	firstUnits    = 1
	floorPerPrice = 0.7
	floorUnits    = 0.05
	// Until the first solution, a mean demand or a clash weighs strictFactor times the dearest cost.
	strictFactor = 100
	// If the cheapest agents are overloaded, a mean demand is priced at sizeFirstFactor times the dearest cost.
	sizeFirstFactor = 4
	// largestWeight, which is in steps of cost, outweighs any total.
	largestWeight = 1e21
	// A group's weight is whole, so that sums of them stay exact. firstGroupWeight is worth one unit.
	firstGroupWeight   = 16
	largestGroupWeight = 1e13
	// At a feasible local optimum each weight falls by a random share of up to 1/decayDivisor.
	decayDivisor = 5
	// At an infeasible one a weight rises by a random share of up to firstRise. That limit grows by 1 with every
	// failuresPerRise such optima in a row, up to largestRise.
	firstRise       = 0.3
	failuresPerRise = 50
	largestRise     = 1
	// Until the first feasible optimum it is that, and 1 more for every placesPerHurry, since each optimum takes long.
	placesPerHurry = 200
)

// Episodes.
const (
	// The first takes episodeWorkPerPlace, and each one part in episodeGrowthDivisor more than the last.
	episodeWorkPerPlace  = 10_000
	episodeGrowthDivisor = 10
	// One in keepOdds closes no agent. One in swapOdds of the others opens one although there is room.
	keepOdds = 6
	swapOdds = 4
)

// The work that each operation charges to the run, in its unit of about one move looked at.

// turnWork is the work after which other searches get their turn. On a tiny model they soon have a proof.
func turnWork(pairs int) int64 { return min(100_000, 500*int64(pairs)) }

func changeWork(changes, resources int) int { return changes * (3 + resources) }

func optimumWork(limits, places int) int { return 10 + 3*limits + places }
