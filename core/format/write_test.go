package format_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

// These files are of version 1, which every later release must read.
func TestGoldenFilesHoldTheWholeModel(t *testing.T) {
	var read []*gap.Instance
	for _, kind := range []format.Kind{format.JSON, format.CSV} {
		golden, err := os.ReadFile("testdata/v1." + string(kind))
		if err != nil {
			t.Fatal(err)
		}
		in := mustRead(t, string(golden), nil)
		if written := mustWrite(t, in, kind); written != string(golden) {
			t.Errorf("%s is written as\n%s", kind, written)
		}
		read = append(read, in)
	}
	if diff := differences(read[0], read[1]); diff != "" {
		t.Errorf("the two files differ: %s", diff)
	}
}

func TestNamesStayTextInEveryExport(t *testing.T) {
	in := mustRead(t, `{"agents":["=1+1","+cmd"],"jobs":["@x\nEnd"," -2"],"cost":[[-1,2],[3,4]],
		"resources":[{"name":"=A1","demand":[1,1],"capacity":1}],"pinned":[0,1]}`, nil)
	for _, row := range append(format.InstanceRows(in), format.AssignmentRows(in, gap.Assignment{0, 1})...) {
		for _, cell := range row {
			if cell != "-1" && strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 {
				t.Errorf("%q could be a formula", cell)
			}
		}
	}
	rows := format.WriteRows(format.AssignmentRows(in, gap.Assignment{1, 0}), ',')
	back, err := format.ReadAssignment(in, format.Part{Text: string(rows)})
	if err != nil || !slices.Equal(back, gap.Assignment{1, 0}) {
		t.Errorf("the assignment comes back as %v, %v", back, err)
	}
	for kind, comment := range map[format.Kind]string{format.LP: `\ `, format.MPS: "* "} {
		for line := range strings.Lines(mustWrite(t, in, kind)) {
			if strings.ContainsAny(line, "@\"") && !strings.HasPrefix(line, comment) {
				t.Errorf("%s: a name is outside a comment: %q", kind, line)
			}
		}
	}
}
