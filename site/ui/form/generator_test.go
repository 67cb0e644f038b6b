package form_test

import (
	"testing"

	"gaplab/core/generate"
	"gaplab/site/link"
	"gaplab/site/ui/form"
)

func TestEmptyBoxesMeanTheSizeOfTheKind(t *testing.T) {
	for _, test := range []struct {
		family link.Family
		want   generate.Recipe
	}{
		{link.Family{"type": "a"}, generate.Recipe{Type: "a", Agents: 5, Jobs: 40, Seed: 1}},
		{link.Family{"type": "triplets"}, generate.Recipe{Type: "triplets", Agents: 8, Jobs: 24, Seed: 1}},
		{link.Family{"type": "depots", "jobs": "99"}, generate.Recipe{Type: "depots", Agents: 8, Jobs: 99, Seed: 1}},
		// What was typed for another kind stays in the form, unseen.
		{link.Family{"type": "hosts", "resources": "4"}, generate.Recipe{Type: "hosts", Agents: 6, Jobs: 50, Seed: 1}},
	} {
		if got, err := form.Recipe(test.family); err != nil || got != test.want {
			t.Errorf("%v gives %+v and %v, want %+v", test.family, got, err, test.want)
		}
	}
}
