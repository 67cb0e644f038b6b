package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gaplab/core/gap"
	"gaplab/core/solve"
)

const cases = "../../format/testdata/cases/"

func gaplab(ctx context.Context, input string, args ...string) (status int, out, log string) {
	var stdout, stderr bytes.Buffer
	c := &console{ctx: ctx, in: strings.NewReader(input), out: &stdout, log: &stderr}
	status = c.run(args)
	return status, stdout.String(), stderr.String()
}

func expect(t *testing.T, status int, text string, args ...string) string {
	t.Helper()
	got, out, log := gaplab(t.Context(), "", args...)
	if got != status || !strings.Contains(out+log, text) {
		t.Fatalf("%q: status %d, want %d and %q in\n%s%s", args, got, status, text, out, log)
	}
	return out
}

func TestEveryCaseGivesItsExpectedOutcome(t *testing.T) {
	expectCases(t, cases, 28)
	expectCases(t, cases+"field/", 41)
}

func expectCases(t *testing.T, cases string, count int) {
	var expected map[string]struct {
		Objective *gap.Amount
		Status    solve.Status
		Error     bool
		Mentions  string
		Shows     string
		Flags     []string
	}
	data, _ := os.ReadFile(cases + "expected.json")
	if err := json.Unmarshal(data, &expected); err != nil || len(expected) < count {
		t.Fatal(len(expected), err)
	}
	for name, want := range expected {
		switch {
		case want.Error:
			expect(t, 2, want.Mentions, "solve", cases+name)
		case want.Status != "":
			expect(t, 1, `"status":"infeasible"`, "solve", cases+name, "--json")
			expect(t, 1, want.Mentions, "solve", cases+name)
		default:
			args := append([]string{"solve", cases + name}, want.Flags...)
			expect(t, 0, `{"status":"optimal","objective":`+want.Objective.String()+",", append(args, "--json")...)
			expect(t, 0, want.Shows, args...)
		}
	}
}

func TestConvertSolveAndCheckFitTogether(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"a.json", "a.csv", "a.xlsx"} {
		instance := filepath.Join(dir, name)
		answer := filepath.Join(dir, "answer"+filepath.Ext(name))
		expect(t, 0, "", "convert", cases+"names-stay-text.json", "--output", instance)
		expect(t, 0, "Cost 154.", "solve", instance, "--output", answer)
		expect(t, 0, "keeps every rule. Cost 154.", "check", instance, answer)
	}
	expect(t, 1, "but has 30", "check", cases+"job-fits-nobody.json", filepath.Join(dir, "answer.json"))
}

func TestTeamsAndClosedAgentsArePrintedWrittenAndChecked(t *testing.T) {
	dir := t.TempDir()
	instance := filepath.Join(dir, "panel.json")
	const text = `{"agents":["Ada","Ben","Cy"],"jobs":["A","B"],"cost":[[1,2],[3,null],[5,6]],"agentsPerJob":2,` +
		`"unassignedCost":[null,20],"openCost":[null,7,90],"resources":[{"demand":[2,3],"minimum":2}]}`
	if err := os.WriteFile(instance, []byte(text), fileMode); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"plan.json", "plan.csv", "plan.xlsx"} {
		answer := filepath.Join(dir, name)
		out := strings.Join(strings.Fields(expect(t, 0, "Cost 33.", "solve", instance, "--output", answer)), " ")
		for _, want := range []string{
			"2 of 3 agents open, at an opening cost of 7. 1 place left empty.",
			"A Ada 1 2 A Ben 3 2 B Ada 2 3 B (nobody) 20",
			"Ada 2 3 5 (min 2) always open Ben 1 3 2 (min 2) 7 Cy 0 0 0 closed",
		} {
			if !strings.Contains(out, want) {
				t.Errorf("%q is missing from %s", want, out)
			}
		}
		expect(t, 0, "keeps every rule. Cost 33.", "check", instance, answer)
	}
	status, out, _ := gaplab(t.Context(), "Job,Team\nA,Ada; Ben; Cy", "check", instance, "-")
	if status != 1 || out != "A has 3 agents but needs 2.\n" {
		t.Errorf("a team that is too large gives %d, %s", status, out)
	}
}

