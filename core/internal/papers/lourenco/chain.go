package lourenco

import (
	"cmp"
	"fmt"
	"slices"

	"gaplab/core/internal/search"
)

// chain moves a job to another agent and, unless ejected is NoJob, one of that agent's jobs onward: the paper's moves A and B.
type chain struct {
	job, from, to   int
	ejected, onward int
	// change is what the chain adds to the penalised cost.
	change float64
}

func (w *walker) apply(c chain) {
	w.Move(c.job, c.to)
	w.Move(c.ejected, c.onward)
	w.run.Visit(w.Solution)
}

func (w *walker) describe(c chain) string {
	text := w.Describe(search.Exchange{From: c.from, To: c.to, Job: c.job, Back: w.NoJob()})
	if c.ejected != w.NoJob() {
		text += fmt.Sprintf(", and %s on to %s", w.JobName(c.ejected), w.AgentName(c.onward))
	}
	return text
}

// scan offers visit every move of the neighbourhood whose change is below *cutoff, which visit may lower,
// starting with the jobs of the most overloaded agent. It ends early when visit returns false.
func (w *walker) scan(moves Neighbourhood, cutoff *float64, visit func(chain) bool) {
	for i := range w.overload {
		w.overload[i] = w.Overload(i)
		// The margin keeps rounding from lifting a bound above the true change.
		w.owed[i] = float64(w.price*w.overload[i]*(1+1e-9)) + 1e-9
	}
	w.firstPrice = w.price * w.PerDemand[0] * (1 - 1e-9)
	slices.SortStableFunc(w.order, func(a, b int) int { return cmp.Compare(w.overload[b], w.overload[a]) })
	if moves != Shifts {
		w.boundOnwardMoves()
	}
	for _, from := range w.order {
		for _, job := range w.Members[from] {
			if !w.run.Poll(4*w.Agents+w.Jobs) || !w.scanJob(job, moves, cutoff, visit) {
				return
			}
		}
	}
}

// boundOnwardMoves notes, for each job, the least that moving it to another agent adds to the penalised cost there.
// It lets a scan skip most third agents without changing which move it finds.
func (w *walker) boundOnwardMoves() {
	w.onward, w.saving = w.onward[:0], w.saving[:0]
	for j, from := range w.Agent {
		least, costs := 1e300, w.Costs(j)
		for i, cost := range costs {
			if change := float64(cost-costs[from]) + w.leastPenalty(i, j, 0); change < least && i != from && cost != search.Forbidden {
				least = change
			}
		}
		w.onward, w.saving = append(w.onward, least), append(w.saving, float64(slices.Min(costs)-costs[from]))
	}
	w.run.Poll(2 * w.Jobs * w.Agents)
}

// leastPenalty bounds from below what agent i's penalty changes by when it gains job j and frees some of the first resource.
// It looks at that resource only, and so is small enough to be inlined in the scans.
func (w *walker) leastPenalty(i, j int, freed int64) float64 {
	m := w.Model
	excess := max(0, m.Demand[(j*m.Agents+i)*m.Resources]-freed-w.Slack[i*m.Resources])
	return float64(float64(excess)*w.firstPrice) - w.owed[i]
}

// arrival returns the change of cost when job j goes to agent i, with the penalty that it adds there.
func (w *walker) arrival(j, i int) float64 {
	costs := w.Costs(j)
	return float64(costs[i]-costs[w.Agent[j]]) + float64(w.price*(w.OverloadAfter(i, j, w.NoJob())-w.overload[i]))
}

func (w *walker) scanJob(job int, moves Neighbourhood, cutoff *float64, visit func(chain) bool) bool {
	from, none := w.Agent[job], w.NoJob()
	cost, demand, agents, resources, freed := w.Cost, w.Demand, w.Agents, w.Resources, w.Demands(from, job)[0]
	relief := float64(w.price * (w.OverloadAfter(from, none, job) - w.overload[from]))
	offer := func(c chain) bool {
		return c.change >= *cutoff || moves == Candidates && !w.isCandidate(c) || visit(c)
	}
	for _, to := range slices.Backward(w.order) {
		if to == from || !w.Allows(to, job) {
			continue
		}
		shift := float64(w.Costs(job)[to] - w.Costs(job)[from])
		if shift+relief+w.leastPenalty(to, job, 0) < *cutoff && !offer(chain{job, from, to, none, from, w.arrival(job, to) + relief}) {
			return false
		}
		if moves == Shifts {
			continue
		}
		for _, ejected := range w.Members[to] {
			at := ejected * agents
			penalty := w.leastPenalty(to, job, demand[(at+to)*resources])
			// A chain that relieves nobody, or overloads its second agent, is a candidate only if it saves cost.
			mustSave := moves == Candidates && (w.overload[from] == 0 || penalty+w.owed[to] > 1e-6*w.owed[to])
			if mustSave && shift+w.saving[ejected] >= 0 {
				continue
			}
			least := shift + penalty
			if least+relief+w.onward[ejected] >= *cutoff && least+float64(cost[at+from]-cost[at+to])+w.leastPenalty(from, ejected, freed) >= *cutoff {
				continue
			}
			partial := shift + float64(w.price*(w.OverloadAfter(to, job, ejected)-w.overload[to]))
			if costs := w.Costs(ejected); costs[from] != search.Forbidden && (!mustSave || shift+float64(costs[from]-costs[to]) < 0) {
				back := float64(costs[from]-costs[to]) + float64(w.price*(w.OverloadAfter(from, ejected, job)-w.overload[from]))
				if !offer(chain{job, from, to, ejected, from, partial + back}) {
					return false
				}
			}
			for onward := 0; onward < w.Agents && partial+relief+w.onward[ejected] < *cutoff; onward++ {
				if onward != from && onward != to && w.Allows(onward, ejected) && (!mustSave || shift+float64(cost[at+onward]-cost[at+to]) < 0) &&
					partial+relief+float64(cost[at+onward]-cost[at+to])+w.leastPenalty(onward, ejected, 0) < *cutoff &&
					!offer(chain{job, from, to, ejected, onward, partial + relief + w.arrival(ejected, onward)}) {
					return false
				}
			}
		}
	}
	return true
}

// isCandidate is the candidate list of section 4.3: a move must lower the cost,
// or take a job from an overloaded agent without overloading another.
func (w *walker) isCandidate(c chain) bool {
	job, ejected := w.Costs(c.job), w.Costs(c.ejected)
	if job[c.to]-job[c.from]+ejected[c.onward]-ejected[c.to] < 0 {
		return true
	}
	if w.overload[c.from] == 0 || !w.Fits(c.to, c.job, c.ejected) {
		return false
	}
	switch {
	case c.ejected == w.NoJob():
		return true
	case c.onward == c.from:
		return w.Fits(c.from, c.ejected, c.job)
	}
	return w.Fits(c.onward, c.ejected, w.NoJob())
}
