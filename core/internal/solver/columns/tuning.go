package columns

const (
	// mostRows limits the master programme, whose pivots take time by the square of its rows.
	mostRows = 130
	// mostPairs limits the model, since each round solves every knapsack.
	mostPairs = 100_000
	// mostPoolRooms limits the combinations of rooms that a pool's packings can leave.
	mostPoolRooms = 2e5
	// keptColumns is how many columns an agent keeps when it has twice as many.
	keptColumns = 60
	// A node branches once its bound can rise by no more than closeShare of its distance to the target.
	closeShare = 0.02
	// wholeTolerance is how far from a whole number a mean count may be and pass for one.
	wholeTolerance = 1e-4
	// leastSize and leastSpread, in mean demands, keep a zero from hiding the other factors of a branching's score.
	// leastSpread is tiny because a holder that is nearly always empty has little spread, and yet decides the bound.
	leastSpread = 0.0005
	leastSize   = 0.01
	// Once mostQueuedNodes are open, the search goes on depth first, which bounds its memory.
	mostQueuedNodes = 20_000
	// The first box is the median regret over regretWidthDivisor, plus leastWidth.
	regretWidthDivisor = 4
	leastWidth         = 0.1
)

// The work that each operation charges to the run, in its unit of about one move looked at.

func layoutWork(cells int) int { return cells }

func limitsWork(counts int) int { return 5 * counts }

func banWork(columns int) int { return 4 * columns }

func oracleWork(counts int) int { return counts }
