package solve_test

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"testing"

	"gaplab/core/generate"
	"gaplab/core/internal/testkit"
	"gaplab/core/solve"
)

// The columns of the planners' reference.csv.
const (
	fileColumn      = 0
	linearColumn    = 2
	bestKnownColumn = 3
	provedColumn    = 4
	highsProved     = 6
	cpsatProved     = 9
)

// proofPolls is the work that a proof may take: about three seconds of WebAssembly.
const proofPolls = 8_000

// referencePrecision is that of the relaxations in the file.
const referencePrecision = 1e-4

func TestPlannersDataGetsTheLinearBoundAndThePeersProofs(t *testing.T) {
	rows, err := csv.NewReader(bytes.NewReader(testkit.Shared(t, "instances/planner/reference.csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		t.Run(row[fileColumn], func(t *testing.T) {
			in := read(t, string(testkit.Shared(t, "instances/planner/"+row[fileColumn])))
			linear, _ := strconv.ParseFloat(row[linearColumn], 64)
			best, err := strconv.ParseFloat(row[bestKnownColumn], 64)
			sign := 1.0
			if in.Maximises() {
				sign = -1
			}
			peerProves := row[highsProved] == "1" || row[cpsatProved] == "1"
			polls := 400
			if peerProves {
				polls = proofPolls
			}
			r := runFor(t, in, solve.Options{}, polls)
			if r.Bound == nil || sign*(linear-r.Bound.Float()) > referencePrecision {
				t.Fatalf("the bound is %v, and the linear relaxation %v", r.Bound, linear)
			}
			if err == nil && sign*(r.Bound.Float()-best) > referencePrecision {
				t.Errorf("the bound is %v, but %v is known", r.Bound, best)
			}
			proved := r.Status == solve.Optimal
			if peerProves && !proved || proved && row[provedColumn] == "1" && r.Objective.Float() != best {
				t.Errorf("auto ends as %s with %v, and the optimum is %v", r.Status, r.Objective, best)
			}
		})
	}
}

// HiGHS proves each of these optima. Each instance needs the part of the solver that it is named after.
func TestHardSmallPlansAreProved(t *testing.T) {
	cases := []struct {
		name    string
		recipe  generate.Recipe
		optimum float64
	}{
		{"a branch on a nearly empty agent", generate.Recipe{Type: "wages", Agents: 8, Jobs: 40, Seed: 107}, 8455.25},
		{"a discount on huge costs", generate.Recipe{Type: "bigm", Agents: 15, Jobs: 60, Seed: 265}, 700198},
		{"pseudo-costs", generate.Recipe{Type: "depots", Agents: 8, Jobs: 60, Seed: 79}, 42940.44},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			in, err := c.recipe.Instance()
			if err != nil {
				t.Fatal(err)
			}
			r := runFor(t, in, solve.Options{Seed: 1}, proofPolls)
			if r.Status != solve.Optimal || r.Objective.Float() != c.optimum {
				t.Errorf("auto ends as %s with %v and the bound %v, and the optimum is %v",
					r.Status, r.Objective, r.Bound, c.optimum)
			}
		})
	}
}
