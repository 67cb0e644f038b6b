package lagrange

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

func TestKernelEqualsItsScalarTwin(t *testing.T) {
	r := random.New(1)
	for range 3000 {
		count, weight := r.Between(1, 70), r.Between(0, 30)
		step := rowStep{source: 40, target: 160, count: count, skip: r.Between(0, count), weight: weight, gain: int32(r.Between(-50, 1000))}
		step.flatTo = step.source + count
		step.flatFrom = r.Between(step.source+1, step.flatTo)
		ours := make([]int32, 260)
		for at := range ours {
			ours[at] = int32(r.Below(5000))
		}
		twin := slices.Clone(ours)
		addItem(ours, &step)
		addItemScalar(twin, &step)
		if !slices.Equal(ours[160:160+count], twin[160:160+count]) || !slices.Equal(ours[:step.flatTo], twin[:step.flatTo]) {
			t.Fatalf("%+v: the rows differ", step)
		}
	}
}

// bestPackings enumerates an agent's knapsack: the best profit, and the best without and with each item.
func bestPackings(r *relaxation) (best float64, without, with []float64) {
	a := &r.agents[0]
	without, with = slices.Repeat([]float64{math.Inf(-1)}, a.live), slices.Repeat([]float64{math.Inf(-1)}, a.live)
	for set := range 1 << a.live {
		profit, room := 0.0, slices.Clone(a.room)
		for at, it := range a.items {
			if set>>at&1 == 1 {
				profit += r.multipliers[it.job] - it.cost
				for k, demand := range r.m.Demands(0, int(it.job)) {
					room[k] -= demand
				}
			}
		}
		if slices.Min(room) < 0 {
			continue
		}
		best = max(best, profit)
		for at := range a.items {
			side := [2][]float64{without, with}[set>>at&1]
			side[at] = max(side[at], profit)
		}
	}
	return best, without, with
}

func TestKnapsackBoundsAndPricesHoldAgainstEnumeration(t *testing.T) {
	for seed := range uint64(1200) {
		source, in := random.New(seed), gap.New(1, 11)
		in.Cost = gap.NewMatrix(1, 11)
		largest := []int{10, 300, 1e6, 1e15}[seed%4]
		for range 1 + seed/4%3 {
			resource := gap.Resource{Demand: gap.NewMatrix(1, 11), Capacity: []gap.Amount{gap.Amount(source.Between(largest, 5*largest))}}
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
		best, without, with := bestPackings(r)
		a, k := &r.agents[0], r.knapsack
		a.bound = k.solve(a, r.multipliers)
		room := slices.Clone(a.room)
		for _, at := range k.taken {
			for resource, demand := range run.Demands(0, int(a.items[at].job)) {
				room[resource] -= demand
			}
		}
		if a.bound < best-1e-9 || slices.Min(room) < 0 || run.Resources == 1 && a.bound > best+1e-3 {
			t.Fatalf("seed %d: bound %v, best %v, room %v", seed, a.bound, best, room)
		}
		k.price(a, r.multipliers, 20*source.Float())
		for at, it := range a.items {
			if a.bound-it.lossOut < without[at]-1e-9 || a.bound-it.lossIn < with[at]-1e-9 {
				t.Fatalf("seed %d, item %d: losses %v and %v from %v, but %v and %v are possible", seed, at, it.lossOut, it.lossIn, a.bound, without[at], with[at])
			}
		}
	}
}
