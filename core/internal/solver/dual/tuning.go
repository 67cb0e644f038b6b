package dual

// Tolerances, for rows and costs that the caller has scaled to about 1.
const (
	// A variable within primalTolerance of its bounds is feasible, as is a reduced cost within dualTolerance.
	primalTolerance = 1e-7
	dualTolerance   = 1e-10
	// A pivot is at least pivotTolerance. Numbers below negligible count as 0.
	pivotTolerance = 1e-7
	negligible     = 1e-12
	// If a pivot differs by more than the share pivotMismatch between its row and its column, the factors are stale.
	pivotMismatch = 1e-6
	// The prices keep noiseLeft of the costs' noise, so that a tight row still shows by its price.
	noiseLeft = 1e-3
	// leastWeight keeps a steepest-edge weight above zero.
	leastWeight = 1e-4
)

// The factorisation.
const (
	// A pivot of the nucleus is at least pivotThreshold times the largest in its column.
	pivotThreshold = 0.1
	// The basis is factorised afresh after mostUpdates, or once they have grown to updateGrowth times the factors
	// and the rows together.
	mostUpdates  = 100
	updateGrowth = 2
)

// Sifting wakes at most leastWoken columns at a time, and half as many more as there are rows.
const leastWoken = 50

// Sorting a column counts as sortWork terms, and taking a breakpoint from the heap as popWork.
const (
	sortWork = 30
	popWork  = 12
)

// termsPerWork is how many terms make one unit of the run's work.
const termsPerWork = 3
