package search

import (
	"math"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// Incumbent is the best solution and bound so far.
type Incumbent struct {
	// Agents is nil until there is a solution.
	Agents []int
	Cost   int64
	Bound  int64
	// Payoff is what the cost is measured against under the max-min fuzzy model.
	Payoff *gap.Payoff
	// Provisional means that Payoff is not complete. Such costs cannot be compared with each other or with later ones,
	// so they stay out of the trace and the replay.
	Provisional bool
}

// Proved reports whether the solution is optimal, or there is proved to be none.
func (in *Incumbent) Proved() bool { return in.Bound >= in.Cost }

// comparable returns the cost, or NoSolution for one that is provisional.
func (in *Incumbent) comparable() int64 {
	if in.Provisional {
		return NoSolution
	}
	return in.Cost
}

// Host connects a run to the clock and the outside world, so that no algorithm has to look at either.
type Host interface {
	// Interrupted is asked many times a second whether the run must end.
	Interrupted() bool
	// Exchange is called between iterations, where the host may offer solutions from other workers.
	Exchange()
	// Sample records a point of the trace.
	Sample()
}

// Run is one algorithm at work on one model.
//
// A run's outcome depends only on the number of iterations it reports: what an interrupted iteration
// found is dropped. So a run that the clock ended can be repeated exactly with an iteration limit.
type Run struct {
	*Model
	Random *random.Source
	// Best includes what the current iteration has found.
	Best Incumbent
	// Settled is Best as of the last whole iteration: the run's outcome.
	Settled Incumbent
	// Current is the cost of the solution being worked on, for the trace, or NoSolution.
	Current int64
	// Start, if set, is where the search should begin. It may be partial or overloaded.
	Start []int
	// OpenEnded means that the caller gave a limit, which replaces the method's own rule for stopping.
	OpenEnded bool
	// Worker counts from 0 among the runs that share solutions.
	Worker int
	// Iterations and Work count what has been done.
	Iterations, Work int64
	// Inspect, if an algorithm sets it, describes its inner state.
	Inspect func() State
	// Recorder, if set, takes down the first decisions, and Camera those of a window. At most one is set.
	Recorder *Recorder
	Camera   *Camera

	host Host
	// parent is the run whose budget a sub-run draws on, or nil.
	parent *Run
	// limit and nextSample count iterations, and nextPoll counts work.
	limit, nextSample, nextPoll int64
	stopped                     bool
	// changed and polled say whether Best has changed, and whether the host was asked, since the last settling.
	changed, polled bool
}

// NewRun prepares a run. An iteration limit of 0 means none.
func NewRun(m *Model, seed uint64, limit int64, host Host) *Run {
	nothing := Incumbent{Cost: NoSolution, Bound: NoBound}
	if limit == 0 {
		limit = math.MaxInt64
	}
	return &Run{
		Model:   m,
		Random:  random.New(seed),
		Best:    nothing,
		Settled: nothing,
		Current: NoSolution,
		host:    host,
		limit:   limit,
	}
}

// Sub returns a run on another model that draws on this run's budget and has its own incumbent.
func (r *Run) Sub(m *Model) *Run {
	sub := NewRun(m, r.Random.Uint64(), 0, nil)
	sub.parent = r
	sub.Worker = r.Worker
	return sub
}

// Step ends one iteration and reports whether another may begin.
func (r *Run) Step() bool {
	if r.parent != nil {
		return !r.Best.Proved() && r.parent.Step()
	}
	if r.stopped {
		return false
	}
	if r.changed || r.polled || r.Iterations >= r.nextSample {
		r.settle()
	}
	if r.Iterations >= r.limit || r.Best.Proved() {
		r.stopped = true
		return false
	}
	r.Iterations++
	return r.Poll(workPerStep)
}

// settle makes what the last iteration found part of the outcome.
func (r *Run) settle() {
	if r.polled {
		r.polled = false
		r.host.Exchange()
	}
	if !r.changed && r.Iterations < r.nextSample {
		return
	}
	if r.filming() {
		r.Camera.noteBest(r)
	}
	if r.Best.Cost != r.Settled.Cost || r.Best.Payoff != r.Settled.Payoff {
		r.Settled.Agents = append(r.Settled.Agents[:0], r.Best.Agents...)
	}
	r.Settled.Cost = r.Best.Cost
	r.Settled.Bound = r.Best.Bound
	r.Settled.Payoff = r.Best.Payoff
	r.Settled.Provisional = r.Best.Provisional
	r.changed = false
	r.nextSample = r.Iterations + 1 + r.Iterations/sampleGrowth
	if !r.Settled.Provisional {
		r.host.Sample()
	}
}

// Poll counts work done inside an iteration and reports whether to go on.
func (r *Run) Poll(work int) bool {
	r.Work += int64(work)
	if r.Work >= r.nextPoll {
		r.poll(work)
	}
	return !r.stopped
}

func (r *Run) poll(work int) {
	if r.parent != nil {
		r.stopped = !r.parent.Poll(work)
		return
	}
	r.nextPoll = r.Work + workPerPoll
	r.polled = true
	if r.stopped || !r.host.Interrupted() {
		return
	}
	if r.Iterations == 0 {
		r.settle()
	}
	// The interrupted iteration does not count.
	r.Iterations = max(0, r.Iterations-1)
	r.stopped = true
}

// Stopped reports whether the run has been told to end.
func (r *Run) Stopped() bool { return r.stopped || r.parent != nil && r.parent.Stopped() }

// Finish settles the last iteration of an algorithm that ended by its own rule.
func (r *Run) Finish() {
	if !r.stopped {
		r.settle()
	}
}

// Offer proposes a feasible assignment, and reports whether it is the best so far.
func (r *Run) Offer(agents []int, cost int64) bool {
	if cost >= r.Best.Cost {
		return false
	}
	r.Best.Agents = append(r.Best.Agents[:0], agents...)
	r.Best.Cost = cost
	r.changed = true
	return true
}

// Rescore forgets the best solution, because the payoff table has changed.
// The caller must offer one before the next step.
func (r *Run) Rescore(payoff *gap.Payoff) {
	r.Best = Incumbent{Cost: NoSolution, Bound: NoBound, Payoff: payoff}
}

// SetProvisional makes a feasible assignment the best, whatever came before, at its cost under a payoff table that is
// not complete. It stands until the next call or Rescore.
func (r *Run) SetProvisional(agents []int, cost int64, payoff *gap.Payoff) {
	r.Best = Incumbent{
		Agents:      append(r.Best.Agents[:0], agents...),
		Cost:        cost,
		Bound:       NoBound,
		Payoff:      payoff,
		Provisional: true,
	}
	r.changed = true
}

// Visit notes the solution as the current one, offers it if it is feasible, and reports whether it is the best so far.
func (r *Run) Visit(s *Solution) bool {
	r.Current = s.Value()
	return s.Feasible() && r.Offer(s.Agent, r.Current)
}

// Raise records that no solution costs less than bound.
func (r *Run) Raise(bound int64) {
	bound = min(bound, r.Best.Cost)
	if bound > r.Best.Bound {
		r.Best.Bound = bound
		r.changed = true
	}
}
