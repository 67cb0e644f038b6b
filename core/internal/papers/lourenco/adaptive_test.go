package lourenco

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/testkit"
)

func constructed(seed uint64) *localSearch {
	in, _ := generate.Recipe{Type: "c", Agents: 4, Jobs: 12, Resources: 2, Seed: seed}.Instance()
	l := newLocalSearch(testkit.NewRun(in, seed), 5)
	l.construct(nil, 1)
	return l
}

func allChains(l *localSearch, cutoff float64) (chains []chain) {
	l.scan(Chains, &cutoff, func(c chain) bool {
		chains = append(chains, c)
		return true
	})
	return chains
}

func TestEveryChainCostsWhatItPredicts(t *testing.T) {
	for seed := range uint64(20) {
		l := constructed(seed)
		start := slices.Clone(l.Agent)
		before := l.penalty.PenalisedCost()
		chains := allChains(l, math.Inf(1))
		improving := slices.DeleteFunc(slices.Clone(chains), func(c chain) bool { return c.change >= -0.001 })
		if got := len(allChains(l, -0.001)); got != len(improving) || len(chains) < 100 {
			t.Fatalf("seed %d: the cutoff lets %d of %d improving chains through, of %d",
				seed, got, len(improving), len(chains))
		}
		for _, c := range chains {
			l.apply(c)
			if math.Abs(l.penalty.PenalisedCost()-before-c.change) > 1e-6 {
				t.Fatalf("seed %d: %+v changes the value by %v", seed, c, l.penalty.PenalisedCost()-before)
			}
			l.Set(start)
		}
	}
}

func TestTrailsStayWithinTheirBounds(t *testing.T) {
	l := constructed(1)
	stats := l.CostStats()
	colony := newTrails(l.Model, 0.75, 0.8)
	if math.Abs(colony.least-0.1/float64(stats.Most)) > 1e-12 ||
		math.Abs(colony.most-12/float64(stats.Least)) > 1e-12 ||
		math.Abs(colony.greed-0.8*8/12) > 1e-12 {
		t.Errorf("the trails run from %v to %v, with p0 = %v", colony.least, colony.most, colony.greed)
	}
	used := l.Pair(l.Agent[0], 0)
	for feasible, share := range map[bool]float64{true: 0.05, false: 0.01} {
		want := 0.75*colony.level[used] + share*colony.most
		colony.update(l.Agent, feasible)
		if math.Abs(colony.level[used]-want) > 1e-12 {
			t.Errorf("a used trail is %v, want %v", colony.level[used], want)
		}
	}
	for _, persistence := range []float64{0.5, 1} {
		colony.persistence = persistence
		for range 200 {
			colony.update(l.Agent, true)
		}
	}
	if slices.Min(colony.level) != colony.least || slices.Max(colony.level) != colony.most {
		t.Errorf("the trails end between %v and %v", slices.Min(colony.level), slices.Max(colony.level))
	}
}

func TestTabuMovesNeedAspiration(t *testing.T) {
	l := constructed(2)
	tabu := newTabuSearch(l, 0)
	tabu.iteration = 1
	best, _ := tabu.choose(Shifts, math.Inf(-1))
	tabu.until[l.Pair(best.to, best.job)] = 1
	if next, _ := tabu.choose(Shifts, best.change); next == best {
		t.Error("a tabu move was chosen without beating the best")
	}
	if next, _ := tabu.choose(Shifts, best.change+1e-6); next != best {
		t.Error("a tabu move that beats the best was refused")
	}
}
