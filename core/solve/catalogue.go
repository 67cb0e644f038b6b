package solve

import (
	"fmt"
	"slices"
	"sync"

	"gaplab/core/gap"
	"gaplab/core/internal/search"
)

// DefaultFamily is the family of the project's own solvers.
const DefaultFamily = "Default solver"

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

	handles  models
	parallel bool
	run      func(*search.Run, values)
}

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
	return slices.Concat(defaultSolvers(), osmanMethods(), adaptiveMethods(), baselineMethods(), bottleneckMethods(), fuzzyMethods())
})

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
	return ""
}

// UsesWorkers reports whether more than one worker helps on an instance.
// Under the max-min model it does not, since workers could arrive at different payoff tables.
func (a *Algorithm) UsesWorkers(in *gap.Instance) bool { return a.parallel && !in.IsMaxMin() }

// preset returns the algorithm under another name, with other defaults given as name and value in turn.
func (a Algorithm) preset(id, name, summary string, defaults ...string) *Algorithm {
	a.ID, a.Name, a.Summary, a.Parameters = id, name, summary, slices.Clone(a.Parameters)
	for pair := range slices.Chunk(defaults, 2) {
		a.Parameters[slices.IndexFunc(a.Parameters, func(p Parameter) bool { return p.Name == pair[0] })].Default = pair[1]
	}
	return &a
}
