package lourenco

import (
	"fmt"
	"math"

	"gaplab/core/internal/search"
)

// localSearch is the working solution, with the penalty on its overload and what the scans of its neighbours need.
type localSearch struct {
	*search.Solution
	run     *search.Run
	penalty search.Penalty
	scanner *scanner
}

func newLocalSearch(run *search.Run, alpha float64) *localSearch {
	s := search.NewSolution(run.Model)
	return &localSearch{
		Solution: s,
		run:      run,
		penalty:  s.NewPenalty(alpha * run.PenaltyScale()),
		scanner:  newScanner(run, s),
	}
}

// tolerance is the least change of penalised cost that is surely not rounding.
func (l *localSearch) tolerance() float64 {
	return float64(relativeTolerance*(math.Abs(l.penalty.PenalisedCost())+l.penalty.Price)) + absoluteTolerance
}

// chain moves a job to another agent and, unless ejected is NoJob, one of that agent's jobs onward.
// These are the paper's moves A and B.
type chain struct {
	job, from, to   int
	ejected, onward int
	// change is what the chain adds to the penalised cost.
	change float64
}

func (l *localSearch) apply(c chain) {
	l.Move(c.job, c.to)
	l.Move(c.ejected, c.onward)
	l.run.Visit(l.Solution)
}

func (l *localSearch) describe(c chain) string {
	text := l.Describe(search.Exchange{From: c.from, To: c.to, Job: c.job, Back: l.NoJob()})
	if c.ejected != l.NoJob() {
		text += fmt.Sprintf(", and %s on to %s", l.JobName(c.ejected), l.AgentName(c.onward))
	}
	return text
}

// describeValue gives the solution's cost and penalty for a sentence.
func (l *localSearch) describeValue() string {
	cost := l.Amount(l.Total).Grouped()
	if l.Feasible() {
		return cost + " with no overload"
	}
	return fmt.Sprintf("%s with an overload penalty of %s", cost, search.Figure(l.penalty.Amount()*l.Unit()))
}
