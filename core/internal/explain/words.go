package explain

import (
	"strings"

	"gaplab/core/gap"
)

// shown is the most names in a list.
const shown = 6

// listNames lists a few names, as in "Ada, Ben and 3 more".
func listNames(indices []int, name func(int) string) string {
	var list []string
	for _, index := range indices[:min(len(indices), shown)] {
		list = append(list, name(index))
	}
	if len(indices) > shown {
		list = append(list, gap.Whole(len(indices)-shown).Grouped()+" more")
	}
	return joinWithAnd(list)
}

func joinWithAnd(list []string) string {
	last := len(list) - 1
	if last < 1 {
		return strings.Join(list, "")
	}
	return strings.Join(list[:last], ", ") + " and " + list[last]
}

// byNumber chooses the words that go with one thing, or with several.
func byNumber(count int, one, several string) string {
	if count == 1 {
		return one
	}
	return several
}

func (p *problem) jobNames(jobs []int) string { return listNames(jobs, p.in.JobName) }

func (p *problem) agentNames(agents []int) string {
	if len(agents) == len(p.in.Agents) && len(agents) > shown {
		return "the " + gap.Count(len(agents), "agent")
	}
	return listNames(agents, p.in.AgentName)
}

// onlyThese says how few agents there are for some jobs, as in "only Ada and Ben can take it".
func (p *problem) onlyThese(agents []int, jobs int) string {
	if len(agents) == len(p.in.Agents) {
		return byNumber(len(agents), "there is only ", "there are only ") + gap.Whole(len(agents)).Grouped()
	}
	return "only " + p.agentNames(agents) + " can take " + byNumber(jobs, "it", "them")
}
