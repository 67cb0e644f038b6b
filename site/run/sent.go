package run

import (
	"errors"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/settings"
	"gaplab/site/worker"
)

// Sent is what is known of a plan that came in a link, beyond that it has passed the check.
type Sent struct {
	// Plan holds the sender's claims, which nothing here has proved unless the run's answer says so.
	link.Plan
	// Better is the objective of a better plan that has been found here, or nil.
	Better *gap.Amount
	// repeated means that the sender's run was made again, and is now this run.
	repeated bool
}

// IsSent reports whether the run is only a plan from a link, with no search of its own to chart or replay.
func (r *Run) IsSent() bool { return r.Sent != nil && !r.Sent.repeated }

// Confirming reports whether a link's plan is on show while a run looks into its claims.
func (r *Runner) Confirming() bool { return r.confirmation.Busy() }

// showSent makes a link's plan the latest run, unless it fails the check.
func (r *Runner) showSent(plan link.Plan) error {
	answer, err := checkSent(r.workspace.Current().Instance(), plan)
	if err != nil {
		return err
	}
	run := r.Show(answer, "")
	run.Sent = &Sent{Plan: plan}
	run.Name, run.Colour = "The sender's plan", 0
	r.confirm(run)
	r.announce(run)
	return nil
}

// checkSent works out what a plan comes to. It takes neither its objective nor its status on trust.
func checkSent(in *gap.Instance, plan link.Plan) (*worker.Answer, error) {
	assignment, err := plan.Assignment(in.PlaceCount())
	if err != nil {
		return nil, err
	}
	evaluation, err := gap.Check(in, assignment)
	switch {
	case err != nil:
		return nil, err
	case !evaluation.Feasible():
		return nil, errors.New(evaluation.Violations[0])
	case in.IsMaxMin() && plan.Payoff == nil:
		return nil, errors.New("it has no payoff table")
	}
	result := &solve.Result{
		Status: solve.Feasible, Objective: &evaluation.Objective, Assignment: evaluation.Teams.First(),
		Algorithm: plan.Algorithm, Stop: solve.Finished,
	}
	if in.HasTeams() {
		result.Teams = evaluation.Teams
	}
	if in.Fuzzy != nil {
		result.FuzzyCost = &evaluation.Total
	}
	if in.IsMaxMin() {
		result.Payoff = plan.Payoff
		result.Memberships = new(plan.Payoff.Memberships(evaluation.Total))
		result.Objective = new(slices.Min(result.Memberships[:]))
	}
	return &worker.Answer{Result: result, Evaluation: evaluation}, nil
}

// confirm repeats the sender's run behind their plan, for its chart and replay.
// Where it cannot be repeated and was said to be optimal, the default solver looks for the proof.
func (r *Runner) confirm(run *Run) {
	options, err := r.options()
	isRepeat := err == nil && r.following().exact
	if !isRepeat && !run.Sent.Optimal {
		return
	}
	if !isRepeat {
		start := run.Answer.ByPlace(run.Instance())
		options = request.Options{Algorithm: settings.DefaultAlgorithm, Seed: 1, Workers: 1, Start: start}
	}
	r.deadline.Start(LinkLimit+startAllowance, r.confirmation.Stop)
	progress := func(answer *worker.Answer) {
		if answer.Seconds > LinkLimit.Seconds() {
			r.confirmation.Stop()
		}
	}
	r.confirmation.Start(run.Revision.Job(options), progress, func(answer *worker.Answer, err error) {
		r.deadline.Stop()
		switch {
		case err != nil || answer.Evaluation == nil:
			// The plan has passed its own check, and stands as the sender's.
			return
		case isRepeat && answer.Stop != solve.Cancelled && isSamePlan(answer, run.Answer):
			run.Options, run.Sent.repeated = options, true
			run.Name = r.freeName(options)
			r.update(run, answer)
		default:
			r.update(run, judged(run, answer))
		}
		r.announce(run)
	})
}

func isSamePlan(a, b *worker.Answer) bool {
	return slices.EqualFunc(a.Evaluation.Teams, b.Evaluation.Teams, slices.Equal)
}

// judged returns a link's answer with what another answer proves about it, and notes if that one is better.
func judged(run *Run, other *worker.Answer) *worker.Answer {
	result := *run.Answer.Result
	if result.Payoff != nil && *result.Payoff != *other.Payoff {
		// The two values of λ are on different scales.
		return run.Answer
	}
	own, found := *result.Objective, *other.Objective
	result.Bound = other.Bound
	switch {
	case own == found && other.Status == solve.Optimal:
		result.Status, result.Stop, result.Seconds = solve.Optimal, solve.Proved, other.Seconds
	case own != found && found > own == run.Instance().Maximises():
		run.Sent.Better = &found
	}
	return &worker.Answer{Result: &result, Evaluation: run.Answer.Evaluation}
}

// Plan returns the run's assignment for a link, or nil if it has none.
func (r *Run) Plan() *link.Plan {
	if r.Answer == nil || r.Answer.Evaluation == nil {
		return nil
	}
	answer := r.Answer
	if r.IsSent() && answer.Status != solve.Optimal && r.Sent.Better == nil {
		return new(r.Sent.Plan)
	}
	plan := &link.Plan{
		Agents: link.PackAgents(answer.ByPlace(r.Instance())), Algorithm: answer.Algorithm, Payoff: answer.Payoff,
	}
	switch {
	case r.Standing != "":
		// A plan from the curve was proved only under a cap, which the link does not hold.
	case answer.Status == solve.Optimal:
		plan.Optimal = true
	default:
		plan.Bound = answer.Bound
	}
	return plan
}
