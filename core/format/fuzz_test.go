package format_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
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

// checkRead holds whatever is read to being an instance that survives being written.
func checkRead(t *testing.T, data []byte, answers format.Answers) {
	document, err := format.Read(data, answers)
	if err != nil {
		return
	}
	entry := document.Entries[0]
	in := entry.Instance
	for _, written := range []string{mustWrite(t, in, format.JSON), format.Snapshot(in)} {
		if numbersOf(mustRead(t, written, nil)) != numbersOf(in) {
			t.Errorf("the instance changes on its way through JSON:\n%s", written)
		}
	}
	if entry.Sentence() == "" {
		t.Error("there is no sentence")
	}
}

// fuzzKind starts from the cases and the programs that have one of some texts.
func fuzzKind(f *testing.F, marks ...string) {
	texts := slices.Collect(maps.Values(programs))
	paths, _ := filepath.Glob("testdata/cases/field/*")
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		texts = append(texts, string(data))
	}
	for _, text := range texts {
		if slices.ContainsFunc(marks, func(mark string) bool { return strings.Contains(text, mark) }) {
			f.Add([]byte(text))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkRead(t, data, nil) })
}

func FuzzLiterals(f *testing.F) { fuzzKind(f, "= [", "<- ", "[[", "= {") }
func FuzzMathProg(f *testing.F) { fuzzKind(f, "param ") }
func FuzzGAMS(f *testing.F)     { fuzzKind(f, "Table ", "TABLE ") }
func FuzzLINGO(f *testing.F)    { fuzzKind(f, "endsets", "ENDSETS") }
func FuzzLaTeX(f *testing.F)    { fuzzKind(f, `\begin`) }
func FuzzMachines(f *testing.F) { fuzzKind(f, "7 3\n3\n") }

// FuzzMapping gives the parts of tables roles from their menus, two bytes for each.
func FuzzMapping(f *testing.F) {
	for _, text := range slices.Concat(slices.Collect(maps.Values(rankings)), slices.Collect(maps.Values(pairLists)),
		[]string{polish, blocks, programs["dictionaries"], "Item,Weight,Value\nA,0:20,7%\n\nBag,Capacity\nRed,\"5\""}) {
		f.Add(text, []byte{})
		f.Add(text, []byte{3, 2, 4, 9})
	}
	f.Fuzz(func(t *testing.T, text string, picks []byte) {
		answers := format.Answers{"capacity": "2"}
		for pick := range slices.Chunk(picks[:min(len(picks)&^1, 12)], 2) {
			mapping := inspect(text, answers).Mapping
			if mapping == nil {
				break
			}
			table := mapping.Tables[int(pick[0]/16)%len(mapping.Tables)]
			parts := slices.Collect(table.Parts())
			part := parts[int(pick[0]%16)%len(parts)]
			menu := mapping.Menus().For(table, part)
			answers[part.Setting()] = string(menu[int(pick[1])%len(menu)])
		}
		checkRead(t, []byte(text), answers)
	})
}

func FuzzRead(f *testing.F) {
	addFuzzSeeds(f)
	everyAnswer := format.Answers{
		"rows": "jobs", "max-jobs": "2", "cost-table": "1", "capacity-of": "cost", "decimal": "comma",
		"layout": "holmberg", "capacity": "9",
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		checkRead(t, data, nil)
		checkRead(t, data, everyAnswer)
		assignment, err := format.ReadAssignment(gap.New(2, 2), format.Part{Text: string(data)})
		if err == nil && assignment == nil {
			t.Error("neither an assignment nor an error")
		}
	})
}
