package knapsack

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

// problem is the knapsack of an instance's only agent.
type problem struct {
	run         *search.Run
	agent       Agent
	multipliers []float64
}

func newProblem(in *gap.Instance, seed uint64) *problem {
	run := testkit.NewRun(in, seed)
	r := &problem{run: run, multipliers: make([]float64, run.Jobs)}
	r.agent = NewAgent(run.Model, run.Capacities(0), make([]float64, run.Resources))
	for j := range run.Jobs {
		if run.Allows(0, j) {
			r.agent.Items = append(r.agent.Items, NewItem(run.Model, 0, j, 0))
		}
	}
	r.agent.Live = len(r.agent.Items)
	return r
}

func (r *problem) subproblems() []Subproblem {
	return []Subproblem{NewSolver(r.run, r.run.Model), NewExact(r.run, r.run.Model)}
}

// randomKnapsack returns a small problem. The seed sets the scale of the demands and their number.
func randomKnapsack(seed uint64, source *random.Source) *problem {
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
	r := newProblem(in, seed)
	for j := range r.multipliers {
		// Profits that follow the sizes make the hardest knapsacks.
		r.multipliers[j] = 10*source.Float() - 3 + float64(seed%5)*10*r.run.Size(r.run.Demands(0, j))
	}
	return r
}

// pack returns the profit of some of the first agent's items, and whether they fit.
func pack(r *problem, indices []int) (profit float64, fits bool) {
	a := &r.agent
	room := slices.Clone(a.Room)
	for _, at := range indices {
		it := a.Items[at]
		profit += r.multipliers[it.Job] - it.Cost
		for k, demand := range r.run.Demands(0, int(it.Job)) {
			room[k] -= demand
		}
	}
	return profit, slices.Min(room) >= 0
}

// bestPackings enumerates the first agent's knapsack: the best profit, and the best without and with each item.
func bestPackings(r *problem) (best float64, without, with []float64) {
	items := r.agent.Live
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
func holdTo(t *testing.T, r *problem, s Subproblem, penaltyGap, best float64, without, with []float64) float64 {
	t.Helper()
	a := &r.agent
	if _, fits := pack(r, s.Solve(a, r.multipliers).Taken); a.Bound < best-1e-9 || !fits {
		t.Fatalf("bound %v, best %v, the packing fits: %v", a.Bound, best, fits)
	}
	s.SetPenalties(a, r.multipliers, penaltyGap)
	for at, it := range a.Items {
		if a.Bound-it.PenaltyOut < without[at]-1e-9 || a.Bound-it.PenaltyIn < with[at]-1e-9 {
			t.Fatalf("item %d: penalties %v and %v from %v, but %v and %v are possible",
				at, it.PenaltyOut, it.PenaltyIn, a.Bound, without[at], with[at])
		}
	}
	return a.Bound
}

func TestKnapsackBoundsAndPenaltiesHoldAgainstEnumeration(t *testing.T) {
	for seed := range uint64(1200) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			source := random.New(seed)
			r := randomKnapsack(seed, source)
			best, without, with := bestPackings(r)
			for _, s := range r.subproblems() {
				bound := holdTo(t, r, s, 20*source.Float(), best, without, with)
				if r.run.Resources == 1 && bound > best+1e-3 {
					t.Fatalf("bound %v, best %v", bound, best)
				}
			}
		})
	}
}

// bestByRoom is the textbook dynamic programme for the first agent's items but one: the best profit for each room.
func bestByRoom(r *problem, except int) []float64 {
	a := &r.agent
	best := make([]float64, a.Room[0]+1)
	for at, it := range a.Items {
		profit, size := r.multipliers[it.Job]-it.Cost, int(it.Size)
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
			r := newProblem(in, seed)
			items := r.agent.Items
			for j, it := range items {
				// Ratios that tie, or nearly, put every item within a core's radius.
				r.multipliers[j] = it.Size + float64(seed%2)*source.Float()/10
			}
			room := int(r.agent.Room[0])
			without, with := make([]float64, jobs), make([]float64, jobs)
			for at, it := range items {
				others := bestByRoom(r, at)
				without[at] = others[room]
				with[at] = others[room-int(it.Size)] + r.multipliers[it.Job]
			}
			for _, s := range r.subproblems() {
				holdTo(t, r, s, 20, max(without[0], with[0]), without, with)
			}
		})
	}
}

func TestExactClosesItsBoundWithEqualJobsAndSeveralResources(t *testing.T) {
	const jobs = 12
	for seed := range uint64(300) {
		source := random.New(seed)
		in := gap.New(1, jobs)
		in.Cost = gap.NewMatrix(1, jobs)
		copies := source.Between(1, 4)
		for range source.Between(2, 3) {
			demand := gap.NewMatrix(1, jobs)
			for j := range jobs {
				demand[0][j] = gap.Whole(source.Between(0, 9))
				demand[0][j] = demand[0][j-j%copies]
			}
			capacity := []gap.Amount{gap.Whole(source.Between(9, 30))}
			in.Resources = append(in.Resources, gap.Resource{Demand: demand, Capacity: capacity})
		}
		r := newProblem(in, seed)
		for j := range jobs {
			r.agent.Items[j].Job = int32(j - j%copies)
			r.multipliers[j] = r.run.Size(r.run.Demands(0, j)) + float64(seed%2)*(source.Float()-0.7)
		}
		best, _, _ := bestPackings(r)
		profit, fits := pack(r, NewExact(r.run, r.run.Model).Solve(&r.agent, r.multipliers).Taken)
		if bound := r.agent.Bound; !fits || bound < best || bound > profit+1e-6 {
			t.Fatalf("seed %d: bound %v, best %v, a packing of %v that fits: %v", seed, bound, best, profit, fits)
		}
	}
}
