package format_test

import (
	"maps"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// layouts returns the same instance as tables of many forms.
func layouts() map[string]string {
	encoder := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	utf16, _ := encoder.String(strings.ReplaceAll(blocks, ",", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String(blocks)
	return map[string]string{
		"any order":             limits + "\n" + hours + "\n" + costs,
		"no empty rows":         costs + hours + limits,
		"empty rows everywhere": strings.ReplaceAll(blocks, "\n", "\n\n"),
		"padded by a sheet":     "Plan,,,,\n,,,,\n" + strings.ReplaceAll("\n"+blocks, "\n", ",\n,"),
		"UTF-16":                utf16,
		"Windows-1252":          windows,
		"BOM and CRLF":          "\ufeff" + strings.ReplaceAll(blocks, "\n", "\r\n"),
		"titles above": "COSTS (€)\n,A,B,C\nAda,4,2.5,1000\nBjörn,3,6,5\n\nHours needed\n,A,B,C\n" +
			"Ada,2,3,4\nBjörn,3,3,2\n\nCapacities\nAda,5\nBjörn,6",
		"titles only":            "Cost\n4,2.5,1000\n3,6,5\n\nDemand\n2,3,4\n3,3,2\n\nCapacity\n5,6",
		"titles only, broken up": "Cost\n4,2.5,1000\n\n3,6,5\n\nDemand\n2,3,4\n3,3,2\n\nCapacity\n5\n\n6",
		"names last in a list":   costs + "\n" + hours + "\nCapacity,Agent\n5,Ada\n6,Björn",
		"spaces":                 "cost\n4 2.5 1000\n3 6 5\nweight\n2 3 4\n3 3 2\ncapacity\n5 6",
		"European": "Cost;A;B;C\nAda;4 €;2,50 €;1.000,00 €\nBjörn;3;6;5\n\n" +
			strings.ReplaceAll(hours+"\n"+limits, ",", ";"),
		"dollars": strings.Replace(blocks, "2.5,1000", `$2.50,"$1,000"`, 1),
		"matched by name": costs + "\nHours, c , a , b\n BJÖRN ,2,3,3\nada,4,2,3\n\n" +
			"Worker,Hours available\nBjörn,6\nAda,5",
		"demands turned": costs + "\nHours,Ada,Björn\nA,2,3\nB,3,3\nC,4,2\n\nAgent,Ada,Björn\nCapacity,5,6",
		"all turned": "Cost,Ada,Björn\nA,4,3\nB,2.5,6\nC,1000,5\n\nHours,Ada,Björn\nA,2,3\nB,3,3\nC,4,2\n" +
			"\n" + limits,
		"numeric names": strings.NewReplacer("A,B,C", "101,102,103", "Ada", "7", "Björn", "9").Replace(blocks),
		"side by side": "Cost,A,B,C,,Hours,A,B,C,,Agent,Capacity\nAda,4,2.5,1000,,Ada,2,3,4,,Ada,5\n" +
			"Björn,3,6,5,,Björn,3,3,2,,Björn,6",
		"capacity column": costs + "\nHours,A,B,C,Capacity\nAda,2,3,4,5\nBjörn,3,3,2,6",
		"totals": "Cost,A,B,C,Total\nAda,4,2.5,1000,1006.5\nBjörn,3,6,5,14\nTotal,7,8.5,1005,\n\n" +
			hours + "\n" + limits,
		"jobs with role names": strings.ReplaceAll(blocks, "A,B,C", "Cost review,B,Time"),
		"pairs": "Hours,Task,Note,Worker,Price,Capacity\n2,A,ok,Ada,4,5\n3,B,,Ada,2.5,\n4,C,,Ada,1000,\n" +
			"3,A,,Björn,3,6\n3,B,,Björn,6,6\n2,C,,Björn,5,6",
		"pairs and capacities": "agent,job,cost,demand\n1,1,4,2\n1,2,2.5,3\n1,3,1000,4\n2,1,3,3\n2,2,6,3\n" +
			"2,3,5,2\n\nagent,capacity\n2,6\n1,5",
		"Markdown": "# Plan\n\n## Cost\n\n| | A | B | C |\n|---|--:|--:|--:|\n" +
			"| **Ada** | 4 | 2.5 | 1,000 |\n| Björn | 3 | 6 | 5 |\n\n## Demand\n\n| Agent | A | B | C |\n" +
			"|-|-|-|-|\n| Ada | 2 | 3 | 4 |\n| Björn | 3 | 3 | 2 |\n\n" +
			"Agent | Capacity\n:-- | --:\nAda | 5\nBjörn | 6",
	}
}

// otherFormats holds the same instance in the formats that are not tables.
var otherFormats = map[string]string{
	"OR-Library":          "2 3\n4 2.5\n1000 3 6 5 2 3 4\t3 3 2\n5 6",
	"OR-Library, a line":  "2 3 4 2.5 1000 3 6 5 2 3 4 3 3 2 5 6",
	"OR-Library, a count": " 1\n 2 3\n4 2.5 1000\n3 6 5\n2 3 4\n3 3 2\n5 6\n",
	"MathProg lists": "set I := x y; # agents\n" +
		"param cost := x A 4, x B 2.5, x C 1000, y A 3, y B 6, y C 5;\n" +
		"param w := [x,*] A 2 B 3 C 4 [y,*] A 3 B 3 C 2;\nparam cap := x 5 y 6;",
	"MathProg columns": "param : c a :=\n1 1 4 2\n1 2 2.5 3\n1 3 1000 4\n2 1 3 3\n2 2 6 3\n2 3 5 2;\n" +
		"param : b := 1 5 2 6;\nend;",
	"MathProg turned": "param c (tr) : 1 2 :=\n1 4 3\n2 2.5 6\n3 1000 5;\n" +
		"param a default 3 : 1 2 3 := 1 2 . 4 2 . . 2;\nparam b := 1 5 2 6;",
	"MiniZinc": "num_agents = 2; num_tasks = 3;\n" +
		"cost = array2d(AGENTS, TASKS, [4, 2.5, 1000, 3, 6, 5]);\nresource = [|2,3,4|3,3,2|]; % hours\n" +
		"capacity = [5, 6];",
}

func TestLayouts(t *testing.T) {
	texts := layouts()
	maps.Copy(texts, otherFormats)
	for name, text := range texts {
		t.Run(name, func(t *testing.T) {
			if got, want := numbersOf(mustRead(t, text, nil)), numbersOf(mustRead(t, plain, nil)); got != want {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		})
	}
}

func TestOneTableLayouts(t *testing.T) {
	for name, text := range map[string]string{
		"two rows of headings": "Details,Values\n,A,B,C,Capacity\n,-,-,-,-\nAda,4,2.5,1000,5\n" +
			"Björn,3,6,5,6\nSize,2,3,4,",
		"names last, remarks": "Size,Ada,Björn,Job,Remark\n2,4,3,A,checked\n3,2.5,6,B,\n4,1000,5,C,new\n" +
			",5,6,Capacity",
		"fenced, decomposed": "```csv\n" + costs + "\nSize,2,3,4\n\nAgent,Capacity\nAda,5\nBjo\u0308rn,6\n" +
			"```\n",
		"size row": ",A,B,C,Capacity\nAda,4,2.5,1000,5\nBjörn,3,6,5,6\nSize,2,3,4,",
		"lists first": "Team capacity planning\nWorker,Max hours,A,B,C\nHours,,2,3,4\nAda,5,4,2.5,1000\n" +
			"Björn,6,3,6,5",
		"jobs as rows":      "Task,Weight,Ada,Björn\nA,2,4,3\nB,3,2.5,6\nC,4,1000,5\nCapacity,,5,6",
		"numeric names":     "Job,1,2,Size\n10,4,3,2\n20,2.5,6,3\n30,1000,5,4\nCapacity,5,6,",
		"numeric, by agent": "\t1\t2\t3\tCapacity\n1\t4\t2.5\t1000\t5\n2\t3\t6\t5\t6\nSize\t2\t3\t4",
		"gaps":              ",A,B,C,,Capacity\nAda,4,2.5,1000,,5\nBjörn,3,6,5,,6\n\nSize,2,3,4",
		"trimmed corner":    "A\tB\tC\tCapacity\nAda\t4\t2.5\t1000\t5\nBjörn\t3\t6\t5\t6\nSize\t2\t3\t4",
		"separate lists":    costs + "\nJob,Size\nC,4\nA,2\nB,3\n\n" + limits,
		"bare rows":         costs + "\nSize,2,3,4\n\nCapacity,5,6",
	} {
		t.Run(name, func(t *testing.T) {
			if got, want := numbersOf(mustRead(t, text, nil)), numbersOf(mustRead(t, sized, nil)); got != want {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		})
	}
}
