package format_test

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// numbersOf returns an instance as JSON without its names and white space.
func numbersOf(in *gap.Instance) string {
	in = in.Clone()
	in.Name = ""
	clear(in.Agents)
	clear(in.Jobs)
	for k := range in.Resources {
		in.Resources[k].Name = ""
	}
	data, _, _ := format.Write(in, format.JSON)
	return strings.Join(strings.Fields(string(data)), "")
}

func mustReadEntry(t *testing.T, text string, answers format.Answers) *format.Entry {
	t.Helper()
	document, err := format.Read([]byte(text), answers)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return document.Entries[0]
}

func mustRead(t *testing.T, text string, answers format.Answers) *gap.Instance {
	t.Helper()
	return mustReadEntry(t, text, answers).Instance
}

// expectSame holds a text to the numbers of some instance JSON.
func expectSame(t *testing.T, text string, answers format.Answers, json string) *format.Entry {
	t.Helper()
	entry := mustReadEntry(t, text, answers)
	if got, want := numbersOf(entry.Instance), numbersOf(mustRead(t, json, nil)); got != want {
		t.Errorf("got  %s\nwant %s\n%s", got, want, text)
	}
	return entry
}

func expectError(t *testing.T, text string, answers format.Answers, want string) {
	t.Helper()
	if _, err := format.ReadText(text, answers); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v\nwant %s\n%s", err, want, text)
	}
}

const (
	plain  = `{"cost":[[4,2.5,1000],[3,6,5]],"resources":[{"demand":[[2,3,4],[3,3,2]],"capacity":[5,6]}]}`
	sized  = `{"cost":[[4,2.5,1000],[3,6,5]],"resources":[{"demand":[2,3,4],"capacity":[5,6]}]}`
	costs  = "Cost,A,B,C\nAda,4,2.5,1000\nBjörn,3,6,5\n"
	hours  = "Hours,A,B,C\nAda,2,3,4\nBjörn,3,3,2\n"
	limits = "Agent,Capacity\nAda,5\nBjörn,6\n"
	blocks = costs + "\n" + hours + "\n" + limits
)

func TestSeparateFiles(t *testing.T) {
	for _, parts := range [][]format.Part{
		{
			{Name: "capacity.csv", Text: "5\n6\n"},
			{Name: "my_demand.csv", Text: "2,3,4\n3,3,2"},
			{Name: "costs.txt", Text: "4 2.5 1000\n3 6 5"},
		},
		{
			{Name: "cost.csv", Text: "4;2,500;1000\n3;6;5"},
			{Name: "demand.csv", Text: "2;3;4\n3;3;2"},
			{Name: "capacity.csv", Text: "5;6"},
		},
		{{Name: "a.csv", Text: costs}, {Name: "b.csv", Text: hours}, {Name: "c.csv", Text: limits}},
		{
			{Name: "cost.csv", Text: "A,B,C\n4,2.5,1000\n3,6,5"},
			{Name: "weights.csv", Text: "A,B,C\n2,3,4\n3,3,2"},
			{Name: "cap.csv", Text: "capacity\n5\n6"},
		},
	} {
		document, err := format.ReadParts(parts, nil)
		if err != nil {
			t.Fatal(parts, err)
		}
		joined, _ := format.JoinParts(parts)
		want := numbersOf(mustRead(t, plain, nil))
		if numbersOf(document.Entries[0].Instance) != want || numbersOf(mustRead(t, joined, nil)) != want {
			t.Errorf("%v is misread", parts)
		}
	}
}

func TestMarksForbidAndZeroDoesNot(t *testing.T) {
	const want = "2 agents, 7 jobs, 6 forbidden pairs, job limits, minimise cost"
	document, _ := format.ReadText("Cost,A,B,C,D,E,F,G,Max jobs\nAda,,-,X,NA,n/a,Inf,0,7\nBen,1,1,1,1,1,1,1,7", nil)
	if got := document.Entries[0].Summary(); got != want {
		t.Error(got)
	}
}

func TestWhatIsAssumedIsNoted(t *testing.T) {
	document, _ := format.ReadText("Agent,Job,Value to us,Max jobs\nAda,A,1,1\nAda.,A,1,1\nTotal,,2", nil)
	notes := strings.Join(document.Entries[0].Notes, " ")
	for _, want := range []string{`"Ada" and "Ada." are taken to be different agents`, "taken to hold profits"} {
		if !strings.Contains(notes, want) {
			t.Error(notes)
		}
	}
}

