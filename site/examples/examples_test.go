package examples_test

import (
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/examples"
)

func TestEveryExampleReadsWithoutAQuestion(t *testing.T) {
	for _, example := range examples.All() {
		if document, err := format.ReadText(example.Text, nil); err != nil {
			t.Errorf("%s: %v", example.Name, err)
		} else if doubts := document.Entries[0].Doubts; doubts != nil {
			t.Errorf("%s: %v", example.Name, doubts)
		}
	}
}

func optimum(t *testing.T, in *gap.Instance) string {
	t.Helper()
	result, err := solve.Solve(t.Context(), in, solve.Options{Seed: 1, Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	if result.Status != solve.Optimal {
		return string(result.Status)
	}
	return result.Objective.String()
}

// The optima are those that CBC finds for the exported models.
func TestTheRulesOfTheExamplesMatter(t *testing.T) {
	for file, want := range map[string]struct {
		optimum string
		rules   []gap.Rule
	}{
		"reviewers": {"142", []gap.Rule{gap.TeamsRule, gap.JobMinimumsRule, gap.JobLimitsRule}},
		"signups":   {"61", []gap.Rule{gap.JobMinimumsRule, gap.OpeningCostsRule, gap.TogetherRule, gap.ApartRule}},
		"depots":    {"2790", []gap.Rule{gap.OpeningCostsRule}},
		"rota":      {"22", []gap.Rule{gap.TeamsRule, gap.ResourceMinimumsRule, gap.TogetherRule, gap.ApartRule}},
	} {
		document, err := format.ReadText(examples.Text(file), nil)
		if err != nil {
			t.Fatal(err)
		}
		entry := document.Entries[0]
		if got := optimum(t, entry.Instance); got != want.optimum || entry.Notes != nil {
			t.Errorf("%s gives %s with the notes %q, want %s", file, got, entry.Notes, want.optimum)
		}
		for _, rule := range want.rules {
			without := entry.Instance.Clone()
			rule.Field().Remove(without)
			if optimum(t, without) == want.optimum {
				t.Errorf("%s has the same optimum without %s", file, rule.Name())
			}
		}
	}
}
