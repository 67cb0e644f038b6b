package solve

import (
	"reflect"
	"testing"

	"gaplab/core/gap"
)

func TestWorkersMergeTheBestOfEach(t *testing.T) {
	found := func(status Status, objective, bound int, stop Stop) *Result {
		return &Result{
			Status:     status,
			Objective:  new(gap.Whole(objective)),
			Bound:      new(gap.Whole(bound)),
			Assignment: gap.Assignment{objective},
			Stop:       stop,
			Workers:    2,
		}
	}
	nothing := &Result{Status: Unknown, Reason: "no time", Bound: new(gap.Whole(7)), Stop: Cancelled}
	impossible := &Result{Status: Infeasible, Reason: "no room", Stop: Proved, Workers: 2}
	for name, c := range map[string]struct {
		objective gap.Objective
		results   []*Result
		want      *Result
	}{
		"costs": {
			objective: gap.MinCost,
			results:   []*Result{found(Feasible, 12, 8, Cancelled), found(Feasible, 10, 5, TimeLimit)},
			want:      found(Feasible, 10, 8, TimeLimit),
		},
		"profits": {
			objective: gap.MaxProfit,
			results:   []*Result{found(Feasible, 12, 20, TimeLimit), found(Feasible, 10, 15, Cancelled)},
			want:      found(Feasible, 12, 15, TimeLimit),
		},
		"another's proof": {
			objective: gap.MinCost,
			results:   []*Result{nothing, found(Optimal, 9, 9, Proved)},
			want:      found(Optimal, 9, 9, Proved),
		},
		"no solution": {objective: gap.MinCost, results: []*Result{nothing, impossible}, want: impossible},
	} {
		if got := merge(&gap.Instance{Objective: c.objective}, c.results); !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestWorkersHearEachOthersNewsOnce(t *testing.T) {
	boxes := &mailboxes{unread: make([][]gap.Assignment, 3)}
	first, second := gap.Assignment{0}, gap.Assignment{1}
	for turn, c := range []struct {
		member int
		news   gap.Assignment
		want   []gap.Assignment
	}{
		{member: 0, news: first},
		{member: 1, news: second, want: []gap.Assignment{first}},
		{member: 2, want: []gap.Assignment{first, second}},
		{member: 0, want: []gap.Assignment{second}},
		{member: 1},
		{member: 2},
	} {
		if got := boxes.trade(c.member, c.news); !reflect.DeepEqual(got, c.want) {
			t.Errorf("turn %d: member %d receives %v, want %v", turn, c.member, got, c.want)
		}
	}
}
