package search

// Penalty is the evaluator's penalised cost with one price for all overload:
//
//	penalised cost = total cost + Price × Σ overload(i)
type Penalty struct {
	// Price is the cost of one mean demand of overload.
	Price float64

	e *Evaluator
}

// NewPenalty prices the overload of the evaluator's assignment, and follows it as it changes.
func (e *Evaluator) NewPenalty(price float64) Penalty { return Penalty{Price: price, e: e} }

// Amount returns the penalty alone.
func (p Penalty) Amount() float64 { return float64(p.Price * p.e.TotalOverload()) }

// PenalisedCost returns the total cost with the penalty.
func (p Penalty) PenalisedCost() float64 { return float64(p.e.Total) + p.Amount() }

// Change returns what the exchange adds to the penalty.
func (p Penalty) Change(x Exchange) float64 { return float64(p.Price * p.e.OverloadChange(x)) }

// PenaltyScan predicts a [Penalty] for many moves from one assignment, by working out once what they have in common.
// It holds from [PenaltyScan.Reset] until the next move.
type PenaltyScan struct {
	e     *Evaluator
	price float64
	// agents has an entry for each agent.
	agents []scannedAgent
	// firstDemand holds each pair's demand of the first resource, and firstPrice is just under the price of its unit.
	firstDemand []int64
	firstPrice  float64
}

type scannedAgent struct {
	overload float64
	// ceiling is just over the agent's penalty.
	ceiling    float64
	firstSlack int64
}

// NewPenaltyScan returns a scan of the evaluator's assignment, to be Reset before use.
func (e *Evaluator) NewPenaltyScan() PenaltyScan {
	firstDemand := e.Demand
	if e.Resources > 1 {
		firstDemand = make([]int64, len(e.Cost))
		for pair := range firstDemand {
			firstDemand[pair] = e.Demand[pair*e.Resources]
		}
	}
	return PenaltyScan{e: e, agents: make([]scannedAgent, e.Agents), firstDemand: firstDemand}
}

// Reset takes note of the assignment as it stands, at the given price.
func (p *PenaltyScan) Reset(price float64) {
	e := p.e
	p.price = price
	p.firstPrice = price * e.PerDemand[0] * (1 - boundMargin)
	for i := range p.agents {
		overload := e.Overload(i)
		p.agents[i] = scannedAgent{
			overload:   overload,
			ceiling:    float64(price*overload*(1+boundMargin)) + boundMargin,
			firstSlack: e.Slack[i*e.Resources],
		}
	}
}

// Overload returns agent i's overload.
func (p *PenaltyScan) Overload(i int) float64 { return p.agents[i].overload }

// Change returns what agent i's penalty changes by when it gains one job and loses another.
func (p *PenaltyScan) Change(i, gained, lost int) float64 {
	return float64(p.price * (p.e.OverloadAfter(i, gained, lost) - p.agents[i].overload))
}

// LeastChange is a lower bound on Change. It looks at the first resource only, and so is small enough to be inlined.
func (p *PenaltyScan) LeastChange(i, gained, lost int) float64 {
	agent, m := &p.agents[i], len(p.agents)
	excess := max(0, p.firstDemand[gained*m+i]-p.firstDemand[lost*m+i]-agent.firstSlack)
	return float64(float64(excess)*p.firstPrice) - agent.ceiling
}

// LeastAdded is LeastChange for an agent that loses no job.
func (p *PenaltyScan) LeastAdded(i, gained int) float64 {
	agent := &p.agents[i]
	excess := max(0, p.firstDemand[gained*len(p.agents)+i]-agent.firstSlack)
	return float64(float64(excess)*p.firstPrice) - agent.ceiling
}

// SurelyOverloaded reports whether a bound from LeastChange proves that the step leaves agent i overloaded.
func (p *PenaltyScan) SurelyOverloaded(i int, leastChange float64) bool {
	ceiling := p.agents[i].ceiling
	return leastChange+ceiling > boundNoise*ceiling
}
