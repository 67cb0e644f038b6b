package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// useRule gives an instance of two agents and three jobs one value of a rule.
func useRule(in *gap.Instance, field *gap.Field) {
	switch {
	case field.Scope == gap.ByGroup:
		field.SetGroups(in, [][]int{{2, 0}})
	case field.Scope == gap.ByResource:
		field.Set(in, 1, 0, gap.WholeValue(2))
	case field.Kind == gap.FlagValue || field.Kind == gap.AgentValue:
		field.Set(in, 1, 2, gap.WholeValue(0))
	default:
		field.Set(in, 1, 2, gap.WholeValue(2))
	}
}

func TestEveryKindWritesEveryRuleOrRefusesItByName(t *testing.T) {
	writeOnly := []format.Kind{format.LP, format.MPS}
	for _, rule := range gap.Rules() {
		without := mustRead(t, plain, nil)
		in := without.Clone()
		useRule(in, rule.Field())
		for _, kind := range format.Kinds() {
			data, _, err := format.Write(in, kind)
			switch {
			case err != nil:
				if !strings.Contains(err.Error(), rule.Name()) {
					t.Errorf("%s refuses %s with %q", kind, rule.Name(), err)
				}
			case string(data) == mustWrite(t, without, kind):
				t.Errorf("%s drops %s", kind, rule.Name())
			case !slices.Contains(writeOnly, kind):
				if diff := differences(mustRead(t, string(data), nil), asInJSON(in)); diff != "" {
					t.Errorf("%s with %s: %s", kind, rule.Name(), diff)
				}
			}
		}
		if diff := differences(viaWorkbook(t, in), asInJSON(in)); diff != "" {
			t.Errorf("a workbook with %s: %s", rule.Name(), diff)
		}
		if diff := differences(mustRead(t, format.Snapshot(in), nil), in); diff != "" {
			t.Errorf("a snapshot with %s: %s", rule.Name(), diff)
		}
		if (&format.Entry{Instance: in}).Summary() == (&format.Entry{Instance: without}).Summary() {
			t.Errorf("the summary drops %s", rule.Name())
		}
	}
}

func TestNoJobLimitStaysNoLimit(t *testing.T) {
	fromJSON := mustRead(t, `{"cost":[[1,2],[3,4]],"maxJobs":[null,0]}`, nil)
	for name, in := range map[string]*gap.Instance{
		"null":             fromJSON,
		"any":              mustRead(t, "Cost,A,B,Max jobs\nAda,1,2,any\nBen,3,4,0", nil),
		"an empty cell":    mustRead(t, "Cost,A,B,Max jobs\nAda,1,2,\nBen,3,4,0", nil),
		"written JSON":     mustRead(t, mustWrite(t, fromJSON, format.JSON), nil),
		"written CSV":      mustRead(t, mustWrite(t, fromJSON, format.CSV), nil),
		"written workbook": viaWorkbook(t, fromJSON),
	} {
		in = in.Clone()
		in.AddJob()
		checked, err := gap.Check(in, gap.Assignment{0, 0, 0})
		if err != nil || !checked.Feasible() || !slices.Equal(in.MaxJobs, []int{gap.NoJobLimit, 0}) {
			t.Errorf("%s: the limits are %v, with %+v, %v", name, in.MaxJobs, checked, err)
		}
	}
	for kind, want := range map[format.Kind]string{format.JSON: `"maxJobs": [null,0]`, format.CSV: "Agent 1,any\n"} {
		if text := mustWrite(t, fromJSON, kind); !strings.Contains(text, want) {
			t.Errorf("%s lacks %q:\n%s", kind, want, text)
		}
	}
	for _, kind := range []format.Kind{format.LP, format.MPS} {
		text := mustWrite(t, fromJSON, kind)
		if strings.Contains(text, "limit_1") || !strings.Contains(text, "limit_2") {
			t.Errorf("%s should limit the second agent alone:\n%s", kind, text)
		}
	}
}

func TestJobLimitPhrases(t *testing.T) {
	for title, isJobLimit := range map[string]bool{
		"Max jobs":           true,
		"Maximum tasks":      true,
		"Job limit":          true,
		"Job capacity limit": true,
		"maxJobs":            true,
		"Max job capacity":   false,
		"Max hours":          false,
	} {
		in := mustRead(t, costs+"\nAgent,"+title+"\nAda,1\nBjörn,2", format.Answers{"capacity-of": "cost"})
		if (in.MaxJobs != nil) != isJobLimit {
			t.Errorf("%q gives the job limits %v", title, in.MaxJobs)
		}
	}
}

