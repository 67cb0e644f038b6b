package form

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/site/link"
	. "gaplab/site/ui"
)

// The size of a benchmark type's instance, unless the user gives another.
const (
	defaultAgents = 5
	defaultJobs   = 40
)

// generatorField is one box of the generator's form. An empty box means its placeholder.
type generatorField struct{ name, label, placeholder, help string }

func typeOf(family link.Family) generate.Type {
	types := generate.Types()
	chosen := slices.IndexFunc(types, func(t generate.Type) bool { return t.ID == family["type"] })
	return types[max(0, chosen)]
}

func generatorFields(kind generate.Type) []generatorField {
	resources := "1"
	if kind.ID == "bottleneck" {
		resources = "5"
	}
	fields := []generatorField{
		{name: "agents", label: "Agents", placeholder: strconv.Itoa(cmp.Or(kind.Agents, defaultAgents))},
		{name: "jobs", label: "Jobs", placeholder: strconv.Itoa(cmp.Or(kind.Jobs, defaultJobs))},
		{name: "seed", label: "Instance seed", placeholder: "1", help: "Another seed gives other random numbers."},
	}
	for _, field := range []generatorField{
		{name: "resources", label: "Resources", placeholder: resources},
		{name: "low", label: "Least demand", placeholder: "5"},
		{name: "high", label: "Greatest demand", placeholder: "25"},
		{
			name: "room", label: "Capacity factor c", placeholder: "1.4",
			help: "An agent's capacity is c times an even share of the work.",
		},
		{
			name: "qualified", label: "Qualified share h", placeholder: "1",
			help: "With h = 1 every agent may take every job, and with 0.5 about half of them.",
		},
		{
			name: "spread", label: "Spread", placeholder: "0.5",
			help: "With a spread of 0.5, a number may lie up to 50% from its most likely value.",
		},
	} {
		if slices.Contains(kind.Settings, field.name) {
			fields = append(fields, field)
		}
	}
	return fields
}

func kindSelect(value string, choose func(string)) *Node {
	planning := El("optgroup", A("label", "Everyday planning"))
	benchmarks := El("optgroup", A("label", "Benchmarks from research"))
	for _, t := range generate.Types() {
		group := benchmarks
		if t.IsPlanning() {
			group = planning
		}
		group.With(El("option", A("value", t.ID), t.Name))
	}
	return Select(value, nil, choose, planning, benchmarks)
}

// Generator returns the form for a family of generated instances, with any more fields after its own.
func Generator(family link.Family, change func(name, value string), more ...*Node) *Node {
	kind := typeOf(family)
	kinds := Field("Kind", kindSelect(kind.ID, func(value string) { change("type", value) })).With(A("class", "full"))
	boxes := Each(generatorFields(kind), func(_ int, f generatorField) *Node {
		return Field(f.label, NumberBox(family[f.name], f.placeholder, func(value string) { change(f.name, value) }))
	})
	help := []string{kind.Summary}
	for _, f := range generatorFields(kind) {
		if f.help != "" {
			help = append(help, f.help)
		}
	}
	return El("div", El("div.fields", kinds, boxes, more), Hint(strings.Join(help, " ")))
}

// Recipe reads the generator's form.
func Recipe(family link.Family) (generate.Recipe, error) {
	kind := typeOf(family)
	recipe := generate.Recipe{Type: kind.ID}
	counts := map[string]*int{
		"agents": &recipe.Agents, "jobs": &recipe.Jobs, "resources": &recipe.Resources,
		"low": &recipe.Low, "high": &recipe.High,
	}
	decimals := map[string]*gap.Amount{"room": &recipe.Room, "qualified": &recipe.Qualified, "spread": &recipe.Spread}
	for _, f := range generatorFields(kind) {
		text := cmp.Or(strings.TrimSpace(family[f.name]), f.placeholder)
		var err error
		switch {
		case f.name == "seed":
			var seed int
			seed, err = WholeNumber(f.label, text, 0, 0)
			recipe.Seed = uint64(seed)
		case counts[f.name] != nil:
			*counts[f.name], err = WholeNumber(f.label, text, 0, 1)
		default:
			*decimals[f.name], err = PositiveNumber(f.label, text)
		}
		if err != nil {
			return recipe, err
		}
	}
	return recipe, nil
}
