package ejection

import (
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/testkit"
)

func TestEveryAppliedChainLowersThePenalisedCost(t *testing.T) {
	applied := 0
	for seed := range uint64(40) {
		in, _ := generate.Recipe{Type: "d", Agents: 6, Jobs: 40, Resources: 1 + int(seed%3), Seed: seed}.Instance()
		run := testkit.NewRun(in, seed)
		s := New(run, run.Model, lagrange.NewDuals(run.Model), Defaults())
		value := func() float64 {
			total := float64(s.Objective(s.Agent))
			for at, slack := range s.Slack {
				total += float64(max(0, -slack)) * s.weights[at]
			}
			return total
		}
		for round := range 400 {
			before := value()
			if !s.improveFrom(round % s.Jobs) {
				s.adaptWeights()
				continue
			}
			applied++
			if value() >= before {
				t.Fatalf("seed %d: a chain takes the value from %v to %v", seed, before, value())
			}
		}
	}
	if applied < 500 {
		t.Errorf("only %d chains were applied", applied)
	}
}
