// Package generate makes random instances from short recipes.
// Links carry recipes, so what a recipe gives never changes: a new rule needs a new type.
package generate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// Recipe names one instance. Settings left at zero take their defaults.
type Recipe struct {
	Type   string `json:"type"`
	Agents int    `json:"agents"`
	Jobs   int    `json:"jobs"`
	Seed   uint64 `json:"seed"`
	// Resources applies to types c, d, e (default 1) and bottleneck (default 5).
	Resources int `json:"resources,omitempty"`
	// Low and High bound the first resource's demands in type bottleneck (default 5 and 25).
	Low  int `json:"low,omitempty"`
	High int `json:"high,omitempty"`
	// Room is type bottleneck's capacity factor c (default 1.4).
	Room gap.Amount `json:"room,omitempty"`
	// Qualified is type bottleneck's probability h that a pair is allowed (default 1).
	Qualified gap.Amount `json:"qualified,omitempty"`
	// Spread is the most that type fuzzy's low and high values lie from the mode, as a share of it (default 0.5).
	Spread gap.Amount `json:"spread,omitempty"`
}

// Type is a family of instances.
type Type struct {
	ID, Name, Summary string
	// Settings lists the optional fields of a Recipe that apply, by their JSON names.
	Settings []string
	// Agents and Jobs are a size that shows a planning type well. They are zero for a benchmark type.
	Agents, Jobs int

	// A benchmark type has build, and a planning type has fill.
	build func(Recipe, *random.Source) *gap.Instance
	fill  func(*draft)
	// resources is the number that the type always has, where that is more than one.
	resources int
}

// IsPlanning reports whether the type is shaped like planners' data, and not like a published benchmark.
func (t Type) IsPlanning() bool { return t.fill != nil }

func (t Type) instance(r Recipe) *gap.Instance {
	source := random.New(r.Seed)
	if !t.IsPlanning() {
		return t.build(r, source)
	}
	d := newDraft(r, source)
	t.fill(d)
	return d.in
}

// Types lists the families: the benchmarks, then those of planning.
func Types() []Type { return append(benchmarkTypes(), planningTypes...) }

// TypeIDs returns the ids of the types, as a list for people to read.
func TypeIDs() string {
	var ids []string
	for _, t := range Types() {
		ids = append(ids, t.ID)
	}
	last := len(ids) - 1
	return strings.Join(ids[:last], ", ") + " or " + ids[last]
}

func benchmarkTypes() []Type {
	resources := []string{"resources"}
	return []Type{
		{ID: "a", Name: "Type A", Summary: "Loose capacities: easy.", build: typeA},
		{ID: "b", Name: "Type B", Summary: "Like A, with 70% of the capacity.", build: typeB},
		{
			ID:       "c",
			Name:     "Type C",
			Summary:  "Tight capacities, costs unrelated to demands.",
			Settings: resources,
			build:    typeC,
		},
		{
			ID:       "d",
			Name:     "Type D",
			Summary:  "Tight, and cheap jobs are large: the hardest.",
			Settings: resources,
			build:    typeD,
		},
		{
			ID:       "e",
			Name:     "Type E",
			Summary:  "Tight, with costs inverse to demands.",
			Settings: resources,
			build:    typeE,
		},
		{
			ID:      "osman",
			Name:    "Osman",
			Summary: "Profits to maximise, like the 60 instances of Osman's paper.",
			build:   typeOsman,
		},
		{
			ID:       "bottleneck",
			Name:     "Bottleneck",
			Summary:  "Balance the loads: a reconstruction of Bektur's classes.",
			Settings: []string{"resources", "low", "high", "room", "qualified"},
			build:    typeBottleneck,
		},
		{
			ID:       "fuzzy",
			Name:     "Fuzzy",
			Summary:  "Triangular costs and capacities, after Haddad and others.",
			Settings: []string{"spread"},
			build:    typeFuzzy,
		},
	}
}

// Instance builds the recipe's instance.
func (r Recipe) Instance() (*gap.Instance, error) {
	types := Types()
	at := slices.IndexFunc(types, func(t Type) bool { return t.ID == strings.ToLower(r.Type) })
	if at < 0 {
		return nil, fmt.Errorf("%q is not a type of instance: use %s", r.Type, TypeIDs())
	}
	family := types[at]
	if err := r.checkSettings(family); err != nil {
		return nil, err
	}
	r = r.withDefaults(family)
	if err := cmp.Or(r.checkRanges(), gap.CheckSize(r.Agents, r.Jobs, max(r.Resources, family.resources))); err != nil {
		return nil, err
	}
	in := family.instance(r)
	in.Name = fmt.Sprintf("%s, %d × %d, seed %d", family.Name, r.Agents, r.Jobs, r.Seed)
	return in, in.Validate()
}
