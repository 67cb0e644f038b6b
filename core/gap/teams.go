package gap

import (
	"encoding/json"
	"fmt"
	"slices"
)

// Teams holds each job's agents. A job that is left out has none.
type Teams [][]int

// MarshalJSON writes a job without agents as an empty list.
func (t Teams) MarshalJSON() ([]byte, error) {
	lists := slices.Clone([][]int(t))
	for j, team := range lists {
		if team == nil {
			lists[j] = []int{}
		}
	}
	return json.Marshal(lists)
}

// First returns the first agent of each team, or None.
func (t Teams) First() Assignment {
	first := slices.Repeat(Assignment{None}, len(t))
	for j, team := range t {
		if len(team) > 0 {
			first[j] = team[0]
		}
	}
	return first
}

// Places returns how many entries job j has in an assignment by place: one for each agent that it needs and that
// exists, and at least one.
//
// Such an assignment lists the places job after job, with None for an empty one. Where no job needs several agents it
// is the ordinary assignment.
func (in *Instance) Places(j int) int { return max(1, min(in.Need(j), len(in.Agents))) }

// PlaceCount returns the length of an assignment by place.
func (in *Instance) PlaceCount() int {
	count := 0
	for j := range in.Jobs {
		count += in.Places(j)
	}
	return count
}

// TeamsOf returns the teams of an assignment by job or by place. It fails if the length suits neither.
func (in *Instance) TeamsOf(assignment Assignment) (Teams, error) {
	byPlace := len(assignment) == in.PlaceCount()
	if err := listShape("the assignment", assignment, len(in.Jobs), "job", true); err != nil && !byPlace {
		return nil, err
	}
	teams := make(Teams, len(in.Jobs))
	rest := slices.Clone(assignment)
	for j := range teams {
		places := 1
		if byPlace {
			places = in.Places(j)
		}
		teams[j] = slices.DeleteFunc(rest[:places:places], func(i int) bool { return i == None })
		rest = rest[places:]
	}
	return teams, nil
}

// ByPlace returns one team for each job as an assignment by place. It drops the agents that a job has no place for.
func (in *Instance) ByPlace(teams Teams) Assignment {
	assignment := slices.Repeat(Assignment{None}, in.PlaceCount())
	rest := assignment
	for j, team := range teams {
		copy(rest[:in.Places(j)], team)
		rest = rest[in.Places(j):]
	}
	return assignment
}

// checkTeam makes sure that a team is of different agents that exist.
func (in *Instance) checkTeam(j int, team []int) error {
	for at, i := range team {
		if i < 0 || i >= len(in.Agents) {
			return fmt.Errorf("%s is given to agent %d, but agents count from 0 to %d",
				in.JobName(j), i, len(in.Agents)-1)
		}
		if slices.Contains(team[:at], i) {
			return fmt.Errorf("%s is given to %s twice", in.JobName(j), in.AgentName(i))
		}
	}
	return nil
}
