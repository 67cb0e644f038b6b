package solve_test

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

func TestProofsAgreeWithEnumerationUnderEveryMixOfRules(t *testing.T) {
	t.Parallel()
	var infeasible uint64
	count := seeds(6_000)
	for seed := range count {
		in := testkit.Ruled(seed)
		optimum := testkit.Optimum(in)
		mustProve(t, in, optimum)
		if optimum == nil {
			infeasible++
		}
		options := solve.Options{Iterations: int64(1 + seed%12), Record: true}
		if seed%5 == 0 {
			options.Start = slices.Repeat(gap.Assignment{int(seed%2) - 1}, len(in.Jobs))
		}
		holdTo(t, in, run(t, in, options), optimum)
		if seed%8 == 0 {
			holdTo(t, in, run(t, in, solve.Options{Iterations: 25, Team: secondWorker}), optimum)
		}
	}
	if infeasible < count/10 || infeasible > count*6/10 {
		t.Errorf("%d of %d instances are infeasible: the mix tests too little of one kind", infeasible, count)
	}
}

// withFurtherRules returns instances that reach each of the solvers for teams, minimums, opening costs and groups.
func withFurtherRules() []*gap.Instance {
	named := func(name string) *gap.Instance {
		in := generated("c", 8, 40)
		in.Name += " with " + name
		for i := range in.Agents {
			in.Resources[0].Capacity[i] *= 2
		}
		return in
	}
	teams := named("teams")
	teams.AgentsPerJob = slices.Repeat([]int{2}, len(teams.Jobs))
	teams.Apart = [][]int{{0, 1, 2}, {2, 3}, {4, 5}}
	teams.Together = [][]int{{6, 7}}
	loads := teams.Clone()
	loads.Name += " and loads"
	loads.Objective = gap.MinMaxLoad
	counts := teams.Clone()
	counts.Name += " and counts"
	counts.Resources, counts.Apart, counts.Together = nil, nil, nil
	counts.MinJobs = slices.Repeat([]int{9}, len(counts.Agents))
	depots := named("opening costs")
	depots.OpenCost = slices.Repeat([]*gap.Amount{new(gap.Whole(60))}, len(depots.Agents))
	depots.MinJobs = slices.Repeat([]int{7}, len(depots.Agents))
	return []*gap.Instance{teams, loads, counts, depots}
}

func TestTheReplayShowsPlansUnderTheFurtherRules(t *testing.T) {
	auto, _ := solve.Find("auto")
	for _, in := range withFurtherRules() {
		if _, sawBest := replay(t, in, auto); !sawBest {
			t.Errorf("%s: the replay never shows the result", in.Name)
		}
	}
}

func TestIterationsRepeatARunUnderTheFurtherRules(t *testing.T) {
	for _, in := range withFurtherRules() {
		for _, polls := range []int{6, 25, 70} {
			first := runFor(t, in, solve.Options{}, polls)
			again := run(t, in, solve.Options{Iterations: first.Iterations})
			if !slices.Equal(again.ByPlace(in), first.ByPlace(in)) || *again.Bound != *first.Bound {
				t.Errorf("%s: %d iterations give %v, then %v",
					in.Name, first.Iterations, first.Objective, again.Objective)
			}
		}
	}
}

// ruling adds rules to a planted instance that leave its assignment optimal.
type ruling func(r *random.Source, in *gap.Instance, planted gap.Assignment)

// keptMinimums asks of each agent nearly all that the planted assignment gives it.
func keptMinimums(_ *random.Source, in *gap.Instance, planted gap.Assignment) {
	in.MinJobs = make([]int, len(in.Agents))
	for _, i := range planted {
		in.MinJobs[i]++
	}
	for i, capacity := range in.Resources[0].Capacity {
		in.MinJobs[i] = max(0, in.MinJobs[i]-2)
		in.Resources[0].Minimum = append(in.Resources[0].Minimum, capacity*9/10)
	}
}

func keptApart(r *random.Source, in *gap.Instance, planted gap.Assignment) {
	for range len(in.Jobs) / 2 {
		if a, b := r.Below(len(in.Jobs)), r.Below(len(in.Jobs)); planted[a] != planted[b] {
			in.Apart = append(in.Apart, []int{a, b})
		}
	}
}

// keptOpen charges for opening no more than the dual values say that an agent's capacity is worth.
func keptOpen(_ *random.Source, in *gap.Instance, _ gap.Assignment) {
	for _, capacity := range in.Resources[0].Capacity {
		in.OpenCost = append(in.OpenCost, new(capacity))
	}
}

