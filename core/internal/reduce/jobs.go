package reduce

import (
	"slices"

	"gaplab/core/gap"
)

// job is a job of the model: some places of one or more of the instance's jobs, which have the same agents.
type job struct {
	origins []int
	need    int
	// An optional job may leave places empty, and each then adds emptyValue to the objective.
	optional   bool
	emptyValue gap.Amount
	// excludes, if set, rules out more agents than those that may not take one of the origins.
	excludes func(i int) bool
}

func everyone(int) bool { return true }

// modelJobs returns the jobs of the model, of which there is at least one.
func modelJobs(in *gap.Instance, linear gap.Linear) []job {
	groups, groupOf := togetherGroups(len(in.Jobs), linear.Together)
	divided := dividedGroups(groupOf, linear.Apart)
	jobs := make([]job, 0, len(groups))
	var unfilled gap.Amount
	for g, group := range groups {
		merged, value := merge(group, linear, len(in.Agents))
		unfilled += value
		if divided[g] {
			merged.excludes = everyone
		}
		jobs = appendWithPins(jobs, merged, linear)
	}
	if unfilled != 0 || len(jobs) == 0 {
		// A job that can only stay out carries what every solution pays.
		jobs = append(jobs, job{need: 1, optional: true, emptyValue: unfilled, excludes: everyone})
	}
	return jobs
}

// togetherGroups joins the groups that share a job. Every job is then in one group, most of them alone.
func togetherGroups(jobs int, together [][]int) (groups [][]int, groupOf []int) {
	leader := make([]int, jobs)
	for j := range leader {
		leader[j] = j
	}
	first := func(j int) int {
		for leader[j] != j {
			leader[j] = leader[leader[j]]
			j = leader[j]
		}
		return j
	}
	for _, group := range together {
		for _, j := range group {
			a, b := first(group[0]), first(j)
			leader[max(a, b)] = min(a, b)
		}
	}
	groupOf = make([]int, jobs)
	for j := range groupOf {
		if first(j) == j {
			groupOf[j] = len(groups)
			groups = append(groups, nil)
		}
		groupOf[j] = groupOf[first(j)]
		groups[groupOf[j]] = append(groups[groupOf[j]], j)
	}
	return groups, groupOf
}

// dividedGroups marks the groups with two jobs that must also stay apart. No agent can take those.
func dividedGroups(groupOf []int, apart [][]int) []bool {
	divided := make([]bool, len(groupOf))
	lastSeenIn := slices.Repeat([]int{-1}, len(groupOf))
	for at, jobs := range apart {
		for _, j := range jobs {
			g := groupOf[j]
			divided[g] = divided[g] || lastSeenIn[g] == at
			lastSeenIn[g] = at
		}
	}
	return divided
}

// merge returns a group as one job, whose places are those that all its jobs have and that agents exist for.
// It also returns the value of the other places, which stay empty.
func merge(group []int, linear gap.Linear, agents int) (merged job, unfilled gap.Amount) {
	merged = job{origins: group, need: agents, optional: true}
	for _, j := range group {
		merged.need = min(merged.need, linear.Need(j))
	}
	for _, j := range group {
		value, optional := linear.LeftOut(j)
		further := linear.Need(j) - merged.need
		if further > 0 && !optional {
			return impossible(group), 0
		}
		unfilled += gap.Amount(further) * value
		merged.optional = merged.optional && optional
		merged.emptyValue += value
	}
	return merged, unfilled
}

func impossible(origins []int) job { return job{origins: origins, need: 1, excludes: everyone} }

// appendWithPins appends a job for each agent that a team must include, and one for the rest of the team.
func appendWithPins(jobs []job, team job, linear gap.Linear) []job {
	var pinned []int
	for _, j := range team.origins {
		if i := linear.Required(j); i != gap.None && !slices.Contains(pinned, i) {
			pinned = append(pinned, i)
		}
	}
	if len(pinned) > 0 {
		if len(pinned) > team.need || team.excludes != nil {
			return append(jobs, impossible(team.origins))
		}
		for _, agent := range pinned {
			jobs = append(jobs, job{origins: team.origins, need: 1, excludes: func(i int) bool { return i != agent }})
		}
		team.need -= len(pinned)
		team.excludes = func(i int) bool { return slices.Contains(pinned, i) }
	}
	if team.need == 0 {
		return jobs
	}
	return append(jobs, team)
}

// origins returns the jobs' origins, or nil if each of the instance's jobs stands for itself.
func origins(jobs []job, instanceJobs int) [][]int {
	lists := make([][]int, len(jobs))
	same := len(jobs) == instanceJobs
	for j := range jobs {
		lists[j] = jobs[j].origins
		same = same && len(lists[j]) == 1 && lists[j][0] == j
	}
	if same {
		return nil
	}
	return lists
}
