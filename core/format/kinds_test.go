package format_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// languages has the titles for costs, profits, demands, a list of agents, capacities, and a row and column of hours.
var languages = map[encoding.Encoding][]string{
	charmap.Windows1252: {
		"Costes|Beneficio|Consumo de recursos|Trabajador|Capacidad|Horas necesarias|Horas máximas",
		"Matriz de custos|Lucros|Pesos|Máquina|Capacidade|Horas exigidas|Horas disponíveis",
		"Coûts|Bénéfices|Durée|Employé|Capacité|Heures requises|Heures disponibles",
		"Transportkosten|Deckungsbeitrag|Zeitbedarf|Maschine|Kapazitäten|Benötigte Stunden|Verfügbare Stunden",
		"COSTI|Profitto|Risorse|Operaio|Capacità|Ore|Ore disponibili",
	},
	charmap.Windows1254:   {"Maliyetler|Kâr|İşlem süresi|İşçi|KAPASİTE|Gerekli saat|Kullanılabilir saat"},
	charmap.Windows1251:   {"Затраты|Прибыль|Трудоёмкость|Работник|Мощность|Требуется часов|Фонд времени"},
	simplifiedchinese.GBK: {"成本|收益|资源消耗|员工|容量|所需工时|可用工时"},
}

func TestTitlesInEightLanguagesAndTheirEncodings(t *testing.T) {
	for page, lists := range languages {
		for _, list := range lists {
			w := strings.Split(list, "|")
			const values, sizes = ",A,B,C\nAda,4,2.5,1000\nBen,3,6,5\n", ",A,B,C\nAda,2,3,4\nBen,3,3,2\n"
			rest := "\n" + w[2] + sizes + "\n" + w[3] + "," + w[4] + "\nAda,5\nBen,6\n"
			for text, want := range map[string]string{
				w[0] + values + rest: plain,
				w[1] + values + rest: strings.Replace(plain, "{", `{"objective":"max-profit",`, 1),
				w[0] + ",A,B,C," + w[6] + "\nAda,4,2.5,1000,5\nBen,3,6,5,6\n" + w[5] + ",2,3,4,": sized,
			} {
				encoded, err := page.NewEncoder().String(text)
				if decoded, _ := format.Decode([]byte(encoded)); err != nil || decoded != text {
					t.Errorf("%v: decoded as\n%s", err, decoded)
				}
				if entry := expectSame(t, text, nil, want); entry.ObjectiveAssumed || len(entry.Doubts) > 1 {
					t.Errorf("something is guessed: %v\n%s", entry.Doubts, text)
				}
			}
		}
	}
}

func TestNamesThatAreTitlesInAnotherLanguageStayNames(t *testing.T) {
	for _, name := range []string{"Ore", "Rank", "Plazas", "Conflict", "9:00", "40%", "M", "Precio"} {
		oneTable := "Cost,A,B," + name + ",Capacity\nAda,4,2.5,1000,5\nBen,3,6,5,6\nSize,2,3,4,"
		written := "Version,1\n\n" +
			strings.NewReplacer("A,B,C", "A,B,"+name, "Björn", name, "Hours", "Demand").Replace(blocks)
		expectSame(t, oneTable, nil, sized)
		expectSame(t, written, nil, plain)
	}
	expectSame(t, strings.NewReplacer("A,B,C", "9:00,9:30,10:00", "Cost", "Rota").Replace(blocks), nil, plain)
}

