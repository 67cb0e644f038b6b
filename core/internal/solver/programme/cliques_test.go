package programme

import (
	"slices"
	"testing"

	"gaplab/core/internal/random"
	"gaplab/core/internal/search"
)

func withGroups(jobs int, groups [][]int) *search.Model {
	return &search.Model{Jobs: jobs, Rules: &search.Rules{Apart: groups}}
}

func TestCliquesKeepJustTheSameJobsApart(t *testing.T) {
	for seed := range uint64(200) {
		r := random.New(seed)
		jobs := r.Between(4, 12)
		var groups [][]int
		for range r.Between(1, 30) {
			groups = append(groups, r.Permutation(jobs)[:r.Between(2, 3)])
		}
		m := withGroups(jobs, groups)
		got, want := rivalsByJob(withGroups(jobs, apartCliques(m))), rivalsByJob(m)
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("seed %d: the cliques keep apart %v, and the groups %v", seed, got, want)
		}
	}
}

func TestPairsThatAllExcludeEachOtherBecomeOneGroup(t *testing.T) {
	m := withGroups(5, [][]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}, {3, 4}})
	cliques := apartCliques(m)
	if len(cliques) != 2 || len(cliques[0]) != 4 {
		t.Errorf("got %v, want the first four jobs and the last pair", cliques)
	}
}
