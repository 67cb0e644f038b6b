package solve

import (
	"context"
	"errors"
	"sync"

	"gaplab/core/gap"
)

// runTogether runs one goroutine per worker. They end when the first of them does.
func (j *job) runTogether(ctx context.Context, workers int) (*Result, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	boxes := &mailboxes{unread: make([][]gap.Assignment, workers)}
	results := make([]*Result, workers)
	errs := make([]error, workers)
	var group sync.WaitGroup
	for member := range workers {
		team := &Team{
			Member: member,
			Trade:  func(news gap.Assignment) []gap.Assignment { return boxes.trade(member, news) },
		}
		group.Go(func() {
			defer cancel()
			results[member], errs[member] = j.run(ctx, team)
		})
	}
	group.Wait()
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	return merge(j.model.Instance, results), nil
}

// mailboxes pass assignments among the goroutines of a team.
type mailboxes struct {
	lock   sync.Mutex
	unread [][]gap.Assignment
}

// trade posts a member's news, if any, to all the others, and returns what they have posted.
func (m *mailboxes) trade(member int, news gap.Assignment) []gap.Assignment {
	m.lock.Lock()
	defer m.lock.Unlock()
	for other := range m.unread {
		if news != nil && other != member {
			m.unread[other] = append(m.unread[other], news)
		}
	}
	received := m.unread[member]
	m.unread[member] = nil
	return received
}

// merge returns a team's result: the first member's, with the best assignment and bound of all.
func merge(in *gap.Instance, results []*Result) *Result {
	merged := *results[0]
	merged.Workers = len(results)
	for _, other := range results[1:] {
		merged.takeBest(in, other)
		// The member that ends first cancels the others, so its reason is the true one.
		if merged.Stop == Cancelled && other.Stop != "" {
			merged.Stop = other.Stop
		}
	}
	if merged.Status.proved() {
		merged.Stop = Proved
	}
	return &merged
}

// takeBest takes over what another result knows better: its assignment, its bound or its proof.
func (r *Result) takeBest(in *gap.Instance, other *Result) {
	if other.Status == Infeasible {
		r.Status = Infeasible
		r.Reason = other.Reason
		r.Bound = nil
	}
	if other.Objective != nil && (r.Objective == nil || isBetter(in, *other.Objective, *r.Objective)) {
		r.Status = Feasible
		r.Reason = ""
		r.SecondsToBest = r.Seconds
		r.Objective = other.Objective
		r.Assignment = other.Assignment
		r.Teams = other.Teams
		r.FuzzyCost = other.FuzzyCost
	}
	// The tighter of two bounds is the one that promises less.
	if other.Bound != nil && r.Status != Infeasible && (r.Bound == nil || isBetter(in, *r.Bound, *other.Bound)) {
		r.Bound = other.Bound
	}
	if other.Status == Optimal {
		r.Status = Optimal
	}
}

// isBetter reports whether a is a better objective than b.
func isBetter(in *gap.Instance, a, b gap.Amount) bool {
	if in.Maximises() {
		return a > b
	}
	return a < b
}
