package solve

import (
	"context"
	"time"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

const (
	// The caller hears of progress after firstProgress, and then once every progressInterval.
	firstProgress    = 30 * time.Millisecond
	progressInterval = 100 * time.Millisecond
	// tradeInterval is how often a run trades solutions with its team.
	tradeInterval = 25 * time.Millisecond
)

// host is a run's link to the clock, the caller and its team.
type host struct {
	*job
	ctx  context.Context
	run  *search.Run
	team *Team

	// These times count from the start of the job. A limit of 0 means none.
	limit, nextProgress, nextTrade time.Duration
	// stop says why the run was interrupted, if it was.
	stop          Stop
	trace         []Point
	secondsToBest float64
	// traded is the best cost that the team knows of.
	traded int64
	// received holds what the team has sent since the last iteration.
	received []gap.Assignment
}

// Interrupted implements search.Host.
func (h *host) Interrupted() bool {
	elapsed := time.Since(h.started)
	if h.team != nil && elapsed >= h.nextTrade {
		h.nextTrade = elapsed + tradeInterval
		h.trade()
	}
	if h.options.OnProgress != nil && h.run.Worker == 0 && elapsed >= h.nextProgress {
		h.nextProgress = elapsed + progressInterval
		if result, err := h.result(); err == nil {
			h.options.OnProgress(result)
		}
	}
	switch {
	case h.ctx.Err() != nil || h.run.Camera.Full():
		h.stop = Cancelled
	case h.limit > 0 && elapsed >= h.limit:
		h.stop = TimeLimit
	}
	return h.stop != ""
}

// trade sends the team the best solution, if that is news, and keeps the team's for the end of the iteration.
func (h *host) trade() {
	var news gap.Assignment
	if best := h.run.Settled; best.Agents != nil && best.Cost < h.traded {
		news = h.model.Assignment(best.Agents)
		h.traded = best.Cost
	}
	h.received = append(h.received, h.team.Trade(news)...)
}

// Exchange implements search.Host. It ignores an assignment that fails the checker.
func (h *host) Exchange() {
	for _, assignment := range h.received {
		checked, err := gap.Check(h.model.Instance, assignment)
		if err != nil || !checked.Feasible() {
			continue
		}
		agents := h.model.Adopt(checked.Teams)
		cost := h.model.Objective(agents)
		if h.run.Offer(agents, cost) {
			h.traded = cost
		}
	}
	h.received = nil
}

// Sample implements search.Host.
func (h *host) Sample() {
	point := h.point()
	if point.Best == nil && point.Current == nil && point.Bound == nil {
		return
	}
	if len(h.trace) == 0 || !sameValue(point.Best, h.trace[len(h.trace)-1].Best) {
		h.secondsToBest = point.Seconds
	}
	h.trace = append(h.trace, point)
	// A result adds one more point.
	if len(h.trace) >= MaxTracePoints-1 {
		h.trace = thin(h.trace)
	}
}

// point returns the run's present moment.
func (h *host) point() Point {
	value := func(cost int64) *float64 {
		if amount := h.amount(cost); amount != nil {
			return new(amount.Float())
		}
		return nil
	}
	return Point{
		Seconds:   h.seconds(),
		Iteration: h.run.Iterations,
		Best:      value(h.run.Settled.Cost),
		Current:   value(h.run.Current),
		Bound:     value(h.run.Settled.Bound),
	}
}

// amount converts a cost of the run, or returns nil for one that stands for "none".
func (h *host) amount(cost int64) *gap.Amount {
	switch {
	case cost == search.NoSolution || cost == search.NoBound:
		return nil
	case h.model.Instance.IsMaxMin():
		// Such a run minimises −λ.
		return new(gap.Amount(-cost))
	}
	return new(h.model.Amount(cost))
}
