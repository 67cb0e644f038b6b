package format_test

import (
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

const (
	// ranked has four people, of whom none has chosen the last option.
	ranked      = `{"cost":[[1,2,null,1],[2,1,1,null],[null,null,2,2],[null,null,null,null]],"maxJobs":[1,2,1,3]}`
	choiceRows  = "Ann,Art,Band\nBo,Band,Art\nCy,Band,Chess\nDi,Art,Chess\n"
	choicesOnly = "Name,First choice,Second choice\n" + choiceRows
	places      = "\nClub,Places\nArt,1\nBand,2\nChess,1\nDrama,3\n"
	rankRows    = "Ann,1,2,,\nBo,2,1,,\nCy,,1,2,\nDi,1,,2,\n"
)

var rankings = map[string]string{
	"choices":         choicesOnly + places,
	"places first":    places + "\n" + choicesOnly,
	"places in a row": choicesOnly + "\nPlaces,Art,Band,Chess,Drama\nSpring,1,2,1,3\n",
	"no empty row":    choicesOnly + places[1:],
	"no header":       choiceRows + places,
	"spaced out":      strings.ReplaceAll(choicesOnly, "\n", "\n\n") + places,
	"under a title":   "Spring clubs\n\n" + choicesOnly + "\nLimits\n" + places[1:],
	"in other order":  "2nd pick,Student,1st pick\nBand,Ann,Art\nArt,Bo,Band\nChess,Cy,Band\nChess,Di,Art\n" + places,
	"a Google form": "Timestamp,Email Address,Your name,Grade,What is your first choice?,What is your second choice?," +
		"Anything else?\n3/9/2026,a@x.org,Ann,7,Art,Band,\n3/9/2026,b@x.org,Bo,8,band,Art,no\n" +
		"3/9/2026,c@x.org,Cy,7,Band,Chess,\"Not Art, please\"\n3/10/2026,d@x.org,Di,9,Art,Chess,\n" + places,
	"a Microsoft form": "ID\tStart time\tCompletion time\tEmail\tName\tRank the clubs\n" +
		"1\t3/9/26 10:10\t3/9/26 10:12\tanonymous\t\tArt;Band;\n" +
		"2\t3/9/26 10:11\t3/9/26 10:12\tanonymous\t\tBand;Art;\n" +
		"3\t3/9/26 10:12\t3/9/26 10:13\tanonymous\t\tBand;Chess;\n" +
		"4\t3/9/26 10:13\t3/9/26 10:15\tanonymous\t\tArt;Chess;\n" +
		strings.ReplaceAll(places, ",", "\t"),
	"lists": "Student,Wishes\nAnn,\"Art, Band\"\nBo,\"Band, Art\"\nCy,Band > Chess\nDi,\"Art, Chess\"\n" + places,
	"numbered lists": "Student,Wishes\nAnn,1. Art 2. Band\nBo,\"1) Band, 2) Art\"\nCy,\"1. Band\n2. Chess\"\n" +
		"Di,1: Art; 2: Chess\n" + places,
	"numbers": "Pupil,Choice1,Choice2\n11,1,2\n12,2,1\n13,2,3\n14,1,3\n" +
		"\nProject,Teacher,Max students\n1,Kim,1\n2,Kim,2\n3,Lee,1\n4,Lee,3\n",
	"numbered preferences": "Student,Preference 1,Preference 2\n" + choiceRows + places,
	"German": "Schüler,Erstwunsch,Zweitwunsch\n" + choiceRows +
		strings.Replace(places, "Club,Places", "Kurs,Plätze", 1),
	"French":                "Élève,1er vœu,2ème vœu\n" + choiceRows + strings.Replace(places, "Club", "Atelier", 1),
	"Chinese":               "姓名,第一志愿,第二志愿\n" + choiceRows + strings.Replace(places, "Club,Places", "社团,名额", 1),
	"unknown titles":        "Uczeń,Pierwszy,Drugi\n" + choiceRows + places,
	"a grid":                "Rank,Art,Band,Chess,Drama\n" + rankRows + places,
	"a grid of preferences": "Preference,Art,Band,Chess,Drama\n" + rankRows + "Seats,1,2,1,3\n",
	"a grid by option": "Preferences,Ann,Bo,Cy,Di,Capacity\nArt,1,2,,1,1\n" +
		"Band,2,1,1,,2\nChess,,,2,2,1\nDrama,,,,,3\n",
	"a form's grid": "Timestamp,Name,Your clubs [Art],Your clubs [Band],Your clubs [Chess],Your clubs [Drama]\n" +
		"3/9/2026 10:00,Ann,1st choice,2nd choice,,\n3/9/2026 10:01,Bo,2nd choice,1st choice,,\n" +
		"3/9/2026 10:02,Cy,,1st choice,2nd choice,\n3/9/2026 10:03,Di,1st choice,,2nd choice,\n" + places,
	"a row of dashes, and names last": "Timestamp,Rank [Art],Rank [Band],Rank [Chess],Rank [Drama],Name\n,-,-,-,-,\n" +
		"3/9/26 9:00,1,2,,,Ann\n3/9/26 9:01,2,1,,,Bo\n3/9/26 9:02,,1,2,,Cy\n3/9/26 9:03,1,,2,,Di\n" +
		"\nMax jobs,Club\n1,Art\n2,Band\n1,Chess\n3,Drama\n",
	"a form's grid by rank": "Name,Clubs [First choice],Clubs [Second choice]\n" + choiceRows + places,
	"a row per pair": "club,student,rank\nArt,Ann,1\nArt,Bo,2\nBand,Ann,2\nBand,Bo,1\nBand,Cy,1\nArt,Di,1\n" +
		"Chess,Cy,2\nChess,Di,2\nDrama,Di,\n" + places,
}

func TestOneMissingNameLeavesTheOthers(t *testing.T) {
	const text = "Timestamp,Name,Choice 1,Choice 2\n" +
		"3/9/26,Ann,Art,Band\n3/9/26,,Band,Art\n3/9/26,Cy,Band,Chess\n3/9/26,Di,Art,Chess\n" + places
	if got := expectSame(t, text, nil, ranked).Instance.Jobs; !slices.Equal(got, []string{"Ann", "", "Cy", "Di"}) {
		t.Errorf("the names are %q", got)
	}
}

func TestRankedChoices(t *testing.T) {
	for name, text := range rankings {
		t.Run(name, func(t *testing.T) {
			if entry := expectSame(t, text, nil, ranked); entry.Ranking == nil {
				t.Error("the costs are not known to be ranks")
			}
		})
	}
}

func TestPreferencesAreRanksOnlyIfTheyLookIt(t *testing.T) {
	const limits = "Max jobs,1,1,1\n"
	const permuted, repeated = "Ann,1,2,3\nBo,3,1,2\n" + limits, "Ann,1,2,2\nBo,3,1,2\n" + limits
	for _, c := range []struct {
		text    string
		answers format.Answers
		want    gap.Objective
		doubts  int
	}{
		{"Preference,A,B,C\n" + permuted, nil, gap.MinCost, 1},
		{"Preference,A,B,C\n" + permuted, roles("Preference", "score"), gap.MaxProfit, 0},
		{"Preference,A,B,C\n" + permuted, format.Answers{"objective": "max-profit"}, gap.MaxProfit, 0},
		{"Preference,A,B,C\n" + repeated, nil, gap.MaxProfit, 0},
		{"Preference (1 = best),A,B,C\n" + repeated, nil, gap.MinCost, 0},
		{"Preference (3 = best),A,B,C\n" + permuted, nil, gap.MaxProfit, 0},
		{"Preference (1 = least liked),A,B,C\n" + permuted, nil, gap.MaxProfit, 0},
		{"Score,A,B,C\n" + permuted, nil, gap.MaxProfit, 0},
	} {
		entry := mustReadEntry(t, c.text, c.answers)
		if entry.Instance.Objective != c.want || len(entry.Doubts) != c.doubts {
			t.Errorf("%s with %d doubts, want %s with %d\n%s", entry.Instance.Objective, len(entry.Doubts), c.want,
				c.doubts, c.text)
		}
	}
}

func TestCapacitiesAreAskedForAndEntered(t *testing.T) {
	const costs = `{"cost":[[1,2,null,1],[2,1,1,null],[null,null,2,2]],"maxJobs":`
	expectError(t, choicesOnly, nil, `4 people choose among 3 options ("Art", "Band", "Chess")`)
	expectError(t, choicesOnly, format.Answers{"capacity Art": "1"}, `--capacity Band=N`)
	expectError(t, choicesOnly, format.Answers{"capacity": "2", "capacity Arts": "1"}, `"Arts", which is not one`)
	expectError(t, choicesOnly, format.Answers{"capacity": "two"},
		`the capacity given for "Art": "two" is not a number`)
	expectSame(t, choicesOnly, format.Answers{"capacity": "2", "capacity band": "3"}, costs+"[2,3,2]}")
	expectSame(t, choicesOnly, format.Answers{"max-jobs": "2"}, costs+"2}")
	lack := inspect(choicesOnly, nil).Mapping.Lacking
	if !slices.Equal(lack.Agents, []string{"Art", "Band", "Chess"}) {
		t.Errorf("the mapping lacks %v", lack)
	}
	expectSame(t, "Cost,A,B,C\nAda,4,2.5,1000\nBen,3,6,5\nSize,2,3,4",
		format.Answers{"capacity": "5", "capacity Ben": "6"}, sized)
}

func TestSquaresAPriceAndTheTally(t *testing.T) {
	answers := format.Answers{"capacity": "2", "ranks": "squared", "unlisted": "10"}
	entry := expectSame(t, choicesOnly, answers, `{"cost":[[1,4,10,1],[4,1,1,10],[10,10,4,4]],"maxJobs":2}`)
	names, counts := entry.Ranking.Tally(entry.Instance, gap.Teams{{0}, {0}, {0}, nil}).Rows()
	if got := strings.Join(names, ", "); got != "1st choice, 2nd choice, 3rd choice, Not a choice, Left out" ||
		!slices.Equal(counts, []int{1, 1, 0, 1, 1}) {
		t.Error(got, counts)
	}
	answers["unlisted"] = "4"
	expectError(t, choicesOnly, answers, "must be above 4")
}

func TestAChoiceThatIsNoOptionIsAnError(t *testing.T) {
	expectError(t, strings.Replace(choicesOnly, "Di,Art", "Di,Arts", 1)+places, nil,
		`line 5, column 2: "Arts" is not among`)
}

func TestTheSentenceHasTheUsersWords(t *testing.T) {
	const want = "Give each of 4 students one of 4 clubs, as high among their choices as possible."
	if got := mustReadEntry(t, rankings["numbered preferences"], nil).Sentence(); got != want {
		t.Error(got)
	}
}
