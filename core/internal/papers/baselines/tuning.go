package baselines

// Osman gives no numbers for the stepwise annealing, so these are our own. What users may set is in Stepwise and
// Genetic.
const (
	// The temperature starts at the range of the costs, and falls until it is coolingRange times lower.
	coolingRange = 100
	// While nothing is feasible the annealing runs again, annealAttempts times in all, with the price of overload
	// multiplied by priceGrowth. The price stops growing at mostPrice, well short of overflow.
	annealAttempts = 6
	priceGrowth    = 4
	mostPrice      = 1e30
)
