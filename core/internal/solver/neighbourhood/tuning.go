package neighbourhood

// The choice of agents and jobs.
const (
	// The destroyer frees from 1 to 1 + extraJobs times as many jobs as it is asked for, and mostly few.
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

// Repacking.
const (
	// A try takes up to mostRepackedAgents, and up to repackedJobs from each.
	mostRepackedAgents = 7
	repackedJobs       = 14
	// The temperature is heat times an agent's part of the gap.
	heat = 0.25
	// Each price varies by the share priceNoise.
	priceNoise = 0.02
	// The surcharge per mean demand lies between a typical regret and e^−surchargeRange times that.
	surchargeRange = 6
	// Until there is a solution it is up to e^fillingRange times as much, so that filling comes before cost.
	fillingRange = 12
	// A profit grows by a share per mean demand, between mostSizeBonus and e^−sizeBonusRange times that.
	mostSizeBonus  = 0.02
	sizeBonusRange = 6
	// leastUnit keeps the typical regret above zero where costs tie, and leastScore times it a job's score.
	leastUnit  = 0.08
	leastScore = 0.01
	// Overloads within overloadTolerance are equal but for rounding.
	overloadTolerance = 1e-9
)

// The work that each operation charges to the run, in its unit of about one move looked at.

func sortWork(jobs int) int { return 30 * jobs }

func pricingWork(jobs, agents int) int { return jobs * (4 + 2*agents) }

func repackWork(jobs int) int { return 100 + 20*jobs }
