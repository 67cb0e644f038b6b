package result

import (
	"cmp"
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/run"
	. "gaplab/site/ui"
	"gaplab/site/ui/notation"
)

// verdict says what the latest run amounts to, for the instance as it stands.
func (c *Card) verdict() []*Node {
	runner := c.needs.Runner
	r, busy := runner.Current(), runner.Busy()
	words := func(text string) []*Node { return []*Node{El("p.words", text)} }
	switch {
	case c.needs.Attempt.Shown():
		return words("Your turn: can you find the best assignment by hand?")
	case r == nil && runner.Latest() != nil:
		return words("Out of date: the instance has changed. Press Solve.")
	case busy && (r.Answer == nil || r.Answer.Objective == nil):
		return words("Solving…")
	case r == nil || r.Answer == nil:
		return words("Press Solve.")
	case r.Answer.Objective == nil:
		return []*Node{El("p.words.bad", Sentence(r.Answer.Verdict()))}
	}
	status := cmp.Or(r.Standing, r.Answer.Verdict())
	if busy {
		status = "Solving… " + solve.Duration(r.Answer.Seconds)
	}
	objective := notation.ObjectiveName(r.Instance())
	if ranking := r.Revision.Entry().Ranking; ranking != nil && r.Instance().Objective == gap.MinCost {
		objective = "Sum of ranks"
		if ranking.Squared {
			objective = "Sum of squared ranks"
		}
	}
	name := El("span.name", objective+" ")
	return []*Node{
		El("p.figure", name, El("strong", r.Answer.Objective.Grouped()), " "),
		El("p.words", Class("good", r.Answer.Status == solve.Optimal), status+" "),
		El("p.facts", strings.Join(facts(r), " · ")),
	}
}

func facts(r *run.Run) []string {
	answer := r.Answer
	var facts []string
	if answer.Bound != nil {
		facts = append(facts, "bound "+answer.Bound.Grouped())
	}
	if share, known := answer.Gap(); known {
		facts = append(facts, "gap "+solve.Percent(share))
	}
	if r.Standing != "" {
		return append(facts, "from the curve")
	}
	if known := r.Revision.Entry().Benchmark; known != nil {
		facts = append(facts, "best known "+known.BestKnown.Grouped())
	}
	seed := "seed " + strconv.FormatUint(answer.Seed, 10)
	facts = append(facts, answer.Algorithm, seed, gap.Count(int(answer.Iterations), "iteration"))
	if answer.Workers > 1 {
		facts = append(facts, gap.Count(answer.Workers, "worker"))
	}
	if answer.Stop == solve.Cancelled {
		facts = append(facts, "stopped early")
	}
	return facts
}
