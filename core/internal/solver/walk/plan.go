package walk

import (
	"slices"

	"gaplab/core/internal/search"
)

// plan is an assignment by place with its accounts, and the weights that price what it breaks.
type plan struct {
	*search.Model
	// agents, jobs and positions go by place. A position is the place's index among its agent's members.
	agents, jobs, positions []int
	members                 [][]int
	// holds and clashes go by pair. The latter adds up the weights of the agent's other jobs in the job's groups.
	holds   []bool
	clashes []int64
	// used and weights are indexed like Capacity.
	used    []int64
	weights []float64
	// burdens holds each agent's opening cost and penalties for its limits, as they stand.
	burdens []float64

	groups       [][]int
	groupWeights []int64
	// clashUnit is the cost of one unit of a group's weight.
	clashUnit float64
}

func newPlan(m *search.Model) plan {
	places := m.PlaceCount()
	p := plan{
		Model:        m,
		agents:       slices.Repeat([]int{search.Nobody}, places),
		jobs:         make([]int, places),
		positions:    make([]int, places),
		members:      make([][]int, m.Agents),
		holds:        make([]bool, len(m.Cost)),
		used:         make([]int64, len(m.Capacity)),
		weights:      make([]float64, len(m.Capacity)),
		burdens:      make([]float64, m.Agents),
		groups:       append(m.GroupsByJob(), nil),
		groupWeights: slices.Repeat([]int64{firstGroupWeight}, len(m.Rules.Apart)),
	}
	if m.Rules.Apart != nil {
		p.clashes = make([]int64, len(m.Cost))
	}
	for j := range m.Jobs {
		team := m.Team(p.jobs, j)
		for at := range team {
			team[at] = j
		}
	}
	return p
}

// accepts reports whether agent i may take one more place of job j.
func (p *plan) accepts(i, j int) bool { return p.Allows(i, j) && !p.holds[p.Pair(i, j)] }

// move gives a place to an agent that accepts its job, or to Nobody.
func (p *plan) move(place, to int) {
	if from := p.agents[place]; from != search.Nobody {
		members := p.members[from]
		last := members[len(members)-1]
		members[p.positions[place]] = last
		p.positions[last] = p.positions[place]
		p.members[from] = members[:len(members)-1]
		p.book(from, p.jobs[place], -1)
	}
	p.agents[place] = to
	if to != search.Nobody {
		p.positions[place] = len(p.members[to])
		p.members[to] = append(p.members[to], place)
		p.book(to, p.jobs[place], 1)
	}
}

// book enters the pair in the accounts if sign is 1, and takes it out if sign is −1.
func (p *plan) book(i, j int, sign int64) {
	if i == p.Outside {
		return
	}
	p.holds[p.Pair(i, j)] = sign > 0
	for k, demand := range p.Demands(i, j) {
		p.used[i*p.Resources+k] += sign * demand
	}
	for _, g := range p.groups[j] {
		p.spreadClash(g, i, j, sign*p.groupWeights[g])
	}
	p.updateBurden(i)
}

// spreadClash adds to what agent i's job j makes the other jobs of group g clash.
func (p *plan) spreadClash(g, i, j int, weight int64) {
	for _, other := range p.Rules.Apart[g] {
		if other != j {
			p.clashes[p.Pair(i, other)] += weight
		}
	}
}

func (p *plan) setGroupWeight(g int, weight int64) {
	for _, j := range p.Rules.Apart[g] {
		for _, i := range p.Team(p.agents, j) {
			if i != p.Outside && i != search.Nobody {
				p.spreadClash(g, i, j, weight-p.groupWeights[g])
			}
		}
	}
	p.groupWeights[g] = weight
}

func (p *plan) updateBurden(i int) { p.burdens[i] = p.burdenAfter(i, p.NoJob(), p.NoJob()) }

// burdenAfter returns agent i's burden after it gains one job and loses another. Either may be NoJob.
func (p *plan) burdenAfter(i, gained, lost int) float64 {
	m := p.Model
	burden := 0.0
	if opening := m.Rules.Opening[i]; opening != search.AlwaysOpen {
		if count := len(p.members[i]); gained == m.Jobs && (count == 0 || count == 1 && lost != m.Jobs) {
			return 0
		}
		burden = float64(opening)
	}
	r := m.Resources
	in, out := (gained*m.Agents+i)*r, (lost*m.Agents+i)*r
	for k := range r {
		at := i*r + k
		used := p.used[at] + m.Demand[in+k] - m.Demand[out+k]
		if excess := used - m.Capacity[at]; excess > 0 {
			burden += float64(float64(excess) * p.weights[at])
		} else if shortfall := m.Rules.Minimum[at] - used; shortfall > 0 {
			burden += float64(float64(shortfall) * p.weights[at])
		}
	}
	return burden
}

// change returns what it adds to the penalised cost if agent i gains one job and loses another.
func (p *plan) change(i, gained, lost int) float64 {
	in, out := gained*p.Agents+i, lost*p.Agents+i
	change := float64(p.Cost[in]-p.Cost[out]) + (p.burdenAfter(i, gained, lost) - p.burdens[i])
	if p.clashes == nil {
		return change
	}
	clash := p.clashes[in] - p.clashes[out]
	if p.clashes[in] > 0 {
		for _, g := range p.groups[lost] {
			if slices.Contains(p.groups[gained], g) {
				clash -= p.groupWeights[g]
			}
		}
	}
	return change + float64(float64(clash)*p.clashUnit)
}

// breaks reports whether agent i is outside its limits of resource k.
func (p *plan) breaks(i, k int) bool {
	at := i*p.Resources + k
	if len(p.members[i]) == 0 && p.MayClose(i) {
		return false
	}
	return p.used[at] > p.Capacity[at] || p.used[at] < p.Rules.Minimum[at]
}

func (p *plan) breaksAny(i int) bool {
	for k := range p.Resources {
		if p.breaks(i, k) {
			return true
		}
	}
	return false
}

func (p *plan) isOverloaded() bool {
	for at, used := range p.used {
		if used > p.Capacity[at] {
			return true
		}
	}
	return false
}

// isClashing reports whether a place's agent has another job of one of its groups.
func (p *plan) isClashing(place int) bool {
	return p.clashes != nil && p.clashes[p.Pair(p.agents[place], p.jobs[place])] > 0
}

// feasible reports whether a plan with every place filled keeps every rule.
func (p *plan) feasible() bool {
	for i := range p.Agents {
		if p.breaksAny(i) {
			return false
		}
	}
	for place := 0; p.clashes != nil && place < len(p.agents); place++ {
		if p.isClashing(place) {
			return false
		}
	}
	return true
}
