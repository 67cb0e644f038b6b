package flow

import (
	"slices"

	"gaplab/core/internal/search"
)

// network is the flow so far. Its nodes are the agents, the sink, and then the jobs.
type network struct {
	*search.Run
	limits []Limit
	sink   int
	// wanted is how many more units the sink takes.
	wanted int
	// agents is the assignment by place, members lists each agent's jobs, and holds marks those pairs.
	agents  []int
	members [][]int
	holds   []bool
	// cheapest holds what each job's costs are measured from.
	cheapest   []int64
	shortlists []shortlist
	potential  []int64
	paths
}

func newNetwork(run *search.Run, limits []Limit) *network {
	nodes := run.Agents + 1 + run.Jobs
	n := &network{
		Run:        run,
		limits:     limits,
		sink:       run.Agents,
		wanted:     run.PlaceCount(),
		agents:     slices.Repeat([]int{search.Nobody}, run.PlaceCount()),
		members:    make([][]int, run.Agents),
		holds:      make([]bool, len(run.Cost)),
		cheapest:   make([]int64, run.Jobs),
		shortlists: make([]shortlist, run.Jobs),
		potential:  make([]int64, nodes),
		paths:      paths{distance: slices.Repeat([]int64{unreached}, nodes), via: make([]int, nodes)},
	}
	n.queue.places = make([]int32, nodes+run.Jobs)
	for j := range n.cheapest {
		n.cheapest[j] = slices.Min(run.Costs(j))
	}
	for _, limit := range limits {
		n.wanted -= limit.Fewest
	}
	return n
}

func (n *network) jobNode(j int) int { return n.sink + 1 + j }

func (n *network) jobAt(node int) int { return node - n.sink - 1 }

// Solve fills one place per iteration, and proves the optimum or that there is none. limits come from [JobLimits].
func Solve(run *search.Run, limits []Limit) {
	n := newNetwork(run, limits)
	if n.wanted < 0 || slices.ContainsFunc(limits, func(l Limit) bool { return l.Fewest > l.Most }) {
		run.Raise(search.NoSolution)
		return
	}
	for j := range run.Jobs {
		for range run.Need(j) {
			if !run.Step() {
				return
			}
			if !n.findPath(j) {
				run.Raise(search.NoSolution)
				return
			}
			n.augment(j)
			if run.Recording() {
				run.NarrateAgents(n.agents, "path",
					"Limits only count jobs here, so %s joins by the cheapest chain of moves to a free seat.",
					run.JobName(j))
			}
		}
	}
	run.Current = run.Objective(n.agents)
	run.Offer(n.agents, run.Current)
	run.Raise(run.Current)
}

// augment updates the potentials, and moves the jobs along the path that was found from job first.
func (n *network) augment(first int) {
	for _, node := range n.reached {
		n.potential[node] += max(0, n.length-n.distance[node])
	}
	if len(n.members[n.end]) >= n.limits[n.end].Fewest {
		n.wanted--
	}
	for to := n.end; ; {
		if n.via[to] == n.sink {
			// This agent has just given up a job, and the one before the sink takes one more.
			to = n.via[n.sink]
		}
		j := n.jobAt(n.via[to])
		if j == first {
			n.move(j, search.Nobody, to)
			return
		}
		from := n.via[n.via[to]]
		n.move(j, from, to)
		to = from
	}
}

// move gives one of job j's places to another agent.
func (n *network) move(j, from, to int) {
	team := n.Team(n.agents, j)
	team[slices.Index(team, from)] = to
	n.members[to] = append(n.members[to], j)
	n.holds[n.Pair(to, j)] = to != n.Outside
	if from != search.Nobody {
		at := slices.Index(n.members[from], j)
		n.members[from] = slices.Delete(n.members[from], at, at+1)
		n.holds[n.Pair(from, j)] = false
	}
}