var pairLists = map[string]string{
	"ids and names": "task_id,worker_id,cost,hours\n7,1,4,2\n8,1,2.5,3\n9,1,1000,4\n7,2,3,3\n8,2,6,3\n9,2,5,2\n" +
		"\nworker_id,name,capacity\n1,Ada,5\n2,Ben,6\n\ntask_id,title\n7,Audit\n8,Backup\n9,Cabling",
	"camel case and a row id": "id,workerId,taskId,cost,hours\n1,1,7,4,2\n2,1,8,2.5,3\n3,1,9,1000,4\n4,2,7,3,3\n" +
		"5,2,8,6,3\n6,2,9,5,2\n\nName,ID,Email,Max hours\nBen,2,b@x.org,6\nAda,1,a@x.org,5",
	"unknown keys": "Zadanie,Pracownik,Cost,Hours,Capacity\nA,Ada,4,2,5\nB,Ada,2.5,3,5\nC,Ada,1000,4,5\n" +
		"A,Ben,3,3,6\nB,Ben,6,3,6\nC,Ben,5,2,6",
	"no header": "Cost\np1,On moss,a@x.org,4\np2,On salt,a@x.org,2.5\np3,On fog,a@x.org,1000\n" +
		"p1,On moss,b@x.org,3\np2,On salt,b@x.org,6\np3,On fog,b@x.org,5\n" +
		"\nHours\np1,a@x.org,2\np2,a@x.org,3\np3,a@x.org,4\np1,b@x.org,3\np2,b@x.org,3\np3,b@x.org,2\n" +
		"\nCapacity\na@x.org,5\nb@x.org,6",
	"bare numbers": "Cost\n1,1,4\n1,2,2.5\n1,3,1000\n2,1,3\n2,2,6\n2,3,5\n\n" +
		"Hours\n1,1,2\n1,2,3\n1,3,4\n2,1,3\n2,2,3\n" +
		"2,3,2\n\nAgent,Capacity\n1,5\n2,6",
}

func TestARowPerPair(t *testing.T) {
	for name, text := range pairLists {
		t.Run(name, func(t *testing.T) { expectSame(t, text, nil, plain) })
	}
	if in := mustRead(t, pairLists["ids and names"], nil); in.Agents[1] != "Ben" || in.Jobs[2] != "Cabling" {
		t.Errorf("the names are %q and %q", in.Agents, in.Jobs)
	}
}

func TestConflicts(t *testing.T) {
	const scores = "Score,A,B,C,Max jobs\nAda,4,2,1,2\nBen,3,6,5,2\n"
	const want = `{"objective":"max-profit","cost":[[4,null,1],[3,6,5]],"maxJobs":2}`
	for _, text := range []string{
		scores + "\nConflicts of interest,A,B,C\nAda,,x,\nBen,,,",
		scores + "\nBarred\n,A,B,C\nAda,no,yes,no\nBen,no,no,no",
		scores + "\nCOI,Ada,Ben\nA,FALSE,FALSE\nB,TRUE,FALSE\nC,FALSE,FALSE",
		scores + "\nConflicts\nPaper,Reviewer\nB,Ada",
		scores + "\nPaper,Conflicts\nA,\nB,Ada\nC,",
		strings.Replace(scores, "4,2", "4,M", 1),
		"reviewer,paper,score,conflict\nAda,A,4,0\nAda,B,2,1\nAda,C,1,0\nBen,A,3,0\nBen,B,6,0\nBen,C,5,0\n" +
			"\nreviewer,quota\nAda,2\nBen,2",
	} {
		expectSame(t, text, nil, want)
	}
}

func TestKnapsacksAndSizesAlone(t *testing.T) {
	const items = "Item,Weight,Value\nA,2,7\nB,3,8\nC,4,9\n"
	const knapsack = `{"objective":"max-profit","cost":[[7,8,9],[7,8,9]],"unassignedCost":0,` +
		`"resources":[{"demand":[2,3,4],"capacity":5}]}`
	const even = `{"objective":"min-max-load","resources":[{"demand":[[2,3,4],[2,3,4]],"capacity":5}]}`
	expectSame(t, items+"\nBag,Max weight\nRed,5\nBlue,5", nil, knapsack)
	expectSame(t, "Capacity,5,5\n\nItem,A,B,C\nProfit,7,8,9\nWeight,2,3,4", nil, knapsack)
	expectSame(t, "Task,Hours\nA,2\nB,3\nC,4\n\nWorker,Hours\nAda,5\nBen,5", nil, even)
	expectError(t, "Task,Hours\nA,2\nB,3\nC,4", nil, "--agents N")
	unlimited := strings.Replace(even, ":5", ":1e12", 1)
	expectSame(t, "Task,Hours\nA,2\nB,3\nC,4", format.Answers{"agents": "2"}, unlimited)
	expectError(t, "Task,Hours,Capacity\nA,2,5\nB,3,5\nC,4,5", format.Answers{"agents": "2", "map Hours": "size"},
		"give the agents a table of their own")
	in := expectSame(t, "Task,Hours\nA,2\nB,3\nC,4\n\nWorkers\nAnn\nBo", nil, unlimited).Instance
	if in.AgentName(1) != "Bo" || in.Name != "" {
		t.Errorf("%q has the agents %q", in.Name, in.Agents)
	}
}

