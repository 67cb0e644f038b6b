package gap_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
)

// crew returns an instance in which only the rules that a test adds can be broken.
func crew() *gap.Instance {
	in := gap.New(3, 3)
	in.Agents = []string{"Ada", "Ben", "Cy"}
	in.Jobs = []string{"Audit", "Backup", "Desk"}
	in.Cost = gap.Matrix{wholes(1, 2, 3), wholes(10, 20, 30), wholes(100, 200, 300)}
	demand := gap.Matrix{wholes(2, 3, 4), wholes(2, 3, 4), wholes(2, 3, 4)}
	in.Resources = []gap.Resource{{Name: "Hours", Demand: demand, Capacity: wholes(9, 9, 9)}}
	return in
}

func wholes(numbers ...int) (amounts []gap.Amount) {
	for _, n := range numbers {
		amounts = append(amounts, gap.Whole(n))
	}
	return amounts
}

func price(n int) *gap.Amount { return new(gap.Whole(n)) }

type change = func(*gap.Instance)

func needs(counts ...int) change { return func(in *gap.Instance) { in.AgentsPerJob = counts } }

func opening(prices ...*gap.Amount) change { return func(in *gap.Instance) { in.OpenCost = prices } }

func optional(in *gap.Instance) { in.UnassignedCost = []*gap.Amount{price(1000), price(1000), nil} }

func twoJobsEach(in *gap.Instance) { in.MinJobs = []int{2, 2, 0} }

func fiveHoursForBen(in *gap.Instance) { in.Resources[0].Minimum = wholes(0, 5, 0) }

func unlimitedAda(in *gap.Instance) { in.Resources[0].Capacity[0] = gap.Unlimited }

func auditWithBackup(in *gap.Instance) { in.Together = [][]int{{0, 1}} }

func allApart(in *gap.Instance) { in.Apart = [][]int{{0, 1, 2}} }

func auditToCy(in *gap.Instance) { in.TogglePin(2, 0) }

func maximise(in *gap.Instance) { in.Objective = gap.MaxProfit }

func crewWith(changes []change) *gap.Instance {
	in := crew()
	for _, apply := range changes {
		apply(in)
	}
	return in
}

var checkedPlans = []struct {
	rules []change
	teams gap.Teams
	// want is the objective, or else the violations.
	want string
}{
	{[]change{needs(2, 1, 0)}, gap.Teams{{1, 0}, {0}, nil}, "13"},
	{[]change{needs(2, 1, 1)}, gap.Teams{{0}, {0}, {0}}, "Audit has 1 agent but needs 2"},
	{[]change{needs(1, 1, 0)}, gap.Teams{{0}, {0}, {0}}, "Desk has 1 agent but needs 0"},
	{[]change{optional}, gap.Teams{{0, 1}, {0}, {0}}, "Audit has 2 agents but needs 1"},
	{[]change{needs(3, 2, 1), optional}, gap.Teams{{0}, nil, {0}}, "4004"},
	{[]change{needs(3, 2, 1), optional, maximise}, gap.Teams{{0}, nil, {0}}, "-3996"},
	{[]change{needs(2, 1, 1), auditToCy, optional}, gap.Teams{{2}, {0}, {0}}, "1105"},
	{[]change{needs(2, 1, 1), auditToCy}, gap.Teams{{0, 1}, {0}, {0}}, "Audit is pinned to Cy"},
	{[]change{twoJobsEach}, gap.Teams{{0}, {0}, {0}}, "Ben has 0 jobs but needs at least 2"},
	{[]change{twoJobsEach, opening(nil, price(7), nil)}, gap.Teams{{0}, {0}, {0}}, "6"},
	{
		[]change{twoJobsEach, opening(nil, price(0), nil)}, gap.Teams{{0}, {0}, {1}},
		"Ben has 1 job but needs at least 2, or no job at all",
	},
	{[]change{fiveHoursForBen}, gap.Teams{{1}, {1}, {0}}, "33"},
	{[]change{fiveHoursForBen}, gap.Teams{{0}, {0}, {1}}, "Ben uses 4 of Hours but needs at least 5"},
	{[]change{fiveHoursForBen, opening(nil, price(7), nil)}, gap.Teams{{0}, {0}, {0}}, "6"},
	{[]change{opening(price(50), price(-7), price(-9))}, gap.Teams{{0}, {0}, {1}}, "76"},
	{[]change{opening(price(50), price(-7), price(-9)), maximise}, gap.Teams{{0}, {0}, {1}}, "-10"},
	{[]change{auditWithBackup, needs(2, 2, 1)}, gap.Teams{{0, 1}, {1, 0}, {0}}, "36"},
	{[]change{auditWithBackup, optional}, gap.Teams{nil, nil, {0}}, "2003"},
	{[]change{auditWithBackup, optional}, gap.Teams{{0}, nil, {0}}, "Audit and Backup must stay together"},
	{[]change{allApart, optional}, gap.Teams{nil, nil, {0}}, "2003"},
	{
		[]change{allApart, needs(2, 1, 1)}, gap.Teams{{0, 1}, {2}, {1}},
		"Ben has both Audit and Desk, which must stay apart",
	},
}

