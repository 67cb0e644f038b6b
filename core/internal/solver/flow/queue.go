package flow

// entry is a node at a distance, or the distance at which the agents beyond a job's shortlist come into reach.
type entry struct {
	distance   int64
	node       int
	beyondList bool
}

// queue is a binary heap, nearest first. That of container/heap would allocate for each entry.
type queue []entry

// before lets the long scans wait, since a path as short may make them needless.
func (e *entry) before(other *entry) bool {
	return e.distance < other.distance || e.distance == other.distance && !e.beyondList && other.beyondList
}

func (q *queue) push(e entry) {
	heap := append(*q, e)
	at := len(heap) - 1
	for parent := (at - 1) / 2; at > 0 && e.before(&heap[parent]); parent = (at - 1) / 2 {
		heap[at] = heap[parent]
		at = parent
	}
	heap[at] = e
	*q = heap
}

func (q *queue) pop() entry {
	heap := *q
	nearest, last := heap[0], heap[len(heap)-1]
	count := len(heap) - 1
	at := 0
	for child := 1; child < count; child = 2*at + 1 {
		if child+1 < count && heap[child+1].before(&heap[child]) {
			child++
		}
		if !heap[child].before(&last) {
			break
		}
		heap[at] = heap[child]
		at = child
	}
	heap[at] = last
	*q = heap[:count]
	return nearest
}
