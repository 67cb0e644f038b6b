package lagrange

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/simplex"
)

// ImproveLinear raises the linear bound D(π) to that of the linear relaxation, by the simplex method.
// Where that would take too much memory or work, subgradient steps come as near as they can.
func (d *Duals) ImproveLinear(run *search.Run) {
	m := d.model
	width := d.Regret(d.Candidates(2)) + leastWidth
	if m.Agents > manyAgents {
		width = max(width/regretStepDivisor, d.setUniform(run, width)/uniformStepDivisor)
	}
	solved := false
	if len(d.Capacity) <= simplex.MostRows {
		l := newLinearOracle(run, d, m.Jobs)
		_, solved = l.solve(l.price, width, float64(d.maxCost-d.minCost)+1)
		if solved {
			d.Rounded = l.round()
		}
	}
	if !solved {
		d.ascendOnCandidates(run, width)
	}
	d.Bound = max(d.Bound, d.BoundFrom(d.linearValue()))
}

// linearOracle gives a simplex programme the columns of the linear relaxation. A set is a job, and its columns are its
// agents. The rows are the capacities, in mean demands.
type linearOracle struct {
	*Duals
	run         *search.Run
	programme   *simplex.Programme
	subgradient []float64
	// offers lists the agents that would improve on one job's key.
	offers []offer
	// rounds counts the calls, so that ties are broken another way each time.
	rounds int
}

type offer struct {
	agent int
	value float64
}

func newLinearOracle(run *search.Run, d *Duals, sets int) *linearOracle {
	m := d.model
	limits := make([]float64, len(m.Capacity))
	for at, capacity := range m.Capacity {
		limits[at] = float64(capacity) * m.PerDemand[at%m.Resources]
	}
	return &linearOracle{
		Duals:       d,
		run:         run,
		programme:   simplex.New(run, limits, sets),
		subgradient: make([]float64, len(limits)),
	}
}

// solve sets the dual values to the best that column generation finds, until their bound passes enough or the work runs
// out. It returns that bound, and whether it got there. width is a guess at how far off the dual values are.
func (l *linearOracle) solve(price simplex.Oracle, width, enough float64) (bound float64, solved bool) {
	m := l.model
	prices := make([]float64, len(m.Capacity))
	for at, price := range l.Capacity {
		prices[at] = price / m.PerDemand[at%m.Resources]
	}
	l.programme.Deadline = l.run.Work + linearBudget(len(m.Cost))
	boxstep := simplex.NewBoxstep(l.programme, price)
	boxstep.Begin(prices, width)
	for boxstep.Best <= enough && boxstep.Round() {
		l.programme.Prune(keptColumns)
	}
	l.adopt(boxstep.Centre)
	settled := boxstep.Best > enough || !math.IsInf(boxstep.Ceiling, 1)
	return boxstep.Best, settled && l.run.Work <= l.programme.Deadline
}

// round gives each job to the agent of its heaviest column.
func (l *linearOracle) round() []int {
	agents := make([]int, l.model.Jobs)
	for j := range agents {
		agents[j] = l.programme.Heaviest(j).Entries[0].Row / l.model.Resources
	}
	return agents
}

func (l *linearOracle) adopt(prices []float64) {
	m := l.model
	for at, price := range prices {
		l.Capacity[at] = price * m.PerDemand[at%m.Resources]
	}
}

// price implements [simplex.Oracle].
func (l *linearOracle) price(prices []float64) float64 {
	l.adopt(prices)
	value := l.evaluate(l.Capacity, l.subgradient, nil)
	l.run.Poll(linearStepWork(len(l.model.Demand)))
	for j, least := range l.Job {
		if threshold := l.programme.Threshold(j); least < threshold {
			l.addColumns(j, threshold)
		}
	}
	l.rounds++
	return value
}

