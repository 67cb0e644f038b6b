package solve

import (
	"slices"
	"strings"

	"gaplab/core/gap"
)

// The search for the wishes to drop ends after so many runs, or so many that reach their limit with no answer.
const (
	mostTrials    = 200
	mostUndecided = 3
)

func hasGroupsOrTeamPins(in *gap.Instance) bool {
	uses := func(rule gap.Rule) bool { return rule.Field().Count(in) > 0 }
	return uses(gap.TogetherRule) || uses(gap.ApartRule) || in.HasTeams() && uses(gap.PinsRule)
}

// DropGroups returns the remedy that drops groups and pins, none of which could stay beside those that it keeps.
// Where there is a choice it keeps pins first, then jobs apart, then jobs together, each in their order.
//
// It takes several runs: one without any, and then with more and more. A batch that does not fit is halved.
func DropGroups(in *gap.Instance) *Remedy {
	t := &trials{original: in}
	t.divide(wishesOf(in))
	return &Remedy{
		Instance: t.instance(),
		original: in,
		apply:    dropBroken,
		failure:  "dropping groups and pins would not do",
		trials:   t,
	}
}

// wish is a group of a rule, or the pin of one job.
type wish struct {
	rule  gap.Rule
	jobs  []int
	agent int
}

func wishesOf(in *gap.Instance) []wish {
	var wishes []wish
	for j, i := range in.Pinned {
		if i != gap.None {
			wishes = append(wishes, wish{rule: gap.PinsRule, jobs: []int{j}, agent: i})
		}
	}
	for _, rule := range []gap.Rule{gap.ApartRule, gap.TogetherRule} {
		for _, group := range rule.Field().Groups(in) {
			wishes = append(wishes, wish{rule: rule, jobs: group})
		}
	}
	return wishes
}

func withoutWishes(in *gap.Instance) *gap.Instance {
	out := new(*in)
	setWishes(out, nil)
	return out
}

// setWishes replaces an instance's groups and pins.
func setWishes(in *gap.Instance, wishes []wish) {
	in.Pinned, in.Together, in.Apart = nil, nil, nil
	for _, w := range wishes {
		if field := w.rule.Field(); w.rule == gap.PinsRule {
			in.TogglePin(w.agent, w.jobs[0])
		} else {
			field.SetGroups(in, append(field.Groups(in), w.jobs))
		}
	}
}

func (w wish) isBroken(teams gap.Teams) bool {
	if w.rule == gap.PinsRule {
		return !slices.Contains(teams[w.jobs[0]], w.agent)
	}
	taken := map[int]int{}
	for _, j := range w.jobs {
		for _, i := range teams[j] {
			taken[i]++
		}
	}
	// An agent with any job of a group must have them all, or only that one.
	wanted := 1
	if w.rule == gap.TogetherRule {
		wanted = len(w.jobs)
	}
	for _, count := range taken {
		if count != wanted {
			return true
		}
	}
	return false
}

// dropping says in a sentence that the wish is given up.
func (w wish) dropping(in *gap.Instance) string {
	var names []string
	for _, j := range w.jobs {
		names = append(names, in.JobName(j))
	}
	if w.rule == gap.PinsRule {
		return "Unpin " + names[0] + " from " + in.AgentName(w.agent) + "."
	}
	return "Stop keeping " + listWithAnd(names) + " " + w.rule.Field().Key + "."
}

func dropBroken(in *gap.Instance, teams gap.Teams) (string, error) {
	var kept []wish
	var sentences []string
	for _, w := range wishesOf(in) {
		if w.isBroken(teams) {
			sentences = append(sentences, w.dropping(in))
		} else {
			kept = append(kept, w)
		}
	}
	setWishes(in, kept)
	return strings.Join(sentences, " "), nil
}

// trials is the state of the search for wishes that fit together.
type trials struct {
	original *gap.Instance
	// best keeps all the kept wishes. The run under way adds the trying ones.
	best         *Result
	kept, trying []wish
	// waiting is a stack of batches.
	waiting         [][]wish
	runs, undecided int
}

func (t *trials) instance() *gap.Instance {
	in := new(*t.original)
	setWishes(in, slices.Concat(t.kept, t.trying))
	return withoutCosts(in)
}

// divide makes the halves of a batch the next two to try.
func (t *trials) divide(batch []wish) {
	half := len(batch) / 2
	t.waiting = append(t.waiting, batch[half:], batch[:half])
}

// advance takes the result of the run under way, and reports whether there is another.
func (t *trials) advance(result *Result) bool {
	t.runs++
	switch {
	case result.Assignment != nil:
		t.best = result
		t.kept = append(t.kept, t.trying...)
	case t.best == nil:
		return false
	case len(t.trying) > 1:
		t.divide(t.trying)
	}
	if result.Status == Unknown {
		t.undecided++
	}
	plan := teamsOf(t.best)
	for len(t.waiting) > 0 && t.runs < mostTrials && t.undecided < mostUndecided {
		last := len(t.waiting) - 1
		t.trying, t.waiting = t.waiting[last], t.waiting[:last]
		if slices.ContainsFunc(t.trying, func(w wish) bool { return w.isBroken(plan) }) {
			return true
		}
		t.kept = append(t.kept, t.trying...)
	}
	return false
}

// settled reports whether each wish is kept, or proved not to fit.
func (t *trials) settled() bool { return len(t.waiting) == 0 && t.undecided == 0 }
