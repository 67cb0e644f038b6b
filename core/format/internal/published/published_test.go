package published_test

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/format/internal/published"
	"gaplab/core/internal/testkit"
)

var update = flag.Bool("update", false, "rewrite benchmarks.csv")

func TestTableMatchesTheReference(t *testing.T) {
	if testing.Short() {
		t.Skip("reads every benchmark")
	}
	rows, err := csv.NewReader(bytes.NewReader(testkit.Shared(t, "instances/reference.csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	table := "size,fingerprint,name,objective,best known,proved\n"
	for _, row := range rows[1:] {
		// The other files are the project's own, and have no published value.
		if !strings.HasSuffix(row[1], ".txt") && !strings.HasPrefix(row[1], "yagiura") && row[0] != "bektur-example" {
			continue
		}
		document, err := format.Read(testkit.Shared(t, "instances/"+row[1]), nil)
		if err != nil {
			t.Fatal(row[1], err)
		}
		number, _ := strconv.Atoi(row[2])
		fingerprint := published.Fingerprint(document.Entries[number-1].Instance)
		table += fmt.Sprintf("%sx%s,%s,%s,%s,%s,%s\n", row[4], row[5], fingerprint, row[0], row[3], row[6], row[7])
	}
	if *update {
		err = os.WriteFile("benchmarks.csv", []byte(table), 0o644)
	}
	if have, _ := os.ReadFile("benchmarks.csv"); err != nil || string(have) != table {
		t.Error("benchmarks.csv differs from the reference: run this test with -update", err)
	}
}

func TestABenchmarkTakesItsPublishedSense(t *testing.T) {
	text := string(testkit.Shared(t, "instances/orlib/gap1.txt"))
	for objective, want := range map[string]string{"": "gap1-1 max-profit 336", "min-cost": "gap1-1 min-cost 261"} {
		document, _ := format.ReadText(text, format.Answers{"objective": objective})
		entry := document.Entries[0]
		got := fmt.Sprint(entry.Instance.Name, " ", entry.Instance.Objective, " ", entry.Benchmark.BestKnown)
		if got != want || entry.ObjectiveAssumed {
			t.Errorf("got %+v, want %s", entry.Benchmark, want)
		}
	}
	document, _ := format.ReadText(strings.Replace(text, "17", "18", 1), nil)
	if entry := document.Entries[0]; entry.Benchmark != nil || !entry.ObjectiveAssumed {
		t.Error("a changed instance passes for the benchmark")
	}
}