// addColumns adds job j's cheapest agents below the threshold, and the first that it comes to. Without that one,
// all jobs would crowd to the same few of many alike agents, round after round.
func (l *linearOracle) addColumns(j int, threshold float64) {
	m := l.model
	l.offers = l.offers[:0]
	first := (j + l.rounds%m.Agents*((j+1)*rotationPrime%m.Agents)) % m.Agents
	for turn := range m.Agents {
		i := first + turn
		if i >= m.Agents {
			i -= m.Agents
		}
		if m.Allows(i, j) {
			if value := l.PricedCost(l.Capacity, i, j); value < threshold {
				l.offers = append(l.offers, offer{agent: i, value: value})
			}
		}
	}
	l.run.Poll(linearStepWork(2 * m.Agents * m.Resources))
	wanted := columnsPerRound
	if l.rounds == 0 {
		// A set's first column becomes its key, which should be its cheapest.
		wanted = 1
	} else if len(l.offers) > wanted {
		l.addColumn(j, 0)
	}
	for range min(wanted, len(l.offers)) {
		best := 0
		for at, o := range l.offers {
			if o.value < l.offers[best].value {
				best = at
			}
		}
		l.addColumn(j, best)
	}
}

// addColumn adds one of the offers, and marks it as taken.
func (l *linearOracle) addColumn(j, at int) {
	m := l.model
	i := l.offers[at].agent
	l.offers[at].value = math.Inf(1)
	entries := make([]simplex.Entry, m.Resources)
	for k, demand := range m.Demands(i, j) {
		entries[k] = simplex.Entry{Row: i*m.Resources + k, Value: float64(demand) * m.PerDemand[k]}
	}
	l.programme.Add(j, &simplex.Column{Cost: float64(m.PairCost(i, j) - l.cheapest[j]), Entries: entries})
}

// setUniform gives all capacities the one dual value per mean demand at which they are about filled in total,
// and returns it. With many agents that common level would take many steps to reach.
func (d *Duals) setUniform(run *search.Run, regret float64) float64 {
	m := d.model
	subgradient := slices.Clone(d.Capacity)
	meanRange := float64(d.maxCost-d.minCost+1) / float64(m.Jobs)
	low, high := min(regret, meanRange)/uniformBelow, meanRange*uniformAbove
	for high > low*uniformPrecision && run.Poll(linearPassWork(len(m.Demand))) {
		middle := math.Sqrt(low * high)
		for at := range d.Capacity {
			d.Capacity[at] = middle * m.PerDemand[at%m.Resources]
		}
		d.evaluate(d.Capacity, subgradient, nil)
		excess := 0.0
		for at, amount := range subgradient {
			excess += float64(amount * m.PerDemand[at%m.Resources])
		}
		if excess > 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// linearValue returns D at the current dual values, and sets the jobs' multipliers to match them.
func (d *Duals) linearValue() float64 {
	return d.evaluate(d.Capacity, make([]float64, len(d.Capacity)), nil)
}

// evaluate returns D(pi), and sets its subgradient and the jobs' multipliers.
// Only each job's candidates count. If they are nil all agents do, and only then is the value a bound.
func (d *Duals) evaluate(pi, subgradient []float64, candidates [][]int) float64 {
	m := d.model
	r := m.Resources
	var value, magnitude float64
	for at, capacity := range m.Capacity {
		subgradient[at] = -float64(capacity)
		value -= float64(pi[at] * float64(capacity))
		magnitude += math.Abs(float64(pi[at] * float64(capacity)))
	}
	for j := range m.Jobs {
		agents := d.allAgents
		if candidates != nil {
			agents = candidates[j]
		}
		costs := m.Costs(j)
		cheapest := d.cheapest[j]
		demands := m.Demand[j*m.Agents*r : (j+1)*m.Agents*r]
		best, least := 0, math.Inf(1)
		for _, i := range agents {
			if costs[i] == search.Forbidden {
				continue
			}
			cost := float64(costs[i]-cheapest) + float64(pi[i*r]*float64(demands[i*r]))
			for at := i*r + 1; at < i*r+r; at++ {
				cost += float64(pi[at] * float64(demands[at]))
			}
			if cost < least {
				best, least = i, cost
			}
		}
		for at := best * r; at < best*r+r; at++ {
			subgradient[at] += float64(demands[at])
		}
		d.Job[j] = least
		value += least
		magnitude += math.Abs(least)
	}
	return value - float64(roundoff*magnitude)
}
