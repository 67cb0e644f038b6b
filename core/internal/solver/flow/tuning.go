package flow

// longestPath limits the range of the costs times the number of nodes, so that no distance overflows an int64.
const longestPath = 1e18

// scanWork is the work charged for reaching an agent and relaxing the arcs of its jobs.
func scanWork(jobs, agents int) int { return (1 + jobs) * agents / 4 }