func TestUsage(t *testing.T) {
	expect(t, 2, "not a command", "slove")
	expect(t, 2, "--colour", "solve", cases+"blocks.csv", "--colour")
	expect(t, 2, "above zero", "solve", cases+"blocks.csv", "--time", "-1")
	expect(t, 2, "no instance 2", "solve", cases+"blocks.csv", "--instance", "2")
	expect(t, 2, "cannot hold forbidden pairs", "convert", cases+"forbidden-cells.csv", "--to", "txt")
	expect(t, 0, "--set NAME=VALUE", "solve", "--help")
	expect(t, 0, "--set tenure=n/5", "algorithms", "ts6")
	expect(t, 1, "Leave out 1 job: Desk.", "solve", cases+"job-fits-nobody.json", "--remedy", "leave-out")
}

func TestStandardInputAndInterruption(t *testing.T) {
	instance := expect(t, 0, "", "generate", "--type", "a", "--agents", "20", "--jobs", "2000", "--to", "txt")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, out, log := gaplab(ctx, "2\n"+instance+instance, "solve", "-", "--json")
	if !strings.Contains(out, `"stop":"stopped"`) {
		t.Errorf("the result is %s", out)
	}
	if !strings.Contains(log, "holds 2 instances") || !strings.Contains(log, "assumed") {
		t.Errorf("the log is %s", log)
	}
}

func TestAStudySplitsAndResumes(t *testing.T) {
	log := filepath.Join(t.TempDir(), "runs.jsonl")
	study := []string{
		"compare", cases + "blocks.csv", cases + "pinned.json",
		"--algorithms", "mth,ts1:tenure=3", "--seeds", "3", "--iterations", "50", "--log", log,
	}
	out := expect(t, 0, `"file":"`+cases+`blocks.csv","instance":1`, append(study, "--shard", "1/3", "--json")...)
	if strings.Count(out, "\n") != 4 {
		t.Fatalf("the shard printed\n%s", out)
	}
	data, _ := os.ReadFile(log)
	if err := os.WriteFile(log, data[:len(data)-20], 0o644); err != nil {
		t.Fatal(err)
	}
	expect(t, 0, "9 of 12 runs are to do", study...)
	out = expect(t, 0, "0 of 12 runs are to do", study...)
	if !strings.Contains(out, "ts1:tenure=3") || !strings.Contains(out, "of 6") {
		t.Errorf("the table is\n%s", out)
	}
}

func TestALogOfVersionOneIsRead(t *testing.T) {
	golden, _ := os.ReadFile("testdata/v1.jsonl")
	log := filepath.Join(t.TempDir(), "runs.jsonl")
	if err := os.WriteFile(log, golden, 0o644); err != nil {
		t.Fatal(err)
	}
	expect(t, 0, "0 of 2 runs are to do",
		"compare", cases+"blocks.csv", "--algorithms", "ts1", "--seeds", "2", "--log", log)
}

func TestALogsRunsOfAnotherRevisionAreDoneAgain(t *testing.T) {
	golden, _ := os.ReadFile("testdata/v1.jsonl")
	firstRevision := bytes.ReplaceAll(golden, []byte(`"ts1"`), []byte(`"auto"`))
	log := filepath.Join(t.TempDir(), "runs.jsonl")
	if err := os.WriteFile(log, append(golden, firstRevision...), 0o644); err != nil {
		t.Fatal(err)
	}
	study := []string{"compare", cases + "blocks.csv", "--algorithms", "ts1,auto", "--seeds", "2", "--log", log}
	expect(t, 0, "2 of 4 runs are to do", study...)
	expect(t, 0, "0 of 4 runs are to do", study...)
	expect(t, 0, "Not used: 2 runs in the log", study...)
}

func TestTune(t *testing.T) {
	expect(t, 0, "The confirming run",
		"tune", cases+"blocks.csv", "--algorithm", "ts1", "--seeds", "1", "--iterations", "20")
	expect(t, 0, "Level 4", "tune", cases+"blocks.csv", "--algorithm", "ts1", "--levels", "tenure=1,2,3,4")
	expect(t, 2, "needs three of each",
		"tune", cases+"blocks.csv", "--algorithm", "ts1", "--levels", "tenure=1,2", "--levels", "patience=1,2,3")
}