func TestMachineTimePairs(t *testing.T) {
	const want = `{"objective":"min-max-load","cost":[[5,7,9],[6,8,4]]}`
	for _, text := range []string{
		"3 2\n2\n0 5 1 6\n0 7 1 8\n0 9 1 4", "3 2 1\n2\n0 5 1 6\n1 8 0 7\n0 9 1 4", "3 2\n1 5 2 6\n1 7 2 8\n1 9 2 4",
	} {
		expectSame(t, text, nil, want)
	}
	expectError(t, "3 2\n2\n0 5 1 6\n0 7 0 8\n0 9 1 4", nil, `line 4, column 5: "0" is not a further machine of job 2`)
}

func TestDurationsFitByTheClock(t *testing.T) {
	for size, room := range map[string]string{"0:20": "1:00", "0:40": "2:00", "0:10": "0:30", "0:00:50": "0:02:30"} {
		text := strings.NewReplacer("S", size, "R", room).Replace(
			"Cost,A,B,C,Capacity,Minimum\nAda,1,1,1,R,R\nTime,S,S,S,,")
		checked, err := gap.Check(mustRead(t, text, nil), gap.Assignment{0, 0, 0})
		if err != nil || !checked.Feasible() {
			t.Errorf("3 × %s is not exactly %s: %v %v", size, room, err, checked.Violations)
		}
	}
	checked, _ := gap.Check(mustRead(t, "Cost,A,B,Capacity\nAda,1,1,0:39\nTime,0:20,0:20,", nil), gap.Assignment{0, 0})
	if checked.Feasible() {
		t.Error("2 × 0:20 fits into 0:39")
	}
}

func TestPercentagesAndQuotes(t *testing.T) {
	expectSame(t, "Cost;A;B;Max jobs\nAda;12,5 %;%40;2", nil, `{"cost":[[0.125,0.4]],"maxJobs":2}`)
	in := mustRead(t, "Cost\t\"Big\" one\t\"5 inch\t\"a\tb\"\tMax jobs\nAda\t1\t2\t3\t3", nil)
	if got := strings.Join(in.Jobs, "|"); got != "\"Big\" one|\"5 inch|a\tb" {
		t.Error(got)
	}
}

func TestSuspiciousNumbersStayNumbersUntilForbidden(t *testing.T) {
	for _, mark := range []string{"-1", "999", "1e9", "-9999"} {
		table := "Cost,A,B,Max jobs\nAda,4," + mark + ",1\nBen,30,6,1"
		json := `{"cost":[[4,` + mark + `],[30,6]],"maxJobs":1}`
		for _, text := range []string{table, json} {
			entry := expectSame(t, text, nil, json)
			if len(entry.Doubts) != 1 || entry.MarkInUse(gap.Teams{{1}, {0}}) == "" ||
				entry.MarkInUse(gap.Teams{{0}, {1}}) != "" {
				t.Fatalf("%s is not pointed out: %v", mark, entry.Doubts)
			}
			for at, choice := range entry.Doubts[0].Choices {
				answered := mustReadEntry(t, text, format.Answers{"forbid": choice.Value})
				if len(answered.Doubts) > 0 || answered.Instance.ForbiddenPairs() != at {
					t.Errorf("%s: %q forbids %d pairs", mark, choice.Label, answered.Instance.ForbiddenPairs())
				}
			}
		}
	}
	for _, costs := range []string{"-1,-2,5", "700,999,850", "0,1,2"} {
		if entry := mustReadEntry(t, `{"cost":[[`+costs+`]]}`, nil); len(entry.Doubts) > 0 {
			t.Errorf("%s: %v", costs, entry.Doubts)
		}
	}
	const huge = "Cost,A,B,Max jobs\nAda,4,1e30,1\nBen,3,6,1"
	expectError(t, huge, nil, `line 2, column 3: "1e30" is past the limit of 10¹² for an amount. `+
		`Does it mean "never"? Say --forbid 1e30`)
	expectSame(t, huge, format.Answers{"forbid": "1e30"}, `{"cost":[[4,null],[3,6]],"maxJobs":1}`)
}

func TestAnObjectiveMayBeWrittenAsWords(t *testing.T) {
	if got := mustRead(t, "Objective,Min max load\n"+blocks, nil).Objective; got != gap.MinMaxLoad {
		t.Errorf("got %s", got)
	}
}
