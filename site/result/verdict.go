package result

import (
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/form"
)

// verdict says what the latest run amounts to, for the instance as it stands.
func (c *Card) verdict() []*Node {
	runner := c.needs.Runner
	r, busy := runner.Current(), runner.Busy()
	words := func(text string) []*Node { return []*Node{El("p.words", text)} }
	switch {
	case c.needs.Attempt.Shown():
		return words("Your turn: can you find the best assignment by hand?")
	case r == nil && runner.Latest() != nil && runner.LacksInstance():
		return words("Out of date: the instance cannot be read yet. See the message under its text.")
	case r == nil && runner.Latest() != nil:
		return words("Out of date: the instance has changed. Press Solve.")
	case busy && (r.Answer == nil || r.Answer.Objective == nil):
		return words("Solving…")
	case r == nil || r.Answer == nil:
		return words("Press Solve.")
	case r.Answer.Objective == nil:
		return []*Node{El("p.words.bad", Sentence(r.Status()))}
	}
	status := r.Status()
	if busy {
		status = "Solving… " + solve.Duration(r.Answer.Seconds)
	}
	facts := append(c.quality(r), origin(r)...)
	return []*Node{
		El("p.figure", El("span.name", r.ObjectiveName()+" "), El("strong", r.Answer.Objective.Grouped()), " "),
		El("p.words", Class("good", r.Answer.Status == solve.Optimal), status+" "),
		El("p.facts", Capitalised(strings.Join(facts, " · "))),
	}
}

// quality says what is known of how good a run's plan is.
func (c *Card) quality(r *run.Run) []string {
	answer := r.Answer
	var facts []string
	optimum := c.provedOptimum()
	switch {
	case answer.Status == solve.Optimal && r.Standing == "":
		facts = append(facts, "no plan is better")
	case optimum != nil && *optimum == *answer.Objective:
		facts = append(facts, "as good as the proved optimum")
	case optimum != nil && r.Standing != "":
		facts = append(facts, "with no such limit, the optimum is "+optimum.Grouped())
	case optimum != nil:
		facts = append(facts, "the proved optimum is "+optimum.Grouped())
	case answer.Bound != nil && r.Standing == "":
		facts = append(facts, "no plan can beat the bound "+answer.Bound.Grouped())
	case answer.Bound != nil:
		facts = append(facts, "bound "+answer.Bound.Grouped()+" at this load")
	}
	if known := r.Revision.Entry().Benchmark; known != nil {
		facts = append(facts, "best known "+known.BestKnown.Grouped())
	}
	return facts
}

// provedOptimum returns the optimum if one of the runs in the chart has proved it, and otherwise nil.
func (c *Card) provedOptimum() *gap.Amount {
	for _, r := range c.needs.Runner.Runs() {
		// Under the max-min model, each run measures λ against its own payoff table.
		if r.Answer != nil && r.Answer.Status == solve.Optimal && r.Standing == "" && !r.Instance().IsMaxMin() {
			return r.Answer.Objective
		}
	}
	return nil
}

// origin says where a run's plan came from.
func origin(r *run.Run) []string {
	answer := r.Answer
	switch {
	case r.Standing != "":
		return []string{"from the curve"}
	case r.IsSent():
		return nil
	}
	facts := []string{
		form.VariantName(answer.Algorithm, nil),
		"seed " + strconv.FormatUint(answer.Seed, 10), gap.Count(int(answer.Iterations), "iteration"),
	}
	if answer.Workers > 1 {
		facts = append(facts, gap.Count(answer.Workers, "worker"))
	}
	if answer.Stop == solve.Cancelled {
		facts = append(facts, "stopped early")
	}
	return facts
}
