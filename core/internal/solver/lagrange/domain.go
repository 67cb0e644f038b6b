package lagrange

import (
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/knapsack"
)

// domain holds which pairs are still possible and which jobs are assigned, and can undo its changes.
type domain struct {
	model  *search.Model
	duals  *Duals
	agents []agent
	// itemAt holds each pair's index among its agent's items, or −1.
	itemAt []int32
	// livePairs counts each job's live pairs.
	livePairs []int32
	// agentOf holds each job's agent, or Nobody while it is free.
	agentOf []int
	// jobs lists the free jobs and then the assigned ones, and jobAt holds each job's index there.
	jobs, jobAt []int32
	free        int
	// fixedCost is the cost of the assigned jobs plus the least cost of each free one.
	fixedCost int64
	// trail lists the changes, oldest first. Its length at some moment is a mark to undo to.
	trail []change
	// forced lists the jobs that may have only one live pair left, or none.
	forced []int32
}

// agent is a knapsack within a domain.
type agent struct {
	knapsack.Agent
	// roomChanged means that some live items may have stopped fitting.
	roomChanged bool
}

// change is the removal of a pair, or the assignment of a job.
type change struct {
	job, agent int32
	assigned   bool
}

// newDomain allows each job's candidates, or all agents if candidates is nil.
func newDomain(duals *Duals, candidates [][]int) *domain {
	m := duals.model
	d := &domain{
		model:     m,
		duals:     duals,
		agents:    make([]agent, m.Agents),
		itemAt:    slices.Repeat([]int32{-1}, m.Agents*m.Jobs),
		livePairs: make([]int32, m.Jobs),
		agentOf:   slices.Repeat([]int{search.Nobody}, m.Jobs),
		jobs:      make([]int32, m.Jobs),
		jobAt:     make([]int32, m.Jobs),
		free:      m.Jobs,
		fixedCost: duals.minCost,
	}
	for i := range d.agents {
		d.agents[i].Agent = knapsack.NewAgent(m, m.Capacities(i), duals.Prices(i))
		if candidates == nil {
			d.agents[i].Items = make([]knapsack.Item, 0, m.Jobs)
		}
	}
	for j := range m.Jobs {
		if candidates == nil {
			d.addJob(j, duals.allAgents)
		} else {
			d.addJob(j, candidates[j])
		}
	}
	return d
}

// addJob makes job j an item of each listed agent that may take it.
func (d *domain) addJob(j int, agents []int) {
	m := d.model
	d.jobs[j] = int32(j)
	d.jobAt[j] = int32(j)
	for _, i := range agents {
		if !m.Allows(i, j) {
			continue
		}
		pair := m.Pair(i, j)
		a := &d.agents[i]
		d.itemAt[pair] = int32(a.Live)
		a.Items = append(a.Items, knapsack.NewItem(m, i, j, float64(m.Cost[pair]-d.duals.cheapest[j])))
		a.Live++
		d.livePairs[j]++
	}
}

func (d *domain) freeJobs() []int32 { return d.jobs[:d.free] }

// item returns the pair's item if it is live, and otherwise nil.
func (d *domain) item(i, j int) *knapsack.Item {
	a := &d.agents[i]
	if at := int(d.itemAt[j*len(d.agents)+i]); at >= 0 && at < a.Live {
		return &a.Items[at]
	}
	return nil
}

// remove rules out a live pair.
func (d *domain) remove(i, j int) {
	a := &d.agents[i]
	a.Live--
	pair := d.model.Pair(i, j)
	lastPair := d.model.Pair(i, int(a.Items[a.Live].Job))
	at := d.itemAt[pair]
	a.Items[at], a.Items[a.Live] = a.Items[a.Live], a.Items[at]
	d.itemAt[lastPair] = at
	d.itemAt[pair] = int32(a.Live)
	d.trail = append(d.trail, change{job: int32(j), agent: int32(i)})
	d.livePairs[j]--
	if d.livePairs[j] == 1 {
		d.forced = append(d.forced, int32(j))
	}
}

// assign gives a free job to an agent, which may leave the agent with negative room.
func (d *domain) assign(i, j int) {
	for other := range d.agents {
		if d.item(other, j) != nil {
			d.remove(other, j)
		}
	}
	d.free--
	at := d.jobAt[j]
	last := d.jobs[d.free]
	d.jobs[at], d.jobs[d.free] = last, int32(j)
	d.jobAt[last], d.jobAt[j] = at, int32(d.free)
	d.agentOf[j] = i
	d.agents[i].roomChanged = true
	d.charge(i, j, 1)
	d.trail = append(d.trail, change{job: int32(j), agent: int32(i), assigned: true})
}

// charge books a pair's cost and demands if sign is 1, and takes them back if it is −1.
func (d *domain) charge(i, j int, sign int64) {
	d.fixedCost += sign * (d.model.Cost[d.model.Pair(i, j)] - d.duals.cheapest[j])
	for k, demand := range d.model.Demands(i, j) {
		d.agents[i].Room[k] -= sign * demand
	}
}

// undo takes back the changes since a mark of the trail.
func (d *domain) undo(mark int) {
	for _, c := range slices.Backward(d.trail[mark:]) {
		if c.assigned {
			d.agentOf[c.job] = search.Nobody
			d.free++
			d.charge(int(c.agent), int(c.job), -1)
		} else {
			d.agents[c.agent].Live++
			d.livePairs[c.job]++
		}
	}
	d.trail = d.trail[:mark]
	d.forced = d.forced[:0]
}

// reset undoes everything and reads the model's capacities again. The next propagation looks at every job and agent.
func (d *domain) reset() {
	d.undo(0)
	for j, count := range d.livePairs {
		if count <= 1 {
			d.forced = append(d.forced, int32(j))
		}
	}
	for i := range d.agents {
		d.agents[i].roomChanged = true
		copy(d.agents[i].Room, d.model.Capacities(i))
	}
}

// propagate assigns the jobs that have one pair left and removes the pairs that do not fit, until neither applies.
// It reports false if that leaves no solution.
func (d *domain) propagate() bool {
	for {
		for i := range d.agents {
			if d.agents[i].roomChanged && !d.removeOversized(i) {
				return false
			}
		}
		if len(d.forced) == 0 {
			return true
		}
		for len(d.forced) > 0 {
			j := int(d.forced[len(d.forced)-1])
			d.forced = d.forced[:len(d.forced)-1]
			if d.agentOf[j] != search.Nobody {
				continue
			}
			if d.livePairs[j] == 0 {
				return false
			}
			i := 0
			for d.item(i, j) == nil {
				i++
			}
			d.assign(i, j)
		}
	}
}

// removeOversized removes the items that exceed agent i's room. It reports false if the agent is overloaded.
func (d *domain) removeOversized(i int) bool {
	a := &d.agents[i]
	a.roomChanged = false
	for k, room := range a.Room {
		if room < 0 {
			return false
		}
		for at := a.Live - 1; at >= 0; at-- {
			if d.model.Demand[int(a.Items[at].DemandsAt)+k] > room {
				d.remove(i, int(a.Items[at].Job))
			}
		}
	}
	return true
}
