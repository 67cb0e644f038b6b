package flow

// entry is an item at a distance.
type entry struct {
	distance int64
	item     int
}

// queue is a binary heap, nearest first, in which an item's distance can fall.
// That of container/heap would allocate for each entry.
type queue struct {
	heap []entry
	// places holds each item's index in the heap plus one, or 0 if it is not there.
	places []int32
}

func (q *queue) clear() {
	for _, e := range q.heap {
		q.places[e.item] = 0
	}
	q.heap = q.heap[:0]
}

func (q *queue) put(at int, e entry) {
	q.heap[at] = e
	q.places[e.item] = int32(at + 1)
}

// lower adds an item, or moves it to a shorter distance.
func (q *queue) lower(item int, distance int64) {
	at := int(q.places[item]) - 1
	if at < 0 {
		at = len(q.heap)
		q.heap = append(q.heap, entry{})
	}
	for at > 0 && distance < q.heap[(at-1)/2].distance {
		q.put(at, q.heap[(at-1)/2])
		at = (at - 1) / 2
	}
	q.put(at, entry{distance: distance, item: item})
}

func (q *queue) pop() (item int) {
	count := len(q.heap) - 1
	item, last := q.heap[0].item, q.heap[count]
	at := 0
	for child := 1; child < count; child = 2*at + 1 {
		if child+1 < count && q.heap[child+1].distance < q.heap[child].distance {
			child++
		}
		if q.heap[child].distance >= last.distance {
			break
		}
		q.put(at, q.heap[child])
		at = child
	}
	q.put(at, last)
	q.heap = q.heap[:count]
	q.places[item] = 0
	return item
}
