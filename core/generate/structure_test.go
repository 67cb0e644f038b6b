package generate_test

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/gap"
)

// The size at which each planning type's structure is tested.
const sampleAgents, sampleJobs = 12, 240

func sample(t *testing.T, id string) *gap.Instance {
	t.Helper()
	return generated(t, id, sampleAgents, sampleJobs, 3)
}

// expectOfPairs fails at the first pair of which the rule does not hold.
func expectOfPairs(t *testing.T, in *gap.Instance, rule string, holds func(i, j int) bool) {
	t.Helper()
	for i, row := range in.Cost {
		for j, cost := range row {
			if in.Allows(i, j) && !holds(i, j) {
				t.Fatalf("agent %d and job %d, at %s, break the rule: %s", i, j, cost, rule)
			}
		}
	}
}

func size(in *gap.Instance, j int) gap.Amount { return in.Resources[0].Demand[0][j] }

// rate is the cost for each unit of the job's size.
func rate(in *gap.Instance, i, j int) float64 { return float64(in.Cost[i][j]) / float64(size(in, j)) }

func isWithin(amount gap.Amount, low, high int) bool {
	return amount >= gap.Whole(low) && amount <= gap.Whole(high)
}

func TestDepotsChargeByDistance(t *testing.T) {
	in := sample(t, "depots")
	const rounding = 0.02
	expectOfPairs(t, in, "no way by another customer and depot is shorter", func(i, j int) bool {
		return rate(in, i, j) <= rate(in, i, 0)+rate(in, 0, 0)+rate(in, 0, j)+rounding
	})
	sizes := slices.Sorted(slices.Values(in.Resources[0].Demand[0]))
	if median := sizes[sampleJobs/2]; !isWithin(median, 17, 25) || sizes[sampleJobs-1] < 4*median {
		t.Errorf("demands have the median %s and reach %s", median, sizes[sampleJobs-1])
	}
}

func TestWagesAreARateTimesTheHours(t *testing.T) {
	in := sample(t, "wages")
	expectOfPairs(t, in, "one rate a person, from 18 to 60", func(i, j int) bool {
		return rate(in, i, j) == rate(in, i, 0) && rate(in, i, j) >= 18 && rate(in, i, j) <= 60
	})
	if contracts := slices.Compact(slices.Sorted(slices.Values(in.Resources[0].Capacity))); len(contracts) != 3 {
		t.Errorf("the contracts are %v, want three", contracts)
	}
}

func TestGroupsRankFiveWorkshopsAndPreferTheFirst(t *testing.T) {
	in := sample(t, "groups")
	firstWishes := make([]int, sampleAgents)
	for j := range in.Jobs {
		for at, cost := range allowedCosts(in, j) {
			want := gap.Amount(at + 1)
			if at >= 5 {
				want = 20
			}
			if cost != want*size(in, j) {
				t.Fatalf("a group of %s has the costs %v", size(in, j), allowedCosts(in, j))
			}
		}
		firstWishes[slices.IndexFunc(in.Cost, func(row []gap.Amount) bool { return row[j] == size(in, j) })]++
	}
	if firstWishes[0] < 3*firstWishes[sampleAgents-1] {
		t.Errorf("the first wishes are spread as %v", firstWishes)
	}
}

func TestTeachingHasScoresAndALimitThatGrows(t *testing.T) {
	in := sample(t, "teaching")
	expectOfPairs(t, in, "scores are from 1 to 5", func(i, j int) bool { return isWithin(in.Cost[i][j], 1, 5) })
	if few := generated(t, "teaching", 70, 240, 1); few.MaxJobs[0] != 5 || in.MaxJobs[0] != 28 {
		t.Errorf("the limits are %d and %d courses, want 5 and 28", few.MaxJobs[0], in.MaxJobs[0])
	}
}

func TestKnapsacksHaveProfitsNearTheWeights(t *testing.T) {
	in := sample(t, "knapsacks")
	expectOfPairs(t, in, "one profit, within 100 of the weight, and free to leave out", func(i, j int) bool {
		profit := in.Cost[i][j]
		isNear := profit > 0 && isWithin(profit-size(in, j), -100, 100)
		return isNear && profit == in.Cost[0][j] && *in.UnassignedCost[j] == 0
	})
}

func TestHostsComeInThreeModels(t *testing.T) {
	in := sample(t, "hosts")
	cores, memory := in.Resources[0], in.Resources[1]
	prices := [][2]gap.Amount{{30, 6}, {42, 4}, {55, 3}}
	expectOfPairs(t, in, "a model has one capacity, and its prices for cores and memory", func(i, j int) bool {
		model := i % 3
		isAlike := cores.Capacity[i] == cores.Capacity[model] && memory.Capacity[i] == memory.Capacity[model]
		return isAlike && in.Cost[i][j] == prices[model][0]*cores.Demand[i][j]+prices[model][1]*memory.Demand[i][j]
	})
}

