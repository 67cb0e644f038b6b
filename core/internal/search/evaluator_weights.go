package search

// WeightedExcessAfter returns Σ w(i,k) × excess(i,k) over k, after agent i gains one job and loses another: its
// penalty where each capacity has a weight of its own. The weights are indexed like Capacity.
func (e *Evaluator) WeightedExcessAfter(weights []float64, i, gained, lost int) float64 {
	m := e.Model
	r := m.Resources
	in, out := (gained*m.Agents+i)*r, (lost*m.Agents+i)*r
	penalty := 0.0
	for k, slack := range e.Slack[i*r : i*r+r] {
		if excess := m.Demand[in+k] - m.Demand[out+k] - slack; excess > 0 {
			penalty += float64(float64(excess) * weights[i*r+k])
		}
	}
	return penalty
}

// WeightedSlack returns Σ w(i,k) × slack(i,k) over k: what agent i's unused capacity is worth at the weights.
func (e *Evaluator) WeightedSlack(weights []float64, i int) float64 {
	worth := 0.0
	for at := i * e.Resources; at < (i+1)*e.Resources; at++ {
		worth += float64(weights[at] * float64(e.Slack[at]))
	}
	return worth
}

// Vacancy is an agent that has lost a job. It gives WeightedExcessAfter for many jobs that might take the place, by
// working out once what they have in common. It holds from [Evaluator.Vacate] until the next move.
// The zero value is ready for Vacate, and keeping one saves allocating again.
type Vacancy struct {
	demand []int64
	// Most models have one resource, so the first is kept apart and needs no loop.
	first  weightedRoom
	others []weightedRoom
}

type weightedRoom struct {
	room   int64
	weight float64
}

// Vacate sets v to agent i without job lost. The weights are indexed like Capacity.
func (e *Evaluator) Vacate(v *Vacancy, weights []float64, i, lost int) {
	r := e.Resources
	at, freed := i*r, e.DemandIndex(i, lost)
	v.demand = e.Demand
	v.first = weightedRoom{room: e.Slack[at] + e.Demand[freed], weight: weights[at]}
	v.others = v.others[:0]
	for k := 1; k < r; k++ {
		v.others = append(v.others, weightedRoom{room: e.Slack[at+k] + e.Demand[freed+k], weight: weights[at+k]})
	}
}

// AddExcess adds to sum, resource by resource, the agent's weighted excess once it has gained a job.
// The job is given by the [Model.DemandIndex] of its pair with the agent, which a scan can store.
func (v *Vacancy) AddExcess(sum float64, demandIndex int) float64 {
	if excess := v.demand[demandIndex] - v.first.room; excess > 0 {
		sum += float64(float64(excess) * v.first.weight)
	}
	for k, other := range v.others {
		if excess := v.demand[demandIndex+1+k] - other.room; excess > 0 {
			sum += float64(float64(excess) * other.weight)
		}
	}
	return sum
}
