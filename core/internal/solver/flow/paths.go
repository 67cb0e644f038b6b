package flow

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

const unreached = math.MaxInt64

// paths is the state of Dijkstra's search. Its slices go by node.
type paths struct {
	distance []int64
	// via holds the node before on the shortest path.
	via     []int
	reached []int
	// end is the nearest agent so far that ends a path, and length its distance.
	end    int
	length int64
	// The queue's items are the nodes, and then for each job the agents beyond its shortlist.
	queue queue
}

// shortlist holds a job's best agents. For all others, cost plus potential is at least rest.
type shortlist struct {
	agents []listed
	rest   int64
	// fresh is false before it is drawn up, and once a search has had to look beyond it.
	fresh bool
	// failures counts how often in a row that has been so at once, and skips how many searches are to do without it.
	failures, skips int
}

type listed struct {
	agent int
	cost  int64
}

// findPath reports whether there is a path from a job to an agent that wants one more.
func (n *network) findPath(job int) bool {
	for _, node := range n.reached {
		n.distance[node] = unreached
	}
	n.reached = n.reached[:0]
	n.queue.clear()
	n.length = unreached
	n.reach(n.jobNode(job), search.Nobody, 0)
	for len(n.queue.heap) > 0 && n.queue.heap[0].distance < n.length {
		switch item := n.queue.pop(); {
		case item < n.sink:
			n.leaveAgent(item)
		case item == n.sink:
			n.leaveSink()
		case item < len(n.distance):
			n.leaveJob(item)
		default:
			n.leaveJobForAll(item - n.Jobs)
		}
	}
	return n.length != unreached
}

// reach notes a path to a node, if it is the shortest so far.
func (n *network) reach(node, from int, distance int64) {
	if distance >= n.distance[node] || distance >= n.length {
		return
	}
	if n.distance[node] == unreached {
		n.reached = append(n.reached, node)
	}
	n.distance[node] = distance
	n.via[node] = from
	switch {
	case node < n.sink && n.endsPath(node):
		n.end, n.length = node, distance
	case node > n.sink && n.Need(n.jobAt(node)) == 1:
		// No other path leads to a job with one agent, so it need not wait its turn.
		n.leaveJob(node)
	default:
		n.queue.lower(node, distance)
	}
}

// endsPath counts an agent with room while the sink wants more, since until then the arc between them costs nothing.
func (n *network) endsPath(i int) bool {
	count, limit := len(n.members[i]), n.limits[i]
	return count < limit.Fewest || count < limit.Most && n.wanted > 0
}

// leaveAgent follows the arcs by which an agent gives up a job, or passes one more to the sink.
func (n *network) leaveAgent(i int) {
	start := n.distance[i] - n.potential[i]
	for _, j := range n.members[i] {
		node := n.jobNode(j)
		n.reach(node, i, start-(n.PairCost(i, j)-n.cheapest[j])+n.potential[node])
	}
	if len(n.members[i]) < n.limits[i].Most {
		n.reach(n.sink, i, start+n.potential[n.sink])
	}
	n.Poll(nodeWork + arcWork*len(n.members[i]))
}

// leaveSink follows the arcs to the agents that could do with a job less.
func (n *network) leaveSink() {
	start := n.distance[n.sink] - n.potential[n.sink]
	for i, limit := range n.limits {
		if len(n.members[i]) > limit.Fewest {
			n.reach(i, n.sink, start+n.potential[i])
		}
	}
	n.Poll(arcWork * n.Agents)
}

// leaveJob follows the arcs to a job's best agents, and leaves a note of when the others come into reach.
func (n *network) leaveJob(node int) {
	j := n.jobAt(node)
	list := &n.shortlists[j]
	if list.skips > 0 {
		list.skips--
		n.scanAll(node)
		return
	}
	if list.fresh {
		list.failures = 0
	} else {
		n.drawUp(list, j)
	}
	start := n.distance[node] - n.potential[node]
	for _, to := range list.agents {
		distance := start + to.cost + n.potential[to.agent]
		if distance < n.distance[to.agent] && !n.holds[n.Pair(to.agent, j)] {
			n.reach(to.agent, node, distance)
		}
	}
	if list.rest != unreached && start+list.rest < n.length {
		n.queue.lower(node+n.Jobs, start+list.rest)
	}
	n.Poll(nodeWork + len(list.agents))
}

// leaveJobForAll is for a job whose shortlist has proved too short. The more often in a row that happens, the longer
// the job does without one.
func (n *network) leaveJobForAll(node int) {
	list := &n.shortlists[n.jobAt(node)]
	list.fresh = false
	list.skips = 1<<list.failures - 1
	list.failures = min(list.failures+1, mostFailures)
	n.scanAll(node)
}

func (n *network) scanAll(node int) {
	j := n.jobAt(node)
	start := n.distance[node] - n.potential[node]
	for i, cost := range n.Costs(j) {
		if cost == search.Forbidden {
			continue
		}
		distance := start + (cost - n.cheapest[j]) + n.potential[i]
		if distance < n.length && distance < n.distance[i] && !n.holds[n.Pair(i, j)] {
			n.reach(i, node, distance)
		}
	}
	n.Poll(n.Agents / 2)
}

// drawUp lists job j's agents of least cost plus potential. Of those that tie, each job prefers others.
func (n *network) drawUp(list *shortlist, j int) {
	size := shortlistLength + n.Need(j)
	costs := n.Costs(j)
	value := func(l listed) int64 { return l.cost + n.potential[l.agent] }
	best := list.agents[:0]
	list.rest = unreached
	i := j * rotationPrime % n.Agents
	for range costs {
		if i++; i == n.Agents {
			i = 0
		}
		next := listed{agent: i, cost: costs[i] - n.cheapest[j]}
		if costs[i] == search.Forbidden || value(next) >= list.rest {
			continue
		}
		at := len(best)
		for at > 0 && value(best[at-1]) > value(next) {
			at--
		}
		if best = slices.Insert(best, at, next); len(best) > size {
			list.rest = value(best[size])
			best = best[:size]
		}
	}
	list.agents = best
	list.fresh = true
	n.Poll(n.Agents)
}