func TestAmbiguityIsAQuestionThatItsAnswersSettle(t *testing.T) {
	for text, settings := range map[string]string{
		"4,2,1\n3,6,5\n\n2,3,4\n3,3,2\n\n5,6":                  "cost-table",
		",A,B,C\nAda,4,2,1\nBen,3,6,5":                         "max-jobs rows",
		"Worker,A,B,C\nAda,4,2,1\nBen,3,6,5":                   "max-jobs",
		"Cost\n1,2\n3,4\n\nDemand\n1,1\n1,1\n\nCapacity\n2,2":  "rows",
		costs + "\n" + limits:                                  "capacity-of",
		hours + "\n" + limits:                                  "objective",
		"Cost\tA\tB\tMax jobs\nAda\t1,250\t3\t1\nBen\t1\t2\t1": "decimal",
	} {
		answers := format.Answers{}
		var asked []string
		var question *format.Question
		_, err := format.ReadText(text, answers)
		for errors.As(err, &question) && len(asked) < 5 {
			if !strings.Contains(err.Error(), "--"+question.Setting) {
				t.Errorf("%v names no flag", err)
			}
			answers[question.Setting] = question.Choices[0].Value
			asked = append(asked, question.Setting)
			_, err = format.ReadText(text, answers)
		}
		if err != nil || strings.Join(asked, " ") != settings {
			t.Errorf("asked for %q and then %v, want %q\n%s", asked, err, settings, text)
		}
	}
}

var badFiles = []struct{ text, want string }{
	{text: strings.Replace(blocks, "Ada,2,3", "Ada,2,3h", 1), want: `line 6, column 3: "3h" is not a number`},
	{text: strings.Replace(blocks, "Ada,2,3", "Ada,2,-3", 1), want: `line 6, column 3: "-3" cannot be negative`},
	{text: strings.Replace(blocks, "Ada,5", "Ada,five", 1), want: `line 10, column 2: "five" is not a number`},
	{
		text: strings.Replace(blocks, "Ada,5", "Adda,5", 1),
		want: `names the agent "Adda", which the first table does not have, and lacks "Ada"`,
	},
	{text: strings.Replace(blocks, "Ada,4,", "Ada,[5 4 6],", 1), want: `line 2, column 2: "[5 4 6]" is out of order`},
	{text: strings.Replace(blocks, "2.5,1000", "2,5,1000", 1), want: "line 2, column 5"},
	{text: "agent,job,cost\nAda,A,1\nAda,A,2", want: `line 3, column 1: "Ada" with "A" is listed twice`},
	{
		text: "2 3\n4 2 1\n3 6x 5\n2 3 4\n3 3 2\n5 6",
		want: `line 3, column 3: "6x" is not a number, where the cost of agent 2 for job 2 should be`,
	},
	{text: "2 3\n4 2 1\n3 6 5\n2 3 4\n3 3 2\n5 6 7", want: `line 6, column 5: "7" comes after the last capacity`},
	{text: "{\n\"cost\": [[1,2],\n[3]]}", want: "line 3, column 1: row 2 of cost has 1 value"},
	{text: "{\"cost\": [[1,2]],\n}", want: "line 2, column 1: the JSON has an invalid character"},
	{text: `{"cost": [[1,2]`, want: "ends too soon"},
	{text: `{"cost": [[1,"2"]]}`, want: `column 14: a value of a row of cost should be a number`},
	{text: `{"version": 2, "cost": [[1]]}`, want: "version 2"},
	{text: `{"cost": [[1]], "allowed": [[2]]}`, want: "allowed"},
	{text: `{"cost": [[1]], "resources": [{"demands": [1]}]}`, want: `no field "demands": did you mean "demand"?`},
	{text: "param c : 1 2 :=\n1 4 2\n2 3;\nparam b := 1 5 2 6;", want: "line 3"},
	{text: "m = 3; n = 5; c = [|1,2|3,4|]; a = [|1,1|1,1|]; b=[2,2];", want: "m = 3 and n = 5"},
	{text: "5 1000000000\n1 2 3", want: "1,000,000,000 jobs are past the limit of 50,000"},
	{text: "2001 2\n1 2 3", want: "limit of 2,000"},
	{text: "2000 50000\n1 2 3", want: "limit of 4,000,000"},
	{text: `{"cost": [[1e13]]}`, want: "limit of 10¹²"},
	{text: `{"generate": {"type":"c","agents":5,"jobs":60000}}`, want: "limit of 50,000"},
	{text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR and more bytes", want: "not a text file"},
}

func TestErrorsNameThePlaceAndTheCause(t *testing.T) {
	for _, c := range badFiles {
		if _, err := format.Read([]byte(c.text), nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v\nwant %s", err, c.want)
		}
	}
}

func TestLargeFilesPastALimitAreRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("builds large texts")
	}
	var pairs strings.Builder
	for job := range 700_000 {
		pairs.WriteString("Ada,job " + strconv.Itoa(job) + ",1\n")
	}
	for want, text := range map[string]string{
		"rows alone":      "agent,job,cost\n" + pairs.String(),
		"4,000,000 cells": "c = [" + strings.Repeat("1,", 5_000_000) + "];",
		"60,000 jobs":     strings.Repeat(strings.Repeat("1,", 59_999)+"1\n", 2),
	} {
		if _, err := format.ReadText(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
