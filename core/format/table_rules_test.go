package format_test

import (
	"fmt"
	"strings"
	"testing"

	"gaplab/core/format"
)

const (
	costsJSON = `"cost":[[4,2.5,1000],[3,6,5]]`
	hoursJSON = `"demand":[[2,3,4],[3,3,2]]`
	// named has jobs that no label could be taken for.
	named = "Cost,Audit,Backup,Desk,Max jobs\nAda,4,2.5,1000,2\nBjörn,3,6,5,2\n"
)

// expectTables checks that each text holds the costs of the usual instance, and the given fields.
func expectTables(t *testing.T, fields string, answers format.Answers, texts ...string) {
	t.Helper()
	want := numbersOf(mustRead(t, "{"+costsJSON+","+fields+"}", nil))
	for _, text := range texts {
		document, err := format.ReadText(text, answers)
		if err != nil {
			t.Errorf("%v\n%s", err, text)
		} else if got := numbersOf(document.Entries[0].Instance); got != want {
			t.Errorf("got  %s\nwant %s\n%s", got, want, text)
		}
	}
}

// withTitles returns a text for each title, in place of its %s.
func withTitles(text string, titles ...string) (texts []string) {
	for _, title := range titles {
		texts = append(texts, fmt.Sprintf(text, title))
	}
	return texts
}

func TestJobMinimumsInTables(t *testing.T) {
	titles := []string{
		"Min jobs", "minJobs", "min_tasks", "Min. papers", "Minimum number of jobs", "Min shifts", "Jobs (min)",
		"At least", "Minimum", "Min people", "Min students",
	}
	expectTables(t, `"minJobs":[1,2]`, nil, withTitles(costs+"\nAgent,%s\nAda,1\nBjörn,2", titles...)...)
	expectTables(t, `"minJobs":[1,2],"maxJobs":3`, nil,
		withTitles("Cost,A,B,C,%s,Max jobs\nAda,4,2.5,1000,1,3\nBjörn,3,6,5,2,3", titles...)...)
	expectTables(t, `"minJobs":[1,2],"maxJobs":3`, format.Answers{"capacity-of": "jobs"},
		costs+"\nWorkshop,Min students,Max students\nAda,1,3\nBjörn,2,3",
		"Cost,A,B,C,Min Students,Max Students\nAda,4,2.5,1000,1,3\nBjörn,3,6,5,2,3",
		"Cost,A,B,C,Min,Max\nAda,4,2.5,1000,1,3\nBjörn,3,6,5,2,3",
		costs+"\nWorkshop,Min,Max\nAda,1,3\nBjörn,2,3",
		costs+"\nWorkshop,Minimum,Capacity\nAda,1,3\nBjörn,2,3")
	expectTables(t, `"minJobs":[0,2],"resources":[{`+hoursJSON+`,"capacity":[5,6]}]`, nil,
		costs+"\n"+hours+"\nAgent,Min shifts,Max hours\nAda,-,5\nBjörn,2,6")
}

func TestAMinimumIsNeverACapacity(t *testing.T) {
	titles := []string{
		"Min hours", "Minimum hours", "Hours (min)", "hours_min", "Minimum", "Minimum: Hours", "Min capacity",
		"Hours at least", "Min time", "Lower bound", "Minimum order", "MinHours", "Min hours per week",
	}
	expectTables(t, `"resources":[{`+hoursJSON+`,"minimum":[4,3]}]`, nil,
		withTitles(costs+"\n"+hours+"\nAgent,%s\nAda,4\nBjörn,3", titles...)...)
	const both = `"resources":[{` + hoursJSON + `,"minimum":[4,3],"capacity":[5,6]}]`
	for _, layout := range []string{
		costs + "\n" + hours + "\nAgent,%s,Capacity\nAda,4,5\nBjörn,3,6",
		costs + "\nHours,A,B,C,Max hours,%s\nAda,2,3,4,5,4\nBjörn,3,3,2,6,3",
		blocks + "\n%s\nAda,4\nBjörn,3",
		"Agent,Job,Cost,Hours,%s,Capacity\nAda,A,4,2,4,5\nAda,B,2.5,3,4,5\nAda,C,1000,4,4,5\n" +
			"Björn,A,3,3,3,6\nBjörn,B,6,3,3,6\nBjörn,C,5,2,3,6",
	} {
		expectTables(t, both, nil, withTitles(layout, titles...)...)
	}
	expectTables(t, both, nil,
		costs+"\n"+hours+"\nAgent,Min,Max\nAda,4,5\nBjörn,3,6",
		costs+"\n"+hours+"\nAgent,Load min,Load max\nAda,4,5\nBjörn,3,6",
		costs+"\n"+hours+"\nAgent,Ada,Björn\nMin hours,4,3\nMax hours,5,6")
	expectTables(t, `"resources":[{`+hoursJSON+`,"minimum":[4,0],"capacity":[null,6]}]`, nil,
		costs+"\n"+hours+"\nAgent,Min hours,Max hours\nAda,4,unlimited\nBjörn,,6")
	expectTables(t, `"resources":[{`+hoursJSON+`,"minimum":[4,3]},{"demand":[1,2,3],"capacity":9}]`, nil,
		costs+"\n"+hours+"\nJob,Weight\nA,1\nB,2\nC,3\n\nAgent,Max weight,Min hours\nAda,9,4\nBjörn,9,3")
}

