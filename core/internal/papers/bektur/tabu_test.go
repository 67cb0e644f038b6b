package bektur

import (
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

func TestTheChosenMoveIsTheBestAndIsThenTabu(t *testing.T) {
	for seed := range uint64(40) {
		in, _ := generate.Recipe{Type: "bottleneck", Agents: 4, Jobs: 20, Seed: seed, Qualified: 800_000}.Instance()
		tabu := newTabuSearch(testkit.NewRun(in, seed), 3)
		list := &tabu.list
		list.iteration = 1
		if !start(tabu.run, tabu.s, 1) {
			continue
		}
		s := tabu.s
		best := int64(search.NoSolution)
		for range 5000 {
			x, permitted := s.RandomExchange(tabu.run.Random, 0.5)
			if permitted && x.From == s.Busiest() && s.Admits(x) {
				s.Apply(x)
				best = min(best, s.Objective(s.Agent))
				s.Apply(x.Reverse())
			}
		}
		x, value := tabu.choose(0)
		s.Apply(x)
		if value > best || s.Objective(s.Agent) != value || !s.Feasible() {
			t.Fatalf("seed %d: predicted %d, got %d, and %d is possible", seed, value, s.Value(), best)
		}
		list.record(x)
		for list.iteration = 2; list.iteration <= 5; list.iteration++ {
			if list.forbids(x.Reverse()) != (list.iteration <= 4) {
				t.Fatalf("seed %d: wrong tabu status at iteration %d", seed, list.iteration)
			}
		}
	}
}
