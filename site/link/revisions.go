package link

import (
	"cmp"
	"slices"
	"strings"

	"gaplab/core/experiment"
	"gaplab/core/solve"
)

// Revisions holds the [solve.Algorithm.Revision] of a link's algorithms, by id. One that is left out is at 0.
type Revisions map[string]int

// RevisionsOf returns the revisions that algorithms have in this release.
func RevisionsOf(ids ...string) Revisions {
	revisions := Revisions{}
	for _, id := range ids {
		if algorithm, err := solve.Find(id); err == nil && algorithm.Revision != 0 {
			revisions[id] = algorithm.Revision
		}
	}
	return revisions
}

// Differing returns those of the algorithms that have another revision in this release, each once.
func (r Revisions) Differing(ids ...string) []string {
	var differing []string
	for _, id := range ids {
		algorithm, err := solve.Find(id)
		if err == nil && algorithm.Revision != r[id] && !slices.Contains(differing, id) {
			differing = append(differing, id)
		}
	}
	return differing
}

// Caveat says why a link does not repeat its sender's runs of the algorithms, or returns "" if none has changed.
func (r Revisions) Caveat(ids ...string) string {
	differing := r.Differing(ids...)
	if differing == nil {
		return ""
	}
	here := RevisionsOf(differing...)
	age := "an earlier"
	if slices.ContainsFunc(differing, func(id string) bool { return r[id] > here[id] }) {
		age = "a later"
	}
	var list []string
	for _, id := range differing {
		algorithm, _ := solve.Find(id) // Only those in the catalogue differ.
		list = append(list, algorithm.ShortName())
	}
	names := strings.Join(list, " and ")
	return NotARepeat + "this link was made with " + age + " version of " + names + ", so the results may differ."
}

// NotARepeat begins every caveat about a link's run.
const NotARepeat = "Not an exact repeat: "

// AlgorithmID returns the id of the algorithm that the settings run.
func (s Settings) AlgorithmID() string { return cmp.Or(s.Algorithm, solve.Algorithms()[0].ID) }

// AlgorithmIDs returns the ids of the algorithms that the study runs.
func (s *Study) AlgorithmIDs() []string {
	if s.Tune {
		return []string{s.Base}
	}
	var ids []string
	for _, text := range s.Variants {
		if variant, err := experiment.ParseVariant(text); err == nil {
			ids = append(ids, variant.Algorithm)
		}
	}
	return ids
}
