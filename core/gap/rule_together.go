package gap

import "slices"

// TogetherRule gives the jobs of a group the same agents, or leaves them all out. Its values are [Instance.Together].
var TogetherRule Rule = together{}

type together struct{}

var togetherField = &Field{
	Key:     "together",
	Title:   "Together",
	Scope:   ByGroup,
	Help:    "Mark the jobs that must go to the same agent.",
	storage: groupStorage{groups: func(in *Instance) *[][]int { return &in.Together }},
}

func (together) Name() string { return "jobs kept together" }

func (together) Field() *Field { return togetherField }

func (together) Summary(in *Instance) string { return countGroups(in, togetherField) }

func (together) Linear(in *Instance) Linear { return Linear{Together: in.Together} }

func (together) Notation(*Instance) Notation {
	return Notation{Constraints: []Formula{{Symbols: "x_ij = x_ih", Meaning: "for jobs j and h that stay together"}}}
}

func (together) validate(*Instance) error { return nil }

func (together) check(in *Instance, teams Teams, e *Evaluation) {
	sorted := func(j int) []int { return slices.Sorted(slices.Values(teams[j])) }
	for _, group := range in.Together {
		for _, j := range group {
			if !slices.Equal(sorted(group[0]), sorted(j)) {
				e.violate("%s and %s must stay together", in.JobName(group[0]), in.JobName(j))
			}
		}
	}
}

// countGroups says how many groups a field has, as in "2 groups apart".
func countGroups(in *Instance, field *Field) string {
	if count := field.Count(in); count > 0 {
		return Count(count, "group") + " " + field.Key
	}
	return ""
}
