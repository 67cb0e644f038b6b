package gap_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

// changedFields returns the names of the fields in which two structs differ.
func changedFields(before, after any) (names []string) {
	for field, value := range reflect.ValueOf(after).Fields() {
		if !reflect.DeepEqual(value.Interface(), reflect.ValueOf(before).FieldByIndex(field.Index).Interface()) {
			names = append(names, reflect.TypeOf(after).Name()+"."+field.Name)
		}
	}
	return names
}

func TestEveryFieldOfAnInstanceHasOneOwner(t *testing.T) {
	owners := map[string][]string{}
	for name := range strings.FieldsSeq("Name Objective Agents Jobs Cost CostLow CostHigh Resources Fuzzy") {
		owners["Instance."+name] = []string{"the base"}
	}
	for name := range strings.FieldsSeq("Name Demand Capacity CapacityLow CapacityHigh") {
		owners["Resource."+name] = []string{"the base"}
	}
	for _, rule := range gap.Rules() {
		in := rota()
		rule.Field().Add(in)
		owned := changedFields(rota().Resources[0], in.Resources[0])
		if owned == nil {
			owned = changedFields(*rota(), *in)
		}
		if owned == nil {
			t.Errorf("%s own no field", rule.Name())
		}
		for _, name := range owned {
			owners[name] = append(owners[name], rule.Name())
		}
	}
	for _, holder := range []reflect.Type{reflect.TypeFor[gap.Instance](), reflect.TypeFor[gap.Resource]()} {
		for field := range holder.Fields() {
			if name := holder.Name() + "." + field.Name; len(owners[name]) != 1 {
				t.Errorf("%s is owned by %q", name, owners[name])
			}
		}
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
		if field.Scope == gap.ByGroup {
			field.SetGroups(in, [][]int{{4, 0, 2}, {2, len(in.Jobs) - 2}, {1}, {len(in.Jobs) - 1, 1}})
		}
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
	if field.Scope == gap.ByResource {
		return field.Get(original, e.agents[i], j)
	}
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

// wantedGroups returns the groups after the edit. A new job is in none, and an emptied group is gone.
func (e edit) wantedGroups(field *gap.Field, original *gap.Instance) (groups [][]int) {
	for _, group := range field.Groups(original) {
		var kept []int
		for _, j := range group {
			if now := slices.Index(e.jobs, j); now >= 0 {
				kept = append(kept, now)
			}
		}
		if kept != nil {
			groups = append(groups, kept)
		}
	}
	return groups
}

// expect holds a field of the edited instance to the original's.
func (e edit) expect(t *testing.T, field *gap.Field, original, in *gap.Instance) {
	t.Helper()
	if field.Scope == gap.ByGroup {
		if got, want := field.Groups(in), e.wantedGroups(field, original); !reflect.DeepEqual(got, want) {
			t.Fatalf("jobs %v: %s is %v, want %v", e.jobs, field.Key, got, want)
		}
	}
	agents, jobs := field.Size(in)
	for i := range agents {
		for j := range jobs {
			if got, want := field.Get(in, i, j), e.wantedValue(field, original, i, j); got != want {
				t.Fatalf("agents %v, jobs %v: %s has %v at %d, %d, want %v",
					e.agents, e.jobs, field.Key, got, i, j, want)
			}
		}
	}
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
			e.expect(t, rule.Field(), original, in)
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