func plantedWith(p testkit.Planted, objective gap.Objective, rulings ...ruling) builder {
	return func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount) {
		in, planted := p.TotalCost(seed)
		if objective == gap.MinMaxLoad {
			in, planted = p.LargestLoad(seed, 1)
		}
		for _, add := range rulings {
			add(random.New(seed), in, planted)
		}
		return in, objectiveOf(t, in, planted)
	}
}

// plantedTeams has every agent twice, and gives each job to both copies of its planted one.
func plantedTeams(p testkit.Planted) builder {
	return func(t *testing.T, seed uint64) (*gap.Instance, *gap.Amount) {
		single, planted := p.TotalCost(seed)
		in, _ := testkit.Repeat(single, planted, 2)
		for len(in.Jobs) > len(planted) {
			in.RemoveJob(len(in.Jobs) - 1)
		}
		in.AgentsPerJob = slices.Repeat([]int{2}, len(in.Jobs))
		var byPlace gap.Assignment
		for _, i := range planted {
			byPlace = append(byPlace, i, i+p.Agents)
		}
		return in, objectiveOf(t, in, byPlace)
	}
}

func TestStrategiesForTheFurtherRulesHoldToKnownOptima(t *testing.T) {
	sized := func(agents, jobs, maxDemand int) testkit.Planted {
		return testkit.Planted{Agents: agents, Jobs: jobs, Resources: 1, MaxDemand: maxDemand, MaxReducedCost: 60}
	}
	checkStrategies(t, []strategyCase{{
		name:  "minimums and groups",
		build: plantedWith(sized(10, 100, 40), gap.MinCost, keptMinimums, keptApart),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "opening costs, past 2,000 pairs",
		build: plantedWith(sized(20, 160, 30), gap.MinCost, keptOpen, keptApart),
		polls: 1600, seeds: 2, want: aProof,
	}, {
		name:  "teams",
		build: plantedTeams(sized(8, 80, 30)),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "teams as a flow, beyond the shortlists",
		build: plantedTeams(testkit.Planted{Agents: 60, Jobs: 300, Resources: 1, MaxDemand: 1, MaxReducedCost: 4}),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "minimums as a flow",
		build: plantedWith(sized(60, 600, 1), gap.MinCost, keptMinimums),
		polls: 800, seeds: 3, want: aProof,
	}, {
		name:  "the largest load",
		build: plantedWith(sized(8, 60, 30), gap.MinMaxLoad, keptMinimums, keptApart),
		polls: 1200, seeds: 2, want: anAnswer,
	}, {
		name:  "a large programme, past 1,000 jobs",
		build: plantedWith(sized(30, 1100, 10), gap.MinCost, keptMinimums),
		polls: 1600, seeds: 1, want: anAnswer, long: true,
	}, {
		name:  "a large programme with opening costs",
		build: plantedWith(sized(60, 600, 10), gap.MinCost, keptOpen),
		polls: 1600, seeds: 1, want: anAnswer, long: true,
	}})
}

// sharedOptima returns a column of a shared table by its first, for the rows that pass a test.
func sharedOptima(t *testing.T, table, column string, wanted func(file string) bool) map[string]gap.Amount {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(string(testkit.Shared(t, table)))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	optima := map[string]gap.Amount{}
	for _, row := range rows[1:] {
		if wanted(row[0]) {
			optima[row[0]], _ = gap.ParseAmount(row[slices.Index(rows[0], column)])
		}
	}
	return optima
}

func TestTheSmallInstancesWithRulesAreProved(t *testing.T) {
	isSmall := func(file string) bool {
		jobs, _ := strconv.Atoi(strings.TrimSuffix(file[strings.LastIndex(file, "x")+1:], ".json"))
		return jobs <= 100
	}
	optima := sharedOptima(t, "instances/rules/reference.csv", "best_known", isSmall)
	for file, optimum := range optima {
		mustProve(t, read(t, string(testkit.Shared(t, "instances/rules/"+file))), &optimum)
	}
	if len(optima) != 8 {
		t.Errorf("%d instances are small, want one of each of the 8 kinds", len(optima))
	}
}

func TestHolmbergsFirstOptimaAreProved(t *testing.T) {
	isEarly := func(file string) bool {
		number, _ := strconv.Atoi(file[1:])
		return number <= int(seeds(24))
	}
	optima := sharedOptima(t, "instances/holmberg/optima.csv", "optimum", isEarly)
	for file, optimum := range optima {
		mustProve(t, read(t, string(testkit.Shared(t, "instances/holmberg/"+file))), &optimum)
	}
	if len(optima) != int(seeds(24)) {
		t.Errorf("found %d instances, want %d", len(optima), seeds(24))
	}
}
