package format_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

const (
	sitesJSON = `{"cost":[[11,12,13,14],[21,22,23,24.5]],"openCost":[500,0],` +
		`"resources":[{"demand":[4,5,6,7],"capacity":[20,30]}]}`
	sitesHead      = "2 4\n20 500.\n30 0.\n"
	holmbergFile   = sitesHead + " 4. 5. 6. 7.\n11. 12. 13. 14.\n21. 22. 23. 24.5\n"
	warehousesFile = sitesHead + " 4\n 11 21\n 5\n 12 22\n 6\n 13 23\n 7\n 14 24.50000\n"
)

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestFacilityFilesAreReadByContent(t *testing.T) {
	want := mustRead(t, sitesJSON, nil)
	for name, text := range map[string]string{
		"Holmberg":             holmbergFile,
		"CRLF and zero bytes":  strings.ReplaceAll(holmbergFile, "\n", "\r\n") + "\x00\x00",
		"wrapped rows":         sitesHead + "4 5 6\n7\n\n11 12 13\n14 21 22\n23 24.5",
		"OR-Library":           warehousesFile,
		"a line per customer":  sitesHead + "4 11 21\n5 12 22\n6 13 23\n7 14 24.5",
		"tabs and empty lines": strings.NewReplacer(" ", "\t", "\n", "\n\n").Replace(warehousesFile),
	} {
		if diff := differences(mustRead(t, text, nil), want); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestWhatAFacilityFileDoesNotShowIsAsked(t *testing.T) {
	for _, c := range []struct{ text, setting, answer, want string }{
		{oneLine(holmbergFile), "layout", "holmberg", sitesJSON},
		{oneLine(warehousesFile), "layout", "warehouses", sitesJSON},
		{strings.ReplaceAll(oneLine(warehousesFile), " ", "\n"), "layout", "warehouses", sitesJSON},
		{
			strings.NewReplacer("20 ", "capacity ", "30 ", "capacity ").Replace(warehousesFile),
			"capacity", "8000", strings.Replace(sitesJSON, "[20,30]", "8000", 1),
		},
	} {
		_, err := format.ReadText(c.text, nil)
		if question, asked := errors.AsType[*format.Question](err); !asked || question.Setting != c.setting {
			t.Errorf("got %v, want a question about the %s\n%s", err, c.setting, c.text)
		}
		in := mustRead(t, c.text, format.Answers{c.setting: c.answer})
		if diff := differences(in, mustRead(t, c.want, nil)); diff != "" {
			t.Errorf("%s\n%s", diff, c.text)
		}
	}
}

func TestDemandsThatFitSettleLinesThatSuitBothLayouts(t *testing.T) {
	const head = "2 3\n9 50\n9 60\n"
	want := mustRead(t,
		`{"cost":[[11,12,13],[21,22,23]],"openCost":[50,60],"resources":[{"demand":[4,5,6],"capacity":9}]}`, nil)
	for _, body := range []string{"4 5 6\n11 12 13\n21 22 23", "4 11 21\n5 12 22\n6 13 23"} {
		if diff := differences(mustRead(t, head+body, nil), want); diff != "" {
			t.Errorf("%s\n%s", diff, body)
		}
	}
	if _, err := format.ReadText(head+"1 2 3\n1 2 3\n1 2 3", nil); !strings.Contains(fmt.Sprint(err), "--layout") {
		t.Errorf("where both fit: %v", err)
	}
}

func TestDamagedFacilityFilesAreRefusedInTheirOwnTerms(t *testing.T) {
	for text, want := range map[string]string{
		strings.TrimSuffix(holmbergFile, " 24.5\n"):      "the text ends where the cost of site 2 for customer 4",
		strings.TrimSuffix(warehousesFile, "24.50000\n"): "the text ends where the cost of site 2 for customer 4",
		strings.Replace(holmbergFile, "6.", "six", 1):    `line 4, column 8: "six" is not a number, where the demand`,
		holmbergFile + "9\n":                             `line 7, column 1: "9" comes after the last cost`,
	} {
		if _, err := format.ReadText(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v\nwant %s", err, want)
		}
	}
}

// wrapped writes rows of words with at most width on a line.
func wrapped(width int, rows ...[]gap.Amount) string {
	var text strings.Builder
	for _, row := range rows {
		for at, amount := range row {
			separator := " "
			if (at+1)%width == 0 || at == len(row)-1 {
				separator = "\n"
			}
			text.WriteString(amount.String() + separator)
		}
	}
	return text.String()
}

func TestAssignmentFilesAreNeverTakenForFacilityFiles(t *testing.T) {
	for seed := range uint64(600) {
		r := random.New(seed)
		m, n := r.Between(1, 6), r.Between(1, 8)
		rows := append(gap.NewMatrix(2*m, n), make([]gap.Amount, m))
		for _, row := range rows {
			for at := range row {
				row[at] = gap.Whole(r.Between(1, 30))
			}
		}
		text := fmt.Sprintln(m, n) + wrapped(r.Between(2, 8), rows...)
		document, err := format.ReadText(text, nil)
		if err != nil || document.Format != "OR-Library text" {
			t.Fatalf("got %+v, %v\n%s", document, err, text)
		}
		// Cut short, a file may have the count of a facility location file.
		for end := strings.LastIndexAny(text[:len(text)-1], " \n"); n > 2 && end > 4; {
			if document, err := format.ReadText(text[:end], nil); err == nil && document.Format != "OR-Library text" {
				t.Fatalf("read as %s:\n%s", document.Format, text[:end])
			}
			end = strings.LastIndexAny(text[:end], " \n")
		}
	}
}

func TestHolmbergsFilesAllRead(t *testing.T) {
	files := strings.Fields(string(testkit.Shared(t, "instances/holmberg/optima.csv")))[1:]
	for _, line := range files {
		name, _, _ := strings.Cut(line, ",")
		document, err := format.Read(testkit.Shared(t, "instances/holmberg/"+name), nil)
		if err != nil || !strings.HasPrefix(document.Format, "Holmberg") || document.Entries[0].Notes != nil {
			t.Fatalf("%s: %+v, %v", name, document, err)
		}
		in := document.Entries[0].Instance
		got := fmt.Sprint(in.Resources[0].Capacity[0], *in.OpenCost[0], in.Resources[0].Demand[9][0], in.Cost[1][0])
		if name == "p1" && got != "258 366 49 580" {
			t.Errorf("p1 begins with %s", got)
		}
	}
	if len(files) != 70 {
		t.Errorf("there are %d files", len(files))
	}
}
