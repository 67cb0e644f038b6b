package format_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
)

const panel = `{"agents":["Ada","Ben","Cy"],"jobs":["A","B","C","D"],"cost":[[1,2,3,4],[5,6,7,8],[9,9,9,9]],` +
	`"agentsPerJob":[2,2,0,5],"unassignedCost":[null,20,null,10],"openCost":[null,7,3]}`

func TestAnAssignmentHasARowForEachPlace(t *testing.T) {
	in := mustRead(t, panel, nil)
	assignment := in.ByPlace(gap.Teams{{0, 1}, {1}, nil, {0, 1}})
	const want = "Job,Agent,Cost,Opening cost\nA,Ada,1,\nA,Ben,5,7\nB,Ben,6,\nB,,20,\nC,,,\n" +
		"D,Ada,4,\nD,Ben,8,\nD,,10,\nD,,20,\n"
	if got := string(format.WriteRows(format.AssignmentRows(in, assignment), ',')); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if checked, _ := gap.Check(in, assignment); checked.Objective != gap.Whole(1+5+7+6+20+4+8+10+20) {
		t.Errorf("the rows do not add up to %s", checked.Objective)
	}
}

func TestTeamsAreReadInEveryForm(t *testing.T) {
	in := mustRead(t, panel, nil)
	want := in.ByPlace(gap.Teams{{0, 1}, {2}, nil, nil})
	for _, text := range []string{
		`{"assignment":[0,2,null,null],"teams":[[0,1],[2],[],[]]}`,
		`[[0,1],[null,2],null,[]]`,
		`[0,1,2,null,null,null,null,null]`,
		"A,Ada\nB,Cy\nA,Ben",
		"Job,Agent\nA,\"Ada, Ben\"\nB,Cy",
		"Job,Agents\nA,Ada; Ben\nB,Cy;",
		"Paper,Reviewer 1,Reviewer 2,Remark\nA,Ada,Ben,sure\nB,,Cy",
	} {
		if got, err := format.ReadAssignment(in, format.Part{Text: text}); err != nil || !slices.Equal(got, want) {
			t.Errorf("got %v, %v\n%s", got, err, text)
		}
	}
}

func TestATeamThatIsTooLargeIsNotCutShort(t *testing.T) {
	in := mustRead(t, panel, nil)
	part := format.Part{Text: "A,Ada\nA,Ben\nA,Cy"}
	if _, err := format.ReadAssignment(in, part); !strings.Contains(fmt.Sprint(err), "A has 3 agents but needs 2") {
		t.Errorf("an assignment gives %v", err)
	}
	if teams, err := format.ReadTeams(in, part); err != nil || len(teams[0]) != 3 {
		t.Errorf("the teams are %v, %v", teams, err)
	}
}
