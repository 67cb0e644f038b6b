package format

import (
	"cmp"
	"slices"
	"strings"

	"gaplab/core/gap"
)

// Sentence says in the user's words what will be solved.
func (e *Entry) Sentence() string {
	in := e.Instance
	jobNoun, agentNoun := "job", "agent"
	if e.Ranking != nil {
		jobNoun, agentNoun = "person", "option"
	}
	jobs := counted(in.Jobs, e.jobNoun, jobNoun)
	if len(in.Jobs) > 1 {
		jobs = "each of " + jobs
	}
	agents := counted(in.Agents, e.agentNoun, agentNoun)
	switch {
	case in.HasTeams():
		agents = "as many as it needs of " + agents
	case len(in.Agents) > 1:
		agents = "one of " + agents
	}
	if gap.OptionalJobsRule.Field().Count(in) > 0 {
		agents += " or none"
	}
	if e.Ranking != nil {
		return "Give " + jobs + " " + agents + ", as high among their choices as possible."
	}
	return "Give " + jobs + " to " + agents + limitsPhrase(in) + ", " + goalPhrase(in) + "."
}

// counted returns the likes of "7 students". With no noun of the user's, the first names show what is meant.
func counted(names []string, own, general string) string {
	const shown, longest = 2, 24
	noun := cmp.Or(own, general)
	if len(names) != 1 {
		noun = plural(noun)
	}
	phrase := gap.Whole(len(names)).Grouped() + " " + noun
	sample := names[:min(shown, len(names))]
	first := strings.Join(sample, ", ")
	if cmp.Or(own, general) != general || slices.Contains(sample, "") || len(first) > shown*longest {
		return phrase
	}
	if len(names) > shown {
		first += ", …"
	}
	return phrase + " (" + first + ")"
}

func plural(noun string) string {
	switch noun {
	case "person", "people":
		return "people"
	case "staff", "facilities", "activities":
		return noun
	case "thesis":
		return "theses"
	case "class":
		return "classes"
	case "facility", "activity":
		return strings.TrimSuffix(noun, "y") + "ies"
	}
	return noun + "s"
}

func limitsPhrase(in *gap.Instance) string {
	for k := range in.Resources {
		for i := range in.Agents {
			if in.Capacity(k, i) < gap.MaxAmount {
				return ", within their capacities"
			}
		}
	}
	if gap.JobLimitsRule.Field().Count(in) > 0 {
		return ", within their limits"
	}
	return ""
}

func goalPhrase(in *gap.Instance) string {
	switch in.Objective {
	case gap.MaxProfit:
		return "so that the total is as high as possible"
	case gap.MinMaxLoad:
		return "so that the busiest has as little as possible"
	}
	return "at the least total cost"
}
