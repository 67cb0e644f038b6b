package solve_test

import (
	"slices"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

// follow runs a way on to its end.
func follow(t *testing.T, in *gap.Instance, id string) (*solve.Cure, error) {
	t.Helper()
	ways := solve.Ways()
	at := slices.IndexFunc(ways, func(way solve.Way) bool { return way.ID == id })
	remedy, err := ways[at].Remedy(in)
	if err != nil {
		t.Fatalf("%s: %v\n%s", id, err, show(in))
	}
	for {
		// The page's workers get it as text.
		sent := read(t, format.Snapshot(remedy.Instance))
		if result := run(t, sent, solve.Options{Iterations: 2_000_000}); !remedy.Continue(result) {
			return remedy.Cure(result)
		}
	}
}

func TestRemediesForRulesSayWhatMustGive(t *testing.T) {
	const head = `{"agents":["Ada","Ben"],"jobs":["A","B","C"],"cost":[[1,1,1],[1,1,1]],`
	const hours = `"resources":[{"name":"Hours","demand":[2,2,2],`
	for _, c := range []struct{ rules, way, want string }{
		{`"minJobs":[4,0]`, "minimums", "Lower the minimum of Ada from 4 to 3 jobs."},
		{hours + `"minimum":[4.5,2]}]`, "minimums", "Lower the minimum of Ada from 4.5 to 4 (Hours)."},
		{`"minJobs":[4,1]`, "close", "Let 1 agent close: Ada."},
		{`"minJobs":[3,2],"maxJobs":2,"openCost":0`, "capacity", "Raise the limit on jobs for Ada by 1."},
		{
			`"agentsPerJob":[3,1,1],"allowed":[[1,0,1],[1,0,1]]`, "leave-out",
			"Leave out 1 job: B. Make 1 team smaller: A from 3 to 2 agents.",
		},
		{`"minJobs":[3,3],"agentsPerJob":[2,1,1]`, "minimums", "of Ada and Ben from 3 to 2 jobs each."},
		{`"maxJobs":1,"agentsPerJob":[2,1,1]`, "capacity", "Raise the limit on jobs for Ada and Ben by 1 each."},
		{`"maxJobs":[2,1],"agentsPerJob":2`, "leave-out", "Make 3 teams smaller: A, B and C from 2 to 1 agent each."},
		{`"apart":[[0,1],[1,2],[0,2]]`, "groups", "Stop keeping A and C apart."},
		{`"together":[[0,1,2]],"maxJobs":2`, "groups", "Stop keeping A, B and C together."},
		{`"agentsPerJob":[0,2,1],"pinned":1`, "groups", "Unpin A from Ben."},
		{
			`"minJobs":2,"maxJobs":2`, "capacity",
			"no extra capacity would do, because Ada and Ben need 4 jobs between them, and only 3 are open to them",
		},
		{
			hours + `"minimum":1,"capacity":2}]`, "minimums",
			"no lower minimums would do, because the 3 jobs need at least 6 (Hours), and the agents have 4 in all",
		},
	} {
		var got string
		if cure, err := follow(t, read(t, head+c.rules+"}"), c.way); err != nil {
			got = err.Error()
		} else {
			got = cure.Summary
		}
		if !strings.HasSuffix(got, c.want) {
			t.Errorf("%s by %s gives %q, want %q", c.rules, c.way, got, c.want)
		}
	}
}

func TestAChangeIsSharedOut(t *testing.T) {
	in := gap.New(8, 24)
	in.Cost = gap.NewMatrix(len(in.Agents), len(in.Jobs))
	in.MaxJobs = slices.Repeat([]int{2}, len(in.Agents))
	const want = "Raise the limit on jobs for every agent by 1."
	if cure, err := follow(t, in, "capacity"); err != nil || cure.Summary != want {
		t.Errorf("got %v, %v, want %q", cure, err, want)
	}
}

func wayIDs(in *gap.Instance) (ids []string) {
	for _, way := range solve.WaysFor(in) {
		ids = append(ids, way.ID)
	}
	return ids
}

func TestWaysThatPlainlyFailAreNotOffered(t *testing.T) {
	for rules, want := range map[string]string{
		`"maxJobs":1`:                        "leave-out capacity",
		`"minJobs":2,"maxJobs":3`:            "minimums close",
		`"minJobs":1,"apart":[[0,1,2]]`:      "leave-out groups",
		`"minJobs":4,"agentsPerJob":[3,1,1]`: "leave-out minimums close",
	} {
		if got := strings.Join(wayIDs(read(t, `{"cost":[[1,1,1],[1,1,1]],`+rules+"}")), " "); got != want {
			t.Errorf("%s is offered %q, want %q", rules, got, want)
		}
	}
}

// A yardstick holds a way on to enumeration.
type yardstick struct {
	// loosen lifts all that the way may change.
	loosen func(*gap.Instance)
	// change says how much of that a plan needs, and made how much a cured instance has had.
	change func(in *gap.Instance, plan *gap.Evaluation) gap.Amount
	made   func(in, cured *gap.Instance) gap.Amount
}

// overLimits adds up a figure over the limits and the agents.
func overLimits(in *gap.Instance, figure func(k, i int, limit gap.Limit) gap.Amount) (sum gap.Amount) {
	for k, limit := range in.Limits() {
		for i := range in.Agents {
			sum += max(0, figure(k, i, limit))
		}
	}
	return sum
}

var yardsticks = map[string]yardstick{
	"capacity": {
		loosen: func(in *gap.Instance) {
			in.MaxJobs = nil
			for _, r := range in.Resources {
				copy(r.Capacity, slices.Repeat([]gap.Amount{gap.Unlimited}, len(in.Agents)))
			}
		},
		change: func(in *gap.Instance, plan *gap.Evaluation) gap.Amount {
			return overLimits(in, func(_, i int, l gap.Limit) gap.Amount {
				return l.Use(i, plan.Jobs[i]) - l.Capacity(i)
			})
		},
		made: func(in, cured *gap.Instance) gap.Amount {
			return overLimits(in, func(k, i int, l gap.Limit) gap.Amount {
				return cured.Limits()[k].Capacity(i) - l.Capacity(i)
			})
		},
	},
	"minimums": {
		loosen: func(in *gap.Instance) {
			in.MinJobs = nil
			for _, r := range in.Resources {
				clear(r.Minimum)
			}
		},
		change: func(in *gap.Instance, plan *gap.Evaluation) gap.Amount {
			return overLimits(in, func(_, i int, l gap.Limit) gap.Amount {
				if plan.IsClosed(in, i) {
					return 0
				}
				return l.Minimum(i) - l.Use(i, plan.Jobs[i])
			})
		},
		made: func(in, cured *gap.Instance) gap.Amount { return totalMinimum(in) - totalMinimum(cured) },
	},
	"close": {
		loosen: func(in *gap.Instance) { in.OpenCost = slices.Repeat([]*gap.Amount{new(gap.Amount)}, len(in.Agents)) },
		change: func(in *gap.Instance, plan *gap.Evaluation) (closed gap.Amount) {
			for i, jobs := range plan.Jobs {
				owes := slices.ContainsFunc(in.Limits(), func(l gap.Limit) bool { return l.Minimum(i) > 0 })
				if owes && len(jobs) == 0 && !in.MayClose(i) {
					closed++
				}
			}
			return closed
		},
		made: func(in, cured *gap.Instance) gap.Amount {
			field := gap.OpeningCostsRule.Field()
			return gap.Amount(field.Count(cured) - field.Count(in))
		},
	},
	"leave-out": {
		loosen: func(in *gap.Instance) {
			linear := in.Clone().Linear()
			in.UnassignedCost = slices.Repeat([]*gap.Amount{new(gap.Amount)}, len(in.Jobs))
			for j := range in.Jobs {
				for i := range in.Agents {
					if !linear.Permits(i, j) {
						in.Forbid(i, j)
					}
				}
				if in.Need(j) == 1 {
					gap.PinsRule.Field().ClearJob(in, j)
				}
			}
		},
		change: func(in *gap.Instance, plan *gap.Evaluation) (empty gap.Amount) {
			for j, team := range plan.Teams {
				if !in.Optional(j) {
					empty += gap.Amount(in.Need(j) - len(team))
				}
			}
			return empty
		},
		made: func(in, cured *gap.Instance) gap.Amount { return totalNeed(in) - totalNeed(cured) },
	},
}

func totalMinimum(in *gap.Instance) gap.Amount {
	return overLimits(in, func(_, i int, l gap.Limit) gap.Amount { return l.Minimum(i) })
}

func totalNeed(in *gap.Instance) (places gap.Amount) {
	for j := range in.Jobs {
		places += gap.Amount(in.Need(j))
	}
	return places
}

// least returns the least change that gives a solution, or nil if none does.
func (y yardstick) least(in *gap.Instance) (least *gap.Amount) {
	loose := in.Clone()
	y.loosen(loose)
	testkit.Enumerate(loose, func(plan *gap.Evaluation) {
		if change := y.change(in, plan); least == nil || change < *least {
			least = &change
		}
	})
	return least
}

// infeasibleWithRules returns tiny instances without a solution. Their amounts are whole, so that fillers are few.
func infeasibleWithRules() (instances []*gap.Instance) {
	const largest = 20
	for seed := range seeds(2_000) {
		in := testkit.Ruled(seed)
		if len(in.Jobs) > 4 || in.Fuzzy != nil {
			continue
		}
		for _, r := range in.Resources {
			for _, list := range slices.Concat(r.Demand, gap.Matrix{r.Capacity, r.Minimum}) {
				for at, amount := range list {
					if amount != gap.Unlimited {
						list[at] = amount / gap.One % largest * gap.One
					}
				}
			}
		}
		if testkit.Optimum(in) == nil {
			instances = append(instances, in)
		}
	}
	return instances
}

func TestRemediesForRulesAreTheLeastThatWorks(t *testing.T) {
	cures := map[string]int{}
	for _, in := range infeasibleWithRules() {
		offered := wayIDs(in)
		for _, way := range solve.Ways() {
			if way.ID == "close" && in.Objective == gap.MinMaxLoad {
				continue
			}
			cure, err := follow(t, in, way.ID)
			if way.ID == "groups" {
				checkDropping(t, in, cure)
			} else {
				yardsticks[way.ID].check(t, in, cure, err)
			}
			if err != nil {
				continue
			}
			cures[way.ID]++
			// Leaving out does for the pins of single jobs.
			if !slices.Contains(offered, way.ID) && (way.ID != "groups" || in.Pinned == nil) {
				t.Fatalf("%q is not offered\n%s", cure.Summary, show(in))
			}
			mustCure(t, in, cure)
			if err := cure.Instance.Validate(); err != nil || strings.Contains(cure.Summary, "less may do") {
				t.Fatalf("%q: %v\n%s", cure.Summary, err, show(in))
			}
		}
	}
	for _, way := range solve.Ways() {
		if cures[way.ID] < 3 {
			t.Errorf("%s cures only %d instances", way.ID, cures[way.ID])
		}
	}
}

func (y yardstick) check(t *testing.T, in *gap.Instance, cure *solve.Cure, err error) {
	t.Helper()
	switch least := y.least(in); {
	case err == nil && (least == nil || y.made(in, cure.Instance) != *least):
		t.Fatalf("%q is not the least, which is %v\n%s", cure.Summary, least, show(in))
	case err != nil && least != nil && (!strings.HasPrefix(err.Error(), "not one") || *least != totalNeed(in)):
		t.Fatalf("%v would do, but: %v\n%s", least, err, show(in))
	}
}

// checkDropping makes sure that no group or pin that was dropped could have stayed, and that nothing helps if none was.
func checkDropping(t *testing.T, in *gap.Instance, cure *solve.Cure) {
	t.Helper()
	mustFail := func(change func(*gap.Instance)) {
		t.Helper()
		other := in.Clone()
		if cure != nil {
			other = cure.Instance.Clone()
		}
		if change(other); testkit.Optimum(other) != nil {
			t.Fatalf("the cure is %v, but this has a solution:\n%s", cure, show(other))
		}
	}
	if cure == nil {
		mustFail(func(other *gap.Instance) { other.Pinned, other.Together, other.Apart = nil, nil, nil })
		return
	}
	for j, i := range in.Pinned {
		if cure.Instance.Pin(j) != i {
			mustFail(func(other *gap.Instance) { other.TogglePin(i, j) })
		}
	}
	for _, field := range []*gap.Field{gap.TogetherRule.Field(), gap.ApartRule.Field()} {
		for _, group := range field.Groups(in) {
			isGroup := func(kept []int) bool { return slices.Equal(kept, group) }
			if !slices.ContainsFunc(field.Groups(cure.Instance), isGroup) {
				mustFail(func(other *gap.Instance) { field.SetGroups(other, append(field.Groups(other), group)) })
			}
		}
	}
}
