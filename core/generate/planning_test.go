package generate_test

import (
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/generate"
)

func planningTypes() []generate.Type {
	return slices.DeleteFunc(generate.Types(), func(kind generate.Type) bool { return !kind.IsPlanning() })
}

func generated(t *testing.T, id string, agents, jobs int, seed uint64) *gap.Instance {
	t.Helper()
	in, err := generate.Recipe{Type: id, Agents: agents, Jobs: jobs, Seed: seed}.Instance()
	if err != nil {
		t.Fatalf("%s, %d × %d: %v", id, agents, jobs, err)
	}
	return in
}

func fingerprint(in *gap.Instance) [sha256.Size]byte {
	numbers := fmt.Append(nil, in.Objective, in.Cost, in.Allowed, in.MaxJobs)
	for _, price := range in.UnassignedCost {
		numbers = fmt.Append(numbers, " ", *price)
	}
	for _, r := range in.Resources {
		numbers = fmt.Append(numbers, r.Name, r.Demand, r.Capacity)
	}
	return sha256.Sum256(numbers)
}

// Links carry recipes, so a line of the golden file may be added but never changed.
// It has each type's own size too, on which the link of a study may rely.
func TestPlanningRecipesAreFrozen(t *testing.T) {
	golden, _ := os.ReadFile("testdata/planning.txt")
	for _, kind := range planningTypes() {
		for _, size := range [][2]int{{kind.Agents, kind.Jobs}, {31, 200}, {4, 3}} {
			in := generated(t, kind.ID, size[0], size[1], 42)
			line := fmt.Sprintf("%s %d %d %x\n", kind.ID, size[0], size[1], fingerprint(in))
			if !strings.Contains(string(golden), line) {
				t.Errorf("not in the golden file: %s", line)
			}
		}
	}
}

func TestEveryJobFitsSomewhereAtAnySize(t *testing.T) {
	for _, kind := range planningTypes() {
		for _, size := range [][2]int{{1, 1}, {1, 50}, {2, 7}, {50, 2}, {40, 40}, {3, 5000}} {
			in := generated(t, kind.ID, size[0], size[1], 7)
			for _, r := range in.Resources {
				if largest := slices.Max(r.Demand[0]); largest > slices.Max(r.Capacity) {
					t.Errorf("%s: no agent has %s of %s", in.Name, largest, r.Name)
				}
			}
			for j := range in.Jobs {
				if in.UnassignedCost == nil && len(allowedCosts(in, j)) == 0 {
					t.Errorf("%s: nobody may take job %d", in.Name, j)
				}
			}
		}
	}
}

func TestPlanningTypesHaveTheirObjectiveRoomAndForbiddenPairs(t *testing.T) {
	const agents, jobs = 20, 1200
	// Room is all capacity, and forbidden the share of such pairs, both in percent.
	wants := map[string]struct {
		objective                  gap.Objective
		resources, room, forbidden int
	}{
		"depots":     {gap.MinCost, 1, 105, 0},
		"wages":      {gap.MinCost, 1, 110, 48},
		"groups":     {gap.MinCost, 1, 103, 0},
		"teaching":   {gap.MaxProfit, 1, 106, 67},
		"knapsacks":  {gap.MaxProfit, 1, 50, 0},
		"hosts":      {gap.MinCost, 2, 108, 0},
		"vans":       {gap.MinCost, 2, 106, 0},
		"bigm":       {gap.MinCost, 1, 103, 0},
		"identical":  {gap.MinMaxLoad, 0, 0, 0},
		"speeds":     {gap.MinMaxLoad, 0, 0, 0},
		"chores":     {gap.MinMaxLoad, 0, 0, 71},
		"triplets":   {gap.MinCost, 1, 100, 0},
		"overbooked": {gap.MinCost, 1, 93, 60},
	}
	for _, kind := range planningTypes() {
		in := generated(t, kind.ID, agents, jobs, 1)
		want := wants[kind.ID]
		if in.Objective != want.objective || len(in.Resources) != want.resources {
			t.Errorf("%s: %s with %d resources", kind.ID, in.Objective, len(in.Resources))
		}
		if share := 100 * in.ForbiddenPairs() / (agents * jobs); share < want.forbidden-1 || share > want.forbidden+1 {
			t.Errorf("%s: %d%% of the pairs are forbidden, want %d%%", kind.ID, share, want.forbidden)
		}
		for _, r := range in.Resources {
			if !hasEqualRows(r.Demand) {
				t.Errorf("%s: a job's %s depends on the agent", kind.ID, r.Name)
			}
			// Each capacity is rounded up to a whole number.
			spare := total(r.Capacity) - total(r.Demand[0])*gap.Amount(want.room)/100
			if spare < 0 || spare >= gap.Whole(agents) {
				t.Errorf("%s: the capacities of %s are %s off %d%%", kind.ID, r.Name, spare, want.room)
			}
		}
	}
}

func total(amounts []gap.Amount) gap.Amount {
	var sum gap.Amount
	for _, amount := range amounts {
		sum += amount
	}
	return sum
}

func hasEqualRows(matrix gap.Matrix) bool {
	return !slices.ContainsFunc(matrix, func(row []gap.Amount) bool { return !slices.Equal(row, matrix[0]) })
}

// allowedCosts returns a job's costs in rising order.
func allowedCosts(in *gap.Instance, j int) []gap.Amount {
	var costs []gap.Amount
	for i, row := range in.Cost {
		if in.Allows(i, j) {
			costs = append(costs, row[j])
		}
	}
	slices.Sort(costs)
	return costs
}
