package main

import (
	"context"
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"gaplab/core/solve"
	"gaplab/core/tradeoff"
)

// Ada is cheaper at everything, and each job that Ben takes over costs more than the one before.
const cheapAda = `{"agents":["Ada","Ben"],"cost":[[1,1,1,1],[2,3,5,9]],
	"resources":[{"name":"Hours","demand":[0.1,0.2,0.3,0.4],"capacity":1}]}`

func TestTradeoffPrintsATable(t *testing.T) {
	status, out, _ := gaplab(t.Context(), cheapAda, "tradeoff", "--by", "jobs", "-")
	_, table, _ := strings.Cut(regexp.MustCompile(`  +`).ReplaceAllString(out, "|"), "\n\n")
	const want = "Largest load (jobs)|Cost|Price of fairness|Status\n2|7|3|optimal\n3|5|1|optimal\n4|4|0|optimal\n"
	if status != 0 || !strings.HasPrefix(out, "The whole curve has 3 points") || table != want {
		t.Errorf("status %d, and\n%s", status, out)
	}
}

func TestTradeoffPrintsResultsWithLoads(t *testing.T) {
	status, out, _ := gaplab(t.Context(), cheapAda, "tradeoff", "-", "--json", "--time", "1h")
	var curve tradeoff.Curve
	if err := json.Unmarshal([]byte(out), &curve); err != nil || status != 0 {
		t.Fatal(status, err)
	}
	var got []string
	for _, point := range curve.Points {
		got = append(got, point.Load.String()+":"+point.Objective.String())
	}
	const first = `{"points":[{"load":0.5,"status":"optimal","objective":10,"bound":10,"assignment":[0,1,1,0],`
	if strings.Join(got, " ") != "0.5:10 0.6:9 0.7:7 0.8:6 0.9:5 1:4" || !strings.HasPrefix(out, first) {
		t.Errorf("got %v in %s", got, out)
	}
}

func TestTradeoffExitStatuses(t *testing.T) {
	expect(t, 1, "No assignment exists, because Desk", "tradeoff", cases+"job-fits-nobody.json")
	expect(t, 1, `{"points":[],`, "tradeoff", cases+"job-fits-nobody.json", "--json")
	expect(t, 2, `no resource "weight"`, "tradeoff", cases+"blocks.csv", "--by", "weight")
	expect(t, 2, "above zero", "tradeoff", cases+"blocks.csv", "--time", "0")
	expect(t, 0, "--by RESOURCE", "tradeoff", "--help")
}

func TestAnInterruptedTradeoffPrintsWhatItHas(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, out, _ := gaplab(ctx, cheapAda, "tradeoff", "-", "--json")
	var curve tradeoff.Curve
	if err := json.Unmarshal([]byte(out), &curve); err != nil || curve.Stop != solve.Cancelled || curve.Complete {
		t.Errorf("got %s: %v", out, err)
	}
}
