package lourenco

import (
	"math"
	"slices"
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/testkit"
)

func constructed(seed uint64) *walker {
	in, _ := generate.Recipe{Type: "c", Agents: 4, Jobs: 12, Resources: 2, Seed: seed}.Instance()
	w := newWalker(testkit.NewRun(in, seed), 5)
	w.construct(nil, 1)
	return w
}

func allChains(w *walker, cutoff float64) (chains []chain) {
	w.scan(Chains, &cutoff, func(c chain) bool {
		chains = append(chains, c)
		return true
	})
	return chains
}

func TestEveryChainCostsWhatItPredicts(t *testing.T) {
	for seed := range uint64(20) {
		w := constructed(seed)
		start, before, chains := slices.Clone(w.Agent), w.penalised(), allChains(w, math.Inf(1))
		improving := slices.DeleteFunc(slices.Clone(chains), func(c chain) bool { return c.change >= -0.001 })
		if got := len(allChains(w, -0.001)); got != len(improving) || len(chains) < 100 {
			t.Fatalf("seed %d: the cutoff lets %d of %d improving chains through, of %d", seed, got, len(improving), len(chains))
		}
		for _, c := range chains {
			if w.apply(c); math.Abs(w.penalised()-before-c.change) > 1e-6 {
				t.Fatalf("seed %d: %+v changes the value by %v", seed, c, w.penalised()-before)
			}
			w.Set(start)
		}
	}
}

func TestTrailsStayWithinTheirBounds(t *testing.T) {
	w := constructed(1)
	stats, colony := w.CostStats(), newTrails(w.Model, 0.75, 0.8)
	if math.Abs(colony.least-0.1/float64(stats.Most)) > 1e-12 || math.Abs(colony.most-12/float64(stats.Least)) > 1e-12 || math.Abs(colony.greed-0.8*8/12) > 1e-12 {
		t.Errorf("the trails run from %v to %v, with p0 = %v", colony.least, colony.most, colony.greed)
	}
	used := w.Pair(w.Agent[0], 0)
	for feasible, share := range map[bool]float64{true: 0.05, false: 0.01} {
		want := 0.75*colony.level[used] + share*colony.most
		if colony.update(w.Agent, feasible); math.Abs(colony.level[used]-want) > 1e-12 {
			t.Errorf("a used trail is %v, want %v", colony.level[used], want)
		}
	}
	for _, persistence := range []float64{0.5, 1} {
		for colony.persistence = persistence; w.run.Iterations < int64(400*persistence); w.run.Iterations++ {
			colony.update(w.Agent, true)
		}
	}
	if slices.Min(colony.level) != colony.least || slices.Max(colony.level) != colony.most {
		t.Errorf("the trails end between %v and %v", slices.Min(colony.level), slices.Max(colony.level))
	}
}

func TestTabuMovesNeedAspiration(t *testing.T) {
	w := constructed(2)
	memory := &tabuSearch{walker: w, iteration: 1, until: make([]int64, len(w.Cost))}
	best, _ := memory.choose(Shifts, math.Inf(-1))
	memory.until[w.Pair(best.to, best.job)] = 1
	if next, _ := memory.choose(Shifts, best.change); next == best {
		t.Error("a tabu move was chosen without beating the best")
	}
	if next, _ := memory.choose(Shifts, best.change+1e-6); next != best {
		t.Error("a tabu move that beats the best was refused")
	}
}
