package search

import "slices"

// Evaluator keeps the accounts of an assignment and predicts what a move would do to them. It is the one place that
// knows what a move costs and whether it fits: searches ask it, and do no such arithmetic themselves.
//
// Write c(i,j) for the cost of giving job j to agent i, a(i,j,k) for that pair's demand of resource k, b(i,k) for the
// capacity, ā(k) for the resource's mean demand, and J(i) for the jobs of agent i. Then
//
//	load(i)        = Σ c(i,j) over j in J(i)
//	total cost     = Σ load(i)
//	largest load   = max load(i)
//	slack(i,k)     = b(i,k) − Σ a(i,j,k) over j in J(i)
//	excess(i,k)    = max(0, −slack(i,k))
//	overload(i)    = Σ excess(i,k) / ā(k) over k
//	penalised cost = total cost + price × Σ overload(i)    with one price: see [Penalty]
//	               = total cost + Σ w(i,k) × excess(i,k)   with one per capacity: see [Evaluator.WeightedExcessAfter]
//
// and agent i fits if every excess(i,k) is 0.
//
// Moves are put together from one step: agent i gains job g and loses job l, either of which may be [Model.NoJob].
//
//	load(i)    becomes load(i) + c(i,g) − c(i,l)
//	slack(i,k) becomes slack(i,k) − a(i,g,k) + a(i,l,k)
//
// A method with the parameters (i, gained, lost) judges that step. An [Exchange] is one step at each of two agents.
// A prediction holds only for allowed pairs unless it says otherwise, changes nothing, and allocates nothing.
type Evaluator struct {
	*Model
	// Slack is indexed like Capacity. It, Load and Total are for reading: [Solution.Move] keeps them up to date.
	Slack []int64
	// Load holds each agent's sum of costs.
	Load []int64
	// Total is the sum of the loads.
	Total int64

	// violations counts the capacities that are exceeded.
	violations int
}

func newEvaluator(m *Model) Evaluator {
	return Evaluator{Model: m, Slack: slices.Clone(m.Capacity), Load: make([]int64, m.Agents)}
}

// book enters the pair in the accounts if sign is 1, and takes it out if sign is −1.
func (e *Evaluator) book(i, j int, sign int64) {
	cost := sign * e.PairCost(i, j)
	e.Load[i] += cost
	e.Total += cost
	for k, demand := range e.Demands(i, j) {
		e.addSlack(i*e.Resources+k, -sign*demand)
	}
}

func (e *Evaluator) addSlack(at int, amount int64) {
	slack := &e.Slack[at]
	if *slack < 0 {
		e.violations--
	}
	*slack += amount
	if *slack < 0 {
		e.violations++
	}
}

// Resize changes a capacity, in the model too.
func (e *Evaluator) Resize(i, resource int, capacity int64) {
	at := i*e.Resources + resource
	e.addSlack(at, capacity-e.Capacity[at])
	e.Capacity[at] = capacity
}

// Value returns the objective: the largest load if the model is a bottleneck, and otherwise the total cost.
func (e *Evaluator) Value() int64 {
	if e.Bottleneck {
		return slices.Max(e.Load)
	}
	return e.Total
}

// ShiftCost returns what moving job j from one agent to another adds to the total cost.
func (m *Model) ShiftCost(j, from, to int) int64 {
	return m.Cost[j*m.Agents+to] - m.Cost[j*m.Agents+from]
}

// CostChange returns what the exchange adds to the total cost.
func (m *Model) CostChange(x Exchange) int64 {
	job, back := x.Job*m.Agents, x.Back*m.Agents
	return m.Cost[job+x.To] - m.Cost[job+x.From] + m.Cost[back+x.From] - m.Cost[back+x.To]
}

// Permits reports whether both new pairs of the exchange are allowed.
func (m *Model) Permits(x Exchange) bool { return m.Allows(x.To, x.Job) && m.Allows(x.From, x.Back) }

// Fits reports whether agent i is within its capacities after it gains one job and loses another.
func (e *Evaluator) Fits(i, gained, lost int) bool {
	m := e.Model
	r := m.Resources
	in, out := (gained*m.Agents+i)*r, (lost*m.Agents+i)*r
	for k, slack := range e.Slack[i*r : i*r+r] {
		if m.Demand[in+k]-m.Demand[out+k] > slack {
			return false
		}
	}
	return true
}

// FitsTwo is Fits for two jobs gained and two lost. Any of the four may be NoJob.
func (e *Evaluator) FitsTwo(i int, gained, lost [2]int) bool {
	r := e.Resources
	stride := e.Agents * r
	for at := i * r; at < i*r+r; at++ {
		in := e.Demand[gained[0]*stride+at] + e.Demand[gained[1]*stride+at]
		out := e.Demand[lost[0]*stride+at] + e.Demand[lost[1]*stride+at]
		if in-out > e.Slack[at] {
			return false
		}
	}
	return true
}

// CanTake reports whether agent i may take job j and has room for it. The pair may be forbidden.
func (e *Evaluator) CanTake(i, j int) bool { return e.Allows(i, j) && e.Fits(i, j, e.NoJob()) }

// Admits reports whether the exchange is permitted and leaves both agents within their capacities.
func (e *Evaluator) Admits(x Exchange) bool {
	return e.Fits(x.To, x.Job, x.Back) && e.Fits(x.From, x.Back, x.Job) && e.Permits(x)
}

// Exceeds reports whether agent i uses more of a resource than it has.
func (e *Evaluator) Exceeds(i, resource int) bool { return e.Slack[i*e.Resources+resource] < 0 }

// Overloaded reports whether agent i exceeds any of its capacities.
func (e *Evaluator) Overloaded(i int) bool {
	for _, slack := range e.Slack[i*e.Resources : (i+1)*e.Resources] {
		if slack < 0 {
			return true
		}
	}
	return false
}

// Overload returns agent i's overload, in mean demands.
func (e *Evaluator) Overload(i int) float64 {
	overload := 0.0
	for k, slack := range e.Slack[i*e.Resources : (i+1)*e.Resources] {
		if slack < 0 {
			overload += float64(float64(-slack) * e.PerDemand[k])
		}
	}
	return overload
}

// TotalOverload returns the overload of all agents, in mean demands.
func (e *Evaluator) TotalOverload() float64 {
	total := 0.0
	for i := range e.Agents {
		total += e.Overload(i)
	}
	return total
}

// OverloadAfter returns agent i's overload after it gains one job and loses another.
func (e *Evaluator) OverloadAfter(i, gained, lost int) float64 {
	m := e.Model
	r := m.Resources
	in, out := (gained*m.Agents+i)*r, (lost*m.Agents+i)*r
	overload := 0.0
	for k, slack := range e.Slack[i*r : i*r+r] {
		if excess := m.Demand[in+k] - m.Demand[out+k] - slack; excess > 0 {
			overload += float64(float64(excess) * m.PerDemand[k])
		}
	}
	return overload
}

// OverloadChange returns what the exchange adds to the total overload.
func (e *Evaluator) OverloadChange(x Exchange) float64 {
	after := e.OverloadAfter(x.From, x.Back, x.Job) + e.OverloadAfter(x.To, x.Job, x.Back)
	return after - (e.Overload(x.From) + e.Overload(x.To))
}
