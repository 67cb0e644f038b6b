package explain

import (
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// unfilledBundle looks for a job, or jobs that stay together, that cannot get their agents even with no others around.
func (p *problem) unfilledBundle() string {
	for at := range p.bundles {
		b := &p.bundles[at]
		switch {
		case b.fewest == 0:
			continue
		case b.rivals != nil:
			return p.whyRivals(b)
		case b.fewest > b.most:
			return p.whyTooFewPlaces(b)
		}
		for _, i := range b.pins {
			if !p.open[i][at] {
				return p.whyNotPinned(b, i)
			}
		}
		if b.takers == 0 {
			return p.whyNoAgent(b)
		}
		if b.takers < b.fewest {
			return fmt.Sprintf("%s %s, and %s",
				p.needing(b), gap.Count(b.fewest, "agent"), p.onlyThese(p.takersOf(at), len(b.jobs)))
		}
	}
	return ""
}

func (p *problem) together(b *bundle) string { return p.jobNames(b.jobs) + " must stay together" }

// needing begins a sentence about what a bundle needs.
func (p *problem) needing(b *bundle) string {
	return byNumber(len(b.jobs), p.jobNames(b.jobs)+" needs", p.together(b)+" and need")
}

func (p *problem) whyRivals(b *bundle) string {
	if len(b.jobs) == len(b.rivals) {
		return p.jobNames(b.jobs) + " must stay both together and apart"
	}
	return fmt.Sprintf("%s, but %s must stay apart", p.together(b), p.jobNames(b.rivals))
}

// whyTooFewPlaces explains a bundle with a job that has no room for the agents that another job or the pins ask for.
func (p *problem) whyTooFewPlaces(b *bundle) string {
	smallest := b.jobs[slices.IndexFunc(b.jobs, func(j int) bool { return p.linear.Need(j) == b.most })]
	hasPlaces := p.in.JobName(smallest) + " takes " + gap.Count(b.most, "agent")
	if len(b.jobs) == 1 {
		return fmt.Sprintf("%s, but is pinned to %s", hasPlaces, p.agentNames(b.pins))
	}
	if at := slices.IndexFunc(b.jobs, func(j int) bool { return p.mustHave(j) > b.most }); at >= 0 {
		largest := b.jobs[at]
		return fmt.Sprintf("%s, but %s and %s needs %d",
			p.together(b), hasPlaces, p.in.JobName(largest), p.linear.Need(largest))
	}
	reason := fmt.Sprintf("%s, but are pinned to %s", p.together(b), p.agentNames(b.pins))
	if b.most != 1 {
		reason += ", and " + hasPlaces
	}
	return reason
}

// whyNotPinned explains why agent i cannot take a bundle that is pinned to it.
func (p *problem) whyNotPinned(b *bundle, i int) string {
	subject := byNumber(len(b.jobs), p.jobNames(b.jobs)+" is pinned", p.together(b)+" and are pinned")
	for _, j := range b.jobs {
		if !p.linear.Permits(i, j) {
			return fmt.Sprintf("%s to %s, who may not take %s",
				subject, p.in.AgentName(i), byNumber(len(b.jobs), "it", p.in.JobName(j)))
		}
	}
	_, words := p.overload(b, i)
	return subject + byNumber(len(b.jobs), " and needs ", ", but need ") + words
}

// whyNoAgent explains a bundle that no agent can take, by the agent who comes nearest.
func (p *problem) whyNoAgent(b *bundle) string {
	nearest := ""
	var least gap.Amount
	for i := range p.in.Agents {
		if !p.permits(i, b) {
			continue
		}
		if excess, words := p.overload(b, i); nearest == "" || excess < least {
			least, nearest = excess, words
		}
	}
	switch alone := len(b.jobs) == 1; {
	case alone && nearest == "":
		return "no agent may take " + p.jobNames(b.jobs)
	case alone:
		return p.jobNames(b.jobs) + " fits nobody: at best it needs " + nearest
	case nearest == "":
		return p.together(b) + ", and no agent may take them all"
	}
	return p.together(b) + ", and so fit nobody: at best they need " + nearest
}

// overload returns the least by which a bundle passes a capacity of agent i, and words like "9 of Ben, who has 8".
func (p *problem) overload(b *bundle, i int) (least gap.Amount, words string) {
	for _, l := range p.linear.Limits {
		use, capacity := l.Use(i, b.jobs), l.Capacity(i)
		if use > capacity && (words == "" || use-capacity < least) {
			least = use - capacity
			words = fmt.Sprintf("%s of %s, who has %s", l.Words(use), p.in.AgentName(i), capacity.Grouped())
		}
	}
	return least, words
}

func (p *problem) overloadByPins() string {
	for _, l := range p.linear.Limits {
		for i, jobs := range p.pinned {
			if need := l.Use(i, jobs); need > l.Capacity(i) {
				agent := p.in.AgentName(i)
				return fmt.Sprintf("the pins overload %s: %s need %s, and %s has %s",
					agent, p.jobNames(jobs), l.Words(need), agent, l.Capacity(i).Grouped())
			}
		}
	}
	return ""
}

func (p *problem) pinsAgainstApart() string {
	firstJob := map[int]int{}
	for _, group := range p.linear.Apart {
		clear(firstJob)
		for _, j := range group {
			for _, i := range p.bundles[p.bundleOf[j]].pins {
				if first, taken := firstJob[i]; taken {
					return fmt.Sprintf("%s must stay apart, but the pins give both to %s",
						p.jobNames([]int{first, j}), p.in.AgentName(i))
				}
				firstJob[i] = j
			}
		}
	}
	return ""
}
