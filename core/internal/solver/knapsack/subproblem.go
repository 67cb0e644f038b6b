package knapsack

// Subproblem is what an agent does on its own once each job has a price: it takes the jobs that earn it most.
// An item's profit is its job's multiplier less its cost.
type Subproblem interface {
	// Solve sets the agent's Bound to a profit that no packing of its live items exceeds, and returns a good packing.
	// That holds until the next call.
	Solve(a *Agent, multipliers []float64) *Packing
	// SetPenalties sets the penalties of the agent's live items against its Bound, which must be for these
	// multipliers. A penalty is never too high, and one beyond gap may be well below its true value.
	SetPenalties(a *Agent, multipliers []float64, gap float64)
}

// Packing is a set of items that fit into the agent's room.
type Packing struct {
	// Taken lists their places among the agent's items.
	Taken []int
	// Magnitude is the size of the terms that the agent's Bound was added up from. See [Roundoff].
	Magnitude float64
}
