package flow

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

const unreached = math.MaxInt64

// network is the flow so far, as a partial assignment, and the state of a search for a path. Its slices go by agent.
type network struct {
	*search.Solution
	limits    []int
	potential []int64
	distance  []int64
	// via holds the job that moves to the agent on its shortest path.
	via []int
	// settled marks the full agents whose distance is final.
	settled []bool
}

// Solve places one job per iteration, and proves the optimum or that there is none. limits come from [JobLimits].
func Solve(run *search.Run, limits []int) {
	n := &network{
		Solution:  search.NewSolution(run.Model),
		limits:    limits,
		potential: make([]int64, run.Agents),
		distance:  make([]int64, run.Agents),
		via:       make([]int, run.Agents),
		settled:   make([]bool, run.Agents),
	}
	for j := range run.Jobs {
		if !run.Step() {
			return
		}
		end := n.shortestPath(run, j)
		if end == search.Nobody {
			run.Raise(search.NoSolution)
			return
		}
		n.augment(end)
		if run.Recording() {
			run.Narrate(n.Solution, "path",
				"Capacities only count jobs here, so %s joins by the cheapest chain of moves to a free seat.",
				run.JobName(j))
		}
	}
	run.Visit(n.Solution)
	run.Raise(n.Total)
}

// shortestPath is Dijkstra's search from a new job. It returns the nearest agent with room, or Nobody.
func (n *network) shortestPath(run *search.Run, job int) int {
	clear(n.settled)
	for i := range n.distance {
		n.distance[i] = unreached
	}
	n.relax(job, -slices.Min(n.Costs(job)))
	for {
		// Of agents equally near, one with room is best, since it ends the search.
		nearest := search.Nobody
		hasRoom := false
		for i, distance := range n.distance {
			if n.settled[i] || distance == unreached {
				continue
			}
			if nearest == search.Nobody || distance < n.distance[nearest] ||
				distance == n.distance[nearest] && !hasRoom {
				nearest = i
				hasRoom = len(n.Members[i]) < n.limits[i]
			}
		}
		if nearest == search.Nobody || hasRoom {
			return nearest
		}
		n.settled[nearest] = true
		for _, j := range n.Members[nearest] {
			n.relax(j, n.distance[nearest]-n.PairCost(nearest, j)-n.potential[nearest])
		}
		run.Poll(scanWork(len(n.Members[nearest]), n.Agents))
	}
}

// relax follows the arcs out of job j, which is at the given distance.
func (n *network) relax(j int, distance int64) {
	for i, cost := range n.Costs(j) {
		if cost != search.Forbidden && distance+cost+n.potential[i] < n.distance[i] {
			n.distance[i] = distance + cost + n.potential[i]
			n.via[i] = j
		}
	}
}

// augment updates the potentials, and moves the jobs along the shortest path to agent end.
func (n *network) augment(end int) {
	for i, settled := range n.settled {
		if settled {
			n.potential[i] += n.distance[end] - n.distance[i]
		}
	}
	for to := end; to != search.Nobody; {
		j := n.via[to]
		from := n.Agent[j]
		n.Move(j, to)
		to = from
	}
}
