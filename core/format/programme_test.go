package format_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/random"
	"gaplab/core/internal/testkit"
)

// model is an MPS file as a solver would read it. The row "obj" is the objective.
type model struct {
	kinds        map[string]string
	limits       map[string]gap.Amount
	coefficients map[string]map[string]gap.Amount
	// most holds the upper bounds of the whole variables.
	most map[string]int
}

func parseMPS(text string) *model {
	m := &model{map[string]string{}, map[string]gap.Amount{}, map[string]map[string]gap.Amount{}, map[string]int{}}
	section := ""
	for line := range strings.Lines(text) {
		words := strings.Fields(line)
		var amount gap.Amount
		_ = amount.UnmarshalJSON([]byte(words[len(words)-1]))
		switch {
		case line[0] != ' ':
			section = words[0]
		case section == "ROWS":
			m.kinds[words[1]] = words[0]
		case section == "COLUMNS" && words[1] == "obj":
			m.coefficients[words[0]] = map[string]gap.Amount{"obj": amount}
		case section == "COLUMNS":
			m.coefficients[words[0]][words[1]] = amount
		case section == "RHS":
			m.limits[words[1]] = amount
		case words[0] == "BV":
			m.most[words[2]] = 1
		case words[0] == "UI":
			m.most[words[2]], _ = strconv.Atoi(words[3])
		}
	}
	return m
}

// evaluate returns the least objective at the values of the whole variables, and whether they meet every row and bound.
func (m *model) evaluate(values map[string]int) (objective gap.Amount, feasible bool) {
	sums := map[string]gap.Amount{}
	feasible = true
	for name, value := range values {
		feasible = feasible && 0 <= value && value <= m.most[name]
		for row, coefficient := range m.coefficients[name] {
			sums[row] += gap.Amount(value) * coefficient
		}
	}
	var loads []gap.Amount
	for row, kind := range m.kinds {
		switch slack := m.limits[row] - sums[row]; {
		case strings.HasPrefix(row, "load_"):
			loads = append(loads, sums[row])
		case slack < 0 && (kind == "L" || kind == "E"), slack > 0 && (kind == "G" || kind == "E"):
			feasible = false
		}
	}
	if loads != nil {
		return slices.Max(loads), feasible
	}
	return sums["obj"], feasible
}

// randomPlan returns teams that are mostly of the right size, and the values of the variables that say so.
func randomPlan(r *random.Source, in *gap.Instance) (gap.Teams, map[string]int) {
	teams := make(gap.Teams, len(in.Jobs))
	values := map[string]int{}
	for j := range teams {
		size := in.Need(j)
		if r.Below(8) == 0 {
			size = r.Below(len(in.Agents) + 1)
		}
		first := r.Below(len(in.Agents))
		for at := range min(size, len(in.Agents)) {
			i := (first + at) % len(in.Agents)
			teams[j] = append(teams[j], i)
			values[fmt.Sprintf("x_%d_%d", i+1, j+1)] = 1
			if in.MayClose(i) {
				values[fmt.Sprint("open_", i+1)] = 1
			}
		}
		values[fmt.Sprint("out_", j+1)] = in.Need(j) - len(teams[j])
	}
	return teams, values
}

// expectOneWayToOpen checks that no agent's variable can take its other value.
func (m *model) expectOneWayToOpen(t *testing.T, values map[string]int) {
	t.Helper()
	for name := range m.most {
		if !strings.HasPrefix(name, "open_") {
			continue
		}
		flipped := maps.Clone(values)
		flipped[name] = 1 - values[name]
		if _, feasible := m.evaluate(flipped); feasible {
			t.Fatalf("%s is free beside %v", name, values)
		}
	}
}

func TestTheProgrammeAdmitsAndPricesPlansAsTheCheckerDoes(t *testing.T) {
	feasiblePlans := 0
	for seed := range uint64(1500) {
		r := random.New(seed)
		in := testkit.Tiny(seed)
		addPlannersRules(r, in)
		text := mustWrite(t, in, format.MPS)
		m := parseMPS(text)
		for range 20 {
			teams, values := randomPlan(r, in)
			checked, _ := gap.CheckTeams(in, teams)
			objective, feasible := m.evaluate(values)
			if in.Objective == gap.MaxProfit {
				objective = -objective
			}
			if feasible != checked.Feasible() || feasible && objective != checked.Objective {
				t.Fatalf("seed %d: %v at %s, but the checker has %+v\n%s", seed, feasible, objective, checked, text)
			}
			if feasible {
				feasiblePlans++
				m.expectOneWayToOpen(t, values)
			}
		}
	}
	if feasiblePlans < 1000 {
		t.Errorf("only %d plans were feasible", feasiblePlans)
	}
}

func TestLPBoundsTheEmptyPlacesAndLinksEachPairToItsAgent(t *testing.T) {
	in := mustRead(t, `{"cost":[[1,2],[3,4]],"agentsPerJob":[2,1],"unassignedCost":9,`+
		`"openCost":[5,null],"minJobs":2}`, nil)
	text := mustWrite(t, in, format.LP)
	for _, want := range []string{
		"job_1: + 1 x_1_1 + 1 x_2_1 + 1 out_1 = 2\n",
		"opens_1_2: + 1 x_1_2 - 1 open_1 <= 0\n",
		"min_limit_1: + 1 x_1_1 + 1 x_1_2 - 2 open_1 >= 0\n",
		"min_limit_2: + 1 x_2_1 + 1 x_2_2 >= 2\n",
		"Bounds\n 0 <= out_1 <= 2\nGeneral\n out_1\nBinary\n",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
}
