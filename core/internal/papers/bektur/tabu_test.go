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
		if tabu.iteration = 1; !tabu.start(1) {
			continue
		}
		s, best := tabu.s, int64(search.NoSolution)
		for range 5000 {
			if x, permitted := s.RandomExchange(tabu.run.Random, 0.5); permitted && x.From == s.Busiest() && s.Admits(x) {
				s.Apply(x)
				best = min(best, s.Objective(s.Agent))
				s.Apply(search.Exchange{From: x.To, To: x.From, Job: x.Job, Back: x.Back})
			}
		}
		x, value := tabu.choose(0)
		if s.Apply(x); value > best || s.Objective(s.Agent) != value || !s.Feasible() {
			t.Fatalf("seed %d: predicted %d, got %d, and %d is possible", seed, value, s.Value(), best)
		}
		tabu.record(x)
		undo := search.Exchange{From: x.To, To: x.From, Job: x.Job, Back: x.Back}
		for tabu.iteration = 2; tabu.iteration <= 5; tabu.iteration++ {
			if tabu.forbids(undo) != (tabu.iteration <= 4) {
				t.Fatalf("seed %d: wrong tabu status at iteration %d", seed, tabu.iteration)
			}
		}
	}
}
