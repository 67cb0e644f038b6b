package lourenco

// The paper's numbers for the trails. What users may set is in Method.
const (
	// feasibleDeposit and infeasibleDeposit are Q: the share of τmax that a solution adds to its trails.
	feasibleDeposit   = 0.05
	infeasibleDeposit = 0.01
	// leastTrailShare times the weakest first trail is τmin. τmax is n times the strongest.
	leastTrailShare = 0.1
)

// Our own numbers.
const (
	// Trails must be positive, so costs that are not are moved up until the least is their range ÷ shiftDivisor.
	shiftDivisor = 10
	// α is multiplied by priceGrowth after each round until a solution fits. It stops growing at mostPrice, well short
	// of overflow.
	priceGrowth = 2
	mostPrice   = 1e30
	// A change below relativeTolerance of the penalised cost, plus absoluteTolerance, is taken for rounding.
	relativeTolerance = 1e-12
	absoluteTolerance = 1e-9
)
