package solve

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
)

// LeaveOutFewest returns the remedy that drops as few jobs as it can, or with teams as few places.
// A pinned job either goes to its agent or is dropped, a team keeps its pin, and jobs that stay together go together.
func LeaveOutFewest(in *gap.Instance) *Remedy {
	out := withoutCosts(in)
	linear := in.Linear()
	for j := range in.Jobs {
		// A pinned job of one place cannot be optional, so forbidden pairs take the place of its pin.
		if in.Need(j) == 1 {
			gap.PinsRule.Field().ClearJob(out, j)
		}
		for i := range in.Agents {
			if !linear.Permits(i, j) {
				out.Forbid(i, j)
			}
		}
		if !in.Optional(j) {
			out.UnassignedCost[j] = new(gap.One)
		}
	}
	apply := func(in *gap.Instance, teams gap.Teams) (string, error) {
		return dropPlaces(in, evenTeams(out, teams, func(j int, team []int) gap.Amount {
			if in.Optional(j) {
				return 0
			}
			return gap.Amount(in.Need(j) - len(team))
		}))
	}
	return &Remedy{Instance: out, original: in, apply: apply, failure: "leaving jobs out would not do"}
}

func withAllOptional(in *gap.Instance) *gap.Instance {
	out := new(*in)
	out.UnassignedCost = slices.Repeat([]*gap.Amount{new(gap.Amount)}, len(in.Jobs))
	out.Pinned = slices.Clone(in.Pinned)
	for j := range out.Pinned {
		if in.Need(j) == 1 {
			out.Pinned[j] = gap.None
		}
	}
	return out
}

// dropPlaces removes the jobs that have no agent, and makes the teams that are short of some smaller.
func dropPlaces(in *gap.Instance, teams gap.Teams) (string, error) {
	var dropped []int
	var names []string
	smaller := changes{noun: "job", total: len(in.Jobs)}
	for j, team := range teams {
		// Unnamed jobs keep the numbers that the user knows them by.
		in.Jobs[j] = in.JobName(j)
		switch {
		case len(team) == in.Need(j) || in.Optional(j):
		case len(team) == 0:
			dropped = append(dropped, j)
			names = append(names, in.Jobs[j])
		default:
			smaller.add(in.Jobs[j], fmt.Sprintf("from %d to %s", in.Need(j), gap.Count(len(team), "agent")))
			in.AgentsPerJob[j] = len(team)
		}
	}
	if len(dropped) == len(in.Jobs) {
		return "", errors.New("not one of the jobs can be placed")
	}
	for _, j := range slices.Backward(dropped) {
		in.RemoveJob(j)
	}
	leaving := counted("Leave out %s", "job", names)
	shrinking := smaller.sentence("Make " + gap.Count(smaller.count, "team") + " smaller:")
	return strings.TrimSpace(leaving + " " + shrinking), nil
}
