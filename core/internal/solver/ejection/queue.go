package ejection

import "slices"

// jobQueue is first in, first out, and holds each job at most once.
type jobQueue struct {
	// jobs holds the queue from head on.
	jobs    []int
	head    int
	waiting []bool
}

func (q *jobQueue) empty() bool { return q.head == len(q.jobs) }

func (q *jobQueue) push(j int) {
	if !q.waiting[j] {
		q.waiting[j] = true
		q.jobs = append(q.jobs, j)
	}
}

func (q *jobQueue) pushAll(jobs []int) {
	for _, j := range jobs {
		q.push(j)
	}
}

// pushBehind queues the jobs of the lists, and job last after them unless it is already waiting.
func (q *jobQueue) pushBehind(last int, lists ...[]int) {
	wasWaiting := q.waiting[last]
	q.waiting[last] = true
	for _, jobs := range lists {
		q.pushAll(jobs)
	}
	if !wasWaiting {
		q.jobs = append(q.jobs, last)
	}
}

func (q *jobQueue) pop() int {
	j := q.jobs[q.head]
	q.head++
	q.waiting[j] = false
	return j
}

// compact frees the places of the jobs that have left.
func (q *jobQueue) compact() {
	q.jobs = slices.Delete(q.jobs, 0, q.head)
	q.head = 0
}
