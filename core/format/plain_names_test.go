package format_test

import (
	"slices"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

func readVersioned(t *testing.T, blocks string) *gap.Instance {
	t.Helper()
	document, err := format.ReadText("Version,1\n\n"+blocks, nil)
	if err != nil {
		t.Fatal(err)
	}
	return document.Entries[0].Instance
}

func TestWrittenTablesKeepNamesThatLookLikeRules(t *testing.T) {
	in := readVersioned(t, `Cost,Apart,Min jobs
Fixed cost,3,4
Together,6,3

Agent,Max jobs
Fixed cost,2
Together,1

Job,Pinned to
Apart,Together
Min jobs,none
`)
	if !slices.Equal(slices.Concat(in.Agents, in.Jobs), []string{"Fixed cost", "Together", "Apart", "Min jobs"}) {
		t.Errorf("the agents are %q and the jobs %q", in.Agents, in.Jobs)
	}
	if !slices.Equal(in.Pinned, []int{1, gap.None}) || !slices.Equal(in.MaxJobs, []int{2, 1}) || len(in.Rules()) != 2 {
		t.Errorf("the pins are %v, the limits %v, and there are %d rules", in.Pinned, in.MaxJobs, len(in.Rules()))
	}
}

func TestARuleAddedByHandToWrittenTablesIsARule(t *testing.T) {
	const demands = "Demand: Hours,Audit,Desk\nAda,1,2\nBen,2,1\n\n"
	for _, blocks := range []string{
		"Cost,Audit,Desk,Min jobs\nAda,3,4,1\nBen,6,3,0\n\n" + demands + "Agent,Capacity: Hours\nAda,5\nBen,5\n",
		"Agent,Capacity: Hours,Min jobs\nAda,5,1\nBen,5,0\n\n" + demands + "Cost,Audit,Desk\nAda,3,4\nBen,6,3\n",
	} {
		if in := readVersioned(t, blocks); len(in.Jobs) != 2 || !slices.Equal(in.MinJobs, []int{1, 0}) {
			t.Errorf("the jobs are %q and the minimums %v, from\n%s", in.Jobs, in.MinJobs, blocks)
		}
	}
}
