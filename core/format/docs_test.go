package format_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
)

func TestTheManualsExamplesAreReadAsItSays(t *testing.T) {
	manual, err := os.ReadFile("../../docs/formats.md")
	if err != nil {
		t.Fatal(err)
	}
	var sentences []string
	for _, block := range regexp.MustCompile("(?s)```(\\w*)\n(.*?)```").FindAllStringSubmatch(string(manual), -1) {
		var answers format.Answers
		switch block[1] {
		case "sh":
			continue
		case "":
			answers = roles("Pisteet", "score", "Vapaana", "capacity", "Kesto", "size")
		}
		document, err := format.ReadText(block[2], answers)
		if err != nil || len(document.Entries[0].Doubts) > 0 {
			t.Fatalf("an error (%v) or a doubt in:\n%s", err, block[2])
		}
		sentences = append(sentences, document.Entries[0].Sentence())
	}
	want := []string{
		"3 people (Ines, Jonah, …) one of 3 workshops, as high among their choices",
		"3 jobs (Audit, Backup, …) to one of 2 agents (Ada, Ben), within their capacities, at the least",
		"2 papers to one of 2 reviewers, within their limits, so that the total is as high",
		"3 items to one of 2 agents (Red, Blue) or none",
		"3 jobs to one of 2 agents, within their capacities, at the least",
		"(Siivous, Ruoka, …) to one of 2 agents (Aino, Eero), within their capacities, so that the total is as high",
		"3 jobs (Audit, Backup, …) to one of 2 agents (Ada, Ben)",
	}
	if !slices.EqualFunc(sentences, want, strings.Contains) {
		t.Errorf("the examples are read as:\n%s", strings.Join(sentences, "\n"))
	}
	for role := range strings.SplitSeq(format.RoleList(), ", ") {
		if !strings.Contains(string(manual), "`"+role+"`") {
			t.Errorf("the manual lacks the role %s", role)
		}
	}
}
