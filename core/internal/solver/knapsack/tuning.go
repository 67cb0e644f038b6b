package knapsack

// Margins for floating-point error. Bounds depend on these for their validity.
const (
	// Roundoff bounds the error of a sum, relative to the size of its terms. Bounds give this much away.
	Roundoff = 1e-11
	// largestExactCapacity is the capacity up to which sums of sizes are taken as exact.
	largestExactCapacity = 1 << 36
	// tiny keeps a divisor or a weight above zero.
	tiny = 1e-9
)

// The core.
const (
	// largestCore is the most items of a core. It cannot exceed 64: a packing is a set of bits in one word.
	largestCore = 60
	// largestPenaltyCore is the most items whose penalties come from the table and not from the linear relaxation.
	largestPenaltyCore = 200
	// Up to smallTable cells, finding the core costs more than it saves.
	smallTable = 1500
	// A core's first radius is firstRadius times the agent's mean integrality gap, in which the latest gap weighs
	// gapAveraging.
	firstRadius  = 1.5
	gapAveraging = 0.3
	// A radius that proves too small grows to at most radiusGrowth times the distance of the nearest item left out.
	radiusGrowth = 3
	// A radius that takes in too many items shrinks up to radiusRetries times. Evenly spread items lie within twice
	// their mean distance; radiusPerMean is a little less, so that one retry is usually enough.
	radiusRetries = 4
	radiusPerMean = 1.7
	// surrogateShift is the share of the surrogate's weight that moves to a resource that blocked a packing.
	surrogateShift = 0.03
	// The search with the true demands visits at most packingNodes, and packingNodesPerItem for each item of the core.
	packingNodes        = 10
	packingNodesPerItem = 30
)

// The exact subproblem.
const (
	// Sizes stay exact in rows of up to widestThoroughTable cells. A core may then have largestExactCore items.
	widestThoroughTable = 1 << 14
	largestExactCore    = 400
	// The search by kinds takes up to mostKinds, and mostRooms combinations of rooms. Their product must fit 64 bits.
	mostKinds = 64
	mostRooms = 1e12
	// It gives up after exactNodes.
	exactNodes = 50_000
	// It ignores gains below exactMargin times the profit of all items, and adds as much to its bound.
	exactMargin = 1e-10
	// It remembers 2^visitBits visits, spread by Fibonacci hashing.
	visitBits      = 14
	hashMultiplier = 0x9E3779B97F4A7C15
)

// The table.
const (
	// tableRange is the sum of a core's scaled profits, and the limit on that of its exact sizes. It fits an int32.
	tableRange = 1e9
	// Sizes stay exact while a row has at most widestExactTable cells.
	widestExactTable = 4096
	// Otherwise they are scaled to give a row cellsPerItem for each item of the core.
	cellsPerItem = 24
	// leastWidth, a share of the core's total size, limits that scaling where nearly all items or nearly none fit.
	leastWidth = 1e-3
)

// The work that each operation charges to the run, in its unit of about one move looked at.

func collectWork(live, collected, resources int) int { return 6 + live/2 + collected*resources }

func tableWork(items, cells int) int { return 4*items + cells/12 }

func packingWork(nodes, resources int) int { return nodes * (3 + resources/2) }

func penaltyWork(items, coreItems, rowWidth int) int { return 2*items + coreItems*(8+rowWidth/2) }
