package format_test

import (
	"errors"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
)

// roles returns the answers that give parts their roles, from parts and roles in turn.
func roles(pairs ...string) format.Answers {
	answers := format.Answers{}
	for at := 0; at < len(pairs); at += 2 {
		answers[format.MapSetting+pairs[at]] = pairs[at+1]
	}
	return answers
}

func inspect(text string, answers format.Answers) format.Reading {
	return format.Inspect([]format.Part{{Text: text}}, answers)
}

// everyTable returns the texts of all tests' tables, and of the cases.
func everyTable(t *testing.T) map[string]string {
	texts := layouts()
	maps.Copy(texts, rankings)
	maps.Copy(texts, pairLists)
	maps.Copy(texts, programs)
	paths, _ := filepath.Glob("testdata/cases/field/*.[ct]sv")
	if len(paths) == 0 {
		t.Fatal("the cases are missing")
	}
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		texts[filepath.Base(path)] = string(data)
	}
	for name, text := range texts {
		texts[name], _ = format.Decode([]byte(text))
	}
	return texts
}

// titleWords are all that say what something in those tables is.
var titleWords = regexp.MustCompile(`(?i)costs?|coste|costo|custos|price|scores?|value|rank|preferences?|` +
	`hours?|horas|demand|size|weight|recursos|capacit(y|ies)|capacidade?s?|places|seats|` +
	`agent|worker|reviewer|job|task|paper|` +
	`m(in|ax) |fixed|unassigned|choice|conflicts|total|利润|能力|工时`)

// The mapping that is shown must be the whole story: with it, titles that mean nothing give the same instance.
func TestTheMappingThatIsShownReadsTheSameWhateverTheTitles(t *testing.T) {
	// In these the titles also say where one table ends, or what a cell's words mean.
	cutByTitles := map[string]bool{
		"no empty rows": true, "spaces": true, "side by side": true, "numeric names": true, "a form's grid": true,
		"titles above": true, "titles only, broken up": true,
	}
	for name, text := range everyTable(t) {
		t.Run(name, func(t *testing.T) {
			first := inspect(text, nil)
			if first.Err != nil {
				t.Fatal(first.Err)
			}
			want := numbersOf(first.Document.Entries[0].Instance)
			answers := format.Answers{}
			for part := range first.Mapping.Parts() {
				answers[format.MapSetting+part.Address] = string(part.Role)
			}
			texts := []string{text}
			if programs[name] == "" && !cutByTitles[name] {
				garble := func(word string) string { return "zq" + word + "z" }
				texts = append(texts, titleWords.ReplaceAllStringFunc(text, garble))
			}
			for _, text := range texts {
				if got := numbersOf(mustRead(t, text, answers)); got != want {
					t.Errorf("got  %s\nwant %s\n%v\n%s", got, want, answers, text)
				}
			}
		})
	}
}

const polish = "Koszt,A,B,C,Dostępne\nAda,4,2.5,1000,5\nBen,3,6,5,6\nWymagane,2,3,4,"

func TestRolesByTitleOrAddress(t *testing.T) {
	expectSame(t, polish, roles("dostępne", "capacity", "Wymagane", "size"), sized)
	expectSame(t, polish, roles("T1C5", "capacity", "t1r3", "SIZE"), sized)
	expectSame(t, polish, roles("T1C5", "aside", "T1R3", "max-jobs", "Koszt", "score", "T1C1", "job"),
		`{"objective":"max-profit","cost":[[4,3],[2.5,6],[1000,5]],"maxJobs":[2,3,4]}`)
	expectSame(t, "Koszt,A,B,C,X,Y\nAda,4,2,1,5,50\nBen,3,6,5,6,60\nP,2,3,4,,\nQ,20,30,40,,",
		roles("X", "capacity-2", "Y", "capacity", "P", "size-2", "Q", "size"),
		`{"cost":[[4,2,1],[3,6,5]],"resources":[{"demand":[2,3,4],"capacity":[5,6]},`+
			`{"demand":[20,30,40],"capacity":[50,60]}]}`)
	expectSame(t, "7,8,9\n4,2,1\n3,6,5",
		format.Answers{"map T1.header": "titles", "map T1.rows": "agent", "capacity": "2"},
		`{"cost":[[4,2,1],[3,6,5]],"maxJobs":2}`)
	expectError(t, polish, roles("Dostepny", "capacity"), `gives "Dostepny" the role capacity, but no table`)
	expectError(t, polish, roles("T1C5", "capcity"), `"capcity" is not a role for "T1C5": choose from`)
	expectError(t, plain, roles("T1", "cost"), "no table")
}

