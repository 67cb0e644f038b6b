package explain_test

import (
	"testing"

	"gaplab/core/format"
	"gaplab/core/internal/explain"
	"gaplab/core/internal/reduce"
)

func TestReasonsNameTheLimit(t *testing.T) {
	const start = `{"agents":["Ada","Ben"],"jobs":["A","B","C"],"cost":[[1,1,1],[1,1,1]],`
	for _, c := range []struct{ rules, want string }{
		{rules: `"maxJobs":[null,0]`, want: ""},
		{
			rules: `"maxJobs":1`,
			want:  "the 3 jobs need at least 3 places under the job limit, and the agents have 2 in all",
		},
		{rules: `"allowed":[[0,1,1],[0,1,1]]`, want: "no agent may take A"},
		{rules: `"allowed":[[0,1,1],[1,1,1]],"pinned":0`, want: "A is pinned to Ada, who may not take it"},
		{
			rules: `"maxJobs":[null,0],"pinned":[1,null,null]`,
			want:  "A is pinned and needs 1 place under the job limit of Ben, who has 0",
		},
		{
			rules: `"maxJobs":[null,1],"pinned":[1,1,null]`,
			want:  "the pins overload Ben: A and B need 2 places under the job limit, and Ben has 1",
		},
		{
			rules: `"resources":[{"name":"Hours","demand":[9,1,1],"capacity":[5,8]}]`,
			want:  "A fits nobody: at best it needs 9 (Hours) of Ben, who has 8",
		},
		{
			rules: `"resources":[{"demand":[3,3,1],"capacity":[5,9]}],"allowed":[[1,1,1],[0,0,1]]`,
			want:  "A and B need at least 6, and those who can take them (Ada) have 5",
		},
	} {
		document, err := format.ReadText(start+c.rules+"}", nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := explain.Infeasible(reduce.Model(document.Entries[0].Instance)); got != c.want {
			t.Errorf("%s gives %q, want %q", c.rules, got, c.want)
		}
	}
}
