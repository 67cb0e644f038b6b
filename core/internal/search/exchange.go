package search

import (
	"fmt"

	"gaplab/core/internal/random"
)

// Exchange moves Job from one agent to another, and Back the other way.
// If Back is NoJob it is a shift, and otherwise a swap.
type Exchange struct{ From, To, Job, Back int }

// Reverse returns the exchange that undoes x.
func (x Exchange) Reverse() Exchange {
	return Exchange{From: x.To, To: x.From, Job: x.Job, Back: x.Back}
}

// RandomExchange draws a swap, with the given probability, or else a shift, and reports whether it is permitted.
func (s *Solution) RandomExchange(source *random.Source, swapShare float64) (Exchange, bool) {
	x := Exchange{Job: source.Below(s.Jobs), Back: s.NoJob()}
	x.From = s.Agent[x.Job]
	if source.Float() < swapShare {
		x.Back = source.Below(s.Jobs)
		x.To = s.Agent[x.Back]
	} else {
		x.To = source.Below(s.Agents)
	}
	return x, x.From != x.To && s.Permits(x)
}

// Describe returns the exchange in words.
func (m *Model) Describe(x Exchange) string {
	job, from, to := m.JobName(x.Job), m.AgentName(x.From), m.AgentName(x.To)
	if x.Back == m.NoJob() {
		return fmt.Sprintf("Move %s from %s to %s", job, from, to)
	}
	return fmt.Sprintf("Swap %s (%s) and %s (%s)", job, from, m.JobName(x.Back), to)
}

// Signed returns a change of cost in the instance's own sense and unit, as in "+3".
func (m *Model) Signed(change int64) string {
	amount := m.Amount(change)
	switch {
	case amount < 0:
		return "−" + (-amount).Grouped()
	case amount > 0:
		return "+" + amount.Grouped()
	}
	return "±0"
}