const twoSams = "Cost,A,B\nSam,1,2\nSam,30,40\n\nAgent,Max jobs\nSam,2\nSam,2\n\nJob,Pinned to\nA,Sam\nB,Sam\n"

func TestAPinComesBackOnItsOwnAgentAmongEqualNames(t *testing.T) {
	in := mustRead(t, `{"agents":["Van","Van"],"cost":[[1,2],[30,40]],"maxJobs":2,"pinned":[0,1]}`, nil)
	for name, back := range map[string]*gap.Instance{
		"CSV":      mustRead(t, mustWrite(t, in, format.CSV), nil),
		"workbook": viaWorkbook(t, in),
	} {
		if !slices.Equal(back.Pinned, in.Pinned) {
			t.Errorf("%s gives the pins %v", name, back.Pinned)
		}
	}
}

func TestANameOfTwoAgentsIsAnError(t *testing.T) {
	const want = `"Sam" is the name of 2 agents: add the number of the one you mean, as in "Sam #1" or "Sam #2"`
	if _, err := format.ReadText(twoSams, nil); err == nil || err.Error() != "line 10, column 2: "+want {
		t.Errorf("a pin gives %v", err)
	}
	in := mustRead(t, `{"agents":["Sam","Sam"],"jobs":["A"],"cost":[[1],[2]]}`, nil)
	if _, err := format.ReadAssignment(in, format.Part{Text: "A,Sam"}); err == nil || err.Error() != "row 1: "+want {
		t.Errorf("an assignment gives %v", err)
	}
}

func TestAVersionedFileWithAnAmbiguousPinOpensWithANote(t *testing.T) {
	document, err := format.ReadText("Version,1\n\n"+twoSams, nil)
	if err != nil {
		t.Fatal(err)
	}
	entry := document.Entries[0]
	notes := strings.Join(entry.Notes, "\n")
	if !slices.Equal(entry.Instance.Pinned, []int{1, 1}) || strings.Count(notes, `as in "Sam #1" or "Sam #2"`) != 1 {
		t.Errorf("the pins are %v, with the notes\n%s", entry.Instance.Pinned, notes)
	}
}

func TestJSONHoldsEachRuleInItsShortForms(t *testing.T) {
	in := mustRead(t, `{"cost":[[1,2,3],[4,5,6]],"minJobs":1,"agentsPerJob":[2,null,0],"openCost":[null,-1.5],`+
		`"together":[[2,0]],"apart":[[0,1],[]],"resources":[{"demand":[1,1,1],"minimum":[2,null]}]}`, nil)
	r := in.Resources[0]
	got := fmt.Sprint(in.MinJobs, in.AgentsPerJob, in.OpenCost, in.Together, in.Apart, r.Minimum)
	if want := "[1 1] [2 1 0] [<nil> -1.5] [[2 0]] [[0 1] []] [2 0]"; got != want || r.Capacity[1] != gap.Unlimited {
		t.Errorf("got %s and the capacities %v, want %s", got, r.Capacity, want)
	}
}

func TestBadRulesInJSONAreNamed(t *testing.T) {
	for fields, want := range map[string]string{
		`"minJobs":1.5`:                                  "minJobs is 1.5, but must be a whole number",
		`"agentsPerJob":[1,2]`:                           "agentsPerJob has 2 values, but needs one per job: 3",
		`"openCost":[1,2,3]`:                             "openCost has 3 values, but needs one per agent: 2",
		`"together":[0,1]`:                               "group 1 of together",
		`"apart":[[0,null]]`:                             "group 1 of apart must list jobs by their indices",
		`"apart":[[0],[1,3]]`:                            "group 2 of apart has job 3",
		`"resources":[{"demand":1,"minimum":[1,2,3]}]`:   "the minimum of Resource 1 has 3 values",
		`"resources":[{"demand":1,"capacity":[1,null]}]`: "every agent needs one",
	} {
		_, err := format.ReadText(`{"cost":[[1,2,3],[4,5,6]],`+fields+"}", nil)
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s gives %v, want %s", fields, err, want)
		}
	}
}

func TestORLibraryTextRefusesAnUnlimitedCapacity(t *testing.T) {
	in := mustRead(t, `{"cost":[[1]],"resources":[{"demand":1,"minimum":0}]}`, nil)
	if _, _, err := format.Write(in, format.ORLibrary); !strings.Contains(fmt.Sprint(err), "unlimited capacities") {
		t.Errorf("got %v", err)
	}
}
