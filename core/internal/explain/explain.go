// Package explain finds simple proofs that an instance has no solution, and puts them in the user's own names and
// numbers: a job that fits nobody, rules that contradict each other, jobs that are short of agents, or agents that are
// short of jobs.
package explain

import (
	"slices"

	"gaplab/core/gap"
)

// packing is the reason when only a search could show that the jobs do not fit the capacities.
const packing = "each job fits somewhere on its own, but every way of sharing them all out overloads at least one agent"

// Infeasible returns a reason why a valid instance has no solution, or "" if it sees none.
// If it returns "", every job has as many agents that may take it as it must have.
func Infeasible(in *gap.Instance) string {
	p := newProblem(in)
	// The plainest reasons come first, and each check may rely on those before it.
	checks := []func() string{
		p.unfilledBundle, p.overloadByPins, p.pinsAgainstApart, p.unreachableMinimum,
		p.crowdedApartGroup, p.capacityShortage, p.jobShortage, p.noNumberOfAgents,
	}
	for _, check := range checks {
		if reason := check(); reason != "" {
			return reason
		}
	}
	return ""
}

// General is the reason when only a search could show that nothing fits. It names the rules in play.
func General(in *gap.Instance) string {
	// These only ever allow more.
	lenient := []gap.Rule{gap.OptionalJobsRule, gap.OpeningCostsRule}
	ofPacking := append([]gap.Rule{gap.ForbiddenPairsRule, gap.PinsRule, gap.JobLimitsRule}, lenient...)
	if in.RulesOutside(ofPacking) == nil {
		return packing
	}
	var names []string
	binds := func(capacity gap.Amount) bool { return capacity < gap.Unlimited }
	if slices.ContainsFunc(in.Resources, func(r gap.Resource) bool { return slices.ContainsFunc(r.Capacity, binds) }) {
		names = append(names, "capacities")
	}
	names = append(names, in.RulesOutside(lenient)...)
	if len(names) == 1 {
		return "every way of sharing out the jobs breaks the rule of " + names[0]
	}
	return "every way of sharing out the jobs breaks one of these rules: " + joinWithAnd(names)
}