func TestAnArrayCanBeMappedAsPairs(t *testing.T) {
	const text = "rows = [[1,1,4],[1,2,2],[2,1,3],[2,2,6]]\nsize = [2,3]\ncapacity = [5,6]"
	expectSame(t, text, roles("T1C1", "agent", "T1C2", "job", "T1C3", "cost"),
		`{"cost":[[4,2],[3,6]],"resources":[{"demand":[2,3],"capacity":[5,6]}]}`)
}

// The arrow keys choose each entry that they pass, so a menu that grew with its own choice would have no end.
func TestAMenuIsTheSameWhateverIsChosenInIt(t *testing.T) {
	menuWith := func(role string) []format.Role {
		mapping := inspect(polish, roles("T1C5", role, "T1R3", "size")).Mapping
		return mapping.Menus().For(mapping.Tables[0], mapping.Tables[0].Columns[4])
	}
	menu := menuWith("aside")
	if !slices.Contains(menu, "capacity-2") || !slices.Contains(menu, "choice-3") {
		t.Errorf("the menu is %v", menu)
	}
	for _, role := range menu {
		if got := menuWith(string(role)); !slices.Equal(got, menu) {
			t.Errorf("with %s the menu is %v", role, got)
		}
	}
}

func TestAnUnexplainedColumnIsAskedAboutByName(t *testing.T) {
	for text, name := range map[string]string{
		polish:                                 "Dostępne",
		costs + "\nAgent,Shoe\nAda,5\nBjörn,6": "Shoe",
		costs + "\n" + hours + "\nAgent,Capacity,Rating\nAda,5,1\nBjörn,6,2":    "Rating",
		costs + "\n" + hours + "\nAgent,Foo,Bar\nAda,5,1\nBjörn,6,2":            "Foo",
		blocks + "\nJob,Floor\nA,1\nB,2\nC,3":                                   "Floor",
		blocks + "\nSkill,A,B,C\nAda,1,2,3\nBjörn,1,2,3":                        "Skill",
		"Cost,Job 1,Job 2,Job 3,Rating\nAda,1,2,3,4\nBen,5,6,7,8":               "Rating",
		"Name,Height,Salary,Age\nAda,170,2000,34\nBen,180,2100,51":              "Age",
		"Name,Points,Choice 1,Choice 2\nAnn,9,Art,Band\nBo,7,Band,Art" + places: "Points",
		"agent,job,cost,zone\nAda,A,1,3\nAda,B,2,4\n\nagent,max jobs\nAda,2":    "zone",
	} {
		question, asked := errors.AsType[*format.Question](inspect(text, nil).Err)
		if !asked || question.Setting != format.MapSetting+name || !strings.Contains(question.Text, `"`+name+`"`) {
			t.Errorf("got %v, want a question about %s\n%s", inspect(text, nil).Err, name, text)
		}
	}
}

func TestAGuessThatCompletesAResourceIsADoubt(t *testing.T) {
	text := strings.Replace(blocks, "Capacity", "Zdolność", 1)
	entry := expectSame(t, strings.Replace(text, "1000", "10", 1), nil, strings.Replace(plain, "1000", "10", 1))
	if len(entry.Doubts) != 1 || entry.Doubts[0].Setting != "map Zdolność" ||
		entry.Doubts[0].Choices[0].Value != "capacity" {
		t.Errorf("the doubts are %v", entry.Doubts)
	}
	// What is known to be a remark is never a capacity.
	expectError(t, strings.Replace(blocks, "Capacity", "Age", 1), nil, `"Hours" (line 6, column 2) has no capacities`)
}

func TestLinesOfNumbersThatAreNoTableAreRefusedWhateverTheAnswers(t *testing.T) {
	const text = "3 4 1\n10 5 7\n10 6\n3 4 5 6 7\n1 2 3 4\n5 6"
	for _, answers := range []format.Answers{nil, {"max-jobs": "any", "rows": "agents"}} {
		expectError(t, text, answers, "line 3 has 2 numbers, but line 1 has 3")
	}
}