func TestVansChargeForDetours(t *testing.T) {
	in := sample(t, "vans")
	// The ends of neighbouring vans are this far apart.
	chord := 2 * 15 * math.Sin(math.Pi/sampleAgents)
	widest := 0.0
	expectOfPairs(t, in, "no detour is negative, and weight is 2 to 8 times the volume", func(i, j int) bool {
		widest = max(widest, (in.Cost[i][j] - in.Cost[(i+1)%sampleAgents][j]).Float())
		weight := in.Resources[1].Demand[i][j]
		return in.Cost[i][j] >= 0 && weight >= 2*size(in, j) && weight < 8*size(in, j)+gap.One
	})
	if math.Abs(widest-chord) > 0.02 {
		t.Errorf("the detours of neighbouring vans differ by up to %g, want %g", widest, chord)
	}
}

func TestBigMIsMostlyHuge(t *testing.T) {
	in := sample(t, "bigm")
	huge := 0
	expectOfPairs(t, in, "a cost is 1 to 10, or 99999", func(i, j int) bool {
		if in.Cost[i][j] == gap.Whole(99999) {
			huge++
			return true
		}
		return isWithin(in.Cost[i][j], 1, 10)
	})
	if share := 100 * huge / (sampleAgents * sampleJobs); share < 83 || share > 87 {
		t.Errorf("%d%% of the costs are huge, want 85%%", share)
	}
}

func TestIdenticalMachinesAndChoresHaveOneTimeAJob(t *testing.T) {
	machines := sample(t, "identical")
	expectOfPairs(t, machines, "one time, from 20 to 500", func(i, j int) bool {
		return machines.Cost[i][j] == machines.Cost[0][j] && isWithin(machines.Cost[i][j], 20, 500)
	})
	chores := sample(t, "chores")
	expectOfPairs(t, chores, "one time, from 10 to 180 in fives", func(i, j int) bool {
		minutes := chores.Cost[i][j]
		return minutes == chores.Cost[0][j] && isWithin(minutes, 10, 180) && minutes%gap.Whole(5) == 0
	})
}

func TestSpeedsAreNearlyInProportion(t *testing.T) {
	in := sample(t, "speeds")
	var totals []gap.Amount
	for _, row := range in.Cost {
		totals = append(totals, total(row))
	}
	slowest := slices.Index(totals, slices.Max(totals))
	expectOfPairs(t, in, "a time is the slowest machine's in proportion, but for setting up", func(i, j int) bool {
		inProportion := in.Cost[slowest][j].Float() * totals[i].Float() / totals[slowest].Float()
		return math.Abs(in.Cost[i][j].Float()-inProportion) < 15
	})
	if 2*slices.Max(totals) < 3*slices.Min(totals) {
		t.Errorf("the machines hardly differ: %v", totals)
	}
}

// packs reports whether the pieces, longest first, fill the rooms exactly.
func packs(pieces, rooms []gap.Amount) bool {
	if len(pieces) == 0 {
		return total(rooms) == 0
	}
	for i, room := range rooms {
		if room < pieces[0] || slices.Index(rooms, room) < i {
			continue
		}
		left := slices.Clone(rooms)
		left[i] -= pieces[0]
		if packs(pieces[1:], left) {
			return true
		}
	}
	return false
}

func TestTripletsHideAnExactPacking(t *testing.T) {
	for _, jobs := range []int{12, 13, 14, 15} {
		r := generated(t, "triplets", 4, jobs, 5).Resources[0]
		pieces := slices.Sorted(slices.Values(r.Demand[0]))
		if !isWithin(pieces[0], 250, 490) || !isWithin(pieces[jobs-1], 250, 490) || r.Capacity[3] != gap.Whole(1000) {
			t.Errorf("the pieces are %v, and the bars %v", pieces, r.Capacity)
		}
		slices.Reverse(pieces)
		if !packs(pieces, r.Capacity) {
			t.Errorf("%v do not fill %v", pieces, r.Capacity)
		}
	}
}

func TestOverbookedWorkGoesOutsideAtAHigherRate(t *testing.T) {
	in := sample(t, "overbooked")
	expectOfPairs(t, in, "20 to 30 an hour inside, and 100 outside", func(i, j int) bool {
		return rate(in, i, j) >= 20 && rate(in, i, j) <= 30 && *in.UnassignedCost[j] == 100*size(in, j)
	})
}
