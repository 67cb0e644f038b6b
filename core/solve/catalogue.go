package solve

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"gaplab/core/gap"
	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
)

// DefaultFamily is the family of the project's own solvers.
const DefaultFamily = "Default solver"

// defaultRevision is the Revision of all the default family, whose algorithms share their parts.
const defaultRevision = 2

// Algorithm is an entry of the catalogue. Forms, help and the reference table all come from it.
type Algorithm struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	Family string `json:"family"`
	// Summary is one plain sentence.
	Summary    string      `json:"summary"`
	Source     string      `json:"source"`
	Parameters []Parameter `json:"parameters"`
	// Steps is the pseudocode. A recorded frame names its line by ID.
	Steps []Step `json:"steps"`
	// Revision is 0 as first released, and rises with each release that changes the algorithm's runs.
	// Links and study logs carry it, since a run repeats only under the same one.
	Revision int `json:"revision"`

	handles models
	// rules are those that it handles. It refuses an instance that uses any other.
	rules    []gap.Rule
	parallel bool
	run      func(*search.Run, values)
}

// ShortName is the name without the advice that a list to choose from adds.
func (a *Algorithm) ShortName() string { return strings.TrimSuffix(a.Name, " (recommended)") }

// Step is a line of pseudocode.
type Step struct {
	ID    string `json:"id,omitempty"`
	Depth int    `json:"depth"`
	Text  string `json:"text"`
}

// models is a set of the kinds of objective.
type models int

const (
	totals models = 1 << iota
	largestLoad
	maxMin
)

var catalogue = sync.OnceValue(func() []*Algorithm {
	return slices.Concat(
		handling(reduce.Rules(), revised(defaultRevision, defaultSolvers())),
		handling(reduce.Rules(), osmanMethods()),
		handling(reduce.Rules(), adaptiveMethods()),
		handling(reduce.Rules(), baselineMethods()),
		handling(reduce.Rules(), bottleneckMethods()),
		handling(reduce.Rules(), fuzzyMethods()),
	)
})

// handling declares rules that a whole family handles, beside those that an algorithm declares itself.
func handling(rules []gap.Rule, family []*Algorithm) []*Algorithm {
	for _, algorithm := range family {
		algorithm.rules = slices.Concat(rules, algorithm.rules)
	}
	return family
}

// revised gives a whole family one revision.
func revised(revision int, family []*Algorithm) []*Algorithm {
	for _, algorithm := range family {
		algorithm.Revision = revision
	}
	return family
}

// Algorithms returns the catalogue, family by family. Its entries must not be changed.
func Algorithms() []*Algorithm { return slices.Clone(catalogue()) }

// Find returns the algorithm with an id.
func Find(id string) (*Algorithm, error) {
	var ids []string
	for _, algorithm := range catalogue() {
		if algorithm.ID == id {
			return algorithm, nil
		}
		ids = append(ids, algorithm.ID)
	}
	return nil, fmt.Errorf("%q is not an algorithm: choose from %s", id, list(ids))
}

// WhyNot returns why the algorithm does not apply to an instance, or "" if it does.
func (a *Algorithm) WhyNot(in *gap.Instance) string {
	switch {
	case in.IsMaxMin() && a.handles&maxMin == 0:
		return "it has one objective, and the max-min fuzzy model weighs three; use auto, exact or fuzzy-sa"
	case in.Objective == gap.MinMaxLoad && a.handles&largestLoad == 0:
		return "it optimises a total, not the largest load; use auto, exact, mits or bottleneck-ts"
	case in.Objective != gap.MinMaxLoad && a.handles&totals == 0:
		return "it minimises the largest load, and this instance asks to " + in.Objective.Describe()
	}
	if others := in.RulesOutside(a.rules); others != nil {
		return "it does not handle " + list(others)
	}
	return ""
}

// UsesWorkers reports whether more than one worker helps on an instance.
// Under the max-min model it does not, since workers could arrive at different payoff tables.
func (a *Algorithm) UsesWorkers(in *gap.Instance) bool { return a.parallel && !in.IsMaxMin() }

// preset returns the algorithm under another name, with other defaults given as name and value in turn.
func (a Algorithm) preset(id, name, summary string, defaults ...string) *Algorithm {
	a.ID = id
	a.Name = name
	a.Summary = summary
	a.Parameters = slices.Clone(a.Parameters)
	for pair := range slices.Chunk(defaults, 2) {
		at := slices.IndexFunc(a.Parameters, func(p Parameter) bool { return p.Name == pair[0] })
		a.Parameters[at].Default = pair[1]
	}
	return &a
}