func TestTitlesThatOnlyLookLikeRulesKeepTheirMeaning(t *testing.T) {
	const fields = `"resources":[{` + hoursJSON + `,"capacity":[5,6]}]`
	expectTables(t, fields, nil,
		strings.Replace(blocks, "Cost", "Setup cost", 1),
		strings.Replace(blocks, "Cost", "Minimum cost", 1),
		strings.Replace(blocks, "Hours", "Minimum time", 1),
		strings.NewReplacer("Hours", "Time (min)", "Capacity", "Capacity (min)").Replace(blocks),
		strings.NewReplacer("Hours", "time_min", "Capacity", "available_min").Replace(blocks),
		strings.NewReplacer("Ada", "Min Lee", "Björn", "Min").Replace(blocks),
		strings.NewReplacer("Hours", "Demand: Lower deck", "Capacity", "Capacity: Lower deck").Replace(blocks),
		"Working together\n\n"+blocks)
	expectTables(t, `"resources":[{"demand":[2,3,4],"capacity":[5,6]}]`, nil,
		costs+"\nJob,Min hours\nA,2\nB,3\nC,4\n\n"+limits,
		costs+"\nJob,People needed\nA,2\nB,3\nC,4\n\nTeam,People available\nAda,5\nBjörn,6")
}

func TestTeamsInTables(t *testing.T) {
	const fields = `"maxJobs":3,"agentsPerJob":[2,1,2]`
	const limited = "Cost,A,B,C,Max jobs\nAda,4,2.5,1000,3\nBjörn,3,6,5,3\n"
	titles := []string{
		"Agents per job", "Agents needed", "Reviewers needed", "Reviewers per paper", "Number of reviewers",
		"Reviews required", "Staff needed", "Nurses per shift", "Team size",
	}
	expectTables(t, fields, nil, withTitles(limited+"\nPaper,%s\nA,2\nB,1\nC,2", append(titles, "Reviewers")...)...)
	expectTables(t, fields, nil, withTitles(limited+"%s,2,,2", titles...)...)
	expectTables(t, fields, nil,
		withTitles("Job,Ada,Björn,%s\nA,4,3,2\nB,2.5,6,1\nC,1000,5,2\nMax jobs,3,3", titles...)...)
	expectTables(t, fields, nil, withTitles("Agent,Job,Cost,Max jobs,%s\nAda,A,4,3,2\nAda,B,2.5,3,1\n"+
		"Ada,C,1000,3,2\nBjörn,A,3,3,2\nBjörn,B,6,3,1\nBjörn,C,5,3,2", titles...)...)
	expectTables(t, fields, format.Answers{"capacity-of": "jobs"},
		costs+"\nShift,Nurses needed\nA,2\nB,1\nC,2\n\nNurse,Capacity\nAda,3\nBjörn,3")
	expectTables(t, `"maxJobs":3,"agentsPerJob":2`, nil, limited+"\nReviewers per paper,2")
	expectTables(t, `"agentsPerJob":[2,1,2],"resources":[{"demand":[2,3,4],"capacity":[5,6]}]`, nil,
		costs+"\nJob,Hours,Staff needed\nA,2,2\nB,3,1\nC,4,2\n\n"+limits)
}

