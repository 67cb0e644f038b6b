package gap

// ForbiddenPairsRule keeps agents from the jobs that they are not qualified for. Its values are [Instance.Allowed].
// A forbidden pair keeps its cost and demands, which count again once it is allowed.
var ForbiddenPairsRule Rule = forbiddenPairs{}

type forbiddenPairs struct{}

var allowedField = &Field{
	Key:      "allowed",
	Title:    "Allowed",
	Words:    []string{"allowed", "qualified", "qualification", "eligible", "eligibility"},
	Scope:    ByPair,
	Kind:     FlagValue,
	NoneText: "1",
	Usual:    WholeValue(1),
	Help:     "Type x to forbid a pair.",
	storage:  flagStorage{matrix: func(in *Instance) *[][]bool { return &in.Allowed }},
	inCosts:  true,
}

// Allows reports whether agent i is qualified for job j.
func (in *Instance) Allows(i, j int) bool { return in.Allowed == nil || in.Allowed[i][j] }

// Forbid rules out giving job j to agent i.
func (in *Instance) Forbid(i, j int) { allowedField.Set(in, i, j, WholeValue(0)) }

// ForbiddenPairs counts the pairs that Allowed rules out.
func (in *Instance) ForbiddenPairs() int {
	count := 0
	for _, row := range in.Allowed {
		for _, allowed := range row {
			if !allowed {
				count++
			}
		}
	}
	return count
}

func (forbiddenPairs) Name() string { return "forbidden pairs" }

func (forbiddenPairs) Field() *Field { return allowedField }

func (forbiddenPairs) Summary(in *Instance) string {
	return countIfAny(in.ForbiddenPairs(), "forbidden pair")
}

func (forbiddenPairs) Linear(in *Instance) Linear {
	return Linear{Excludes: func(i, j int) bool { return !in.Allows(i, j) }}
}

func (forbiddenPairs) Notation(*Instance) Notation {
	return Notation{Constraints: []Formula{{Symbols: "x_ij = 0", Meaning: "for each forbidden pair"}}}
}

func (forbiddenPairs) validate(*Instance) error { return nil }

func (forbiddenPairs) check(in *Instance, teams Teams, e *Evaluation) {
	for j, team := range teams {
		for _, i := range team {
			if !in.Allows(i, j) {
				e.violate("%s may not take %s", in.AgentName(i), in.JobName(j))
			}
		}
	}
}
