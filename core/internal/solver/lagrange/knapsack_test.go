package lagrange

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

// randomKnapsack returns a relaxation with one agent. The seed sets the scale of the demands and their number.
func randomKnapsack(seed uint64, source *random.Source) *relaxation {
	const jobs = 11
	in := gap.New(1, jobs)
	in.Cost = gap.NewMatrix(1, jobs)
	scales := []int{10, 300, 1e6, 1e15}
	largest := scales[seed%4]
	for range 1 + seed/4%3 {
		resource := gap.Resource{
			Demand:   gap.NewMatrix(1, jobs),
			Capacity: []gap.Amount{gap.Amount(source.Between(largest, 5*largest))},
		}
		for j := range in.Jobs {
			resource.Demand[0][j] = gap.Amount(source.Between(0, largest))
		}
		in.Resources = append(in.Resources, resource)
	}
	run := testkit.NewRun(in, seed)
	r := newRelaxation(run, NewDuals(run.Model), nil)
	for j := range r.multipliers {
		// Profits that follow the sizes make the hardest knapsacks.
		r.multipliers[j] = 10*source.Float() - 3 + float64(seed%5)*10*run.Size(run.Demands(0, j))
	}
	return r
}

// pack returns the profit of some of the first agent's items, and whether they fit.
func pack(r *relaxation, indices []int) (profit float64, fits bool) {
	a := &r.agents[0]
	room := slices.Clone(a.room)
	for _, at := range indices {
		it := a.items[at]
		profit += r.multipliers[it.job] - it.cost
		for k, demand := range r.model.Demands(0, int(it.job)) {
			room[k] -= demand
		}
	}
	return profit, slices.Min(room) >= 0
}

// bestPackings enumerates the first agent's knapsack: the best profit, and the best without and with each item.
func bestPackings(r *relaxation) (best float64, without, with []float64) {
	items := r.agents[0].live
	without = slices.Repeat([]float64{math.Inf(-1)}, items)
	with = slices.Clone(without)
	var indices []int
	for set := range 1 << items {
		indices = indices[:0]
		for at := range items {
			if set>>at&1 == 1 {
				indices = append(indices, at)
			}
		}
		profit, fits := pack(r, indices)
		if !fits {
			continue
		}
		best = max(best, profit)
		for at := range items {
			if set>>at&1 == 1 {
				with[at] = max(with[at], profit)
			} else {
				without[at] = max(without[at], profit)
			}
		}
	}
	return best, without, with
}

// holdTo solves the first agent's knapsack, and fails if its bound, packing or penalties contradict the truth.
// It returns the bound.
func holdTo(t *testing.T, r *relaxation, penaltyGap, best float64, without, with []float64) float64 {
	t.Helper()
	a := &r.agents[0]
	a.bound = r.knapsack.solve(a, r.multipliers)
	if _, fits := pack(r, r.knapsack.taken); a.bound < best-1e-9 || !fits {
		t.Fatalf("bound %v, best %v, the packing fits: %v", a.bound, best, fits)
	}
	r.knapsack.setPenalties(a, r.multipliers, penaltyGap)
	for at, it := range a.items {
		if a.bound-it.penaltyOut < without[at]-1e-9 || a.bound-it.penaltyIn < with[at]-1e-9 {
			t.Fatalf("item %d: penalties %v and %v from %v, but %v and %v are possible",
				at, it.penaltyOut, it.penaltyIn, a.bound, without[at], with[at])
		}
	}
	return a.bound
}

func TestKnapsackBoundsAndPenaltiesHoldAgainstEnumeration(t *testing.T) {
	for seed := range uint64(1200) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			source := random.New(seed)
			r := randomKnapsack(seed, source)
			best, without, with := bestPackings(r)
			bound := holdTo(t, r, 20*source.Float(), best, without, with)
			if r.model.Resources == 1 && bound > best+1e-3 {
				t.Fatalf("bound %v, best %v", bound, best)
			}
		})
	}
}

// bestByRoom is the textbook dynamic programme for the first agent's items but one: the best profit for each room.
func bestByRoom(r *relaxation, except int) []float64 {
	a := &r.agents[0]
	best := make([]float64, a.room[0]+1)
	for at, it := range a.items {
		profit, size := r.multipliers[it.job]-it.cost, int(it.size)
		for room := len(best) - 1; room >= size && at != except; room-- {
			if taken := best[room-size] + profit; taken > best[room] {
				best[room] = taken
			}
		}
	}
	return best
}

func TestKnapsacksLargerThanAnyCoreHoldAgainstAPlainTable(t *testing.T) {
	const jobs = largestPenaltyCore + 40
	for seed := range uint64(30) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			source := random.New(seed)
			planted := testkit.Planted{Agents: 1, Jobs: jobs, Resources: 1, MaxDemand: 10}
			in, _ := planted.TotalCost(seed)
			// Only one size is odd, so the odd capacity cannot be filled if the core leaves that item out.
			sizes := in.Resources[0].Demand[0]
			for j := range sizes {
				sizes[j] *= 2
			}
			sizes[source.Below(jobs)] = gap.One
			in.Resources[0].Capacity[0] = gap.Whole(2*source.Between(20, 60) + 1)
			run := testkit.NewRun(in, seed)
			r := newRelaxation(run, NewDuals(run.Model), nil)
			items := r.agents[0].items
			for j, it := range items {
				// Ratios that tie, or nearly, put every item within a core's radius.
				r.multipliers[j] = it.size + float64(seed%2)*source.Float()/10
			}
			room := int(r.agents[0].room[0])
			without, with := make([]float64, jobs), make([]float64, jobs)
			for at, it := range items {
				others := bestByRoom(r, at)
				without[at] = others[room]
				with[at] = others[room-int(it.size)] + r.multipliers[it.job]
			}
			holdTo(t, r, 20, max(without[0], with[0]), without, with)
		})
	}
}
