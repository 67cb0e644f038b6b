package format_test

import (
	"encoding/json"
	"os"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

func addFuzzSeeds(f *testing.F) {
	var expected map[string]any
	data, _ := os.ReadFile("testdata/cases/expected.json")
	if err := json.Unmarshal(data, &expected); err != nil {
		f.Fatal(err)
	}
	for name := range expected {
		data, _ := os.ReadFile("testdata/cases/" + name)
		f.Add(data)
	}
	for _, text := range []string{
		blocks,
		twoSams,
		"| Cost | A |\n|---|---|\n| Ada | 1 |",
		holmbergFile,
		warehousesFile,
		blocks + "\nAgent,Min hours,Min jobs,Fixed cost\nAda,1,1,open\nBjörn,2,0,3\n" +
			"\nJob,Agents needed,Apart\nA,2,a\nB,1,a",
		named + "\nTogether,Audit,Desk\n\nApart\nGroup,Job\na,Audit\na,Desk\n\nApart,a,b\nAudit,1,0\nDesk,1,1",
		"2 1 1 2 3 4 5 6",
		"param : c a := 1 1 4 2; param w := [x,*] A 2;",
		"Fuzzy,max-min,1\nCost,A,Max jobs\nAda,[1 2 3],1\n\nJob,Pinned\nA,Ada",
	} {
		f.Add([]byte(text))
	}
}

func FuzzRead(f *testing.F) {
	addFuzzSeeds(f)
	everyAnswer := format.Answers{
		"rows": "jobs", "max-jobs": "2", "cost-table": "1", "capacity-of": "cost", "decimal": "comma",
		"layout": "holmberg", "capacity": "9",
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, answers := range []format.Answers{nil, everyAnswer} {
			document, err := format.Read(data, answers)
			if err != nil {
				continue
			}
			in := document.Entries[0].Instance
			written := mustWrite(t, in, format.JSON)
			if numbersOf(mustRead(t, written, nil)) != numbersOf(in) {
				t.Errorf("the instance changes on its way through JSON:\n%s", written)
			}
			snapshot := format.Snapshot(in)
			if numbersOf(mustRead(t, snapshot, nil)) != numbersOf(in) {
				t.Errorf("the instance changes on its way through a snapshot:\n%s", snapshot)
			}
		}
		assignment, err := format.ReadAssignment(gap.New(2, 2), format.Part{Text: string(data)})
		if err == nil && assignment == nil {
			t.Error("neither an assignment nor an error")
		}
	})
}
