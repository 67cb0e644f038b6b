package flow

// longestPath limits the range of the costs times the number of nodes, so that no distance overflows an int64.
const longestPath = 1e18

// A job's shortlist has shortlistLength agents beyond its need. rotationPrime spreads those at which it begins to look.
const (
	shortlistLength = 16
	rotationPrime   = 7919
)

// A job does without a shortlist for up to 2^mostFailures searches.
const mostFailures = 6

// The work charged for taking a node from the queue, and for an arc that may add one to it.
const (
	nodeWork = 10
	arcWork  = 3
)
