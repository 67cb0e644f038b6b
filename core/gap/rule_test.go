package gap_test

import (
	"reflect"
	"slices"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

func TestEveryFieldOfAnInstanceHasOneOwner(t *testing.T) {
	owners := map[string][]string{}
	base := []string{"Name", "Objective", "Agents", "Jobs", "Cost", "CostLow", "CostHigh", "Resources", "Fuzzy"}
	for _, name := range base {
		owners[name] = []string{"the base"}
	}
	for _, rule := range gap.Rules() {
		in := gap.New(2, 2)
		rule.Field().Add(in)
		owned := 0
		for field, value := range reflect.ValueOf(*in).Fields() {
			before := reflect.ValueOf(*gap.New(2, 2)).FieldByIndex(field.Index)
			if !reflect.DeepEqual(value.Interface(), before.Interface()) {
				owners[field.Name] = append(owners[field.Name], rule.Name())
				owned++
			}
		}
		if owned == 0 {
			t.Errorf("%s own no field", rule.Name())
		}
	}
	for field := range reflect.TypeFor[gap.Instance]().Fields() {
		if len(owners[field.Name]) != 1 {
			t.Errorf("Instance.%s is owned by %q", field.Name, owners[field.Name])
		}
	}
	// No rule lives in a resource, so every format writes these itself.
	var ofResource []string
	for field := range reflect.TypeFor[gap.Resource]().Fields() {
		ofResource = append(ofResource, field.Name)
	}
	if !slices.Equal(ofResource, []string{"Name", "Demand", "Capacity", "CapacityLow", "CapacityHigh"}) {
		t.Errorf("a resource has the fields %q", ofResource)
	}
}

// markedValue gives most places of a field a value that shows where it came from.
func markedValue(field *gap.Field, in *gap.Instance, i, j int) gap.Value {
	mark := 1 + 10*i + j
	switch {
	case field.Kind == gap.AgentValue:
		return gap.WholeValue(mark % len(in.Agents))
	case (i+j)%3 == 1:
		return gap.Value{}
	case field.Kind == gap.FlagValue:
		return gap.WholeValue(0)
	}
	return gap.WholeValue(mark)
}

// withEveryRule returns an instance in which every field is in use.
func withEveryRule() *gap.Instance {
	seed := uint64(0)
	in := testkit.TinyFuzzy(seed, gap.WeightedMean)
	for len(in.Agents) < 4 || len(in.Jobs) < 5 || len(in.Resources) < 2 || in.Objective == gap.MinMaxLoad {
		seed++
		in = testkit.TinyFuzzy(seed, gap.WeightedMean)
	}
	for _, rule := range gap.Rules() {
		field := rule.Field()
		agents, jobs := field.Size(in)
		for i := range agents {
			for j := range jobs {
				field.Set(in, i, j, markedValue(field, in, i, j))
			}
		}
	}
	return in
}

// eachAddress visits the address of every pointer's target and of every slice's element within a value.
func eachAddress(value reflect.Value, path string, visit func(address uintptr, path string)) {
	switch value.Kind() {
	case reflect.Pointer:
		if !value.IsNil() {
			visit(value.Pointer(), path)
			eachAddress(value.Elem(), path, visit)
		}
	case reflect.Slice:
		for at := range value.Len() {
			eachAddress(value.Index(at).Addr(), path, visit)
		}
	case reflect.Map:
		visit(value.Pointer(), path)
	case reflect.Struct:
		for field, inner := range value.Fields() {
			eachAddress(inner, path+"."+field.Name, visit)
		}
	}
}

func TestACloneIsEqualAndSharesNoMemory(t *testing.T) {
	in := withEveryRule()
	clone := in.Clone()
	if !reflect.DeepEqual(clone, in) {
		t.Errorf("the clone of %+v is %+v", in, clone)
	}
	taken := map[uintptr]bool{}
	eachAddress(reflect.ValueOf(in), "Instance", func(address uintptr, _ string) { taken[address] = true })
	eachAddress(reflect.ValueOf(clone), "Instance", func(address uintptr, path string) {
		if taken[address] {
			t.Fatalf("the clone shares %s", path)
		}
	})
}

// edit is a change, with the agent and the job of the original that each one afterwards comes from.
type edit struct {
	apply        func(*gap.Instance)
	agents, jobs []int
}

// wantedValue returns what a field should hold for agent i and job j after the edit.
func (e edit) wantedValue(field *gap.Field, original *gap.Instance, i, j int) gap.Value {
	value := field.Get(original, e.agents[i], e.jobs[j])
	if field.Kind != gap.AgentValue || !value.Set {
		return value
	}
	agent := slices.Index(e.agents, value.Int())
	if agent < 0 || j >= len(original.Jobs) {
		return gap.Value{}
	}
	return gap.WholeValue(agent)
}

func TestEditsReindexEveryRule(t *testing.T) {
	original := withEveryRule()
	upTo := func(count int) (indices []int) {
		for at := range count {
			indices = append(indices, at)
		}
		return indices
	}
	m, n := len(original.Agents), len(original.Jobs)
	edits := []edit{
		{apply: (*gap.Instance).AddAgent, agents: append(upTo(m), m-1), jobs: upTo(n)},
		{apply: (*gap.Instance).AddJob, agents: upTo(m), jobs: append(upTo(n), n-1)},
	}
	for i := range m {
		remove := func(in *gap.Instance) { in.RemoveAgent(i) }
		edits = append(edits, edit{apply: remove, agents: slices.Delete(upTo(m), i, i+1), jobs: upTo(n)})
	}
	for j := range n {
		remove := func(in *gap.Instance) { in.RemoveJob(j) }
		edits = append(edits, edit{apply: remove, agents: upTo(m), jobs: slices.Delete(upTo(n), j, j+1)})
	}
	for _, e := range edits {
		in := original.Clone()
		e.apply(in)
		if err := in.Validate(); err != nil {
			t.Fatalf("agents %v, jobs %v: %v", e.agents, e.jobs, err)
		}
		for _, rule := range gap.Rules() {
			for i := range in.Agents {
				for j := range in.Jobs {
					got := rule.Field().Get(in, i, j)
					if want := e.wantedValue(rule.Field(), original, i, j); got != want {
						t.Fatalf("agents %v, jobs %v: %s has %v at %d, %d, want %v",
							e.agents, e.jobs, rule.Name(), got, i, j, want)
					}
				}
			}
		}
	}
}

func TestRulesByScopeListsEveryRule(t *testing.T) {
	sorted := gap.RulesByScope()
	for _, rule := range gap.Rules() {
		if !slices.Contains(sorted, rule) {
			t.Errorf("%s are missing", rule.Name())
		}
	}
}