func TestOpeningCostsInTables(t *testing.T) {
	titles := []string{
		"Opening cost", "Fixed cost", "Fixed costs (€)", "Set-up cost", "Cost to open", "fixed_charge", "FixedCost",
		"Annual fixed cost", "Cost if used",
	}
	const fields = `"openCost":[140,0],"resources":[{"demand":[2,3,4],"capacity":[5,6]}]`
	for _, layout := range []string{
		costs + "\nSize,2,3,4\n\nDepot,Capacity,%s\nAda,5,140\nBjörn,6,0",
		",A,B,C,%s,Capacity\nAda,4,2.5,1000,140,5\nBjörn,3,6,5,0,6\nSize,2,3,4",
		"Customer,Ada,Björn,Demand\nA,4,3,2\nB,2.5,6,3\nC,1000,5,4\nCapacity,5,6\n%s,140,0",
		costs + "\n%s,140,0\n\nJob,Size\nA,2\nB,3\nC,4\n\n" + limits,
		costs + "\nSize,2,3,4\n\n" + limits + "\n%s\nAda,140\nBjörn,0",
		"Depot,Customer,Cost,Demand,Capacity,%s\nAda,A,4,2,5,140\nAda,B,2.5,3,5,140\nAda,C,1000,4,5,140\n" +
			"Björn,A,3,2,6,0\nBjörn,B,6,3,6,0\nBjörn,C,5,4,6,0",
	} {
		expectTables(t, fields, nil, withTitles(layout, titles...)...)
	}
	expectTables(t, fields, nil,
		"c = [|4,2.5,1000|3,6,5|]; demand = [2,3,4]; capacity = [5,6]; fixed_cost = [140,0];")
	expectTables(t, `"openCost":[null,-2]`, nil,
		costs+"\nAgent,Fixed running cost\nAda,\nBjörn,-2",
		costs+"\nAgent,Fixed cost\nAda,\nBjörn,-2", costs+"\nAgent,Max jobs,Opening cost\nAda,any,open\nBjörn,any,-2")
}

func TestGroupsInTables(t *testing.T) {
	forms := []string{
		"\n%[1]s,Audit,Backup\n%[1]s,backup,Desk",
		"%[1]s,Audit,Backup\n%[1]s,Backup,Desk",
		"\n%s\nAudit,Backup\nBackup,Desk",
		"\nKeep %s\n\nAudit,Backup\n\nBackup,Desk",
		"\n%s\nJob 1,Job 2\nAudit,Backup\nBackup,Desk",
		"\n%s\nAudit; Backup\nBackup; Desk",
		"\n%s\nMorning,Audit,Backup\nNoon,Backup,Desk",
		"\n%s\nGroup,Job\nMorning,Audit\nMorning,Backup\nNoon,Backup\nNoon,Desk",
		"\n%s\nJob,Group\nAudit,1\nBackup,1\nBackup,2\nDesk,2",
		"\nJob,%s\nAudit,a\nBackup,a; b\nDesk,B",
		"\nJob,%s group\nAudit,1\nBackup,\"1, 2\"\nDesk,2",
		"\nJob,%[1]s 1,%[1]s 2\nAudit,x,\nBackup,x,x\nDesk,,x",
		"\nJob,%[1]s 1,%[1]s 2\nAudit,1,0\nBackup,1,1\nDesk,0,1",
		"%[1]s,a,a,\n%[1]s,,a,a",
		"\nJob,%s with\nAudit,Backup\nBackup,Audit; Desk",
		"\nJob,%s\nAudit,Backup\nDesk,Backup",
		"\n%s,Morning,Noon\nAudit,1,0\nBackup,1,1\nDesk,0,1",
		"\n%s\nJob,Morning,Noon\nAudit,✓,\nBackup,✓,✓\nDesk,,✓",
		"\n%s,Audit,Backup,Desk\nAudit,0,1,0\nBackup,1,0,1\nDesk,0,1,0",
		"\n%s\n,Audit,Backup,Desk\nMorning,x,x,\nNoon,,x,x",
	}
	for _, key := range []string{"together", "apart"} {
		for _, form := range forms {
			expectTables(t, `"maxJobs":2,"`+key+`":[[0,1],[1,2]]`, nil, named+fmt.Sprintf(form, key))
		}
	}
	expectTables(t, `"maxJobs":2,"together":[[0,1]],"apart":[[1,2]]`, nil,
		named+"\nJob,Same agent,Different agents\nAudit,a,-\nBackup,a,b\nDesk,,b",
		named+"\nJob,Together,Apart,Remark\nAudit,a,,new\nBackup,a,b,\nDesk,,b,late",
		"Together\nAudit\nBackup\nNot together\nBackup,Desk\n"+named,
		"Job,Ada,Björn,Together,Apart\nAudit,4,3,a\nBackup,2.5,6,a,b\nDesk,1000,5,,b\nMax jobs,2,2")
	// Here the labels are also the names of jobs.
	expectTables(t, `"maxJobs":2,"together":[[0,2]]`, nil,
		strings.Replace(named, "Audit,Backup,Desk", "A,B,C", 1)+"\nJob,Together\nA,B\nB,\nC,B")
}

