package format_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/format/workbook"
	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

// tableNames survive in every format that has names.
var tableNames = []string{
	"", "", "Ada", "ada", "Van", "Van #2", "#1", "東京", "Agent 9", "Job 9", " padded",
	"O'Neil, \"Jo\"", `"quoted"`, "'quoted", "'", "a;b", "a|b", "a\tb", "two\nlines", "two\n\nparagraphs", "<b>", "{",
	"=1+1", "@home", "12", "2", "007", "-3", "1,5", "[1 2 3]", "x", "none", "any", "null", "param c := 1",
	"Capacity", "Spare capacity", "Total", "Size", "Job", "Agent", "Cost",
	"Max jobs", "Pinned to", "Allowed", "Version",
	"Min", "Max", "min jobs", "Min boxes", "Max boxes",
	"Minimum", "Min hours", "Min Lee", "Fixed cost", "open", "unlimited", "Together", "Apart", "Jobs", "Reviewers",
}

// jsonNames adds the white space that tables trim or change.
var jsonNames = append([]string{" ", "padded ", "two\r\nlines", "\ufeffmark", "\x00", "```"}, tableNames...)

// awkward returns a tiny instance of any model, with names drawn from a list so that many are equal.
func awkward(seed uint64, names []string) *gap.Instance {
	in := testkit.Tiny(seed)
	if seed%4 == 0 {
		in = testkit.TinyFuzzy(seed, gap.MaxMin)
	}
	r := random.New(seed)
	pool := make([]string, r.Between(1, 12))
	for at := range pool {
		pool[at] = names[r.Below(len(names))]
	}
	draw := func() string { return pool[r.Below(len(pool))] }
	in.Name = draw()
	for _, list := range [][]string{in.Agents, in.Jobs} {
		for at := range list {
			list[at] = draw()
		}
	}
	for k := range in.Resources {
		in.Resources[k].Name = draw()
	}
	for j := range in.Jobs {
		if r.Below(4) == 0 {
			in.TogglePin(r.Below(len(in.Agents)), j)
		}
	}
	if in.MaxJobs != nil && r.Below(2) == 0 {
		in.MaxJobs[r.Below(len(in.Agents))] = gap.NoJobLimit
	}
	if seed%2 == 1 {
		addPlannersRules(r, in)
	}
	return in
}

// addPlannersRules adds some of minimums, teams, opening costs and groups, also with values that ask nothing.
func addPlannersRules(r *random.Source, in *gap.Instance) {
	for _, rule := range []gap.Rule{
		gap.JobMinimumsRule, gap.ResourceMinimumsRule, gap.TeamsRule, gap.OpeningCostsRule,
		gap.TogetherRule, gap.ApartRule,
	} {
		field := rule.Field()
		if r.Below(2) == 0 || rule == gap.OpeningCostsRule && in.Objective == gap.MinMaxLoad {
			continue
		}
		agents, jobs := field.Size(in)
		for at := range agents * jobs {
			if r.Below(2) == 0 {
				field.Set(in, at/jobs, at%jobs, gap.WholeValue(r.Below(4)))
			}
		}
		for field.Scope == gap.ByGroup && r.Below(3) > 0 {
			group := make([]int, r.Between(1, len(in.Jobs)))
			first := r.Below(len(in.Jobs))
			for at := range group {
				group[at] = (first + at) % len(in.Jobs)
			}
			field.SetGroups(in, append(field.Groups(in), group))
		}
	}
	for _, resource := range in.Resources {
		if resource.Minimum != nil && r.Below(2) == 0 {
			resource.Capacity[r.Below(len(in.Agents))] = gap.Unlimited
		}
	}
}

// asInJSON returns what a file for people keeps of an instance: no cost of a forbidden pair.
func asInJSON(in *gap.Instance) *gap.Instance {
	in = in.Clone()
	for _, matrix := range []gap.Matrix{in.Cost, in.CostLow, in.CostHigh} {
		for i, row := range matrix {
			for j := range row {
				if !in.Allows(i, j) {
					row[j] = 0
				}
			}
		}
	}
	if in.CostLow != nil && in.ForbiddenPairs() == len(in.Agents)*len(in.Jobs) {
		in.CostLow, in.CostHigh = nil, nil
	}
	return in
}

// asInTables returns what tables keep. They also drop flat triangles, rules by agent that ask nothing,
// and the space around the title and the resources' names.
func asInTables(in *gap.Instance) *gap.Instance {
	in = asInJSON(in)
	in.Name = strings.TrimSpace(in.Name)
	if reflect.DeepEqual(in.CostLow, in.CostHigh) {
		in.CostLow, in.CostHigh = nil, nil
	}
	for k := range in.Resources {
		resource := &in.Resources[k]
		resource.Name = strings.TrimSpace(resource.Name)
		if slices.Equal(resource.CapacityLow, resource.CapacityHigh) {
			resource.CapacityLow, resource.CapacityHigh = nil, nil
		}
	}
	for _, rule := range in.Rules() {
		if field := rule.Field(); field.Scope == gap.ByAgent && field.Count(in) == 0 {
			field.Remove(in)
		}
	}
	return in
}

