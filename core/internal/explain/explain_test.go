package explain_test

import (
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/explain"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

const (
	twoByThree  = `{"agents":["Ada","Ben"],"jobs":["A","B","C"],"cost":[[1,1,1],[1,1,1]],`
	threeByFour = `{"agents":["Ada","Ben","Chloe"],"jobs":["A","B","C","D"],"cost":[[1,1,1,1],[1,1,1,1],[1,1,1,1]],`
)

func read(t *testing.T, text string) *gap.Instance {
	t.Helper()
	document, err := format.ReadText(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return document.Entries[0].Instance
}

// expect holds the reasons to a text in which a line of rules is followed by its reason, or by "none".
func expect(t *testing.T, start, cases string) {
	t.Helper()
	for pair := range strings.SplitSeq(strings.TrimSpace(cases), "\n\n") {
		rules, want, _ := strings.Cut(strings.ReplaceAll(pair, "\t", ""), "\n")
		got := explain.Infeasible(read(t, start+rules+"}"))
		if got != want && (got != "" || want != "none") {
			t.Errorf("%s gives\n%q, want\n%q", rules, got, want)
		}
	}
}

func TestReasonsNameTheLimit(t *testing.T) {
	expect(t, twoByThree, `
	"maxJobs":[null,0]
	none

	"maxJobs":1
	the 3 jobs need at least 3 places under the job limit, and the agents have 2 in all

	"allowed":[[0,1,1],[0,1,1]]
	no agent may take A

	"allowed":[[0,1,1],[1,1,1]],"pinned":0
	A is pinned to Ada, who may not take it

	"maxJobs":[null,0],"pinned":[1,null,null]
	A is pinned and needs 1 place under the job limit of Ben, who has 0

	"maxJobs":[null,1],"pinned":[1,1,null]
	the pins overload Ben: A and B need 2 places under the job limit, and Ben has 1

	"resources":[{"name":"Hours","demand":[9,1,1],"capacity":[5,8]}]
	A fits nobody: at best it needs 9 (Hours) of Ben, who has 8

	"resources":[{"demand":[3,3,1],"capacity":[5,9]}],"allowed":[[1,1,1],[0,0,1]]
	A and B need at least 6, and those who can take them (Ada) have 5`)
}

func TestReasonsAboutTeams(t *testing.T) {
	expect(t, threeByFour, `
	"agentsPerJob":4
	A needs 4 agents, and there are only 3

	"agentsPerJob":4,"unassignedCost":1
	none

	"agentsPerJob":3,"allowed":[[1,1,1,1],[1,0,1,1],[1,1,1,1]]
	B needs 3 agents, and only Ada and Chloe can take it

	"agentsPerJob":[0,1,1,1],"pinned":0
	A takes 0 agents, but is pinned to Ada

	"agentsPerJob":2,"maxJobs":2
	the 4 jobs need at least 8 places under the job limit, and the agents have 6 in all

	"agentsPerJob":[2,2,2,0],"resources":[{"demand":[1,1,1,1],"capacity":[9,1,1]}]
	A, B and C need at least 6, and those who can take them (Ada, Ben and Chloe) can cover only 5 of that, `+
		`as nobody takes a job twice`)
}

func TestReasonsAboutMinimums(t *testing.T) {
	expect(t, threeByFour, `
	"minJobs":2
	Ada, Ben and Chloe need 6 jobs between them, and only 4 are open to them

	"minJobs":2,"openCost":0
	none

	"minJobs":2,"agentsPerJob":2
	none

	"minJobs":1,"allowed":[[1,0,0,0],[1,1,1,1],[1,0,0,0]]
	Ada and Chloe need 2 jobs between them, and only 1 is open to them

	"minJobs":[3,0,0],"maxJobs":2
	Ada needs at least 3 jobs, but may take only 2

	"minJobs":[5,0,0],"openCost":0,"pinned":[0,null,null,null]
	Ada, whom a pin keeps open, needs at least 5 jobs, and only 4 are open to Ada

	"resources":[{"name":"Hours","demand":[2,2,3,3],"minimum":4}]
	Ada, Ben and Chloe need 12 (Hours) between them, and the jobs open to them come to at most 10

	"resources":[{"name":"Hours","demand":[2,2,3,3],"minimum":[7,0,0]}],"maxJobs":2
	Ada needs at least 7 (Hours), and the job limit of 2 allows at most 6

	"resources":[{"name":"Hours","demand":[2,2,3,3],"capacity":5}],"minJobs":[3,0,0]
	Ada needs at least 3 jobs, which would use at least 6 (Hours), and has 5

	"minJobs":3,"maxJobs":3,"openCost":0
	the 4 jobs need at least 2 agents open, whose minimums come to at least 6 jobs, and only 4 are open to anyone`)
}

func TestReasonsAboutGroups(t *testing.T) {
	expect(t, threeByFour, `
	"apart":[[0,1,2,3]]
	A, B, C and D must stay apart, so they need 4 different agents, and there are only 3

	"apart":[[0,1,2]],"allowed":[[1,1,1,1],[0,1,0,1],[0,1,0,1]]
	A and C must stay apart, so they need 2 different agents, and only Ada can take them

	"apart":[[0,1]],"together":[[1,2]],"pinned":[0,null,0,null]
	A and B must stay apart, but the pins give both to Ada

	"apart":[[0,1]],"together":[[0,1]]
	A and B must stay both together and apart

	"apart":[[0,1]],"together":[[0,1]],"unassignedCost":1
	none

	"apart":[[0,2]],"together":[[0,1],[1,2]]
	A, B and C must stay together, but A and C must stay apart

	"together":[[0,1]],"allowed":[[1,0,1,1],[0,1,1,1],[0,1,1,1]]
	A and B must stay together, and no agent may take them all

	"together":[[0,1]],"pinned":[0,1,null,null]
	A and B must stay together, but are pinned to Ada and Ben

	"together":[[0,1]],"pinned":[0,1,null,null],"agentsPerJob":2
	none

	"together":[[0,1]],"pinned":[0,null,null,null],"allowed":[[1,0,1,1],[1,1,1,1],[1,1,1,1]]
	A and B must stay together and are pinned to Ada, who may not take B

	"together":[[0,1]],"agentsPerJob":[1,2,1,1]
	A and B must stay together, but A takes 1 agent and B needs 2

	"together":[[0,1]],"resources":[{"name":"Hours","demand":[5,5,1,1],"capacity":[8,9,7]}]
	A and B must stay together, and so fit nobody: at best they need 10 (Hours) of Ben, who has 9`)
}

func TestTheGeneralReasonNamesTheRulesInPlay(t *testing.T) {
	const hours = `"resources":[{"demand":[2,2,2],"capacity":3}],"openCost":1`
	for rules, want := range map[string]string{
		hours:                         "overloads at least one agent",
		`"apart":[[0,1],[1,2],[0,2]]`: "breaks the rule of jobs kept apart",
		hours + `,"minJobs":1`:        "breaks one of these rules: capacities and job minimums",
	} {
		if got := explain.General(read(t, twoByThree+rules+"}")); !strings.HasSuffix(got, want) {
			t.Errorf("%s gives %q, want %q", rules, got, want)
		}
	}
}

func TestOnlyInfeasibleInstancesGetAReason(t *testing.T) {
	var infeasible, explained int
	for seed := range uint64(4_000) {
		in := testkit.Ruled(seed)
		if len(in.Jobs) > 4 {
			continue
		}
		reason := explain.Infeasible(in)
		switch feasible := testkit.Optimum(in) != nil; {
		case feasible && reason != "":
			t.Fatalf("seed %d has a solution, but %q", seed, reason)
		case reason != "":
			explained++
			fallthrough
		case !feasible:
			infeasible++
		}
	}
	if infeasible < 500 || 4*explained < 3*infeasible {
		t.Errorf("%d of %d infeasible instances get a reason", explained, infeasible)
	}
}

// Where only counts are limited, the flows decide the matter.
func TestEveryInfeasibleInstanceOfCountsGetsAReason(t *testing.T) {
	for seed := range uint64(1_000) {
		r := random.New(seed)
		in := gap.New(r.Between(2, 4), r.Between(2, 5))
		in.Cost = gap.NewMatrix(len(in.Agents), len(in.Jobs))
		for range in.Jobs {
			in.AgentsPerJob = append(in.AgentsPerJob, r.Between(1, 2))
			in.Forbid(r.Below(len(in.Agents)), r.Below(len(in.Jobs)))
		}
		for i := range in.Agents {
			in.MinJobs = append(in.MinJobs, r.Below(3))
			in.MaxJobs = append(in.MaxJobs, in.MinJobs[i]+r.Below(4))
		}
		if reason, feasible := explain.Infeasible(in), testkit.Optimum(in) != nil; feasible != (reason == "") {
			t.Fatalf("seed %d: feasible is %t, and the reason %q", seed, feasible, reason)
		}
	}
}

func TestAFewShortAgentsAreFoundAmongMany(t *testing.T) {
	in := gap.New(500, 1_500)
	in.Cost = gap.NewMatrix(len(in.Agents), len(in.Jobs))
	for j := range in.Jobs {
		in.AgentsPerJob = append(in.AgentsPerJob, 2)
		for i := 497; i < len(in.Agents) && j >= 7; i++ {
			in.Forbid(i, j)
		}
	}
	for range in.Agents {
		in.MinJobs = append(in.MinJobs, 5)
		in.MaxJobs = append(in.MaxJobs, 7)
	}
	const want = "Agent 498, Agent 499 and Agent 500 need 15 jobs between them, and only 14 are open to them"
	if got := explain.Infeasible(in); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
