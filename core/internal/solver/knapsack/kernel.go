package knapsack

// rowPadding is how far past a row's end the kernel may read and write.
const rowPadding = 8

// rowStep makes one row of a knapsack table from another. Its places are indices of the table's cells.
type rowStep struct {
	// The source row is first extended from flatFrom to flatTo with its last value.
	flatFrom, flatTo int
	// Then count cells go from source to target. The first skip of them have no room for the item.
	source, target, count, skip int
	// Taking the item leads back so many cells in the source, and earns profit.
	back   int
	profit int32
}

// addItemScalar is the twin of the SIMD kernel: target[c] = max(source[c], source[c−back] + profit).
func addItemScalar(cells []int32, s *rowStep) {
	last := cells[s.flatFrom-1]
	for at := s.flatFrom; at < s.flatTo; at++ {
		cells[at] = last
	}
	copy(cells[s.target:s.target+s.skip], cells[s.source:])
	if s.skip == s.count {
		return
	}
	target := cells[s.target+s.skip : s.target+s.count]
	without := cells[s.source+s.skip:][:len(target)]
	with := cells[s.source+s.skip-s.back:][:len(target)]
	profit := s.profit
	for at := range target {
		target[at] = max(without[at], with[at]+profit)
	}
}