func TestDoubtfulGroupsAreNoted(t *testing.T) {
	for rows, want := range map[string]string{
		"Togther,Audit,Desk":                  `"Togther" (line 5, column 1) lists jobs, and is left aside`,
		"Conflicts\nAudit,Desk":               `"Audit" (line 6, column 1) lists jobs, and is left aside`,
		"Job,Apart\nAudit,red\nDesk,rde":      `only one job has the label "red"`,
		"Job,Apart\nAudit,0\nDesk,0":          "0 is taken to mean no group",
		"Job,Apart\nAudit,Desk\nBackup,Audit": "is taken to name other jobs",
	} {
		document, err := format.ReadText(named+"\n"+rows, nil)
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(document.Entries[0].Notes, " "); !strings.Contains(notes, want) {
			t.Errorf("got %s\nwant %s", notes, want)
		}
	}
}

func TestGroupsOnASheetOfTheirOwn(t *testing.T) {
	parts := []format.Part{{Name: "cost.csv", Text: named}, {Name: "Apart", Rows: [][]string{{"Audit", "Desk"}}}}
	joined, _ := format.JoinParts(parts)
	expectTables(t, `"maxJobs":2,"apart":[[0,2]]`, nil, joined)
	for range 2 {
		document, err := format.ReadParts(parts, nil)
		if err != nil || fmt.Sprint(document.Entries[0].Instance.Apart) != "[[0 2]]" {
			t.Fatalf("got %+v, %v", document, err)
		}
	}
}

func TestErrorsInRulesNameThePlaceAndTheCause(t *testing.T) {
	for text, want := range map[string]string{
		named + "\nTogether,Audit,Bakup":                       `line 5, column 3: "Bakup" is not one of the jobs`,
		named + "\nApart\nAudt,Backup,Desk":                    `line 6, column 1: "Audt" is not one of the jobs`,
		named + "\nApart\nAudit,Desk,audit":                    `line 6, column 3: "audit" is in its group twice`,
		named + "\nJob,Apart from\nAudit,Desk; Bakup":          `has "Bakup", which is not one of the jobs`,
		named + "\nJob,Agents needed\nAudit,1.5":               `"1.5" is not a whole number of agents`,
		named + "\nJob,Max staff\nAudit,2\nBackup,2\nDesk,1":   "a job needs an exact number of agents",
		blocks + "\nAgent,Min cost\nAda,1\nBjörn,2":            "does not say what it is the minimum of",
		named + "\nJob,Agents needed\nAudit,any":               `line 6, column 2: "any" is not a number`,
		named + "\nAgent,Min hours\nAda,1\nBjörn,2":            "What must reach a minimum?",
		blocks + "\nAgent,Min hours\nAda,-1\nBjörn,2":          `line 14, column 2: "-1" cannot be negative`,
		blocks + "\nAgent,Min pallets\nAda,1\nBjörn,2":         `call it "Min jobs", or name its resource`,
		blocks + "\nAgent,Fixed cost\nAda,a lot\nBjörn,2":      `line 14, column 2: "a lot" is not a number`,
		"Objective,min-max-load\n" + blocks + "\nFixed cost,1": "cannot be used with min-max-load",
	} {
		if _, err := format.ReadText(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}
