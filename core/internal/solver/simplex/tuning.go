package simplex

// MostRows is the most rows that a programme should have. The inverse then takes 32 MB.
const MostRows = 2048

// Tolerances. They bear on how good the prices are, and not on whether a bound is valid.
const (
	// Each limit is loosened by once to twice loosening. Multiples of goldenRatio spread those amounts.
	loosening   = 1e-6
	goldenRatio = 1.618033988749895
	// A reduced cost counts as negative below relativeTolerance times its terms, and absoluteTolerance.
	relativeTolerance = 1e-10
	absoluteTolerance = 1e-8
	// An entry of the inverse or of a direction that is below negligible counts as zero.
	negligible = 1e-12
	// leastPivot is the least rate at which a column may leave the basis.
	leastPivot = 1e-8
	// Steps within stepTolerance tie.
	stepTolerance = 1e-12
	// A slack or excess below leastWeight counts as unused.
	leastWeight = 1e-8
	// largestResidual is the error in a row at which the basis is built anew.
	largestResidual = 1e-7
)

// Pivoting.
const (
	// A solve gives up after pivotsPerRow for each row and pivotsPerSet for each set.
	pivotsPerRow = 200
	pivotsPerSet = 50
	// The prices are worked out afresh every repriceInterval pivots.
	repriceInterval = 200
	// The entering column is the best of pricedPerRow for each row, and of at least leastPriced.
	pricedPerRow = 1
	leastPriced  = 24
)

// The box.
const (
	// It grows by widthGrowth if it held the prices back and L rose by trustedShare of what the programme promised.
	widthGrowth  = 2
	trustedShare = 0.3
	// Past widest, prices have lost all precision.
	widest = 1e22
	// A ban costs banFactor times the most that a column can be worth.
	banFactor = 3
)

// The work that each operation charges to the run, in its unit of about one move looked at.

func denseWork(cells int) int { return cells / 4 }

func pricingWork(columns, entries, rows int) int { return columns*(2+entries)/3 + rows }

func ratioWork(moving, rows int) int { return 20 + 3*moving + rows/2 }

func pruneWork(columns int) int { return 60 * columns }
