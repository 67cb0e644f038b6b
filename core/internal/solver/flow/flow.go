// Package flow solves the case in which capacities only count jobs, such as the one-to-one problem, by shortest paths.
package flow

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// Seats returns how many jobs each agent can take, or nil if that depends on which jobs.
func Seats(m *search.Model) []int {
	if stats := m.CostStats(); m.Bottleneck || stats.Range()*float64(m.Jobs+m.Agents) > 1e18 {
		return nil
	}
	seats := slices.Repeat([]int{m.Jobs}, m.Agents)
	for i := range seats {
		for k, capacity := range m.Capacities(i) {
			least, most, total := int64(math.MaxInt64), int64(0), int64(0)
			for j := range m.Jobs {
				if demand := m.Demands(i, j)[k]; m.Allows(i, j) {
					least, most, total = min(least, demand), max(most, demand), total+demand
				}
			}
			switch {
			case total <= capacity:
			case least == 0 || capacity/least != capacity/most:
				return nil
			default:
				seats[i] = min(seats[i], int(capacity/most))
			}
		}
	}
	return seats
}

type network struct {
	*search.Solution
	seats []int
	// price makes every placed job prefer its agent, and is zero where a seat is free.
	price, distance []int64
	// via holds the job that would move to each agent.
	via     []int
	reached []bool
}

// Solve places one job per iteration, and proves the optimum or that there is none.
func Solve(run *search.Run, seats []int) {
	agents := run.Agents
	n := &network{search.NewSolution(run.Model), seats, make([]int64, agents), make([]int64, agents), make([]int, agents), make([]bool, agents)}
	for j := range run.Jobs {
		if !run.Step() {
			return
		}
		end := n.findPath(run, j)
		if end == search.Nobody {
			run.Raise(search.NoSolution)
			return
		}
		for i, reached := range n.reached {
			if reached {
				n.price[i] += n.distance[end] - n.distance[i]
			}
		}
		for to := end; to != search.Nobody; {
			moved := n.via[to]
			from := n.Agent[moved]
			n.Move(moved, to)
			to = from
		}
		if run.Recording() {
			run.Narrate(n.Solution, "path", "Capacities only count jobs here, so %s joins by the cheapest chain of moves to a free seat.", run.JobName(j))
		}
	}
	run.Visit(n.Solution)
	run.Raise(n.Total)
}

// findPath is Dijkstra's search from a new job to the nearest agent with a free seat.
func (n *network) findPath(run *search.Run, job int) int {
	clear(n.reached)
	for i := range n.distance {
		n.distance[i] = math.MaxInt64
	}
	n.relax(job, -slices.Min(n.Costs(job)))
	for {
		nearest, free := search.Nobody, false
		for i, distance := range n.distance {
			if n.reached[i] || distance == math.MaxInt64 {
				continue
			}
			if nearest == search.Nobody || distance < n.distance[nearest] || distance == n.distance[nearest] && !free {
				nearest, free = i, len(n.Members[i]) < n.seats[i]
			}
		}
		if nearest == search.Nobody || free {
			return nearest
		}
		n.reached[nearest] = true
		for _, j := range n.Members[nearest] {
			n.relax(j, n.distance[nearest]-n.Costs(j)[nearest]-n.price[nearest])
		}
		run.Poll((1 + len(n.Members[nearest])) * n.Agents / 4)
	}
}

func (n *network) relax(j int, base int64) {
	for i, cost := range n.Costs(j) {
		if cost != search.Forbidden && base+cost+n.price[i] < n.distance[i] {
			n.distance[i], n.via[i] = base+cost+n.price[i], j
		}
	}
}
