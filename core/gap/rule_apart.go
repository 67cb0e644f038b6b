package gap

// ApartRule lets no agent take two jobs of a group. Its values are [Instance.Apart].
var ApartRule Rule = apart{}

type apart struct{}

var apartField = &Field{
	Key:     "apart",
	Title:   "Apart",
	Scope:   ByGroup,
	Help:    "Mark the jobs of which no agent may take two.",
	storage: groupStorage{groups: func(in *Instance) *[][]int { return &in.Apart }},
}

func (apart) Name() string { return "jobs kept apart" }

func (apart) Field() *Field { return apartField }

func (apart) Summary(in *Instance) string { return countGroups(in, apartField) }

func (apart) Linear(in *Instance) Linear { return Linear{Apart: in.Apart} }

func (apart) Notation(*Instance) Notation {
	return Notation{Constraints: []Formula{{Symbols: "∑_j∈G x_ij ≤ 1", Meaning: "for each group G that stays apart"}}}
}

func (rule apart) validate(in *Instance) error { return refuseMaxMin(in, rule) }

func (apart) check(in *Instance, teams Teams, e *Evaluation) {
	firstJob := map[int]int{}
	for _, group := range in.Apart {
		clear(firstJob)
		for _, j := range group {
			for _, i := range teams[j] {
				if first, taken := firstJob[i]; taken {
					e.violate("%s has both %s and %s, which must stay apart",
						in.AgentName(i), in.JobName(first), in.JobName(j))
				} else {
					firstJob[i] = j
				}
			}
		}
	}
}