// differences lists the fields in which two instances differ.
func differences(got, want *gap.Instance) string {
	var lines []string
	for field, gotValue := range reflect.ValueOf(*got).Fields() {
		wantValue := reflect.ValueOf(*want).FieldByIndex(field.Index)
		if !reflect.DeepEqual(gotValue.Interface(), wantValue.Interface()) {
			lines = append(lines, fmt.Sprintf("%s is %#v, want %#v", field.Name, gotValue, wantValue))
		}
	}
	return strings.Join(lines, "\n")
}

func mustWrite(t *testing.T, in *gap.Instance, kind format.Kind) string {
	t.Helper()
	data, _, err := format.Write(in, kind)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func throughWorkbook(t *testing.T, rows [][]string, nameColumns int) []format.Part {
	t.Helper()
	data, err := workbook.Write("Sheet", rows, nameColumns)
	if err != nil {
		t.Fatal(err)
	}
	parts, err := workbook.Read(data)
	if err != nil {
		t.Fatal(err)
	}
	return parts
}

func viaWorkbook(t *testing.T, in *gap.Instance) *gap.Instance {
	t.Helper()
	document, err := format.ReadParts(throughWorkbook(t, format.InstanceRows(in), 1), nil)
	if err != nil {
		t.Fatalf("%v\n%s", err, mustWrite(t, in, format.CSV))
	}
	return document.Entries[0].Instance
}

func TestSnapshotsLoseNothing(t *testing.T) {
	for seed := range uint64(1500) {
		in := awkward(seed, jsonNames)
		if seed%5 == 0 && in.Objective != gap.MinMaxLoad {
			for _, rule := range gap.Rules() {
				rule.Field().Add(in)
			}
		}
		snapshot := format.Snapshot(in)
		if diff := differences(mustRead(t, snapshot, nil), in); diff != "" {
			t.Fatalf("seed %d: %s\n%s", seed, diff, snapshot)
		}
	}
}

func TestJSONReadsBackFieldByField(t *testing.T) {
	for seed := range uint64(3000) {
		in := awkward(seed, jsonNames)
		text := mustWrite(t, in, format.JSON)
		if diff := differences(mustRead(t, text, nil), asInJSON(in)); diff != "" {
			t.Fatalf("seed %d: %s\n%s", seed, diff, text)
		}
	}
}

func TestCSVReadsBackFieldByField(t *testing.T) {
	for seed := range uint64(3000) {
		in := awkward(seed, tableNames)
		text := mustWrite(t, in, format.CSV)
		if diff := differences(mustRead(t, text, nil), asInTables(in)); diff != "" {
			t.Fatalf("seed %d: %s\n%s", seed, diff, text)
		}
	}
}

func TestWorkbooksReadBackFieldByField(t *testing.T) {
	for seed := range uint64(150) {
		in := awkward(seed, tableNames)
		if diff := differences(viaWorkbook(t, in), asInTables(in)); diff != "" {
			t.Fatalf("seed %d: %s\n%s", seed, diff, mustWrite(t, in, format.CSV))
		}
	}
}

func TestORLibraryTextReadsBackWithoutNames(t *testing.T) {
	written := 0
	for seed := range uint64(3000) {
		in := testkit.Tiny(seed)
		data, notes, err := format.Write(in, format.ORLibrary)
		if err != nil && strings.Contains(err.Error(), "cannot hold") {
			continue
		}
		written++
		back := mustRead(t, string(data), format.Answers{"objective": string(in.Objective)})
		if diff := differences(back, in); diff != "" || len(notes) == 0 {
			t.Fatalf("seed %d: %s, with the notes %q\n%s", seed, diff, notes, data)
		}
	}
	if written < 100 {
		t.Errorf("only %d instances could be written", written)
	}
}

func TestAssignmentsReadBackOnTheSameAgents(t *testing.T) {
	for seed := range uint64(1000) {
		in := awkward(seed, append([]string{" ", "padded "}, tableNames...))
		r := random.New(seed)
		teams := make(gap.Teams, len(in.Jobs))
		for j := range teams {
			first := r.Below(len(in.Agents))
			for at := range r.Between(0, in.Places(j)) {
				teams[j] = append(teams[j], (first+at)%len(in.Agents))
			}
		}
		assignment := in.ByPlace(teams)
		rows := format.AssignmentRows(in, assignment)
		parts := []format.Part{{Text: string(format.WriteRows(rows, ','))}}
		if seed%7 == 0 {
			parts = append(parts, throughWorkbook(t, rows, 2)...)
		}
		for _, part := range parts {
			if back, err := format.ReadAssignment(in, part); err != nil || !slices.Equal(back, assignment) {
				t.Fatalf("seed %d: %v comes back as %v, %v\n%q", seed, assignment, back, err, part)
			}
		}
	}
}
