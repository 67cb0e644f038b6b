package result

import (
	"gaplab/core/solve"
	"gaplab/site/run"
	. "gaplab/site/ui"
)

// sentView says that a plan came in a link, and tells what has been checked here from what the link only claims.
func sentView(r *run.Run, confirming bool) *Node {
	if r.Sent == nil {
		return nil
	}
	text := "This is the plan that the sender saw. It has been checked, and keeps every rule."
	switch sent := r.Sent; {
	case !r.IsSent() || r.Answer.Status == solve.Optimal:
	case sent.Better != nil:
		text += " There is a better one, at " + sent.Better.Grouped() + ": press Solve to search for yourself."
	case sent.Optimal && confirming:
		text += " The link calls it optimal, which is being checked too…"
	case sent.Optimal:
		text += " The link calls it optimal, which has not been proved on this device. Press Solve to try."
	case sent.Bound != nil && *sent.Bound != *r.Answer.Objective &&
		*sent.Bound > *r.Answer.Objective == r.Instance().Maximises():
		text += " The link says that no plan can beat " + sent.Bound.Grouped() + "."
	}
	return El("p.sent", A("id", "sent"), State("aria-busy", confirming), text)
}
