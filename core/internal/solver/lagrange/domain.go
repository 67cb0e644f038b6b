package lagrange

import (
	"slices"

	"gaplab/core/internal/search"
)

// item is a job that an agent may still take.
type item struct {
	// cost is above the job's cheapest pair, and size is the demand if there is one resource.
	cost, size float64
	// lossIn and lossOut are what the bound gains if the item must be in, or out of, the agent's knapsack.
	lossIn, lossOut float64
	// share is how often, lately, the knapsack has taken it.
	share float32
	job   int32
	// demands is the place of the pair's demands in the model.
	demands int32
}

// agent is one knapsack: its items, of which the first are live, and its room.
type agent struct {
	items []item
	live  int
	room  []int64
	// weights blend the resources into one size.
	weights []float64
	// inexact is the share of the room that covers rounding in sizes: 0 where they are exact.
	inexact float64
	// bound is the knapsack's latest bound, and lastLoss how far such bounds lie below the linear one.
	bound, lastLoss float64
	shrunk          bool
}

func (a *agent) blend(amounts []int64) float64 {
	size := 0.0
	for k, amount := range amounts {
		size += float64(a.weights[k] * float64(amount))
	}
	return size
}

// stress gives more weight to a resource that the blend has underrated.
func (a *agent) stress(resource int, m *search.Model) {
	if resource < 0 || len(a.weights) == 1 {
		return
	}
	for k := range a.weights {
		a.weights[k] *= 0.97
	}
	a.weights[resource] += float64(0.03 * m.PerDemand[resource])
}

// change is an entry of the trail: a pair was dropped, or a job given to an agent.
type change struct {
	job, agent int32
	assigned   bool
}

// domain holds which pairs are still possible, and can undo its changes.
type domain struct {
	m      *search.Model
	prices *Duals
	agents []agent
	// place holds each pair's place among its agent's items, or −1.
	place []int32
	// choices counts each job's live pairs.
	choices []int32
	// owner holds each job's agent, or Nobody while it is free. The first free of jobs are the free ones.
	owner          []int
	jobs, jobPlace []int32
	free           int
	// fixed is the cost of the assigned jobs plus the cheapest of each free one.
	fixed  int64
	trail  []change
	forced []int32
}

// newDomain allows the listed agents for each job, or all if lists is nil.
func newDomain(p *Duals, lists [][]int) *domain {
	m := p.m
	d := &domain{
		m: m, prices: p, agents: make([]agent, m.Agents), place: slices.Repeat([]int32{-1}, m.Agents*m.Jobs),
		choices: make([]int32, m.Jobs), owner: slices.Repeat([]int{search.Nobody}, m.Jobs),
		jobs: make([]int32, m.Jobs), jobPlace: make([]int32, m.Jobs), free: m.Jobs, fixed: p.least,
	}
	for i := range d.agents {
		d.agents[i] = newAgent(p, i)
		if lists == nil {
			d.agents[i].items = make([]item, 0, m.Jobs)
		}
	}
	for j := range m.Jobs {
		d.jobs[j], d.jobPlace[j] = int32(j), int32(j)
		list := p.everyone
		if lists != nil {
			list = lists[j]
		}
		for _, i := range list {
			if pair, a := m.Pair(i, j), &d.agents[i]; m.Allows(i, j) {
				d.place[pair] = int32(a.live)
				a.items = append(a.items, item{
					cost: float64(m.Cost[pair] - p.cheapest[j]), size: float64(m.Demand[pair*m.Resources]),
					job: int32(j), demands: int32(pair * m.Resources),
				})
				a.live++
				d.choices[j]++
			}
		}
	}
	return d
}

