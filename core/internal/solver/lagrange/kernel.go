package lagrange

// rowPadding is how far past a row's end the kernel may read and write.
const rowPadding = 8

// rowStep makes one row of a knapsack table from the one before. Its fields are places in the table's cells.
type rowStep struct {
	// The earlier row is first extended from flatFrom to flatTo with its last value.
	flatFrom, flatTo int
	// Then count cells go from source to target, and from the cell at skip on they may take the item instead.
	source, target, count, skip int
	weight                      int
	gain                        int32
}

// addItemScalar is the twin of the SIMD kernel: next[c] = max(prev[c], prev[c−weight] + gain).
func addItemScalar(cells []int32, s *rowStep) {
	last := cells[s.flatFrom-1]
	for at := s.flatFrom; at < s.flatTo; at++ {
		cells[at] = last
	}
	copy(cells[s.target:s.target+s.skip], cells[s.source:])
	if s.skip == s.count {
		return
	}
	next := cells[s.target+s.skip : s.target+s.count]
	without, with, gain := cells[s.source+s.skip:][:len(next)], cells[s.source+s.skip-s.weight:][:len(next)], s.gain
	for at := range next {
		next[at] = max(without[at], with[at]+gain)
	}
}
