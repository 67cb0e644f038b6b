package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// mostRuledAssignments keeps enumeration quick. Teams multiply the assignments.
const mostRuledAssignments = 1500

// Ruled returns an instance that can be enumerated, with any mix of teams, minimums, opening costs, together and
// apart on top of all that an [Awkward] one has.
func Ruled(seed uint64) *gap.Instance {
	in := Awkward(seed)
	if seed%16 == 0 {
		in = TinyFuzzy(seed, gap.WeightedMean)
	}
	plain := in.Clone()
	r := random.New(^seed)
	for {
		if oneIn(r, 3) {
			addTeams(r, in)
		}
		for countAssignments(in) > mostRuledAssignments {
			in.RemoveJob(len(in.Jobs) - 1)
		}
		for _, add := range []func(*random.Source, *gap.Instance){addJobMinimums, addMinimums, addOpeningCosts} {
			if oneIn(r, 3) {
				add(r, in)
			}
		}
		in.Together = drawGroups(r, len(in.Jobs))
		in.Apart = drawGroups(r, len(in.Jobs))
		// Teams may take a total of huge costs past its limit.
		if in.Validate() == nil {
			return in
		}
		in = plain.Clone()
	}
}

// countAssignments counts the ways to choose each job's agents, whatever the other rules say.
func countAssignments(in *gap.Instance) int {
	count := 1
	for j := range in.Jobs {
		ways, teams := 0, 1
		for size := 0; size <= in.Need(j); size++ {
			if size == in.Need(j) || in.Optional(j) {
				ways += teams
			}
			teams = teams * (len(in.Agents) - size) / (size + 1)
		}
		count *= max(1, ways)
	}
	return count
}

// addTeams also gives more room, or few instances would have a solution.
func addTeams(r *random.Source, in *gap.Instance) {
	for range in.Jobs {
		in.AgentsPerJob = append(in.AgentsPerJob, min(oneOf(r, 1, 1, 1, 2, 2, 2, 2, 3, 3, 0), len(in.Agents)))
	}
	if oneIn(r, 8) {
		in.AgentsPerJob[r.Below(len(in.Jobs))] = len(in.Agents) + 1
	}
	for _, resource := range in.Resources {
		for _, capacities := range [][]gap.Amount{resource.CapacityLow, resource.Capacity, resource.CapacityHigh} {
			for i, capacity := range capacities {
				capacities[i] = min(2*capacity, gap.MaxAmount)
			}
		}
	}
}

func addJobMinimums(r *random.Source, in *gap.Instance) {
	for range in.Agents {
		in.MinJobs = append(in.MinJobs, r.Below(len(in.Jobs)/len(in.Agents)+2))
	}
}

// addMinimums gives a resource minimums that some jobs meet exactly, or miss by the least amount.
func addMinimums(r *random.Source, in *gap.Instance) {
	if len(in.Resources) == 0 {
		return
	}
	resource := &in.Resources[r.Below(len(in.Resources))]
	resource.Minimum = make([]gap.Amount, len(in.Agents))
	for i, row := range resource.Demand {
		for _, demand := range row {
			if oneIn(r, len(in.Agents)+1) && resource.Minimum[i]+demand <= resource.Capacity[i] {
				resource.Minimum[i] += demand
			}
		}
		resource.Minimum[i] += gap.Amount(r.Below(2))
	}
	if in.Fuzzy == nil && oneIn(r, 4) {
		resource.Capacity = slices.Repeat([]gap.Amount{gap.Unlimited}, len(in.Agents))
	}
}

func addOpeningCosts(r *random.Source, in *gap.Instance) {
	if in.Objective == gap.MinMaxLoad {
		return
	}
	draw := numbers(r, oneIn(r, 5))
	common := oneOf(r, nil, nil, new(gap.Amount), new(draw()))
	for range in.Agents {
		switch {
		case common != nil:
			in.OpenCost = append(in.OpenCost, new(*common))
		case oneIn(r, 4):
			in.OpenCost = append(in.OpenCost, nil)
		default:
			in.OpenCost = append(in.OpenCost, new(draw()))
		}
	}
}

// drawGroups returns no groups, or a few that may overlap.
func drawGroups(r *random.Source, jobs int) [][]int {
	if jobs < 2 || !oneIn(r, 3) {
		return nil
	}
	var groups [][]int
	for range oneOf(r, 1, 1, 2, 3) {
		groups = append(groups, r.Permutation(jobs)[:min(jobs, oneOf(r, 2, 2, 2, 3))])
	}
	return groups
}