func TestCheckKnowsTeamsMinimumsOpeningCostsAndGroups(t *testing.T) {
	for number, c := range checkedPlans {
		in := crewWith(c.rules)
		if err := in.Validate(); err != nil {
			t.Fatalf("plan %d: %v", number, err)
		}
		checked, err := gap.CheckTeams(in, c.teams)
		if err != nil {
			t.Fatalf("plan %d: %v", number, err)
		}
		got := strings.Join(checked.Violations, "; ")
		if checked.Feasible() {
			got = checked.Objective.String()
		}
		if got != c.want {
			t.Errorf("plan %d gives %s, want %s", number, got, c.want)
		}
	}
}

func TestTeamsTravelByPlace(t *testing.T) {
	in := crewWith([]change{needs(2, 0, 7)})
	teams := gap.Teams{{2, 0}, {}, {1}}
	assignment := in.ByPlace(teams)
	if want := (gap.Assignment{2, 0, gap.None, 1, gap.None, gap.None}); !slices.Equal(assignment, want) {
		t.Errorf("got %v, want %v", assignment, want)
	}
	if back, err := in.TeamsOf(assignment); err != nil || !reflect.DeepEqual(back, teams) {
		t.Errorf("%v comes back as %v, %v", teams, back, err)
	}
	for want, bad := range map[string]gap.Assignment{
		"Audit is given to Cy twice": {2, 2, gap.None, 0, 1, 2},
		"Desk is given to agent 3":   {0, 1, gap.None, 0, 1, 3},
		"has 4 values":               {0, 1, 2, 0},
	} {
		if _, err := gap.Check(in, bad); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%v gives %v, want %s", bad, err, want)
		}
	}
}

func TestValidateNamesTheRule(t *testing.T) {
	bottleneck := func(in *gap.Instance) { in.Objective = gap.MinMaxLoad }
	maxMin := func(in *gap.Instance) { in.Fuzzy = &gap.Fuzzy{Model: gap.MaxMin} }
	huge := func(in *gap.Instance) { in.UnassignedCost = []*gap.Amount{new(gap.MaxAmount), nil, nil} }
	for want, changes := range map[string][]change{
		"agentsPerJob of Backup is -1":         {needs(1, -1, 1)},
		"minJobs of Cy is -1":                  {func(in *gap.Instance) { in.MinJobs = []int{0, 0, -1} }},
		"minimum of Ada in Hours is -1":        {func(in *gap.Instance) { in.Resources[0].Minimum = wholes(-1, 0, 0) }},
		"capacity of Ada in Hours is past":     {unlimitedAda},
		"openCost of Ben is past":              {opening(nil, new(-gap.MaxAmount-1), nil)},
		"group 1 of together has Desk twice":   {func(in *gap.Instance) { in.Together = [][]int{{2, 0, 2}} }},
		"group 2 of apart has job -1":          {func(in *gap.Instance) { in.Apart = [][]int{{0}, {-1}} }},
		"the costs can add up past":            {needs(10, 1, 1), huge},
		"openCost cannot be used with min-max": {opening(price(0), nil, nil), bottleneck},
		"openCost cannot be used with the max": {opening(price(0), nil, nil), maxMin},
		"agentsPerJob cannot be used":          {needs(2, 1, 1), maxMin},
		"minJobs cannot be used":               {twoJobsEach, maxMin},
		"minimum cannot be used":               {fiveHoursForBen, maxMin},
		"apart cannot be used":                 {allApart, maxMin},
	} {
		if err := crewWith(changes).Validate(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestRemovingMinimumsLeavesAnUnlimitedCapacityValid(t *testing.T) {
	in := crewWith([]change{fiveHoursForBen, unlimitedAda})
	field := gap.ResourceMinimumsRule.Field()
	field.Remove(in)
	if err := in.Validate(); err != nil || field.Count(in) != 0 {
		t.Errorf("got %v, with the minimums %v", err, in.Resources[0].Minimum)
	}
}