func newAgent(p *Duals, i int) agent {
	m := p.m
	a := agent{room: slices.Clone(m.Capacities(i)), weights: []float64{1}}
	if m.Resources > 1 || a.room[0] > 1<<36 {
		a.inexact = roundoff
	}
	if m.Resources == 1 {
		return a
	}
	a.weights = slices.Clone(p.Capacity[i*m.Resources : (i+1)*m.Resources])
	total := 0.0
	for k := range a.weights {
		a.weights[k] += float64(1e-9 * m.PerDemand[k])
		total += a.weights[k] / m.PerDemand[k]
	}
	for k := range a.weights {
		a.weights[k] /= total
	}
	return a
}

// item returns the pair's item if it is live.
func (d *domain) item(i, j int) *item {
	if a, at := &d.agents[i], int(d.place[j*len(d.agents)+i]); at >= 0 && at < a.live {
		return &a.items[at]
	}
	return nil
}

// drop rules out a live pair.
func (d *domain) drop(i, j int) {
	a, pair := &d.agents[i], d.m.Pair(i, j)
	a.live--
	at, last := d.place[pair], d.m.Pair(i, int(a.items[a.live].job))
	a.items[at], a.items[a.live] = a.items[a.live], a.items[at]
	d.place[last], d.place[pair] = at, int32(a.live)
	d.trail = append(d.trail, change{job: int32(j), agent: int32(i)})
	if d.choices[j]--; d.choices[j] == 1 {
		d.forced = append(d.forced, int32(j))
	}
}

// assign gives a free job to an agent, which may leave it with negative room.
func (d *domain) assign(i, j int) {
	for other := range d.agents {
		if d.item(other, j) != nil {
			d.drop(other, j)
		}
	}
	d.free--
	at, last := d.jobPlace[j], d.jobs[d.free]
	d.jobs[at], d.jobs[d.free] = last, int32(j)
	d.jobPlace[last], d.jobPlace[j] = at, int32(d.free)
	d.owner[j], d.agents[i].shrunk = i, true
	d.charge(i, j, 1)
	d.trail = append(d.trail, change{job: int32(j), agent: int32(i), assigned: true})
}

func (d *domain) charge(i, j int, sign int64) {
	d.fixed += sign * (d.m.Cost[d.m.Pair(i, j)] - d.prices.cheapest[j])
	for k, demand := range d.m.Demands(i, j) {
		d.agents[i].room[k] -= sign * demand
	}
}

// undo takes back the changes after the first mark of the trail.
func (d *domain) undo(mark int) {
	for _, c := range slices.Backward(d.trail[mark:]) {
		if c.assigned {
			d.owner[c.job] = search.Nobody
			d.free++
			d.charge(int(c.agent), int(c.job), -1)
		} else {
			d.agents[c.agent].live++
			d.choices[c.job]++
		}
	}
	d.trail, d.forced = d.trail[:mark], d.forced[:0]
}

// reset undoes everything, takes up any change of the model's capacities, and has the next propagation look at every job and agent.
func (d *domain) reset() {
	d.undo(0)
	for j, count := range d.choices {
		if count <= 1 {
			d.forced = append(d.forced, int32(j))
		}
	}
	for i := range d.agents {
		d.agents[i].shrunk = true
		copy(d.agents[i].room, d.m.Capacities(i))
	}
}

// propagate assigns the jobs that have one agent left and drops the pairs that no longer fit.
// It reports false if that leaves no solution.
func (d *domain) propagate() bool {
	for {
		for i := range d.agents {
			if d.agents[i].shrunk && !d.dropMisfits(i) {
				return false
			}
		}
		if len(d.forced) == 0 {
			return true
		}
		for len(d.forced) > 0 {
			j := int(d.forced[len(d.forced)-1])
			d.forced = d.forced[:len(d.forced)-1]
			if d.owner[j] != search.Nobody {
				continue
			}
			if d.choices[j] == 0 {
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

func (d *domain) dropMisfits(i int) bool {
	a := &d.agents[i]
	a.shrunk = false
	for k, room := range a.room {
		if room < 0 {
			return false
		}
		for at := a.live - 1; at >= 0; at-- {
			if d.m.Demand[int(a.items[at].demands)+k] > room {
				d.drop(i, int(a.items[at].job))
			}
		}
	}
	return true
}
