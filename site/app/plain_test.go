package app_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"

	"gaplab/core/gap"
)

// plain is an instance as a user thinks of it. It shares no code with the product.
type plain struct {
	Maximise bool
	Resource string
	Agents   []plainAgent
	Jobs     []plainJob
	// Groups holds those that stay together, then those that stay apart.
	Groups [2][][]int
}

// In Limit, Capacity, Opening, Pin and Price, nothing stands for "none".
const nothing = -1

type plainAgent struct {
	Name              string
	Fewest, Limit     int
	Minimum, Capacity int
	Opening           int
	Pairs             []plainPair
}

type plainJob struct {
	Name             string
	Pin, Price, Need int
}

type plainPair struct {
	Cost, Demand int
	Forbidden    bool
}

var awkwardNames = []string{
	"", "", "Van", "Van", "van", `"Big" Ben`, `"`, "'quoted", "a,b", "Capacity", "Total", "x", "any", "none",
	"=1+1", "2", "Agent 2", "Van #2", "<b>", "Björn",
}

func randomPlain(random *rand.Rand) plain {
	m := plain{Resource: pick(random, awkwardNames...)}
	agents, jobs := 1+random.IntN(3), 1+random.IntN(3)
	for range jobs {
		pin, price := pick(random, nothing, nothing, random.IntN(agents)), pick(random, nothing, random.IntN(50))
		name := pick(random, append(awkwardNames, " padded ")...)
		m.Jobs = append(m.Jobs, plainJob{Name: name, Pin: pin, Price: price, Need: randomNeed(random)})
	}
	for range agents {
		limit := pick(random, nothing, random.IntN(4))
		agent := plainAgent{Name: pick(random, awkwardNames...), Limit: limit, Capacity: 5 + random.IntN(20)}
		agent.Fewest = pick(random, 0, 0, 0, random.IntN(3))
		agent.Minimum = pick(random, 0, 0, 0, random.IntN(9))
		agent.Opening = pick(random, nothing, random.IntN(40))
		for range jobs {
			pair := plainPair{Cost: 1 + random.IntN(99), Demand: random.IntN(9), Forbidden: random.IntN(6) == 0}
			agent.Pairs = append(agent.Pairs, pair)
		}
		m.Agents = append(m.Agents, agent)
	}
	for kind := range m.Groups {
		if jobs > 1 && random.IntN(3) == 0 {
			m.Groups[kind] = [][]int{slices.Sorted(slices.Values(random.Perm(jobs)[:2]))}
		}
	}
	return m
}

func randomNeed(random *rand.Rand) int { return pick(random, 1, 1, 1, 1, 1, 2, 2, 0) }

func (m plain) String() string {
	text, _ := json.Marshal(m)
	return string(text)
}

func (m plain) clone() plain {
	m.Jobs = slices.Clone(m.Jobs)
	m.Agents = slices.Clone(m.Agents)
	for i := range m.Agents {
		m.Agents[i].Pairs = slices.Clone(m.Agents[i].Pairs)
	}
	for kind, groups := range m.Groups {
		m.Groups[kind] = tidied(groups)
	}
	return m
}

// tidied returns a copy of the groups that have a job.
func tidied(groups [][]int) (kept [][]int) {
	for _, group := range groups {
		if len(group) > 0 {
			kept = append(kept, slices.Clone(group))
		}
	}
	return kept
}

func orNull(value int) any {
	if value == nothing {
		return nil
	}
	return value
}

// file returns the model as instance JSON.
func (m plain) file() string {
	lists := map[string][]any{}
	add := func(key string, value any) { lists[key] = append(lists[key], value) }
	var demand, capacity, minimum []any
	for _, agent := range m.Agents {
		var costs, demands, allowed []int
		for _, pair := range agent.Pairs {
			costs = append(costs, pair.Cost)
			demands = append(demands, pair.Demand)
			allowed = append(allowed, 1)
			if pair.Forbidden {
				allowed[len(allowed)-1] = 0
			}
		}
		add("agents", agent.Name)
		add("maxJobs", orNull(agent.Limit))
		add("minJobs", agent.Fewest)
		add("openCost", orNull(agent.Opening))
		add("cost", costs)
		add("allowed", allowed)
		demand = append(demand, demands)
		capacity = append(capacity, agent.Capacity)
		minimum = append(minimum, agent.Minimum)
	}
	for _, job := range m.Jobs {
		add("jobs", job.Name)
		add("pinned", orNull(job.Pin))
		add("unassignedCost", orNull(job.Price))
		add("agentsPerJob", job.Need)
	}
	for kind, key := range []string{"together", "apart"} {
		for _, group := range m.Groups[kind] {
			add(key, group)
		}
	}
	add("resources", map[string]any{"name": m.Resource, "demand": demand, "capacity": capacity, "minimum": minimum})
	text, _ := json.Marshal(lists)
	return string(text)
}

// plainOf reads every field of an instance with whole numbers and one resource.
func plainOf(in *gap.Instance) plain {
	whole := func(amount gap.Amount) int { return int(amount / gap.One) }
	resource := in.Resources[0]
	m := plain{Maximise: in.Objective == gap.MaxProfit, Resource: resource.Name}
	m.Groups = [2][][]int{in.Together, in.Apart}
	for j, name := range in.Jobs {
		job := plainJob{Name: name, Pin: in.Pin(j), Price: nothing, Need: in.Need(j)}
		if in.UnassignedCost != nil && in.UnassignedCost[j] != nil {
			job.Price = whole(*in.UnassignedCost[j])
		}
		m.Jobs = append(m.Jobs, job)
	}
	for i, name := range in.Agents {
		agent := plainAgent{Name: name, Limit: nothing, Capacity: nothing, Opening: nothing}
		agent.Minimum = whole(resource.Least(i))
		if resource.Capacity[i] != gap.Unlimited {
			agent.Capacity = whole(resource.Capacity[i])
		}
		if in.MinJobs != nil {
			agent.Fewest = in.MinJobs[i]
		}
		if in.MayClose(i) {
			agent.Opening = whole(*in.OpenCost[i])
		}
		if in.MaxJobs != nil && in.MaxJobs[i] != gap.NoJobLimit {
			agent.Limit = in.MaxJobs[i]
		}
		for j := range in.Jobs {
			pair := plainPair{Cost: whole(in.Cost[i][j]), Demand: whole(resource.Demand[i][j])}
			pair.Forbidden = !in.Allows(i, j)
			agent.Pairs = append(agent.Pairs, pair)
		}
		m.Agents = append(m.Agents, agent)
	}
	return m.clone()
}
