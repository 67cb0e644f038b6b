package reduce_test

import (
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/core/internal/random"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
	"gaplab/core/internal/testkit"
)

func fits(m *search.Model, agents []int) bool {
	if slices.Contains(agents, search.Nobody) {
		return false
	}
	room := slices.Clone(m.Capacity)
	for j, i := range agents {
		for k, demand := range m.Demands(i, j) {
			room[i*m.Resources+k] -= demand
		}
	}
	return slices.Min(room) >= 0
}

func TestTheModelAgreesWithTheChecker(t *testing.T) {
	feasible := 0
	for seed := range uint64(1000) {
		in := testkit.Tiny(seed)
		if seed%4 == 0 {
			in = testkit.TinyFuzzy(seed, gap.WeightedMean)
		}
		if seed%3 == 0 && in.MaxJobs != nil {
			in.MaxJobs[0] = gap.NoJobLimit
		}
		m := reduce.Model(in)
		r := random.New(seed)
		for range 20 {
			assignment := make(gap.Assignment, len(in.Jobs))
			for j := range assignment {
				assignment[j] = r.Between(gap.None, len(in.Agents)-1)
			}
			checked, _ := gap.Check(in, assignment)
			agents := m.Adopt(checked.Teams)
			if fits(m, agents) != checked.Feasible() {
				t.Fatalf("seed %d: the model disagrees about %v, which has %q", seed, assignment, checked.Violations)
			}
			if !checked.Feasible() {
				continue
			}
			feasible++
			if got := m.Amount(m.Objective(agents)); got != checked.Objective {
				t.Fatalf("seed %d: %v comes to %s, want %s", seed, assignment, got, checked.Objective)
			}
		}
	}
	if feasible < 500 {
		t.Errorf("only %d assignments were feasible", feasible)
	}
}

func BenchmarkModel(b *testing.B) {
	for name, recipe := range map[string]generate.Recipe{
		"10x60":   {Type: "osman", Agents: 10, Jobs: 60},
		"80x1600": {Type: "d", Agents: 80, Jobs: 1600},
	} {
		in, err := recipe.Instance()
		if err != nil {
			b.Fatal(err)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				reduce.Model(in)
			}
		})
	}
}

func TestEveryPlanKeepsItsTeamsAndCostInTheModel(t *testing.T) {
	merged := 0
	for seed := range uint64(600) {
		in := testkit.Ruled(seed)
		m := reduce.Model(in)
		testkit.Enumerate(in, func(checked *gap.Evaluation) {
			agents := m.Adopt(checked.Teams)
			if slices.Contains(agents, search.Nobody) || m.HasHomelessJob() {
				t.Fatalf("seed %d: the model has no room for %v", seed, checked.Teams)
			}
			if got := m.Amount(m.Objective(agents)); got != checked.Objective {
				t.Fatalf("seed %d: %v comes to %s, want %s", seed, checked.Teams, got, checked.Objective)
			}
			if got := m.Assignment(agents); !slices.Equal(got, in.ByPlace(checked.Teams)) {
				t.Fatalf("seed %d: %v comes back as %v", seed, checked.Teams, got)
			}
			if m.Origins != nil {
				merged++
			}
		})
	}
	if merged < 500 {
		t.Errorf("only %d plans were of models with jobs of their own", merged)
	}
}
