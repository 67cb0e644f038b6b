package format_test

import (
	"strings"
	"testing"

	"gaplab/core/format"
)

func TestMPSMinimisesTheNegatedProfit(t *testing.T) {
	in := mustRead(t, `{"objective":"max-profit","cost":[[5,-2]],"unassignedCost":[3,null]}`, nil)
	data, notes, err := format.Write(in, format.MPS)
	text := string(data)
	if err != nil || strings.Contains(text, "OBJSENSE") || !strings.Contains(strings.Join(notes, " "), "negated") {
		t.Errorf("got %v, with the notes %q\n%s", err, notes, text)
	}
	for _, want := range []string{"x_1_1  obj  -5\n", "x_1_2  obj  2\n", "out_1  obj  3\n", "the negated profit"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
	if lp := mustWrite(t, in, format.LP); !strings.Contains(lp, "Maximize\n obj: + 5 x_1_1 - 3 out_1 - 2 x_1_2\n") {
		t.Errorf("LP should maximise the profit itself:\n%s", lp)
	}
}

func TestLargeLoadsDoNotOverflow(t *testing.T) {
	const resource = `{"demand":[[8e11]],"capacity":1e12}`
	in := mustRead(t, `{"objective":"min-max-load","resources":[`+resource+","+resource+","+resource+"]}", nil)
	for kind, want := range map[format.Kind]string{
		format.LP:  "load_1: + 2400000000000 x_1_1",
		format.MPS: "x_1_1  load_1  2400000000000\n",
	} {
		if text := mustWrite(t, in, kind); !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
	if got := format.AssignmentRows(in, []int{0})[1][2]; got != "2400000000000" {
		t.Errorf("the assignment's load is %s", got)
	}
}
